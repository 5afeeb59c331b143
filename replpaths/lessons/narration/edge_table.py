"""A value for each edge of P, found one at a time."""

from collections.abc import Sequence
from dataclasses import dataclass

from replpaths.lessons.narration.tables import Row, excerpt
from replpaths.lessons.narration.views import toned
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell

TABLE_ROWS = 8


@dataclass
class Tally:
    """A table with a row for each edge. Its last column also stands under the path."""

    board: Board
    columns: tuple[str, ...]
    rows: Sequence[Row]

    def draw(self, current: Sequence[int] = (), known: int | None = None) -> None:
        """The first `known` rows, with these edges highlighted."""
        rows = [toned(row, "new") if p in current else row for p, row in enumerate(self.rows[:known])]
        unknown = [Cell("?", "muted")] * (len(self.rows) - len(rows))
        self.board.under(self.columns[-1].lower(), [row[-1] for row in rows] + unknown)
        table = excerpt(self.columns, rows, TABLE_ROWS, current[0] if current else len(rows) - 1)
        self.board.tables = (table,) if rows else ()
