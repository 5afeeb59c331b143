"""G as a matrix, and tables of the part of a matrix that a step is about."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from replpaths.lessons.narration.views import Pair, explained, numbers
from replpaths.lessons.topics.matrix import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain, Numbers, Table, Tone, View
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Matrix
from replpaths.solvers.instance import Derived
from replpaths.solvers.split import weights

MOST_ROWS = 10
LEAST_ROWS = 3  # the two ends of a path, and the node where its legs meet
TABLE_CHARACTERS = 56  # what fits across the wide panel, beside the row headings
NAME_ROOM = 7  # the most characters for which a name may push other columns out
IN_B = "●"

Walk = Callable[[int, int], list[int]]  # the rows along the walk behind an entry


class Sheet:
    """The rows are the nodes of P, and then the others that lie between s and t."""

    def __init__(self, board: Board) -> None:
        self.board, self.say, problem = board, board.say, board.problem
        nodes = np.concatenate([problem.P, np.setdiff1d(problem.nodes, problem.P)])
        self.G = Derived(nodes, *weights(problem, nodes, problem.arcs))
        self.edges = Estimates(self.G.W)  # never lowered
        self.W, self.n = self.edges.D, len(nodes)
        self.distances = floyd_warshall(self.W)

        self.widest = max(len(self.say.number(x)) for x in np.unique(self.distances))
        longest = min(NAME_ROOM, self.say.longest_name(nodes))
        self.size = min(self.n, columns_for(max(self.widest + 1, longest * 3 // 2 + 2)))

        inside = np.isin(problem.network.tail, nodes) & np.isin(problem.network.head, nodes)
        outside = np.setdiff1d(np.arange(problem.network.n), nodes)
        board.view = View(dropped_arcs=numbers(np.flatnonzero(~inside)), dropped_ports=numbers(outside))

    def name(self, row: int) -> str:
        return self.say.node(self.G.ports[row])

    def ends(self, i: int, j: int) -> dict[str, str]:
        return {"start": self.name(i), "end": self.name(j)}

    def nodes(self, rows: Iterable[int]) -> Numbers:
        return numbers(self.G.ports[list(rows)])

    def ring(self, B: Iterable[int]) -> None:
        self.board.view = replace(self.board.view, sampled=self.nodes(B))

    def window(self, *wanted: int, characters: int = 1) -> list[int]:
        """The rows to show: as many of those wanted as fit, and then the first ones."""
        size = min(self.size, columns_for(characters))
        return sorted(list(dict.fromkeys(chain(numbers(wanted), range(size))))[:size])

    def meeting_points(self, D: Matrix, i: int, j: int) -> list[int]:
        """Each k that gives a finite sum, the least sum first; of equal ones, i and j come last."""
        sums = D[i] + D[:, j]
        return sorted(numbers(np.flatnonzero(np.isfinite(sums))), key=lambda k: (sums[k], k in (i, j)))

    def by_way_of(self, D: Matrix, i: int, k: int, j: int) -> dict[str, str]:
        """For the placeholders `sum` and `node`."""
        return {"sum": self.say.sum([D[i, k], D[k, j]]), "node": self.name(k)}

    def explain(self, walk: list[int]) -> Explain:
        return explained(self.say, TEXT, "about-entry", self.G.unfold(walk))

    def entry(self, D: Matrix, walk: Walk, i: int, j: int, tone: Tone = "") -> Cell:
        text = self.say.number(D[i, j])
        if np.isinf(D[i, j]):
            return Cell(text, tone or "muted", Explain(TEXT.label("about-infinity", **self.ends(i, j))))
        return Cell(text, tone or "muted") if i == j else Cell(text, tone, self.explain(walk(i, j)))

    def table(
        self, title: str, rows: Sequence[int], cell: Callable[[int, int], Cell], B: Collection[int] = ()
    ) -> Table:
        """The `title` names a label."""
        names = tuple(IN_B * (row in B) + self.name(row) for row in rows)
        body = tuple((Cell(name), *(cell(i, j) for j in rows)) for name, i in zip(names, rows, strict=True))
        note = TEXT.label("part", shown=len(rows), nodes=self.n) if len(rows) < self.n else ""
        return Table(TEXT.label(title), ("", *names), body, note, grid=True)

    def matrix(
        self, found: Estimates, rows: Sequence[int], lit: Collection[Pair] = (), B: Collection[int] = ()
    ) -> Table:
        """W or D, with some entries `lit`, and the nodes B marked."""

        def cell(i: int, j: int) -> Cell:
            return self.entry(found.D, found.walk, i, j, "new" if (i, j) in lit else "")

        table = self.table("title-weights" if found is self.edges else "title-estimates", rows, cell, B)
        marks = TEXT.label("marks", fell=bool(lit)) if len(B) else ""
        return replace(table, note=f"{table.note} {marks}".strip())


def columns_for(characters: int) -> int:
    return min(MOST_ROWS, max(LEAST_ROWS, TABLE_CHARACTERS // characters))


def crossing(i: int, j: int, rows: Sequence[int]) -> set[Pair]:
    """Row i and column j."""
    return {pair for k in rows for pair in ((i, k), (k, j))}


def floyd_warshall(W: Matrix) -> Matrix:
    """The true distances, to hold the theorems' runs against."""
    D = W.copy()
    for k in range(len(D)):
        np.minimum(D, D[:, k, None] + D[k], out=D)
    return D
