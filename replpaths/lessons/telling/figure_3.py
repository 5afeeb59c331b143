"""One bucket's graph as a picture: its sides before and after they fold, and each new weight's minimum."""

from dataclasses import replace

import numpy as np

from replpaths.lessons.telling.views import MOST_LINKS, drawn_edges, numbers, only, shortcut, through
from replpaths.lessons.telling.words import SUBSCRIPTS, Words, named
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain, Fold, Link, Question, Table, View
from replpaths.matrix.product import Indices
from replpaths.solvers.compress import Chunk, Compressed
from replpaths.solvers.sample import Shortcuts

MOST_TERMS = 4


class Figure:
    def __init__(self, say: Words, short: Shortcuts, B: Indices, G_i: Compressed) -> None:
        self.say, self.short, self.B, self.G_i = say, short, B, G_i
        self.chunks = {u.row: u for u in G_i.left + G_i.right}
        self.edges = drawn_edges(G_i.W, G_i.inner.others)

    def label(self, u: Chunk) -> str:
        return "u" + str(u.row - len(self.G_i.inner.W) + 1).translate(SUBSCRIPTS)

    def name(self, row: int) -> str:
        u = self.chunks.get(row)
        return named(self.label(u)) if u else self.say.node(self.G_i.ports[row])

    def view(self, left: bool, right: bool) -> View:
        """The picture with these sides folded."""
        G, G_i, inner = self.short.G, self.G_i, self.G_i.inner
        folded = G_i.left * left + G_i.right * right
        open_rows = self.chunks.keys() - {u.row for u in folded}
        edges = [edge for edge in self.edges if not open_rows.intersection(edge)]
        # The chains come first, so that a crowded picture never loses them.
        edges.sort(key=lambda edge: not self.chunks.keys() >= set(edge))
        outs = G.outs[: 0 if left else inner.first - G.first]
        ins = G.ins[G.T if right else inner.last + 1 - G.first :]
        sides = through(self.short, self.B, outs, ins)
        side_edges = [edge for edge in drawn_edges(sides.W, self.B) if min(edge) < 2 * G.T][: MOST_LINKS // 2]
        links = [self.link(*edge) for edge in edges[: MOST_LINKS - len(side_edges)]]
        links += [shortcut(self.say, sides, *edge) for edge in side_edges]
        ports = [*inner.ports, *G.ports[outs], *G.ports[ins], *(G_i.ports[u.row] for u in folded)]
        return replace(
            only(self.say.problem, ports),
            sampled=numbers(G.ports[self.B]),
            folds=tuple(Fold(self.label(u), int(G_i.ports[u.row]), tuple(u.nodes)) for u in folded),
            links=tuple(links),
        )

    def link(self, a: int, b: int) -> Link:
        say, G_i = self.say, self.G_i
        if a not in self.chunks and b not in self.chunks:
            return shortcut(say, G_i, a, b)
        arcs = G_i.stands_for(a, b)
        if a in self.chunks and b in self.chunks:
            explain = say.explain(f"{self.name(a)} → {self.name(b)} is P itself:", arcs)
        else:
            explain = Explain(f"{self.minimum(a, b)}. It stands for {say.walk(arcs)}.", tuple(arcs))
        return Link(int(G_i.ports[a]), int(G_i.ports[b]), say.number(G_i.W[a, b]), "compressed", explain)

    def new_edges(self, side: list[Chunk]) -> list[tuple[int, int]]:
        """The edges between this side and B, those with a real choice first."""
        rows = {u.row for u in side}
        edges = [edge for edge in self.edges if len(rows.intersection(edge)) == 1]
        return sorted(edges, key=lambda edge: -np.isfinite(self.terms(*edge)[1]).sum())

    def terms(self, a: int, b: int) -> tuple[Chunk, np.ndarray]:
        u, node = (self.chunks[a], b) if a in self.chunks else (self.chunks[b], a)
        return u, u.terms[:, node - 2 * self.G_i.inner.T]

    def minimum(self, a: int, b: int) -> str:
        """Such as "u₁ → c weighs min(0 + 9, 1 + 7, ∞) = 8, by way of v2"."""
        say, (u, terms) = self.say, self.terms(a, b)
        shown = []
        for p in self._least(terms):
            parts = [say.number(u.along[p]), say.number(terms[p] - u.along[p])]
            shown.append(
                "∞" if np.isinf(terms[p]) else " + ".join(parts if a in self.chunks else parts[::-1])
            )
        listing = ", ".join(shown + ["…"] * (len(terms) > MOST_TERMS))
        return (
            f"{self.name(a)} → {self.name(b)} weighs min({listing}) = {say.number(self.G_i.W[a, b])}, "
            f"by way of {say.stop(u.nodes[terms.argmin()])}"
        )

    def terms_table(self, a: int, b: int) -> Table:
        say, (u, terms) = self.say, self.terms(a, b)
        order = 1 if a in self.chunks else -1  # the legs in the order in which a route takes them
        rows = []
        for p in self._least(terms):
            legs = (u.along[p], terms[p] - u.along[p])[::order]
            texts = [say.stop(u.nodes[p]), *map(say.number, (*legs, terms[p]))]
            rows.append(tuple(Cell(text, "new" if p == terms.argmin() else "") for text in texts))
        columns = ("by way of", *("along P", "shortcut")[::order], "sum")
        return Table(f"The weight of {self.name(a)} → {self.name(b)}", columns, tuple(rows))

    @staticmethod
    def _least(terms: np.ndarray) -> list[int]:
        return sorted(np.argsort(terms, kind="stable")[:MOST_TERMS].tolist())


def weight_question(board: Board, figure: Figure, a: int, b: int) -> Question:
    """Asked on the picture as it is before the chunk folds."""
    say, u, link = board.say, figure.terms(a, b)[0], figure.link(a, b)
    prompt = (
        f"The chunk {say.stops(u.nodes[0], u.nodes[-1])} is about to fold into {figure.name(u.row)}. What "
        f"will {figure.name(a)} → {figure.name(b)} weigh? Find the best way from {say.node(link.tail)} to "
        f"{say.node(link.head)} that uses one shortcut, and P within the chunk."
    )
    weight = say.network.number(int(figure.G_i.W[a, b]))
    return Question("number", board.frame(prompt, marked=(link.tail, link.head)), link.explain, (weight,))
