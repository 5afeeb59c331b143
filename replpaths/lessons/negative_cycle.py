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
    if not fits_lesson(graph):
        graph = graph.subgraph(shown)
    network = to_network(graph)
    nodes = [network.node(name) for name in shown]
    walk = np.array([*nodes, nodes[0]][:LESSON_NODES])
    arcs = network.arc_finder(np.arange(len(network.tail)))(walk[:-1], walk[1:])
    words = SHARED("negative-cycle")
    lit = (Lit("cycle", tuple(arcs.tolist())),)
    frame = Frame(View(), Strip(), headline=words.headline, caption=words.explanation, lit=lit)
    scene = make_scene(graph, network, nodes, [])
    return Lesson("negative_cycle", "A negative cycle", scene, (frame,), glossary=glossary())
