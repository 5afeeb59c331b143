"""Matrix Market files. SciPy's reader allocates what the header says and cannot name a faulty line."""

import io
from collections.abc import Iterator

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, counted
from replpaths.formats.numerals import whole_number
from replpaths.formats.oversize import check_cells, check_lines
from replpaths.formats.tables.matrix import Matrix, read_cells

Lines = Iterator[tuple[int, list[str]]]


def parse_matrix_market(text: str) -> Draft:
    banner = text.lstrip()[:200].partition("\n")[0].lower().split()
    if "complex" in banner:
        raise InputError("The matrix holds complex numbers, which cannot be weights.")
    if "array" in banner:
        check_cells(text, spare=2)
    else:
        check_lines(text, headers=1)
    numbered = enumerate(map(str.split, io.StringIO(text)), 1)
    lines = ((place, fields) for place, fields in numbered if fields and fields[0][0] not in "%#")
    place, fields = next(lines, (1, []))
    sizes = [size for size in map(whole_number, fields) if size is not None]
    if len(fields) != len(sizes) or len(sizes) != (2 if "array" in banner else 3):
        raise InputError(f"Line {place} should give the size of the matrix.")
    if sizes[0] != sizes[1]:
        raise InputError(f"A graph's matrix is square, but this one is {sizes[0]:,} by {sizes[1]:,}.")
    draft = Draft(unit="Line", directed="symmetric" not in banner, weight="value")
    if "array" in banner:
        _read_array(lines, sizes[0], banner, draft)
    else:
        _read_entries(lines, "pattern" in banner, draft)
        draft.expect_edges(sizes[2], len(draft.ends))
    if "skew-symmetric" in banner:
        for edge, value in list(draft.values.get("value", {}).items()):
            u, v = draft.ends[edge]
            opposite = value[1:] if value[0] == "-" else "-" + value.lstrip("+")
            draft.add_edge(v, u, {"value": opposite}, draft.places[edge])
    draft.number_nodes(sizes[0])
    return draft


def _read_entries(lines: Lines, pattern: bool, draft: Draft) -> None:
    for place, fields in lines:
        ends = [whole_number(field) for field in fields[:2]]
        if None in ends or len(fields) not in ((2, 3) if pattern else (3,)):
            raise InputError(
                f"Line {place} should give a row and a column{'' if pattern else ' and a value'}."
            )
        draft.add_edge(str(ends[0]), str(ends[1]), {"value": fields[2]} if fields[2:] else {}, place)


def _read_array(lines: Lines, size: int, banner: list[str], draft: Draft) -> None:
    """Values come column by column, and only from the diagonal down if the matrix is symmetric."""
    values = [field for _, fields in lines for field in fields]
    below = 1 if "skew-symmetric" in banner else 0 if "symmetric" in banner else None
    expected = size * size if below is None else (size - below) * (size - below + 1) // 2
    if len(values) != expected:
        raise InputError(f"The matrix should have {counted(expected, 'value')}, but has {len(values):,}.")
    cells = [["0"] * size for _ in range(size)]
    remaining = iter(values)
    for column in range(size):
        for row in range(0 if below is None else column + below, size):
            cells[row][column] = next(remaining)
    names = [str(number) for number in range(1, size + 1)]
    draft.unit = "Row"
    read_cells(Matrix(cells, list(range(1, size + 1)), names, names), draft)
