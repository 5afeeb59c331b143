"""One bucket's graph as a picture, with the minimum behind each new weight."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from replpaths.lessons.narration.candidate_list import Item
from replpaths.lessons.narration.derived_graph import Shrunk
from replpaths.lessons.narration.phrases import SUBSCRIPTS, Words, listed, named
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.tables import Row, row
from replpaths.lessons.narration.views import Pair, numbers
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.calls import SolvedBucket
from replpaths.lessons.trace.frames import Band, DerivedEdge, Fold, View
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Matrix
from replpaths.solvers.compress import Chunk, Compressed

MOST_TERMS = 4


def show_sides(board: Board, bucket: range, number: int) -> None:
    """Under the path, name the bucket and its two sides."""
    bands = (
        Band(0, bucket[0] - 1, SHARED.label("left-side")),
        Band(bucket[0], bucket[-1], SHARED.label("bucket", number=number), current=True),
        Band(bucket[-1] + 1, len(board.problem.P) - 1, SHARED.label("right-side")),
    )
    board.band(*(band for band in bands if band.first <= band.last))


def about(bucket: SolvedBucket) -> dict[str, object]:
    """For the placeholders that name a bucket, and ask which sides it has."""
    return {"number": bucket.number, "left": bucket.G_i.left, "right": bucket.G_i.right}


class BucketGraph(Shrunk):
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
        route = self.say.walk_sum(edge.explain.arcs)
        if a in self.chunks and b in self.chunks:
            text = SHARED.label("part-of-path", route=route)
            return replace(edge, role="path", explain=replace(edge.explain, text=text))
        if a in self.folds or b in self.folds:
            text = SHARED.label("folded-edge", sums=listed(self.sums(a, b)), route=route)
            return replace(edge, role="compressed", explain=replace(edge.explain, text=text))
        return edge

    def new_edge(self, side: list[Chunk]) -> Pair | None:
        """An edge between this side and B: if possible one that is drawn, with a real choice."""
        rows = {u.row for u in side}

        def interest(pair: Pair) -> tuple[bool, bool, bool, int]:
            u, terms = self.terms(*pair)
            choices = int(np.isfinite(terms).sum())
            return pair in self.drawn, choices > 1, u.nodes[terms.argmin()] != u.anchor, choices

        return max(
            (pair for pair in self.all_edges if len(rows.intersection(pair)) == 1), key=interest, default=None
        )

    def rows_at(self, leave: int, rejoin: int) -> Pair:
        """Of the out-copy at one stop, and the in-copy at another."""
        a = next(row for row, stop in self.outs.items() if stop == leave)
        return a, next(row for row, stop in self.ins.items() if stop == rejoin)

    def walk_of(self, item: Item | None, found: Estimates) -> list[Pair]:
        """The edges that one of the bucket's candidates takes in this graph."""
        if not item:
            return []
        a, b = self.rows_at(*item.ends)
        return list(pairwise(found.walk(a, b) if item.kind == "inside" else found.query_walk(a, b)))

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

    def sums(self, a: int, b: int) -> list[str]:
        """The ways that the weight of this edge is the smallest of, such as "1 + 7"."""
        say, legs = self.say, self.legs(a, b).values()
        return [f"{say.number(x)} + {say.term(y)}" for x, y in legs if np.isfinite(x + y)]

    def ways(self, a: int, b: int) -> tuple[Row, ...]:
        """A row for each of those: the node of the chunk, the two legs, and their sum."""
        say, (u, terms) = self.say, self.terms(a, b)
        best = u.nodes[terms.argmin()]
        return tuple(
            row((say.on_P(stop), *map(say.number, (*legs, sum(legs)))), new=stop == best)
            for stop, legs in self.legs(a, b).items()
        )
