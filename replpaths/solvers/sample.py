"""Lemma 1: a random set B cuts every long detour into short pieces, and the pieces become shortcuts."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from replpaths.matrix.estimates import Estimates
from replpaths.matrix.power import power
from replpaths.matrix.product import Indices, Matrix, cut, distance_product, witness
from replpaths.notes import Note, silent
from replpaths.solvers.instance import Instance


def lemma_rate(n: int, Z: int) -> float:
    """The share (C + 3)·ln n / Z of Lemma 1, for C = 1."""
    return min(1.0, 4 * math.log(max(n, 2)) / Z)


def draw(G: Instance, size: int, rng: np.random.Generator) -> Indices:
    return np.sort(rng.choice(G.others, size, replace=False))


@dataclass(frozen=True, eq=False)
class Shortcuts:
    """S[a, b] is the length of the best short path of G from a to b, or inf. None is beyond ±bound."""

    G: Instance
    bound: int
    S: Matrix
    walk: Callable[[int, int], list[int]]  # the rows of that path
    found: Estimates | None = None  # Theorem 5's matrix, where it was needed
    _unfolded: dict[tuple[int, int], list[int]] = field(default_factory=dict, repr=False)

    def unfold(self, a: int, b: int) -> list[int]:
        """The arcs of the user's graph behind S[a, b]. Every bucket below asks for the same ones."""
        if (a, b) not in self._unfolded:
            self._unfolded[a, b] = self.G.unfold(self.walk(a, b))
        return self._unfolded[a, b].copy()


def by_edges(G: Instance, Z: int, note: Note = silent) -> Shortcuts:
    """Exactly the paths that §3 defines as short, those of at most Z edges. Computing them so is ours."""
    short = power(G.W, int(Z), note)
    return Shortcuts(G, G.N * int(Z), short.D, short.walk)


def by_length(G: Instance, found: Estimates, Z: int, note: Note = silent) -> Shortcuts:
    """Procedure 2, lines 14 and 15: within ±N·Z. That holds every shortest path of at most Z edges.

    Corrected: very negative entries are cut too, as Theorem 6 needs.
    """
    bound = G.N * int(Z)
    D = cut(found.D, bound)

    def walk(a: int, b: int) -> list[int]:
        return found.walk_by(a, witness(cut(found.D[a], bound), cut(found.D[:, b], bound)), b)

    return Shortcuts(G, bound, cut(distance_product(D, D, note), bound), walk, found)


@dataclass(frozen=True)
class Miss:
    """A shortest detour that the shortcuts through B do not add up to. All numbers are rows of G."""

    detour: list[int]
    stretch: list[int]  # its heaviest part that has neither a node of B inside nor a shortcut


class Check:
    """Compares the detours that B keeps with the true ones, which the paper's algorithm never has."""

    def __init__(self, short: Shortcuts, note: Note = silent) -> None:
        self.short, self.G = short, short.G
        self.found = short.found or Estimates(self.G.W).squared_out(note)
        self.true = self.found.query(self.G.outs, self.G.ins, note)

    def kept(self, B: Sequence[int] | Indices, so_far: Matrix | None = None) -> Matrix:
        """The distances by shortcuts that meet only at nodes of B, or at those that `so_far` allowed."""
        R = self.short.S if so_far is None else so_far
        B = np.asarray(B, np.intp)
        onward = R[B]
        for i, b in enumerate(B):  # Floyd–Warshall, on the rows of B alone
            np.minimum(onward, onward[:, b, None] + onward[i], out=onward)
        return np.minimum(R, distance_product(R[:, B], onward))

    def lost_pairs(self, R: Matrix) -> Indices:
        T = self.G.T
        return np.argwhere(np.triu(R[:T, T : 2 * T] > self.true, 1))

    def miss(self, i: int, j: int, B: Indices) -> Miss:
        detour = self.found.query_walk(i, self.G.T + j)
        stretches = [piece for piece in pieces(detour, B) if len(piece) > 2]

        def blame(rows: list[int]) -> tuple[bool, float]:
            length = self.G.W[rows[:-1], rows[1:]].sum()
            return self.short.S[rows[0], rows[-1]] > length, abs(length)

        return Miss(detour, max(stretches, key=blame))


def pieces(walk: list[int], B: Indices) -> list[list[int]]:
    """The walk, cut at each node of B."""
    cuts = [0, *np.flatnonzero(np.isin(walk, B)), len(walk) - 1]
    return [walk[a : b + 1] for a, b in pairwise(cuts)]


def mend(short: Shortcuts, B: Indices, note: Note = silent) -> Indices:
    """B, and for as long as it misses a detour, a node from the middle of the missed stretch.

    Where the true distances come from `short.found`, that must be exact: `yuster_zwick(verify=True)`.
    """
    if len(B) == len(short.G.others):
        return B
    check = Check(short, note)
    R = check.kept(B)
    while len(lost := check.lost_pairs(R)):
        miss = check.miss(lost[0, 0], lost[0, 1], B)
        b = miss.stretch[len(miss.stretch) // 2]
        B, R = np.union1d(B, [b]), check.kept([b], R)
        note("mend", miss=miss, added=b, B=B)
    return B
