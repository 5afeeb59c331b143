"""Telling what a grid of cells holds: edges, edges under a line of counts, or a matrix."""

from dataclasses import replace

from replpaths.errors import InputError
from replpaths.formats.draft import AmbiguousError, Draft, listed
from replpaths.formats.numerals import is_number
from replpaths.formats.request import Request
from replpaths.formats.tables.cells import is_cell
from replpaths.formats.tables.contest import find_counts, parse_contest, with_counts_split
from replpaths.formats.tables.distances import find_triangle
from replpaths.formats.tables.edge_table import parse_edges
from replpaths.formats.tables.grid import HEAD_ROWS, SPACES, Grid, width
from replpaths.formats.tables.matrix import find_matrix, parse_matrix
from replpaths.formats.tables.node_list import split_off_nodes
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
    skipped = _count_titles(grid) if header is None else header
    if request.format in (None, "matrix") and not request.ends:
        found = _parse_matrix(grid, skipped, header is not None, request)
        if found:
            return "matrix", _note_titles(grid, *found)
    if request.format not in ("contest", "matrix") and (listing := split_off_nodes(grid)):
        return _parse_under_nodes(grid, *listing, request)
    format, draft = _parse_edges(grid.part(skipped), request, has_header=header is not None)
    return format, _note_titles(grid, skipped, draft)


def _note_titles(grid: Grid, skipped: int, draft: Draft) -> Draft:
    if titles := [" ".join(filter(None, row)) for row in grid.rows[:skipped]]:
        draft.notices.insert(0, f"Skipped as a title: {listed(titles)}.")
    return draft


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


def _parse_under_nodes(grid: Grid, nodes: list[str], start: int, request: Request) -> tuple[str, Draft]:
    table = grid.part(start)
    draft = parse_edges(table, find_header(table, request.ends) == 0, request)
    draft.labels = {node: node for node in nodes} | draft.labels
    draft.notices.insert(0, f"Above {grid.unit.lower()} {table.places[0]} is a list of the nodes.")
    return request.format or _edge_format(grid), draft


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
