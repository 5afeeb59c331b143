"""The lessons in the paper's order, and the way from a graph to a finished one."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import replace

import networkx as nx

from replpaths.errors import InputError, LimitError
from replpaths.graph.network import Network, to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.moved_steps import MOVED
from replpaths.lessons.narration.glossary import glossary
from replpaths.lessons.opening import set_up
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.text.lesson_text import cited
from replpaths.lessons.topics.buckets import lesson as buckets
from replpaths.lessons.topics.compression import lesson as compression
from replpaths.lessons.topics.cost import lesson as cost
from replpaths.lessons.topics.hitting_set import lesson as hitting_set
from replpaths.lessons.topics.k_paths import lesson as k_paths
from replpaths.lessons.topics.matrix import lesson as matrix
from replpaths.lessons.topics.prices import lesson as prices
from replpaths.lessons.topics.problem import lesson as home
from replpaths.lessons.topics.recursion import lesson as recursion
from replpaths.lessons.topics.related.alignment import lesson as alignment
from replpaths.lessons.topics.related.hardness import lesson as hardness
from replpaths.lessons.topics.related.reversed_path import lesson as reversed_path
from replpaths.lessons.topics.related.undirected import lesson as undirected
from replpaths.lessons.topics.related.unweighted import lesson as unweighted
from replpaths.lessons.topics.sampled import lesson as sampled
from replpaths.lessons.topics.splitting import lesson as splitting
from replpaths.lessons.trace.board import Topic
from replpaths.lessons.trace.frames import Frame, Lesson, Note
from replpaths.limits import LESSON_EDGES, LESSON_NODES
from replpaths.result import Result, to_result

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
        cost,
        k_paths,
        prices,
        undirected,
        unweighted,
        reversed_path,
        hardness,
        alignment,
    )
}


def fits_lesson(graph: nx.Graph) -> bool:
    return len(graph) <= LESSON_NODES and graph.number_of_edges() <= LESSON_EDGES


def posed(network: Network, source: Hashable, target: Hashable) -> Problem:
    """The problem, if it has anything to show."""
    problem = make_problem(network, source, target)
    if not problem.P_arcs:
        raise InputError(
            "The source and the target are the same node, so no edge can fail. Choose two nodes."
        )
    return problem


def check_size(nodes: int, edges: int) -> None:
    if nodes > LESSON_NODES or edges > LESSON_EDGES:
        raise LimitError(
            f"A lesson takes up to {LESSON_NODES} nodes and {LESSON_EDGES:,} edges, and this graph has "
            f"{nodes:,} and {edges:,}."
        )


def build(topic: Topic, graph: nx.Graph, source: Hashable, target: Hashable, settings: Settings) -> Lesson:
    check_size(len(graph), graph.number_of_edges())
    return teach(topic, graph, posed(to_network(graph), source, target), settings)[0]


def teach(
    topic: Topic, graph: nx.Graph, problem: Problem, settings: Settings
) -> tuple[Lesson, Result | None]:
    """The lesson, and the result of the run that it shows. `graph` gives the positions and the title."""
    graph, board, told = set_up(topic, graph, problem, settings)
    topic.tell(told, settings)
    frames, head = _finished(board.frames, topic), topic.text.head
    texts = {key: str(graph.graph.get(key) or "") for key in ("title", "about", "credit")}
    lesson = Lesson(
        topic.key,
        topic.title,
        board.scene,
        frames,
        label=head.label,
        graph=". ".join(filter(None, [texts["title"], texts["about"]])),
        credit=texts["credit"],
        code=topic.text.pseudocode,
        tree=board.tree,
        answers=home.answers_table(board) if board.answers else None,
        glossary=glossary(settings.short),
        moved=MOVED.get(topic.key, ()),
        edge_frames=board.edge_frames,
        summary=tuple(i for i, frame in enumerate(frames) if frame.key.partition(".")[2] in head.summary),
        wide=topic.wide,
        practice=bool(topic.practice),
    )
    return lesson, to_result(board.problem, board.answers) if board.answers else None


def _finished(frames: list[Frame], topic: Topic) -> tuple[Frame, ...]:
    """Each with its place in the paper, and a key such as "bucket-2.left", then "bucket-2.left~2"."""
    of_line, times = {line.key: line.paper for line in topic.text.pseudocode}, Counter[str]()

    def finish(frame: Frame) -> Frame:
        key = frame.key
        times[key] += 1
        return replace(
            frame,
            key=key + (f"~{times[key]}" if times[key] > 1 else ""),
            paper=frame.paper or of_line.get(frame.line) or cited(topic.text.head.paper),
            notes=tuple(Note(note.title, tuple(map(finish, note.frames))) for note in frame.notes),
        )

    return tuple(map(finish, frames))
