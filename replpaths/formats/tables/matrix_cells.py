"""A matrix's cells: which of them are edges."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from replpaths.errors import InputError
from replpaths.formats.draft import AmbiguousError, Draft, MendableError, Remedy, quoted
from replpaths.formats.numerals import is_number, sheet_fault, unit_of
from replpaths.formats.options import EMPTY, Request
from replpaths.formats.size_limits import check_size

NO_EDGE = re.compile(r"|[-–—−.]|--|\+?(?:inf|infinity|∞|oo)", re.IGNORECASE)
# These could also be labels, so they count only inside a matrix.
_CROSS = re.compile(r"[x×]|n/a", re.IGNORECASE)
_ZERO = re.compile(r"[-+]?(?:0+[.,]?0*|[.,]0+)(?:e[-+]?\d+)?", re.IGNORECASE)
_STAND_IN = re.compile(r"(?:-1|-?9{3,}|10{5,}|1e\+?\d+|2147483647)(?:\.0+)?", re.IGNORECASE)
_IF_NO_EDGE = "If it means no edge, set the no_edge option to it"


@dataclass
class Matrix:
    cells: list[list[str]]
    places: Sequence[int]
    sources: list[str]
    targets: list[str]
    lacks_labels: bool = False
    # The same rows would also make sense as a list of edges.
    doubtful: bool = False
    notices: list[str] = field(default_factory=list)
    # False for a table that has no room for the other direction.
    directed: bool | None = None

    def is_triangle(self) -> bool:
        """Whether all cells on one side of the diagonal are empty."""
        above = any(any(row[index + 1 :]) for index, row in enumerate(self.cells))
        return not (above and any(any(row[:index]) for index, row in enumerate(self.cells)))


def is_cell(cell: str) -> bool:
    return bool(NO_EDGE.fullmatch(cell)) or is_number(cell)


def is_void(cell: str) -> bool:
    """What a diagonal holds."""
    return bool(NO_EDGE.fullmatch(cell) or _ZERO.fullmatch(cell) or _CROSS.fullmatch(cell))


def mostly_cells(rows: list[list[str]]) -> bool:
    sample = [cell for row in rows[:30] for cell in row[:30]]
    cells, crosses = sum(map(is_cell, sample)), len(list(filter(_CROSS.fullmatch, sample)))
    return 4 * (cells + crosses if cells else 0) >= 3 * len(sample)


def read_cells(matrix: Matrix, draft: Draft, request: Request | None = None) -> None:
    """Add a matrix's edges. Off the diagonal, 0 is an edge only if missing edges are marked otherwise."""
    request = request or Request()
    uses = _off_diagonal(matrix)
    zeros = {cell for cell in uses if _ZERO.fullmatch(cell)}
    marks = {cell for cell in uses if NO_EDGE.fullmatch(cell) or request.means_no_edge(cell)}
    if not all(map(is_void, uses)):  # without numbers, a cross may just as well mark an edge
        marks |= {cell for cell in uses if _CROSS.fullmatch(cell)}
    if request.no_edge is None:
        _check_blanks(matrix, uses, zeros, marks)
        zero_is_edge = any(uses[mark] for mark in marks)
    else:
        zero_is_edge, draft.no_edge_met = not request.means_no_edge(0), any(map(request.means_no_edge, uses))
    absent = marks if zero_is_edge else marks | zeros
    check_size(sum(count for cell, count in uses.items() if cell not in absent), "edges")
    faulty = {cell for cell in uses if not is_cell(cell)}
    draft.weight = draft.weight or "cells"
    for source, row, place in zip(matrix.sources, matrix.cells, matrix.places, strict=True):
        for target, cell in zip(matrix.targets, row, strict=True):
            if cell not in absent and not (source == target and is_void(cell)):
                draft.add_edge(source, target, {draft.weight: cell}, place)
                if cell in faulty and not unit_of(cell):
                    raise _fault(cell, draft.where(len(draft.ends) - 1))
    if any(uses[zero] for zero in zeros) and not request.means_no_edge(0):
        as_edge = "The matrix marks its missing edges in another way, so a 0 is read as an edge of weight 0."
        draft.notices.append(as_edge if zero_is_edge else "A 0 in the matrix is read as no edge.")
    if not zero_is_edge and (mark := next((c for c in uses if uses[c] and _STAND_IN.fullmatch(c)), None)):
        draft.notices.append(f"{quoted(mark)} is read as a weight. {_IF_NO_EDGE}.")


def _off_diagonal(matrix: Matrix) -> Counter[str]:
    """How often each cell occurs off the diagonal. Brings the rows to one length."""
    uses: Counter[str] = Counter()
    column_of = {target: column for column, target in enumerate(matrix.targets)}
    for source, row in zip(matrix.sources, matrix.cells, strict=True):
        row[:] = (row + [""] * (len(matrix.targets) - len(row)))[: len(matrix.targets)]
        uses.update(row)
        if source in column_of:
            uses[row[column_of[source]]] -= 1
    return uses


def _check_blanks(matrix: Matrix, uses: Counter[str], zeros: set[str], marks: set[str]) -> None:
    """A few empty cells or crosses among many zeros may be slips, and an empty triangle marks nothing."""
    used, count = sorted(mark for mark in marks if uses[mark]), sum(uses[zero] for zero in zeros)
    if not (used and count) or any(mark and not _CROSS.fullmatch(mark) for mark in used):
        return
    blanks, rows = sum(uses[mark] for mark in used), matrix.cells
    if all(row[index : index + 1] != [""] for index, row in enumerate(rows)) and matrix.is_triangle():
        blanks -= len(rows) * (len(rows) - 1) // 2
    if count > blanks:
        other = quoted(used[0]) if used[0] else "empty cells"
        cause = f"The matrix has both zeros and {other}, so a 0 could be no edge or an edge of weight 0."
        raise AmbiguousError(cause, "no_edge", ["0", used[0] or EMPTY])


def _fault(cell: str, where: str) -> InputError:
    if cause := sheet_fault(cell):
        return InputError(f"{where}: {cause}.")
    fault = f"{where}: {quoted(cell)} is not a finite number."
    if _CROSS.fullmatch(cell):
        return InputError(f"{fault} Write 1 for an edge, and 0 for none.")
    return MendableError(fault, Remedy(f"{_IF_NO_EDGE}.", "no_edge", cell))
