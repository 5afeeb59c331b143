import numpy as np
import pytest

from replpaths.graph.compact_graph import stable_order


@pytest.mark.parametrize("largest", [1, 7, 2**53, 2**62])
@pytest.mark.parametrize("size", [0, 1, 1024])
def test_the_quick_order_is_the_stable_one_also_where_packing_would_overflow(largest, size):
    first, second = np.random.default_rng(0).choice([-1, 0, largest - 1, largest], (2, size))
    assert stable_order(first, second).tolist() == sorted(range(size), key=lambda i: (first[i], second[i]))
