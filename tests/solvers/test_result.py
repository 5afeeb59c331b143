"""A result makes its paths on demand, and is plain data all the same."""

import copy
import dataclasses
import gc
import pickle
import weakref
from types import SimpleNamespace

import networkx as nx
import pytest

import replpaths
from benchmarks import graphs
from benchmarks.timing import peak_megabytes
from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.result import Replacement, stream, to_result
from replpaths.solvers import METHODS
from replpaths.solvers.options import Options
from tests import brute
from tests.solvers.methods import GENERAL

PLAIN = Replacement((0, 2), 3, [0, 1, 2, 4])


def ladder(edges):
    return replpaths.replacement_paths(graphs.ladder(edges), 0, 2 * edges)


@pytest.mark.parametrize(
    "look",
    [
        repr,
        vars,
        dataclasses.asdict,
        dataclasses.astuple,
        pickle.dumps,
        copy.copy,
        copy.deepcopy,
        lambda r: r,
        lambda r: dataclasses.replace(r, length=9),
        lambda r: type(r.path),
    ],
)
def test_a_replacement_whose_path_was_never_read_looks_like_a_plain_one(look):
    assert look(ladder(2).replacements[0]) == look(PLAIN)


def test_a_path_is_the_users_own_list():
    result = ladder(2)
    result.path.clear()
    first = result.replacements[0]
    assert first == Replacement(edge=(0, 2), length=3, path=[0, 1, 2, 4], found_by=None)
    first.path.reverse()
    assert first.path == [4, 2, 1, 0] == next(stream(result)).path and first != PLAIN
    assert [field.name for field in dataclasses.fields(first)] == ["edge", "length", "path", "found_by"]
    assert hash(Replacement((0, 2), None, None)) == hash(Replacement((0, 2), None, None))
    with pytest.raises(dataclasses.FrozenInstanceError):
        first.path = []


def test_a_long_path_is_solved_compared_and_streamed_in_little_memory():
    def work():
        result = ladder(2000)
        assert result == ladder(2000)
        assert sum(len(r.path) for r in stream(result)) == 2000 * 2002

    assert peak_megabytes(work) < 8  # the paths together take 32


def test_a_result_does_not_keep_the_graph_alive():
    problem = make_problem(to_network(graphs.ladder(2)), 0, 4)
    result, arcs = to_result(problem, METHODS["naive"](problem, Options())), weakref.ref(problem.network.head)
    del problem
    gc.collect()
    assert arcs() is None and result.replacements[0] == PLAIN


@pytest.mark.parametrize("method", GENERAL)
def test_a_detour_starts_and_ends_off_the_path(method):
    for seed, family in enumerate(brute.FAMILIES.values()):
        problem = make_problem(to_network(family(seed)), "s", "t")
        for i, answer in enumerate(METHODS[method](problem, Options(z=2))):
            if answer:
                assert answer.leave <= i < answer.rejoin
                assert not {answer.detour[0], answer.detour[-1]} & set(problem.P_arcs)


def test_a_notebook_gets_a_table_in_which_names_stay_text():
    G = nx.DiGraph([("<b>", "a"), ("a", "t"), ("<b>", "x&y"), ("x&y", "a")])
    page = replpaths.replacement_paths(G, "<b>", "t")._repr_html_()
    assert "&lt;b&gt; → x&amp;y → a → t" in page and "cut off" in page and "<b>" not in page


def test_a_long_result_is_shortened_but_each_row_shows_its_detour():
    page = ladder(500)._repr_html_()
    assert page.count("<tr>") == 22 and "480 more" in page and len(page) < 6000
    assert "0 → 2 → … → 18 → 19 → 20 → 22 → 24 → 26 → 28 → 30 → … → 998 → 1000" in page
    texts = []
    for edges in 2, 500:
        ladder(edges)._repr_pretty_(SimpleNamespace(text=texts.append), False)
    assert texts[0] == repr(ladder(2)) and texts[1].endswith("of length 500, with 500 edges>")
