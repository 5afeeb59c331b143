"""Where another reading of a file would turn a failure into an answer."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from scipy.sparse import csgraph, csr_array

from replpaths.errors import NegativeCycleError, NoPathError, ReplPathsError
from replpaths.formats.draft import Remedy
from replpaths.formats.numerals import Number
from replpaths.graph.compact_graph import ArrayGraph

_STAND_INS = (-1, -9, -99, -999, -9999)


@dataclass(frozen=True)
class Doubts:
    # The graph, if nobody said that its edges are one-way, and two-way they would make no negative cycle.
    could_be_two_way: ArrayGraph | None = None
    # The only negative weight, if it is one that people write for no edge.
    stand_in: Number | None = None

    @classmethod
    def of(cls, graph: ArrayGraph, direction_is_open: bool) -> Self:
        negative = np.unique(graph.weight[graph.weight < 0])
        stand_in = int(negative[0]) if len(negative) == 1 and negative[0] in _STAND_INS else None
        return cls(graph if direction_is_open and not len(negative) else None, stand_in)

    def remedy(self, error: ReplPathsError, source: Any, target: Any) -> Remedy | None:
        if isinstance(error, NegativeCycleError) and self.stand_in:
            return Remedy(f"The file's {self.stand_in} is read as a weight.", "no_edge", self.stand_in)
        graph = self.could_be_two_way
        if isinstance(error, NoPathError) and graph and source in graph and target in graph:
            cause = "The edges were read as one-way. If they are two-way, there is a path."
            part = csgraph.connected_components(_as_matrix(graph), connection="weak")[1]
            if part[graph.names.index(source)] == part[graph.names.index(target)]:
                return Remedy(cause, "directed", False)
        return None

    def suggest_two_way(self) -> bool:
        """A map that lists each road once has no pair both ways, and places that cannot be reached."""
        if not (graph := self.could_be_two_way) or not graph.number_of_edges():
            return False
        # Whoever wrote s and t into a file meant its direction too.
        if "target" in graph.graph or ("s" in graph and "t" in graph):
            return False
        edges = _as_matrix(graph)
        has_way_back = edges.multiply(edges.T).count_nonzero() > np.count_nonzero(edges.diagonal())
        return not has_way_back and csgraph.connected_components(edges, connection="strong")[0] > 1


def _as_matrix(graph: ArrayGraph) -> csr_array:
    return csr_array((np.ones(len(graph.tail), bool), (graph.tail, graph.head)), shape=(len(graph),) * 2)
