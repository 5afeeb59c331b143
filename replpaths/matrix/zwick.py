"""Theorem 4 (Zwick, J. ACM 2002): all distances, with bridging sets and no random numbers.

Once every shortest path of at most h edges is known, one of up to h + g edges is two known paths
joined at a node of its middle h − g edges. A bridging set has a node on such a middle for every pair.
"""

from collections.abc import Iterator

from replpaths.matrix.bridging import Trees, greedy_hitting_set
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Matrix, cut, distance_product
from replpaths.notes import Note, silent


def zwick(W: Matrix, note: Note = silent) -> Estimates:
    found, trees = Estimates(W), Trees(W)
    for h, g in rounds(len(W)):
        paths = trees.known_paths(found.D, h - g)
        note("bridging", sums=trees.sums)
        if not len(paths):
            break  # no shortest path is even this long
        B = greedy_hitting_set(paths, len(W))
        bound = h * found.M
        found.lower(distance_product(cut(found.D[:, B], bound), cut(found.D[B], bound), note))
        note("zwick_round", h=h, g=g, paths=paths, B=B, D=found.D)
    return found


def rounds(n: int) -> Iterator[tuple[int, int]]:
    """Each round's h and g, until paths through all n nodes are known."""
    h = 1
    while h < n - 1:
        g = max(1, h // 2)
        yield h, g
        h += g
