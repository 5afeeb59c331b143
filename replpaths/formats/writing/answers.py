"""Replacement paths and routes as JSON, CSV and a table for the terminal."""

import json
from collections.abc import Hashable, Sequence
from typing import Any

from replpaths.formats.writing.graphs import csv_text, guard, plain
from replpaths.result import Result, Route

_ARROW = " -> "


def answers_json(result: Result) -> str:
    replacements = [
        {"edge": list(item.edge), "length": _length(item.length), "path": item.path and list(item.path)}
        for item in result.replacements
    ]
    return _json({"path": list(result.path), "length": _length(result.length), "replacements": replacements})


def answers_csv(result: Result) -> str:
    """A row for each edge of the path. Length and path are empty where its failure cuts t off."""
    rows = [
        (*map(guard, item.edge), _length(item.length), guard(_walk(item.path)))
        for item in result.replacements
    ]
    return csv_text([("from", "to", "length", "path"), *rows])


def answers_table(result: Result) -> str:
    head = f"Shortest path: {_printable(_walk(result.path))}\nLength: {_length(result.length)}\n"
    rows = [
        (_walk(item.edge), "cut off" if item.length is None else _length(item.length), _walk(item.path))
        for item in result.replacements
    ]
    return head + "\n" + _table([("Failed edge", "Length", "Replacement path"), *rows]) if rows else head


def routes_json(routes: Sequence[Route]) -> str:
    return _json([{"length": _length(route.length), "path": list(route.path)} for route in routes])


def routes_csv(routes: Sequence[Route]) -> str:
    rows = [(rank, _length(route.length), guard(_walk(route.path))) for rank, route in enumerate(routes, 1)]
    return csv_text([("rank", "length", "path"), *rows])


def routes_table(routes: Sequence[Route]) -> str:
    rows = [(rank, _length(route.length), _walk(route.path)) for rank, route in enumerate(routes, 1)]
    return _table([("Rank", "Length", "Path"), *rows])


def _length(length: float | None) -> float | None:
    return None if length is None else plain(length)


def _walk(path: Sequence[Hashable] | None) -> str:
    return _ARROW.join(map(str, path or ()))


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=str) + "\n"


def _printable(cell: object) -> str:
    """Control characters in a name would break the table's lines or drive the terminal."""
    return "".join(" " if char < " " or "\x7f" <= char <= "\x9f" else char for char in str(cell))


def _table(rows: Sequence[tuple[object, object, object]]) -> str:
    cells = [[_printable(cell) for cell in row] for row in rows]
    first, second = (max(len(row[column]) for row in cells) for column in (0, 1))
    return "".join(f"{a:<{first}}  {b:>{second}}  {c}".rstrip() + "\n" for a, b, c in cells)
