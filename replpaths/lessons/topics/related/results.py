"""The table that places the paper. A test holds docs/paper.md to it."""

from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.text.passage import Passage
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Strip
from replpaths.lessons.trace.text_figures import Overview


def place(board: Board, words: Passage, here: str) -> None:
    """A last step: the table, with the row that has `here` in its last column highlighted."""
    overview = SHARED("results")
    (table,) = overview.tables
    rows = tuple(tuple(str(cell.text) for cell in row) for row in table.rows)
    figure = Overview(
        str(overview.headline), tuple(map(str, table.columns)), rows, [row[-1] for row in rows].index(here)
    )
    board.show(words, figure=figure, strip=Strip(), tables=())
