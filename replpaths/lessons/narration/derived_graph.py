"""A graph that the solver derived, drawn alone. Of too many edges, those of the best detours are drawn."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.views import Pair, numbers, only
from replpaths.lessons.trace.frames import Cell, DerivedEdge, Explain, Table, View
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices, Matrix
from replpaths.solvers.instance import Derived
from replpaths.solvers.sample import Shortcuts

FEW_EDGES = 17  # so many are all drawn
MOST_EDGES = 20
MOST_NODES = 14  # off P
MOST_LISTED = 400


class Shrunk:
    """`marks` is a view with what the picture shows besides edges: the sample, and folds."""

    def __init__(self, say: Words, G: Derived, marks: View | None = None) -> None:
        self.say, self.G, self.marks = say, G, marks or View()
        n, stop_of = say.network.n, say.problem.path_index
        ports = list(enumerate(G.ports.tolist()))
        self.outs = {row: port - n for row, port in ports if port >= n}  # row -> its stop
        self.ins = {row: stop_of[port] for row, port in ports if port in stop_of}
        self.off_path = [row for row, port in ports if port < n and port not in stop_of]
        self._edges: dict[Pair, DerivedEdge] = {}

    def name(self, row: int) -> str:
        return self.say.node(self.G.ports[row])

    def edge_name(self, a: int, b: int) -> str:
        return f"{self.name(a)} → {self.name(b)}"

    def edge(self, a: int, b: int) -> DerivedEdge:
        if (a, b) not in self._edges:
            self._edges[a, b] = self.describe(a, b)
        return self._edges[a, b]

    def describe(self, a: int, b: int) -> DerivedEdge:
        G, arcs = self.G, tuple(self.G.stands_for(a, b))
        explain = Explain(SHARED.label("shortcut", route=self.say.walk_sum(arcs)), arcs)
        return DerivedEdge(int(G.ports[a]), int(G.ports[b]), self.say.number(G.W[a, b]), "shortcut", explain)

    def rows_of(self, ports: Iterable[int]) -> list[int]:
        return [self.G.ports.tolist().index(port) for port in ports]

    def sum(self, pairs: Sequence[Pair]) -> str:
        return self.say.sum([self.G.W[pair] for pair in pairs])

    @cached_property
    def view(self) -> View:
        return self._view(self.drawn)

    def lighting(self, pairs: Sequence[Pair]) -> dict[str, Any]:
        """The fields of a frame with these edges lit, and drawn even if the usual picture lacks them."""
        view = self.view if set(pairs) <= set(self.drawn) else self._view([*self.drawn, *pairs])
        return {"view": view, "lit_edges": tuple(self.edge(*pair) for pair in pairs)}

    def _view(self, pairs: list[Pair]) -> View:
        pairs, ports = list(dict.fromkeys(pairs)), self.G.ports
        idle = set(self.off_path).difference(*pairs) if self.crowded else set()
        view = only(self.say.problem, np.delete(ports, list(idle)))
        nodes = len({self.say.node(port) for port in ports})  # the two copies of a node count once
        drawn = SHARED.label(
            "partly-drawn",
            nodes=nodes - len(idle),
            all_nodes=nodes,
            edges=len(pairs),
            all_edges=len(self.all_edges),
        )
        whole = len(pairs) == len(self.all_edges) and not idle
        return replace(
            self.marks,
            split=view.split,
            dropped_arcs="all",
            dropped_ports=view.dropped_ports,
            edges=tuple(self.edge(*pair) for pair in pairs),
            shrunk=True,
            listing=None if whole else Table(drawn, ("from", "to, and the weight"), *self._listing),
        )

    @cached_property
    def all_edges(self) -> list[Pair]:
        return [(a, b) for a, b in np.argwhere(np.isfinite(self.G.W)).tolist()]

    @cached_property
    def _chain(self) -> list[Pair]:
        """The edges along P."""
        return [
            (a, b)
            for a, b in self.all_edges
            if any(a in side and b in side for side in (self.outs, self.ins))
        ]

    @cached_property
    def _needed(self) -> list[Pair]:
        few = len(self.all_edges) - len(self._chain) <= FEW_EDGES
        return self.all_edges if few else needed_edges(self.G.W, self.off_path)

    @cached_property
    def crowded(self) -> bool:
        return len(self.off_path) > MOST_NODES or len(self._needed) - len(self._chain) > MOST_EDGES

    @cached_property
    def drawn(self) -> list[Pair]:
        if not self.crowded:
            return self._needed
        drawn: dict[Pair, None] = {}
        for walk in self._best_detours():
            more = drawn | dict.fromkeys(pair for pair in pairwise(walk) if pair not in self._chain)
            nodes = set(self.off_path).intersection(row for pair in more for row in pair)
            if drawn and (len(more) > MOST_EDGES * 0.8 or len(nodes) > MOST_NODES * 0.7):
                break
            drawn = more
        return [*self._chain, *drawn]

    def _best_detours(self) -> Iterator[list[int]]:
        """From each out to each later in. First those that are best for an edge of P, then by length."""
        found, from_s = Estimates(self.G.W).squared_out(), self.say.problem.from_s
        routes = sorted(
            (from_s[i] + found.D[a, b] - from_s[j], j - i, i, j, a, b)
            for a, i in self.outs.items()
            for b, j in self.ins.items()
            if i < j and np.isfinite(found.D[a, b])
        )
        covered: set[int] = set()
        later = []
        for *_, i, j, a, b in routes:
            if covered.issuperset(range(i, j)):
                later.append((a, b))
            else:
                covered.update(range(i, j))
                yield found.walk(a, b)
        yield from (found.walk(a, b) for a, b in later)

    @cached_property
    def _listing(self) -> tuple[tuple[tuple[Cell, ...], ...], str]:
        """A row for each node with its edges, lightest first, and a note."""
        W = self.G.W
        tails = np.flatnonzero(np.isfinite(W).any(axis=1)).tolist()
        most = len(W) if len(self.all_edges) <= MOST_LISTED else max(1, MOST_LISTED // len(tails))

        def row(a: int) -> tuple[Cell, Cell]:
            heads = [b for b in np.argsort(W[a], kind="stable")[: most + 1] if np.isfinite(W[a, b])]
            texts = [f"{self.name(b)}\u00a0{self.say.number(W[a, b])}" for b in heads[:most]]
            return Cell(self.name(a)), Cell(", ".join(texts + ["…"] * (len(heads) > most)))

        notes = [SHARED.label("best-drawn" if self.crowded else "needed-drawn")]
        if most < len(W):
            notes.append(SHARED.label("lightest-listed", most=most))
        return tuple(map(row, tails)), " ".join(notes)


def needed_edges(W: Matrix, B: Iterable[int]) -> list[Pair]:
    """Without those that merely join two others at a node of B."""
    hidden = np.isinf(W)
    for c in B:
        apart = W[c] + W[:, c] != 0  # two nodes on a cycle of total 0 would hide each other's edges
        hidden |= (W[:, c, None] + W[c] <= W) & apart[:, None] & apart
    return [(a, b) for a, b in np.argwhere(~hidden).tolist()]


def kept(say: Words, short: Shortcuts, B: Indices) -> Shrunk:
    """The path and B alone, with the shortcuts to B, within it and from it."""
    G, T = short.G, short.G.T
    rows = np.concatenate([G.outs, G.ins, B]).astype(np.intp)
    W = short.S[np.ix_(rows, rows)]
    W[:T, : 2 * T] = W[T : 2 * T] = np.inf
    np.fill_diagonal(W, np.inf)
    graph = Derived(G.ports[rows], W, lambda a, b: short.unfold(rows[a], rows[b]))
    return Shrunk(say, graph, View(sampled=numbers(G.ports[B])))
