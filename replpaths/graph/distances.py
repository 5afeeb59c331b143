"""Single-source searches on arrays of arcs: reachability, Dijkstra and Bellman–Ford.

Distances are float64 so that ∞ is at hand. They are still whole numbers, and exact (see exact_weights.py).
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_array

from replpaths.graph.network import Ints

Floats = NDArray[np.float64]

# What SciPy gives as the predecessor of a root or of an unreached node is negative too.
NONE = -1


class NegativeCycle(Exception):
    """Bellman–Ford met a cycle of negative total."""

    def __init__(self, nodes: list[int], total: int) -> None:
        self.nodes, self.total = nodes, total


def adjacency(n: int, tail: Ints, head: Ints, weight: NDArray) -> csr_array:
    """Arcs that are sorted by tail, as a matrix for SciPy's searches. Entry i is arc i.

    It is put together by hand, and as float64, because SciPy's conversions would sum parallel arcs.
    """
    first = np.zeros(n + 1, dtype=np.int32)
    dense = len(tail) > 20 * n  # then bisecting for each node beats counting each arc
    first[1:] = tail.searchsorted(np.arange(n), "right") if dense else np.bincount(tail, minlength=n).cumsum()
    return csr_array((weight.astype(np.float64), head.astype(np.int32), first), shape=(n, n))


def reverse(graph: csr_array) -> csr_array:
    return graph.T.tocsr()


def reached(graph: csr_array, source: int) -> NDArray[np.bool_]:
    """For each node, whether the source has a path to it."""
    found = np.zeros(graph.shape[0], dtype=np.bool_)
    found[csgraph.breadth_first_order(graph, source, return_predecessors=False)] = True
    return found


def distances(graph: csr_array, source: int) -> Floats:
    """The distance from the source to each node, whatever the signs of the weights."""
    if graph.data.min(initial=0) < 0:
        return bellman_ford(graph, source)
    return csgraph.dijkstra(graph, indices=[source])[0]


def bellman_ford(graph: csr_array, source: int) -> Floats:
    """Relax the arcs of the nodes that the last round lowered, until a round lowers none.

    A negative cycle shows as a cycle of parents, as a rule long before round n.
    """
    n = graph.shape[0]
    first, head = graph.indptr.astype(np.int64), graph.indices.astype(np.int64)
    degree = np.diff(first)
    tail = np.repeat(np.arange(n), degree)
    label = np.full(n, np.inf)
    label[source] = 0
    parent_arc = np.full(n, NONE)
    lowered = np.array([source])
    work = 0
    while len(lowered):
        arcs = _ranges(first[lowered], degree[lowered])
        offer = label[tail[arcs]] + graph.data[arcs]
        better = np.flatnonzero(offer < label[head[arcs]])
        arcs, offer = arcs[better], offer[better]
        ends = head[arcs]
        np.minimum.at(label, ends, offer)
        won = offer == label[ends]
        arcs, ends = arcs[won], ends[won]
        parent_arc[ends] = arcs
        lowered = ends[parent_arc[ends] == arcs]  # each node once, also where two offers tie
        work += len(lowered) + 50  # a round's fixed cost, in nodes
        if work > 4 * n:  # looking costs O(n), so look only after as much other work
            _refuse_cycle(parent_arc, tail, graph.data)
            work = 0
    return label


def _ranges(starts: Ints, sizes: Ints) -> Ints:
    """range(start, start + size) for each pair, end to end."""
    ends = sizes.cumsum()
    return np.arange(ends[-1]) + (starts - ends + sizes).repeat(sizes)


def _refuse_cycle(parent_arc: Ints, tail: Ints, weight: Floats) -> None:
    parent = np.where(parent_arc == NONE, np.arange(len(parent_arc)), tail[parent_arc])
    end = roots(parent)
    on_cycle = end[parent_arc[end] != NONE]
    if len(on_cycle):
        cycle = [int(on_cycle[0])]
        while (node := int(parent[cycle[-1]])) != cycle[0]:
            cycle.append(node)
        raise NegativeCycle(cycle[::-1], int(weight[parent_arc[cycle]].sum()))


def roots(parent: Ints) -> Ints:
    """Where following parents leads from each node: to a node that is its own parent, or onto a cycle."""
    for _ in range(len(parent).bit_length()):
        parent, before = parent[parent], parent
        if np.array_equal(parent, before):
            break
    return parent
