"""G as a matrix, and tables of the part of a matrix that a step is about."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from replpaths.lessons.narration.views import Pair, numbers
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain, Numbers, Question, Table, Tone, View
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Matrix, witness
from replpaths.solvers.instance import Derived
from replpaths.solvers.split import weights

MOST_ROWS = 10
LEAST_ROWS = 3  # the two ends of a path, and the node where its legs meet
TABLE_CHARACTERS = 56  # what fits across the wide panel, beside the row headings
HEADING_CHARACTERS = 7  # a longer name is cut short above its column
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
        longest = max(len(self.heading(row)) - 2 for row in range(self.n))  # without its isolates
        self.size = min(self.n, columns_for(max(self.widest + 1, longest * 3 // 2 + 2)))

        inside = np.isin(problem.network.tail, nodes) & np.isin(problem.network.head, nodes)
        outside = np.setdiff1d(np.arange(problem.network.n), nodes)
        board.view = View(dropped_arcs=numbers(np.flatnonzero(~inside)), dropped_ports=numbers(outside))

    def name(self, row: int) -> str:
        return self.say.node(self.G.ports[row])

    def heading(self, row: int) -> str:
        return self.say.node(self.G.ports[row], HEADING_CHARACTERS)

    def pair(self, i: int, j: int) -> str:
        return f"({self.name(i)},\u00a0{self.name(j)})"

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

    def entry(self, D: Matrix, walk: Walk, i: int, j: int, tone: Tone = "") -> Cell:
        text, lead = self.say.number(D[i, j]), f"Cell {self.pair(i, j)}"
        if np.isinf(D[i, j]):
            return Cell(text, tone or "muted", Explain(f"{lead} is ∞: this table knows no such path."))
        if i == j:
            return Cell(text, tone or "muted", Explain(f"{lead} is 0: staying put costs nothing."))
        return Cell(text, tone, self.say.explain(f"{lead} stands for", self.G.unfold(walk(i, j))))

    def table(
        self, title: str, rows: Sequence[int], cell: Callable[[int, int], Cell], B: Collection[int] = ()
    ) -> Table:
        names = tuple(IN_B * (row in B) + self.heading(row) for row in rows)
        body = tuple((Cell(name), *(cell(i, j) for j in rows)) for name, i in zip(names, rows, strict=True))
        return Table(title + self._part(rows), ("from╲to", *names), body, grid=True)

    def weights(self, rows: Sequence[int], tone: Callable[[int, int], Tone] = lambda i, j: "") -> Table:
        return self.table("W", rows, lambda i, j: self.entry(self.W, self.edges.walk, i, j, tone(i, j)))

    def legs(
        self,
        found: Estimates,
        pair: Pair,
        rows: Sequence[int],
        summed: Collection[int],
        current: int | None = None,
    ) -> Table:
        """Row i over column j, and the sums at the nodes in `summed`."""
        D, (i, j) = found.D, pair

        def total(k: int) -> Cell:
            if k not in summed:
                return Cell("")
            if np.isinf(D[i, k] + D[k, j]):
                return Cell("∞", "muted")
            explain = self.say.explain(f"Through {self.name(k)}:", self.G.unfold(found.walk_by(i, k, j)))
            least = D[i, k] + D[k, j] == min(D[i, other] + D[other, j] for other in summed)
            tone: Tone = "" if k != current else "good" if least else "new"
            return Cell(self.say.number(D[i, k] + D[k, j]), tone, explain)

        body = (
            (Cell(f"row {self.heading(i)}"), *(self.entry(D, found.walk, i, k) for k in rows)),
            (Cell(f"column {self.heading(j)}"), *(self.entry(D, found.walk, k, j) for k in rows)),
            (Cell("sum"), *map(total, rows)),
        )
        title = f"From {self.name(i)} to {self.name(j)} in two legs{self._part(rows)}"
        return Table(title, ("meeting at", *map(self.heading, rows)), body, grid=True)

    def ask(self, prompt: str, D: Matrix, pair: Pair, walk: list[int], tables: tuple[Table, ...]) -> Question:
        """A question whose answer is the entry `pair` of D ⋆ D."""
        i, j = pair
        k = witness(D[i], D[:, j])
        answer = f"The least sum is {self.addition(D, i, k, j)}, where the legs meet at {self.name(k)}."
        return Question(
            "number",
            self.board.frame(prompt, marked=self.nodes(pair), tables=tables),
            Explain(answer, tuple(self.G.unfold(walk))),
            accepted=(self.say.network.number(D[i, k] + D[k, j]),),
        )

    def _part(self, rows: Sequence[int]) -> str:
        return f" ({len(rows)} of the {self.n} nodes)" if len(rows) < self.n else ""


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
