"""Telling what a grid of cells holds: edges, edges under a line of counts, or a matrix."""

from replpaths.errors import InputError
from replpaths.formats.draft import AmbiguousError, Draft, listed
from replpaths.formats.numerals import is_number
from replpaths.formats.tables.contest import find_counts, parse_contest
from replpaths.formats.tables.edge_table import find_header, parse_edges
from replpaths.formats.tables.grid import HEAD_ROWS, SPACES, Grid, width
from replpaths.formats.tables.matrix import find_matrix, is_cell, parse_matrix

LAYOUTS = ("csv", "xlsx", "text", "contest", "matrix")


def parse_grid(grid: Grid, format: str | None) -> tuple[str, Draft]:
    """`format` is one of LAYOUTS, or None to find out."""
    if not grid.rows:
        raise InputError("The file holds no edges.")
    header = find_header(grid) if format not in ("contest", "matrix") else None
    skipped = _count_titles(grid) if header is None else header
    titles = [" ".join(filter(None, row)) for row in grid.rows[:skipped]]
    format, draft = _parse_layout(grid.part(skipped), format, has_header=header is not None)
    if titles:
        draft.notices.insert(0, f"Skipped as a title: {listed(titles)}.")
    return format, draft


def _parse_layout(grid: Grid, format: str | None, has_header: bool) -> tuple[str, Draft]:
    edges = {SPACES: "text", "": "xlsx"}.get(grid.delimiter, "csv")
    table = grid.without_margin()
    counts = None if has_header else find_counts(table, insist=format == "contest")
    if format in (None, "matrix"):
        matrix = find_matrix(grid, table, insist=format == "matrix", has_header=has_header)
        if matrix and matrix.doubtful and not format:
            other = "contest" if counts else edges
            raise AmbiguousError(
                "The rows could be a matrix or a list of edges.", "format", ["matrix", other]
            )
        if matrix:
            return "matrix", parse_matrix(matrix, grid)
    if counts and format in (None, "contest"):
        if counts.doubtful and not format:
            cause = f"{grid.unit} {grid.places[0]} could count the nodes and edges, or be an edge."
            raise AmbiguousError(cause, "format", ["contest", edges])
        return "contest", parse_contest(table, counts)
    if format == "matrix" or (not format and not has_header and _is_nearly_square(grid)):
        size = f"{len(grid.rows):,} rows and {max(map(len, grid.rows)):,} columns"
        raise InputError(f"A matrix has a row and a column for each node, but the file has {size}.")
    if format == "contest":
        raise InputError(f"{grid.unit} {grid.places[0]} does not count the nodes and edges.")
    return format or edges, parse_edges(table, has_header)


def _is_nearly_square(grid: Grid) -> bool:
    columns = len(grid.rows[0])
    is_block = all(len(row) == columns for row in grid.rows) and all(map(is_cell, grid.rows[0]))
    return columns > 4 and abs(len(grid.rows) - columns) < 3 and is_block


def _count_titles(grid: Grid) -> int:
    """A title is a lone cell of text, or words that neither fit the rows below nor name their nodes."""
    usual = grid.usual_width()
    for count, row in enumerate(grid.rows[: min(HEAD_ROWS, len(grid.rows) - 1)]):
        cells = [cell for cell in row if cell]
        if all(map(is_cell, cells)):
            return count
        if len(cells) > 1:
            below = grid.rows[count + 1 :]
            if usual == width(row) or (grid.delimiter != SPACES and len(row) == len(below[-1])):
                return count
            names = {name for other in below for name in other[:2]}
            like_an_edge = is_number(cells[-1]) and len(cells) > 2 and not is_number(below[-1][0])
            if like_an_edge or len(names & set(cells[:2])) > (len(cells) > 2):
                return count
    return min(HEAD_ROWS, len(grid.rows) - 1)
