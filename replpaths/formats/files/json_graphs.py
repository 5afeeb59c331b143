"""JSON: node-link (NetworkX, D3, vis.js, Graphology, JSON Graph) and Cytoscape."""

import json
import re
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, check_depth, check_size, listed, quoted, too_deep
from replpaths.formats.files.nodes import describe_node
from replpaths.formats.files.saved import MARK, parse_saved
from replpaths.formats.numerals import whole_number
from replpaths.formats.oversize import check_cells
from replpaths.formats.tables.grid import Grid
from replpaths.formats.tables.layouts import parse_grid

Record = dict[str, Any]

_EDGE_LISTS = ("edges", "links", "arcs")
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("u", "v"), ("start", "end"))
# Where a node or an edge keeps its own attributes.
_HOLDERS = ("data", "attributes", "metadata", "properties")


def parse_json(text: str, format: str | None) -> tuple[str, Draft]:
    document = _load(text)
    if format == "saved" or (isinstance(document, dict) and document.get("format") == MARK):
        return "saved", parse_saved(document)
    if isinstance(document, list) and document and all(isinstance(row, list) for row in document):
        return _parse_rows(document, format)
    draft = Draft()
    graph = _unwrap(document, draft)
    nodes, edges = _node_and_edge_lists(graph)
    draft.directed = _direction(graph)
    # Browsers draw with y pointing down; NetworkX and Graphology, which these keys betray, do not.
    y_down = not graph.keys() & {"multigraph", "options"}
    ends = _read_edges(edges, draft)
    _read_nodes([_record(node, "Node", place) for place, node in enumerate(nodes, 1)], ends, y_down, draft)
    about = _part(graph, "graph")
    draft.graph_data |= {end: _name(about[end]) for end in ("source", "target") if end in about}
    draft.note_undeclared()
    return "cytoscape" if "elements" in graph else "json", draft


def _check_size(text: str) -> None:
    """Count before loading, since millions of small lists take gigabytes."""
    lists = text.count("[")
    check_size(text.count("],") + text.count("},") + 1, "nodes and edges")
    if re.match(r"\s*\[\s*\[", text) and lists**2 < len(text):  # few and long rows: a matrix
        check_cells(text)
    for names in re.finditer(r'"nodes"\s*:\s*\[[^\[\]{]*+\]', text):
        check_size(names[0].count(",") + 1, "nodes")


def _load(text: str) -> Any:
    _check_size(text)
    try:
        document = json.loads(text, strict=False)
    except RecursionError:
        raise too_deep() from None
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"The JSON is broken on {place}: {error.msg}.") from None
    except ValueError:
        raise InputError("The JSON holds a number with too many digits.") from None
    _check_nesting(document)
    if re.search(r"\\u[dD]", text) and re.search("[\ud800-\udfff]", json.dumps(document, ensure_ascii=False)):
        raise InputError("The JSON holds half of a character's \\u escape.")
    return document


def _check_nesting(document: Any) -> None:
    level, depth = [document], 0
    while level := [item for item in level if isinstance(item, list | dict)]:
        depth += 1
        check_depth(depth)
        level = [child for item in level for child in (item.values() if isinstance(item, dict) else item)]


def _parse_rows(rows: list[list[Any]], format: str | None) -> tuple[str, Draft]:
    """A list of lists is a matrix, or a table of edges."""
    grid = Grid(delimiter=",")
    for place, row in enumerate(rows, 1):
        grid.add(place, [_name(cell) for cell in row])
    layout, draft = parse_grid(grid, "csv" if format == "json" else format)
    return "matrix" if layout == "matrix" else "json", draft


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
    if not isinstance(element, dict):
        return False
    if "group" in element:
        return bool(element["group"] == "edges")
    return "source" in _part(element, "data") and "target" in _part(element, "data")


def _as_list(items: Any, key: str) -> list[Any]:
    if isinstance(items, dict):  # by id
        return [{"id": name} | (item if isinstance(item, dict) else {}) for name, item in items.items()]
    if not isinstance(items, list):
        raise InputError(f'"{key}" in the JSON must be a list.')
    return items


def _direction(graph: Record) -> bool | None:
    kind = _name(graph.get("directed", _part(graph, "options").get("type"))).lower()
    return {"true": True, "1": True, "directed": True, "false": False, "0": False, "undirected": False}.get(
        kind
    )


def _record(item: Any, kind: str, place: int) -> Record:
    """A node or an edge as one flat object."""
    if not isinstance(item, dict):
        if kind == "Node":
            return {"id": item}
        if not isinstance(item, list) or len(item) not in (2, 3):
            raise InputError(f"Edge {place} is neither an object nor [source, target, weight].")
        extra = (
            item[2]
            if item[2:] and isinstance(item[2], dict)
            else dict(zip(["weight"], item[2:], strict=False))
        )
        return extra | {"source": item[0], "target": item[1]}
    inner = {key: value for holder in _HOLDERS for key, value in _part(item, holder).items()}
    return inner | {key: value for key, value in item.items() if key not in _HOLDERS}


def _name(value: Any) -> str:
    """An id as text. NetworkX writes a tuple as a list, and D3 puts whole nodes in its links."""
    if isinstance(value, dict):
        value = next((value[key] for key in ("id", "key", "name", "index") if key in value), None)
    if isinstance(value, list):
        return (
            f"({', '.join(quoted(part) if isinstance(part, list | dict) else _name(part) for part in value)})"
        )
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).strip()


def _read_edges(edges: list[Any], draft: Draft) -> set[str]:
    """Add the edges, and return the names that they give their ends."""
    for place, item in enumerate(edges, 1):
        edge = _record(item, "Edge", place)
        keys = {key.lower(): key for key in edge}
        pair = next((pair for pair in _ENDS if pair[0] in keys and pair[1] in keys), None)
        if pair is None:
            raise InputError(
                f'Edge {place} has no "source" and "target". It has {listed(edge) or "nothing"}.'
            )
        u, v = (_name(edge.pop(keys[end])) for end in pair)
        directed = False if edge.get("undirected") is True else edge.get("directed")
        values = {key: "" if value is None else value for key, value in edge.items()}
        draft.add_edge(u, v, values, directed=directed if isinstance(directed, bool) else None)
    return {end for pair in draft.ends for end in pair}


def _read_nodes(nodes: list[Record], ends: set[str], y_down: bool, draft: Draft) -> None:
    for place, (name, node) in enumerate(zip(_node_ids(nodes, ends), nodes, strict=True), 1):
        if not name:
            raise InputError(f"Node {place} has no id.")
        shown = {"shared name": _name(node.get("id"))}  # the last resort for a label
        describe_node(draft, name, shown | node, y_down=y_down)


def _node_ids(nodes: list[Record], ends: set[str]) -> list[str]:
    """What the edges call the nodes: an id, a name, or as in D3 a place in the list."""
    keys = [key for key in ("id", "key", "Id", "ID", "name", "label") if nodes and key in nodes[0]]
    options = [[_name(node.get(key)) for node in nodes] for key in keys]
    positions = [str(place) for place in range(len(nodes))]
    has_id = bool(keys) and keys[0] not in ("name", "label")
    options.insert(len(options) if has_id else 0, positions)
    if fitting := [ids for ids in options if ends <= set(ids)]:
        # An edge to a node that is not listed must not turn numeric ids into positions unremarked.
        if fitting[0] is positions and has_id and all(whole_number(name) is not None for name in options[0]):
            raise InputError(
                f"An edge names {quoted(min(ends - set(options[0])))}, which is not the id of any node."
            )
        return fitting[0]
    if nodes and not has_id and all(whole_number(end) is not None for end in ends):
        raise InputError(
            f"An edge names node {max(ends, key=int)}, but the nodes go from 0 to {len(nodes) - 1}."
        )
    return next((ids for ids in options if ids is not positions), positions)
