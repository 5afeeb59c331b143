"""Rows and tables for the side panel, which has room for only a part of a long one."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.trace.frames import Cell, Explain, Table, Tone
from replpaths.matrix.product import Matrix

MOST_COLUMNS = 8
TABLE_CHARACTERS = 34  # what fits across the side panel
NAME_ROOM = 9  # the most characters for which a name may push other columns out

Row = tuple[Cell, ...]


def row(texts: Iterable[str], explain: Explain | None = None, new: bool = False) -> Row:
    """Cells that explain themselves alike."""
    tone: Tone = "new" if new else ""
    return tuple(Cell(text, tone, explain) for text in texts)


def highlighted(cells: Row) -> Row:
    return tuple(replace(cell, tone="new") for cell in cells)


def window(size: int, most: int, current: int = 0) -> range:
    """The first `most` places, moved on as far as it takes to hold the current one."""
    return range(size)[max(0, current + 1 - most) :][:most]


def columns_that_fit(say: Words, entries: Matrix) -> int:
    """Beside a column of names, and under names of P."""
    name = min(NAME_ROOM, say.longest_name(say.problem.P))
    widest = max([min(1.15 * name, 8), *(len(say.number(x)) for x in np.unique(entries))])
    return min(MOST_COLUMNS, max(1, int((TABLE_CHARACTERS - max(0.8 * name, 6)) / (widest + 0.8))))


def between_stops(
    say: Words,
    starts: Sequence[int],
    ends: Sequence[int],
    path: Callable[[int, int], Explain | None],
    current: tuple[int, int] | None,
) -> Table:
    """The length of the `path` from each start to each later end."""

    def cell(i: int, j: int) -> Cell:
        if j <= i:
            return Cell("")
        if found := path(i, j):
            return Cell(say.length_of(found.arcs), "new" if (i, j) == current else "", found)
        return Cell("∞", "new" if (i, j) == current else "muted")

    rows = tuple((Cell(say.on_P(i)), *(cell(i, j) for j in ends)) for i in starts)
    return Table("", ("", *map(say.on_P, ends)), rows, grid=True)
