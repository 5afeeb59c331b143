"""From a parser's draft to a NetworkX graph: names, direction and parallel edges."""

from collections import Counter

import networkx as nx

from replpaths.formats.counting import check_size
from replpaths.formats.draft import Draft, counted, listed
from replpaths.formats.numerals import Number

Edge = tuple[str, str, Number]


def stated_direction(draft: Draft) -> bool | None:
    """Whether the file calls its graph directed, which it is as soon as one edge is."""
    kinds: set[bool | None] = set(draft.one_way.values())
    if not draft.one_way or len(draft.one_way) < len(draft.ends):
        kinds.add(draft.directed)
    return None if kinds == {None} else kinds != {False}


def check_arcs(draft: Draft) -> None:
    """In a directed graph, a link that the file calls undirected is two edges."""
    links = list(draft.one_way.values()).count(False)
    if draft.directed is False:
        links += len(draft.ends) - len(draft.one_way)
    check_size(len(draft.ends) + links, "edges")


def build_graph(draft: Draft, weights: list[Number | None], directed: bool) -> nx.Graph:
    """An edge whose weight is None is left out, and its ends stay."""
    names = _names(draft)
    edges = [(names[u], names[v], weight) for u, v, weight in _edges(draft, weights, directed)]
    pairs = {(u, v) if directed or u < v else (v, u) for u, v, _ in edges}
    if len(pairs) < len(edges):
        graph = nx.MultiDiGraph() if directed else nx.MultiGraph()
    else:
        graph = nx.DiGraph() if directed else nx.Graph()
    graph.add_nodes_from((name, draft.node_data.get(node, {})) for node, name in names.items())
    for u, v, weight in edges:
        graph.add_edge(u, v, weight=weight)
    graph.graph.update(draft.graph_data)
    for end in ("source", "target"):
        if (node := graph.graph.pop(end, None)) in names:
            graph.graph[end] = names[node]
    return graph


def _names(draft: Draft) -> dict[str, str]:
    """Each node's label, followed by its id where the label alone would not tell it from another."""
    labels = {node: node for node in draft.used}
    labels = draft.labels | labels | draft.labels
    check_size(len(labels), "nodes")
    uses = Counter(labels.values())
    if len(uses) == len(labels):
        return labels
    taken = set(uses)
    for node, label in labels.items():
        if uses[label] > 1:
            while label in taken:
                label = f"{label} ({node})"
            taken.add(label)
            labels[node] = label
    shared = listed(label for label, count in uses.items() if count > 1)
    draft.notices.append(f"Nodes that share a label have their id added to it: {shared}.")
    return labels


def _edges(draft: Draft, weights: list[Number | None], directed: bool) -> list[Edge]:
    edges: list[Edge] = []
    unmirrored: Counter[Edge] = Counter()
    mirrors = doubled = 0
    for edge, ((u, v), weight) in enumerate(zip(draft.ends, weights, strict=True)):
        if weight is None:
            continue
        is_link = draft.one_way.get(edge, draft.directed) is False
        if u == v or (directed and not is_link):
            edges.append((u, v, weight))
        elif unmirrored[v, u, weight] and not (is_link and draft.mirrors_count):
            unmirrored[v, u, weight] -= 1
            mirrors += 1
        else:
            unmirrored[u, v, weight] += 1
            edges.append((u, v, weight))
            if directed:
                edges.append((v, u, weight))
                doubled += 1
    if mirrors:
        draft.notices.append(f"Listed both ways at one weight, and kept once: {counted(mirrors, 'link')}.")
    if doubled:
        draft.notices.append(
            f"Read as two opposite edges that fail separately: {counted(doubled, 'undirected link')}."
        )
    return edges
