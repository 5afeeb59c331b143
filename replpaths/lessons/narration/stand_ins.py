"""A reason is shown on the lesson's graph if that has a case of it, and otherwise on a small example."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import networkx as nx

from replpaths.graph.network import to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.setup.scene import make_scene
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Scene

LONGEST_VALUE = 7  # characters beside a name


def beside(board: Board, problem: Problem, scene: Scene) -> Board:
    """A board for another graph, which writes into the same lesson."""
    other = Board(problem, scene, inset=True)
    other.frames = board.frames
    return other


def labelled(board: Board, values: Mapping[int, str]) -> Scene:
    """The board's graph with a distance after these nodes' names; rounded, and marked so, if it is long."""
    values = {node: _brief(text) for node, text in values.items()}
    labels = (
        tuple(f"{name}: {values[node]}" if node in values else name for node, name in enumerate(names))
        for names in board.scene.labels
    )
    return replace(board.scene, labels=tuple(labels))


def posed_scene(graph: nx.Graph, notice: str = "") -> tuple[Problem, Scene]:
    """For a graph that names its source and its target."""
    problem = make_problem(to_network(graph), graph.graph["source"], graph.graph["target"])
    return problem, replace(make_scene(graph, problem.network, problem.P, problem.P_arcs), notice=notice)


def example_board(*walks: str) -> Board:
    """A board for a small graph, whose frames make a note. Its nodes have names that no example uses.

    A walk such as "Ash 2 Elm 1 Oak" has a weight between each two nodes. The first walk leads from
    the source to the target.
    """
    return Board(*_small(walks), inset=True)


def _brief(number: str) -> str:
    if len(number) <= LONGEST_VALUE or "." not in number:
        return number
    return f"≈{float(number):.0f}" if float(number) >= 10_000 else f"≈{float(number):.4g}"


@cache
def _small(walks: tuple[str, ...]) -> tuple[Problem, Scene]:
    graph = nx.DiGraph(source=walks[0].split()[0], target=walks[0].split()[-1])
    for words in map(str.split, walks):
        graph.add_weighted_edges_from(zip(words[::2], words[2::2], map(int, words[1::2]), strict=False))
    return posed_scene(graph, SHARED.label("stand-in"))
