"""The graph that a lesson is told on, and the steps before its first: why that is not the given one."""

from dataclasses import replace

import networkx as nx
import numpy as np

from replpaths.graph.network import to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.stand_ins import beside, posed_scene
from replpaths.lessons.narration.views import numbers, without
from replpaths.lessons.nothing_to_show import example_offer, warn_if_idle
from replpaths.lessons.setup.adapt_graph import CHANGED, changed
from replpaths.lessons.setup.examples import example, is_example
from replpaths.lessons.setup.scene import make_scene
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Offer


def set_up(
    topic: Topic, graph: nx.Graph, problem: Problem, settings: Settings
) -> tuple[nx.Graph, Board, Board]:
    """The lesson's graph, its board, and the board to tell on: the same, or one for the example."""
    if topic.makes and is_example(problem.network, topic.example):
        graph = topic.makes(settings)
        problem = make_problem(to_network(graph), graph.graph["source"], graph.graph["target"])
    elif topic.misfit and (why := topic.misfit(problem)):
        nearest = changed(graph, problem.network, topic.nearest) if topic.nearest else None
        if nearest is None or settings.taken != topic.nearest:
            return graph, *_stand_in(_board(graph, problem), topic, settings, why, nearest is not None)
        names = problem.network.names
        graph, problem = nearest, make_problem(to_network(nearest), names[problem.s], names[problem.t])
    board = _board(graph, problem)
    warn_if_idle(board, topic, settings)
    if topic.counts_nodes:
        _drop_unused_nodes(board)
    return graph, board, board


def _drop_unused_nodes(board: Board) -> None:
    """The solvers work on the nodes that lie on a walk from s to t, so only those are counted and drawn."""
    problem = board.problem
    if unused := numbers(np.setdiff1d(np.arange(problem.network.n), problem.nodes)):
        words = SHARED("unused", nodes=len(unused), left=len(problem.nodes), **board.say.ends)
        board.show(words, view=replace(without(problem, []), dropped_ports=unused))
        board.hidden = unused


def _board(graph: nx.Graph, problem: Problem) -> Board:
    return Board(problem, make_scene(graph, problem.network, problem.P, problem.P_arcs))


def _stand_in(board: Board, topic: Topic, settings: Settings, why: str, near: bool) -> tuple[Board, Board]:
    label = near and SHARED.label("offer-nearest", change=CHANGED[topic.nearest])
    offers = [Offer(label, (("taken", topic.nearest),))] if label else []
    board.show(SHARED("misfit", why=why, nearest=label), key="idle", offers=(*offers, example_offer(topic)))
    graph = topic.makes(settings) if topic.makes else example(topic.example)
    return board, beside(board, *posed_scene(graph, SHARED.label("own-example")))
