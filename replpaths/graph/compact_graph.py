"""A graph as a file gave it, in a small part of the room that NetworkX takes."""

from collections import ChainMap, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from replpaths.graph.exact_weights import WHOLE_FLOATS

_BATCH = 1 << 16


@dataclass(frozen=True, eq=False)
class ArrayGraph:
    """Edge i leads from names[tail[i]] to names[head[i]]. Nodes and edges are in the file's order.

    What takes no walk along the edges, it answers under NetworkX's names, so most code takes either kind.
    `to_network` takes either too, and the rest asks `as_networkx`.
    """

    names: list[str]
    tail: NDArray[np.int32]
    head: NDArray[np.int32]
    weight: NDArray  # see `weight_array`
    directed: bool
    graph: dict[str, Any] = field(default_factory=dict)
    node_data: dict[str, dict[str, Any]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.names)

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __contains__(self, name: object) -> bool:
        return name in self.names

    def number_of_edges(self) -> int:
        return len(self.tail)

    @property
    def nodes(self) -> Mapping[Any, Any]:
        """For looking up a node's attributes."""
        return ChainMap(self.node_data, defaultdict(dict))

    def subgraph(self, names: Iterable[str]) -> nx.Graph:
        wanted = set(names)
        return self._part(np.array([name in wanted for name in self.names], bool))

    def pairs(self) -> NDArray[np.int64]:
        """For each edge, a number that it shares with its parallel edges alone."""
        tail, head = self._ends()
        return tail * np.int64(len(self)) + head

    def parallel_edges(self) -> int:
        return int(np.count_nonzero(np.diff(np.sort(self.pairs())) == 0))

    def listed_edges(self) -> tuple[NDArray, NDArray, NDArray]:
        """Tails, heads and weights as NetworkX would list them, since that order can break a tie."""
        tail, head = self._ends()
        order, first = groups(self.pairs())
        order = order[stable_order(tail[order] * np.int64(len(order)) + order[first])]
        return tail[order], head[order], self.weight[order]

    def _ends(self) -> tuple[NDArray, NDArray]:
        if self.directed:
            return self.tail, self.head
        return np.minimum(self.tail, self.head), np.maximum(self.tail, self.head)

    def _part(self, inside: NDArray[np.bool_]) -> nx.Graph:
        if self.parallel_edges():
            part = nx.MultiDiGraph() if self.directed else nx.MultiGraph()
        else:
            part = nx.DiGraph() if self.directed else nx.Graph()
        names = np.array(self.names, object)
        part.graph.update(self.graph)
        part.add_nodes_from((name, self.node_data.get(name, {})) for name in names[inside])
        within = np.flatnonzero(inside[self.tail] & inside[self.head])
        for edges in np.split(within, range(_BATCH, len(within), _BATCH)):
            ends = names[self.tail[edges]], names[self.head[edges]]
            for u, v, weight in zip(*ends, self.weight[edges].tolist(), strict=True):
                part.add_edge(u, v, weight=as_number(weight))
        return part


def as_networkx(graph: nx.Graph | ArrayGraph) -> nx.Graph:
    return graph._part(np.ones(len(graph), bool)) if isinstance(graph, ArrayGraph) else graph


def weight_array(weights: list[int | float]) -> NDArray:
    """Floats, unless a whole number is too large for one."""
    exact = max(map(abs, weights), default=0) < WHOLE_FLOATS
    return np.array(weights, np.float64 if exact else object)


def as_number(weight: Any) -> int | float:
    """An entry of such an array, as an int where it is whole."""
    return int(weight) if weight % 1 == 0 else float(weight)


def stable_order(*keys: NDArray) -> NDArray[np.int64]:
    """The order that sorts by the first key, then by the next, and keeps ties in turn."""
    order = _order_by(keys[-1].copy())
    for key in keys[-2::-1]:
        order = order[_order_by(key[order])]
    return order


def _order_by(key: NDArray) -> NDArray[np.int64]:
    """Uses up `key`. Sorting numbers that carry their own places is several times as fast as argsort."""
    size = len(key)
    if key.dtype != np.int64 or not size or (int(key.max()) - int(key.min()) + 1) * size >= 2**63:
        return np.argsort(key, kind="stable")
    key -= key.min()
    key *= size
    key += np.arange(size, dtype=np.int32)
    key.sort()
    return np.remainder(key, size, out=key)


def groups(*keys: NDArray) -> tuple[NDArray, NDArray]:
    """The stable order, and where in it each one's ties start."""
    order = stable_order(*keys)
    is_new = np.zeros(len(order), bool)
    for key in keys:
        ordered = key[order]
        is_new[1:] |= ordered[1:] != ordered[:-1]
    return order, np.maximum.accumulate(np.arange(len(order)) * is_new)
