"""Rows and tables for the side panel, which has room for only a part of a long one."""

from collections.abc import Callable, Iterable, Sequence

from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.trace.frames import Cell, Explain, Table, Tone

Row = tuple[Cell, ...]


def row(texts: Iterable[str], explain: Explain | None = None, new: bool = False) -> Row:
    """Cells that explain themselves alike."""
    tone: Tone = "new" if new else ""
    return tuple(Cell(text, tone, explain) for text in texts)


def window(size: int, most: int, current: int = 0) -> range:
    """The first `most` places, moved on as far as it takes to hold the current one."""
    return range(size)[max(0, current + 1 - most) :][:most]


def excerpt(columns: Sequence[str], rows: Sequence[Row], most: int, current: int = 0) -> Table:
    shown = tuple(rows[i] for i in window(len(rows), most, current))
    return Table("", tuple(columns), shown, SHARED.label("part-of-table") if len(shown) < len(rows) else "")


def between_stops(
    say: Words,
    title: str,
    starts: Sequence[int],
    ends: Sequence[int],
    cell: Callable[[int, int], Cell],
) -> Table:
    """A matrix with a cell for each start and end."""
    rows = tuple((Cell(say.on_P(i)), *(cell(i, j) for j in ends)) for i in starts)
    return Table(title, ("", *(say.on_P(j) for j in ends)), rows, grid=True)
