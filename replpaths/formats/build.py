"""From a parser's draft to a graph: names, direction and parallel edges."""

from collections import Counter
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from replpaths.formats.draft import Draft, counted, listed
from replpaths.formats.numerals import Number
from replpaths.formats.size_limits import check_size
from replpaths.graph.compact_graph import ArrayGraph, groups, weight_array


def build_graph(draft: Draft, weights: list[Number | None], directed: bool) -> ArrayGraph:
    """An edge whose weight is None is left out, and its ends stay."""
    if draft.whole is not None:
        is_link = np.zeros(len(draft.whole.tail), bool)
        return draft.whole if directed else _with_links(draft.whole, is_link, draft)
    names = _names(draft)
    number = dict(zip(names, range(len(names)), strict=True))
    edges = [edge for edge, weight in enumerate(weights) if weight is not None]
    tail, head = (np.fromiter((number[draft.ends[edge][end]] for edge in edges), np.int32) for end in (0, 1))
    about = dict(draft.graph_data)
    for end in ("source", "target"):
        if (node := about.pop(end, None)) in names:
            about[end] = names[node]
    node_data = {names[node]: data for node, data in draft.node_data.items() if node in names}
    weight = weight_array([weight for weight in weights if weight is not None])
    graph = ArrayGraph(list(names.values()), tail, head, weight, directed, about, node_data)
    is_link = np.fromiter((draft.one_way.get(edge, draft.directed) is False for edge in edges), bool)
    return _with_links(graph, is_link, draft) if len(edges) and (is_link.any() or not directed) else graph


def _names(draft: Draft) -> dict[str, str]:
    """Each node's label, followed by its id where the label alone would not tell it from another."""
    labels = draft.labels | {node: node for node in draft.used if node not in draft.labels}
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


def _with_links(graph: ArrayGraph, is_link: NDArray[np.bool_], draft: Draft) -> ArrayGraph:
    """A two-way edge that mirrors an earlier one goes. In a directed graph, each that stays becomes two."""
    is_two_way = (graph.tail != graph.head) & (is_link | (not graph.directed))
    order, first = groups(replace(graph, directed=False).pairs(), graph.weight)
    # Among twins, an edge is a mirror if more of those before it ran the other way.
    way = (np.sign(graph.head - graph.tail) * is_two_way)[order]
    before = np.cumsum(way) - way
    is_mirror = np.empty_like(is_link)
    is_mirror[order] = way * (before - before[first]) < 0
    is_mirror &= ~(is_link & draft.mirrors_count)
    if count := int(is_mirror.sum()):
        draft.notices.append(f"Listed both ways at one weight, and kept once: {counted(count, 'link')}.")
    is_doubled = is_two_way & ~is_mirror & graph.directed
    if count := int(is_doubled.sum()):
        doubled = counted(count, "undirected link")
        draft.notices.append(f"Read as two opposite edges that fail separately: {doubled}.")
    kept = np.repeat(np.arange(len(order)), 1 + is_doubled - is_mirror)
    tail, head, is_back = graph.tail[kept], graph.head[kept], np.diff(kept, prepend=-1) == 0
    tail[is_back], head[is_back] = head[is_back], tail[is_back]
    return replace(graph, tail=tail, head=head, weight=graph.weight[kept])
