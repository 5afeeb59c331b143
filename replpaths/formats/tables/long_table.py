"""A long, clean table of edges, read as arrays.

The careful reader still decides everything, but from an excerpt: the first rows, the last, and those that
take up a cell of the first few again. This module checks that the other rows could not have changed its mind.
Wherever they might, it gives up, and the careful reader takes the whole file.
It loads Arrow, which is slow, so import it late.
"""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from replpaths.errors import InputError
from replpaths.formats.draft import Draft
from replpaths.formats.options import Preview, Request
from replpaths.formats.progress import report
from replpaths.formats.tables.arrow_columns import Columns, release_memory, require
from replpaths.formats.tables.counts import could_be_counts
from replpaths.formats.tables.directions import asks_of_way_back, speaks_of_direction
from replpaths.formats.tables.edge_table import look_alike, pairs_names_with_numbers
from replpaths.formats.tables.grid import HEAD_ROWS, Grid, Lines, Rows
from replpaths.formats.tables.layouts import parse_grid
from replpaths.formats.tables.node_lists import could_be_places
from replpaths.formats.tables.roles import find_header
from replpaths.formats.weight_column import look_like_times, read_weights
from replpaths.graph.compact_graph import ArrayGraph
from replpaths.graph.exact_weights import WHOLE_FLOATS

EXCERPT_LINES = 1_200  # more than any sample that the careful reader takes
_MOST_COLUMNS = 40
_PLAINLY_DECIMAL = re.compile(r"\.(?![0-9]{3}$)")  # as 1.234 is not, between semicolons

Cells = dict[str, tuple[str, ...]]  # the excerpt's edges, by column


def parse_long_table(lines: Lines, request: Request) -> tuple[str, Draft] | None:
    """The format and the excerpt's draft, with the whole graph in `whole`; or None."""
    trial = replace(request, preview=Preview())
    try:
        format, draft, whole = _parse(lines, trial)
    except InputError:  # the careful reader may find another fault first, or none
        return None
    finally:
        release_memory()
    if look_alike(whole.names):
        return None
    vars(request.preview).update(vars(trial.preview))
    return format, replace(draft, whole=whole)


def _parse(lines: Lines, request: Request) -> tuple[str, Draft, ArrayGraph]:
    head, top, columns = _split(lines)
    report(share=0.5)
    rest = columns.after(len(head.rows) - top)
    first_cells = {cell for row in head.rows[: HEAD_ROWS + 1] for cell in row}
    later = rest.rows(sorted({*rest.first_rows_with(first_cells), len(rest) - 1}))
    # Without gaps in the rows' numbers, which would be taken for empty lines.
    places = [*head.places, *range(head.places[-1] + 1, head.places[-1] + 1 + len(later))]
    excerpt = replace(head, rows=head.rows + later, places=places)
    format, draft = parse_grid(excerpt, request)
    require(format in ("csv", "text") and not draft.labels and not draft.graph_data)

    start = len(excerpt.rows) - len(draft.ends)  # of the edges
    require(top <= start <= HEAD_ROWS + 1)
    above, rows = excerpt.rows[:start], excerpt.rows[start:]
    require(not could_be_places(rows[: EXCERPT_LINES // 2]))  # a long list of places may come first
    require(not any(re.fullmatch(r"[0-9\s,]+", "".join(row)) for row in above))  # counts, typed with spaces
    require(find_header(excerpt, request.ends) is not None or not could_be_counts(head.part(start)))
    return format, draft, _whole(columns.after(start - top), above, rows, draft, request)


def _split(lines: Lines) -> tuple[Grid, int, Columns]:
    """The first rows; the index from which they are of one shape; and all rows from there on."""
    text = lines.text
    start = len(text) - len(text.lstrip("\n"))
    head = replace(lines, text=text[: _line_start(text, EXCERPT_LINES, start)]).split()
    rows, places = head.rows, head.places
    require(len(rows) > EXCERPT_LINES - 5 * HEAD_ROWS and head.delimiter in list(",;|\t "))
    width, top = len(rows[-1]), len(rows) - 1
    while top and len(rows[top - 1]) == width and all(rows[top - 1]) and places[top - 1] + 1 == places[top]:
        top -= 1
    require(top <= HEAD_ROWS and 2 <= width <= _MOST_COLUMNS and places[top] > start)
    body = text[_line_start(text, places[top] - 1 - start, start) :]
    columns = Columns.split(body, head.delimiter, width)
    shown = len(rows) - top
    require(shown < len(columns) and columns.rows(range(shown)) == rows[top:])
    return head, top, columns


def _line_start(text: str, lines: int, start: int) -> int:
    """The place so many lines after `start`."""
    for _ in range(lines):
        start = text.find("\n", start) + 1
        require(start)
    return start


def _whole(columns: Columns, above: Rows, rows: Rows, draft: Draft, request: Request) -> ArrayGraph:
    """`rows` are the excerpt's edges, and `above` its titles and header."""
    require(len(draft.columns) == len(rows[0]))
    cells = dict(zip(draft.columns, zip(*rows, strict=True), strict=True))
    roles = {role: name for name, role in request.preview.roles.items()}
    source, target = roles["source"], roles["target"]
    require(draft.ends == list(zip(cells[source], cells[target], strict=True)))
    require(len(cells) > 2 or not pairs_names_with_numbers(draft))
    directed = _direction(columns, cells, draft, request)
    weight = _weights(columns, cells, draft, request)
    names, tail, head = columns.numbered(draft.columns.index(source), draft.columns.index(target))
    report(share=0.9)
    # An edge between two cells from above may be the header again, or show them to be a list of nodes.
    is_above = np.fromiter(map({cell for row in above for cell in row}.__contains__, names), bool)
    require(not np.any(is_above[tail] & is_above[head]))
    return ArrayGraph(names, tail, head, weight, directed)


def _direction(columns: Columns, cells: Cells, draft: Draft, request: Request) -> bool:
    """Whether the graph is directed. Links among one-way edges are left to the careful reader."""
    for index, (name, column) in enumerate(cells.items()):
        role = request.preview.roles.get(name)
        if role not in ("source", "target") and speaks_of_direction(name, column[0]):
            require(columns.distinct(index) == set(column))
            require(role != "direction" or not asks_of_way_back(name))
    directed = draft.is_directed(request.directed)
    require(not (directed and draft.links()))
    return directed


def _weights(columns: Columns, cells: Cells, draft: Draft, request: Request) -> NDArray:
    edges = len(draft.ends)
    sample, name, _ = read_weights(replace(draft, notices=[]), request)
    require(len(draft.ends) == edges)  # and no column adds the ways back
    if name is None:
        return np.ones(len(columns))
    # What holds of the excerpt's weights alone would give or withhold a notice.
    require(list(cells.values()).count(cells[name]) == 1 and not look_like_times(sample))
    weights = columns.numbers(draft.columns.index(name))
    require(np.abs(weights).max() < WHOLE_FLOATS)
    if draft.decimal_comma and not any(map(_PLAINLY_DECIMAL.search, cells[name])):
        require(not columns.has(draft.columns.index(name), "."))
    return weights
