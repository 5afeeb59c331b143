"""The user's whole graph as arrays, checked once, so that no solver has to know where it came from."""

import difflib
import warnings
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from replpaths.errors import InputError
from replpaths.graph.compact_graph import ArrayGraph, stable_order
from replpaths.graph.exact_weights import scale
from replpaths.graph.weight_lookup import WeightFunction, by_attribute, by_function

Ints = NDArray[np.int64]
Weight = str | WeightFunction | None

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
    weight: Ints  # arc -> its weight, in units
    link: Ints  # arc -> the position of its edge in G.edges
    directed: bool
    unit: Fraction
    unrounded: NDArray[np.float64] | None  # arc -> its weight as given, if rounding changed any

    @property
    def n(self) -> int:
        return len(self.names)

    def named(self, nodes: Ints) -> list[Hashable]:
        """The names of many nodes at once."""
        return self.name_array(nodes).tolist()

    def name_array(self, nodes: Ints) -> NDArray:
        """The same in as little room as may be."""
        return nodes.astype(np.int32) if self.names == range(self.n) else self._names[nodes]

    @cached_property
    def _names(self) -> NDArray[np.object_]:
        return np.fromiter(self.names, dtype=object, count=self.n)

    def edge_name(self, arc: int) -> str:
        return _edge_name(self.names[self.tail[arc]], self.names[self.head[arc]], self.directed)

    def number(self, scaled: int) -> int | float:
        """A scaled weight or length in the graph's own units: an int where it is whole."""
        numerator, denominator = int(scaled) * self.unit.numerator, self.unit.denominator
        whole, rest = divmod(numerator, denominator)
        return numerator / denominator if rest else whole

    def arc_finder(self, arcs: Ints) -> Callable[[NDArray, NDArray], Ints]:
        """A function that gives, for tails and heads, the lightest of these sorted arcs that joins each."""
        pairs = self.tail * self.n + self.head
        if len(arcs) < len(pairs):
            pairs = pairs[arcs]
        return lambda tails, heads: arcs[pairs.searchsorted(tails * np.int64(self.n) + heads)]

    def node(self, name: Hashable) -> int:
        """The number of the node with this name, found by its hash, as NetworkX finds it."""
        key: Any = name.item() if isinstance(name, np.ndarray) and not name.ndim else name
        try:
            if isinstance(self.names, range):
                return self.names.index(key.item() if isinstance(key, np.generic) else key)
            return self._numbers[key]
        except (KeyError, TypeError, ValueError):
            raise InputError(f"The graph has no node {name!r}.{self._hint(name)}") from None

    @cached_property
    def _numbers(self) -> dict[Hashable, int]:
        return dict(zip(self.names, range(self.n), strict=True))

    def _hint(self, name: Hashable) -> str:
        if isinstance(self.names, range):
            return f" Its nodes are the numbers 0 to {self.n - 1}."
        by_text = {str(other).casefold(): other for other in self.names[:MOST_NAMES_COMPARED]}
        close = difflib.get_close_matches(str(name).casefold(), by_text, n=1)
        return f" Did you mean {by_text[close[0]]!r}?" if close else ""


def to_network(G: Any, weight: Weight = "weight") -> Network:
    """Check a NetworkX graph or a SciPy sparse array and copy it into arrays."""
    if not (callable(weight) or isinstance(weight, Hashable)):
        raise InputError("weight must be the name of an edge attribute, a function, or None to count edges.")
    if sparse.issparse(G):
        return _from_sparse(G, weight)
    if isinstance(G, nx.Graph):
        return _from_networkx(G, weight)
    if isinstance(G, ArrayGraph):
        return from_arrays(G.names, *G.listed_edges(), G.directed)
    raise InputError(f"The graph must be a NetworkX graph or a SciPy sparse array, not {type(G).__name__}.")


def from_arrays(
    names: Sequence[Hashable],
    tail: ArrayLike,
    head: ArrayLike,
    values: NDArray | Sequence[object],
    directed: bool,
) -> Network:
    """The graph whose edge i leads from names[tail[i]] to names[head[i]] and weighs values[i].

    `names` is a list or a range. Only the weights are checked.
    """
    tails, heads = np.asarray(tail, np.int64), np.asarray(head, np.int64)
    weight, unit, unrounded = scale(
        values, len(names), lambda i: _edge_name(names[tails[i]], names[heads[i]], directed)
    )
    link = np.arange(len(tails))
    if not directed:
        tails, heads = np.concatenate([tails, heads]), np.concatenate([heads, tails])
        weight, link = np.tile(weight, 2), np.tile(link, 2)
    pair = tails * len(names)
    pair += heads
    if np.any(pair[1:] <= pair[:-1]):
        order = stable_order(pair, weight)
        del pair
        # One at a time, so that each is freed before the next is copied.
        tails = tails[order]
        heads = heads[order]
        weight = weight[order]
        link = link[order]
    return Network(
        names, tails, heads, weight, link, directed, unit, None if unrounded is None else unrounded[link]
    )


def _from_sparse(matrix: Any, weight: Weight) -> Network:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"A sparse array must be square to be a graph; this one has shape {matrix.shape}.")
    if weight is not None and matrix.dtype.kind not in "biuf":
        raise InputError(f"The weights of a sparse array must be real numbers, not {matrix.dtype}.")
    entries = matrix.tocoo(copy=False)  # keeps stored zeros and repeated entries
    tail, head, values = entries.row, entries.col, entries.data
    if matrix.format == "dia" or getattr(matrix, "blocksize", (1, 1)) != (1, 1):
        stored = values != 0  # diagonals and blocks are padded with zeros
        tail, head, values = tail[stored], head[stored], values[stored]
    if weight is None:
        values = np.ones(len(tail), np.int64)
    elif callable(weight):
        edges = zip(tail.tolist(), head.tolist(), values.tolist(), strict=True)
        values = [weight(u, v, {"weight": value}) for u, v, value in edges]
        shown = [i for i, value in enumerate(values) if value is not None]
        tail, head, values = tail[shown], head[shown], [values[i] for i in shown]
    network = from_arrays(range(matrix.shape[0]), tail, head, values, directed=True)
    if not getattr(matrix, "has_canonical_format", False):
        _warn_of_repeats(network)
    return network


def _warn_of_repeats(network: Network) -> None:
    repeats = np.flatnonzero((np.diff(network.tail) == 0) & (np.diff(network.head) == 0))
    if len(repeats):
        warnings.warn(
            f"The sparse array repeats the entry ({network.tail[repeats[0]]}, {network.head[repeats[0]]}). "
            "Repeated entries are parallel edges here; to add them up as SciPy does, call sum_duplicates().",
            stacklevel=2,
        )


def _from_networkx(G: Any, weight: Weight) -> Network:
    names = list(G)
    number = {name: node for node, name in enumerate(names)}.__getitem__
    if not callable(weight):
        tails, heads, values = by_attribute(G, weight)
        return from_arrays(names, list(map(number, tails)), list(map(number, heads)), values, G.is_directed())
    tails, heads, values, links = by_function(G, weight)
    arcs = from_arrays(names, list(map(number, tails)), list(map(number, heads)), values, directed=True)
    return replace(arcs, link=np.array(links, np.int64)[arcs.link], directed=G.is_directed())


def _edge_name(u: Hashable, v: Hashable, directed: bool) -> str:
    return f"the edge {u!r} {'→' if directed else '–'} {v!r}"
