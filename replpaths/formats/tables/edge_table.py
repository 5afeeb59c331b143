"""Reading the rows of a table that has an edge in each, once its columns have their roles."""

import re
import unicodedata
from array import array
from dataclasses import replace
from itertools import islice

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, MendableError, counted, listed, quoted
from replpaths.formats.numerals import is_number, sheet_fault
from replpaths.formats.progress import report
from replpaths.formats.request import Request
from replpaths.formats.size_limits import check_size
from replpaths.formats.tables.adjacency import AS_NEIGHBOURS
from replpaths.formats.tables.directions import KINDS, read_comments, read_directions
from replpaths.formats.tables.grid import SPACES, Grid, width
from replpaths.formats.tables.headers import describes_an_end
from replpaths.formats.tables.roles import Roles, find_roles, roles_under
from replpaths.formats.weight_column import has_known_unit
from replpaths.formats.writing.graphs import CSV_HEADER, unguard

# "a: b c", "a -> b -> c" or "1 2,5 3,7".
_LISTS_NEIGHBOURS = re.compile(r"[^\t]*(?:\t?:|\t-+>)(?:\t|$)|\d+(?:\t\d+,\d+)+$")


def parse_edges(grid: Grid, has_header: bool, request: Request) -> Draft:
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
    _note_odd_names(draft)
    return draft


def read_bare_rows(grid: Grid, draft: Draft, request: Request) -> None:
    """Rows that are known to have no header."""
    _read_bare_rows(grid, roles_under(None, 0, grid, request, draft.notices), draft, request)


def _read_bare_rows(grid: Grid, roles: Roles, draft: Draft, request: Request) -> None:
    check_size(len(grid.rows), "edges")
    size = max(len(roles.names), _check_bare_rows(grid))
    _fill(draft, grid, [f"column {column + 1}" for column in range(size)], roles.ends)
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


def _check_bare_rows(grid: Grid) -> int:
    """Returns the number of columns."""
    # As in "s a 2 t 9".
    has_pairs = all(len(row) > 4 and not is_number(row[3]) and is_number(row[4]) for row in grid.rows)
    if all(_LISTS_NEIGHBOURS.match("\t".join(row[:3])) for row in grid.rows) or (
        has_pairs
        and {row[0] for row in grid.rows} & {row[3] for row in grid.rows}
        and _could_list_neighbours(grid.rows)
    ):
        raise MendableError("The lines are not one edge each.", AS_NEIGHBOURS)
    usual, sizes = grid.usual_width(), list(map(width, grid.rows))
    for row, size, place in zip(grid.rows, sizes, grid.places, strict=True):
        if size < 2 or size > max(usual, 3) or (usual > 3 and len(row) < usual):
            error = str(_misfit(grid, place, row, usual))
            if size < 2:
                error = f"{grid.unit} {place} has only {quoted(row[0])}, but an edge needs two names."
            raise MendableError(error, *[AS_NEIGHBOURS] * _could_list_neighbours(grid.rows))
    return max(sizes)


def _could_list_neighbours(rows: list[list[str]]) -> bool:
    nodes, others = {row[0] for row in rows}, {cell.split(":")[0] for row in rows for cell in row[1:] if cell}
    if not any(map(is_number, nodes)):  # so the numbers are weights
        others = {cell for cell in others if not is_number(cell)}
    return len(nodes) == len(rows) and 2 * len(others & nodes) >= len(others)


def _read_headed_rows(grid: Grid, header: list[str], roles: Roles, draft: Draft) -> None:
    body = replace(grid, rows=[], places=array("I"))
    source, target = roles.ends
    ours = header == CSV_HEADER
    rows = [row[1:] for row in grid.rows] if _has_row_names(grid, header) else grid.rows
    for row, place in zip(rows, grid.places, strict=True):
        if len(row) > len(header) and grid.delimiter and width(row) > len(header):
            if grid.delimiter != SPACES or not has_known_unit(amount := " ".join(row[len(header) - 1 :])):
                raise _misfit(grid, place, row, len(header))
            row = [*row[: len(header) - 1], amount]
        cells = [*map(unguard, row[:2]), *row[2:]] if ours else row
        if cells == header:
            draft.notices.append(f"{grid.unit} {place} repeats the header, and is skipped.")
        elif place == grid.places[0] and _has_only_units(cells, roles):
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


def _has_only_units(row: list[str], roles: Roles) -> bool:
    """As in ",,km" and "name,name,(km)": no two names, and no number."""
    source, target = ("".join(row[end : end + 1]) for end in roles.ends)
    others = [cell for column, cell in enumerate(row) if cell and column not in roles.ends]
    return source == target and bool(others) and not any(re.search(r"\d", cell) for cell in others)


def _has_row_names(grid: Grid, header: list[str]) -> bool:
    """R numbers its rows in a column that has no heading."""
    return grid.delimiter in (SPACES, "\t") and all(
        len(row) == len(header) + 1 and row[0] == str(number) for number, row in enumerate(grid.rows, 1)
    )


def _is_lone_node(row: list[str], source: int) -> bool:
    if row[source + 1 : source + 2] not in ([], [""]) or len(row) <= source or not row[source]:
        return False
    return not any(
        cell and cell.casefold() not in KINDS for column, cell in enumerate(row) if column != source
    )


def _misfit(grid: Grid, place: int, row: list[str], expected: int) -> InputError:
    size, fault = width(row), f"{grid.unit} {place} has {counted(width(row), 'value')}, not {expected}."
    if size <= expected or not grid.delimiter:
        return InputError(fault)
    if is_number(row[expected - 1]) and not row[expected].isdigit():  # the usual cells are all in place
        return InputError(
            f"{fault} Its column {expected + 1} has {quoted(row[expected])}, which other rows lack."
        )
    mark = {SPACES: "a space", "\t": "a tab"}.get(grid.delimiter, f'"{grid.delimiter}"')
    return InputError(f"{fault} If one value has {mark} in it, put quotes around that value.")


def _fill(draft: Draft, grid: Grid, names: list[str], ends: tuple[int, int]) -> None:
    def column(index: int) -> list[str]:
        return [row[index] if index < len(row) else "" for row in grid.rows]

    draft.set_edges(column(ends[0]), column(ends[1]), grid.places)
    draft.columns = names
    for index, name in enumerate(names):
        if index not in ends and not describes_an_end(name):
            draft.values[name] = {edge: cell for edge, cell in enumerate(column(index)) if cell}
    # In plain text a weight may be left out; an empty cell in a table is a slip.
    draft.weights_optional = grid.delimiter == SPACES or grid.directed is not None


def _check_names(draft: Draft) -> None:
    names = list(islice(draft.used, 1000))
    halves = [name for name in names if sum(map(name.count, "([{")) != sum(map(name.count, ")]}"))]
    if 2 * len(halves) > len(names):
        raise InputError(
            f"Brackets are cut in half, as in {listed(halves[:2])}. Write one edge on each line."
        )
    for name in draft.used:
        if name[0] == "#" and (fault := sheet_fault(name)):
            edge = next(edge for edge, pair in enumerate(draft.ends) if name in pair)
            raise InputError(f"{draft.unit} {draft.places[edge]}: {fault}.")


def _note_odd_names(draft: Draft) -> None:
    if marked := [edge for edge, (u, _) in enumerate(draft.ends) if u[0] in "#%"]:
        draft.notices.append(f'{draft.where(marked[0])} is read as an edge. Start a comment with "# ".')
    spellings: dict[str, str] = {}
    for name in draft.used:
        if (twin := spellings.setdefault(_spelling(name).removesuffix(".0"), name)) != name:
            draft.notices.append(
                f"Names are kept as typed, so {quoted(twin)} and {quoted(name)} are two nodes."
            )
            return


def are_spelled_apart(names: list[str]) -> bool:
    """Whether no two of these trimmed names would be noted as twins. Takes them all in one go."""
    spellings = _spelling("\0".join(names) + "\0").replace(".0\0", "\0").split("\0")[:-1]
    return len(set(spellings)) == len(names)


def _spelling(text: str) -> str:
    return unicodedata.normalize("NFKC", " ".join(text.casefold().split()))
