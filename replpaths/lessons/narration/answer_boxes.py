"""The answers as a student sees them: as a box under each edge of the path."""

from collections.abc import Iterable
from dataclasses import replace

from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain, Strip


def with_answers(board: Board, strip: Strip | None = None, cells: Iterable[Cell] | None = None) -> Strip:
    """The board's answers, or these `cells` in their place, under the bars of `strip`."""
    boxes = tuple(answer_cells(board) if cells is None else cells)
    return replace(strip or Strip(), cells=boxes, cells_label=SHARED.label("cells"))


def answer_cells(board: Board) -> list[Cell]:
    """An answer that the plain method beats is marked, and has the true length under it."""
    say, wrong, cells = board.say, too_long(board), []
    for p, (answer, true) in enumerate(zip(board.answers, board.truth, strict=True)):
        cell = Cell(say.number(answer.length)) if answer else Cell("none", "muted")
        if shown := true if p in wrong else answer:
            route = say.walk_sum(shown.arcs)
            text = SHARED.label("missed-answer" if p in wrong else "answer", edge=say.edge(p), route=route)
            cell = replace(cell, explain=Explain(text, tuple(shown.arcs)))
        if true and p in wrong:
            cell = replace(cell, tone="bad", tag=f"true: {say.number(true.length)}")
        cells.append(cell)
    return cells


def too_long(board: Board) -> list[int]:
    pairs = enumerate(zip(board.answers, board.truth, strict=True))
    return [p for p, (found, true) in pairs if true and (not found or found.length > true.length)]
