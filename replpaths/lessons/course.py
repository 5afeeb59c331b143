"""The lessons in the paper's order, and the way from a graph to a finished one."""

import networkx as nx

from replpaths.errors import InputError, LimitError
from replpaths.graph.network import Network, to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.given.scene import make_scene
from replpaths.lessons.given.settings import Settings
from replpaths.lessons.telling.glossary import GLOSSARY
from replpaths.lessons.topics import (
    buckets,
    compression,
    hitting_set,
    home,
    k_paths,
    matrix,
    prices,
    recursion,
    sampled,
    splitting,
)
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Lesson
from replpaths.limits import LESSON_EDGES, LESSON_NODES

TOPICS = {
    module.TOPIC.key: module.TOPIC
    for module in (
        home,
        splitting,
        buckets,
        matrix,
        hitting_set,
        compression,
        sampled,
        recursion,
        k_paths,
        prices,
    )
}


def fits_lesson(graph: nx.Graph) -> bool:
    return len(graph) <= LESSON_NODES and graph.number_of_edges() <= LESSON_EDGES


def posed(network: Network, source: str, target: str) -> Problem:
    """The problem, if it has anything to show."""
    problem = make_problem(network, source, target)
    if not problem.P_arcs:
        raise InputError(
            "The source and the target are the same node, so no edge can fail. Choose two nodes."
        )
    return problem


def build(topic: Topic, graph: nx.Graph, source: str, target: str, settings: Settings) -> Lesson:
    if not fits_lesson(graph):
        raise LimitError(
            f"A lesson takes up to {LESSON_NODES} nodes and {LESSON_EDGES:,} edges, and this graph has "
            f"{len(graph):,} and {graph.number_of_edges():,}."
        )
    problem = posed(to_network(graph), source, target)
    board = Board(problem)
    topic.tell(board, settings)
    return Lesson(
        topic.key,
        topic.title,
        make_scene(graph, problem.network, problem.P, problem.P_arcs),
        tuple(board.frames),
        graph=". ".join(graph.graph[key] for key in ("title", "about") if graph.graph.get(key)),
        credit=graph.graph.get("credit", ""),
        code=topic.code,
        tree=board.tree,
        answers=home.answers_table(board) if board.answers else None,
        glossary=GLOSSARY,
        edge_frames=board.edge_frames,
        sampler=board.sampler,
        wide=topic.wide,
    )
