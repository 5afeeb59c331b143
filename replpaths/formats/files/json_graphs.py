"""JSON: node-link (NetworkX, D3, vis.js, Graphology, JSON Graph), Cytoscape, rows and adjacency lists."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import DIRECTED, Draft, listed, quoted
from replpaths.formats.files.json_adjacency import find_adjacency, read_adjacency
from replpaths.formats.files.literals import load, name_of
from replpaths.formats.files.node_attributes import describe_node
from replpaths.formats.files.saved import MARK, parse_saved
from replpaths.formats.numerals import whole_number
from replpaths.formats.options import Request
from replpaths.formats.tables.grid import Grid
from replpaths.formats.tables.headers import end_columns
from replpaths.formats.tables.layouts import parse_grid
from replpaths.formats.unsupported import AS_TABLE, not_read

Record = dict[str, Any]

_EDGE_LISTS = ("edges", "links", "arcs")
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("u", "v"), ("start", "end"))
# Where a node or an edge keeps its own attributes.
_HOLDERS = ("data", "attributes", "metadata", "properties")


def parse_json(text: str, request: Request) -> tuple[str, Draft]:
    """Also takes the same data in Python's notation."""
    document = load(text)
    if request.format == "saved" or (isinstance(document, dict) and document.get("format") == MARK):
        return "saved", parse_saved(document)
    if isinstance(document, dict) and document.get("type") in ("FeatureCollection", "Feature", "Topology"):
        raise not_read(f"GeoJSON, which has shapes and no edges. {AS_TABLE}")
    draft = Draft()
    rows = _rows(document) if request.format != "adjacency" else None
    if rows and not any(row and isinstance(row[-1], dict) for row in rows[:99]):  # edges with attributes
        return _parse_rows(rows, request)
    graph = _unwrap(document, draft)
    draft.directed = DIRECTED.get(name_of(graph.get("directed", _part(graph, "options").get("type"))).lower())
    has_edges = rows or (isinstance(document, dict) and graph.keys() & {"elements", *_EDGE_LISTS})
    if not has_edges and (lists := find_adjacency(document)):
        return "adjacency", read_adjacency(lists, draft)
    items, edges = _node_and_edge_lists(graph)
    nodes = [_record(node, "Node", place) for place, node in enumerate(items, 1)]
    twins = _part_twins(nodes, draft)
    draft.mirrors_count = graph.get("multigraph") is True
    # Browsers draw with y pointing down; NetworkX and Graphology, which these keys betray, do not.
    y_down = not graph.keys() & {"multigraph", "options"}
    _read_edges(edges, request.ends, twins, draft)
    _read_nodes(nodes, set(draft.used), y_down, draft)
    about = _part(graph, "graph")
    draft.graph_data |= {end: name_of(about[end]) for end in ("source", "target") if end in about}
    draft.note_undeclared()
    return "cytoscape" if "elements" in graph else "json", draft


def _rows(document: Any) -> list[Sequence[Any]] | None:
    """A table as a list of rows, or as a list for each heading."""
    if isinstance(document, dict):
        columns = [list(cells.values()) if isinstance(cells, dict) else cells for cells in document.values()]
        is_even = all(isinstance(cells, list) for cells in columns) and len(set(map(len, columns))) == 1
        if is_even and end_columns(list(document), sure=True):
            return [list(document), *zip(*columns, strict=True)]
    elif isinstance(document, list) and all(isinstance(row, list) for row in document):
        return None if _lists_neighbours(document) else document
    return None


def _lists_neighbours(rows: list[list[Any]]) -> bool:
    """Whether row i holds the neighbours of node i: as pairs, or as too few numbers for an edge."""
    if all(isinstance(cell, list | dict) for row in rows for cell in row):
        joins_pairs = all(len(row) == 2 for row in rows) and any(row[0] == rows[0][1] for row in rows[1:])
        return not joins_pairs
    is_ragged = min(map(len, rows)) < 2 and len(set(map(len, rows))) > 2
    return is_ragged and all(type(cell) is int and 0 <= cell < len(rows) for row in rows for cell in row)


def _parse_rows(rows: list[Sequence[Any]], request: Request) -> tuple[str, Draft]:
    """A list of lists is a matrix, or a table of edges."""
    grid = Grid(delimiter=",")
    for place, row in enumerate(rows, 1):
        grid.add(place, _names(row))
    layout, draft = parse_grid(grid, replace(request, format="csv") if request.format == "json" else request)
    request.preview.separator = ""
    return "matrix" if layout == "matrix" else "json", draft


def _names(row: Sequence[Any]) -> list[str]:
    """A matrix has few values, many times each."""
    if set(map(type, row)) - {int, float, type(None)}:
        return list(map(name_of, row))
    return list(map({cell: name_of(cell) for cell in set(row)}.__getitem__, row))


def _part(record: Record, key: str) -> Record:
    value = record.get(key)
    return value if isinstance(value, dict) else {}


def _unwrap(document: Any, draft: Draft) -> Record:
    """The object that holds the nodes and edges, which some formats put a level down."""
    if isinstance(document, list):
        has_elements = any(isinstance(item, dict) and "data" in item for item in document)
        return {"elements" if has_elements else "edges": document}
    if not isinstance(document, dict):
        raise InputError("The JSON is a single value, not a graph.")
    top = {key.lower(): value for key, value in document.items()}
    graphs = _as_list(top.get("graphs") or [], "graphs")
    for graph in (top, top.get("graph"), top.get("data"), *graphs[:1]):
        if isinstance(graph, dict) and graph.keys() & {"elements", *_EDGE_LISTS}:
            draft.note_further_graphs(len(graphs))
            return graph
    return top


def _node_and_edge_lists(graph: Record) -> tuple[list[Any], list[Any]]:
    elements = graph.get("elements")
    if isinstance(elements, list):
        return [item for item in elements if not _is_edge(item)], list(filter(_is_edge, elements))
    holder = {"edges": []} | elements if isinstance(elements, dict) else graph
    lists = [_as_list(holder[key], key) for key in _EDGE_LISTS if holder.get(key) is not None]
    if not lists:
        raise InputError(f'The JSON has no "edges" or "links". It has {listed(graph) or "nothing"}.')
    return _as_list(holder.get("nodes") or holder.get("vertices") or [], "nodes"), max(lists, key=len)


def _is_edge(element: Any) -> bool:
    if isinstance(element, dict) and "group" in element:
        return bool(element["group"] == "edges")
    return isinstance(element, dict) and _part(element, "data").keys() >= {"source", "target"}


def _as_list(items: Any, key: str) -> list[Any]:
    if isinstance(items, dict):  # by id
        return [{"id": name} | (item if isinstance(item, dict) else {}) for name, item in items.items()]
    if not isinstance(items, list):
        raise InputError(f'"{key}" in the JSON must be a list.')
    return items


def _record(item: Any, kind: str, place: int) -> Record:
    """A node or an edge as one flat object."""
    if not isinstance(item, dict):
        if kind == "Node":
            return {"id": item}
        if not isinstance(item, list) or len(item) not in (2, 3):
            raise InputError(f"Edge {place} is neither an object nor [source, target, weight].")
        extra = {} if len(item) == 2 else item[2] if isinstance(item[2], dict) else {"weight": item[2]}
        return extra | {"source": item[0], "target": item[1]}
    inner = {key: value for holder in _HOLDERS for key, value in _part(item, holder).items()}
    return inner | {key: value for key, value in item.items() if key not in _HOLDERS}


def _part_twins(nodes: list[Record], draft: Draft) -> set[str]:
    """The ids 1 and "1" are one node, unless both are listed. Then the text keeps its quotes."""
    ids = [node.get("id") for node in nodes]
    twins = {name_of(id) for id in ids if type(id) in (int, float)} & {id for id in ids if type(id) is str}
    for node in nodes if twins else ():
        node["id"] = _id(node.get("id"), twins)
    if twins:
        draft.notices.append(f"As a number and as text, these are two nodes: {listed(sorted(twins))}.")
    return twins


def _id(value: Any, twins: set[str]) -> str:
    return f'"{value}"' if type(value) is str and value in twins else name_of(value)


def _read_edges(edges: list[Any], ends: Sequence[str] | None, twins: set[str], draft: Draft) -> None:
    pairs = [tuple(str(end).lower() for end in ends)] if ends else _ENDS
    for place, item in enumerate(edges, 1):
        edge = _record(item, "Edge", place)
        keys = {key.lower(): key for key in edge}
        pair = next((pair for pair in pairs if pair[0] in keys and pair[1] in keys), None)
        if pair is None:
            wanted, found = " and ".join(map(quoted, pairs[0])), listed(edge) or "nothing"
            raise InputError(f"Edge {place} has no {wanted}. It has {found}.")
        u, v = (_id(edge.pop(keys[end]), twins) for end in pair)
        directed = False if edge.get("undirected") is True else edge.get("directed")
        values = {key: "" if value is None else value for key, value in edge.items()}
        draft.add_edge(u, v, values, directed=directed if isinstance(directed, bool) else None)


def _read_nodes(nodes: list[Record], ends: set[str], y_down: bool, draft: Draft) -> None:
    for place, (name, node) in enumerate(zip(_node_ids(nodes, ends), nodes, strict=True), 1):
        shown = {"shared name": name_of(node.get("id"))}  # the last resort for a label
        describe_node(draft, name, shown | node, place, y_down=y_down)


def _node_ids(nodes: list[Record], ends: set[str]) -> list[str]:
    """What the edges call the nodes: an id, a name, or as in D3 a place in the list."""
    keys = [key for key in ("id", "key", "Id", "ID", "name", "label") if nodes and key in nodes[0]]
    options = [[name_of(node.get(key)) for node in nodes] for key in keys]
    positions = [str(place) for place in range(len(nodes))]
    has_id = bool(keys) and keys[0] not in ("name", "label")
    options.insert(len(options) if has_id else 0, positions)
    if fitting := [ids for ids in options if ends <= set(ids)]:
        # An edge to a node that is not listed must not turn numeric ids into positions unremarked.
        if fitting[0] is positions and has_id and all(whole_number(name) is not None for name in options[0]):
            stranger = quoted(min(ends - set(options[0])))
            raise InputError(f"An edge names {stranger}, which is not the id of any node.")
        return fitting[0]
    if nodes and not has_id and all(whole_number(end) is not None for end in ends):
        last = max(ends, key=int)
        raise InputError(f"An edge names node {last}, but the nodes go from 0 to {len(nodes) - 1}.")
    return next((ids for ids in options if ids is not positions), positions)
