"""Where another reading of a file would turn a failure into an answer."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import networkx as nx

from replpaths.errors import NegativeCycleError, NoPathError, ReplPathsError
from replpaths.formats.numerals import Number

_STAND_INS = (-1, -9, -99, -999, -9999)


class Remedy(NamedTuple):
    cause: str
    option: str
    value: Any


@dataclass(frozen=True)
class Doubts:
    # Nobody said that the edges are one-way, and two-way they would make no negative cycle.
    could_be_two_way: bool = False
    # The only negative weight, if it is one that people write for no edge.
    stand_in: Number | None = None

    @classmethod
    def of(cls, graph: nx.Graph, direction_is_open: bool) -> Self:
        negative = {weight for _, _, weight in graph.edges(data="weight") if weight < 0}
        stand_in = min(negative) if len(negative) == 1 and min(negative) in _STAND_INS else None
        return cls(direction_is_open and not negative, stand_in)

    def remedy(self, graph: nx.Graph, error: ReplPathsError, source: Any, target: Any) -> Remedy | None:
        if isinstance(error, NegativeCycleError) and self.stand_in:
            return Remedy(f"The file's {self.stand_in} is read as a weight.", "no_edge", self.stand_in)
        if isinstance(error, NoPathError) and self.could_be_two_way and source in graph and target in graph:
            cause = "The edges were read as one-way. If they are two-way, there is a path."
            if nx.has_path(graph.to_undirected(as_view=True), source, target):
                return Remedy(cause, "directed", False)
        return None

    def suggest_two_way(self, graph: nx.Graph) -> bool:
        """A map that lists each road once has no pair both ways, and places that cannot be reached."""
        if not self.could_be_two_way or not graph.number_of_edges():
            return False
        has_way_back = any(u != v and graph.has_edge(v, u) for u, v in graph.edges())
        return not has_way_back and not nx.is_strongly_connected(graph)
