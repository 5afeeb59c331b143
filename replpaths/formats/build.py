"""From a parser's draft to a graph: names, direction and parallel edges."""

from collections import Counter
from dataclasses import replace

import numpy as np

from replpaths.formats.draft import Draft, counted, listed
from replpaths.formats.numerals import Number
from replpaths.formats.size_limits import check_size
from replpaths.graph.compact_graph import ArrayGraph, groups, weight_array

Edge = tuple[str, str, Number]


def stated_direction(draft: Draft) -> bool | None:
    """Whether the file calls its graph directed, which it is as soon as one edge is."""
    kinds: set[bool | None] = set(draft.one_way.values())
    if not draft.one_way or len(draft.one_way) < len(draft.ends):
        kinds.add(draft.directed)
    return None if kinds == {None} else kinds != {False}


def is_directed(draft: Draft, wish: bool | None) -> bool:
    return stated_direction(draft) is not False if wish is None else bool(wish)


def links(draft: Draft) -> int:
    """How many edges the file calls undirected. In a directed graph, each is two."""
    unstated = len(draft.ends) - len(draft.one_way) if draft.directed is False else 0
    return list(draft.one_way.values()).count(False) + unstated


def build_graph(draft: Draft, weights: list[Number | None], directed: bool) -> ArrayGraph:
    """An edge whose weight is None is left out, and its ends stay."""
    if draft.whole is not None:
        return draft.whole if directed else _without_mirrors(draft.whole, draft)
    names = _names(draft)
    number = dict(zip(names, range(len(names)), strict=True))
    edges = _edges(draft, weights, directed)
    tail = np.fromiter((number[u] for u, _, _ in edges), np.int32)
    head = np.fromiter((number[v] for _, v, _ in edges), np.int32)
    about = dict(draft.graph_data)
    for end in ("source", "target"):
        if (node := about.pop(end, None)) in names:
            about[end] = names[node]
    node_data = {names[node]: data for node, data in draft.node_data.items() if node in names}
    weight = weight_array([edge[2] for edge in edges])
    return ArrayGraph(list(names.values()), tail, head, weight, directed, about, node_data)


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
    _note_mirrors(mirrors, draft)
    if doubled:
        draft.notices.append(
            f"Read as two opposite edges that fail separately: {counted(doubled, 'undirected link')}."
        )
    return edges


def _without_mirrors(graph: ArrayGraph, draft: Draft) -> ArrayGraph:
    """The rule of `_edges` on arrays: a link goes if more of its twins before it ran the other way."""
    order, first = groups(graph.pairs(), graph.weight)
    way = np.sign(graph.head - graph.tail)[order]
    before = np.cumsum(way) - way
    kept = np.sort(order[way * (before - before[first]) >= 0])
    _note_mirrors(len(order) - len(kept), draft)
    return replace(graph, tail=graph.tail[kept], head=graph.head[kept], weight=graph.weight[kept])


def _note_mirrors(mirrors: int, draft: Draft) -> None:
    if mirrors:
        draft.notices.append(f"Listed both ways at one weight, and kept once: {counted(mirrors, 'link')}.")
