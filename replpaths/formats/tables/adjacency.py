"""Adjacency lists as people type them: a node on each line, and then its neighbours."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, MendableError, Remedy, quoted
from replpaths.formats.numerals import is_number, whole_number
from replpaths.formats.size_limits import check_size, could_pass_limit, rows_of
from replpaths.limits import GRAPH_SIZE

AS_NEIGHBOURS = Remedy(
    "If each line is a node and then its neighbours, set the format option to adjacency.",
    "format",
    "adjacency",
)

_QUOTED = r""""[^"]*"|'[^']*'(?!\w)"""
_LETTER = r'[^\s,;:=<>→()\[\]{}"]'
_WORD = rf"({_QUOTED}|{_LETTER}++)"
_PHRASE = rf"({_QUOTED}|{_LETTER}++(?>(?: {_LETTER}++)*))"
_NUMBER = r"[-+−]?\d[\d.]*+(?:[eE][-+]?\d+)?"
_GAP = r"[\s,;→]*+"
# "(3)", "[w=3]" or ":3" after a name.
_WEIGHT = (
    r"(?:\s*+[(\[]\s*(?:(?:weight|cost|w)\b[ =:]*)?([^()\[\]]++)[)\]]"
    rf"|\s*+[:=]\s*({_NUMBER}(?: ?(?:km|mi|min)\b)?))?"
)

# The ways to write one neighbour. The first group is its name, and the last that matched its weight.
_TUPLES = re.compile(rf"[(\[{{]\s*{_PHRASE}\s*[,:]\s*([^()\[\]{{}},]++)[)\]}}]{_GAP}")
_JOINED = re.compile(rf'([^\s,;/:()\[\]"]+?)(?:, ?|/|-)({_NUMBER})(?:[\s;]++|,\s*(?!\d)|$)')
_SPACED = re.compile(rf"{_WORD}\s++({_NUMBER})(?:\s*+(?:[,;]|$)|\s++(?!\d)){_GAP}")
_SPACED_PHRASES = re.compile(rf"([^,;:()\[\]]{{1,99}}?) ({_NUMBER})\s*+(?:[,;]|$){_GAP}")
_WORDS = re.compile(_WORD + _WEIGHT + _GAP)
_PHRASES = re.compile(_PHRASE + _WEIGHT + _GAP)

_MARKED = re.compile(rf"{_PHRASE}\s*+(:(?: *→)?|→)(.*)")
_UNMARKED = re.compile(rf"{_WORD}()([\s,].*|$)")
_PLAINLY = re.compile(rf"{_WORD} ?\({_NUMBER}\),? ")
_SIGNS = re.compile(r"[:>→(\[]|[ \t][^\s,/]++[,/]-?\d")  # every adjacency list has one
_NOBODY = re.compile(r"(?:^|→)\s*(?:[-–∅]|\(?none\)?|null|nil)?$", re.IGNORECASE)
_SAMPLE = 1 << 15


class Line(NamedTuple):
    place: int
    node: str
    mark: str  # the colon or the arrow, if any
    rest: str


def is_adjacency(text: str) -> bool:
    """Tables have colons and arrows too, in their names, so it takes more than those."""
    lines = _sample(text) if _SIGNS.search(text, 0, _SAMPLE) else []
    if not lines or not (style := _style(lines)):  # a slip among lines that plainly are lists is named later
        return all(line.mark for line in lines) and any(_PLAINLY.match(line.rest) for line in lines)
    lists = [_entries(line.rest, style) or [] for line in lines]
    nodes, neighbours = {line.node for line in lines}, {name for entries in lists for name, _ in entries}
    weights = [weight for entries in lists for _, weight in entries]
    has_number = [weight.lstrip("-+−.$€£")[:1].isdigit() for weight in weights]
    weighted = bool(weights) and all(has_number)
    bracketed = any(has_number) and any(re.search(r"\S[(\[]|^[(\[]", line.rest) for line in lines)
    if any(has_number) and not (weighted or bracketed or any("(" in line.rest for line in lines)):
        return False  # names such as "gene:12"
    several, linked = max(map(len, lists)) > 1, bool(nodes & neighbours)
    marks = {line.mark[:1] for line in lines} - {""}
    if not marks and any(line.rest.startswith(",") for line in lines):  # as any CSV has
        return (bracketed or (weighted and ":" in lines[0].rest)) and linked and several
    if not marks:
        return weighted and linked and (several or (style is _JOINED and all(map(is_number, nodes))))
    if any(line.rest and not line.mark for line in lines):
        return False
    if "→" in marks:
        if not weighted and any("→" in line.rest for line in lines):
            raise MendableError("A chain of arrows could be a path.", AS_NEIGHBOURS)
        # One neighbour on each line is a list of edges.
        if all(re.fullmatch(r"[^,;]+(?:, *[-+−]?[\d.]+)?;?", line.rest) for line in lines):
            return bracketed or (several and weighted and linked)
        return (several or not all(lists)) and (linked or bracketed)
    if re.search(r"(?m)^[^:\n]*:[^\s(\[{]", text[:_SAMPLE]) and not bracketed:  # as in 10:30
        is_distinct = len(nodes) == len(lines) and not any(" " in node for node in nodes)
        return is_distinct and linked and (neighbours <= nodes or len(set(map(len, lists))) > 1)
    return bool(neighbours) and (linked or weighted or not any("," in line.rest for line in lines))


def parse_adjacency(text: str) -> Draft:
    draft = Draft(unit="Line", weight="weight")
    lines = _lines(text, draft.notices)
    style = _style(lines) or _WORDS
    if could_pass_limit(text):
        entries = (entry for line in lines for entry in style.finditer(line.rest))
        check_size(sum(1 for _ in islice(entries, GRAPH_SIZE + 1)), "edges")
    for line in lines:
        draft.add_node(line.node)
        if (neighbours := _entries(line.rest, style)) is None:
            raise InputError(f'Line {line.place} is not of the form "a: b(3), c(4)": {quoted(line.rest)}.')
        for name, weight in neighbours:
            draft.add_edge(line.node, name, {"weight": weight} if weight else {}, line.place)
    if not draft.values and all(map(is_number, draft.used)):
        draft.notices.append('Every number is read as a neighbour. Write a weight as in "1: 2(5)".')
    return draft


def _sample(text: str) -> list[Line]:
    head = text[:_SAMPLE]
    if len(text) > _SAMPLE:
        head = head.rpartition("\n")[0].strip() or head.rpartition(" ")[0]
    try:
        return _lines(head, [])
    except InputError:
        return []


def _lines(text: str, notices: list[str]) -> list[Line]:
    if not re.search(r"(?i)[:,>→] *+(?:node|vertex) \d", text[:_SAMPLE]):  # "Node 1: 2, 3"
        text = re.sub(r"(?im)^[ \t]*(?:node|vertex) (?=\d+ *[-:→=])", "", text)
    check_size(text.count("\n") // 2, "nodes")
    lines = list(_split(re.sub(r"(?<!-)-++>|=>", "→", text)))
    if len(lines) > 1 and _is_title(first := lines[0], lines[1:]):
        notices.append(f"Skipped as a title: {quoted(f'{first.node} {first.rest}'.strip())}.")
        return lines[1:]
    return lines


def _split(text: str) -> Iterator[Line]:
    rows = [(place, line) for place, line in rows_of(text, idle="#%") if not line.startswith("//")]
    # In "a b:3 c:4" the colons belong to the weights.
    marked = any(
        (match := _MARKED.match(line)) and not (" " in match[1] and re.match(r":\d", line[match.end(1) :]))
        for _, line in rows[:9]
    )
    for place, line in rows:
        if not (match := (marked and _MARKED.match(line)) or _UNMARKED.match(line)):
            raise InputError(f"Line {place} does not start with a node's name.")
        rest = match[3].partition(" # ")[0].strip().rstrip(",;")
        if re.fullmatch(r"\[(?:[^\[\]]*|\s*\[.*\]\s*)\]|\{[^{}]*\}|\(\)", rest):
            rest = rest[1:-1].strip()
        yield Line(place, _unquoted(match[1]), match[2], _NOBODY.sub("", rest) if len(rest) < 999 else rest)


def _is_title(first: Line, others: list[Line]) -> bool:
    """Words, or counts, above lines that never mention them."""
    if not first.mark:
        counts = first.node == str(len(others)) and (not first.rest or whole_number(first.rest) is not None)
        return counts or (bool(others[0].mark) and not re.search("[,;\t]", first.rest))
    return not first.rest and bool(re.match(r"(?i)adj|graph", first.node))


def _style(lines: list[Line]) -> re.Pattern[str] | None:
    """The way of writing that fits the first lines, and in which most neighbours have a line of their own."""
    nodes, rests = {line.node for line in lines}, [line.rest[:9999] for line in lines[:200]]
    rests = [rest if len(rest) < 9999 else re.sub(r"[,;\s]+[^,;\s]*$", "", rest) for rest in rests]
    numbered = any(is_number(line.node) for line in lines[:200])
    plain = (_PHRASES, _WORDS) if not numbered and any("," in rest for rest in rests) else (_WORDS, _PHRASES)
    scores = {}
    for style in (_TUPLES, _JOINED, _SPACED, _SPACED_PHRASES, *plain):
        lists = [_entries(rest, style) for rest in rests]
        entries = [entry for found in lists for entry in found or ()]
        if None in lists or (entries and not numbered and all(is_number(name) for name, _ in entries)):
            continue
        if not numbered:
            scores[style] = sum(name in nodes for name, _ in entries) / max(len(entries), 1)
        elif style in (_TUPLES, *plain) or _shows_weights(lists, bool(lines[0].mark), style):
            return style
    return max(scores, key=scores.__getitem__, default=None)


def _shows_weights(lists: list[list[tuple[str, str]] | None], marked: bool, style: re.Pattern[str]) -> bool:
    """After "1:", both "2, 3" and "2 3" are two neighbours, unless other lines show them to be pairs."""
    if style is _SPACED_PHRASES:
        return False
    weights = (weight for entries in lists for _, weight in entries or ())
    several = any(len(entries or ()) > 1 for entries in lists)
    return several or None in map(whole_number, weights) or (style is _JOINED and not marked)


def _entries(rest: str, style: re.Pattern[str]) -> list[tuple[str, str]] | None:
    """Each neighbour with its weight, or None if `rest` is not written in this style."""
    entries, position = [], len(rest) - len(rest.lstrip(", "))
    while position < len(rest):
        if not (match := style.match(rest, position)):
            return None
        weight = match[match.lastindex].strip() if match.lastindex and match.lastindex > 1 else ""
        entries.append((_unquoted(match[1]), weight))
        position = match.end()
    return entries


def _unquoted(name: str) -> str:
    return (name[1:-1].strip() or name) if re.fullmatch(_QUOTED, name) else name.strip()
