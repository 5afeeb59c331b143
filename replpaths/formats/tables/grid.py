"""Splitting text into rows of cells, whatever separates them."""

import csv
import re
import unicodedata
from array import array
from collections import Counter
from collections.abc import Iterator, MutableSequence
from dataclasses import dataclass, field, replace
from itertools import islice, tee
from typing import Self

from replpaths.errors import InputError
from replpaths.formats.numerals import is_number
from replpaths.formats.size_limits import check_size, count_rows, lines_of
from replpaths.formats.tables.headers import end_columns
from replpaths.formats.tables.notation import RULE, plain_notation
from replpaths.formats.writing.graphs import CSV_HEADER
from replpaths.limits import GRAPH_SIZE

Rows = list[list[str]]

SPACES = " "
HEAD_ROWS = 20
_SAMPLE_ROWS = 200
_USUAL_ROWS = 100_000
_WORD = re.compile(r'"([^"]*)"|“([^”]*)”|\'([^\']*)\'(?!\S)|((?:#|%|//)(?:\s.*|$))|(\S+)')
# "Ash (10, 40)" or "Ash: 10, 40".
_PLACE = re.compile(r"(?m)^([^\W\d]\w*+)(?:: \(?| ?\()(-?[\d.]+), ?(-?[\d.]+)\)?$")
_ATTRIBUTE = re.compile(r"""['"](\w[^'"]*)['"]: (?:np\.\w+\()?('[^']*'|"[^"]*"|[^,(){}]+)""")


@dataclass
class Grid:
    """The rows that hold something, each with its number in the file."""

    rows: Rows = field(default_factory=list)
    places: MutableSequence[int] = field(default_factory=lambda: array("I"))
    # Empty for a workbook, whose cells need no separator.
    delimiter: str = ""
    # The numbers of the rows that have cells, all empty.
    blanks: list[int] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    directed: bool | None = None

    @property
    def unit(self) -> str:
        return "Line" if self.delimiter == SPACES else "Row"

    def add(self, place: int, cells: list[str]) -> None:
        if any(cells):
            self.rows.append(cells)
            self.places.append(place)
        elif len(cells) > 1:
            self.blanks.append(place)

    def part(self, start: int, stop: int | None = None) -> Self:
        if not start and stop in (None, len(self.rows)):
            return self
        return replace(self, rows=self.rows[start:stop], places=self.places[start:stop])

    def column(self, index: int) -> list[str]:
        return [row[index] if index < len(row) else "" for row in self.rows]

    def trimmed(self) -> Rows:
        return [row if row[-1] else row[: width(row)] for row in self.rows]

    def without_margin(self) -> Self:
        """A table may start some columns in."""
        margin = 0
        while self.rows and not any(row[margin] for row in self.rows):
            margin += 1
        return replace(self, rows=[row[margin:] for row in self.rows]) if margin else self

    def usual_width(self) -> int:
        widths = Counter(map(width, self.rows[:_USUAL_ROWS]))
        return max(widths, key=lambda size: (widths[size], size), default=0)


def width(row: list[str]) -> int:
    """The number of cells up to the last that holds something."""
    size = len(row)
    while size and not row[size - 1]:
        size -= 1
    return size


def filled(row: list[str]) -> list[str]:
    return [cell for cell in row if cell]


def cell_at(row: list[str], column: int) -> str:
    return row[column] if column < len(row) else ""


def split_words(line: str) -> list[str]:
    """Split at spaces, but not within quotes, and stop at a comment."""
    if not re.search("[\"“'#%/]", line):
        return line.split()[:]  # the copy has no spare room, which halves a row's memory
    return [match[match.lastindex or 0] for match in _WORD.finditer(line) if match.lastindex != 4]


def split_cells(line: str, delimiter: str) -> list[str]:
    if delimiter == SPACES:
        return split_words(line)
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
    except csv.Error:
        return [line]


@dataclass
class Lines:
    """A text in plain notation, and what separates its cells."""

    text: str
    delimiter: str
    directed: bool | None

    def split(self) -> Grid:
        sample = _sample(self.text)
        if sample and all(re.search(r"\s\{(?:['\"].*)?\}\s*$", line[-9999:]) for line in sample):
            return _with_attributes(self.text)
        grid = Grid(delimiter=self.delimiter, directed=self.directed)
        lines = _uncommented(self.text, grid)
        if grid.delimiter == SPACES:
            for place, line in enumerate(lines, 1):
                grid.add(place, split_words(line))
        else:
            _split_delimited(lines, grid)
        return grid


def plain_lines(text: str, separator: str | None = None) -> Lines:
    if stated := re.match(r'"?sep=([^\n"])"?[,;]*\n', text, re.IGNORECASE):
        text = text[stated.end() - 1 :]
    directed = None
    if not _is_ours(text):
        # An accent typed on a Mac may be a character of its own, which would make two nodes of one.
        text = unicodedata.normalize("NFC", text)
        text, directed = (RULE.sub("", text), None) if separator else plain_notation(text, _sample(text))
    if separator and len(separator) > 1:
        text, separator = text.replace(separator, "\t"), "\t"
    table, places = _PLACE.subn("", text) if _PLACE.search(text, 0, 9999) and not separator else (text, 0)
    sample = _sample(table)
    delimiter = separator or (stated[1] if stated else _delimiter(_below_names(table) or sample))
    if places:
        text = _PLACE.sub(lambda place: delimiter.join(place.groups()), text)
    if text.count("\n") >= GRAPH_SIZE:
        first, last = (re.findall(r"[^\s,;]+", line[:999]) for line in (sample[0], sample[-1]))
        has_heading = len(first) != len(last) or end_columns(first) is not None
        check_size(count_rows(text, idle="#%/") - has_heading, "edges")
    return Lines(text, delimiter, directed)


def _is_ours(text: str) -> bool:
    """Whether write_csv may have written this, so that every name must come back exactly."""
    return text.startswith(",".join(CSV_HEADER) + "\n")


def _sample(text: str) -> list[str]:
    lines = (match[0] for match in re.finditer(r"(?m)^(?![ \t]*(?:[#%]|//))[^\n]*[^\s,;][^\n]*", text))
    return list(islice(lines, _SAMPLE_ROWS)) or text[:9999].strip().split("\n")


def _below_names(text: str) -> list[str]:
    """A sample of the table under a list of names, which would say nothing of its separator."""
    if not (start := re.search(r"(?m)^([^\n,;]++)[,;]", text[: 1 << 20])):
        return []
    above = text[: start.start()].split("\n")
    return _sample(text[start.start() :]) if len(above) > 2 and start[1] in above else []


def _delimiter(sample: list[str]) -> str:
    bare = [re.sub(r'"[^"]*"', "q", line[:9999]).strip(" ") for line in sample]
    marks = [mark for mark in "\t;,|" if any(mark in line for line in bare)]
    if "\t" in marks and _tabs_are_spacing(bare):
        marks.remove("\t")
    for line in sample[:HEAD_ROWS]:
        for mark in marks:
            if end_columns(split_cells(line[:9999], mark)):
                return mark
    if "," in marks and _commas_are_decimal(bare):
        marks.remove(",")
    rows = sum(not line.isdigit() for line in bare)  # a lone count or node shows no separator
    return next((mark for mark in marks if 2 * sum(mark in line for line in bare) >= rows), SPACES)


def _commas_are_decimal(lines: list[str]) -> bool:
    """As in "a b 1,5"."""
    rows = [row for row in map(str.split, lines) if len(row) > 2]
    weights = [word for row in rows for word in (row if all(map(is_number, row)) else row[2:])]
    decimals = sum(bool(re.fullmatch(r"[-−]?[\d.]+,\d+", word)) for word in weights)
    return decimals == sum(line.count(",") for line in lines)


def _tabs_are_spacing(lines: list[str]) -> bool:
    """As in "a b<tab>1", or where tabs line the columns up."""
    rows = [line.split() for line in lines if "\t" in line]
    size = len(rows[0])
    if not size or any(len(row) != size for row in rows):
        return False
    cells = [list(filter(str.strip, line.split("\t"))) for line in lines]
    has_none = any(len(row) == 1 and len(row[0].split()) == size for row in cells[1:])
    has_one = size > 2 and any(len(row) == 2 for row in cells) and all(is_number(row[-1]) for row in rows)
    tabs = {line.strip().count("\t") for line in lines if "\t" in line}
    return has_none or has_one or (2 <= size <= 3 and len(tabs) > 1 and len(rows) > size)


def _uncommented(text: str, grid: Grid) -> Iterator[str]:
    """The lines, with comments blanked. In a table, "#tag,b" is a row and "# tag,b" is not."""
    ours = _is_ours(text)
    for line in lines_of(text + "\n\n"):
        start = line.lstrip()
        if start.startswith(("#", "%", "//")) and not ours:
            in_table = grid.delimiter != SPACES and grid.delimiter in start
            if not in_table or start[1:2] in " #%/":
                grid.comments.append(start.strip())
                line = ""
        yield line + "\n"


def _split_delimited(lines: Iterator[str], grid: Grid) -> None:
    lines, behind = tee(lines)
    reader = csv.reader(lines, delimiter=grid.delimiter, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            first = next(behind)
            if reader.line_num > done + 1:  # a quote left open would swallow the rows after it
                record = [first, *islice(behind, reader.line_num - done - 1)]
                next(csv.reader(record, delimiter=grid.delimiter, skipinitialspace=True, strict=True))
            grid.add(done + 1, [*map(str.strip, cells)][:])
            done = reader.line_num
    except csv.Error:
        raise InputError(f"Row {done + 1} has a quote that is not closed, or an overlong cell.") from None


def _with_attributes(text: str) -> Grid:
    """NetworkX's own edge list, "a b {'weight': 3}", as a table with a header."""
    grid = Grid(delimiter=SPACES)
    header = {"source": 0, "target": 1}
    for place, line in enumerate(_uncommented(text, grid), 1):
        ends, _, rest = line.partition("{")
        cells = re.findall(r"\([^()]*\)|\S+", ends)
        if len(cells) not in (0, 2):
            raise InputError(f"Line {place} does not start with two names.")
        for key, value in _ATTRIBUTE.findall(rest):
            column = header.setdefault(key, len(header))
            cells += [""] * (column + 1 - len(cells))
            if column > 1:
                cells[column] = value.strip("'\" ")
        grid.add(place, cells)
    return replace(grid, rows=[list(header), *grid.rows], places=[0, *grid.places])
