"""A program over all that has been released. It uses no private name, and what it expects never changes."""

import dataclasses
import hashlib
import inspect
import io
import json
import pickle
import runpy
from contextlib import redirect_stdout
from pathlib import Path
from unittest.mock import patch

import networkx as nx
import pytest
from scipy import sparse

import replpaths

HERE = Path(__file__).parent
SAVED = HERE / "saved_1.json"
METHODS = "auto", "naive", "sweep", "apsp", "buckets", "sampled", "recursive"
LESSONS = "splitting buckets matrix hitting_set compression sampled recursion k_paths prices".split()  # noqa: SIM905
KEYWORDS = {"weight": "weight", "z": None, "sample_rate": None, "verify": True, "seed": 0, "epsilon": 0.5}
EDGES = [("s", "a", 1), ("a", "t", 1), ("s", "x", 2.5), ("x", "a", -1)]


def graph(weight="weight"):
    G = nx.DiGraph()
    G.add_weighted_edges_from(EDGES, weight)
    return G


def command(*words, status=0):
    """As `python -m replpaths`, but in this process, which has imported everything already."""
    with (
        patch("sys.argv", ["replpaths", *map(str, words)]),
        redirect_stdout(io.StringIO()) as output,
        pytest.raises(SystemExit) as ended,
    ):
        runpy.run_module("replpaths", run_name="__main__")
    assert ended.value.code == status
    return output.getvalue()


@pytest.mark.parametrize(
    ("function", "positional"),
    [("replacement_paths", "G s t"), ("k_shortest_paths", "G s t k"), ("vickrey_prices", "G s t")],
)
def test_the_signatures_keep_their_names_and_defaults(function, positional):
    parameters = inspect.signature(getattr(replpaths, function)).parameters
    names = [*positional.split(), "method"]
    assert list(parameters)[: len(names)] == names
    assert {name: parameters[name].default for name in ("method", *KEYWORDS)} == {"method": "auto"} | KEYWORDS


@pytest.mark.parametrize("method", METHODS)
def test_the_three_solving_functions(method):
    G = graph("km")
    keywords = {"weight": "km", "z": 2, "sample_rate": 0.5, "verify": True, "seed": 3, "epsilon": 0.4}
    result = replpaths.replacement_paths(G, "s", "t", method, **keywords)
    assert (result.path, result.length) == (["s", "a", "t"], 2)
    assert [(r.edge, r.length, r.path) for r in result.replacements] == [
        (("s", "a"), 2.5, ["s", "x", "a", "t"]),
        (("a", "t"), None, None),
    ]
    routes = replpaths.k_shortest_paths(G, "s", "t", 3, method, **keywords)
    assert [(r.length, r.path) for r in routes] == [(2, ["s", "a", "t"]), (2.5, ["s", "x", "a", "t"])]
    assert replpaths.vickrey_prices(G, "s", "t", method, **keywords) == {("s", "a"): 1.5, ("a", "t"): None}


def test_a_result_is_plain_data():
    result = replpaths.replacement_paths(graph(), "s", "t", "recursive")
    first = result.replacements[0]
    assert type(first.path) is list
    assert repr(first) == (
        "Replacement(edge=('s', 'a'), length=2.5, path=['s', 'x', 'a', 't'], "
        "found_by=FoundBy(kind='base', level=0))"
    )
    assert dataclasses.asdict(result)["replacements"][1] == {
        "edge": ("a", "t"),
        "length": None,
        "path": None,
        "found_by": None,
    }
    assert pickle.loads(pickle.dumps(result)) == result


def test_results_that_a_release_pickled_still_load():
    G = replpaths.read_graph(SAVED)
    assert pickle.loads((HERE / "result.pickle").read_bytes()) == (
        replpaths.replacement_paths(G, "Zürich", "c", "recursive"),
        replpaths.k_shortest_paths(G, "Zürich", "c", 2),
    )


def test_a_sparse_array_and_counting_edges():
    array = sparse.csr_array(([0, 1, 5], ([0, 1, 0], [1, 2, 2])), shape=(3, 3))
    assert [r.length for r in replpaths.replacement_paths(array, 0, 2).replacements] == [5, 5]
    assert replpaths.replacement_paths(graph(), "s", "t", weight=None).replacements[0].length == 3


def test_the_errors():
    cyclic, heavy = graph(), nx.path_graph(2001)
    cyclic.add_edge("a", "x", weight=0)
    for error, arguments in [
        (replpaths.InputError, (graph(), "s", "nowhere")),
        (replpaths.NoPathError, (graph(), "t", "s")),
        (replpaths.LimitError, (heavy, 0, 2000, "apsp")),
        (replpaths.NegativeCycleError, (cyclic, "s", "t")),
    ]:
        with pytest.raises(error) as raised:
            replpaths.replacement_paths(*arguments)
        assert isinstance(raised.value, replpaths.ReplPathsError)
    assert sorted(raised.value.cycle) == ["a", "x"]
    assert replpaths.k_shortest_paths(graph(), "t", "s", 2) == []


def test_a_saved_graph_of_version_1_opens_whole():
    G = replpaths.read_graph(SAVED)
    assert not G.is_directed()
    assert sorted(G.edges(data="weight")) == [
        ("Zürich", "b <&>", 1.5),
        ("Zürich", "b <&>", 2),
        ("Zürich", "c", 4),
        ("b <&>", "c", 0),
    ]
    assert G.nodes["alone"] == {"pos": (11.5, 44.25), "stage": (300, 0)}
    texts = {"source": "Zürich", "target": "c", "title": "Kept", "about": "Three towns.", "credit": "Ours"}
    assert (texts | {"geographic": True}).items() <= G.graph.items()


def test_the_released_samples_are_unchanged():
    """Links name them, and a student's own B counts their nodes in order."""
    names = "abilene bridge figure_2 first_steps five_kinds geant negative_weights round_trip three_levels"
    digest = hashlib.sha256()
    for name in *names.split(), "two_sides":
        saved = json.loads((HERE.parent.parent / f"sample_graphs/{name}.json").read_text(encoding="utf-8"))
        nodes = [node["name"] for node in saved["nodes"]]
        digest.update(json.dumps([nodes, saved["edges"], saved["source"], saved["target"]]).encode())
    assert digest.hexdigest()[:16] == "0b059b38d35a2048"


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "roads.csv"
    path.write_text("source,target,km,toll\n" + "".join(f"{u},{v},{w},7\n" for u, v, w in EDGES))
    return path


@pytest.mark.filterwarnings("ignore")
def test_reading_with_options(file):
    G = replpaths.read_graph(file, format="csv", directed=False, weight="toll")
    assert not G.is_directed() and {w for _, _, w in G.edges(data="weight")} == {7}


def test_the_commands_that_solve(file):
    reading = "--weight", "km", "--directed", "--input-format", "csv"
    solving = "--method", "sampled", "--z", 2, "--sample-rate", 1, "--seed", 1, "--epsilon", 1, "--no-verify"
    assert json.loads(
        command("solve", file, "-s", "s", "-t", "t", *reading, *solving, "--format", "json")
    ) == {
        "path": ["s", "a", "t"],
        "length": 2,
        "replacements": [
            {"edge": ["s", "a"], "length": 2.5, "path": ["s", "x", "a", "t"]},
            {"edge": ["a", "t"], "length": None, "path": None},
        ],
    }
    rows = command("paths", file, "--source", "s", "--target", "t", "-k", 5, *reading, "--format", "csv")
    assert len(rows.splitlines()) == 3 and "2.5" in rows
    assert "toll" in command("info", file, "--undirected", "--weight", "toll")
    assert command("solve", file, "-s", "s", "-t", "nowhere", *reading, status=2) == ""
    assert all(flag in command("app", "--help") for flag in ("--port", "--address", "--no-browser"))


def test_the_export_command_and_the_pages(file, tmp_path):
    command("export", file, "--weight", "km", "-s", "s", "-t", "t", "--all", tmp_path / "course")
    assert {path.stem for path in (tmp_path / "course").iterdir()} >= {"index", *LESSONS}
    command("export", "--lesson", "k_paths", "-k", 2, "--seed", 1, "-o", tmp_path / "one.html")
    assert "data-player" in (tmp_path / "one.html").read_text(encoding="utf-8")
    pages = {path.stem for path in (HERE.parent.parent / "pages").glob("*.py")}
    assert pages >= {*LESSONS, "compare", "your_graph"}
