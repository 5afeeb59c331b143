"""The Z-th power of the weights under the distance product: least lengths with at most Z edges."""

import numpy as np

from replpaths.matrix.entries import Matrix, Narrow, magnitude, narrow
from replpaths.matrix.product import distance_product
from replpaths.notes import Note, silent


class Power:
    """S[a, b] is the least length from a to b with at most Z edges. It takes under 2·log₂ Z products."""

    def __init__(self, W: Matrix, Z: int, note: Note = silent) -> None:
        step = W.copy()
        np.fill_diagonal(step, 0)  # standing still, so that "at most" holds
        Z = max(1, min(Z, len(W) - 1))
        self.S, self._bound = step, Z * magnitude(step)
        self._powers: list[Narrow] = [narrow(step, self._bound)]
        self._factors: list[int] = []  # powers[i + 1] is powers[i] ⋆ powers[factors[i]]
        for bit in f"{Z:b}"[1:]:
            if not self._multiply(self.S, len(self._factors), note):
                break  # more edges gain nothing
            if bit == "1":
                self._multiply(step, 0, note)

    def _multiply(self, factor: Matrix, which: int, note: Note) -> bool:
        product = distance_product(self.S, factor, note)
        if np.array_equal(product, self.S):
            return False
        self.S = product
        self._powers.append(narrow(product, self._bound))
        self._factors.append(which)
        return True

    def walk(self, a: int, b: int) -> list[int]:
        """The nodes of a walk of length S[a, b] with at most Z edges."""
        return [a, *self._onward(a, b, len(self._factors))]

    def _onward(self, a: int, b: int, i: int) -> list[int]:
        while i and self._powers[i - 1][a, b] == self._powers[i][a, b]:
            i -= 1
        if not i:
            return [] if a == b else [b]
        j = self._factors[i - 1]
        k = int((self._powers[i - 1][a] + self._powers[j][:, b]).argmin())
        return self._onward(a, k, i - 1) + self._onward(k, b, j)
