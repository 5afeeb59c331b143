"""Finding the square in a table of distances that also has totals, notes or more labels around it."""

import math
from dataclasses import replace
from itertools import chain, compress, filterfalse

from replpaths.errors import InputError
from replpaths.formats.numerals import is_number, plain_number
from replpaths.formats.tables.grid import Grid, Rows, cell_at, filled, width
from replpaths.formats.tables.headers import numbers_rows
from replpaths.formats.tables.matrix_cells import is_cell, is_void, mostly_cells
from replpaths.formats.tables.node_lists import count_numbered
from replpaths.formats.weight_column import vocabulary, words

_TOTALS = vocabulary("total totals totale totaal sum summe gesamt somme suma σ итого 合计 合計 average mean")
_OF_TOTALS = vocabulary("grand row column")
LABEL_COLUMNS = 3


def labels_first(grid: Grid) -> Grid:
    """The labels of the rows may stand in a later column, under an empty corner."""
    top = grid.rows[0]
    column = top.index("") if "" in top else 0
    labels = [cell_at(row, column) for row in grid.rows[1:]]
    if not column or all(map(is_cell, labels)) or sorted(labels) != sorted(filter(None, top)):
        return grid
    return replace(grid, rows=[[row[column], *row[:column], *row[column + 1 :]] for row in grid.rows])


def labelled_square(grid: Grid) -> tuple[Grid, list[str]]:
    """The part whose labels are both on the top and on the left, and what else the grid holds."""
    top, body = grid.rows[0], grid.rows[1:]
    if top[0] and any(row[0] == top[0] for row in body) and max(map(width, body)) > width(top):
        top = ["", *top]  # the corner has no cell
    shared = [{cell_at(row, c) for row in body} & set(top[c + 1 :]) - {""} for c in range(LABEL_COLUMNS)]
    labels = max(shared, key=len)
    # Numbers agree by chance, unless they count the columns or start the rows in the same order.
    numbers, lefts = filled(top), filled([row[0] for row in body if row[1:]])
    in_step = numbers == lefts[: len(numbers)] or count_numbered([[it] for it in numbers]) == len(numbers)
    by_chance = all(map(is_cell, top)) and (top[0] or not in_step)
    if len(labels) < 2 or 2 * len(labels) < min(len(body), width(top)) or by_chance:
        return grid, []
    left = shared.index(labels)
    totals = _totals(top, body, left)

    def is_a_nodes(label: str, has_weights: bool) -> bool:
        return label not in totals and (label in labels or has_weights)

    wanted = [True, *(is_a_nodes(cell_at(row, left), any(map(is_number, row[left + 1 :]))) for row in body)]
    rows, kept = list(compress([top, *body], wanted)), [left]
    for column in range(left + 1, len(top)):
        cells = filled([cell_at(row, column) for row in rows[1:31]])
        if is_a_nodes(top[column], mostly_cells([cells]) and not numbers_rows(top[column])):
            kept.append(column)
    # Where rows and columns do not pair up, one without a label is a node's rather than a total.
    if not top[0] and {top[c] for c in kept[1:]} != {row[left] for row in rows[1:]}:
        in_rows = (cell for row in body if not cell_at(row, left) for cell in row[left + 1 :])
        in_columns = (cell_at(row, c) for c in range(left + 1, kept[-1]) if not top[c] for row in body)
        if any(map(is_number, chain(in_rows, in_columns))):
            raise InputError("A row or a column of the matrix has numbers, but no label.")
    after = kept[-1] + 1
    if not cell_at(top, after) and any(
        is_number(cell_at(row, after)) and not _is_sum(row, kept) for row in rows
    ):
        kept.append(after)  # a row may be out of line, which is for the matrix's reader to refuse
    others = sorted(set(range(max(map(len, rows)))) - set(kept))
    unused = [next(filter(None, (cell_at(row, c) for row in rows)), "") for c in others]
    unused += [next(filter(None, row)) for row, is_kept in zip(body, wanted[1:], strict=True) if not is_kept]
    square = [[row[c] for c in kept if c < len(row)] for row in rows] if any(unused) else []
    places = list(compress(grid.places, wanted))
    return replace(grid, rows=square, places=places), list(dict.fromkeys(filter(None, unused)))


def _is_sum(row: list[str], kept: list[int]) -> bool:
    """Whether the cell after the kept ones is their total."""
    *parts, total = (plain_number(cell_at(row, c)) or 0 for c in [*kept[1:], max(kept, default=0) + 1])
    return math.isclose(sum(parts), total)


def _totals(top: list[str], body: Rows, left: int) -> set[str]:
    """The labels of totals, and the empty one. A node of such a name has nothing on the diagonal."""
    rows = {cell_at(row, left): row for row in body}

    def is_a_node(label: str) -> bool:
        if label not in rows or label not in top:
            return False
        column = top.index(label)
        if crossing := cell_at(rows[label], column):
            return is_void(crossing)
        others = (row for row in body if row is not rows[label])
        return not all(cell_at(row, column) and _is_sum(row, list(range(left, column))) for row in others)

    named = {label for label in (*top, *rows) if set() < set(words(label)) - _OF_TOTALS <= _TOTALS}
    return {"", *filterfalse(is_a_node, named)}
