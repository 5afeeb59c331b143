from itertools import pairwise, product

import numpy as np
import pytest

from replpaths.matrix.power import power


@pytest.mark.parametrize("Z", [2, 3, 5, 6, 7, 10**9])
def test_each_entry_is_the_best_with_at_most_z_edges_and_has_its_walk(Z):
    for seed in range(8):
        rng, n = np.random.default_rng(seed), 14
        potential = rng.integers(0, 5, n)
        W = np.where(rng.random((n, n)) < 0.14, rng.integers(0, 3, (n, n)), np.inf)
        W += potential[:, None] - potential
        best = np.where(np.eye(n), 0, np.inf)
        for _ in range(min(Z, n)):
            best = np.minimum(best, (best[:, :, None] + W).min(axis=1))
        found = power(W, Z)
        assert np.array_equal(found.D, best)
        for a, b in product(range(n), repeat=2):
            if np.isfinite(best[a, b]):
                walk = found.walk(a, b)
                assert (walk[0], walk[-1]) == (a, b) and len(walk) <= Z + 1
                assert sum(W[step] for step in pairwise(walk)) == best[a, b]
