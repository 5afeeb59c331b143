"""Adjacency matrices, with labels on the top, on the left, on both sides or on neither."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from replpaths.errors import InputError, LimitError
from replpaths.formats.draft import Draft, counted, listed, quoted
from replpaths.formats.numerals import is_number, whole_number
from replpaths.formats.request import Request
from replpaths.formats.tables.distances import filled_out, labelled_square, labels_first
from replpaths.formats.tables.grid import SPACES, Grid, width
from replpaths.formats.tables.headers import end_columns
from replpaths.formats.tables.matrix_cells import (
    NO_EDGE,
    Matrix,
    is_cell,
    is_triangle,
    is_void,
    mostly_cells,
    read_cells,
)
from replpaths.formats.weight_column import has_known_unit, names_a_weight
from replpaths.limits import UPLOAD_BYTES


def find_matrix(grid: Grid, table: Grid, insist: bool, has_header: bool) -> Matrix | None:
    """`table` is `grid` without its empty first columns, which may be a margin or part of the matrix."""
    if len(grid.rows) > 2 * max(map(len, grid.rows)) + 2:
        return None
    names_ends = has_header and end_columns(table.rows[0], sure=True) is not None
    table = labels_first(table)
    square, unused = labelled_square(table) or (table, [])
    for candidate in (square, table) if unused and not names_ends else (table,):
        if matrix := _labelled(candidate, has_header, names_ends):
            _check_labelled(matrix, table)
            if candidate is not table:
                matrix.notices.append(f"Not used, of what stands around the matrix: {listed(unused)}.")
            return matrix
    if names_ends:
        return None
    for candidate in _candidates(grid, table):
        matrix = _bare(candidate)
        if matrix and (insist or _resembles_matrix(matrix)):
            rows = zip(grid.rows, grid.places, strict=True)
            inside = set(candidate.places)
            around = [cell for row, place in rows if place not in inside for cell in row if cell]
            if _take_ends(matrix, around):
                return matrix
            if around not in ([], [str(len(matrix.cells))]):
                matrix.notices.append(f"Not used, of the numbers around the matrix: {listed(around)}.")
            return matrix
    return None


def _candidates(grid: Grid, table: Grid) -> Iterator[Grid]:
    yield grid
    yield table
    if (size := whole_number(grid.rows[0][0])) and width(grid.rows[0]) <= 3:  # "n", and s and t near it
        for start in range(1, 4):
            around = grid.rows[1:start] + grid.rows[start + size :]
            if len(around) <= 2 and all(width(row) <= 2 < size for row in around):
                yield grid.part(start, start + size)
    if grid.blanks:  # a node without edges leaves its row empty
        rows = dict.fromkeys(grid.blanks, [""] * len(grid.rows[0])) | dict(
            zip(grid.places, grid.rows, strict=True)
        )
        yield replace(grid, rows=[rows[place] for place in sorted(rows)], places=sorted(rows))


def _take_ends(matrix: Matrix, around: list[str]) -> bool:
    """From "n s t". As under counts of edges, the nodes are numbered from 0 only if 0 is used."""
    size, ends = len(matrix.cells), around[1:]
    names = _numbers(int("0" not in ends), size)
    if matrix.sources != _numbers(0, size) or len(ends) != 2 or len(set(ends) & set(names)) != 2:
        return False
    matrix.sources, matrix.targets, matrix.ends = names, names, ends
    matrix.notices = [f"The matrix has no labels, so its nodes are numbered {names[0]} to {names[-1]}."]
    return True


def _labelled(grid: Grid, has_header: bool, names_ends: bool) -> Matrix | None:
    """A matrix whose first row and first column name the nodes."""
    top, body = grid.rows[0][: width(grid.rows[0])], grid.rows[1:]
    sources, cells = [row[0] for row in body], [row[1:] for row in body]
    if len(body) < 2 or not all(sources):
        return None
    triangle = filled_out(cells, spaced=grid.delimiter == SPACES) if sources in (top, top[1:]) else None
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
    if top[0] and all(map(is_cell, top)):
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
    _check_spelling(sources, targets)
    square = len(sources) == len(targets) and not corner and not has_header
    if square and all(map(str.endswith, targets, sources)):  # R puts V or X before a column's number
        doubtful = len(sources) < 4 and not _has_empty_diagonal(matrix.cells)
        return replace(matrix, targets=sources, doubtful=doubtful)
    shared = 2 * len(set(sources) & set(targets)) > len(targets) and not any(map(is_number, targets))
    if not (square or shared):
        return None
    odd = listed(sorted(set(sources) ^ set(targets)))
    return replace(matrix, notices=[f"These labels are only on a row or only on a column: {odd}."])


def _check_spelling(sources: list[str], targets: list[str]) -> None:
    """Where most labels are the same in the same places, the others are meant to be."""
    differing = [(u, v) for u, v in zip(sources, targets, strict=False) if u != v]
    are_names = not all(is_cell(target) or is_void(target) for target in targets)
    if are_names and len(sources) == len(set(targets)) == len(targets) > 2 * len(differing):
        row, column = map(quoted, differing[0])
        raise InputError(f"The matrix calls a row {row}, but its column {column}. Give them one label.")


def _has_empty_diagonal(cells: list[list[str]]) -> bool:
    diagonal = ("".join(row[index : index + 1]) for index, row in enumerate(cells))
    return all(map(is_void, diagonal))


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
    if all(map(is_void, left)) and len(set(left)) < len(left) and not numbered:
        pass  # crosses, which are no labels
    elif numbered or not any(is_cell(cell) or (len(cell) > 1 and names_a_weight(cell)) for cell in top):
        labels, rows, places = top, rows[1:], places[1:]
    elif not any(map(is_cell, left)):
        seconds = ["".join(row[1:2]) for row in rows]
        skip = 1 if any(map(is_cell, seconds)) or any(map(is_void, seconds)) else 2  # more labels
        labels, rows = left, [row[skip:] for row in rows]
    size = len(rows)
    if labels is not None and len(set(labels)) != size:
        return None
    if not all(width(row) <= size <= len(row) for row in rows) or not mostly_cells(rows):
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
    return all(map(is_cell, ends)) and (size == 4 or (size == 3 and any(map(NO_EDGE.fullmatch, ends))))


def parse_matrix(matrix: Matrix, grid: Grid, request: Request) -> Draft:
    draft = Draft(matrix.directed, grid.unit, decimal_comma=grid.delimiter == ";", notices=matrix.notices)
    draft.graph_data.update(zip(("source", "target"), matrix.ends, strict=False))
    for name in matrix.sources + matrix.targets:
        draft.add_node(name)
    read_cells(matrix, draft, request)
    size = len(matrix.sources)
    is_full = size > 2 and len(draft.ends) == size * (size - 1) // 2
    if is_full and is_triangle(matrix.cells) and matrix.directed is None and request.directed is None:
        draft.notices.append("Only one triangle is filled. If it holds both ways, read it as undirected.")
    return draft
