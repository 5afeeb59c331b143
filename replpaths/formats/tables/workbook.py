"""The cells of an .xlsx workbook."""

import io
import re
import unicodedata
import warnings
from typing import Any

from replpaths.errors import InputError, LimitError, ReplPathsError
from replpaths.formats.draft import Draft, listed, quoted
from replpaths.formats.tables.edge_table import find_header
from replpaths.formats.tables.grid import Grid, split_text, width
from replpaths.formats.tables.layouts import parse_grid
from replpaths.limits import GRAPH_SIZE

# Excel's own last row. A cell far out makes openpyxl produce every empty one before it.
_LAST_ROW = 1 << 20


def parse_workbook(data: bytes, format: str | None) -> tuple[str, Draft]:
    sheets = _read_sheets(data)
    if not sheets:
        raise InputError("The workbook is empty.")
    title = min(sheets, key=lambda title: _unlikeliness(title, sheets[title]))
    grid = sheets[title]
    if all(width(row) == 1 for row in grid.rows):  # text that was pasted into the first column
        grid = split_text("\n".join(row[0] for row in grid.rows))
    format, draft = parse_grid(grid, format)
    if others := [other for other in sheets if other != title]:
        draft.notices.insert(0, f"The sheet {quoted(title)} is read, and not {listed(others)}.")
    return format, draft


def _unlikeliness(title: str, grid: Grid) -> tuple[bool, ...]:
    return (
        not re.search("edge|link|arcs|matrix|adjacen", title, re.IGNORECASE),
        find_header(grid) is None,
        grid.usual_width() < 2 or bool(re.search("node|vertices", title, re.IGNORECASE)),
    )


def _read_sheets(data: bytes) -> dict[str, Grid]:
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            grids = {sheet.title: _read_sheet(sheet) for sheet in book if sheet.sheet_state == "visible"}
    except ReplPathsError:
        raise
    except Exception:  # openpyxl has no error class of its own for a damaged file
        raise InputError(
            "The workbook is damaged, or declares XML entities. Save it again, or as CSV."
        ) from None
    return {title: grid for title, grid in grids.items() if grid.rows}


def _read_sheet(sheet: Any) -> Grid:
    sheet.reset_dimensions()  # some programs record them wrongly
    grid, area = Grid(), 0
    for place, cells in enumerate(sheet.iter_rows(), 1):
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
    if type(value) is float:
        return f"{value:.15g}"
    if type(value) is int and re.fullmatch("00+", cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))
    return "" if value is None else unicodedata.normalize("NFC", str(value).strip())
