"""Figure 3: the graph G′ᵢ of one bucket, with the path on either side folded into a few nodes uᵢ.

A route that matters here never comes back to the left side and never leaves the right side. So a
chunk of the left side can act as its first node, and a chunk of the right side as its last.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.matrix.product import Indices, Matrix
from replpaths.solvers.instance import Derived, Instance
from replpaths.solvers.sample import Shortcuts


@dataclass(frozen=True, eq=False)
class Chunk:
    """Consecutive nodes of P that become one node u, which acts as P[anchor]."""

    nodes: range
    anchor: int
    row: int
    along: Matrix  # [p]: the length along P between the anchor and nodes[p]
    terms: Matrix  # [p, b]: that, plus the shortcut between nodes[p] and B[b]; u's edge takes the least


@dataclass(frozen=True, eq=False)
class Compressed(Derived):
    """The rows are those of `inner`, and then the chunks."""

    inner: Instance  # the bucket and B alone
    left: list[Chunk]
    right: list[Chunk]


def buckets(G: Instance, Z: int) -> list[range]:
    """P′ in Z parts, as even as can be."""
    parts = np.array_split(np.arange(G.first, G.last + 1), min(Z, G.T))
    return [range(part[0], part[-1] + 1) for part in parts]


def compress(problem: Problem, short: Shortcuts, B: Indices, bucket: range, Z: int) -> Compressed:
    G, S, from_s = short.G, short.S, np.array(problem.from_s, float)

    def out(nodes: range) -> Indices:
        return np.array(nodes) - G.first

    def into(nodes: range) -> Indices:
        return out(nodes) + G.T

    kept = np.concatenate([out(bucket), into(bucket), B])  # the rows of G that stay as they are
    left: list[Chunk] = []
    for nodes in _chunks(range(G.first, bucket.start), Z):
        along = from_s[nodes] - from_s[nodes[0]]
        terms = along[:, None] + S[np.ix_(out(nodes), B)]
        left.append(Chunk(nodes, nodes[0], len(kept) + len(left), along, terms))
    right: list[Chunk] = []
    for nodes in _chunks(range(bucket.stop, G.last + 1), Z):
        along = from_s[nodes[-1]] - from_s[nodes]
        terms = along[:, None] + S[np.ix_(B, into(nodes))].T
        right.append(Chunk(nodes, nodes[-1], len(kept) + len(left) + len(right), along, terms))
    chunk_at = {u.row: u for u in left + right}

    T, size = len(bucket), len(kept) + len(chunk_at)
    outs, ins, sampled = slice(0, T), slice(T, 2 * T), slice(2 * T, len(kept))
    W = np.full((size, size), np.inf)
    # An out → in shortcut is a short detour, which L has already.
    for a, b in (outs, sampled), (sampled, sampled), (sampled, ins):
        W[a, b] = S[np.ix_(kept[a], kept[b])]
    np.fill_diagonal(W, np.inf)
    for u in left:
        W[u.row, sampled] = u.terms.min(axis=0)
    for u in right:
        W[sampled, u.row] = u.terms.min(axis=0)
    for u, v in [*pairwise(left), *pairwise(right)]:
        W[u.row, v.row] = from_s[v.anchor] - from_s[u.anchor]

    def stands_for(a: int, b: int) -> list[int]:
        u, v = chunk_at.get(a), chunk_at.get(b)
        if u and v:
            return problem.P_arcs[u.anchor : v.anchor]
        if u:
            p = u.nodes[u.terms[:, b - 2 * T].argmin()]
            return problem.P_arcs[u.anchor : p] + short.unfold(p - G.first, kept[b])
        if v:
            p = v.nodes[v.terms[:, a - 2 * T].argmin()]
            return short.unfold(kept[a], G.T + p - G.first) + problem.P_arcs[p : v.anchor]
        return short.unfold(kept[a], kept[b])

    anchors = [u.anchor - G.first for u in left] + [G.T + u.anchor - G.first for u in right]
    ports = G.ports[[*kept, *anchors]]
    inside = slice(len(kept))
    inner = Instance(
        ports[inside], W[inside, inside], stands_for, bucket[0], bucket[-1], short.bound, G.level + 1
    )
    return Compressed(ports, W, stands_for, inner, left, right)


def _chunks(side: range, Z: int) -> list[range]:
    return [side[i : i + Z] for i in range(0, len(side), Z)]
