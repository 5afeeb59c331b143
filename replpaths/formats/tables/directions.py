"""What a table says of its edges' direction, in a column or in a comment."""

import re

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, counted, listed, quoted
from replpaths.formats.options import Request
from replpaths.formats.tables.grid import HEAD_ROWS
from replpaths.formats.weight_column import vocabulary, words

# Each word is in lower case and without spaces.
_ONE_WAY = vocabulary("directed oneway gerichtet orienté orientée dirigido dirigida")
_TWO_WAY = vocabulary(
    "undirected mutual twoway bidirectional bothways ungerichtet nonorienté nonorientée nodirigido nodirigida"
)
KINDS = {word: word in _ONE_WAY for word in _ONE_WAY | _TWO_WAY}
_YES, _NO = vocabulary("true yes y 1 ja oui sí si"), vocabulary("false no n 0 nein non")
# Headings with a yes or a no under them.
_QUESTIONS = vocabulary("directed oneway undirected twoway bidirectional bothways")
_HEADINGS = vocabulary("type direction dir richtung sens sentido tipo typ")
_AGAINST = ("-1", "reverse")  # as OpenStreetMap has it


def read_directions(draft: Draft, request: Request) -> None:
    for name, column in list(draft.values.items()):
        if not (column and speaks_of_direction(name, next(iter(column.values())))):
            continue
        heading = _heading(name)
        spellings = {cell: _meaning(cell, heading) for cell in dict.fromkeys(column.values())}
        unknown = [cell for cell, meaning in spellings.items() if meaning is None]
        if not unknown:
            _apply({edge: bool(spellings[cell]) for edge, cell in column.items()}, column, name, draft)
            request.preview.roles[name] = "direction"
            del draft.values[name]
        elif len(unknown) < len(spellings) and heading in ("type", "direction", "directed"):
            edge = next(edge for edge, cell in column.items() if cell == unknown[0])
            raise InputError(f"{draft.where(edge)}: {quoted(unknown[0])} is not Directed or Undirected.")
        elif heading in _QUESTIONS or len(spellings) <= 3:
            draft.notices.append(f"{quoted(name)} holds {listed(unknown)}, so it is not read as a direction.")


def speaks_of_direction(name: str, first_cell: str) -> bool:
    return _heading(name) in _QUESTIONS or _heading(name) in _HEADINGS or _word(first_cell) in KINDS


def asks_of_way_back(name: str) -> bool:
    """As "oneway" does. What a row then means depends on the other rows."""
    return _heading(name) in _QUESTIONS - {"directed"}


def _heading(name: str) -> str:
    return "".join(words(name)).removeprefix("is")


def _word(cell: str) -> str:
    return re.sub(r"[-_ ]", "", cell.casefold())


def _meaning(cell: str, heading: str) -> bool | None:
    word = _word(cell)
    if heading == "oneway" and cell.casefold() in _AGAINST:
        return True
    if heading in _QUESTIONS and word in _YES | _NO:
        return KINDS[heading] == (word in _YES)
    return False if word == "both" and heading != "type" else KINDS.get(word)


def _apply(one_way: dict[int, bool], column: dict[int, str], name: str, draft: Draft) -> None:
    if _heading(name) == "oneway":
        for edge in (edge for edge, cell in column.items() if cell.casefold() in _AGAINST):
            draft.ends[edge] = draft.ends[edge][::-1]
        one_way = dict.fromkeys(range(len(draft.ends)), False) | one_way
    if asks_of_way_back(name):
        # A road network may list a two-way street once for each way, as OSMnx does.
        backwards = {(v, u) for u, v in draft.ends if u != v}
        if twice := [edge for edge, fixed in one_way.items() if not fixed and draft.ends[edge] in backwards]:
            one_way |= dict.fromkeys(twice, True)
            draft.notices.append(f"Two-way, with a row for the way back: {counted(len(twice), 'edge')}.")
    draft.one_way |= one_way


def read_comments(comments: list[str], draft: Draft) -> None:
    """SNAP and KONECT state the direction in their first comments."""
    for comment in comments[:HEAD_ROWS]:
        if konect := re.match(r"%\s*(sym|asym|bip)\b", comment):
            draft.directed = konect[1] == "asym"
            draft.weight = draft.weight or "column 3"  # a fourth column is a time
            if konect[1] == "bip":
                draft.rename_ends("L{}".format, "R{}".format)
                draft.notices.append("The two sides are numbered separately, so their names get L and R.")
        elif snap := re.match(r"[#%]\s*(un)?directed(?: graph\b|\s*$)", comment, re.IGNORECASE):
            draft.directed = not snap[1]
