"""Edges under a line of counts, as in contests and textbooks: "n m", "n m s t", or n and m on two lines."""

import re
from dataclasses import dataclass, replace
from itertools import islice

from replpaths.formats.draft import Draft, counted, listed
from replpaths.formats.numerals import whole_number
from replpaths.formats.request import Request
from replpaths.formats.tables.edge_table import read_bare_rows
from replpaths.formats.tables.grid import SPACES, Grid, width


@dataclass
class Counts:
    nodes: int
    edges: int | None
    # The rows of the grid that are edges.
    start: int
    stop: int
    # What else stands above and below them, which is usually s and t.
    extras: list[str]
    # The first row has an edge's shape, and so might be one.
    like_an_edge: bool = False
    doubtful: bool = False
    queries: int = 0  # rows after the edges


def find_counts(grid: Grid, insist: bool) -> Counts | None:
    """What the first rows count, if they are counts at all."""
    rows = grid.rows
    if len(rows) < 2 or not (
        counts := _read_head(rows[0][: width(rows[0])], rows[1][: width(rows[1])], len(rows))
    ):
        return None
    rows = [row if row[-1] else row[: width(row)] for row in rows]
    on_own_lines = counts.start == 2
    has_queries = _find_queries(rows, counts)
    size = grid.part(counts.start, counts.stop).usual_width()
    if not has_queries:
        _find_ends(rows, counts, size)
    if counts.start >= counts.stop:
        return None
    names = _names(rows, counts)
    is_swapped = counts.nodes == counts.stop - counts.start != counts.edges  # "m n"
    if is_swapped and counts.edges and _in_range(names, counts.edges) and (insist or len(rows[0]) != size):
        counts.nodes, counts.edges = counts.edges, counts.nodes
    if insist or on_own_lines:
        return counts
    if counts.edges is None:
        return (
            counts if _in_range(names, counts.nodes) or counts.nodes == counts.stop - counts.start else None
        )
    if len(rows[0]) == size:
        return _weigh(grid, rows, counts, names)
    # A first edge may differ from the rest too, by lacking a weight or by being the only one with it.
    complete = counts.edges == counts.stop - counts.start
    unlike_the_rest = len(rows[0]) not in map(len, rows[counts.start : counts.stop])
    counts.doubtful = len(rows[0]) == 3 and not complete
    if complete:
        return counts if len(names) <= counts.nodes else None
    return counts if unlike_the_rest and _in_range(names, counts.nodes) else None


def could_be_counts(grid: Grid) -> bool:
    """Whether more rows like the last could show the first to be counts."""
    first = grid.rows[0][: width(grid.rows[0])]
    if None in map(whole_number, first):
        return False
    names = {name for row in grid.rows[3:] for name in row[:2]}
    return len(first) != len(grid.rows[-1]) or _in_range(names, int(first[0]))


def with_counts_split(grid: Grid) -> Grid:
    """Counts and "s t" are often typed with spaces, around edges that were pasted with another separator."""
    rows = list(grid.rows)
    for index in (0, 1, -1) if len(rows) > 2 else ():
        if width(rows[index]) == 1 and re.fullmatch(r"[0-9]+(?:[\s,]+[0-9]+){1,3}", rows[index][0]):
            rows[index] = re.findall("[0-9]+", rows[index][0])
    split = replace(grid, rows=rows)
    return split if rows != grid.rows and find_counts(split, insist=False) else grid


def _read_head(first: list[str], second: list[str], length: int) -> Counts | None:
    if len(first) > 5 or None in map(whole_number, first):
        return None
    head, start = first, 1
    if len(first) == 1 and None not in map(whole_number, second):
        if len(second) == 1:
            head, start = first + second, 2
        elif first == ["1"]:  # the number of test cases
            head, start = second, 2
    if len(head) == 3 and head[0] == head[1] != head[2] == str(length - start):
        head = head[1:]  # rows, columns and entries, as in Matrix Market
    return Counts(int(head[0]), int(head[1]) if len(head) > 1 else None, start, length, head[2:])


def _find_queries(rows: list[list[str]], counts: Counts) -> bool:
    """Leave out the rows after the counted edges, if "n m q" counts them or they are several short pairs."""
    rest = rows[counts.start + counts.edges :] if counts.edges else []
    are_counted = counts.extras == [str(len(rest))]
    are_narrower = len(rest) > 1 and len(rows[counts.start]) > 2
    if set(map(len, rest)) != {2} or not (are_counted or are_narrower):
        return False
    counts.stop, counts.queries = counts.stop - len(rest), len(rest)
    counts.extras = [] if are_counted else counts.extras
    return True


def _find_ends(rows: list[list[str]], counts: Counts, size: int) -> None:
    """Move up to two short rows before or after the edges to the extras."""
    before: list[str] = []
    after: list[str] = []
    for _ in range(min(2, counts.stop - counts.start - 1)):
        surplus = counts.stop - counts.start - (counts.edges or 0)
        first, last = rows[counts.start], rows[counts.stop - 1]
        longest = min(size - 1, 2) if surplus > 0 else 1
        # Without weights, only the count of edges shows that the last row is "s t".
        closes = surplus == 1 and len(last) == 2 and not (counts.extras or before or after)
        if len(first) <= longest and (counts.edges is not None or len(first) == 1):
            before += first
            counts.start += 1
        elif len(last) <= longest or closes:
            after = last + after
            counts.stop -= 1
    counts.extras += before + after


def _names(rows: list[list[str]], counts: Counts) -> set[str]:
    """Stops at more than the head could be counting."""
    names: set[str] = set()
    most = max(counts.nodes, counts.edges or 0)
    for row in islice(rows, counts.start, counts.stop):
        names.update(row[:2])
        if len(names) > most:
            break
    return names


def _in_range(names: set[str], nodes: int) -> bool:
    if len(names) > nodes:
        return False
    numbers = [number for number in map(whole_number, names) if number is not None]
    return max(numbers, default=0) <= nodes - (0 in numbers)


def _weigh(grid: Grid, rows: list[list[str]], counts: Counts, names: set[str]) -> Counts | None:
    """The first row is shaped like an edge, so only its agreement with the rest makes it a header."""
    if counts.edges is None or not _in_range(names | set(counts.extras[:1]), counts.nodes):
        return None
    counts.like_an_edge = True
    if counts.edges != counts.stop - counts.start:
        counts.doubtful = True
        return counts if counts.edges > counts.nodes and 10 * len(names) >= 9 * counts.nodes else None
    if counts.nodes > 2 * len(names):
        counts.doubtful = True
    elif counts.nodes != counts.edges and set(rows[0][:2]) <= names:
        counts.doubtful = bool(counts.extras) or grid.delimiter != SPACES
    return counts


def parse_contest(grid: Grid, counts: Counts, request: Request) -> Draft:
    draft = Draft(unit=grid.unit, decimal_comma=grid.delimiter == ";")
    read_bare_rows(grid.part(counts.start, counts.stop), draft, request)
    if counts.like_an_edge:
        draft.notices.append(
            f"{grid.unit} {grid.places[0]} is read as counts of nodes and edges, not as an edge."
        )
    if counts.edges is not None:
        draft.expect_edges(counts.edges, len(draft.ends))
    if counts.queries:
        draft.notices.append(f"After the edges, {counted(counts.queries, 'line')} of queries went unused.")
    names = set(draft.used)
    if not _in_range(names, counts.nodes):
        draft.notices.append(f"The header counts {counts.nodes:,} nodes, but the edges go beyond that.")
    elif all(re.fullmatch("0|[1-9][0-9]*", name) for name in names):
        from_zero = "0" in names or ("0" in counts.extras[:2] and str(counts.nodes) not in names)
        draft.number_nodes(counts.nodes, 0 if from_zero else 1)
    ends = counts.extras[:2]
    if all(end in names or end in draft.labels for end in ends):
        draft.graph_data.update(zip(("source", "target"), ends, strict=False))
    if unused := counts.extras[len(draft.graph_data) :]:
        draft.notices.append(f"Not used, of the numbers around the edges: {listed(unused)}.")
    return draft
