"""A program over what release c1323f7 added to the interface. What it expects never changes."""

import hashlib
import inspect
import json

import networkx as nx
import pytest

import replpaths
from tests.released.test_program import HERE, command, graph

LESSONS = (
    *("home", "splitting", "buckets", "matrix", "hitting_set", "compression", "sampled", "recursion"),
    *("cost", "k_paths", "prices", "undirected", "unweighted", "reversed", "hardness", "alignment"),
)


def lengths(result):
    return [r.length for r in result.replacements]


def test_the_signatures_keep_their_names_and_defaults():
    def defaults(function):
        return {name: each.default for name, each in inspect.signature(function).parameters.items()}

    assert list(defaults(replpaths.lesson))[:4] == ["name", "G", "s", "t"]
    open_choices = dict.fromkeys(["z", "short", "sample_rate", "verify", "seed", "epsilon", "k", "words"])
    assert (open_choices | {"weight": "weight"}).items() <= defaults(replpaths.lesson).items()
    assert {"ends", "no_edge", "separator", "lines"} <= defaults(replpaths.read_graph).keys()
    for function in replpaths.replacement_paths, replpaths.k_shortest_paths, replpaths.vickrey_prices:
        assert defaults(function)["short"] == "length"


def test_the_added_methods_and_the_rule_for_short():
    square = nx.cycle_graph(4)
    assert lengths(replpaths.replacement_paths(graph(), "s", "t", "reversed", seed=1)) == [2.5, None]
    assert lengths(replpaths.replacement_paths(square, 0, 1, "two_trees")) == [3]
    assert lengths(replpaths.replacement_paths(square, 0, 1, "roditty_zwick", weight=None, z=2)) == [3]
    assert lengths(replpaths.replacement_paths(graph(), "s", "t", "recursive", short="edges")) == [2.5, None]


def test_a_weight_function_may_hide_an_edge():
    def doubled(u, v, data):
        return None if u == "x" else 2 * data["weight"]

    result = replpaths.replacement_paths(graph(), "s", "t", weight=doubled)
    assert (result.length, lengths(result)) == (4, [None, None])
    assert "<table" in result._repr_html_()


@pytest.mark.parametrize("name", LESSONS)
def test_a_lesson_has_a_result_and_can_be_saved_or_shown(name, tmp_path):
    lesson = replpaths.lesson(name)
    assert lesson.result is None or len(lesson.result.replacements) == len(lesson.result.path) - 1
    lesson.save(tmp_path / "lesson.html")
    page = (tmp_path / "lesson.html").read_text(encoding="utf-8")
    assert all(mark in page for mark in ("data-player", "data-steps", "data-caption", "data-answer"))
    assert lesson._repr_html_().startswith("<iframe")


def test_a_lesson_on_its_sample_and_on_a_given_graph():
    assert replpaths.lesson("splitting").result.path == ["s", "a", "b", "c", "t"]
    assert lengths(replpaths.lesson("recursion", graph(), "s", "t", z=2).result) == [2.5, None]
    assert replpaths.lesson("undirected", graph(), "s", "t").result is None
    assert replpaths.lesson("alignment", words=("cat", "cut")).result.length == 1


@pytest.mark.filterwarnings("ignore")
def test_the_added_reading_options_and_formats(tmp_path):
    def edges(text, **options):
        (tmp_path / "graph.txt").write_text(text)
        return sorted(replpaths.read_graph(tmp_path / "graph.txt", **options).edges(data="weight"))

    table = "junk\nid!b!a!w\n1!x!y!2\n2!y!z!3\nmore junk\n"
    options = {"separator": "!", "lines": (2, 4), "ends": ("a", "b"), "weight": "w"}
    assert edges(table, **options) == [("y", "x", 2), ("z", "y", 3)]
    assert edges(",a,b\na,0,4\nb,999,0\n", no_edge="999") == [("a", "b", 4)]
    assert edges("a: b c\nb: c\n", format="adjacency") == [("a", "b", 1), ("a", "c", 1), ("b", "c", 1)]
    assert edges("1 a\n2 b\n#\n1 2 5\n", format="tgf") == [("a", "b", 5)]


def test_the_added_flags_and_pages(tmp_path):
    file = tmp_path / "roads.txt"
    file.write_text("junk\nb!a!w\nx!s!2\nt!x!3\nt!s!9\n")
    reading = "--separator", "!", "--lines", "2:5", "--ends", "a", "b", "--weight", "w"
    solving = "-s", "s", "-t", "t", "--method", "recursive", "--short", "edges", "--format", "json"
    solved = json.loads(command("solve", file, *reading, *solving))
    assert [r["length"] for r in solved["replacements"]] == [9, 9]
    assert "--no-edge" in command("info", "--help")
    command("export", "--lesson", "alignment", "--words", "CAT", "CUT", "-o", tmp_path / "words.html")
    assert "CUT" in (tmp_path / "words.html").read_text(encoding="utf-8")
    pages = {path.stem for path in (HERE.parent.parent / "pages").glob("*.py")}
    assert pages >= {*LESSONS[1:], "tour"}


def test_the_added_samples_are_unchanged():
    digest = hashlib.sha256()
    for name in "four_ways", "two_way", "no_weights", "slide_back", "hidden_triangle", "two_words":
        saved = json.loads((HERE.parent.parent / f"sample_graphs/{name}.json").read_text(encoding="utf-8"))
        nodes = [node["name"] for node in saved["nodes"]]
        digest.update(json.dumps([nodes, saved["edges"], saved["source"], saved["target"]]).encode())
    assert digest.hexdigest()[:16] == "21f29c936353aa94"
