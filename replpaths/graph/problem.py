"""A checked instance: the part of the graph that matters, its shortest path P, and the distances to t."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_array

from replpaths.errors import NegativeCycleError, NoPathError
from replpaths.graph.distances import (
    NONE,
    Floats,
    NegativeCycle,
    adjacency,
    distances,
    reached,
    reverse,
    roots,
)
from replpaths.graph.network import Ints, Network
from replpaths.graph.rounding import check_rounding

MOST_NAMES_IN_MESSAGE = 12


@dataclass(frozen=True, eq=False)
class Problem:
    """What every method starts from. Nodes and arcs keep their numbers in the network."""

    network: Network
    s: int
    t: int
    nodes: Ints  # the nodes that s reaches and that reach t, sorted
    arcs: Ints  # the arcs among them, sorted, without self-loops
    P: list[int]  # the nodes of the shortest path
    P_arcs: list[int]  # P_arcs[i] leads from P[i] to P[i + 1]
    from_s: list[int]  # from_s[i] is the length of P up to P[i]
    to_t: Floats  # node -> its distance to t; ∞ outside `nodes`
    next_arc: Ints  # node -> the first arc of a shortest path to t; NONE for t and outside `nodes`
    # Entry i is arcs[i], at the cost w + to_t[head] − to_t[tail]: how much longer it makes the way to t.
    # No cost is negative, so Dijkstra's algorithm works here even where weights are.
    costs: csr_array

    @property
    def length(self) -> int:
        return self.from_s[-1]

    @cached_property
    def path_index(self) -> dict[int, int]:
        """Each node of P, with its index there."""
        return {node: i for i, node in enumerate(self.P)}

    def entries(self, arcs: Sequence[int] | Ints) -> Ints:
        """Where these arcs stand in `arcs`, and so in `costs`."""
        return np.searchsorted(self.arcs, arcs)

    @cached_property
    def failing(self) -> list[list[int]]:
        """For each edge of P, the entries of `costs` that fail: its arc, and an undirected link's other."""
        if self.network.directed:
            return [[entry] for entry in self.entries(self.P_arcs).tolist()]
        link = self.network.link[self.arcs]
        entries: dict[int, list[int]] = {key: [] for key in self.network.link[self.P_arcs].tolist()}
        for entry in np.flatnonzero(np.isin(link, list(entries))).tolist():
            entries[link[entry]].append(entry)
        return list(entries.values())


def make_problem(network: Network, s_name: Hashable, t_name: Hashable) -> Problem:
    """Find P: of the shortest paths, one with the fewest edges. The graph's order breaks other ties."""
    s, t = network.node(s_name), network.node(t_name)
    graph = adjacency(network.n, network.tail, network.head, network.weight)
    from_s = reached(graph, s)
    if not from_s[t]:
        raise NoPathError(f"There is no path from {network.names[s]!r} to {network.names[t]!r}.")
    if not from_s.all():
        graph.data[~from_s[network.tail]] = np.inf  # so a negative cycle that s cannot reach does no harm
    try:
        to_t = distances(reverse(graph), t)
    except NegativeCycle as cycle:
        raise _cycle_error(network, cycle.nodes[::-1], cycle.total) from None
    del graph  # fresh memory costs more than filling it
    problem = _build(network, s, t, to_t, usable=network.tail != network.head)
    check_rounding(network, problem.arcs, problem.P_arcs)
    return problem


def restrict(problem: Problem, P_arcs: Sequence[int], nodes: Sequence[int], arcs: Sequence[int]) -> Problem:
    """The problem without these nodes and arcs' links, given a path to t that is shortest in the rest."""
    network, s = problem.network, int(problem.network.tail[P_arcs[0]])
    gone = np.zeros(network.n, dtype=np.bool_)
    gone[list(nodes)] = True
    usable = np.zeros(len(network.head), dtype=np.bool_)
    usable[problem.arcs] = ~gone[problem.costs.indices]  # a node that no arc enters is out of reach
    for arc in arcs:
        usable[network.link == network.link[arc]] = False
    cost = problem.costs.data[usable[problem.arcs]]
    costs = adjacency(network.n, network.tail[usable], network.head[usable], cost)
    to_t = problem.to_t + distances(reverse(costs), problem.t)
    to_t[~reached(costs, s)] = np.inf
    return _build(network, s, problem.t, to_t, usable, P_arcs)


def distances_to_t(problem: Problem, without: int) -> Floats:
    """Each node's distance to t once edge `without` of P has failed; ∞ where it is cut off."""
    costs = problem.costs.copy()
    costs.data[problem.failing[without]] = np.inf
    return problem.to_t + distances(reverse(costs), problem.t)


def meeting_points(problem: Problem, tree: Ints, end: Ints) -> Ints:
    """For each node, the index in P at which its way through a tree first meets P.

    The way goes from a node by the arc tree[node] to end[arc].
    """
    own = np.arange(problem.network.n)
    onward = own.copy()
    live = tree != NONE
    onward[live] = end[tree[live]]
    onward[problem.P] = problem.P
    index = np.full(problem.network.n, NONE)
    index[problem.P] = own[: len(problem.P)]
    return index[roots(onward)]


def _build(
    network: Network, s: int, t: int, to_t: Floats, usable: NDArray[np.bool_], given: Sequence[int] = ()
) -> Problem:
    live = np.isfinite(to_t)
    tail, head, weight = network.tail, network.head, network.weight
    if not live.all():
        usable = usable & live[tail] & live[head]
    arcs = np.flatnonzero(usable)
    if len(arcs) < len(usable):
        tail, head, weight = tail[arcs], head[arcs], weight[arcs]
    costs = adjacency(network.n, tail, head, weight)
    costs.data += to_t[head]
    costs.data -= to_t[tail]
    next_arc = _tree(network, arcs[costs.data == 0], t)
    next_arc[network.tail[list(given)]] = given
    P, P_arcs = [s], []
    while P[-1] != t:
        P_arcs.append(next_arc.item(P[-1]))
        P.append(network.head.item(P_arcs[-1]))
    from_s = list(accumulate(network.weight[P_arcs].tolist(), initial=0))
    return Problem(network, s, t, np.flatnonzero(live), arcs, P, P_arcs, from_s, to_t, next_arc, costs)


def _tree(network: Network, tight: Ints, t: int) -> Ints:
    """Each node's first arc towards t, by breadth-first search on the arcs of cost 0."""
    tail, head = network.tail[tight], network.head[tight]
    _, onward = csgraph.breadth_first_order(
        reverse(adjacency(network.n, tail, head, network.weight[tight])), t
    )
    chosen = tight[onward[tail] == head][::-1]
    next_arc = np.full(network.n, NONE)
    next_arc[network.tail[chosen]] = chosen  # of equal twins, the first is written last
    return next_arc


def _cycle_error(network: Network, cycle: list[int], total: int) -> NegativeCycleError:
    start = cycle.index(min(cycle))
    names = [network.names[node] for node in cycle[start:] + cycle[:start]]
    shown = [" ".join(str(name).split()) for name in names[:MOST_NAMES_IN_MESSAGE]]
    skipped = [f"… ({len(names)} nodes)"] if len(names) > len(shown) else []
    message = (
        f"The negative cycle {' → '.join([*shown, *skipped, shown[0]])} has total {network.number(total)} "
        "and lies on a walk from source to target, so no path is shortest."
    )
    if not network.directed and len(cycle) == 2:
        message += " A negative undirected link is such a cycle, as it can be used both ways."
    return NegativeCycleError(message, names)
