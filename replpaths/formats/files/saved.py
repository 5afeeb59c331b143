"""The saved format: a graph with its positions, s, t and captions, as versioned JSON."""

from typing import Any

import networkx as nx

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, Point, quoted
from replpaths.formats.numerals import point
from replpaths.formats.writing.graphs import as_json, plain, weighted_edges

MARK = "replpaths-graph"
VERSION = 1
_TEXTS = ("source", "target", "title", "about", "credit")
_POSITIONS = ("pos", "stage")


def write_saved(graph: nx.Graph) -> str:
    head: dict[str, Any] = {"format": MARK, "version": VERSION, "directed": graph.is_directed()}
    texts = (key for key in _TEXTS if key not in ("source", "target") or graph.graph.get(key) in graph)
    head |= {key: str(graph.graph[key]) for key in texts if graph.graph.get(key) is not None}
    if graph.graph.get("geographic"):
        head["geographic"] = True
    nodes = [
        {"name": str(node)} | {key: list(map(plain, data[key])) for key in _POSITIONS if key in data}
        for node, data in graph.nodes(data=True)
    ]
    fields = [f'"{key}": {as_json(value)}' for key, value in head.items()]
    for key, items in (("nodes", nodes), ("edges", weighted_edges(graph))):
        fields.append(f'"{key}": [' + ",".join(f"\n    {as_json(item)}" for item in items) + "\n  ]")
    return "{\n  " + ",\n  ".join(fields) + "\n}\n"


def parse_saved(document: Any) -> Draft:
    _check_version(document)
    draft = Draft(directed=_field(document, "directed", bool), weight="weight", mirrors_count=True)
    draft.graph_data = {key: _field(document, key, str) for key in _TEXTS if document.get(key) is not None}
    if document.get("geographic"):
        draft.graph_data["geographic"] = True
    for place, node in enumerate(_field(document, "nodes", list), 1):
        name = node.get("name") if isinstance(node, dict) else None
        if not name or not isinstance(name, str):
            raise InputError(f'Node {place} of the saved graph needs a "name" that is text.')
        if name in draft.labels:
            raise InputError(f"Node {place} of the saved graph repeats the name {quoted(name)}.")
        draft.add_node(name)
        draft.node_data[name] = {key: _position(node, key) for key in _POSITIONS if key in node}
    for place, edge in enumerate(_field(document, "edges", list), 1):
        if not isinstance(edge, list) or len(edge) != 3:
            raise InputError(f"Edge {place} of the saved graph is not [source, target, weight].")
        u, v = (_listed_node(draft, end, f"Edge {place}") for end in edge[:2])
        draft.add_edge(u, v, {"weight": edge[2]})
    for end in sorted(draft.graph_data.keys() & {"source", "target"}):
        _listed_node(draft, draft.graph_data[end], f"The {end}")
    return draft


def _check_version(document: Any) -> None:
    if not isinstance(document, dict) or document.get("format") != MARK:
        raise InputError(f'This is not a saved graph: it lacks "format": "{MARK}".')
    version = _field(document, "version", int)
    if version > VERSION:
        cause = f"This graph was saved in version {version} of the format, and this replpaths"
        raise InputError(f"{cause} reads up to version {VERSION}. Upgrade replpaths to open it.")
    if version < 1:
        raise InputError(f"The saved format has no version {version}.")


def _field(document: dict[str, Any], key: str, kind: type) -> Any:
    if type(document.get(key)) is not kind:
        wanted = {bool: "true or false", int: "a whole number", str: "text", list: "a list"}[kind]
        raise InputError(f'"{key}" in the saved graph must be {wanted}.')
    return document[key]


def _position(node: dict[str, Any], key: str) -> Point:
    pair = node[key]
    if isinstance(pair, list) and len(pair) == 2 and (position := point(*pair)):
        return position
    raise InputError(f'"{key}" of the node {quoted(node["name"])} must be two numbers.')


def _listed_node(draft: Draft, name: Any, holder: str) -> str:
    if not isinstance(name, str) or name not in draft.labels:
        raise InputError(f"{holder} of the saved graph names {quoted(name)}, which is not among its nodes.")
    return name
