"""One bucket's graph as a picture, with the minimum behind each new weight."""

from dataclasses import replace

import numpy as np

from replpaths.lessons.narration.derived_graph import Shrunk
from replpaths.lessons.narration.phrases import SUBSCRIPTS, Words, named
from replpaths.lessons.narration.views import Pair, numbers
from replpaths.lessons.trace.frames import Cell, DerivedEdge, Explain, Fold, Table, View
from replpaths.matrix.product import Matrix
from replpaths.solvers.compress import Chunk, Compressed

MOST_TERMS = 4


class Figure(Shrunk):
    """Unless it is `folded`, each chunk is one node of P, and is drawn as that."""

    def __init__(self, say: Words, G_i: Compressed, folded: bool = True) -> None:
        self.G_i, self.chunks = G_i, {u.row: u for u in G_i.left + G_i.right}
        self.folds = {
            u.row: Fold(f"u{i}".translate(SUBSCRIPTS), int(G_i.ports[u.row]), tuple(u.nodes))
            for i, u in enumerate(self.chunks.values() if folded else (), 1)
        }
        sampled = numbers(G_i.ports[G_i.inner.others])
        super().__init__(say, G_i, View(sampled=sampled, folds=tuple(self.folds.values())))

    def name(self, row: int) -> str:
        return named(self.folds[row].label) if row in self.folds else super().name(row)

    def describe(self, a: int, b: int) -> DerivedEdge:
        edge = super().describe(a, b)
        arcs = edge.explain.arcs
        if a in self.chunks and b in self.chunks:
            explain = self.say.explain(f"{self.name(a)} → {self.name(b)} is P itself:", arcs)
            return replace(edge, role="path", explain=explain)
        if a in self.folds or b in self.folds:
            explain = Explain(f"{self.minimum(a, b)}. It stands for {self.say.walk(arcs)}.", arcs)
            return replace(edge, role="compressed", explain=explain)
        return edge

    def new_edge(self, side: list[Chunk]) -> Pair | None:
        """An edge between this side and B: if possible one that is drawn, with a real choice."""
        rows = {u.row for u in side}

        def interest(pair: Pair) -> tuple[bool, bool, bool, int]:
            u, terms = self.terms(*pair)
            choices = int(np.isfinite(terms).sum())
            return self.is_drawn(pair), choices > 1, u.nodes[terms.argmin()] != u.anchor, choices

        return max(
            (pair for pair in self._all if len(rows.intersection(pair)) == 1), key=interest, default=None
        )

    def terms(self, a: int, b: int) -> tuple[Chunk, Matrix]:
        u, node = (self.chunks[a], b) if a in self.chunks else (self.chunks[b], a)
        return u, u.terms[:, node - 2 * self.G_i.inner.T]

    def legs(self, a: int, b: int) -> dict[int, tuple[float, ...]]:
        """For the stops with the least sums, the two legs by way of each, in a route's order."""
        u, terms = self.terms(a, b)
        least = sorted(np.argsort(terms, kind="stable")[:MOST_TERMS].tolist())
        return {
            u.nodes[p]: (u.along[p], terms[p] - u.along[p])[:: 1 if a in self.chunks else -1] for p in least
        }

    def minimum(self, a: int, b: int) -> str:
        """Such as "u₁ → c weighs min(0 + 9, 1 + 7, ∞) = 8, by way of v2"."""
        say, (u, terms) = self.say, self.terms(a, b)
        sums = [
            "∞" if np.isinf(x + y) else f"{say.number(x)} + {say.term(y)}"
            for x, y in self.legs(a, b).values()
        ]
        listing = ", ".join(sums + ["…"] * (len(terms) > MOST_TERMS))
        return (
            f"{self.name(a)} → {self.name(b)} weighs min({listing}) = {say.number(self.G.W[a, b])}, "
            f"by way of {say.on_P(u.nodes[terms.argmin()])}"
        )

    def terms_table(self, a: int, b: int) -> Table:
        say, (u, terms) = self.say, self.terms(a, b)
        rows = tuple(
            tuple(
                Cell(text, "new" if stop == u.nodes[terms.argmin()] else "")
                for text in (say.on_P(stop, 9), *map(say.number, (*legs, sum(legs))))
            )
            for stop, legs in self.legs(a, b).items()
        )
        columns = ("via", *("along P", "shortcut")[:: 1 if a in self.chunks else -1], "sum")
        return Table(f"The weight of {self.name(a)} → {self.name(b)}", columns, rows)
