"""The cells of an .xlsx workbook."""

import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, cast

from replpaths.errors import InputError, LimitError, ReplPathsError
from replpaths.formats.draft import Draft, listed, quoted
from replpaths.formats.numerals import UNCALCULATED
from replpaths.formats.options import Request
from replpaths.formats.progress import EVERY, report
from replpaths.formats.tables.grid import HEAD_ROWS, Grid, plain_lines, width
from replpaths.formats.tables.layouts import parse_grid
from replpaths.formats.tables.roles import find_header
from replpaths.limits import GRAPH_SIZE

# Excel's own last row. A cell far out makes openpyxl produce every empty one before it.
_LAST_ROW = 1 << 20
# The stored value of each formula, but for those whose value is text.
_FORMULA_VALUE = re.compile(rb'(?<!t="str")><f\b[^<>]*?(?:/>|>[^<]*</f>)(?:<v>([^<]*))?')


def parse_workbook(data: bytes, request: Request) -> tuple[str, Draft]:
    sheets = _read_sheets(data)
    if not sheets:
        raise InputError("The workbook is empty.")
    title = min(sheets, key=lambda title: _unlikeliness(title, sheets[title], request))
    grid = sheets[title]
    places = [index for index, place in enumerate(grid.places) if request.wants_line(place)]
    grid = grid.part(places[0], places[-1] + 1) if places else Grid()
    grid.blanks = list(filter(request.wants_line, grid.blanks))
    if grid.rows and all(width(row) == 1 for row in grid.rows):  # text that was pasted into the first column
        lines = dict(zip(grid.places, grid.rows, strict=True))
        text = "\n".join(lines[place][0] if place in lines else "" for place in range(1, grid.places[-1] + 1))
        grid = plain_lines(text, request.separator).split()
    format, draft = parse_grid(grid, request)
    if others := [other for other in sheets if other != title]:
        draft.notices.insert(0, f"The sheet {quoted(title)} is read, and not {listed(others)}.")
    return format, draft


def _unlikeliness(title: str, grid: Grid, request: Request) -> tuple[bool, ...]:
    return (
        not any(set(request.ends or ()) <= set(row) for row in grid.rows[:HEAD_ROWS]),
        not re.search("edge|link|arcs|matrix|adjacen", title, re.IGNORECASE),
        find_header(grid) is None,
        grid.usual_width() < 2 or bool(re.search("node|vertices", title, re.IGNORECASE)),
    )


def _read_sheets(data: bytes) -> dict[str, Grid]:
    import openpyxl

    try:
        with _openpyxl_quiet():
            load = partial(openpyxl.load_workbook, read_only=True, keep_links=False)
            book = load(io.BytesIO(data), data_only=True)
            grids = {sheet.title: _read_sheet(sheet) for sheet in book if sheet.sheet_state == "visible"}
            if _has_uncalculated(zipfile.ZipFile(io.BytesIO(data))):
                formulas = load(io.BytesIO(data))
                grids = {title: _read_sheet(formulas[title]) for title in grids}
    except ReplPathsError:
        raise
    except Exception:  # openpyxl has no error class of its own for a damaged file
        raise InputError("The workbook is damaged, or declares XML entities. Save it again.") from None
    return {title: grid for title, grid in grids.items() if grid.rows}


@contextmanager
def _openpyxl_quiet() -> Iterator[None]:
    """It warns of styles and extensions that do not matter here.

    `warnings.catch_warnings` swaps the whole list of filters, and threads then put back each other's.
    """
    filters = cast(list[Any], warnings.filters)
    entry = "ignore", None, UserWarning, re.compile("openpyxl"), 0
    filters.insert(0, entry)
    try:
        yield
    finally:
        with suppress(ValueError):
            filters.remove(entry)


def _has_uncalculated(archive: zipfile.ZipFile) -> bool:
    """A program that writes formulas stores no values for them, or zeros and a request to recalculate."""
    sheets = (archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/"))
    values = {value for sheet in sheets for value in _FORMULA_VALUE.findall(sheet)}
    asks = re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read("xl/workbook.xml"))
    return bool(values) and values <= ({b"", b"0"} if asks else {b""})


def _read_sheet(sheet: Any) -> Grid:
    stated = sheet.max_row or _LAST_ROW
    sheet.reset_dimensions()  # some programs record them wrongly
    grid, area = Grid(), 0
    for place, cells in enumerate(sheet.iter_rows(), 1):
        if not place % EVERY:
            report(stage=f"Reading row {place:,}", share=min(1, place / stated))
        area += len(cells)
        if place > _LAST_ROW or area > GRAPH_SIZE:
            raise LimitError(f"A sheet spans more than {GRAPH_SIZE:,} cells, which is the limit.")
        grid.add(place, list(map(_text, cells)) or ["", ""])
    size = max(map(len, grid.rows), default=0)
    if size * len(grid.rows) <= GRAPH_SIZE:
        for row in grid.rows:
            row += [""] * (size - len(row))
    return grid


def _text(cell: Any) -> str:
    """The cell as Excel keeps it, to 15 digits, and with the leading zeros that it shows."""
    value = cell.value
    if cell.data_type == "f":
        return UNCALCULATED + str(getattr(value, "text", value))
    if isinstance(value, datetime.timedelta):
        return f"{round(value.total_seconds(), 3):.15g} s"
    if type(value) is float:
        return f"{value:.15g}"
    if type(value) is int and re.fullmatch("00+", cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))
    return "" if value is None else unicodedata.normalize("NFC", str(value).strip())
