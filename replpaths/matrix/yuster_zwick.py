"""Theorem 5 (Yuster and Zwick, FOCS 2005): a matrix D such that D ⋆ D holds every distance.

Paths with more edges need larger entries, but a smaller random set B is enough to hit them. The two
balance, for Õ(M·n^ω) in all. The result is right with high probability.
"""

import math

import numpy as np

from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices, Matrix, cut, distance_product
from replpaths.notes import Note, silent


def yuster_zwick(
    W: Matrix, rng: np.random.Generator, note: Note = silent, constant: float = 9, verify: bool = False
) -> Estimates:
    """With `verify` the result is right for certain, at the cost of the time bound."""
    n = len(W)
    found = Estimates(W)
    B = np.arange(n)
    h = 1.0
    while h < n:
        h *= 1.5
        size = math.ceil(constant * n * math.log(n) / h)
        if size < len(B):
            B = np.sort(rng.choice(B, size, replace=False))
        bound = math.ceil(h) * found.M
        D = cut(found.D, bound)
        nothing_cut = np.array_equal(D, found.D)
        lowered = found.lower(through(D, B, note))
        note("yuster_zwick_round", h=h, B=B, bound=bound, D=found.D)
        if nothing_cut and not lowered:
            break  # later rounds would only repeat some of these sums
    if verify and len(B) < n:  # while B is every node, nothing is left to chance
        found.squared_out(note)
    return found


def through(D: Matrix, B: Indices, note: Note) -> Matrix:
    """D[V, B] ⋆ D[B, B] and D[B, B] ⋆ D[B, V], in their places in one matrix."""
    if len(B) == len(D):
        return distance_product(D, D, note)
    among = D[np.ix_(B, B)]
    products = np.full(D.shape, np.inf)
    products[:, B] = distance_product(D[:, B], among, note)
    products[B] = np.minimum(products[B], distance_product(among, D[B], note))
    return products
