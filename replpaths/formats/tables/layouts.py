"""Telling what a grid of cells holds: edges, edges under a line of counts, or a matrix."""

from dataclasses import replace

from replpaths.errors import InputError
from replpaths.formats.draft import AmbiguousError, Draft
from replpaths.formats.options import Request
from replpaths.formats.tables.blocks import Blocks, cut_into_blocks, find_edges, find_squares
from replpaths.formats.tables.counts import with_numbers_split
from replpaths.formats.tables.edge_table import parse_edges
from replpaths.formats.tables.grid import HEAD_ROWS, SPACES, Grid
from replpaths.formats.tables.matrix import find_matrix, find_triangle, parse_matrix
from replpaths.formats.tables.matrix_cells import is_cell
from replpaths.formats.tables.roles import find_header

LAYOUTS = ("csv", "xlsx", "text", "contest", "matrix")


def parse_grid(grid: Grid, request: Request) -> tuple[str, Draft]:
    """The request's format is one of LAYOUTS, or None to find out."""
    format = request.format
    if not grid.rows:
        raise InputError("The file holds no edges.")
    request.preview.show(grid.places, grid.rows)
    request.preview.separator = grid.delimiter
    if request.ends and format == "matrix":
        raise InputError("A matrix has no end columns, so it does not take the ends option.")
    if format in (None, "contest", "matrix"):
        grid = with_numbers_split(grid)
    header = find_header(grid, request.ends) if format not in ("contest", "matrix") else None
    whole, has_header = cut_into_blocks(grid, header), header is not None
    if format in (None, "matrix") and not request.ends:
        if draft := _parse_matrix(whole, has_header, request):
            return "matrix", draft
        rows, columns = whole.edges.rows, len(whole.edges.rows[0])
        is_nearly_square = columns > 4 and abs(len(rows) - columns) <= 2 and {*map(len, rows)} == {columns}
        if format or (not has_header and is_nearly_square and all(map(is_cell, rows[0]))):
            size = f"{len(rows):,} rows and {max(map(len, rows)):,} columns"
            raise InputError(f"A matrix has a row and a column for each node, but the file has {size}.")
    blocks = find_edges(whole, None if not (format or has_header) else format == "contest")
    place = f"{grid.unit} {grid.places[whole.start]}"
    if format == "contest" and not blocks.counts:
        raise InputError(f"{place} does not count the nodes and edges.")
    if blocks.counts and blocks.counts.doubtful and not format:
        cause = f"{place} could count the nodes and edges, or be an edge."
        raise AmbiguousError(cause, "format", ["contest", _edge_format(grid)])
    if blocks.nodes or (blocks.start > whole.start and not blocks.counts):
        has_header = find_header(blocks.edges, request.ends) == 0
    is_known = has_header or (blocks.counts and not blocks.nodes)
    draft = parse_edges(blocks.edges.without_margin(), has_header if is_known else None, request)
    return format or ("contest" if blocks.counts else _edge_format(grid)), blocks.add_to(draft)


def _edge_format(grid: Grid) -> str:
    return {SPACES: "text", "": "xlsx"}.get(grid.delimiter, "csv")


def _parse_matrix(whole: Blocks, has_header: bool, request: Request) -> Draft | None:
    grid = whole.grid
    if len(grid.rows) > 2 * max(map(len, grid.rows)) + HEAD_ROWS:
        return None
    marks: set[str] = set()
    if request.no_edge and not is_cell(str(request.no_edge)):  # a word, which would hide the matrix
        marks = set(filter(request.means_no_edge, {cell for row in grid.rows for cell in row})) - {""}
        grid = replace(grid, rows=[["-" if cell in marks else cell for cell in row] for row in grid.rows])
    for blocks in find_squares(replace(whole, grid=grid)):
        if matrix := find_matrix(blocks.edges, request.format == "matrix", has_header):
            break
    # A triangle's first rows are so short that they pass for titles, and a count may stand above them.
    for start in range(min(whole.titles, 3) + 2) if not (matrix or has_header) else ():
        blocks = replace(whole, grid=grid, titles=start, start=start)
        if matrix := find_triangle(blocks.edges.without_margin()):
            break
    if matrix is None:
        return None
    if matrix.doubtful and not request.format:
        other = "contest" if not has_header and find_edges(whole, None).counts else _edge_format(grid)
        raise AmbiguousError("The rows could be a matrix or a list of edges.", "format", ["matrix", other])
    draft = parse_matrix(matrix, blocks.ends, grid, request)
    draft.no_edge_met |= bool(marks)
    return blocks.add_to(draft)
