"""Adjacency matrices, with labels on the top, on the left, on both sides or on neither."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from replpaths.errors import InputError, LimitError
from replpaths.formats.draft import Draft, check_size, counted, listed, quoted
from replpaths.formats.numerals import is_number, whole_number
from replpaths.formats.tables.grid import SPACES, Grid, width
from replpaths.formats.tables.headers import end_columns
from replpaths.formats.weights import names_a_weight
from replpaths.limits import UPLOAD_BYTES

_NO_EDGE = re.compile(r"|[-–—−.]|--|\+?(?:inf|infinity|∞|oo)", re.IGNORECASE)
_ZERO = re.compile(r"[-+]?(?:0+[.,]?0*|[.,]0+)(?:e[-+]?\d+)?", re.IGNORECASE)
_STAND_IN = re.compile(r"-1|9{3,}|10{5,}|1e\+?\d+|2147483647", re.IGNORECASE)


@dataclass
class Matrix:
    cells: list[list[str]]
    places: list[int]
    sources: list[str]
    targets: list[str]
    # The same rows would also make sense as a list of edges.
    doubtful: bool = False
    notices: list[str] = field(default_factory=list)


def is_cell(cell: str) -> bool:
    return bool(_NO_EDGE.fullmatch(cell)) or is_number(cell)


def find_matrix(grid: Grid, table: Grid, insist: bool, has_header: bool) -> Matrix | None:
    """`table` is `grid` without its empty first columns, which may be a margin or part of the matrix."""
    if len(grid.rows) > 2 * max(map(len, grid.rows)) + 2:
        return None
    if matrix := _labelled(table, has_header):
        _check_labelled(matrix, table)
        return matrix
    if has_header and end_columns(table.rows[0], sure=True):
        return None
    for candidate in _candidates(grid, table):
        matrix = _bare(candidate)
        if matrix and (insist or _resembles_matrix(matrix)):
            rows = zip(grid.rows, grid.places, strict=True)
            around = [" ".join(row) for row, place in rows if place not in candidate.places]
            if around not in ([], [str(len(matrix.cells))]):
                matrix.notices.append(f"Not used, of the lines around the matrix: {listed(around)}.")
            return matrix
    return None


def _candidates(grid: Grid, table: Grid) -> Iterator[Grid]:
    yield grid
    yield table
    if (size := whole_number(grid.rows[0][0])) and width(grid.rows[0]) <= 3:  # a contest's "n" or "n s t"
        after = grid.rows[size + 1 :]
        if not after or (len(after) == 1 and width(after[0]) <= 2 < size):
            yield grid.part(1, size + 1)
    if grid.blanks:  # a node without edges leaves its row empty
        rows = dict.fromkeys(grid.blanks, [""] * len(grid.rows[0])) | dict(
            zip(grid.places, grid.rows, strict=True)
        )
        yield replace(grid, rows=[rows[place] for place in sorted(rows)], places=sorted(rows))


def _mostly_cells(rows: list[list[str]]) -> bool:
    sample = [cell for row in rows[:30] for cell in row[:30]]
    return 4 * sum(map(is_cell, sample)) >= 3 * len(sample)


def _labelled(grid: Grid, has_header: bool) -> Matrix | None:
    """A matrix whose first row and first column name the nodes."""
    top, body = grid.rows[0][: width(grid.rows[0])], grid.rows[1:]
    sources, cells = [row[0] for row in body], [row[1:] for row in body]
    if len(body) < 2 or not all(sources):
        return None
    no_corner = sorted(top) == sorted(sources) and max(map(len, cells)) >= len(top)
    targets = top if no_corner else top[1:]
    spelled = {source.casefold(): source for source in sources}
    if len(spelled) == len(sources):
        targets = [spelled.get(target.casefold(), target) for target in targets]
    matrix = Matrix(cells, grid.places[1:], sources, targets)
    if set(sources) != set(targets):
        return None if has_header else _unevenly_labelled(matrix, corner=top[0])
    # Numbers can agree by chance, and do in the first row and column of every symmetric matrix.
    if top[0] and all(map(is_cell, top)):
        corner_fits = _has_empty_diagonal(cells) if no_corner else top[0] == str(len(body))
        return matrix if corner_fits and len(spelled) == len(body) > 2 else None
    some_numbers = len(sources) == len(targets) and any(is_number(cell) for row in cells for cell in row)
    return matrix if _mostly_cells(cells) or (some_numbers and not has_header) else None


def _unevenly_labelled(matrix: Matrix, corner: str) -> Matrix | None:
    """Rows and columns with different labels, which is also how a table of edges looks."""
    sources, targets = matrix.sources, matrix.targets
    if not all(targets) or any(map(names_a_weight, targets)) or not _mostly_cells(matrix.cells):
        return None
    square = len(sources) == len(targets) and not corner
    if square and all(map(str.endswith, targets, sources)):  # R puts V or X before a column's number
        doubtful = len(sources) < 4 and not _has_empty_diagonal(matrix.cells)
        return replace(matrix, targets=sources, doubtful=doubtful)
    shared = 2 * len(set(sources) & set(targets)) > len(targets) and not any(map(is_number, targets))
    if not (square or shared):
        return None
    odd = listed(sorted(set(sources) ^ set(targets)))
    return replace(matrix, notices=[f"These labels are only on a row or only on a column: {odd}."])


def _has_empty_diagonal(cells: list[list[str]]) -> bool:
    diagonal = ("".join(row[index : index + 1]) for index, row in enumerate(cells))
    return all(_NO_EDGE.fullmatch(cell) or _ZERO.fullmatch(cell) for cell in diagonal)


def _check_labelled(matrix: Matrix, grid: Grid) -> None:
    for labels in (matrix.sources, matrix.targets):
        if repeated := [label for label, count in Counter(labels).items() if count > 1]:
            raise InputError(f"The matrix has the label {quoted(repeated[0])} twice. Make the labels differ.")
    size = len(matrix.targets)
    if size * len(matrix.sources) > UPLOAD_BYTES:
        raise LimitError(f"The matrix has more than {UPLOAD_BYTES:,} cells, which is the limit.")
    for row, place in zip(matrix.cells, matrix.places, strict=True):
        # Between spaces an empty cell cannot be seen, so a short row would be read out of line.
        if width(row) > size or (grid.delimiter == SPACES and len(row) < size):
            raise InputError(
                f"{grid.unit} {place} of the matrix has {counted(width(row), 'value')}, not {size}."
            )


def _bare(grid: Grid) -> Matrix | None:
    """A square of cells with labels on one side at most."""
    rows, places = grid.rows, grid.places
    if len(rows) < 2:
        return None
    top, left = rows[0][: width(rows[0])], [row[0] for row in rows]
    labels = None
    numbered = len(rows) - 1 == len(top) > 2 and top in (_numbers(0, len(top)), _numbers(1, len(top)))
    if numbered or not any(is_cell(cell) or (len(cell) > 1 and names_a_weight(cell)) for cell in top):
        labels, rows, places = top, rows[1:], places[1:]
    elif not any(map(is_cell, left)):
        labels, rows = left, [row[1:] for row in rows]
    size = len(rows)
    if labels is not None and len(set(labels)) != size:
        return None
    if not all(width(row) <= size <= len(row) for row in rows) or not _mostly_cells(rows):
        return None
    names = labels or _numbers(0, size)
    notices = [] if labels else [f"The matrix has no labels, so its nodes are numbered 0 to {size - 1}."]
    if not labels and top == left == _numbers(0, size) and size > 3:
        notices.append("If the first row and column are labels, empty the cell in the corner.")
    return Matrix([row[:size] for row in rows], places, names, names, notices=notices)


def _numbers(first: int, count: int) -> list[str]:
    return [str(number) for number in range(first, first + count)]


def _resembles_matrix(matrix: Matrix) -> bool:
    """A few edges between numbered nodes make a square too. Sets `doubtful` where both make sense."""
    cells, size = matrix.cells, len(matrix.cells)
    if size > 4:
        return True
    ends = [cell for row in cells for cell in row[:2]]
    has_loop = size > 1 and any(row[0] == row[1] for row in cells)
    if _has_empty_diagonal(cells):
        symmetric = cells == [list(column) for column in zip(*cells, strict=True)]
        matrix.doubtful = size < 4 and not (symmetric or has_loop or None in map(whole_number, ends))
        return size > 1
    if has_loop and {cell for row in cells for cell in row} <= {"0", "1"}:
        return True
    matrix.doubtful = True
    return all(map(is_cell, ends)) and (size == 4 or (size == 3 and any(map(_NO_EDGE.fullmatch, ends))))


def parse_matrix(matrix: Matrix, grid: Grid) -> Draft:
    draft = Draft(unit=grid.unit, decimal_comma=grid.delimiter == ";", notices=matrix.notices)
    for name in matrix.sources + matrix.targets:
        draft.add_node(name)
    read_cells(matrix, draft)
    return draft


def read_cells(matrix: Matrix, draft: Draft) -> None:
    """Add a matrix's edges. Off the diagonal, 0 is an edge only if missing edges are marked otherwise."""
    uses: Counter[str] = Counter()
    column_of = {target: column for column, target in enumerate(matrix.targets)}
    for source, row in zip(matrix.sources, matrix.cells, strict=True):
        row[:] = (row + [""] * (len(matrix.targets) - len(row)))[: len(matrix.targets)]
        uses.update(row)
        if source in column_of:
            uses[row[column_of[source]]] -= 1
    zeros = {cell for cell in uses if _ZERO.fullmatch(cell)}
    marks = {cell for cell in uses if _NO_EDGE.fullmatch(cell)}
    zero_is_edge = any(uses[mark] for mark in marks)
    absent = marks if zero_is_edge else marks | zeros
    check_size(sum(count for cell, count in uses.items() if cell not in absent), "edges")
    faulty = {cell for cell in uses if not is_cell(cell)}
    draft.weight = draft.weight or "cells"
    for source, row, place in zip(matrix.sources, matrix.cells, matrix.places, strict=True):
        for target, cell in zip(matrix.targets, row, strict=True):
            if cell not in absent and not (source == target and cell in zeros):
                draft.add_edge(source, target, {draft.weight: cell}, place)
                if cell in faulty:
                    raise InputError(
                        f"{draft.where(len(draft.ends) - 1)}: {quoted(cell)} is not a finite number. "
                        "For no edge, leave the cell empty or write - or inf."
                    )
    if any(uses[zero] for zero in zeros):
        draft.notices.append(
            "The matrix marks its missing edges in another way, so a 0 is read as an edge of weight 0."
            if zero_is_edge
            else "A 0 in the matrix is read as no edge."
        )
    elif not zero_is_edge and (
        stand_ins := [cell for cell in uses if uses[cell] and _STAND_IN.fullmatch(cell)]
    ):
        draft.notices.append(f"{quoted(stand_ins[0])} is read as a weight. For no edge, write inf instead.")
