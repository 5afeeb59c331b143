"""What the user says about a file, and what they are shown of it in return."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Integral, Real
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import Remedy, quoted
from replpaths.formats.numerals import is_number, plain_number

EMPTY = "empty"
"""The value of `no_edge` that stands for an empty cell."""

_IF_LISTS = "If each line is a node and then its neighbours, set the format option to adjacency."
AS_NEIGHBOURS = Remedy(_IF_LISTS, "format", "adjacency")

_PREVIEW_ROWS = 12
_PREVIEW_COLUMNS = 40
_SEPARATORS = {"tab": "\t", "\\t": "\t", "space": " "}


@dataclass
class Preview:
    """The first rows as the reader split them. Filled in on the way, so it outlasts a failed reading."""

    rows: dict[int, list[str]] = field(default_factory=dict)  # by their numbers in the file
    separator: str = ""
    # For a table of edges: what the options call its columns, and what some of them are taken for.
    columns: list[str] = field(default_factory=list)
    roles: dict[str, str] = field(default_factory=dict)

    def show(self, places: Sequence[int], rows: Sequence[list[str]]) -> None:
        first = zip(places, rows[:_PREVIEW_ROWS], strict=False)
        self.rows = {place: [cell[:200] for cell in row[:_PREVIEW_COLUMNS]] for place, row in first}

    def show_text(self, text: str) -> None:
        start = len(text) - len(text.lstrip("\n"))
        lines = text[start : start + 9999].split("\n")
        self.show(range(start + 1, start + 1 + len(lines)), [[line] for line in lines])


@dataclass
class Request:
    """The options of `read_graph`. None leaves the matter to the file."""

    format: str | None = None
    directed: bool | None = None
    weight: str | None = None
    ends: Sequence[str] | None = None
    no_edge: float | str | None = None
    separator: str | None = None
    lines: Sequence[int | None] | None = None
    preview: Preview = field(default_factory=Preview)

    def __post_init__(self) -> None:
        if self.ends is not None and not (_is_pair(self.ends) and self.ends[0] != self.ends[1]):
            raise InputError("Set the ends option to two different columns.")
        if self.no_edge is not None:
            if not isinstance(self.no_edge, str | Real):
                raise InputError("Set the no_edge option to one number or word.")
            self.no_edge = str(self.no_edge).strip()
        if self.separator is not None:
            if not isinstance(self.separator, str) or not re.fullmatch('[^"\r\n\0]+', self.separator):
                raise InputError(f"{quoted(self.separator)} cannot be the separator.")
            self.separator = _SEPARATORS.get(self.separator, self.separator)
        if self.lines is not None:
            given: list[Any] = [it for it in self.lines if it is not None] if _is_pair(self.lines) else [None]
            if not all(isinstance(it, Integral) and int(it) > 0 for it in given) or given != sorted(given):
                raise InputError("Set the lines option to a first and a last line, counted from 1.")

    def means_no_edge(self, value: Any) -> bool:
        """999 is also 999.0 and 999,0, and x is also X."""
        if self.no_edge is None:
            return False
        mark, text = str(self.no_edge).casefold(), str(value).casefold()
        if text == mark or (mark == EMPTY and not text):
            return True
        number = _number(mark)
        return number is not None and _number(text) == number

    def wants_line(self, place: int) -> bool:
        first, last = self.lines or (None, None)
        return (first or 1) <= place <= (last or place)

    def cut(self, text: str) -> str:
        """The wanted lines. Those before them are left empty, so that messages count as the file does."""
        if self.lines is None:
            return text
        first, last = self.lines[0] or 1, self.lines[1]
        kept = text.split("\n", min(last, len(text)))[:last] if last else text.split("\n")
        if not any(map(str.strip, kept[first - 1 :])):
            raise InputError(f"The file has nothing from line {first:,} to {last or 'its end'}.")
        return "\n" * (first - 1) + "\n".join(kept[first - 1 :])


def respelled(message: str, names: Mapping[str, str]) -> str:
    """Messages speak of "the weight option", which the command line and the app each call otherwise."""
    return re.sub(r"\bthe (\w+) option\b", lambda match: names.get(match[1], match[0]), message)


def _number(text: str) -> float | None:
    return plain_number(text.replace("−", "-").replace(",", ".")) if is_number(text) else None


def _is_pair(value: Any) -> bool:
    return isinstance(value, list | tuple) and len(value) == 2
