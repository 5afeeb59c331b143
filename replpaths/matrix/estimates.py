"""A matrix of walk lengths that remembers enough to give the walk behind any entry."""

from typing import Self

import numpy as np

from replpaths.matrix.entries import Narrow, magnitude, narrow
from replpaths.matrix.product import Indices, Matrix, distance_product, witness
from replpaths.notes import Note, silent


class Estimates:
    """D[i, j] is the length of some walk from i to j. It starts as the weights, and only falls."""

    def __init__(self, W: Matrix) -> None:
        self.D = W.copy()
        np.fill_diagonal(self.D, 0)
        self.M = float(max(1, magnitude(self.D)))
        # For each time that D fell: D before it, the product's other factor, and which version of D that is.
        self._factors: list[tuple[Narrow, Narrow, int]] = []
        self._walks: dict[tuple[int, int, int], tuple[int, ...]] = {}

    def lower(self, products: Matrix, step: Matrix | None = None) -> bool:
        """Keep each smaller entry, which must be a sum D[i, k] + D[k, j]. True if there was one.

        If `step` is given, it is D as it started, and the sums are D[i, k] + step[k, j].
        """
        if not (products < self.D).any():
            return False
        L = magnitude(self.D, step)
        D = narrow(self.D, L)
        self._factors.append((D, D, len(self._factors)) if step is None else (D, narrow(step, L), 0))
        self.D = np.minimum(self.D, products)  # a new matrix, as notes hold on to the old one
        return True

    def squared_out(self, note: Note = silent) -> Self:
        """Square D until nothing changes. Then it holds every distance."""
        while self.lower(distance_product(self.D, self.D, note)):
            pass
        return self

    def query(self, rows: Indices, columns: Indices, note: Note = silent) -> Matrix:
        """These rows and columns of D ⋆ D."""
        return distance_product(self.D[rows], self.D[:, columns], note)

    def walk(self, i: int, j: int) -> list[int]:
        """The nodes of a walk of length D[i, j]."""
        return [i, *self._onward(i, j, self.D.item(i, j), len(self._factors))]

    def _onward(self, i: int, j: int, length: float, version: int) -> tuple[int, ...]:
        """The nodes after i on a walk of this length, which is the entry (i, j) in this version of D."""
        while version and self._factors[version - 1][0].item(i, j) == length:
            version -= 1
        if not version:
            return () if i == j else (j,)
        if (i, j, version) not in self._walks:
            # Both halves come from an older version, so cycles of total 0 cannot make this loop. The least
            # sum will not do: the product may have left it out.
            A, B, version_of_B = self._factors[version - 1]
            k = int((A[i] + B[:, j] == float(length)).argmax())
            there = self._onward(i, k, A.item(i, k), version - 1)
            self._walks[i, j, version] = there + self._onward(k, j, B.item(k, j), version_of_B)
        return self._walks[i, j, version]

    def walk_by(self, i: int, k: int, j: int) -> list[int]:
        """The nodes of a walk of length D[i, k] + D[k, j]."""
        return self.walk(i, k) + self.walk(k, j)[1:]

    def query_walk(self, i: int, j: int) -> list[int]:
        """The nodes of a walk of length (D ⋆ D)[i, j]."""
        return self.walk_by(i, witness(self.D[i], self.D[:, j]), j)
