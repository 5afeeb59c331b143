"""Adjacency lists as data: for each node a dict or a list of its neighbours."""

import re
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, quoted
from replpaths.formats.files.literals import name_of
from replpaths.formats.numerals import is_number
from replpaths.formats.size_limits import check_size

Lists = dict[str, Any]

_HOLDERS = ("graph", "adjacency", "adj", "adjacency_list", "adj_list")
_OWN_EDGES = (
    "edges",
    "links",
    "neighbors",
    "neighbours",
    "adj",
    "adjacent",
    "connections",
    "children",
    "out",
)
_NEIGHBOUR = (
    "to",
    "target",
    "node",
    "neighbor",
    "neighbour",
    "dest",
    "destination",
    "vertex",
    "v",
    "id",
    "name",
)


def find_adjacency(document: Any) -> Lists | None:
    """Each node's neighbours by its name, if the document is shaped so."""
    if held := _held_by_nodes(document):
        return held
    if isinstance(document, list):  # the nodes are numbered by their places
        is_nested = all(isinstance(row, list) for row in document)
        return {str(node): row for node, row in enumerate(document)} if is_nested else None
    nodes, rows = document.get("nodes"), document.get("adjacency")
    if isinstance(nodes, list) and isinstance(rows, list) and len(nodes) == len(rows):  # NetworkX's
        return dict(zip(map(name_of, nodes), rows, strict=True))
    for key in _HOLDERS:
        inner = document.get(key)
        if isinstance(inner, dict) and inner and all(map(_is_holder, inner.values())):
            return inner
    if document.keys() & {"nodes", "vertices"}:
        return None
    if all(re.fullmatch(r"\([^,]+, [^,]+\)", key) and not _is_holder(item) for key, item in document.items()):
        lists: Lists = {}  # {("a", "b"): 3}
        for pair, weight in document.items():
            u, v = pair[1:-1].split(", ")
            lists.setdefault(u, {})[v] = weight
        return lists
    return document if all(item is None or _is_holder(item) for item in document.values()) else None


def _held_by_nodes(document: Any) -> Lists | None:
    """From [{"name": "a", "edges": [...]}, ...], or from {"a": {"edges": [...]}, ...}."""
    nodes = (
        document
        if isinstance(document, list)
        else document.get("nodes") or document.get("vertices") or document
    )
    if not _is_holder(nodes):
        return None
    records = (
        nodes
        if isinstance(nodes, dict)
        else {name_of(node): node for node in nodes if isinstance(node, dict)}
    )
    if len(records) < len(nodes) or not all(isinstance(record, dict) for record in records.values()):
        return None
    key = next((key for key in _OWN_EDGES if any(_is_holder(r.get(key)) for r in records.values())), None)
    return {name: record.get(key) for name, record in records.items()} if key and key not in records else None


def read_adjacency(lists: Lists, draft: Draft) -> Draft:
    check_size(sum(len(entries) for entries in lists.values() if _is_holder(entries)), "edges")
    for node in lists:
        if not node.strip():
            raise InputError("A list of neighbours belongs to a node without a name.")
        draft.add_node(node.strip())
    for node, entries in lists.items():
        if not _is_holder(entries or []):
            raise InputError(f"The neighbours of {quoted(node)} are not a list.")
        items = [{key: value} for key, value in entries.items()] if isinstance(entries, dict) else entries
        for entry in items or ():
            neighbour, values = _neighbour(entry, lists, is_item=isinstance(entries, dict))
            draft.add_edge(node.strip(), neighbour, values)
    targets = {v for _, v in draft.ends}
    if len(lists) > 1 and targets and targets.isdisjoint(lists):
        if all(map(is_number, targets)) and not any(map(is_number, lists)):
            raise InputError("Each name has a list of numbers, not of neighbours. Save a matrix as CSV.")
        draft.notices.append("No neighbour has a list of its own, so no path has more than one edge.")
    return draft


def _is_holder(value: Any) -> bool:
    return isinstance(value, list | dict)


def _neighbour(entry: Any, lists: Lists, is_item: bool) -> tuple[str, dict[str, Any]]:
    """From "b", ["b", 3], {"b": 3}, {"b": {"weight": 3}} or {"to": "b", "weight": 3}."""
    if isinstance(entry, dict):
        key = next((key for key in _NEIGHBOUR if key in entry), None)
        if key and not is_item and not (len(entry) == 1 and key in lists):
            return name_of(entry[key]), {name: value for name, value in entry.items() if name != key}
        entry = [part for item in entry.items() for part in item]
    elif not isinstance(entry, list) or name_of(entry) in lists:  # a node may be a pair of coordinates
        return name_of(entry), {}
    if len(entry) != 2:
        raise InputError(f"{quoted(entry)} is not a neighbour with its weight.")
    node, value = entry
    if type(node) in (int, float) and isinstance(value, str) and not is_number(value):  # as a heap has them
        node, value = value, node
    return name_of(node), value if isinstance(value, dict) else {"weight": "" if value is None else value}
