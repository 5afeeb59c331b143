"""Replacement paths and routes as JSON, CSV and a table for the terminal.

Each writer gives its text in pieces, a path at a time: all the paths together can take |P|² room.
"""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

from replpaths.formats.writing.graphs import as_json, csv_lines, guard, plain
from replpaths.result import Result, Route, stream

_ARROW = " -> "
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


def answers_json(result: Result) -> Iterator[str]:
    yield f'{{"path": {as_json(result.path)}, "length": {as_json(_length(result.length))}, "replacements": '
    yield from _json_list(
        {"edge": item.edge, "length": _length(item.length), "path": item.path} for item in stream(result)
    )
    yield "}\n"


def answers_csv(result: Result) -> Iterator[str]:
    """A row for each edge of the path. Length and path are empty where its failure cuts t off."""
    rows = ((*map(guard, it.edge), _length(it.length), guard(_walk(it.path))) for it in stream(result))
    return csv_lines(chain([("from", "to", "length", "path")], rows))


def answers_table(result: Result) -> Iterator[str]:
    yield f"Shortest path: {_printable(_walk(result.path))}\nLength: {_length(result.length)}\n"
    rows = [
        (_walk(item.edge), "cut off" if item.length is None else _length(item.length))
        for item in result.replacements
    ]
    if rows:
        yield "\n"
        paths = (item.path for item in stream(result))
        yield from _table(("Failed edge", "Length", "Replacement path"), rows, paths)


def routes_json(routes: Sequence[Route]) -> Iterator[str]:
    yield from _json_list({"length": _length(route.length), "path": route.path} for route in routes)
    yield "\n"


def routes_csv(routes: Sequence[Route]) -> Iterator[str]:
    rows = ((rank, _length(route.length), guard(_walk(route.path))) for rank, route in enumerate(routes, 1))
    return csv_lines(chain([("rank", "length", "path")], rows))


def routes_table(routes: Sequence[Route]) -> Iterator[str]:
    rows = [(rank, _length(route.length)) for rank, route in enumerate(routes, 1)]
    return _table(("Rank", "Length", "Path"), rows, (route.path for route in routes))


def _length(length: float | None) -> float | None:
    return None if length is None else plain(length)


def _walk(path: Sequence[Any] | None) -> str:
    try:
        return _ARROW.join(path or ())  # a file's names are text already, and this is several times as fast
    except TypeError:
        return _ARROW.join(map(str, path or ()))


def _json_list(items: Iterable[Any]) -> Iterator[str]:
    yield "["
    for index, item in enumerate(items):
        yield f"{', ' if index else ''}{as_json(item)}"
    yield "]"


def _printable(cell: object) -> str:
    """Control characters in a name would break the table's lines or drive the terminal."""
    text = str(cell)
    return text if text.isprintable() else _CONTROL.sub(" ", text)


def _table(
    headings: tuple[str, str, str],
    rows: Sequence[tuple[object, object]],
    paths: Iterable[Sequence[Hashable] | None],
) -> Iterator[str]:
    """The paths come last in their lines, so the columns' widths are known without them."""
    cells = [(_printable(a), _printable(b)) for a, b in [headings[:2], *rows]]
    first, second = (max(len(row[column]) for row in cells) for column in (0, 1))
    for (a, b), c in zip(cells, chain(headings[2:], map(_walk, paths)), strict=True):
        yield f"{a:<{first}}  {b:>{second}}  {_printable(c)}".rstrip() + "\n"
