"""A file is often several blocks: titles, counts, a list of nodes, the edges, s and t, and queries.

The rows are cut once. Blocks that plainly are something else are then taken off the top and the bottom, and
what stays is the edges. What the others say is used, or else named in a notice.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, filterfalse, pairwise, takewhile
from typing import Self

from replpaths.formats.draft import Draft, MendableError, Remedy, listed
from replpaths.formats.numerals import is_number, whole_number
from replpaths.formats.tables.counts import Counts, possible_counts
from replpaths.formats.tables.grid import HEAD_ROWS, SPACES, Grid, Rows, cell_at, filled, width
from replpaths.formats.tables.headers import end_columns, is_caption
from replpaths.formats.tables.matrix_cells import is_cell
from replpaths.formats.tables.node_lists import Nodes, count_numbered, find_nodes

_SAMPLE = 100_000  # rows, from either end
_TRIES = 8
_EDGES = re.compile(r"(?i)\W*(?:list of )?(?:edges|edge list|arcs|links|roads)\W*")
# "Start: a", or "nodes 5".
_STATEMENT = re.compile(
    r"(?i)(?:(?P<source>source|start|origin)|(?P<target>target|goal|end|destination)"
    r"|(?P<n>nodes|vertices)|(?P<m>edges|arcs))(?:\s(?:node|vertex))?(?:\s?([:=]) *\t?|\s)([^\t]+)"
)


@dataclass
class Blocks:
    """The rows from `start` to `stop` are the edges, and the later fields hold what the others say."""

    grid: Grid
    cuts: dict[int, bool]  # where a block may start, and whether an empty line or a heading sets it apart
    titles: int
    start: int
    stop: int
    counts: Counts | None = None
    nodes: Nodes = field(default_factory=dict)
    ends: tuple[str, ...] = ()  # names that stand alone, as s and t do
    notices: tuple[str, ...] = ()
    has_nodes_above: bool = False
    has_rival: bool = False  # the rows from `stop` on could be the edges as well

    @property
    def edges(self) -> Grid:
        return self.grid.part(self.start, self.stop)

    @property
    def are_counted_exactly(self) -> bool:
        return self.counts is not None and self.counts.edges == self.stop - self.start

    def add_to(self, draft: Draft) -> Draft:
        draft.labels = {node: node for node in self.nodes} | draft.labels
        draft.node_data |= {node: {"pos": place} for node, place in self.nodes.items() if place}
        titles = [" ".join(filled(row)) for row in self.grid.rows[: self.titles]]
        draft.notices[:0] = [f"Skipped as a title: {listed(titles)}."] * bool(titles) + list(self.notices)
        if self.counts:
            self.counts.add_to(draft, self.ends)
        ends = self.ends[:2] if self.counts or len(set(self.ends)) == 2 else ()
        if all(end in draft.used or end in draft.labels for end in ends):
            draft.graph_data.update(zip(("source", "target"), ends, strict=False))
        if unused := self.ends[len(draft.graph_data) :]:
            draft.notices.append(f"Not used, of what stands around the edges: {listed(unused)}.")
        return draft

    def under(self, counts: Counts) -> Self:
        return replace(self, start=self.start + counts.rows, counts=counts, ends=counts.extras)

    def narrowed(self) -> Self:
        for take in (self._take_first_block, self._take_last_block):
            for _ in range(3):
                if self.has_rival or self.start >= self.stop or not take():
                    break
        return self

    def _take_first_block(self) -> bool:
        grid, counts, first = self.grid, self.counts, self.start
        top = first if counts or first > self.titles else 0  # a list of names passes for titles
        starts = [cut for cut in self.cuts if cut > top and width(grid.rows[cut]) > 1][:_TRIES]
        for row in (first, first + 1):  # numbered places, perhaps under a header, have the shape of edges
            if (numbered := count_numbered(grid.rows[row : row + _SAMPLE])) > 2:
                starts.append(row + numbered)
        count, most = (counts.nodes, counts.edges or _SAMPLE) if counts else (None, _SAMPLE)
        for start in starts if not self.nodes else ():
            table = [*takewhile(lambda row: width(row) > 1, grid.rows[start : start + most])]
            nodes = find_nodes(grid.part(top, start).trimmed(), table, self.cuts.get(start, False), count)
            if nodes and count in (None, len(nodes)):
                self.nodes, self.has_nodes_above, self.titles = nodes, True, min(top, self.titles)
                return self._set_aside(start, self.stop, "lists the nodes")
        if self._take_ends(first, first + (len(_stated(grid, first)) or 1)):
            return True
        # Under a header, "Edges" alone in a row would be a node.
        headed = [cut for cut in starts if _EDGES.fullmatch(" ".join(filled(grid.rows[cut - 1])))]
        is_later = headed and headed[0] > first and not end_columns(grid.rows[first])
        return bool(is_later) and self._set_aside(headed[0], self.stop)

    def _take_last_block(self) -> bool:
        """Take off as much of the end as plainly is something else."""
        grid, start, counts, cuts = self.grid, self.start, self.counts, self.cuts
        counted = start + counts.edges if counts and counts.edges else 0
        marked = [cut for cut in cuts if cuts[cut] and width(grid.rows[cut - 1]) > 1][-_TRIES:]
        last = [row for row in (self.stop - 2, self.stop - 1) if row in cuts or _stated(grid, row)]
        for stop in sorted(stop for stop in {*marked, *last, counted} if start < stop < self.stop):
            edges, rest = grid.rows[max(start, stop - _SAMPLE) : stop], grid.part(stop, self.stop).trimmed()
            apart = cuts.get(stop, False) and len(edges) > 1 + bool(end_columns(edges[0]))
            is_counted = stop == counted and not (counts and counts.is_unusual)
            could_list = len(rest[0]) == 1 or all(
                is_number(cell_at(r, 1)) and not is_number(r[0]) for r in rest
            )
            if apart and could_list and not self.nodes and (nodes := find_nodes(rest, edges, True, None)):
                self.nodes = nodes
                return self._set_aside(start, stop, "lists the nodes")
            self.has_rival = _is_a_rival(rest, edges, stop == counted)
            if is_counted and self.ends == (str(len(rest)),) and all(len(row) == 2 for row in rest):
                return self._set_aside(start, stop)
            if self._take_ends(stop, self.stop):
                return True
            if self.has_rival or _is_an_appendix(rest, edges, apart and marked == [stop], is_counted):
                return self._set_aside(start, stop)
        return False

    def _set_aside(self, start: int, stop: int, fate: str = "is not used") -> bool:
        """Keep the rows from `start` to `stop`, and say what becomes of the others."""
        side, row = ("above", start) if start > self.start or stop == self.stop else ("below", stop - 1)
        self.notices += (f"What stands {side} {self.grid.unit.lower()} {self.grid.places[row]} {fate}.",)
        below = self.grid.rows[stop : self.stop]
        pairs = len([*takewhile(lambda row: len(row) == 2, reversed(below))])
        if pairs and self.ends == (str(pairs),) and len(below) != pairs + 1:
            self.ends = ()  # the third count is that of these queries, which have no heading of their own
        self.start, self.stop = start, stop
        return True

    def _take_ends(self, start: int, stop: int) -> bool:
        """Take s and t from rows that state them, or that are too short for one of the counted edges."""
        rows, left = self.grid.rows[start:stop], self.stop - self.start - (stop - start)
        cells = filled([*chain(*rows[:3])])
        # Empty cells show a row of a matrix, unless the counts are padded with them too.
        is_short = len(cells) <= 2 and (len(rows[0]) <= 2 or not self.grid.rows[self.titles][-1])
        if left and len(said := _stated(self.grid, start)) == len(rows):
            self.ends += tuple(said[end] for end in ("source", "target") if end in said)
        elif left and self.counts and is_short and (len(cells) == len(rows) or self._spares(stop)):
            self.ends += tuple(filterfalse(is_caption, cells))
        else:
            return False
        self.start, self.stop = (stop, self.stop) if start == self.start else (self.start, start)
        return True

    def _spares(self, stop: int) -> bool:
        """Whether the pair before `stop` is no edge. Without weights, only the count can show that."""
        count, left = (self.counts and self.counts.edges) or 0, self.stop - self.start - 1
        sizes = [size for size in map(width, self.edges.rows[:999]) if size > 1][: (count or 999) + 1]
        is_last = stop == self.stop and not self.ends
        if 2 * sizes.count(2) > len(sizes):
            return is_last and left == count
        return left >= count if count else is_last


def cut_into_blocks(grid: Grid, header: int | None) -> Blocks:
    """With only the titles taken off, which are the rows above the `header` if there is one."""
    size, cuts = len(grid.rows), {}
    for near_an_end in (range(min(size, _SAMPLE)), range(max(_SAMPLE, size - _SAMPLE) - 1, size)):
        shapes = pairwise(_shape(grid.rows[index]) for index in near_an_end)
        for index, (above, below) in enumerate(shapes, near_an_end.start + 1):
            apart = grid.places[index] > grid.places[index - 1] + 1 or 1 in (above[0], below[0])
            if apart or above != below or index == 1:
                cuts[index] = apart
    titles = _count_titles(grid) if header is None else header
    return Blocks(grid, cuts, titles, titles, size)


def find_edges(whole: Blocks, counted: bool | None) -> Blocks:
    """`counted` says whether a line of counts follows the titles, and is None to find out."""
    readings, places = [], whole.grid.places
    for counts in possible_counts(whole.edges) if counted is not False else ():
        blocks = whole.under(counts).narrowed()
        if blocks.has_nodes_above and (
            blocks.are_counted_exactly or not (counts.is_unusual or counts.extras)
        ):
            readings.append(blocks)
        elif counts.fit(blocks.edges.without_margin(), blocks.ends, insist=bool(counted)):
            counts.doubtful &= not (blocks.notices and blocks.are_counted_exactly)  # a block bears them out
            readings.append(blocks)
    if not (counted and readings):
        readings.append(replace(whole).narrowed())
    best = max(readings, key=lambda blocks: (blocks.has_nodes_above, blocks.are_counted_exactly))
    if best.has_rival:
        has_cases = best.counts and best.counts.is_unusual and best.counts.rows == 2  # whose count must go
        lines = places[whole.start + 1] if has_cases else 1, places[best.stop - 1]
        cause = f"{whole.grid.unit} {places[best.stop]} starts a second block of edges."
        advice = f"To read the first, set the lines option to {lines[0]}:{lines[1]}."
        raise MendableError(cause, Remedy(advice, "lines", lines))
    return best


def find_squares(whole: Blocks) -> Iterator[Blocks]:
    """Where a matrix may stand: under the titles, or under its size, which then counts its rows."""
    yield whole
    (first, *ends), rows = filled(whole.edges.rows[0]), whole.edges.rows[1:]
    if (size := whole_number(first)) and len(ends) <= 2 and rows:
        has_labels = any(width(row) >= size > 2 and not any(map(is_number, row)) for row in rows[:3])
        blocks = whole.under(Counts(size, size + has_labels, tuple(ends)))
        square = (blocks.narrowed() if len(rows) > size + has_labels else blocks).edges.rows
        if min(map(len, square)) >= len(square) - has_labels:
            yield replace(blocks, counts=None)


def _count_titles(grid: Grid) -> int:
    """A title is a lone cell of text, or words that neither fit the rows below nor name their nodes."""
    usual = grid.usual_width()
    for count, row in enumerate(grid.rows[: min(HEAD_ROWS, len(grid.rows) - 1)]):
        cells = filled(row)
        if all(map(is_cell, cells)) or _stated(grid, count):
            return count
        if len(cells) > 1:
            below = grid.rows[count + 1 :]
            if usual == width(row) or (grid.delimiter != SPACES and len(row) == len(below[-1])):
                return count
            names = {name for other in below for name in other[:2]}
            like_an_edge = is_number(cells[-1]) and len(cells) > 2 and not is_number(below[-1][0])
            lists_neighbours = names >= set(cells[1:]) and not any(map(is_number, [cells[0], *below[-1]]))
            if like_an_edge or lists_neighbours or len(names & set(cells[:2])) > (len(cells) > 2):
                return count
    return min(HEAD_ROWS, len(grid.rows) - 1)


def _shape(row: list[str]) -> tuple[int, bool, bool]:
    return width(row), cell_at(row, 1).lstrip("-−")[:1].isdigit(), cell_at(row, 2)[-1:].isdigit()


def _stated(grid: Grid, start: int) -> dict[str, str]:
    """What the rows from `start` on state. Without a colon, a lone "start a" is an edge without a weight."""
    found = (_STATEMENT.fullmatch("\t".join(row[:9]).strip()) for row in grid.rows[start : start + 4])
    matches = [*filter(None, takewhile(bool, found))]
    said = {kind: match[6] for match in matches for kind, word in match.groupdict().items() if word}
    return said if all(match[5] for match in matches) or (len(said) > 1 and grid.usual_width() > 2) else {}


def _is_an_appendix(rest: Rows, edges: Rows, is_only_gap: bool, is_counted: bool) -> bool:
    """Rows that are shaped unlike the edges, and stand after the counted ones, a gap or a heading."""
    first, rows, narrowest = " ".join(rest[0]), rest[1:], min(map(width, edges))
    are_narrower, is_numbered = max(map(len, rest)) < narrowest, all(row[0].isdigit() for row in edges)
    if is_counted and (are_narrower or len(rest[0]) == 1 or (is_numbered and not first[:1].isdigit())):
        return True
    if len(rest[0]) > 1 and not is_caption(first):
        are_pairs = is_only_gap and are_narrower and narrowest > 2 < len(edges)
        return are_pairs and set(chain(*rest)) <= set(chain(*edges))
    if min(width(edges[-1]), len(edges)) < 2:
        return False
    is_heading = not is_number(first) and set(rest[0]).isdisjoint(chain(*edges))
    if not rows:
        return first == "-1" or (is_heading and is_caption(first))
    is_unlike = _shape(edges[-1]) not in map(_shape, rows) or "quer" in first.casefold()
    is_marked = first == str(len(rows)) or (is_heading and not end_columns(rows[0]))
    return is_unlike and is_marked and min(map(len, rows)) > 1


def _is_a_rival(rest: Rows, edges: Rows, is_counted: bool) -> bool:
    """More edges, under counts, a header or a heading of their own."""
    head, shape = rest[0], _shape(edges[-1])
    if len(rest) < 2 or len(edges) < 2 or _shape(rest[1]) != shape or "quer" in head[0].casefold():
        return False
    if is_counted:
        return len(head) == 2 < shape[0] and (whole_number(head[1]) or len(rest)) < len(rest)
    if end_columns(edges[0], sure=True):
        is_header = end_columns(head, sure=True) is not None and not any(map(is_number, head))
        return is_header and head != edges[0][: len(head)] and _shape(head) != shape
    is_heading = len(head) == 1 and not is_number(head[0]) and head[0] not in chain(*edges)
    return is_heading and shape[0] > 1 and is_number(edges[0][-1])  # under a header, it would be a node
