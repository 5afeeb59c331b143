"""What one run of Algorithm 3 or of the recursion shares, and the steps that both take."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices
from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.notes import Note
from replpaths.result import FoundBy
from replpaths.solvers.collect import CandidateList
from replpaths.solvers.compress import Compressed
from replpaths.solvers.instance import Derived, Instance
from replpaths.solvers.options import Options
from replpaths.solvers.progress import by_rounds
from replpaths.solvers.sample import Shortcuts, by_edges, by_length, draw, lemma_rate, mend


@dataclass
class Run:
    problem: Problem
    options: Options
    Z: int
    note: Note
    chosen: Sequence[int] | None = None  # nodes to use as the top call's sample, in place of a draw

    def __post_init__(self) -> None:
        self.L = CandidateList(self.problem, self.note)
        self.rng = np.random.default_rng(self.options.seed)
        rate = self.options.sample_rate
        self.rate = lemma_rate(len(self.problem.nodes), self.Z) if rate is None else rate

    def yuster_zwick(self, G: Derived, settles: int = 0) -> Estimates:
        """Theorem 5. The top call's rounds report progress towards the nodes of P that it `settles`."""
        note = self.note
        if isinstance(G, Instance) and G.level == 0:
            note = by_rounds(note, len(G.W), 0, settles, total=G.T)
        return yuster_zwick(G.W, self.rng, note, verify=self.options.verify)

    def short_detours(self, G: Instance) -> Shortcuts:
        """Procedure 2, lines 12 and 14 to 19."""
        if self.options.short == "edges":
            short = by_edges(G, self.Z, self.note)
        else:
            short = by_length(G, self.yuster_zwick(G), self.Z, self.note)
        self.note("shortcuts", short=short)
        self.L.add_detours("short", G, short.S[np.ix_(G.outs, G.ins)], short.unfold)
        return short

    def sample(self, short: Shortcuts) -> Indices:
        """Procedure 2, line 13."""
        G = short.G
        if self.chosen is not None and G.level == 0:
            B = G.others[np.isin(G.ports[G.others], self.chosen)]
        else:
            B = draw(G, int(self.rate * len(G.others) + 0.5), self.rng)
        self.note("sample", B=B, rate=self.rate)
        if self.options.verify:
            B = mend(short, B, self.note)
        self.note("keep", B=B)
        return B

    def side_detours(self, G_i: Compressed, found: Estimates) -> None:
        """Procedure 3, lines 8 to 17: the long detours with an end outside the bucket.

        Corrected: a candidate from the left or to the right also covers the edge on that side of the
        bucket, and one to the right carries its own length.
        """
        inner = G_i.inner
        bucket = range(inner.first, inner.last + 1)
        # Where a detour may start or end: by its index in P, the row of G_i.
        outs, ins = dict(zip(bucket, inner.outs, strict=True)), dict(zip(bucket, inner.ins, strict=True))
        left, right = {u.anchor: u.row for u in G_i.left[:1]}, {v.anchor: v.row for v in G_i.right[-1:]}

        def add(kind: str, starts: dict[int, int], ends: dict[int, int]) -> None:
            leave, rejoin = np.array(list(starts)), np.array(list(ends))
            self.L.add(
                FoundBy(kind, inner.level - 1),
                (leave, rejoin),
                found.query(np.array([*starts.values()]), np.array([*ends.values()]), self.note).ravel(),
                lambda a, b: G_i.unfold(found.query_walk(starts[a], ends[b])),
                covers=(np.maximum(leave, inner.first - 1), np.minimum(rejoin, inner.last + 1)),
            )

        if left and right:
            add("across", left, right)
        if left:
            add("left", left, ins)
        if right:
            add("right", outs, right)
