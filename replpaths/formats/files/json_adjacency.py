"""Adjacency lists as data: for each node a dict or a list of its neighbours."""

import re
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, quoted
from replpaths.formats.files.literals import name_of
from replpaths.formats.numerals import is_number
from replpaths.formats.size_limits import check_size
from replpaths.formats.weight_column import vocabulary, words

Lists = dict[str, Any]

_HOLDERS = ("graph", "adjacency", "adj", "adjacency_list", "adj_list")
_OWN_EDGES = vocabulary(
    "edges links neighbors neighbours adj adjacent connections children out outgoing successors roads routes"
)
# The keys that may name a neighbour, the likeliest first.
_NEIGHBOUR = ("to", "target", "node", "neighbou?r", "dest(?:ination)?", "vertex", "v", "id", "name")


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


def _held_by_nodes(nodes: Any, depth: int = 0) -> Lists | None:
    """From [{"name": "a", "edges": [...]}, ...] or {"a": {"edges": [...]}, ...}, perhaps some levels down."""
    items = nodes.values() if isinstance(nodes, dict) else nodes
    if all(isinstance(item, dict) for item in items):
        names = (name_of(node) or name_of(next(iter(node.values()), None)) for node in items)
        records = nodes if isinstance(nodes, dict) else dict(zip(names, nodes, strict=True))
        keys = dict.fromkeys(key for item in items for key, value in item.items() if _is_holder(value))
        key = next((key for key in keys if set() < set(words(key)) <= _OWN_EDGES), None)
        if key and key not in records and len(records) == len(nodes):
            return {name: record.get(key) for name, record in records.items()}
    inner = filter(_is_holder, items) if isinstance(nodes, dict) and depth < 2 and len(nodes) < 9 else ()
    return next(filter(None, (_held_by_nodes(item, depth + 1) for item in inner)), None)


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
        keys = (key for word in _NEIGHBOUR for key in entry if re.fullmatch(f"(?i){word}(?:_?id)?", key))
        key = next(keys, None) if not is_item else None
        if key and not (len(entry) == 1 and key in lists):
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
