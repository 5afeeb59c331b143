"""First positions for a layout: ways to sketch a graph, and to bend a sketch so that P is straight.

A point is the complex number x + iy, so that turning is multiplying.
"""

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_array

from replpaths.graph.distances import Floats
from replpaths.graph.network import Ints

Points = NDArray[np.complex128]

MOST_SIFTED = 90  # edges, each of which may cost a test of planarity


def hops_between(n: int, edges: Ints) -> Floats:
    """[u, v]: the fewest edges between u and v. Separate parts count as just out of reach."""
    graph = csr_array((np.ones(len(edges)), tuple(edges.T.astype(np.int32))), shape=(n, n))
    hops = csgraph.shortest_path(graph, directed=False, unweighted=True)
    return np.where(np.isinf(hops), hops[np.isfinite(hops)].max() + 1, hops)


def projections(hops: Floats, count: int, rng: np.random.Generator) -> Points:
    """Classical scaling, and then `count` − 1 views of its first five dimensions from random sides."""
    centre = np.eye(len(hops)) - 1 / len(hops)
    values, vectors = np.linalg.eigh(-centre @ hops**2 @ centre / 2)
    axes = (vectors * np.sqrt(values.clip(0)))[:, ::-1][:, :5]
    views = noise(rng, count, axes.shape[1])
    views[0] = np.array([1, 1j, 0, 0, 0])[: axes.shape[1]]
    return views @ axes.T + 0.01 * noise(rng, count, len(hops))


def relaxed(points: Points, wanted: Floats, free: NDArray[np.bool_] | bool = True) -> Points:
    """With the free points moved until all are about as far apart as is wanted (stress majorization)."""
    weight = 1 / np.where(wanted > 0, wanted, np.inf) ** 2
    weight /= weight.sum(axis=1, keepdims=True).clip(1e-12)
    reach = weight * wanted
    for _ in range(40):
        push = reach / np.abs(points[:, None] - points).clip(1e-6)
        points = np.where(free, (weight - push) @ points + push.sum(axis=1) * points, points)
    return points


def turned(points: Points, path: Ints, box: complex) -> Points:
    """Filling the box, with the path running from left to right and most nodes above it."""
    points = points * np.exp(-1j * np.angle(points[path] @ np.linspace(-1, 1, len(path))))
    if points.imag.mean() > points[path].imag.mean():
        points = points.conj()
    x, y = ((part - part.min()) / (np.ptp(part) or 1) for part in (points.real, points.imag))
    return x * box.real + 1j * y * box.imag


def bent(points: Points, path: Ints, line: Points) -> Points:
    """The plane bent so that the path lies on `line`: each node goes along with the path's nodes near it."""
    pull = 1 / np.abs(points[:, None] - points[path]).clip(1e-6) ** 2
    return points + pull @ (line - points[path]) / pull.sum(axis=1)


def spread(points: Points, box: complex) -> Points:
    """A step towards filling the box evenly: seen from each side, the points go where an even grid's are."""
    ticks = (np.arange(24) + 0.5) / 24
    grid = (ticks * box.real + 1j * ticks[:, None] * box.imag).ravel()
    sides = np.exp(1j * np.pi * (np.arange(12) + 0.5) / 12)[:, None]
    seen, even = (points / sides).real, np.sort((grid / sides).real)
    place = (seen.argsort().argsort() + 0.5) * len(grid) / len(points)
    return points + ((np.take_along_axis(even, place.astype(int), 1) - seen) * sides).mean(axis=0)


def noise(rng: np.random.Generator, *shape: int) -> Points:
    return rng.normal(size=shape) + 1j * rng.normal(size=shape)


def untangled(n: int, edges: Ints, count: int) -> list[Points]:
    """Tutte's drawings, which have no crossings, each with another of the largest faces outside.

    A graph that is not planar does without some edges, the last ones first.
    """
    graph = nx.Graph(edges.tolist())
    if len(graph) < max(n, 4) or len(edges) > 3 * n or not nx.is_connected(graph):
        return []
    if not nx.is_planar(graph):
        if len(edges) > MOST_SIFTED:
            return []
        graph = nx.minimum_spanning_tree(
            nx.Graph((u, v, {"weight": i}) for i, (u, v) in enumerate(edges.tolist()))
        )
        _add_while_planar(graph, [edge for edge in edges.tolist() if not graph.has_edge(*edge)])
    embedding, seen = nx.check_planarity(graph)[1], set[tuple[int, int]]()
    faces = [embedding.traverse_face(*edge, seen) for edge in embedding.edges if edge not in seen]
    faces = sorted((list(dict.fromkeys(face)) for face in faces), key=len, reverse=True)
    # A node in each face keeps it from collapsing.
    ties = np.zeros((n + len(faces),) * 2)
    ties[*np.array(graph.edges).T] = 1
    for i, face in enumerate(faces):
        ties[n + i, face] = 1
    ties += ties.T
    drawings = []
    for face in faces[:count]:
        balance, rim = np.diag(ties.sum(axis=1)) - ties, np.zeros(len(ties), complex)
        balance[face], rim[face] = (
            np.eye(len(ties))[face],
            np.exp(2j * np.pi * np.arange(len(face)) / len(face)),
        )
        drawings.append(np.linalg.solve(balance, rim)[:n])
    return drawings


def _add_while_planar(graph: nx.Graph, edges: list[list[int]]) -> None:
    graph.add_edges_from(edges)
    if not nx.is_planar(graph):
        graph.remove_edges_from(edges)
        if half := len(edges) // 2:
            _add_while_planar(graph, edges[:half])
            _add_while_planar(graph, edges[half:])
