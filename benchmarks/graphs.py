"""Seeded benchmark graphs, as SciPy arrays. In each, s is the first node and t the last."""

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array


def grid(side: int, seed: int = 0) -> csr_array:
    """A square grid with an arc each way between neighbours, and weights from 1 to 100."""
    node = np.arange(side * side).reshape(side, side)
    near = np.concatenate([node[:, :-1].ravel(), node[:-1].ravel()])
    far = np.concatenate([node[:, 1:].ravel(), node[1:].ravel()])
    weight = np.random.default_rng(seed).integers(1, 101, 2 * len(near))
    return _array(side * side, np.concatenate([near, far]), np.concatenate([far, near]), weight)


def dense(n: int = 1000, seed: int = 0) -> csr_array:
    """Layers of 3, with arcs to the next layer and to 80% of the same and earlier ones; weights 1 to 8."""
    rng = np.random.default_rng(seed)
    layer = np.arange(n) // 3
    ahead = layer[None, :] - layer[:, None]
    present = (ahead == 1) | ((ahead <= 0) & (rng.random((n, n)) < 0.8))
    np.fill_diagonal(present, False)
    tail, head = np.nonzero(present)
    return _array(n, tail, head, rng.integers(1, 9, len(tail)))


def trap(region: csr_array, path_edges: int, through: bool = False) -> csr_array:
    """The sweep's worst case: a path beside a region that leads cheaply back to s and only dearly on to t.

    Each path node enters the region more cheaply than the last, so each lowers all of the region's labels.
    The way on to t leaves the region where the path enters it or, with `through`, at its far end.
    """
    inner = region.tocoo()
    n = 1 + region.shape[0] + path_edges
    gate, far_end = 1, region.shape[0]
    path = np.array([0, *range(far_end + 1, n)])
    dear = int(inner.data.sum()) + 10 * path_edges
    parts = [
        (inner.row + gate, inner.col + gate, inner.data),
        (path[:-1], path[1:], np.ones(path_edges)),
        (path[:-1], np.full(path_edges, gate), 2 * np.arange(path_edges, 0, -1)),
        ([far_end, far_end if through else gate], [0, n - 1], [1, dear]),
    ]
    return _array(n, *map(np.concatenate, zip(*parts, strict=True)))


def chain(n: int) -> csr_array:
    """One long path: the region that SciPy's Dijkstra crosses fastest."""
    return _array(n, np.arange(n - 1), np.arange(1, n), np.ones(n - 1))


def ladder(edges: int) -> csr_array:
    """A path on the even nodes. Each of its edges has a detour of its own, over the odd node between."""
    n = 2 * edges + 1
    tail = np.concatenate([np.arange(n - 1), np.arange(0, n - 1, 2)])
    return _array(n, tail, tail + np.repeat([1, 2], [n - 1, edges]), np.ones(len(tail)))


def shifted(graph: csr_array, seed: int = 0) -> csr_array:
    """With node potentials from 0 to 200 added: many weights are negative, but no cycle is."""
    arcs = graph.tocoo()
    potential = np.random.default_rng(seed).integers(0, 201, graph.shape[0])
    return _array(graph.shape[0], arcs.row, arcs.col, arcs.data + potential[arcs.row] - potential[arcs.col])


def to_networkx(graph: csr_array) -> nx.DiGraph:
    return nx.from_scipy_sparse_array(graph.astype(np.int64), create_using=nx.DiGraph)


def _array(n: int, tail: ArrayLike, head: ArrayLike, weight: ArrayLike) -> csr_array:
    """In the types that SciPy's searches work on, so that no peer loses time converting."""
    ends = np.asarray(tail, dtype=np.int32), np.asarray(head, dtype=np.int32)
    return csr_array((np.asarray(weight, dtype=np.float64), ends), shape=(n, n))
