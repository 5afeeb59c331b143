"""The step on which a student picks the sample, against the solver's own check."""

import random

import networkx as nx
import pytest
from playwright.sync_api import expect

from replpaths.graph.network import to_network
from replpaths.lessons.course import TOPICS, build, posed
from replpaths.lessons.setup.settings import Settings
from replpaths.notes import silent
from replpaths.solvers.run import Run
from replpaths.solvers.sample import Check
from replpaths.solvers.split import split
from tests import brute
from tests.browser.player import caption, click_node, open_lesson, play, press, shown_answers
from tests.lessons.building import on_example

PICK = "the-sample.pick"
CLICK_EACH = """(names) => names.map((name) => {
  document.querySelector(`.choosable[data-node="${name}"]`).dispatchEvent(new Event("click"));
  return Number(document.querySelector("[data-lost]").dataset.lost);
})"""


def streets():
    """A main road, and beside it a grid in which very many detours tie."""
    graph = nx.DiGraph()
    nx.add_path(graph, ["s", "a", "b", "c", "t"], weight=1)
    grid = nx.relabel_nodes(nx.grid_2d_graph(3, 4), lambda at: f"x{at[0]}{at[1]}")
    graph.add_edges_from(grid.to_directed().edges, weight=2)
    graph.add_edges_from([("s", "x00"), ("a", "x20"), ("x03", "c"), ("x23", "t")], weight=2)
    return graph


def with_free_cycles(graph):
    graph.add_edges_from([("x11", "x12"), ("x12", "x11"), ("x01", "x11"), ("x11", "x01")], weight=0)
    return graph


GRAPHS = {
    "streets": streets,
    "negative": lambda: brute.shifted(streets(), 1, 1),
    "zero_cycles": lambda: with_free_cycles(streets()),
    "undirected": lambda: brute.long_detours(4, kind=nx.Graph),
}


def lost(page):
    return int(page.locator("[data-lost]").get_attribute("data-lost"))


@pytest.mark.parametrize("short", ["edges", "length"])
@pytest.mark.parametrize("name", GRAPHS)
def test_each_click_counts_the_lost_detours_as_the_solvers_check_does(name, short, shared_page, tmp_path):
    page, graph, settings = shared_page, GRAPHS[name](), Settings(z=2, short=short)
    problem = posed(to_network(graph), "s", "t")
    G = split(problem)
    check = Check(Run(problem, settings.options, 2, silent).short_detours(G))
    play(page, build(TOPICS["hitting_set"], graph, "s", "t", settings), tmp_path, PICK)
    assert lost(page) == len(check.lost_pairs(check.kept([]))) > 0

    clicks, picked, due = random.Random(0).choices(G.others.tolist(), k=60), set(), []
    for row in clicks:
        picked ^= {row}
        due.append(len(check.lost_pairs(check.kept(sorted(picked)))))
    assert page.evaluate(CLICK_EACH, [str(problem.network.names[G.ports[row]]) for row in clicks]) == due
    assert len(set(due)) > 1


def test_the_best_pick_a_wasteful_one_and_a_losing_one_are_told_apart_by_keyboard_too(shared_page, tmp_path):
    page = shared_page
    play(page, on_example("hitting_set"), tmp_path, PICK)
    report = page.locator(".report")
    assert lost(page) == 3 and page.locator(".front .arcs.kept").count() == 0
    for name, words, count in (
        ("d", "still has a piece", 1),
        ("h", "no smaller sample", 0),
        ("a", "fewer nodes", 0),
    ):
        page.locator(f'.choosable[data-node="{name}"]').focus()
        press(page, "Enter")
        expect(report).to_contain_text(words)
        assert lost(page) == count and page.locator(".front .arcs.missed").count() == count
        assert page.locator(".front .arcs.kept").count() == 1
    press(page, "ArrowRight")
    press(page, "ArrowLeft")
    assert lost(page) == 3


def test_random_samples_are_tallied(shared_page, tmp_path):
    page = shared_page
    play(page, on_example("hitting_set"), tmp_path, PICK)
    for picks, size, losing in ("d", 1, 20), ("abcdefgh", 8, 0):
        page.evaluate("document.querySelector('[data-key=clear]').click()")
        page.evaluate(CLICK_EACH, list(picks))
        for _ in range(2):
            page.get_by_role("button", name="at random").click()
        expect(page.locator("[data-draws]")).to_have_text(
            f"Of 20 random samples of size {size}, {losing} lost a detour."
        )
        assert page.locator("[data-stage] .node.sampled").count() == size


def test_in_the_app_the_solver_goes_on_with_the_students_sample(site, page):
    for picks, last in ("d", "none"), ("dh", "15"):
        root = open_lesson(page, f"{site}/hitting_set?step={PICK}")
        for name in picks:
            click_node(page, name)
        page.get_by_role("button", name="Go on with this sample").click()
        expect(root.locator("[data-caption]")).to_contain_text(f"You have picked {len(picks)} of")
        press(page, "Shift+ArrowRight", 2)
        press(page, "ArrowLeft")
        assert shown_answers(page) == ["11", "13", "13", "13", "13", "13", "14", last]
        assert ("too long" in caption(page)) == (last == "none")
