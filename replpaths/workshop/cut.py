"""The part of a large graph around one edge of P, small enough for a lesson."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import networkx as nx
import numpy as np

from replpaths.formats.draft import counted, quoted
from replpaths.graph.network import Network, to_network
from replpaths.lessons.telling.words import listed
from replpaths.limits import LESSON_NODES
from replpaths.workshop.solution import Solution, solve

READABLE_NODES = 30
EDGES_PER_NODE = 3  # more would make a tangle


@dataclass(frozen=True, eq=False)
class Cut:
    graph: nx.Graph  # with its own "source" and "target"
    whole: bool  # whether these are the ends of P
    edges: int  # on its shortest path
    kept: dict[int, tuple[object, object]]  # the edges of P whose failure costs as much extra as before

    def account(self) -> str:
        """Which answers the cut keeps, in plain text."""
        ends = f"from {quoted(self.graph.graph['source'])} to {quoted(self.graph.graph['target'])}"
        size = f"The cut has {len(self.graph)} nodes and {counted(self.graph.number_of_edges(), 'edge')}."
        scope = f"It runs {ends}, as P does." if self.whole else f"It holds only the stretch of P {ends}."
        same = "the same answer" if self.whole else "the same extra length on failing"
        if len(self.kept) == self.edges:
            return f"{size} {scope} Every edge of its shortest path has {same} as in the whole graph."
        where = f": those {listed(self._stretches())}" if self.kept else ""
        return (
            f"{size} {scope} It keeps {same} for {len(self.kept)} of the {self.edges} edges of its shortest "
            f"path{where}. For the others, the best detour may lie outside the cut."
        )

    def _stretches(self) -> list[str]:
        starts = (u for edge, (u, _) in self.kept.items() if edge - 1 not in self.kept)
        stops = (v for edge, (_, v) in self.kept.items() if edge + 1 not in self.kept)
        return [f"from {quoted(u)} to {quoted(v)}" for u, v in zip(starts, stops, strict=True)]


def size_for(solution: Solution, edge: int) -> int:
    """A readable size, or as much more as this edge's detour needs, if a lesson allows that."""
    answer = solution.answers[edge]
    needed = answer.rejoin - answer.leave + len(answer.detour) if answer else 0
    return needed if READABLE_NODES < needed <= LESSON_NODES else READABLE_NODES


def cut_out(graph: nx.Graph, solution: Solution, edge: int, size: int) -> Cut:
    """Up to `size` nodes. What it keeps is found by solving the cut, since ties may fall otherwise there."""
    problem, network = solution.problem, solution.problem.network
    first, last, arcs = _gather(solution, edge, size)
    part = _subgraph(graph, network, arcs)
    source, target = (str(network.names[problem.P[stop]]) for stop in (first, last))
    part.graph.update(source=source, target=target)
    inside = solve(to_network(part), source, target)
    extras = {pair: inside.extra(i) for i, pair in enumerate(_named_edges(inside))}
    pairs = _named_edges(solution)
    same = (i for i in range(first, last) if pairs[i] in extras and extras[pairs[i]] == solution.extra(i))
    return Cut(part, last - first == len(problem.P_arcs), len(extras), {i: pairs[i] for i in same})


def _gather(solution: Solution, edge: int, size: int) -> tuple[int, int, set[int]]:
    """A stretch of P and its arcs. It grows from `edge` by whole detours, for as long as they fit."""
    P_arcs, head = solution.problem.P_arcs, solution.problem.network.head
    first, last, arcs = edge, edge + 1, {P_arcs[edge]}

    def take(leave: int, rejoin: int, detour_arcs: Sequence[int] = ()) -> None:
        nonlocal first, last, arcs
        start, stop = min(first, leave), max(last, rejoin)
        wider = arcs.union(P_arcs[start:stop], detour_arcs)
        if 1 + len(np.unique(head[list(wider)])) <= size:
            first, last, arcs = start, stop, wider

    for i in sorted(range(len(P_arcs)), key=lambda i: abs(i - edge))[: 2 * size]:
        if first - 1 <= i <= last:
            answer = solution.answers[i]
            take(*((answer.leave, answer.rejoin, answer.detour) if answer else (i, i + 1)))
        if i == edge and len(P_arcs) < size / 2:
            take(0, len(P_arcs))
    return first, last, arcs


def _subgraph(graph: nx.Graph, network: Network, arcs: set[int]) -> nx.Graph:
    """These arcs, and the lightest of the others that join their nodes."""
    inside = np.zeros(network.n, bool)
    inside[network.tail[list(arcs)]] = inside[network.head[list(arcs)]] = True
    others = np.flatnonzero(inside[network.tail] & inside[network.head])
    links = {network.link[arc]: arc for arc in sorted(arcs)}
    most = EDGES_PER_NODE * inside.sum()
    for arc in others[np.argsort(network.weight[others], kind="stable")]:
        if len(links) >= most:
            break
        links.setdefault(network.link[arc], arc)
    part = nx.MultiDiGraph() if network.directed else nx.MultiGraph()
    part.graph.update({key: graph.graph[key] for key in ("geographic", "credit") if key in graph.graph})
    part.add_nodes_from((name, graph.nodes[name]) for name in network.named(np.flatnonzero(inside)))
    for arc in sorted(links.values()):
        u, v = network.names[network.tail[arc]], network.names[network.head[arc]]
        part.add_edge(u, v, weight=network.number(network.weight[arc]))
    return part


def _named_edges(solution: Solution) -> list[tuple[object, object]]:
    return list(pairwise(solution.problem.network.named(np.array(solution.problem.P))))
