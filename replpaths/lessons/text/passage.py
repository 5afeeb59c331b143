"""The words of one step, sorted by where they go on the screen."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from replpaths.lessons.text.typeset import FIRST_MARK, MARK, Token, Typeset, typeset
from replpaths.lessons.trace.frames import Cell, Citation, SideTrip, Table

KIND_OF_HEADING = re.compile(r"^(Note|Question): ")
RIGHT, WRONG = "[x] ", "[ ] "


@dataclass(frozen=True)
class Option:
    text: str
    right: bool
    why: str


@dataclass(frozen=True)
class Passage:
    headline: str
    explanation: str
    key: str = ""
    chapter: str = ""
    line: str = ""  # of the pseudocode
    paper: Citation | None = None
    tables: tuple[Table, ...] = ()
    proof: tuple[str, ...] = ()  # the lines that this step adds
    proof_start: int = 1  # the number of the first of them
    options: tuple[Option, ...] = ()
    trips: tuple[SideTrip, ...] = ()
    notes: tuple["Passage", ...] = ()  # those with no picture of their own


def read_passage(blocks: Sequence[Token], values: Sequence[object]) -> Passage:
    """The first block is the headline. Each later heading starts a note."""
    starts = [i for i, block in enumerate(blocks) if block["type"] == "heading"]
    step, *notes = (_read(blocks[a:b], values) for a, b in zip(starts, [*starts[1:], None], strict=True))
    return replace(step, notes=tuple(notes))


def _read(blocks: Sequence[Token], values: Sequence[Any]) -> Passage:
    heading, *rest = blocks
    lead = KIND_OF_HEADING.match(_first_words(heading))
    passage = Passage(_after(lead[0] if lead else "", heading, values), "")
    paragraphs: list[Token] = []
    tables: list[Table] = []
    title = ""
    for block in rest:
        words = _first_words(block)
        if block["type"] == "table":
            tables.append(_table(title, block, values))
        elif block["type"] == "list" and block["attrs"]["ordered"]:
            lines = tuple(typeset(item["children"][0]["children"], values) for item in block["children"])
            passage = replace(passage, proof=lines, proof_start=block["attrs"].get("start", 1))
        elif block["type"] == "list":
            passage = replace(passage, options=tuple(_option(item, values) for item in block["children"]))
        elif words.startswith("Table: "):
            title = _after("Table: ", block, values)
        elif words in ("Side trip: ", "Next: "):
            link = block["children"][1]
            trip = SideTrip(link["attrs"]["url"], typeset(link["children"], values), words == "Next: ")
            passage = replace(passage, trips=(*passage.trips, trip))
        elif MARK.fullmatch(words) and isinstance(value := values[ord(words) - FIRST_MARK], Table):
            tables.append(replace(value, title=title))
        elif MARK.fullmatch(words) and isinstance(value, tuple):  # rows for the headings above
            tables[-1] = replace(tables[-1], rows=tables[-1].rows + value)
        else:
            paragraphs.append(block)
    return replace(passage, explanation=typeset(paragraphs, values), tables=tuple(tables))


def _first_words(block: Token) -> str:
    return block.get("children", [{}])[0].get("raw", "")


def _after(lead: str, block: Token, values: Sequence[object]) -> Typeset:
    first, *rest = block["children"]
    return typeset([first | {"raw": first["raw"].removeprefix(lead)} if lead else first, *rest], values)


def _table(title: str, block: Token, values: Sequence[object]) -> Table:
    """A row that starts in bold is the one to look at."""

    def row(cells: Sequence[Token]) -> tuple[Cell, ...]:
        bold = any(part["type"] == "strong" for part in cells[0]["children"])
        return tuple(Cell(typeset(cell["children"], values), "new" if bold else "") for cell in cells)

    head, body = block["children"]
    columns = tuple(cell.text for cell in row(head["children"]))
    rows = tuple(row(line["children"]) for line in body["children"])
    return Table(title, columns if any(columns) else (), rows, prose=bool(rows))


def _option(item: Token, values: Sequence[object]) -> Option:
    """Such as “- [x] The right answer”, with the reason in a list under it."""
    text, reasons = item["children"]
    right = typeset(text["children"], values).startswith(RIGHT)
    first, *rest = typeset(text["children"], values).parts
    assert isinstance(first, str)
    why = typeset(reasons["children"][0]["children"][0]["children"], values)
    return Option(Typeset(first.removeprefix(RIGHT if right else WRONG), *rest), right, why)
