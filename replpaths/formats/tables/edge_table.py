"""Reading the rows of a table that has an edge in each, once its columns have their roles."""

import re
import unicodedata
from array import array
from dataclasses import replace
from itertools import islice

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, MendableError, counted, listed, quoted
from replpaths.formats.numerals import is_number, sheet_fault
from replpaths.formats.options import AS_NEIGHBOURS, Request
from replpaths.formats.progress import report
from replpaths.formats.size_limits import check_size
from replpaths.formats.tables.adjacency import could_list_neighbours, plainly_list_neighbours
from replpaths.formats.tables.directions import KINDS, read_comments, read_directions
from replpaths.formats.tables.grid import SPACES, Grid, Rows, cell_at, filled, width
from replpaths.formats.tables.headers import describes_an_end
from replpaths.formats.tables.roles import Roles, find_roles, is_named_in, numbered_columns
from replpaths.formats.weight_column import has_known_unit
from replpaths.formats.writing.graphs import CSV_HEADER, unguard


def parse_edges(grid: Grid, has_header: bool | None, request: Request) -> Draft:
    report(stage="Checking the rows", edges=0)
    draft = Draft(directed=grid.directed, unit=grid.unit, decimal_comma=grid.delimiter == ";")
    roles = find_roles(grid, has_header, request, draft.notices)
    if roles.header is None:
        _read_bare_rows(grid, roles, draft, request)
    else:
        _read_headed_rows(grid.part(roles.start), roles.header, roles, draft)
    if not draft.ends and not draft.labels:
        raise InputError("The table has a header, but no edges.")
    if roles.header != CSV_HEADER:
        _check_names(draft)
    read_directions(draft, request)
    read_comments(grid.comments, draft)
    if marked := [edge for edge, (u, _) in enumerate(draft.ends) if u[0] in "#%"]:
        draft.notices.append(f'{draft.where(marked[0])} is read as an edge. Start a comment with "# ".')
    if twins := look_alike(list(draft.used)):
        draft.notices.append(f"Names are kept as typed, so {' and '.join(map(quoted, twins))} are two nodes.")
    return draft


def _read_bare_rows(grid: Grid, roles: Roles, draft: Draft, request: Request) -> None:
    check_size(len(grid.rows), "edges")
    if plainly_list_neighbours(grid.rows):
        raise MendableError("The lines are not one edge each.", AS_NEIGHBOURS)
    usual, sizes = grid.usual_width(), list(map(width, grid.rows))
    for row, size, place in zip(grid.rows, sizes, grid.places, strict=True):
        if size < 2 or size > max(usual, 3) or (usual > 3 and len(row) < usual):
            remedies = [AS_NEIGHBOURS] * could_list_neighbours(grid.rows)
            raise MendableError(_misfit(grid, place, row, usual, suggest_quotes=not remedies), *remedies)
    size = max(len(roles.names), max(sizes))
    _fill(draft, grid, numbered_columns(size), roles.ends)
    if size == 3 and 2 not in roles.ends:
        draft.weight = "column 3"
    elif request.ends:
        return
    elif size > 3:
        draft.notices.append("There is no header, so the first two columns are taken as source and target.")
    elif pairs_names_with_numbers(draft):
        draft.notices.append("Each row has one name and one number, and both are read as nodes.")


def pairs_names_with_numbers(draft: Draft) -> bool:
    return len(draft.ends) > 1 and all(is_number(v) and not is_number(u) for u, v in draft.ends)


def _read_headed_rows(grid: Grid, header: list[str], roles: Roles, draft: Draft) -> None:
    body = replace(grid, rows=[], places=array("I"))
    source, target = roles.ends
    ours = header == CSV_HEADER
    # R numbers its rows in a column that has no heading.
    are_longer = grid.delimiter in (SPACES, "\t") and all(len(row) == len(header) + 1 for row in grid.rows)
    is_numbered = are_longer and all(row[0] == str(number) for number, row in enumerate(grid.rows, 1))
    rows = [row[1:] for row in grid.rows] if is_numbered else grid.rows
    for row, place in zip(rows, grid.places, strict=True):
        if len(row) > len(header) and grid.delimiter and width(row) > len(header):
            if grid.delimiter != SPACES or not has_known_unit(amount := " ".join(row[len(header) - 1 :])):
                raise InputError(_misfit(grid, place, row, len(header)))
            row = [*row[: len(header) - 1], amount]
        cells = [*map(unguard, row[:2]), *row[2:]] if ours else row
        if cells == header:
            draft.notices.append(f"{grid.unit} {place} repeats the header, and is skipped.")
        elif place == grid.places[0] and not ours and _gives_units(cells, rows[1:], roles.ends):
            draft.notices.append(f"{grid.unit} {place} gives units, and is skipped.")
        elif not (target < len(cells) and cells[target]) and _is_lone_node(cells, source):
            draft.add_node(cells[source])
            if ours and len(cells) > 3:
                draft.directed = KINDS.get(cells[3].casefold())
        else:
            body.add(place, cells)
    if draft.labels and not ours:
        draft.notices.append(f"Alone in a row, and read as a node: {listed(draft.labels)}.")
    _fill(draft, body, roles.names, roles.ends)


def _gives_units(row: list[str], below: Rows, ends: tuple[int, int]) -> bool:
    """As in ",,km/h", "text,text,(km)" and "[km]": no number, and no two nodes."""
    others = [cell for column, cell in enumerate(row) if cell and column not in ends]
    if any(re.match(r"\W*\d", cell) for cell in others):
        return False
    last, (source, target) = filled(row)[-1].strip("()[]"), (cell_at(row, end) for end in ends)
    is_unit = len(last) > 1 and has_known_unit(f"1{last}") and not is_named_in(below, row, ends)
    return (source == target or is_unit) if others else is_unit and not target


def _is_lone_node(row: list[str], source: int) -> bool:
    others = {cell.casefold() for cell in filled(row[:source] + row[source + 1 :])}
    return bool(cell_at(row, source)) and not cell_at(row, source + 1) and others <= KINDS.keys()


def _misfit(grid: Grid, place: int, row: list[str], expected: int, suggest_quotes: bool = True) -> str:
    if (size := width(row)) < 2:
        return f"{grid.unit} {place} has only {quoted(row[0])}, but an edge needs two names."
    fault = f"{grid.unit} {place} has {counted(size, 'value')}, not {expected}."
    if size < expected:
        return f"{fault} It lacks column {size + 1}, which other rows have."
    if size == expected or not (grid.delimiter and suggest_quotes):
        return fault
    if is_number(row[expected - 1]):  # the usual cells are all in place
        fault += f" Its column {expected + 1} has {quoted(row[expected])}, which other rows lack."
        joined = grid.delimiter.join(row[expected - 1 : size])
        return fault + f" If {joined} is one number, put quotes around it." * is_number(joined)
    mark = {SPACES: "a space", "\t": "a tab"}.get(grid.delimiter, f'"{grid.delimiter}"')
    ends_alike = is_number(row[size - 1]) == is_number(cell_at(grid.rows[len(grid.rows) // 2], expected - 1))
    return fault + f" If one value has {mark} in it, put quotes around that value." * ends_alike


def _fill(draft: Draft, grid: Grid, names: list[str], ends: tuple[int, int]) -> None:
    draft.set_edges(grid.column(ends[0]), grid.column(ends[1]), grid.places)
    draft.columns = names
    for index, name in enumerate(names):
        if index not in ends and not describes_an_end(name):
            draft.values[name] = {edge: cell for edge, cell in enumerate(grid.column(index)) if cell}
    # In plain text a weight may be left out; an empty cell in a table is a slip.
    draft.weights_optional = grid.delimiter == SPACES or grid.directed is not None


def _check_names(draft: Draft) -> None:
    names = list(islice(draft.used, 1000))
    halves = [name for name in names if sum(map(name.count, "([{")) != sum(map(name.count, ")]}"))]
    if halves and 2 * len(halves) >= len(names):
        raise InputError(f"Brackets are cut in half, as in {listed(halves[:2])}. Give each edge a line.")
    for name in draft.used:
        if name[0] == "#" and (fault := sheet_fault(name)):
            edge = next(edge for edge, pair in enumerate(draft.ends) if name in pair)
            raise InputError(f"{draft.unit} {draft.places[edge]}: {fault}.")


def look_alike(names: list[str]) -> tuple[str, str] | None:
    """Two names that differ only in case, spacing or a final ".0". Takes all in one go, which is faster."""
    text = unicodedata.normalize("NFKC", " ".join("\0".join([*names, ""]).casefold().split()))
    spellings = text.replace(".0\0", "\0").split("\0")[:-1]
    first: dict[str, str] = {}
    for name, spelling in zip(names, spellings, strict=False) if len(set(spellings)) < len(names) else ():
        if first.setdefault(spelling, name) != name:
            return first[spelling], name
    return None
