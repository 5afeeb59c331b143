"""Matrix Market files. SciPy's reader allocates what the header says and cannot name a faulty line."""

import sys

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, counted, quoted
from replpaths.formats.numerals import whole_number
from replpaths.formats.size_limits import check_size, count_rows, rows_of
from replpaths.formats.tables.matrix_cells import Matrix, read_cells

_SYMMETRIES = ("general", "symmetric", "skew-symmetric", "hermitian")


def parse(text: str) -> Draft:
    banner = text.lstrip()[:200].partition("\n")[0].lower().split()
    if "complex" in banner:
        raise InputError("The matrix holds complex numbers, which cannot be weights.")
    if banner[4:] and not set(banner) & set(_SYMMETRIES):
        raise InputError(f"The symmetry {quoted(banner[-1])} is none of: {', '.join(_SYMMETRIES)}.")
    if "hermitian" in banner:  # which real numbers can only be by being symmetric
        banner.append("symmetric")
    if "array" not in banner:
        check_size((count_rows(text, idle="%#") - 1) * (1 + ("skew-symmetric" in banner)), "edges")
    lines = ((place, line.split()) for place, line in rows_of(text, idle="%#"))
    place, fields = next(lines, (1, []))
    sizes = [size for size in map(whole_number, fields) if size is not None]
    if len(fields) != len(sizes) or len(sizes) != (2 if "array" in banner else 3):
        raise InputError(f"Line {place} should give the size of the matrix.")
    if sizes[0] != sizes[1]:
        raise InputError(f"A graph's matrix is square, but this one is {sizes[0]:,} by {sizes[1]:,}.")
    draft = Draft(unit="Line", directed="symmetric" not in banner, weight="value")
    if "array" in banner:
        _read_array([sys.intern(field) for _, fields in lines for field in fields], sizes[0], banner, draft)
    else:
        wanted = "a row and a column" if "pattern" in banner else "a row and a column and a value"
        for place, fields in lines:
            ends = [whole_number(field) for field in fields[:2]]
            if None in ends or len(fields) not in ((2, 3) if "pattern" in banner else (3,)):
                raise InputError(f"Line {place} should give {wanted}.")
            draft.add_edge(str(ends[0]), str(ends[1]), {"value": fields[2]} if fields[2:] else {}, place)
        draft.expect_edges(sizes[2], len(draft.ends))
    if "skew-symmetric" in banner:
        for edge, value in list(draft.values.get("value", {}).items()):
            u, v = draft.ends[edge]
            opposite = value[1:] if value[0] == "-" else "-" + value.lstrip("+")
            draft.add_edge(v, u, {"value": opposite}, draft.places[edge])
    draft.number_nodes(sizes[0])
    return draft


def _read_array(values: list[str], size: int, banner: list[str], draft: Draft) -> None:
    """Values come column by column, and only from the diagonal down if the matrix is symmetric."""
    below = 1 if "skew-symmetric" in banner else 0 if "symmetric" in banner else None
    expected = size * size if below is None else (size - below) * (size - below + 1) // 2
    if len(values) != expected:
        raise InputError(f"The matrix should have {counted(expected, 'value')}, but has {len(values):,}.")
    columns, start = [], 0
    for column in range(size):
        above = 0 if below is None else column + below
        columns.append(["0"] * above + values[start : start + size - above])
        start += size - above
    cells = [list(row) for row in zip(*columns, strict=True)]
    names = [str(number) for number in range(1, size + 1)]
    draft.unit = "Row"
    read_cells(Matrix(cells, list(range(1, size + 1)), names, names), draft)
