"""G as a matrix, and tables of the part of a matrix that a step is about."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.views import Pair, numbers
from replpaths.lessons.topics.matrix import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain, Numbers, Question, Table, Tone, View
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Matrix, witness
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

    def addition(self, D: Matrix, i: int, k: int, j: int) -> str:
        return self.say.sum([D[i, k], D[k, j]])

    def explain(self, walk: list[int]) -> Explain:
        arcs = self.G.unfold(walk)
        return Explain(TEXT.label("about-entry", route=self.say.walk_sum(arcs)), tuple(arcs))

    def entry(self, D: Matrix, walk: Walk, i: int, j: int, tone: Tone = "") -> Cell:
        text = self.say.number(D[i, j])
        if np.isinf(D[i, j]):
            return Cell(text, tone or "muted", Explain(TEXT.label("about-infinity", **self.ends(i, j))))
        return Cell(text, tone or "muted") if i == j else Cell(text, tone, self.explain(walk(i, j)))

    def table(
        self, title: str, rows: Sequence[int], cell: Callable[[int, int], Cell], B: Collection[int] = ()
    ) -> Table:
        names = tuple(IN_B * (row in B) + self.name(row) for row in rows)
        body = tuple((Cell(name), *(cell(i, j) for j in rows)) for name, i in zip(names, rows, strict=True))
        note = TEXT.label("part", shown=len(rows), nodes=self.n) if len(rows) < self.n else ""
        return Table(title, ("", *names), body, note, grid=True)

    def weights(self, rows: Sequence[int], tone: Callable[[int, int], Tone] = lambda i, j: "") -> Table:
        title = TEXT.label("title-weights")
        return self.table(title, rows, lambda i, j: self.entry(self.W, self.edges.walk, i, j, tone(i, j)))

    def legs(self, found: Estimates, pair: Pair, rows: Sequence[int], best: int | None = None) -> Table:
        """Row i over column j. Given the `best` stop in between, it has their sums too."""
        D, (i, j) = found.D, pair

        def total(k: int) -> Cell:
            if np.isinf(D[i, k] + D[k, j]):
                return Cell("∞", "muted")
            text = self.say.number(D[i, k] + D[k, j])
            return Cell(text, "new" if k == best else "", self.explain(found.walk_by(i, k, j)))

        body = [
            (
                Cell(TEXT.label("from", node=self.name(i))),
                *(self.entry(D, found.walk, i, k) for k in rows),
            ),
            (Cell(TEXT.label("to", node=self.name(j))), *(self.entry(D, found.walk, k, j) for k in rows)),
        ]
        if best is not None:
            body.append((Cell(TEXT.label("sum")), *map(total, rows)))
        columns = TEXT.label("by-way-of"), *map(self.name, rows)
        return Table(TEXT.label("title-legs", **self.ends(i, j)), columns, tuple(body), grid=True)

    def ask(self, found: Estimates, pair: Pair, tables: tuple[Table, ...]) -> Question:
        """A question whose answer is the entry `pair` of D ⋆ D."""
        D, (i, j) = found.D, pair
        k = witness(D[i], D[:, j])
        answer = TEXT.label("smallest-sum", sum=self.addition(D, i, k, j), node=self.name(k))
        frame = self.board.frame(TEXT("ask-entry", **self.ends(i, j)), marked=self.nodes(pair), tables=tables)
        explain = Explain(answer, tuple(self.G.unfold(found.query_walk(i, j))))
        return length_question(self.board, frame, explain, D[i, k] + D[k, j])


def columns_for(characters: int) -> int:
    return min(MOST_ROWS, max(LEAST_ROWS, TABLE_CHARACTERS // characters))


def picking(*cells: Pair) -> Callable[[int, int], Tone]:
    """Lights these cells."""
    return lambda a, b: "new" if (a, b) in cells else ""


def crossing(i: int, j: int) -> Callable[[int, int], Tone]:
    """Lights row i and column j."""
    return lambda a, b: "new" if a == i or b == j else ""


def floyd_warshall(W: Matrix) -> Matrix:
    """The true distances, to hold the theorems' runs against."""
    D = W.copy()
    for k in range(len(D)):
        np.minimum(D, D[:, k, None] + D[k], out=D)
    return D
