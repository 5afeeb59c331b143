"""A source and a target, where the user has not chosen: if the graph fits a lesson, ends with work."""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from typing import Any

import networkx as nx
import numpy as np
from scipy.sparse import csgraph

from replpaths.errors import InputError, LimitError, NegativeCycleError
from replpaths.graph.distances import adjacency
from replpaths.graph.network import Ints, Network, to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.setup.lesson_needs import (
    BEST_EDGES,
    FIRST_RULES,
    LATEST_RULES,
    Promise,
    goes_deep,
    merit,
    promise,
    two_sided,
)
from replpaths.limits import LESSON_NODES

PAIRS_TRIED = 200
PAIRS_RUN = 4  # the most promising, since a tie may let a short detour win after all
WORK = 400_000  # arcs looked at, roughly, in each of the two stages on a large graph
MOST_EDGES = 1_000  # of the path in a large graph

Pair = tuple[int, int]


def starting_ends(
    graph: nx.Graph,
    network: Network | None = None,
    source: Hashable = None,
    target: Hashable = None,
    rules: int = LATEST_RULES,
) -> tuple[Any, Any]:
    """Those that are given; then the graph's own, or nodes called s and t; or else the best."""
    if source is not None and target is not None:
        return source, target
    for s, t in (graph.graph.get("source"), graph.graph.get("target")), ("s", "t"):
        s, t = s if source is None else source, t if target is None else target
        if s in graph and t in graph and (s != t or source is target):
            return s, t
    return best_ends(network or to_network(graph), source, target, rules)


def best_ends(
    network: Network, source: Hashable = None, target: Hashable = None, rules: int = LATEST_RULES
) -> tuple[Any, Any]:
    if not network.n:
        raise InputError("The graph has no nodes.")
    given = [None if name is None else network.node(name) for name in (source, target)]
    pairs, more = _lesson_pairs(network, *given) if network.n <= LESSON_NODES else (_far_pairs(network), [])
    s, t = pairs[0]
    if len(pairs) > 1 and (problem := _most_promising(network, pairs, rules)):
        if more and rules != FIRST_RULES and not two_sided(problem, promise(problem)):
            problem = _most_promising(network, [(problem.s, problem.t), *more], rules) or problem
        s, t = problem.s, problem.t
    return network.names[s], network.names[t]


def _most_promising(network: Network, pairs: Iterable[Pair], rules: int) -> Problem | None:
    """None if each pair has a negative cycle, or weights that rounding spoils, between its ends."""
    rated: list[tuple[Promise, Problem]] = []
    for s, t in pairs:
        with suppress(NegativeCycleError, LimitError):
            problem = make_problem(network, network.names[s], network.names[t])
            rated.append((promise(problem), problem))
    if network.n > LESSON_NODES:
        return max(rated, key=lambda item: (item[0].covered, len(item[1].P)), default=(None, None))[1]
    rated.sort(key=lambda item: merit(item[1], item[0], rules), reverse=True)
    deep = (problem for rating, problem in rated[:PAIRS_RUN] if rating.deep and goes_deep(problem))
    return next(deep, rated[0][1] if rated else None)


def _lesson_pairs(network: Network, source: int | None, target: int | None) -> tuple[list[Pair], list[Pair]]:
    """Pairs with shortest paths of every number of edges, and most of them near the best for reading.

    Then a reserve with four edges: the fewest that fold on both sides, and often the most that go deep.
    """
    hops = _hops(network, np.arange(network.n))
    if source is not None:
        hops[np.arange(network.n) != source] = 0
    if target is not None:
        hops[:, np.arange(network.n) != target] = 0
    elif source is None and not network.directed:
        hops = np.triu(hops)
    pairs = np.random.default_rng(0).permutation(np.argwhere(hops > 0))
    if not len(pairs):
        return [(source or 0, network.n - 1 if target is None else target)], []
    edges = hops[*pairs.T]
    rank = np.zeros(len(pairs))
    for size in np.unique(edges):
        off_best = abs(size - min(BEST_EDGES, edges.max()))
        rank[edges == size] = np.arange(1, 1 + np.count_nonzero(edges == size)) * 2.0 ** min(off_best, 20)
    tries = max(1, min(PAIRS_TRIED, WORK // (len(network.tail) + 1)))
    first, rest = np.split(np.argsort(rank, kind="stable"), [tries])
    reserve = rest[edges[rest] == 4][: min(2 * PAIRS_TRIED, WORK // 2 // len(network.tail))]
    return [(s, t) for s, t in pairs[first].tolist()], [(s, t) for s, t in pairs[reserve].tolist()]


def _far_pairs(network: Network) -> list[Pair]:
    """From several nodes, the node whose shortest path has the most edges; the most first."""
    tries = max(1, WORK // (len(network.tail) + network.n))
    starts = np.unique(network.tail) if len(network.tail) else np.zeros(1, int)
    starts = np.random.default_rng(0).permutation(starts)[: min(tries, 150)]
    hops = _hops(network, starts)
    hops[hops > MOST_EDGES] = 0
    best = np.argsort(-hops.max(axis=1), kind="stable")[: min(12, tries // 10 + 1)]
    return [(int(starts[i]), int(hops[i].argmax())) for i in best]


def _hops(network: Network, starts: Ints) -> Ints:
    """[i, v]: the edges of a shortest path from starts[i] to v, or 0. Negative weights count as 0."""
    graph = adjacency(network.n, network.tail, network.head, np.maximum(network.weight, 0))
    parent = csgraph.dijkstra(graph, True, starts, True)[1].astype(np.int64)
    hops = (parent >= 0).astype(np.int64)
    parent = np.where(parent >= 0, parent, np.arange(network.n))
    while (more := np.take_along_axis(hops, parent, 1)).any():  # each round doubles the reach of `parent`
        hops, parent = hops + more, np.take_along_axis(parent, parent, 1)
    return hops
