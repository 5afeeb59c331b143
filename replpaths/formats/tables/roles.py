"""What the columns of an edge table are for. Deciding that reads no edge."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from replpaths.errors import InputError
from replpaths.formats.draft import MendableError, Remedy, listed, quoted
from replpaths.formats.numerals import is_number
from replpaths.formats.options import Request
from replpaths.formats.tables import headers
from replpaths.formats.tables.grid import HEAD_ROWS, SPACES, Grid, cell_at, split_cells, width
from replpaths.formats.tables.headers import end_columns
from replpaths.formats.tables.matrix_cells import is_cell
from replpaths.formats.unsupported import SIF
from replpaths.formats.weight_column import has_known_unit, names_a_weight

_SAMPLE = 1000
_FRACTION = re.compile(r"[-−]?\d+[.,]\d+")


class Roles(NamedTuple):
    header: list[str] | None  # as the file has it
    start: int  # the index of the first row of edges
    names: list[str]  # what options and messages call the columns
    ends: tuple[int, int]


def find_roles(grid: Grid, has_header: bool | None, request: Request, notices: list[str]) -> Roles:
    """`has_header` is None if no known words head the table, so that a comment or other words still may."""
    header, start = _commented_header(grid) if has_header is None else None, 0
    if has_header or (has_header is None and not header and _starts_with_header(grid, request, notices)):
        header, start = grid.rows[0], 1
    names = _distinct(header) if header else numbered_columns(max(map(width, grid.rows[:_SAMPLE])))
    request.preview.show(grid.places[start : start + _SAMPLE], grid.rows[start : start + _SAMPLE])
    request.preview.columns = names
    if request.ends:
        ends = _chosen_ends(request.ends, names)
    else:
        ends = (0, 1) if header is None else _named_ends(header, notices)
    roles = zip(ends, ("source", "target"), strict=True)
    request.preview.roles |= {names[end]: role for end, role in roles if end < len(names)}
    if not (request.ends or (header and end_columns(header))):
        _check_guessed_ends(grid.rows[start : start + _SAMPLE], header, ends)
    return Roles(header, start, names, ends)


def find_header(grid: Grid, chosen: Sequence[str] | None = None) -> int | None:
    """The index of a row that names the source and target columns, with nothing but titles above it."""
    if wanted := {_spelled(end) for end in chosen or () if _position(end) is None}:
        for index, row in enumerate(grid.rows[:HEAD_ROWS]):
            if wanted <= set(map(_spelled, _distinct(row))):
                return index
    usual = grid.usual_width()
    edge_like = 0
    for index, row in enumerate(grid.rows[:HEAD_ROWS]):
        ends = end_columns(row)
        # Spaces also split a heading of two words, and so push the later ones out of line.
        if ends and (grid.delimiter != SPACES or len(row) <= usual or ends == (0, 1)):
            below = grid.rows[index + 1 :]
            if end_columns(row, sure=True):
                # "Roads from A, to B" is a title if a header follows it.
                if not below or row == below[0] or not end_columns(below[0], sure=True):
                    return index
            elif not edge_like and (any(map(names_a_weight, row)) or not is_named_in(below, row, ends)):
                return index
        edge_like += width(row) == usual
        if edge_like > 2:
            break
    return None


def is_named_in(rows: list[list[str]], first: list[str], ends: tuple[int, int]) -> bool:
    """Whether a name at the `ends` of the first row comes up again, as a node would and a heading not."""
    names = {first[end] for end in ends if end < len(first)} - {""}
    return any(row[end] in names for row in rows for end in ends if end < len(row))


def _commented_header(grid: Grid) -> list[str] | None:
    for comment in reversed(grid.comments[:HEAD_ROWS]):
        cells = split_cells(comment.lstrip("#%/ ") or "#", grid.delimiter)
        if len(cells) == len(grid.rows[0]) and end_columns(cells):
            return cells
    return None


def _starts_with_header(grid: Grid, request: Request, notices: list[str]) -> bool:
    """Whether the first row is a header in words that are not known."""
    first, rest = grid.rows[0], grid.rows[1:]
    if width(first) < 2 or any(map(is_number, first)) or any(map(has_known_unit, first[2:])):
        return False
    if any(map(names_a_weight, first[2:])):
        return True
    source, target = (_position(end) or 0 for end in request.ends or ("1", "2"))
    has_value = any(cell.casefold() == "nan" or (cell and is_cell(cell)) for cell in first[2:])
    if not rest or has_value or is_named_in(rest, first, (source, target)):
        return False
    numbers_below = any(all(is_number(cell_at(row, c)) for row in rest[:3]) for c in range(width(first)))
    if numbers_below or headers.is_numbered_pair(*first[:2]):
        return True
    if len(rest) > 2:
        names = listed(first[end] for end in (source, target) if first[end:])
        doubt = f"{grid.unit} {grid.places[0]} is read as an edge, though {names} appear nowhere else."
        notices.append(f"{doubt} If it is a header, call the columns source and target.")
    return False


def _spelled(name: object) -> str:
    return " ".join(str(name).casefold().split())


def _position(name: object) -> int | None:
    """The index that "column 3", or just 3, stands for."""
    match = re.fullmatch(r"(?:column ?)?([1-9][0-9]{0,5})", _spelled(name))
    return int(match[1]) - 1 if match else None


def _chosen_ends(chosen: Sequence[str], names: list[str]) -> tuple[int, int]:
    def column(end: str) -> int:
        same = [index for index, name in enumerate(names) if _spelled(name) == _spelled(end)]
        index = names.index(end) if end in names else same[0] if same else _position(end)
        if index is None or index >= len(names):
            raise InputError(f"The table has no column {quoted(end)}. It has {listed(names)}.")
        return index

    source, target = map(column, chosen)
    if source == target:
        raise InputError("Set the ends option to two different columns.")
    return source, target


def _named_ends(header: list[str], notices: list[str]) -> tuple[int, int]:
    ends = end_columns(header)
    if ends and (len(header) > 2 or end_columns(header, sure=True)):
        if other := next((pair for pair in headers.end_pairs(header) if set(pair).isdisjoint(ends)), None):
            taken, left = (" and ".join(quoted(header[end]) for end in pair) for pair in (ends, other))
            notices.append(f"The ends are {taken}. To take {left} instead, set the ends option.")
        return ends
    guess = ends or headers.guess_end_columns(header)
    if len(guess) < 2:
        if any(map(headers.describes_a_node, header)):
            raise _table_of_nodes()
        raise InputError(f"The table needs a source and a target column, but has only {listed(header)}.")
    source, target = (quoted(header[end]) for end in guess)
    notices.append(f"The column {source} is taken as the source, and {target} as the target.")
    return guess[0], guess[1]


def _check_guessed_ends(rows: list[list[str]], header: list[str] | None, ends: tuple[int, int]) -> None:
    """Two columns that share no name are seldom the ends, and never where the table shows what else it is."""
    sources, targets, thirds = ({row[c] for row in rows if c < len(row)} - {""} for c in (*ends, 2))
    if sources & targets or len(rows) < 2 or not targets:
        return
    if header is None and sources & thirds and not any(map(is_number, thirds)):
        advice = 'Or set the ends option to "column 1" and "column 3".'
        raise MendableError(f"This looks like {SIF}.", Remedy(advice, "ends", ("column 1", "column 3")))
    are_fractions = thirds and all(map(_FRACTION.fullmatch, targets | thirds))
    # "id, latitude" and "id, label, group", but not "name, friend" or "x, y".
    headings = [header[end] for end in ends if end] if header and header[0] != "x" else []
    are_places = are_fractions and not _FRACTION.fullmatch(min(sources))
    if len(sources) == len(rows) and (are_places or any(map(headers.describes_a_node, headings))):
        raise _table_of_nodes(ends)


def _table_of_nodes(ends: Sequence[int] = (0, 1)) -> InputError:
    first, second = (f"column {end + 1}" for end in ends)
    cause = "This looks like a table of nodes. Load the table of edges, with a source and a target column."
    advice = f'If it is this one, set the ends option to "{first}" and "{second}".'
    return MendableError(cause, Remedy(advice, "ends", (first, second)))


def numbered_columns(count: int) -> list[str]:
    return [f"column {number}" for number in range(1, count + 1)]


def _distinct(header: list[str]) -> list[str]:
    """Headings that are empty or repeated get their column's number."""
    names: dict[str, None] = {}
    for number, cell in enumerate(header, 1):
        name = " ".join(cell.split()) or ("row" if number == 1 else "")
        names[f"{name} #{number}".strip() if not name or name in names else name] = None
    return list(names)
