"""Graphs without weights, after Roditty and Zwick (ICALP 2005): the source of short and long detours.

H is G without the edges of P. Since P is shortest, sources that lie 2L apart on it can share one search of H
for their detours of at most L edges. A longer detour very likely meets a sample of the nodes.

Cost: 2L searches, and two for each sampled node: Õ(m√n) for L = ⌈√n⌉ and `verify` off.
All lengths in this file count edges.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_array

from replpaths.graph.distances import NONE, Floats, adjacency, reverse
from replpaths.graph.network import Ints
from replpaths.graph.problem import Problem
from replpaths.notes import Note, silent
from replpaths.result import Answer, FoundBy
from replpaths.solvers import auto
from replpaths.solvers.collect import crossing, without_cycles
from replpaths.solvers.options import Options, check_suitable
from replpaths.solvers.sample import lemma_rate
from replpaths.solvers.split import arcs_off_path


def obstacle(problem: Problem) -> str:
    network = problem.network
    weights = network.weight[problem.arcs]
    if not len(weights):
        return ""
    least, most = network.number(weights.min()), network.number(weights.max())
    if least != most:
        return f"needs equal, positive weights, and these run from {least} to {most}"
    return "" if least > 0 else f"needs equal, positive weights, and these are all {least}"


@dataclass(frozen=True, eq=False)
class Search:
    label: Floats  # node -> the least of a source's start plus the edges from it; ∞ if there is no way
    parent: NDArray[np.int32]

    def back_from(self, node: int) -> list[int]:
        """The nodes from this one back to its source."""
        nodes = [node]
        while 0 <= (node := self.parent.item(node)) < len(self.label):
            nodes.append(node)
        return nodes


@dataclass(frozen=True, eq=False)
class Offers:
    """What one search, or one sampled node, offers each edge i of P: a route with d[i] edges, or ∞.

    It leaves P at leave[i] ≤ i and rejoins it at rejoin[i] > i.
    """

    d: Floats
    leave: Ints
    rejoin: Ints
    inward: Search | None  # towards the sampled node; None for short detours
    outward: Search

    def detour(self, P: list[int], i: int) -> list[int]:
        """Its nodes."""
        first = self.inward.back_from(P[self.leave[i]])[:-1] if self.inward else []
        return first + self.outward.back_from(P[self.rejoin[i]])[::-1]


class Run:
    """Keeps only who made each edge's best offer. The winners search again for their paths."""

    def __init__(self, problem: Problem, L: int, note: Note) -> None:
        self.problem, self.L, self.note = problem, L, note
        self.P, self.edges = np.array(problem.P), len(problem.P_arcs)
        network, arcs = problem.network, arcs_off_path(problem)
        self.lightest = network.arc_finder(arcs)
        self.H = adjacency(network.n, network.tail[arcs], network.head[arcs], np.ones(len(arcs)))
        self.H_reversed = reverse(self.H)
        self.best = np.full(self.edges, np.inf)
        self.winner = np.full(self.edges, NONE)  # an offset r, or 2L + a sampled node

    def search(self, H: csr_array, source: int) -> Search:
        (label,), (parent,) = csgraph.dijkstra(H, True, [source], return_predecessors=True)
        n = self.problem.network.n
        reached = label[:n] < np.inf
        self.note("search", nodes=int(reached.sum()), arcs=int(np.diff(H.indptr)[:n][reached].sum()))
        return Search(label[:n], parent)

    def short(self, r: int) -> tuple[Ints, Offers]:
        """One search from P[r], P[r + 2L], …, of which source q starts at the label qL."""
        H, L, n = self.H, self.L, self.problem.network.n
        sources = np.arange(r, self.edges, 2 * L)
        starts = L * np.arange(len(sources))
        rows = np.append(H.data, starts), np.append(H.indices, self.P[sources].astype(np.int32))
        first = np.append(H.indptr, np.int32(H.nnz + len(sources)))
        search = self.search(csr_array((*rows, first), shape=(n + 1, n + 1)), n)  # node n feeds the sources
        d, leave, rejoin = np.full(self.edges, np.inf), np.full(self.edges, NONE), np.full(self.edges, NONE)
        for j, start in zip(sources.tolist(), starts.tolist(), strict=True):
            k = np.arange(j + 1, min(j + L, self.edges) + 1)
            detour = search.label[self.P[k]] - start
            least, at = _least_from(np.where(detour <= L, j + detour + self.edges - k, np.inf))
            d[k - 1], leave[k - 1], rejoin[k - 1] = least, j, k[at]
        return sources, Offers(d, leave, rejoin, None, search)

    def long(self, x: int) -> Offers:
        """For each edge, the best way to x from before it and the best way on from x to beyond it."""
        inward, outward = self.search(self.H_reversed, x), self.search(self.H, x)
        stops = np.arange(self.edges + 1)
        there, j = _least_from((stops + inward.label[self.P])[-2::-1])
        onward, k = _least_from((outward.label[self.P] + self.edges - stops)[1:])
        return Offers(there[::-1] + onward, self.edges - 1 - j[::-1], k + 1, inward, outward)

    def take(self, offers: Offers, winner: int) -> Ints:
        """The edges that these offers improve."""
        improved = np.flatnonzero(offers.d < self.best)
        self.best[improved], self.winner[improved] = offers.d[improved], winner
        return improved

    def sample_node(self, x: int) -> None:
        offers = self.long(x)
        self.note("through", x=x, offers=offers, improved=self.take(offers, 2 * self.L + x))

    def answers(self) -> list[Answer | None]:
        answers: list[Answer | None] = [None] * self.edges
        answered = np.flatnonzero(self.best < np.inf).tolist()
        for winner, edges in groupby(sorted(answered, key=self.winner.item), self.winner.item):
            x = winner - 2 * self.L
            offers, kind = (self.short(winner)[1], "short") if x < 0 else (self.long(x), "long")
            made: dict[tuple[int, int], Answer] = {}
            for i in edges:
                leave, rejoin = ends = offers.leave.item(i), offers.rejoin.item(i)
                if ends not in made:
                    nodes = np.array(offers.detour(self.problem.P, i))
                    arcs = self.lightest(nodes[:-1], nodes[1:]).tolist()
                    made[ends] = without_cycles(self.problem, leave, arcs, rejoin, FoundBy(kind, 0))
                answers[i] = made[ends]
        return answers


def solve(
    problem: Problem, options: Options, note: Note = silent, chosen: Sequence[int] | None = None
) -> list[Answer | None]:
    """`chosen` is a sample to use in place of a draw. `improved` lists the edges whose best offer fell.

    - "start": `L`.
    - "offset", for each r: `r`, `sources` (indices in P), `offers` (labels in offers.outward), `improved`.
    - "sample": `B` (nodes off P) and `rate`.
    - "through", for each node of B: `x`, `offers`, `improved`.
    - "mend", before the "through" of a node that the check adds: `edge`, `true` (its Answer), `added`.
    - "done": `answers`.
    """
    check_suitable("roditty_zwick", obstacle(problem))
    n = len(problem.nodes)
    L = min(int(options.z or max(2, math.ceil(math.sqrt(n)))), max(2, n))  # no detour has n edges
    run = Run(problem, L, note)
    note("start", L=L)
    others = np.setdiff1d(problem.nodes, problem.P)
    rate = lemma_rate(n, L) if options.sample_rate is None else options.sample_rate
    drawn = np.random.default_rng(options.seed).choice(others, int(rate * len(others) + 0.5), replace=False)
    B = np.intersect1d(others, drawn if chosen is None else np.array(chosen, np.int64))
    offsets = min(2 * L, run.edges)
    for r in range(offsets):
        sources, offers = run.short(r)
        note("offset", r=r, sources=sources, offers=offers, improved=run.take(offers, r))
        note("progress", done=r + 1, total=offsets + len(B))
    note("sample", B=B, rate=rate)
    for done, x in enumerate(B.tolist() if run.edges else [], offsets + 1):
        run.sample_node(x)
        note("progress", done=done, total=offsets + len(B))
    if options.verify and len(B) < len(others):
        mend(run, options)
    answers = run.answers()
    note("done", answers=answers)
    return answers


def mend(run: Run, options: Options) -> None:
    """Compare with the true answers, which Roditty and Zwick never have, and sample each missed detour."""
    problem = run.problem

    def searches(step: str, /, **values: Any) -> None:
        if step == "search":
            run.note(step, **values)

    for i, true in enumerate(auto.solve(problem, options, searches)):
        if true and run.best[i] > true.leave + len(true.detour) + run.edges - true.rejoin:
            nodes = [problem.P[true.leave], *problem.network.head.take(true.detour).tolist()]
            x = nodes[sum(crossing(problem, nodes, i)) // 2]
            run.note("mend", edge=i, true=true, added=x)
            run.sample_node(x)


def _least_from(values: Floats) -> tuple[Floats, Ints]:
    """For each place, the least of the values from there on, and the first place that has it."""
    least = np.minimum.accumulate(values[::-1])[::-1]
    places = np.flatnonzero(values == least)
    return least, places[places.searchsorted(np.arange(len(values)))]
