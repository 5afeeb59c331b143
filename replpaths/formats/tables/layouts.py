"""Telling what a grid of cells holds: edges, edges under a line of counts, or a matrix."""

from dataclasses import replace

from replpaths.errors import InputError
from replpaths.formats.draft import AmbiguousError, Draft
from replpaths.formats.request import Request
from replpaths.formats.tables.blocks import count_titles, find_blocks, title_notices
from replpaths.formats.tables.counts import find_counts, parse_contest, with_counts_split
from replpaths.formats.tables.distances import find_triangle
from replpaths.formats.tables.edge_table import parse_edges
from replpaths.formats.tables.grid import HEAD_ROWS, SPACES, Grid
from replpaths.formats.tables.matrix import find_matrix, parse_matrix
from replpaths.formats.tables.matrix_cells import is_cell
from replpaths.formats.tables.roles import find_header

LAYOUTS = ("csv", "xlsx", "text", "contest", "matrix")


def parse_grid(grid: Grid, request: Request) -> tuple[str, Draft]:
    """The request's format is one of LAYOUTS, or None to find out."""
    if not grid.rows:
        raise InputError("The file holds no edges.")
    request.preview.show(grid.places, grid.rows)
    request.preview.separator = grid.delimiter
    if request.ends and request.format == "matrix":
        raise InputError("A matrix has no end columns, so it does not take the ends option.")
    if request.format in (None, "contest"):
        grid = with_counts_split(grid)
    header = find_header(grid, request.ends) if request.format not in ("contest", "matrix") else None
    titles = count_titles(grid) if header is None else header
    may_be_matrix = request.format in (None, "matrix") and not request.ends
    if found := may_be_matrix and _parse_matrix(grid, titles, header is not None, request):
        titles, draft = found
        draft.notices[:0] = title_notices(grid, titles)
        return "matrix", draft
    blocks = find_blocks(grid, titles, with_nodes=request.format not in ("contest", "matrix"))
    if blocks.nodes:  # so the first edge is no line of counts
        draft = parse_edges(blocks.edges, find_header(blocks.edges, request.ends) == 0, request)
        return request.format or _edge_format(grid), blocks.add_to(draft)
    format, draft = _parse_edges(blocks.edges, request, header is not None)
    return format, blocks.add_to(draft)


def _edge_format(grid: Grid) -> str:
    return {SPACES: "text", "": "xlsx"}.get(grid.delimiter, "csv")


def _parse_matrix(whole: Grid, titles: int, has_header: bool, request: Request) -> tuple[int, Draft] | None:
    """The matrix, if there is one, with the number of rows above it."""
    if len(whole.rows) > 2 * max(map(len, whole.rows)) + HEAD_ROWS:
        return None
    marks: set[str] = set()
    if request.no_edge and not is_cell(str(request.no_edge)):  # a word, which would hide the matrix
        marks = set(filter(request.means_no_edge, {cell for row in whole.rows for cell in row})) - {""}
        whole = replace(whole, rows=[["-" if cell in marks else cell for cell in row] for row in whole.rows])
    grid = whole.part(titles)
    table = grid.without_margin()
    # A triangle's first rows are so short that they pass for titles, and a count may stand above them.
    starts = range(min(titles, 3) + 2)
    matrix = find_matrix(grid, table, insist=request.format == "matrix", has_header=has_header)
    for start in starts if matrix is None and not has_header else ():
        if matrix := find_triangle(whole.part(start).without_margin()):
            titles = start
            break
    if matrix is None:
        return None
    if matrix.doubtful and not request.format:
        other = "contest" if not has_header and find_counts(table, insist=False) else _edge_format(grid)
        raise AmbiguousError("The rows could be a matrix or a list of edges.", "format", ["matrix", other])
    draft = parse_matrix(matrix, grid, request)
    draft.no_edge_met |= bool(marks)
    return titles, draft


def _parse_edges(grid: Grid, request: Request, has_header: bool) -> tuple[str, Draft]:
    format, edges = request.format, _edge_format(grid)
    table = grid.without_margin()
    counts = (
        find_counts(table, insist=format == "contest")
        if not has_header and format in (None, "contest")
        else None
    )
    if counts:
        if counts.doubtful and not format:
            cause = f"{grid.unit} {grid.places[0]} could count the nodes and edges, or be an edge."
            raise AmbiguousError(cause, "format", ["contest", edges])
        return "contest", parse_contest(table, counts, request)
    if format == "matrix" or (not (format or has_header or request.ends) and _is_nearly_square(grid)):
        size = f"{len(grid.rows):,} rows and {max(map(len, grid.rows)):,} columns"
        raise InputError(f"A matrix has a row and a column for each node, but the file has {size}.")
    if format == "contest":
        raise InputError(f"{grid.unit} {grid.places[0]} does not count the nodes and edges.")
    return format or edges, parse_edges(table, has_header, request)


def _is_nearly_square(grid: Grid) -> bool:
    columns = len(grid.rows[0])
    if columns <= 4 or abs(len(grid.rows) - columns) > 2:
        return False
    return all(len(row) == columns for row in grid.rows) and all(map(is_cell, grid.rows[0]))
