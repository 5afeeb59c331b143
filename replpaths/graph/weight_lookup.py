"""What each edge of a NetworkX graph weighs: by an attribute, or by the user's function."""

import warnings
from collections import ChainMap
from collections.abc import Callable, Hashable, Iterator
from decimal import Decimal
from numbers import Real
from typing import Any

WeightFunction = Callable[[Any, Any, Any], Any]
Names = list[Hashable]

# Named first in a warning, and also where a file's reader has left them as text.
LIKELY_WEIGHTS = ("weight", "length", "distance", "cost", "travel_time")
MOST_SUGGESTIONS = 4


def by_attribute(G: Any, weight: str | None) -> tuple[Names, Names, list[object]]:
    """Each edge's tail, head and weight."""
    tails, heads, values = [], [], []
    for u, v, attributes in G.edges(data=True):
        tails.append(u)
        heads.append(v)
        values.append(attributes.get(weight, 1))
    if weight is not None and values and not any(weight in edge[2] for edge in G.edges(data=True)):
        others = _suggestions(G)
        message = f"No edge has the attribute {weight!r}, so every edge weighs 1."
        if others:
            message += f" Pass weight={others[0]!r} to use that attribute, or None to count edges."
        if others[1:]:
            message += f" The edges also have {', '.join(map(repr, others[1:]))}."
        if others or weight != "weight":
            warnings.warn(message, stacklevel=2)
    return tails, heads, values


def _suggestions(G: Any) -> list[Hashable]:
    """The attributes that could be weights."""
    kinds = {(key, type(value)): None for _, _, data in G.edges(data=True) for key, value in data.items()}
    likely = [key for name in LIKELY_WEIGHTS for key, _ in kinds if str(key).casefold() == name]
    numeric = [key for key, kind in kinds if issubclass(kind, Real | Decimal) and kind is not bool]
    return list(dict.fromkeys(likely + numeric))[:MOST_SUGGESTIONS]


def by_function(G: Any, weigh: WeightFunction) -> tuple[Names, Names, list[object], list[int]]:
    """The tail, head, weight and place in G.edges of each arc that is not hidden.

    As in NetworkX, an undirected link is asked about in each direction.
    """
    directed, multigraph = G.is_directed(), G.is_multigraph()
    tails, heads, values, links = [], [], [], []
    for link, (u, v, *key, data) in enumerate(
        G.edges(keys=True, data=True) if multigraph else G.edges.data()
    ):
        for tail, head in [(u, v)] if directed else [(u, v), (v, u)]:
            try:
                value = weigh(tail, head, _OneEdge({key[0]: data}, data) if multigraph else data)
            except KeyError as error:
                if not (multigraph and error.args and error.args[0] in G[u][v]):
                    raise
                value = None  # as with data[0]["length"], the function wants one of this edge's twins
            if value is not None:
                tails.append(tail)
                heads.append(head)
                values.append(value)
                links.append(link)
    return tails, heads, values, links


class _OneEdge(ChainMap[Any, Any]):
    """NetworkX gives the function a multigraph's {key: attributes} for all parallel edges at once.

    Here they fail one at a time, so it gets one at a time, and may also look up that edge's attributes.
    """

    def __iter__(self) -> Iterator[Any]:
        return iter(self.maps[0])

    def __len__(self) -> int:
        return 1
