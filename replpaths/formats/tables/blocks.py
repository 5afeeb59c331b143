"""A file is often several blocks: titles, a list of nodes, the edges, and queries. This finds the edges."""

import re
from dataclasses import dataclass, field
from itertools import chain, takewhile

from replpaths.formats.draft import Draft, listed
from replpaths.formats.numerals import is_number, point, whole_number
from replpaths.formats.tables.grid import HEAD_ROWS, SPACES, Grid, width
from replpaths.formats.tables.headers import end_columns
from replpaths.formats.tables.matrix_cells import is_cell

Rows = list[list[str]]

_CAPTION = re.compile(r"(?i)\W*(?:nodes?|vertices|vertex|edges|arcs|links|id|name|quer(?:y|ies))\W*|.*:")
_SAMPLE = 100_000  # rows, from either end
_TRIES = 8


@dataclass
class Blocks:
    edges: Grid
    nodes: Rows = field(default_factory=list)  # each starts with a name
    notices: list[str] = field(default_factory=list)

    def add_to(self, draft: Draft) -> Draft:
        draft.labels = {row[0]: row[0] for row in self.nodes} | draft.labels
        places = {row[0]: point(*row[1:]) if len(row) == 3 else None for row in self.nodes}
        draft.node_data |= {node: {"pos": place} for node, place in places.items() if place}
        draft.notices[:0] = self.notices
        return draft


def find_blocks(grid: Grid, titles: int, with_nodes: bool) -> Blocks:
    """Unless a list of nodes comes first, the edges start after so many `titles`."""
    blocks, unit = Blocks(grid.part(titles), notices=title_notices(grid, titles)), grid.unit.lower()
    for start in [cut for cut in _cuts(grid) if width(grid.rows[cut]) > 1][: _TRIES * with_nodes]:
        edges = list(takewhile(lambda row: width(row) > 1, grid.rows[start : start + _SAMPLE]))
        if nodes := _nodes(_trimmed(grid.rows[:start]), edges, _stands_apart(grid, start)):
            blocks = Blocks(
                grid.part(start), nodes, [f"Above {unit} {grid.places[start]} is a list of the nodes."]
            )
            break
    grid = blocks.edges
    for stop in [cut for cut in _cuts(grid) if cut > 1 and _stands_apart(grid, cut)][-_TRIES:]:
        edges, rest = grid.rows[max(0, stop - _SAMPLE) : stop], _trimmed(grid.rows[stop:])
        could_be_nodes = len(rest[0]) == 1 or all(is_a_place(row) and not is_number(row[0]) for row in rest)
        nodes = (
            _nodes(rest, edges, apart=True) if with_nodes and could_be_nodes and not blocks.nodes else None
        )
        if (nodes and len(edges) > 1 + bool(end_columns(edges[0]))) or _is_an_appendix(rest, edges):
            fate = "lists the nodes" if nodes else f"is not used. It starts with {listed(rest[0])}"
            notice = f"The edges end at {unit} {grid.places[stop - 1]}, and the rest {fate}."
            return Blocks(grid.part(0, stop), nodes or blocks.nodes, [*blocks.notices, notice])
    return blocks


def title_notices(grid: Grid, count: int) -> list[str]:
    titles = [" ".join(filter(None, row)) for row in grid.rows[:count]]
    return [f"Skipped as a title: {listed(titles)}."] if titles else []


def count_titles(grid: Grid) -> int:
    """A title is a lone cell of text, or words that neither fit the rows below nor name their nodes."""
    usual = grid.usual_width()
    for count, row in enumerate(grid.rows[: min(HEAD_ROWS, len(grid.rows) - 1)]):
        cells = [cell for cell in row if cell]
        if all(map(is_cell, cells)):
            return count
        if len(cells) > 1:
            below = grid.rows[count + 1 :]
            if usual == width(row) or (grid.delimiter != SPACES and len(row) == len(below[-1])):
                return count
            names = {name for other in below for name in other[:2]}
            like_an_edge = is_number(cells[-1]) and len(cells) > 2 and not is_number(below[-1][0])
            if like_an_edge or len(names & set(cells[:2])) > (len(cells) > 2):
                return count
    return min(HEAD_ROWS, len(grid.rows) - 1)


def is_a_place(row: list[str]) -> bool:
    """A name and its coordinates."""
    return len(row) > 2 and is_number(row[1]) and is_number(row[2])


def _cuts(grid: Grid) -> list[int]:
    """Where a block may start: after an empty line or a comment, and where the rows change their shape."""
    rows, places, size = grid.rows, grid.places, len(grid.rows)
    near_an_end = chain(range(1, min(size, _SAMPLE)), range(max(_SAMPLE, size - _SAMPLE), size))
    return [
        i
        for i in near_an_end
        if i == 1 or places[i] > places[i - 1] + 1 or _shape(rows[i]) != _shape(rows[i - 1])
    ]


def _shape(row: list[str]) -> tuple[int, bool]:
    return width(row), len(row) > 1 and row[1].lstrip("-−")[:1].isdigit()


def _stands_apart(grid: Grid, cut: int) -> bool:
    """Whether an empty line, a comment or a heading marks this cut."""
    return grid.places[cut] > grid.places[cut - 1] + 1 or 1 in map(width, grid.rows[cut - 1 : cut + 1])


def _trimmed(rows: Rows) -> Rows:
    return [row[: width(row)] for row in rows]


def _is_an_appendix(rest: Rows, edges: Rows) -> bool:
    """A heading or a count, and under it rows that are shaped unlike the edges."""
    (first, *others), rows = rest[0], rest[1:]
    if others or not rows or min(map(len, rows)) < 2 or width(edges[-1]) < 2:
        return False
    is_heading = not is_number(first) and not any(first in row for row in edges)
    is_unlike = _shape(edges[-1]) not in map(_shape, rows) or first.casefold().startswith("quer")
    return is_unlike and (first == str(len(rows)) or (is_heading and not end_columns(rows[0])))


def _nodes(others: Rows, below: Rows, apart: bool) -> Rows | None:
    """The rows of `others` that list nodes, if the edges `below` name them and they are no edges."""
    ends = end_columns(below[0], sure=True)
    edges = below[1:] if ends else below
    if not edges or any(len(row) <= max(ends or (1,)) for row in edges) or end_columns(others[0], sure=True):
        return None
    used = {row[end] for row in edges for end in ends or (0, 1)}
    if not any(row[0] in used or row[-1] in used for row in others):
        return None
    is_numbered = all(map(is_number, used))
    rows = [row for row in others if row[0] in used or (row[0] and not _CAPTION.fullmatch(row[0]))]
    if len(rows) == 1 and not any(map(is_number, rows[0])):  # all on one line
        is_unlike = all(width(row) == 2 or is_number("".join(row[2:3])) for row in edges)
        is_header = len(used) < 3 or (len(used) == 3 and end_columns(rows[0]))
        is_list = is_unlike and not is_header and sorted(used) == sorted(rows[0])
        return [[name] for name in rows[0]] if is_list else None
    if places := _places(rows, used, apart):
        return places
    if not is_numbered:  # so a number is a count
        rows = [row for row in rows if row[0] in used or None in map(whole_number, row)]
    nodes = [row[0] for row in rows]
    if not (used <= set(nodes) and 2 <= len(set(nodes)) == len(nodes) <= 2 * len(used)):
        return None
    if any(row[1] in used for row in rows if row[1:] and row[1] != row[0]):
        return None
    are_counts = nodes[1] == str(len(below)) and (whole_number(nodes[0]) or 0) >= len(used)
    is_narrower = max(map(len, rows)) < min(map(width, edges))
    is_named = is_numbered and all(row[1:] and not is_number(row[1]) for row in rows)
    return rows if (ends or is_narrower or is_named) and not are_counts else None


def _places(rows: Rows, used: set[str], apart: bool) -> Rows | None:
    """With names, a place cannot pass for an edge. With numbers, the places must stand apart and in order."""
    places = list(filter(is_a_place, rows))
    nodes, headings = [row[0] for row in places], [row for row in rows if not is_a_place(row)]
    if len(set(nodes)) < max(2, len(nodes)) or any(row[1:] and used.intersection(row) for row in headings):
        return None
    if not any(map(is_number, [*used, *nodes])):
        return places if len(used.intersection(nodes)) > max(2, len(used) / 2) else None
    in_order = any(nodes == [str(first + i) for i in range(len(nodes))] for first in (0, 1))
    like_edges = 2 * sum(row[1] in nodes for row in places) >= len(places)
    return places if apart and in_order and used <= set(nodes) and not like_edges else None
