"""The formulas so far, as a table beside the figure."""

from dataclasses import replace

from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Table


def start_notes(board: Board, title: str, *rows: tuple[str, str], note: str = "") -> None:
    board.tables = (Table(title, (), tuple(tuple(map(Cell, row)) for row in rows), note),)


def add_note(board: Board, what: str, formula: str) -> None:
    (table,) = board.tables
    board.tables = (replace(table, rows=(*table.rows, (Cell(what), Cell(formula)))),)
