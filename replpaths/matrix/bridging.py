"""Bridging sets for Theorem 4: the paths that D knows, and a few nodes that hit them all."""

import numpy as np
from scipy.sparse import csr_array

from replpaths.matrix.entries import Indices, Matrix, Narrow, magnitude, narrow

UNREACHED = -1


class Trees:
    """From each source i, the paths of W that have the lengths D[i] and, of those, the fewest edges.

    A tree grows only as deep as is asked for, and starts afresh only when its row of D has changed.
    Growing one takes up to n² additions.
    """

    def __init__(self, W: Matrix) -> None:
        self.W = W
        self.D = np.full(W.shape, np.nan)
        self.hops = np.empty(W.shape, np.int32)
        self.parent = np.empty(W.shape, np.int32)
        self.depth = np.zeros(len(W), int)  # of each tree so far
        self.sums = 0  # the additions of the last call

    def known_paths(self, D: Matrix, edges: int) -> Indices:
        """A row of nodes for each pair whose path has this many edges."""
        stale = np.flatnonzero((D != self.D).any(axis=1))
        self.D, self.sums = D, 0
        self.hops[stale], self.hops[stale, stale], self.depth[stale] = UNREACHED, 0, 0
        L = magnitude(D, self.W)
        weights, lengths = narrow(self.W, L), narrow(D, L)
        for i in np.flatnonzero((self.depth < edges) & (self.hops.max(axis=1) == self.depth)):
            self._grow(i, edges, weights, lengths[i], L)

        source, end = np.nonzero(self.hops == edges)
        paths = np.empty((len(end), edges + 1), np.intp)
        paths[:, edges] = end
        for position in reversed(range(edges)):
            paths[:, position] = self.parent[source, paths[:, position + 1]]
        return paths

    def _grow(self, i: np.intp, edges: int, W: Narrow, d: Narrow, L: int) -> None:
        """Breadth-first search from i on the edges (a, b) with d[a] + W[a, b] = d[b]."""
        hops, parent = self.hops[i], self.parent[i]
        no_sum = -2 * L - 1
        wanted = d.copy()
        wanted[(d > L) | (hops != UNREACHED)] = no_sum
        level = (hops == self.depth[i]).nonzero()[0]
        for depth in range(self.depth[i] + 1, edges + 1):
            tails = level[::-1]
            sums = W.take(tails, axis=0)
            sums += d[tails, None]
            self.sums += sums.size
            tight = sums == wanted
            level = tight.any(axis=0).nonzero()[0]
            if not len(level):
                break
            hops[level], parent[level], wanted[level] = depth, tails[tight[:, level].argmax(axis=0)], no_sum
        self.depth[i] = edges


def greedy_hitting_set(paths: Indices, n: int) -> Indices:
    """Take the node on most paths not yet hit, until all are."""
    count, size = paths.shape
    on = csr_array((np.ones(paths.size, bool), (paths.ravel(), np.arange(count).repeat(size))), (n, count))
    unhit = np.ones(count, bool)
    score = np.bincount(paths.ravel(), minlength=n)
    B = []
    while score.any():
        b = int(score.argmax())
        through = on.indices[on.indptr[b] : on.indptr[b + 1]]
        hit = through[unhit[through]]
        unhit[hit] = False
        score -= np.bincount(paths[hit].ravel(), minlength=n)
        B.append(b)
    return np.sort(B)
