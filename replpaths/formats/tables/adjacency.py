"""Adjacency lists as people type them: a node on each line, and then its neighbours."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, MendableError, listed, quoted
from replpaths.formats.numerals import is_number, whole_number
from replpaths.formats.options import AS_NEIGHBOURS
from replpaths.formats.size_limits import check_size, could_pass_limit, rows_of
from replpaths.formats.tables.grid import Rows, filled
from replpaths.formats.tables.headers import is_caption
from replpaths.limits import GRAPH_SIZE

Entries = list[tuple[str, str]]  # neighbours, each with its weight or nothing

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
_SPACED_PHRASES = re.compile(rf"([^,;:()\[\]\t]{{1,99}}?)[ ,;\t] *({_NUMBER}) *+(?:[,;\t]|$){_GAP}")
_BARE_PAIRS = re.compile(rf"{_WORD}[\s,;]++({_NUMBER})(?:[\s,;]++|$)")
_WORDS = re.compile(_WORD + _WEIGHT + _GAP)
_PHRASES = re.compile(_PHRASE + _WEIGHT + _GAP)

_MARKED = re.compile(rf"{_PHRASE}\s*+(:(?: *→)?|→)(.*)")
_UNMARKED = re.compile(rf"{_WORD}()([\s,;].*|$)")
_PLAINLY = re.compile(rf"{_WORD} ?\({_NUMBER}\),? ")
# Every adjacency list has one of these.
_SIGNS = re.compile(r"[:=>→(\[]|[ \t][^\s,/]++[,/]-?\d|\b\d++[ \t,;]++[^\W\d]\w*+[ \t,;]++-?\d")
_NOBODY = re.compile(r"(?:^|→)\s*(?:[-–∅]|\(?none\)?|null|nil)?$", re.IGNORECASE)
_LISTING = re.compile(r"[^\t]*(?:\t?:|\t-+>)(?:\t|$)|\d+(?:\t\d+,\d+)+$")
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
    if not marks:
        in_cells = any(line.rest.startswith((",", ";")) for line in lines)
        if style in (_WORDS, _PHRASES):  # "a,b:3,c:4"
            return linked and (weighted or (bracketed and several))
        if style is _TUPLES or (style is _JOINED and not in_cells):
            return weighted and linked and (several or (style is _JOINED and all(map(is_number, nodes))))
        # "a b 3 c 4". In a table of edges, the later columns would hold no nodes.
        later = {name for entries in lists for name, _ in entries[1:]}
        known = nodes | {entries[0][0] for entries in lists if entries}
        is_named = len(nodes) == len(lines) and not any(map(is_number, nodes))
        return is_named and linked and 2 * len(later & known) >= len(later) > 0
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


def plainly_list_neighbours(rows: Rows) -> bool:
    """Of a table's rows: "a: b c", "a -> b -> c" or "1 2,5 3,7"."""
    return all(_LISTING.match("\t".join(row[:3])) for row in rows)


def could_list_neighbours(rows: Rows) -> bool:
    """Whether each of a table's rows has a node of its own, and goes on with nodes that have rows."""
    nodes, others = {row[0] for row in rows}, {cell.split(":")[0] for row in rows for cell in row[1:] if cell}
    if all(len(filled(row)) % 2 and all(map(is_number, filled(row[2::2]))) for row in rows):  # pairs
        others = {cell for row in rows for cell in row[1::2] if cell}
    return len(nodes) == len(rows) and 2 * len(others & nodes) >= len(others) > 0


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
    elif style is _BARE_PAIRS:
        draft.notices.append("The numbers after each node are read in pairs, as a neighbour and its weight.")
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
    captions = [line for line in lines[:999] if not line.rest and is_caption(line.node)][:9]
    titles = [line for line in captions if text.count(line.node) == 1] or lines[: _is_title(lines)]
    if texts := [f"{line.node} {line.rest}".strip() for line in titles]:
        notices.append(f"Skipped as a title: {listed(texts)}.")
    return [line for line in lines if line not in titles]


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
        rest = re.sub(r'"([^":]+:\d[^"]*)"$', r"\1", match[3].partition(" # ")[0].strip().rstrip(",;"))
        if re.fullmatch(r"\[(?:[^\[\]]*|\s*\[.*\]\s*)\]|\{[^{}]*\}|\(\)", rest):
            rest = rest[1:-1].strip()
        yield Line(place, _unquoted(match[1]), match[2], _NOBODY.sub("", rest) if len(rest) < 999 else rest)


def _is_title(lines: list[Line]) -> bool:
    """Whether the first line is words, headings or counts."""
    if len(lines) < 2:
        return False
    first, second = lines[:2]
    if first.mark:
        return not first.rest and bool(re.match(r"(?i)adj|graph", first.node))
    counts = first.node == str(len(lines) - 1) and (not first.rest or whole_number(first.rest) is not None)
    is_header = is_caption(first.node) and not re.search("[:=(]", first.rest) and ":" in second.rest
    return counts or is_header or (bool(second.mark) and not re.search("[,;\t]", first.rest))


def _style(lines: list[Line]) -> re.Pattern[str] | None:
    """The way of writing that fits the first lines, and in which most neighbours have a line of their own."""
    nodes, rests = {line.node for line in lines}, [line.rest[:9999] for line in lines[:200]]
    rests = [rest if len(rest) < 9999 else re.sub(r"[,;\s]+[^,;\s]*$", "", rest) for rest in rests]
    numbered = any(is_number(line.node) for line in lines[:200])
    plain = (_PHRASES, _WORDS) if not numbered and any("," in rest for rest in rests) else (_WORDS, _PHRASES)
    scores = {}
    for style in (_TUPLES, _JOINED, _SPACED, _SPACED_PHRASES, _BARE_PAIRS, *plain):
        lists = [_entries(rest, style) for rest in rests]
        entries = [entry for found in lists for entry in found or ()]
        if None in lists or (entries and not numbered and all(is_number(name) for name, _ in entries)):
            continue
        if not numbered:
            scores[style] = sum(name in nodes for name, _ in entries) / max(len(entries), 1)
        elif style in (_TUPLES, *plain) or _shows_weights(lists, lines, style):
            return style
    return max(scores, key=scores.__getitem__, default=None)


def _shows_weights(lists: list[Entries | None], lines: list[Line], style: re.Pattern[str]) -> bool:
    """After "1:", both "2, 3" and "2 3" are two neighbours, unless other lines show them to be pairs."""
    entries, marked = [entry for found in lists for entry in found or ()], bool(lines[0].mark)
    weights, several = {weight for _, weight in entries}, any(len(found or ()) > 1 for found in lists)
    if style in (_SPACED_PHRASES, _BARE_PAIRS):
        nodes = {line.node for line in lines} | {name for name, _ in entries}
        # Read as neighbours, the weights would be strangers, or be named twice in a line.
        cells = ([line.node, *re.findall(r"[^\s,;]+", line.rest)] for line in lines)
        is_plain = not weights <= nodes or any(len(set(row)) < len(row) for row in cells)
        return style is _BARE_PAIRS and several and not marked and is_plain
    return several or None in map(whole_number, weights) or (style is _JOINED and not marked)


def _entries(rest: str, style: re.Pattern[str]) -> Entries | None:
    """Each neighbour with its weight, or None if `rest` is not written in this style."""
    entries, position = [], len(rest) - len(rest.lstrip(",; "))
    while position < len(rest):
        if not (match := style.match(rest, position)):
            return None
        weight = match[match.lastindex].strip() if match.lastindex and match.lastindex > 1 else ""
        entries.append((_unquoted(match[1]), weight))
        position = match.end()
    return entries


def _unquoted(name: str) -> str:
    return (name[1:-1].strip() or name) if re.fullmatch(_QUOTED, name) else name.strip()
