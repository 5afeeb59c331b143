"""A source and a target to start with, for a graph that names none."""

import networkx as nx
import numpy as np
from scipy.sparse import csgraph

from replpaths.errors import InputError, NegativeCycleError
from replpaths.graph.distances import adjacency, reverse
from replpaths.graph.network import Network, to_network
from replpaths.graph.problem import make_problem
from replpaths.solvers import auto
from replpaths.solvers.options import Options

WORK = 400_000  # arcs looked at, roughly, in each of the two stages
MOST_EDGES = 1_000  # of the path; the answers grow with its square


def starting_ends(graph: nx.Graph, network: Network | None = None) -> tuple[str, str]:
    """The graph's own, or nodes called s and t, or else a pair with a long path and many ways round."""
    for source, target in (graph.graph.get("source"), graph.graph.get("target")), ("s", "t"):
        if source in graph and target in graph:
            return source, target
    if not len(graph):
        raise InputError("The graph has no nodes.")
    network = network or to_network(graph)
    tries = max(1, WORK // max(1, len(network.tail) + network.n))
    pairs = _far_pairs(network, min(tries, 150))[: min(12, tries // 10 + 1)]
    s, t = pairs[0] if len(pairs) == 1 else max(pairs, key=lambda pair: _interest(network, *pair))
    return str(network.names[s]), str(network.names[t])


def _far_pairs(network: Network, sources: int) -> list[tuple[int, int]]:
    """From several nodes, the node whose shortest path has the most edges; the most first."""
    graph = adjacency(network.n, network.tail, network.head, np.maximum(network.weight, 0))
    starts = np.unique(network.tail) if len(network.tail) else np.zeros(1, int)
    found = []
    for s in np.random.default_rng(0).permutation(starts)[:sources].tolist():
        parent = csgraph.dijkstra(graph, True, s, True)[1].astype(np.int64)
        child = np.flatnonzero(parent >= 0)
        tree = reverse(adjacency(network.n, child, parent[child], np.ones(len(child))))
        hops = np.nan_to_num(csgraph.dijkstra(tree, indices=s, limit=MOST_EDGES), posinf=-1)
        found.append((-hops.max(), s, int(hops.argmax())))
    return [(s, t) for _, s, t in sorted(found)]


def _interest(network: Network, s: int, t: int) -> int:
    try:
        answers = auto.solve(make_problem(network, network.names[s], network.names[t]), Options())
    except NegativeCycleError:
        return 0
    return sum(3 if answer else 1 for answer in answers)
