"""Holding a file to the limits.

A Draft counts every node and edge that it is given, so no reader can pass a limit. A reader that has found
its rows, cells or lists calls `check_size` with their number, and so is stopped before it builds from them.
"""

import re
from collections.abc import Iterator
from itertools import islice

from replpaths.errors import LimitError
from replpaths.formats.progress import report
from replpaths.limits import GRAPH_SIZE, NESTING_DEPTH

_CHUNK = 1 << 20


def check_size(count: int, what: str) -> None:
    if count > GRAPH_SIZE:
        raise LimitError(f"The graph has more than {GRAPH_SIZE:,} {what}, which is the limit.")


def check_depth(depth: int) -> None:
    if depth > NESTING_DEPTH:
        raise too_deep()


def too_deep() -> LimitError:
    return LimitError(f"The file nests more than {NESTING_DEPTH} levels deep, which is the limit.")


def could_pass_limit(text: str) -> bool:
    """A node or an edge that a file spells out takes two characters at least."""
    return len(text) > 2 * GRAPH_SIZE


def chunks(text: str, boundary: str = "\n") -> Iterator[str]:
    """Pieces that end at a match of `boundary`, so that few of a text's parts are held at a time."""
    start, pattern = 0, re.compile(boundary)
    while match := pattern.search(text, start + _CHUNK):
        yield text[start : match.start()]
        start = match.end()
        report(share=start / len(text))
    yield text[start:]


def lines_of(text: str) -> Iterator[str]:
    return (line for chunk in chunks(text) for line in chunk.split("\n"))


def count_rows(text: str, idle: str) -> int:
    """The lines that hold something and start with none of `idle`. Counts no further than twice the limit."""
    row = re.compile(rf"(?m)^[ \t,;]*+[^\s{re.escape(idle)}]")
    return sum(1 for _ in islice(row.finditer(text), 2 * GRAPH_SIZE))


def rows_of(text: str, idle: str, first: int = 1) -> Iterator[tuple[int, str]]:
    """Those same lines, with their numbers."""
    numbered = enumerate(map(str.strip, lines_of(text)), first)
    return ((place, line) for place, line in numbered if line and line[0] not in idle)
