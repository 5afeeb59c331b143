"""Changes to a graph. Each gives a new multigraph, whose parallel edges have the keys 0, 1, 2 and so on."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import networkx as nx

from replpaths.errors import InputError
from replpaths.formats.draft import quoted
from replpaths.formats.numerals import Number, plain_number
from replpaths.lessons.setup.generate import letters

Edge = tuple[str, str, Number]
EdgeKey = tuple[str, str, int]  # as with a list, -1 is the last of the parallel edges


def rebuilt(
    graph: nx.Graph, nodes: Mapping[str, Any] | None = None, edges: Iterable[Edge] | None = None
) -> nx.Graph:
    """A copy with other nodes, other edges or both."""
    copy = nx.MultiDiGraph(**graph.graph) if graph.is_directed() else nx.MultiGraph(**graph.graph)
    copy.add_nodes_from((graph.nodes if nodes is None else nodes).items())
    copy.add_weighted_edges_from(graph.edges(data="weight") if edges is None else edges)
    return copy


def add_node(graph: nx.Graph, **attributes: Any) -> nx.Graph:
    """The first two nodes of a drawing are called s and t."""
    name = next(name for name in ("st" if len(graph) < 2 else letters()) if name not in graph)
    return rebuilt(graph, {**graph.nodes, name: attributes})


def change_node(graph: nx.Graph, node: str, **attributes: Any) -> nx.Graph:
    _check_nodes(graph, node)
    return rebuilt(graph, {**graph.nodes, node: graph.nodes[node] | attributes})


def remove_node(graph: nx.Graph, node: str) -> nx.Graph:
    _check_nodes(graph, node)
    nodes = {other: data for other, data in graph.nodes.items() if other != node}
    return rebuilt(graph, nodes, [edge for edge in graph.edges(data="weight") if node not in edge[:2]])


def rename(graph: nx.Graph, node: str, name: str) -> nx.Graph:
    _check_nodes(graph, node)
    if not name:
        raise InputError("A node needs a name.")
    if name != node and name in graph:
        raise InputError(f"There is already a node called {quoted(name)}.")
    return nx.relabel_nodes(rebuilt(graph), {node: name})


def add_edge(graph: nx.Graph, u: str, v: str) -> nx.Graph:
    _check_nodes(graph, u, v)
    return rebuilt(graph, edges=[*graph.edges(data="weight"), (u, v, 1)])


def remove_edge(graph: nx.Graph, edge: EdgeKey) -> nx.Graph:
    copy, edge = _copy_and_key(graph, edge)
    copy.remove_edge(*edge)
    return rebuilt(copy)


def reverse_edge(graph: nx.Graph, edge: EdgeKey) -> nx.Graph:
    copy, edge = _copy_and_key(graph, edge)
    copy.add_edge(edge[1], edge[0], weight=copy.edges[edge]["weight"])
    return remove_edge(copy, edge)


def set_weight(graph: nx.Graph, edge: EdgeKey, weight: object) -> nx.Graph:
    copy, edge = _copy_and_key(graph, edge)
    copy.edges[edge]["weight"] = _weight(weight, "The weight")
    return copy


def set_edges(graph: nx.Graph, rows: Iterable[Sequence[Any]]) -> nx.Graph:
    """The graph with the edges of a table. A name that is new makes a node."""
    edges = []
    for row, (*cells, weight) in enumerate(rows, 1):
        u, v = (cell if cell in graph else str(cell or "").strip() for cell in cells)
        if not u or not v:
            raise InputError(f"Row {row} of the table needs a node at each end.")
        edges.append((u, v, _weight(weight, f"The weight in row {row}")))
    return rebuilt(graph, edges=edges)


def ends_after(before: nx.Graph, after: nx.Graph, source: str, target: str) -> tuple[str, str]:
    """The same ends if they are still there. One that has gone is replaced, if possible by a neighbour."""

    def stand_in(end: str, other: str, onward: nx.Graph) -> str:
        nearest = [*onward.adj.get(end, ()), *after]
        return next((node for node in nearest if node in after and node != other), next(iter(after), ""))

    if source not in after:
        source = stand_in(source, target, before)
    if target not in after or len(before) < 2:
        target = stand_in(target, source, before.reverse(copy=False) if before.is_directed() else before)
    return source, target


def _weight(value: object, what: str) -> Number:
    text = "" if value is None else str(value).strip()
    if (number := plain_number(text.replace("−", "-"))) is None:
        raise InputError(f"{what} must be a number such as 3, -1 or 2.5, not {quoted(text)}.")
    return number


def _check_nodes(graph: nx.Graph, *nodes: str) -> None:
    for node in nodes:
        if node not in graph:
            raise InputError(f"The node {quoted(node)} is no longer there.")


def _copy_and_key(graph: nx.Graph, edge: EdgeKey) -> tuple[nx.Graph, EdgeKey]:
    """A copy of the graph, and the edge's key there."""
    copy, (u, v, rank) = rebuilt(graph), edge
    count = copy.number_of_edges(u, v)
    if not -count <= rank < count:
        raise InputError(f"The edge from {quoted(u)} to {quoted(v)} is no longer there.")
    return copy, (u, v, rank % count)
