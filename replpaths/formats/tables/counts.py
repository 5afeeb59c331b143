"""A line of counts above the edges, as in contests: "n m", "n m s t", or n and m on two lines."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from replpaths.formats.draft import Draft
from replpaths.formats.numerals import is_number, whole_number
from replpaths.formats.tables.grid import SPACES, Grid, Rows, filled, width


@dataclass
class Counts:
    nodes: int
    edges: int | None
    extras: tuple[str, ...]  # the numbers after those two, which are usually s and t
    rows: int = 1
    head: Sequence[str] = ()  # the first row
    # "m n", or a count of several test cases, which is believed only if it is exact.
    is_unusual: bool = False
    # The row has an edge's shape, and so might be one.
    like_an_edge: bool = False
    doubtful: bool = False

    def fit(self, edges: Grid, ends: Sequence[str], insist: bool) -> bool:
        """Whether these are the counted edges. Sets `doubtful` where the first row may be one of them."""
        if not edges.rows:
            return False
        head, names = self.head, _names(edges.rows, most=max(self.nodes, self.edges or 0))
        is_exact, in_range = self.edges == len(edges.rows), _in_range(names, self.nodes)
        if self.is_unusual:
            return is_exact and in_range and len(ends) <= 2 and (insist or len(head) != edges.usual_width())
        if insist or self.rows == 2:
            return True
        if self.edges is None:
            return in_range or self.nodes == len(edges.rows)
        if len(head) != edges.usual_width():  # as a first edge may be, by lacking a weight or having one
            self.doubtful = len(head) == 3 and not is_exact
            is_unique = len(head) not in map(width, edges.rows)
            return len(names) <= self.nodes if is_exact else is_unique and in_range
        self.like_an_edge = True
        could_be_one = self.nodes != self.edges and set(head[:2]) <= names
        is_bare = edges.delimiter == SPACES and not ends
        self.doubtful = not is_exact or self.nodes > 2 * len(names) or (could_be_one and not is_bare)
        is_close = self.edges > self.nodes and 10 * len(names) >= 9 * self.nodes
        return (is_exact or is_close) and _in_range(names | (set(ends[:1]) & set(self.extras)), self.nodes)

    def add_to(self, draft: Draft, ends: Sequence[str]) -> None:
        if self.like_an_edge:
            draft.notices.append(f"The first {draft.unit.lower()} is read as counts, not as an edge.")
        if self.edges is not None:
            draft.expect_edges(self.edges, len(draft.ends))
        names = set(draft.used)
        if not _in_range(names, self.nodes):
            draft.notices.append(f"The header counts {self.nodes:,} nodes, but the edges go beyond that.")
        elif not draft.labels and all(re.fullmatch("0|[1-9][0-9]*", name) for name in names):
            from_zero = "0" in names or ("0" in ends[:2] and str(self.nodes) not in names)
            draft.number_nodes(self.nodes, 0 if from_zero else 1)


def possible_counts(grid: Grid) -> Iterator[Counts]:
    """What the first rows may count, the likeliest first."""
    if len(grid.rows) < 2 or not (first := _numbers(grid.rows[0])):
        return
    heads = [(first, 1)]
    if len(first) == 1 and (second := _numbers(grid.rows[1])):
        heads.insert(0, (first + second if len(second) == 1 else second, 2))
    for head, rows in heads:
        has_more_cases = rows == 2 and len(second) > 1 and first != [1]
        if len(head) == 3 and head[0] == head[1] != head[2] == len(grid.rows) - rows:
            head = head[1:]  # rows, columns and entries, as in Matrix Market
        extras, cells = tuple(map(str, head[2:])), filled(grid.rows[0])
        yield Counts(head[0], head[1] if head[1:] else None, extras, rows, cells, has_more_cases)
        if head[1:] and head[0] != head[1] and not has_more_cases:
            yield Counts(head[1], head[0], extras, rows, cells, is_unusual=True)


def could_be_counts(grid: Grid) -> bool:
    """Whether more rows like the last could show the first to be counts."""
    first, names = _numbers(grid.rows[0]), {name for row in grid.rows[3:] for name in row[:2]}
    return bool(first) and (len(first) != len(grid.rows[-1]) or _in_range(names, first[0]))


def with_numbers_split(grid: Grid) -> Grid:
    """Counts and "s t" are often typed with spaces, around rows that were pasted with another separator."""
    rows = list(grid.rows)
    for index in (0, 1, -1) if len(rows) > 2 else ():
        if width(rows[index]) == 1 and re.fullmatch(r"[0-9]+(?:[\s,]+[0-9]+){1,3}", rows[index][0]):
            rows[index] = re.findall("[0-9]+", rows[index][0])
    is_a_title = rows[2:] and width(rows[1]) > 2 and not any(map(is_number, rows[1]))  # as headings follow
    could_count = any(number <= len(rows) for number in _numbers(rows[0])[:2])
    return replace(grid, rows=rows) if could_count and not is_a_title else grid


def _numbers(row: list[str]) -> list[int]:
    cells = filled(row)
    return list(map(int, cells)) if len(cells) <= 5 and None not in map(whole_number, cells) else []


def _names(rows: Rows, most: int) -> set[str]:
    names: set[str] = set()
    for row in rows:
        names.update(row[:2])
        if len(names) > most:
            break
    return names


def _in_range(names: set[str], nodes: int) -> bool:
    numbers = [number for number in map(whole_number, names) if number is not None]
    return len(names) <= nodes and max(numbers, default=0) <= nodes - (0 in numbers)
