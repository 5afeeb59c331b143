"""The graph that a lesson is told on. If it cannot take the given one, a first frame says why."""

import networkx as nx

from replpaths.graph.network import to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.narration.stand_ins import beside, posed_scene
from replpaths.lessons.nothing_to_show import sample_offer, warn_if_idle
from replpaths.lessons.setup.adapt_graph import NEAREST, changed
from replpaths.lessons.setup.examples import example, is_example
from replpaths.lessons.setup.scene import make_scene
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Offer

STAND_IN = "The lesson's sample, since it cannot take your graph", "A sample, not your graph"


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
    return graph, board, board


def _board(graph: nx.Graph, problem: Problem) -> Board:
    return Board(problem, make_scene(graph, problem.network, problem.P, problem.P_arcs))


def _stand_in(board: Board, topic: Topic, settings: Settings, why: str, near: bool) -> tuple[Board, Board]:
    offers = [sample_offer(topic)]
    if near:
        offers.insert(0, Offer(f"this graph {NEAREST[topic.nearest].words}", (("taken", topic.nearest),)))
    would = f" It would work on {offers[0].label}." * near
    board.show(f"{why}{would} The next steps use the lesson's sample.", key="idle", offers=tuple(offers))
    graph = topic.makes(settings) if topic.makes else example(topic.example)
    return board, beside(board, *posed_scene(graph, STAND_IN))
