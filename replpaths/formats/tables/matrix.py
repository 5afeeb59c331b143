"""Adjacency matrices, with labels on the top, on the left, on both sides or on neither."""

from collections import Counter
from dataclasses import replace
from itertools import chain, filterfalse

from replpaths.errors import InputError, LimitError
from replpaths.formats.draft import Draft, counted, listed, quoted
from replpaths.formats.numerals import is_number, whole_number
from replpaths.formats.options import Request
from replpaths.formats.tables.grid import SPACES, Grid, Rows, cell_at, width
from replpaths.formats.tables.headers import end_columns
from replpaths.formats.tables.labelled_square import LABEL_COLUMNS, labelled_square, labels_first
from replpaths.formats.tables.matrix_cells import NO_EDGE, Matrix, is_cell, is_void, mostly_cells, read_cells
from replpaths.formats.weight_column import has_known_unit, names_a_weight
from replpaths.limits import UPLOAD_BYTES


def find_matrix(grid: Grid, insist: bool, has_header: bool) -> Matrix | None:
    if len(grid.rows) > 2 * max(map(len, grid.rows)) + 2:
        return None
    table = grid.without_margin()
    names_ends = has_header and end_columns(table.rows[0], sure=True) is not None
    table = labels_first(table)
    square, unused = labelled_square(table)
    for candidate in (square, table) if unused and not names_ends else (table,):
        if matrix := _labelled(candidate, has_header, names_ends):
            _check_labelled(matrix, table)
            if candidate is not table:
                matrix.notices.append(f"Not used, of what stands around the matrix: {listed(unused)}.")
            return matrix
    # Empty columns at the left and empty rows may belong to nodes without edges.
    rows = dict.fromkeys(grid.blanks, [""] * len(grid.rows[0]))
    rows.update(zip(grid.places, grid.rows, strict=True))
    with_blanks = replace(grid, rows=[rows[place] for place in sorted(rows)], places=sorted(rows))
    found = map(_bare, () if names_ends else (grid, table, with_blanks))
    return next((matrix for matrix in found if matrix and (insist or _resembles_matrix(matrix))), None)


def _labelled(grid: Grid, has_header: bool, names_ends: bool) -> Matrix | None:
    """A matrix whose first row and first column name the nodes."""
    top, body = grid.rows[0][: width(grid.rows[0])], grid.rows[1:]
    sources, cells = [row[0] for row in body], [row[1:] for row in body]
    if len(body) < 2 or not all(sources):
        return None
    triangle = _filled_out(cells, spaced=grid.delimiter == SPACES) if sources in (top, top[1:]) else None
    cells = triangle or cells
    no_corner = sorted(top) == sorted(sources) and max(map(len, cells)) >= len(top)
    targets = top if no_corner else top[1:]
    spelled = {source.casefold(): source for source in sources}
    if len(spelled) == len(sources):
        targets = [spelled.get(target.casefold(), target) for target in targets]
    matrix = Matrix(cells, grid.places[1:], sources, targets)
    if set(sources) != set(targets):
        return None if names_ends else _unevenly_labelled(matrix, top[0], has_header)
    # Numbers can agree by chance, and do in the first row and column of every symmetric matrix.
    if top[0] and any(map(is_cell, top)) and all(is_cell(cell) or is_void(cell) for cell in top):
        corner_fits = _has_empty_diagonal(cells) if no_corner else top[0] == str(len(body))
        return matrix if corner_fits and len(spelled) == len(body) > 2 else None
    amounts = (is_number(cell) or has_known_unit(cell) for row in cells for cell in row)
    some_numbers = len(sources) == len(targets) and any(amounts)
    return matrix if mostly_cells(cells) or (some_numbers and not has_header) else None


def _unevenly_labelled(matrix: Matrix, corner: str, has_header: bool) -> Matrix | None:
    """Rows and columns with different labels, which is also how a table of edges looks."""
    sources, targets = matrix.sources, matrix.targets
    if not all(targets) or any(map(names_a_weight, targets)) or not mostly_cells(matrix.cells):
        return None
    # Where most labels are the same in the same places, the others are meant to be.
    differing = [(u, v) for u, v in zip(sources, targets, strict=False) if u != v]
    are_names = not all(is_cell(target) or is_void(target) for target in targets)
    if are_names and len(sources) == len(set(targets)) == len(targets) > 2 * len(differing):
        row, column = map(quoted, differing[0])
        raise InputError(f"The matrix calls a row {row}, but its column {column}. Give them one label.")
    square = len(sources) == len(targets) and not corner and not has_header
    if square and all(map(str.endswith, targets, sources)):  # R puts V or X before a column's number
        doubtful = len(sources) < 4 and not _has_empty_diagonal(matrix.cells)
        return replace(matrix, targets=sources, doubtful=doubtful)
    shared = 2 * len(set(sources) & set(targets)) > len(targets) and not any(map(is_number, targets))
    if not (square or shared):
        return None
    odd = listed(sorted(set(sources) ^ set(targets)))
    return replace(matrix, notices=[f"These labels are only on a row or only on a column: {odd}."])


def _has_empty_diagonal(cells: Rows) -> bool:
    return all(is_void(cell_at(row, index)) for index, row in enumerate(cells))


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
            values = counted(width(row), "value")
            raise InputError(f"{grid.unit} {place} of the matrix has {values}, not {size}.")


def _bare(grid: Grid) -> Matrix | None:
    """A square of cells with labels on one side at most."""
    rows, places = grid.rows, grid.places
    if len(rows) < 2:
        return None
    top, left = rows[0][: width(rows[0])], [row[0] for row in rows]
    labels = None
    numbered = len(rows) - 1 == len(top) > 2 and top in (_numbers(0, len(top)), _numbers(1, len(top)))
    are_crosses = all(map(is_void, left)) and len(set(left)) < len(left)  # and so no labels
    is_header = not any(is_cell(cell) or (len(cell) > 1 and names_a_weight(cell)) for cell in top)
    if numbered or (is_header and not are_crosses):
        labels, rows, places = top, rows[1:], places[1:]
    elif not (are_crosses or any(map(is_cell, left))):
        skip = 1 if any(is_cell(cell_at(row, 1)) or is_void(cell_at(row, 1)) for row in rows) else 2  # labels
        labels, rows = left, [row[skip:] for row in rows]
    size = len(rows)
    is_square = all(width(row) <= size <= len(row) for row in rows)
    if not (is_square and mostly_cells(rows)) or (labels is not None and len(set(labels)) != size):
        return None
    names, notices = labels or _numbers(0, size), []
    if not labels and top == left == names and size > 3:
        notices.append("If the first row and column are labels, empty the cell in the corner.")
    return Matrix([row[:size] for row in rows], places, names, names, not labels, notices=notices)


def find_triangle(grid: Grid) -> Matrix | None:
    """A triangle without a header: its labels are on the left, on the diagonal or nowhere."""
    size = len(grid.rows)
    if size < 3 or size > max(map(len, grid.rows)) + 1:
        return None
    rows, places = grid.trimmed(), grid.places
    names = [next(filterfalse(is_cell, row), "") for row in rows]
    if not any(names):
        if size > 3 and not all(is_void(row[0]) or is_void(row[-1]) for row in rows):  # nor has it a diagonal
            rows, places = ([[], *rows], [0, *places]) if len(rows[0]) == 1 else ([*rows, []], [*places, 0])
        names, options = _numbers(0, len(rows)), [rows]
    elif names == [cell_at(row, index) for index, row in enumerate(rows)]:  # a road atlas's chart
        below = [row[:index] for index, row in enumerate(rows)]
        options = [below if any(map(any, below)) else [row[index + 1 :] for index, row in enumerate(rows)]]
    else:
        options = [[row[skip + 1 :] for row in rows] for skip in range(LABEL_COLUMNS)]
    for cells in options if all(names) and len(set(names)) == len(names) else ():
        if (square := _filled_out(cells, spaced=True)) and all(map(is_cell, chain(*cells))):
            return Matrix(square, places, names, names, directed=False)
    return None


def _filled_out(cells: Rows, spaced: bool) -> Rows | None:
    """The square of rows that each have one cell more, or one less, than the row before.

    Only between spaces is an upper triangle without its diagonal known to be one.
    """
    rows = [row[: width(row)] for row in cells]
    size, sizes = len(rows), list(map(len, rows))
    if not any(is_cell(cell) or has_known_unit(cell) for cell in chain(*rows)):
        return None
    if sizes == [*range(size)] or (sizes == [*range(1, size + 1)] and all(is_void(row[-1]) for row in rows)):
        return [row + [""] * (size - len(row)) for row in rows]
    with_diagonal = sizes == [*range(size, 0, -1)] and all(is_void(row[0]) for row in rows)
    if with_diagonal or (spaced and sizes == [*range(size - 1, -1, -1)]):
        return [[""] * (size - len(row)) + row for row in rows]
    return None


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
    return all(map(is_cell, ends)) and (size == 4 or (size == 3 and any(map(NO_EDGE.fullmatch, ends))))


def parse_matrix(matrix: Matrix, ends: tuple[str, ...], grid: Grid, request: Request) -> Draft:
    draft = Draft(matrix.directed, grid.unit, decimal_comma=grid.delimiter == ";", notices=matrix.notices)
    if matrix.lacks_labels:
        # As under counts of edges, s and t are numbered from 1 unless one of them is 0.
        names = _numbers(1, len(matrix.cells))
        if len(set(ends)) == len(set(ends) & set(names)) == 2:
            matrix.sources = matrix.targets = names
        first, last = matrix.sources[0], matrix.sources[-1]
        draft.notices.insert(0, f"The matrix has no labels, so its nodes are numbered {first} to {last}.")
    for name in matrix.sources + matrix.targets:
        draft.add_node(name)
    read_cells(matrix, draft, request)
    size = len(matrix.sources)
    is_full = size > 2 and len(draft.ends) == size * (size - 1) // 2
    if is_full and matrix.is_triangle() and matrix.directed is None and request.directed is None:
        draft.notices.append("Only one triangle is filled. If it holds both ways, read it as undirected.")
    return draft
