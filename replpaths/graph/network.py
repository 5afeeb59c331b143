"""The user's whole graph as arrays, checked once, so that no solver has to know where it came from."""

import difflib
import warnings
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from replpaths.errors import InputError
from replpaths.graph.weights import as_floats, scale

Ints = NDArray[np.int64]

# Looking for a similar name takes about a second at this many nodes.
MOST_NAMES_COMPARED = 100_000


@dataclass(frozen=True, eq=False)
class Network:
    """A graph whose nodes and arcs are numbered. Arcs are sorted by tail, then head, then weight.

    An undirected link is two arcs with the same `link`, and they fail together.
    """

    names: Sequence[Hashable]  # node -> its name, in the graph's order
    tail: Ints  # arc -> the node it leaves
    head: Ints  # arc -> the node it enters
    weight: Ints  # arc -> its weight times 10**places
    link: Ints  # arc -> the position of its edge in G.edges
    directed: bool
    places: int

    @property
    def n(self) -> int:
        return len(self.names)

    def named(self, nodes: Ints) -> list[Hashable]:
        """The names of many nodes at once."""
        return self._name_array[nodes].tolist()

    @cached_property
    def _name_array(self) -> NDArray[np.object_]:
        return np.fromiter(self.names, dtype=object, count=self.n)

    def number(self, scaled: int) -> int | float:
        """A scaled weight or length in the graph's own units: an int where it is whole."""
        scaled = int(scaled)
        if self.places <= 0:
            return scaled * 10**-self.places
        whole, rest = divmod(scaled, 10**self.places)
        return scaled / 10**self.places if rest else whole

    def node(self, name: Hashable) -> int:
        """The number of the node with this name."""
        try:
            return self.names.index(name.item() if isinstance(name, np.generic) else name)
        except ValueError:
            raise InputError(f"The graph has no node {name!r}.{self._hint(name)}") from None

    def _hint(self, name: Hashable) -> str:
        if isinstance(self.names, range):
            return f" Its nodes are the numbers 0 to {self.n - 1}."
        by_text = {str(other).casefold(): other for other in self.names[:MOST_NAMES_COMPARED]}
        close = difflib.get_close_matches(str(name).casefold(), by_text, n=1)
        return f" Did you mean {by_text[close[0]]!r}?" if close else ""


def to_network(G: Any, weight: str | None = "weight") -> Network:
    """Check a NetworkX graph or a SciPy sparse array and copy it into arrays."""
    if sparse.issparse(G):
        return _from_sparse(G)
    if isinstance(G, nx.Graph):
        return _from_networkx(G, weight)
    raise InputError(f"The graph must be a NetworkX graph or a SciPy sparse array, not {type(G).__name__}.")


def _from_sparse(matrix: Any) -> Network:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"A sparse array must be square to be a graph; this one has shape {matrix.shape}.")
    if matrix.dtype.kind not in "biuf":
        raise InputError(f"The weights of a sparse array must be real numbers, not {matrix.dtype}.")
    entries = matrix.tocoo(copy=False)  # keeps stored zeros, and repeated entries as parallel edges
    tail, head = entries.row.astype(np.int64), entries.col.astype(np.int64)
    return _assemble(range(matrix.shape[0]), tail, head, entries.data, directed=True)


def _from_networkx(G: Any, weight: str | None) -> Network:
    if callable(weight) or not isinstance(weight, Hashable):
        raise InputError("weight must be the name of an edge attribute, or None to count edges.")
    names = list(G)
    number = {name: node for node, name in enumerate(names)}
    tails, heads, values = [], [], []
    for u, v, attributes in G.edges(data=True):
        tails.append(number[u])
        heads.append(number[v])
        values.append(attributes.get(weight, 1))
    if weight not in ("weight", None) and values and not any(weight in e[2] for e in G.edges(data=True)):
        warnings.warn(f"No edge has the attribute {weight!r}, so every edge weighs 1.", stacklevel=2)
    tail, head = np.array(tails, dtype=np.int64), np.array(heads, dtype=np.int64)
    return _assemble(names, tail, head, values, G.is_directed())


def _assemble(
    names: Sequence[Hashable], tail: Ints, head: Ints, values: NDArray | list[object], directed: bool
) -> Network:
    def edge_name(index: int) -> str:
        return f"the edge {names[tail[index]]!r} {'→' if directed else '–'} {names[head[index]]!r}"

    numbers = as_floats(values, edge_name) if isinstance(values, list) else values
    weight, places = scale(numbers, len(names), edge_name)
    link = np.arange(len(tail))
    if not directed:
        tail, head = np.concatenate([tail, head]), np.concatenate([head, tail])
        weight, link = np.tile(weight, 2), np.tile(link, 2)
    pair = tail * len(names) + head
    if np.any(pair[1:] <= pair[:-1]):
        order = np.lexsort((weight, pair))
        tail, head, weight, link = tail[order], head[order], weight[order], link[order]
    return Network(names, tail, head, weight, link, directed, places)
