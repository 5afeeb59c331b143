"""A value for each edge of P, found one at a time."""

from collections.abc import Sequence
from dataclasses import dataclass

from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.tables import Row, highlighted, window
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Table

TABLE_ROWS = 8


@dataclass
class Tally:
    """A table with a row for each edge. Its last column also stands under the path."""

    board: Board
    columns: tuple[str, ...]
    rows: Sequence[Row]

    def draw(self, current: Sequence[int] = (), known: int | None = None) -> None:
        """The first `known` rows, with these edges highlighted."""
        rows = [highlighted(row) if p in current else row for p, row in enumerate(self.rows[:known])]
        unknown = [Cell("?", "muted")] * (len(self.rows) - len(rows))
        self.board.under(self.columns[-1].lower(), [row[-1] for row in rows] + unknown)
        focus = current[0] if current else len(rows) - 1
        shown = tuple(rows[p] for p in window(len(rows), TABLE_ROWS, focus))
        note = SHARED.label("part-of-table") if len(shown) < len(rows) else ""
        self.board.tables = (Table("", self.columns, shown, note),) if rows else ()
