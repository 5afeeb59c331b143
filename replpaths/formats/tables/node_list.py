"""A list of the nodes above a table of edges."""

import re
from itertools import islice

from replpaths.formats.numerals import is_number, whole_number
from replpaths.formats.tables.grid import Grid, width
from replpaths.formats.tables.headers import end_columns

_CAPTION = re.compile(r"(?i)\W*(?:nodes?|vertices|vertex|edges|arcs|links|id|name)\W*|.*:")
_TRIES = 6


def split_off_nodes(grid: Grid) -> tuple[list[str], int] | None:
    """The listed nodes, and the index of the row where the edges start."""
    rows, places = grid.rows[:100_000], grid.places
    sizes = list(map(width, rows))
    breaks = (
        i for i in range(1, len(rows)) if i == 1 or sizes[i] != sizes[i - 1] or places[i] > places[i - 1] + 1
    )
    for start in islice((index for index in breaks if sizes[index] > 1), _TRIES):
        above = [row[:size] for row, size in zip(rows[:start], sizes, strict=False)]
        if nodes := _nodes(above, grid.rows[start : start + 100_000], len(grid.rows) - start):
            return nodes, start
    return None


def _nodes(above: list[list[str]], below: list[list[str]], count: int) -> list[str] | None:
    """Those of the rows above, if they are all that the edges below name, and are no edges themselves."""
    ends = end_columns(below[0], sure=True)
    edges = below[1:] if ends else below
    if not edges or any(len(row) <= max(ends or (1,)) for row in edges):
        return None
    if not {cell for row in above for cell in row}.issuperset(edges[0][end] for end in ends or (0, 1)):
        return None
    used = {row[end] for row in edges for end in ends or (0, 1)}
    listed = [row for row in above if row[0] in used or (row[0] and not _CAPTION.fullmatch(row[0]))]
    if len(listed) == 1 and not any(map(is_number, listed[0])):  # all on one line
        is_unlike = all(width(row) == 2 or is_number("".join(row[2:3])) for row in edges)
        is_header = len(used) < 3 or (len(used) == 3 and end_columns(listed[0]))
        return listed[0] if is_unlike and not is_header and sorted(used) == sorted(listed[0]) else None
    if not all(map(is_number, used)):  # so a number is a count
        listed = [row for row in listed if row[0] in used or None in map(whole_number, row)]
    nodes = [row[0] for row in listed]
    if not (used <= set(nodes) and 2 <= len(set(nodes)) == len(nodes) <= 2 * len(used)):
        return None
    if any(row[1] in used for row in listed if row[1:] and row[1] != row[0]) or end_columns(
        above[0], sure=True
    ):
        return None
    are_counts = nodes[1] == str(count) and (whole_number(nodes[0]) or 0) >= len(used)
    is_narrower = max(map(len, listed)) < min(map(width, edges))
    is_named = all(row[1:] and not is_number(row[1]) for row in listed) and all(map(is_number, used))
    return nodes if (ends or is_narrower or is_named) and not are_counts else None
