"""Edges as people type or paste them, rewritten as a plain table."""

import re

from replpaths.errors import InputError
from replpaths.formats.size_limits import check_size, chunks, count_rows
from replpaths.formats.tables.headers import is_caption
from replpaths.limits import LITERAL_LENGTH

_ARROW = re.compile(r"(<-++>|↔|(?<!-)-++>|=>|→|--|(?<=\s)[-–](?=\s))")
_WEIGHT_AT_END = re.compile(r"(?m)(?:[:,=][ \t]*+|[ \t]\(?)([-+−]?[\d.,]++(?: ?(?:km|mi|min)\b)?)\)?[ \t;]*$")
_BRACKETED = re.compile(r"(?=.*,|\s*\[[-\[\d ])\s*[(\[{].*[)\]}],?\s*")
_HYPHENATED = re.compile(r"\s*\w+[-–]\w+[ :=]+[-+−]?[\d.]+\s*")
_WITH_COLON = re.compile(r"\s*\w+ +\w+ *[:=] *[-+−]?[\d.]+\s*")
# "a b 3", "a-b 3", "a -> b" or "a: b(3)".
_ONE_OF_SEVERAL = re.compile(r"\w++(?:[-– ,]\w++[ :=,]++-?[\d.]++| *+(?:-+>|→|--|: (?=\w++ ?\()).*)")
_LEAD = re.compile(r"(?i)\A(?:input *: *|(?:edges|arcs|links|roads|graph) *: *(?=\(|\w+ ?[-–→]))")
_COUNTS = re.compile(r"\d+(?: \d+)? *")
RULE = re.compile(r"(?m)^(?=.*--)[-|+: ]{5,}$")


def unfolded(text: str) -> str:
    """An exercise is often pasted on one line: "n = 4, edges = [...]", "1: [2], 2: [3]" or "a-b 3, b-c 4"."""
    line = _LEAD.sub("", text.strip(), 1) if len(text) <= LITERAL_LENGTH else "\n"
    if "\n" in line:
        return text
    if re.match(r"\w+ *=", line) and re.search(r"= *[\[{]", line):
        return re.sub(r"(?<![,; ])[,; ]++(?=\w++ *=)", "\n", line.partition("Output:")[0])
    if re.match(r"[-\w'\"]+ *: *[\[{][^\]}]*+[\]}]++[,; ]++[-\w'\"]+ *:", line):
        return "{" + re.sub(r"(?<=[\]}])[,; ]++(?=[-\w'\"]++ *:)", ", ", line) + "}"
    if re.fullmatch(r"(?>\w+:(?: [^;:]*)?(?:; *|$)){3,}", line):
        return re.sub("; *", "\n", line)
    for mark in ";,":
        parts = [part.strip() for part in line.rstrip(mark).split(mark)]
        if len(parts) > 1 and all(map(_ONE_OF_SEVERAL.fullmatch, parts)):
            return "\n".join(parts)
    return line if line.startswith("(") else text


def plain_notation(text: str, sample: list[str]) -> tuple[str, bool | None]:
    """The text without brackets, rules or arrows, and the direction that the arrows state."""
    rows = [line for line in sample if line.strip() not in ("[", "]", "{", "}", "};")]
    if rows and all(map(_BRACKETED.fullmatch, rows)):
        return _without_brackets(text), None
    if any(map(RULE.fullmatch, sample)):  # Markdown's tables, and a database's
        return RULE.sub("", text), None
    # Counts and captions may stand among edges of any notation.
    rows = [line for line in sample if not (is_caption(line) or _COUNTS.fullmatch(line))] or sample
    if all(map(_has_one_arrow, rows)):
        return _without_arrows(text)
    if all(map(_HYPHENATED.fullmatch, rows)):
        return _without_arrows(re.sub(r"(?m)^([ \t]*\w+)[-–]", r"\1--", text))
    if all(map(_WITH_COLON.fullmatch, rows)):
        return re.sub(r"(?m)[:=](?=[ \t]*+\S++[ \t]*$)", " ", text), None
    # A spreadsheet that took each line for one cell pads it with its own separator, or quotes it.
    if all(re.fullmatch(r"[^;]+;+\s*", line) for line in sample):
        return re.sub(r"(?m)(?<!;);++[ \t]*$", "", text), None
    if all(re.fullmatch(r'"(?>(?:[^"]++|"")*)"', line) for line in sample):
        return re.sub(r'(?m)^"|"$', "", text).replace('""', '"'), None
    return text, None


def _without_brackets(text: str) -> str:
    """From "(a, b, 3)," and its kin in Python, C and NumPy."""
    text = re.sub(r"[)\]}] ?[,;]? *+[(\[{]", "\n", text)
    check_size(count_rows(text, idle="#%/]}") - 1, "edges")
    parts = ([line.lstrip(" \t([{").rstrip(" \t)]},;") for line in part.split("\n")] for part in chunks(text))
    return re.sub(r"'([^'\n]*)'", r'"\1"', "\n".join(map("\n".join, parts)))


def _has_one_arrow(line: str) -> bool:
    """A dash or an arrow can also be part of a cell in a table."""
    parts = [part.strip(" \t;") for part in _ARROW.split(line)]
    if len(parts) != 3 or not all(parts):
        return False
    source, arrow, rest = parts
    in_a_cell = re.search("[,;\t]", source + _WEIGHT_AT_END.sub("", rest).strip())
    return not in_a_cell and (arrow not in "-–" or " " not in source)


def _without_arrows(text: str) -> tuple[str, bool]:
    """From "a -> b: 3" and "a -- b (3)"."""
    check_size(count_rows(text, idle="#%/"), "edges")
    lines = text.split("\n")
    kinds = set()
    for index, line in enumerate(lines):
        parts = [part.strip(" \t;") for part in _ARROW.split(line, maxsplit=1)]
        if len(parts) == 3 and not parts[0].startswith(("#", "%", "//")):
            source, arrow, rest = parts
            kinds.add(arrow[-1] in ">→" and arrow[0] != "<")
            if not (re.search(r" \d+$", source) and rest.count(" ") == source.count(" ")):  # Stop 1 -> Stop 2
                rest = _WEIGHT_AT_END.sub(r"\t\1", rest)
            if re.search(r"[\[(=]\D{0,20}\d", rest) or _ARROW.search(rest):
                raise InputError(f'Line {index + 1} is not of the form "a -> b 3".')
            cells = (cell.strip(' :,"') for cell in [source, *rest.split("\t")])
            lines[index] = "\t".join(f'"{cell}"' for cell in cells if cell)
    if len(kinds) > 1:
        raise InputError("The lines mix arrows with two-way links. Give each direction its own arrow.")
    return "\n".join(lines), True in kinds
