"""Telling whether a block of rows lists the nodes of the edges beside it, perhaps with their places."""

from itertools import chain, takewhile

from replpaths.formats.draft import Point
from replpaths.formats.numerals import is_number, point, whole_number
from replpaths.formats.tables.grid import Rows, cell_at, width
from replpaths.formats.tables.headers import end_columns, is_caption

Nodes = dict[str, Point | None]


def find_nodes(block: Rows, table: Rows, apart: bool, count: int | None) -> Nodes:
    """The nodes in `block`, if the edges in `table` name them and its rows are no edges themselves.

    `apart` says that an empty line or a heading is between the two, and `count` is the header's.
    """
    ends = end_columns(table[0], sure=True) if table else None
    edges = table[1:] if ends else table
    if not edges or any(len(row) <= max(ends or (1,)) for row in edges) or end_columns(block[0], sure=True):
        return {}
    used = {row[end] for row in edges for end in ends or (0, 1)}
    sides = [{row[side] for row in block} for side in (0, -1)]  # a name comes first or last, and only once
    if 2 * max(map(len, sides)) < len(block) or (count is None and all(map(used.isdisjoint, sides))):
        return {}
    is_numbered, narrowest = all(map(is_number, used)), min(map(width, edges))
    rows = [row for row in block if row[0] in used or (row[0] and not is_caption(row[0], " ".join(row)))]
    has_count = rows[1:] and rows[-1] == [str(len(edges))]  # of the edges, unless it is the last node
    if has_count and (rows[-1] in rows[:-1] or rows[-2][1:] or rows[-1][0] not in used):
        rows.pop()
    if len(rows) == count and is_numbered and narrowest > 2 and all(len(row) == 2 for row in rows):
        bare = {str(node): point(*row) for node, row in enumerate(rows, int("0" not in used))}  # "x y"
        return bare if all(bare.values()) and used <= set(bare) and not set(chain(*rows)) <= set(bare) else {}
    if len(rows) == 1 and rows[0][1:]:  # all on one line
        is_unlike = all(width(row) == 2 or is_number(cell_at(row, 2)) for row in edges)
        is_header = len(used) < 3 or (len(used) == 3 and end_columns(rows[0]))
        is_edge = any(map(is_number, rows[0])) and (len(rows[0]) <= max(narrowest, 3) or not apart)
        is_list = is_unlike and not (is_header or is_edge) and sorted(used) == sorted(rows[0])
        return dict.fromkeys(rows[0] if is_list else ())
    named_last = [[row[-1], *row[:-1]] for row in rows] if not is_numbered else []
    found = _places(rows, used, apart or count is not None) or _places(named_last, used, apart)
    if not found:
        # Among names, a number is a count.
        found = [row for row in rows if is_numbered or row[0] in used or None in map(whole_number, row)]
        is_named = is_numbered and all(row[1:] and not is_number(row[1]) for row in found)
        if not (_lists(found, used, len(table)) and (ends or is_named or max(map(len, found)) < narrowest)):
            return {}
    return {row[0]: point(*row[1:]) if len(row) == 3 else None for row in found}


def count_numbered(rows: Rows) -> int:
    """How many of the first rows start with their own number, from 0 or from 1."""
    numbered = enumerate(rows, int(not rows or rows[0][0] != "0"))
    return sum(1 for _ in takewhile(lambda pair: pair[1][0] == str(pair[0]), numbered))


def could_be_places(rows: Rows) -> bool:
    """Whether edges further down could show these rows to be places."""
    sources, targets = ({row[end] for row in rows} for end in (0, 1))
    is_numbered = count_numbered(rows) > 2 and sources.isdisjoint(targets)
    return _is_a_place(rows[0]) and (is_numbered or not is_number(rows[0][0]))


def _is_a_place(row: list[str]) -> bool:
    """A name and its coordinates."""
    return len(row) > 2 and is_number(row[1]) and is_number(row[2])


def _lists(rows: Rows, used: set[str], edges: int) -> bool:
    """Whether each node starts a row of its own, in which no other node follows."""
    nodes = [row[0] for row in rows]
    if not (used <= set(nodes) and 2 <= len(set(nodes)) == len(nodes) <= 2 * len(used)):
        return False
    are_counts = nodes[1] == str(edges) and (whole_number(nodes[0]) or 0) >= len(used)
    return not are_counts and not any(row[1] in used for row in rows if row[1:] and row[1] != row[0])


def _places(rows: Rows, used: set[str], apart: bool) -> Rows:
    """With a name, a place cannot pass for an edge. With a number it can, so those must be in order."""
    places = list(filter(_is_a_place, rows))
    nodes, headings = {row[0] for row in places}, (row for row in rows if not _is_a_place(row))
    if len(nodes) < max(2, len(places)) or any(row[1:] and used.intersection(row) for row in headings):
        return []
    if not any(map(is_number, used | nodes)):
        return places if len(used & nodes) > max(2, len(used) / 2) else []
    like_edges = sum(row[1] in nodes for row in places)
    is_plain = 2 * like_edges < len(places) if apart else not like_edges and len(used) > 2
    return places if is_plain and count_numbered(places) == len(places) and used <= nodes else []
