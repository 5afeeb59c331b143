"""Tables of distances as people keep them: with more around the square, or with only half of it."""

import math
from dataclasses import replace
from itertools import chain, compress

from replpaths.errors import InputError
from replpaths.formats.numerals import is_number, plain_number
from replpaths.formats.tables.grid import Grid, width
from replpaths.formats.tables.headers import numbers_rows
from replpaths.formats.tables.matrix_cells import Matrix, is_cell, is_void, mostly_cells
from replpaths.formats.weight_column import vocabulary, words

_TOTALS = vocabulary("total totals totale totaal sum summe gesamt somme suma σ итого 合计 合計 average mean")
_OF_TOTALS = vocabulary("grand row column")
_LABEL_COLUMNS = 3


def labels_first(grid: Grid) -> Grid:
    """The labels of the rows may stand in a later column, under an empty corner."""
    top = grid.rows[0]
    column = top.index("") if "" in top else 0
    labels = [_cell(row, column) for row in grid.rows[1:]]
    if not column or all(map(is_cell, labels)) or sorted(labels) != sorted(filter(None, top)):
        return grid
    return replace(grid, rows=[[row[column], *row[:column], *row[column + 1 :]] for row in grid.rows])


def labelled_square(grid: Grid) -> tuple[Grid, list[str]] | None:
    """The part whose labels are both on the top and on the left, and what else the grid holds."""
    top, body = grid.rows[0], grid.rows[1:]
    if (
        top[0] and any(row[0] == top[0] for row in body) and max(map(width, body)) > width(top)
    ):  # the corner has no cell
        top = ["", *top]
    shared = [{_cell(row, c) for row in body} & set(top[c + 1 :]) - {""} for c in range(_LABEL_COLUMNS)]
    labels = max(shared, key=len)
    # Numbers agree by chance, unless they count the columns.
    numbers = list(filter(None, top))
    counts = not top[0] and any(numbers == [str(first + i) for i in range(len(numbers))] for first in (0, 1))
    by_chance = all(map(is_cell, top)) and not counts
    if len(labels) < 2 or 2 * len(labels) < min(len(body), width(top)) or by_chance:
        return None
    left = shared.index(labels)
    totals = _totals(top, body, left)
    wanted = [True, *(_is_a_nodes_row(row, left, labels, totals) for row in body)]
    rows = list(compress([top, *body], wanted))
    kept = [left, *(c for c in range(left + 1, len(top)) if _is_a_nodes_column(c, rows, labels, totals))]
    if not top[0] and {top[c] for c in kept[1:]} != {row[left] for row in rows[1:]}:
        _check_labels([top, *body], left, kept[-1])
    after = kept[-1] + 1
    if not _cell(top, after) and any(is_number(_cell(row, after)) and not _is_sum(row, kept) for row in rows):
        kept.append(after)  # a row may be out of line, which is for the matrix's reader to refuse
    others = sorted(set(range(max(map(len, rows)))) - set(kept))
    unused = [next(filter(None, (_cell(row, c) for row in rows)), "") for c in others]
    unused += [next(filter(None, row)) for row, is_kept in zip(body, wanted[1:], strict=True) if not is_kept]
    square = [[row[c] for c in kept if c < len(row)] for row in rows] if any(unused) else []
    places = list(compress(grid.places, wanted))
    return replace(grid, rows=square, places=places), list(dict.fromkeys(filter(None, unused)))


def _check_labels(rows: list[list[str]], left: int, last: int) -> None:
    """Where rows and columns do not pair up, one without a label is a node's rather than a total."""
    in_rows = (cell for row in rows[1:] if not _cell(row, left) for cell in row[left + 1 :])
    in_columns = (_cell(row, c) for c in range(left + 1, last) if not rows[0][c] for row in rows)
    if any(map(is_number, chain(in_rows, in_columns))):
        raise InputError("A row or a column of the matrix has numbers, but no label.")


def _is_sum(row: list[str], kept: list[int]) -> bool:
    """Whether the cell after the kept ones is their total."""
    *parts, total = (
        plain_number(_cell(row, column)) or 0 for column in [*kept[1:], max(kept, default=0) + 1]
    )
    return math.isclose(sum(parts), total)


def _cell(row: list[str], column: int) -> str:
    return row[column] if column < len(row) else ""


def _totals(top: list[str], body: list[list[str]], left: int) -> set[str]:
    """The labels of totals, and the empty one. A node of such a name has nothing on the diagonal."""
    rows = {_cell(row, left): row for row in body}

    def is_a_node(label: str) -> bool:
        if label not in rows or label not in top:
            return False
        column = top.index(label)
        if crossing := _cell(rows[label], column):
            return is_void(crossing)
        others = (row for row in body if row is not rows[label])
        return not all(_cell(row, column) and _is_sum(row, list(range(left, column))) for row in others)

    named = (
        label for label in (*top, *rows) if (parts := set(words(label)) - _OF_TOTALS) and parts <= _TOTALS
    )
    return {"", *(label for label in named if not is_a_node(label))}


def _is_a_nodes_row(row: list[str], left: int, labels: set[str], totals: set[str]) -> bool:
    label = _cell(row, left)
    if label in totals:
        return False
    return label in labels or any(map(is_number, row[left + 1 :]))


def _is_a_nodes_column(column: int, rows: list[list[str]], labels: set[str], totals: set[str]) -> bool:
    heading = rows[0][column]
    if heading in totals:
        return False
    cells = [row[column : column + 1] for row in rows[1:] if _cell(row, column)]
    return heading in labels or (mostly_cells(cells) and not numbers_rows(heading))


def filled_out(cells: list[list[str]], spaced: bool) -> list[list[str]] | None:
    """The square of rows that each have one cell more, or one less, than the row before.

    Only between spaces is an upper triangle without its diagonal known to be one.
    """
    rows = [row[: width(row)] for row in cells]
    size, sizes = len(rows), list(map(len, rows))
    if sizes == list(range(size)) or (
        sizes == list(range(1, size + 1)) and all(is_void(r[-1]) for r in rows)
    ):
        return [row + [""] * (size - len(row)) for row in rows]
    with_diagonal = sizes == list(range(size, 0, -1)) and all(is_void(row[0]) for row in rows)
    if with_diagonal or (spaced and sizes == list(range(size - 1, -1, -1))):
        return [[""] * (size - len(row)) + row for row in rows]
    return None


def find_triangle(grid: Grid) -> Matrix | None:
    """A triangle without a header: its labels are on the left, on the diagonal or nowhere."""
    size = len(grid.rows)
    if size < 3 or size > max(map(len, grid.rows)) + 1:
        return None
    rows, places = [row[: width(row)] for row in grid.rows], grid.places
    names = [next((cell for cell in row if not is_cell(cell)), "") for row in rows]
    if not any(names):
        if size > 3 and not all(is_void(row[0]) or is_void(row[-1]) for row in rows):  # nor has it a diagonal
            rows, places = ([[], *rows], [0, *places]) if len(rows[0]) == 1 else ([*rows, []], [*places, 0])
        names = [str(number) for number in range(len(rows))]
        options = [rows]
    elif all(
        row[index : index + 1] == [name] for index, (row, name) in enumerate(zip(rows, names, strict=True))
    ):
        options = [[row[:index] for index, row in enumerate(rows)]]  # a road atlas's chart
        if not any(any(row) for row in options[0]):
            options = [[row[index + 1 :] for index, row in enumerate(rows)]]
    else:
        options = [[row[skip:] for row in rows] for skip in range(1, _LABEL_COLUMNS + 1)]
    for cells in options:
        square = filled_out(cells, spaced=True)
        if (
            square
            and all(names)
            and len(set(names)) == len(names)
            and all(is_cell(c) for r in cells for c in r)
        ):
            return Matrix(square, places, names, names, directed=False)
    return None
