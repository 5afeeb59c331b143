"""Tables and plain text with an edge in each row."""

import re
import unicodedata
from dataclasses import replace

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, counted, listed, quoted
from replpaths.formats.numerals import is_number
from replpaths.formats.tables.grid import HEAD_ROWS, SPACES, Grid, split_cells, width
from replpaths.formats.tables.headers import (
    describes_an_end,
    end_columns,
    guess_end_columns,
    is_numbered_pair,
)
from replpaths.formats.tables.matrix import is_cell
from replpaths.formats.weights import names_a_weight
from replpaths.formats.writing.graphs import CSV_HEADER, unguard

_KINDS = {"directed": True, "undirected": False, "mutual": False}
# "a: b c", "a -> b -> c", or "1 2,5 3,7" with a weight after each neighbour.
_LISTS_NEIGHBOURS = re.compile(r"[^\t]*(?:\t?:|\t-+>)(?:\t|$)|\d+(?:\t\d+,\d+)+$")
_ANSWERS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def find_header(grid: Grid) -> int | None:
    """The index of a row that names the source and target columns, with nothing but titles above it."""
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
            elif not edge_like and (any(map(names_a_weight, row)) or not _named_in(below, row, ends)):
                return index
        edge_like += width(row) == usual
        if edge_like > 2:
            break
    return None


def _named_in(rows: list[list[str]], first: list[str], ends: tuple[int, int]) -> bool:
    """Whether a name at the `ends` of the first row comes up again, as a node would and a heading not."""
    names = {first[end] for end in ends} - {""}
    return any(row[end] in names for row in rows for end in ends if end < len(row))


def parse_edges(grid: Grid, has_header: bool = False) -> Draft:
    draft = Draft(directed=grid.directed, unit=grid.unit, decimal_comma=grid.delimiter == ";")
    header = _commented_header(grid) if not has_header else None
    if header is None and (has_header or _starts_with_header(grid, draft)):
        header, grid = grid.rows[0], grid.part(1)
    if header is None:
        read_bare_rows(grid, draft)
    else:
        _read_headed_rows(grid, header, draft)
    if not draft.ends and not draft.labels:
        raise InputError("The table has a header, but no edges.")
    _read_comments(grid.comments, draft)
    _note_odd_names(draft)
    return draft


def _commented_header(grid: Grid) -> list[str] | None:
    for comment in reversed(grid.comments[:HEAD_ROWS]):
        cells = split_cells(comment.lstrip("#%/ ") or "#", grid.delimiter)
        if len(cells) == len(grid.rows[0]) and end_columns(cells):
            return cells
    return None


def _starts_with_header(grid: Grid, draft: Draft) -> bool:
    """Whether the first row is a header in words that are not known."""
    first, rest = grid.rows[0], grid.rows[1:]
    if width(first) < 2 or any(map(is_number, first)):
        return False
    if any(map(names_a_weight, first[2:])):
        return True
    if not rest or _named_in(rest, first, (0, 1)):
        return False
    if any(cell.casefold() == "nan" or (cell and is_cell(cell)) for cell in first[2:]):
        return False
    numbers_below = any(
        all(len(row) > column and is_number(row[column]) for row in rest[:3])
        for column in range(width(first))
    )
    if numbers_below or is_numbered_pair(*first[:2]):
        return True
    if len(rest) > 2:
        draft.notices.append(
            f"{grid.unit} {grid.places[0]} is read as an edge, though {listed(first[:2])} appear nowhere "
            "else. If it is a header, call the columns source and target."
        )
    return False


def read_bare_rows(grid: Grid, draft: Draft) -> None:
    """Rows without a header: two names, then numbered columns."""
    _check_bare_rows(grid)
    size = max(map(width, grid.rows))
    _fill(draft, grid, [f"column {column + 1}" for column in range(size)], (0, 1))
    if size == 3:
        draft.weight = "column 3"
    elif size > 3:
        draft.notices.append("There is no header, so the first two columns are taken as source and target.")
    elif len(draft.ends) > 1 and all(is_number(v) and not is_number(u) for u, v in draft.ends):
        draft.notices.append("Each row has one name and one number, and both are read as nodes.")


def _check_bare_rows(grid: Grid) -> None:
    if all(_LISTS_NEIGHBOURS.match("\t".join(row[:3])) for row in grid.rows):
        raise InputError("This looks like an adjacency list. Write each edge on a line of its own.")
    usual = grid.usual_width()
    for row, place in zip(grid.rows, grid.places, strict=True):
        if width(row) < 2:
            raise InputError(f"{grid.unit} {place} has only {quoted(row[0])}, but an edge needs two names.")
        if width(row) > max(usual, 3) or (usual > 3 and len(row) < usual):
            raise _misfit(grid, place, row, usual)


def _read_headed_rows(grid: Grid, header: list[str], draft: Draft) -> None:
    ends = _ends(header, draft)
    body = replace(grid, rows=[], places=[])
    ours = header == CSV_HEADER
    rows = [row[1:] for row in grid.rows] if _has_row_names(grid, header) else grid.rows
    for row, place in zip(rows, grid.places, strict=True):
        if grid.delimiter and width(row) > len(header):
            raise _misfit(grid, place, row, len(header))
        cells = [*map(unguard, row[:2]), *row[2:]] if ours else row
        if cells == header:
            draft.notices.append(f"{grid.unit} {place} repeats the header, and is skipped.")
        elif _is_lone_node(cells, ends[0]):
            draft.add_node(cells[ends[0]])
            if ours and len(cells) > 3:
                draft.directed = _KINDS.get(cells[3].casefold())
        else:
            body.add(place, cells)
    if draft.labels and not ours:
        draft.notices.append(f"Alone in a row, and read as a node: {listed(draft.labels)}.")
    _fill(draft, body, _distinct(header), ends)
    _read_directions(draft)


def _ends(header: list[str], draft: Draft) -> tuple[int, int]:
    ends = end_columns(header)
    if ends and (len(header) > 2 or end_columns(header, sure=True)):
        return ends
    guess = ends or guess_end_columns(header)
    if len(guess) < 2:
        raise InputError(f"The table needs a source and a target column, but has only {listed(header)}.")
    source, target = (quoted(header[end]) for end in guess)
    draft.notices.append(f"The column {source} is taken as the source, and {target} as the target.")
    return guess[0], guess[1]


def _has_row_names(grid: Grid, header: list[str]) -> bool:
    """R numbers its rows in a column that has no heading."""
    return grid.delimiter in (SPACES, "\t") and all(
        len(row) == len(header) + 1 and row[0] == str(number) for number, row in enumerate(grid.rows, 1)
    )


def _is_lone_node(row: list[str], source: int) -> bool:
    if row[source + 1 : source + 2] not in ([], [""]) or len(row) <= source or not row[source]:
        return False
    return not any(
        cell and cell.casefold() not in _KINDS for column, cell in enumerate(row) if column != source
    )


def _misfit(grid: Grid, place: int, row: list[str], expected: int) -> InputError:
    mark = {SPACES: "a space", "\t": "a tab"}.get(grid.delimiter, f'"{grid.delimiter}"')
    hint = (
        f" Put quotes around a value with {mark} in it." if grid.delimiter and width(row) > expected else ""
    )
    return InputError(f"{grid.unit} {place} has {counted(width(row), 'value')}, not {expected}.{hint}")


def _distinct(header: list[str]) -> list[str]:
    """Headings that are empty or repeated get their column's number."""
    names: dict[str, None] = {}
    for number, cell in enumerate(header, 1):
        name = " ".join(cell.split()) or ("row" if number == 1 else "")
        names[f"{name} #{number}".strip() if not name or name in names else name] = None
    return list(names)


def _fill(draft: Draft, grid: Grid, names: list[str], ends: tuple[int, int]) -> None:
    source, target = ends
    columns: list[dict[int, str]] = [{} for _ in names]
    for edge, (row, place) in enumerate(zip(grid.rows, grid.places, strict=True)):
        draft.add_edge("".join(row[source : source + 1]), "".join(row[target : target + 1]), {}, place)
        for index, cell in enumerate(row[: len(names)]):
            if cell and index not in ends:
                columns[index][edge] = cell
    draft.values = {
        name: column for name, column in zip(names, columns, strict=True) if not describes_an_end(name)
    }
    # In plain text a weight may be left out; an empty cell in a table is a slip.
    draft.weights_optional = grid.delimiter == SPACES or grid.directed is not None


def _read_directions(draft: Draft) -> None:
    """Gephi's Type column, or a column called "directed"."""
    for name, column in list(draft.values.items()):
        meanings = _KINDS | _ANSWERS if name.casefold() == "directed" else _KINDS
        kinds = {edge: cell.casefold() for edge, cell in column.items()}
        if name.casefold() in ("type", "direction", "directed") and meanings.keys() & kinds.values():
            for edge, kind in kinds.items():
                if kind not in meanings:
                    raise InputError(f"{draft.where(edge)}: {quoted(kind)} is not Directed or Undirected.")
                draft.one_way[edge] = meanings[kind]
            del draft.values[name]


def _read_comments(comments: list[str], draft: Draft) -> None:
    """SNAP and KONECT state the direction in their first comments."""
    for comment in comments[:HEAD_ROWS]:
        if konect := re.match(r"%\s*(sym|asym|bip)\b", comment):
            draft.directed = konect[1] == "asym"
            draft.weight = draft.weight or "column 3"  # a fourth column is a time
            if konect[1] == "bip":
                draft.ends = [(f"L{u}", f"R{v}") for u, v in draft.ends]
                draft.notices.append("The two sides are numbered separately, so their names get L and R.")
        elif snap := re.match(r"[#%]\s*(un)?directed(?: graph\b|\s*$)", comment, re.IGNORECASE):
            draft.directed = not snap[1]


def _note_odd_names(draft: Draft) -> None:
    if marked := [edge for edge, (u, _) in enumerate(draft.ends) if u[0] in "#%"]:
        draft.notices.append(f'{draft.where(marked[0])} is read as an edge. Start a comment with "# ".')
    spellings: dict[str, str] = {}
    for name in dict.fromkeys(name for pair in draft.ends for name in pair):
        key = unicodedata.normalize("NFKC", " ".join(name.casefold().split())).removesuffix(".0")
        if (twin := spellings.setdefault(key, name)) != name:
            draft.notices.append(
                f"Names are kept as typed, so {quoted(twin)} and {quoted(name)} are two nodes."
            )
            return
