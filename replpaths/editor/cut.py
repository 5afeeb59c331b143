"""The part of a large graph around one edge of P, small enough for a lesson."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np

from replpaths.editor.solution import Solution, solve
from replpaths.errors import ReplPathsError
from replpaths.formats.draft import counted, quoted
from replpaths.graph.compact_graph import ArrayGraph
from replpaths.graph.network import Network, to_network
from replpaths.lessons.course import posed
from replpaths.lessons.setup.choose_ends import PAIRS_RUN, best_ends
from replpaths.lessons.setup.lesson_needs import READABLE_EDGES, Promise, goes_deep, merit, promise
from replpaths.limits import LESSON_NODES

READABLE_NODES = 30
FEWEST_EDGES = 3  # of the cut's path
EDGES_PER_NODE = 2  # more would make a tangle
REGION_EDGES_PER_NODE = 4  # where the cut's detours are looked for


@dataclass(frozen=True, eq=False)
class Cut:
    graph: nx.Graph  # with its own "source" and "target"
    whole: bool  # whether these are the ends of P
    edges: int  # on its shortest path
    kept: dict[int, tuple[object, object]]  # the edges of P whose failure costs as much extra as before
    merit: tuple[int, ...]  # for the lessons

    def account(self) -> str:
        """Which answers the cut keeps, in plain text."""
        ends = f"from {quoted(self.graph.graph['source'])} to {quoted(self.graph.graph['target'])}"
        size = f"This part has {len(self.graph)} nodes and {counted(self.graph.number_of_edges(), 'edge')}."
        scope = f"Its own shortest path runs {ends}."
        same = "the way round it adds as much length as it does in the whole graph"
        if len(self.kept) == self.edges:
            return f"{size} {scope} When any edge of this path fails, {same}."
        if not self.kept:
            return f"{size} {scope} Its answers may differ from those of the whole graph."
        return (
            f"{size} {scope} When an edge {' or '.join(self._stretches())} fails, {same}. That holds for "
            f"{len(self.kept)} of the path's {self.edges} edges, and the other answers may differ."
        )

    def _stretches(self) -> list[str]:
        starts = (u for edge, (u, _) in self.kept.items() if edge - 1 not in self.kept)
        stops = (v for edge, (_, v) in self.kept.items() if edge + 1 not in self.kept)
        return [f"from {quoted(u)} to {quoted(v)}" for u, v in zip(starts, stops, strict=True)]


def size_for(solution: Solution, edge: int) -> int:
    """A readable size, or as much more as this edge's detour needs, if a lesson can hold that."""
    needed = len(_own_detour(solution, edge)) + FEWEST_EDGES - 1
    return needed if READABLE_NODES < needed <= LESSON_NODES else READABLE_NODES


def cut_out(graph: nx.Graph | ArrayGraph, solution: Solution, edge: int, size: int) -> Cut:
    """Up to `size` nodes near the edge, with ends that give the lessons work and a readable P.

    What it keeps is found by solving the cut, since ties may fall otherwise there.
    """
    problem, network = solution.problem, solution.problem.network
    edges, own = len(problem.P_arcs), _own_detour(solution, edge)
    around = problem.P[max(0, edge - READABLE_EDGES + 1) : edge + READABLE_EDGES + 1]
    near = [*around, *own[:LESSON_NODES], *_nearest(network, problem.P[edge : edge + 2], LESSON_NODES)]
    arcs = [*problem.P_arcs, *(answer.detour if (answer := solution.answers[edge]) else ())]
    region = _subgraph(graph, network, list(dict.fromkeys(near))[:LESSON_NODES], arcs, REGION_EDGES_PER_NODE)
    local, names = to_network(region), network.named(np.array(problem.P))
    lengths = range(min(edges, FEWEST_EDGES), min(edges, READABLE_EDGES, size - 1) + 1)
    ends = [
        (names[i], names[i + length])
        for length in lengths
        for i in range(max(0, edge + 1 - length), min(edge, edges - length) + 1)
    ]
    cuts = [_cut(region, local, solution, edge, size, *pair) for pair in ends]
    if not any(rating.deep for rating, _ in cuts):
        with suppress(ReplPathsError):  # off P there may be a negative cycle
            cuts.append(_cut(region, local, solution, edge, size, *best_ends(local)))

    def rank(rated: tuple[Promise, Cut]) -> tuple[object, ...]:
        rating, cut = rated
        return rating.deep, rating.long, edge in cut.kept, cut.whole, *cut.merit

    best = sorted(cuts, key=rank, reverse=True)
    working = (cut for rating, cut in best[:PAIRS_RUN] if rating.deep and _recursion_has_work(cut.graph))
    return next(working, best[0][1])


def _own_detour(solution: Solution, edge: int) -> list[int]:
    """The nodes of the edge's detour and of the stretch that it passes, if that stretch is readable."""
    problem, answer = solution.problem, solution.answers[edge]
    if not answer or answer.rejoin - answer.leave > READABLE_EDGES:
        return []
    return [*problem.P[answer.leave : answer.rejoin], *problem.network.head[list(answer.detour)].tolist()]


def _recursion_has_work(part: nx.Graph) -> bool:
    return goes_deep(posed(to_network(part), part.graph["source"], part.graph["target"]))


def _cut(
    region: nx.Graph, local: Network, solution: Solution, edge: int, size: int, s: Any, t: Any
) -> tuple[Promise, Cut]:
    """The path between these ends, its detours as far as they fit, the edge's first, and near nodes."""
    found = solve(local, s, t)
    nodes, arcs = set(found.problem.P), list(found.problem.P_arcs)
    pairs = solution.named_edges
    answers = zip(found.named_edges, found.answers, strict=True)
    for *_, detour in sorted(
        (pair != pairs[edge], len(a.detour), list(a.detour)) for pair, a in answers if a
    ):
        if len(more := nodes.union(local.head[detour].tolist())) <= size:
            nodes, arcs = more, arcs + detour
    wanted = local.named(np.array([*nodes]))
    part = _subgraph(region, local, _nearest(local, [*nodes], size), arcs, EDGES_PER_NODE)
    while ends := [
        node for node in part if node not in wanted and len(set(nx.all_neighbors(part, node))) < 2
    ]:
        part.remove_nodes_from(ends)  # dead ends lie on no route
    part.graph.update(source=s, target=t)
    inside = solve(to_network(part), s, t)
    extras = {pair: inside.extra(i) for i, pair in enumerate(inside.named_edges)}
    kept = {i: pair for i, pair in enumerate(pairs) if pair in extras and extras[pair] == solution.extra(i)}
    rating = promise(inside.problem)
    whole = (s, t) == (pairs[0][0], pairs[-1][1])
    return rating, Cut(part, whole, len(extras), kept, merit(inside.problem, rating))


def _nearest(network: Network, start: list[int], most: int) -> list[int]:
    """These nodes, and then others by the number of edges between, in either direction."""
    nodes, inside = list(start), np.zeros(network.n, bool)
    while len(nodes) < most:
        inside[nodes] = True
        crossing = inside[network.tail] != inside[network.head]
        ring = np.union1d(network.tail[crossing], network.head[crossing])
        if not len(ring):
            break
        nodes += ring[~inside[ring]].tolist()
    return nodes[: max(most, len(start))]


def _subgraph(
    graph: nx.Graph | ArrayGraph, network: Network, nodes: list[int], arcs: Sequence[int], per_node: int
) -> nx.Graph:
    """These nodes, with those of the arcs that join them, and the lightest of the others."""
    inside = np.zeros(network.n, bool)
    inside[nodes] = True
    within = np.flatnonzero(inside[network.tail] & inside[network.head])
    links = {network.link[arc]: arc for arc in np.intersect1d(arcs, within)}
    for arc in within[np.argsort(network.weight[within], kind="stable")]:
        if len(links) >= per_node * len(nodes):
            break
        links.setdefault(network.link[arc], arc)
    part = nx.MultiDiGraph() if network.directed else nx.MultiGraph()
    part.graph.update({key: graph.graph[key] for key in ("geographic", "credit") if key in graph.graph})
    part.add_nodes_from((name, graph.nodes[name]) for name in network.named(np.flatnonzero(inside)))
    for arc in sorted(links.values()):
        u, v = network.names[network.tail[arc]], network.names[network.head[arc]]
        part.add_edge(u, v, weight=network.number(network.weight[arc]))
    return part
