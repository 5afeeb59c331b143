"""A reason is shown on the lesson's graph if that has a case of it, and otherwise on a small example."""

from collections.abc import Callable
from functools import cache

import networkx as nx

from replpaths.graph.network import to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.given.scene import make_scene
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Scene


def inset(board: Board, *walks: str) -> Board:
    """A board for a small graph from s to t, which writes into the same lesson.

    A walk such as "s 2 a 1 t" has a weight between each two nodes.
    """
    small = Board(*_small(walks))
    small.frames, small.chapter, small.depth, small.call = (
        board.frames,
        board.chapter,
        board.depth,
        board.call,
    )
    return small


def here_or_inset(board: Board, show: Callable[[Board], bool], *walks: str) -> None:
    """`show` says whether it found a case, and adds no frame unless it did."""
    if not show(board) and not show(inset(board, *walks)):
        raise AssertionError(f"The example {walks} has no case.")


@cache
def _small(walks: tuple[str, ...]) -> tuple[Problem, Scene]:
    graph = nx.DiGraph()
    for words in map(str.split, walks):
        graph.add_weighted_edges_from(zip(words[::2], words[2::2], map(int, words[1::2]), strict=False))
    problem = make_problem(to_network(graph), "s", "t")
    return problem, make_scene(graph, problem.network, problem.P, problem.P_arcs)
