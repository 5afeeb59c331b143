"""A negative cycle, drawn: one frame in place of the lesson that it prevents."""

import networkx as nx
import numpy as np

from replpaths.errors import NegativeCycleError
from replpaths.graph.network import to_network
from replpaths.lessons.course import fits_lesson
from replpaths.lessons.narration.glossary import glossary
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.setup.scene import make_scene
from replpaths.lessons.trace.frames import Frame, Lesson, Lit, Strip, View
from replpaths.limits import LESSON_NODES


def cycle_lesson(graph: nx.Graph, error: NegativeCycleError) -> Lesson:
    """Of a large graph, only the cycle is drawn; of a very long cycle, only its start."""
    shown = error.cycle[:LESSON_NODES]
    steps = list(zip(error.cycle, error.cycle[1:] + error.cycle[:1], strict=True))[: LESSON_NODES - 1]
    if not fits_lesson(graph):
        graph = graph.subgraph(shown)
    network = to_network(graph)
    arcs = []
    for u, v in steps:
        twins = np.flatnonzero((network.tail == network.node(u)) & (network.head == network.node(v)))
        arcs.append(int(twins[network.weight[twins].argmin()]))
    words = SHARED("negative-cycle")
    lit = (Lit("cycle", tuple(arcs)),)
    frame = Frame(View(), Strip(), headline=words.headline, caption=words.explanation, lit=lit)
    scene = make_scene(graph, network, [network.node(name) for name in shown], [])
    return Lesson("negative_cycle", "A negative cycle", scene, (frame,), glossary=glossary())
