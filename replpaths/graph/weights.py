"""Weights as integers: scaled by a power of ten, so that 0.1 + 0.2 is 0.3 and ties are real ties."""

import math
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from numbers import Real

import numpy as np
from numpy.typing import NDArray

from replpaths.errors import InputError, LimitError

# float64 holds every integer below 2**53, which leaves room to add a few path lengths together.
LONGEST_PATH = 2**50
MOST_PLACES = 300

EdgeName = Callable[[int], str]


def as_floats(values: Sequence[object], edge_name: EdgeName) -> NDArray[np.float64]:
    """The weights of a NetworkX graph as an array. Text is refused even where it spells a number."""
    if set(map(type, values)) <= {int, float, np.int64, np.float64}:
        with suppress(OverflowError):  # the loop below names the edge
            return np.array(values, dtype=np.float64)
    return np.array([_as_float(value, index, edge_name) for index, value in enumerate(values)])


def _as_float(value: object, index: int, edge_name: EdgeName) -> float:
    if isinstance(value, np.float16 | np.float32):
        return float(str(value))  # the decimal that it stands for, not its binary neighbour
    if not isinstance(value, Real | Decimal | np.bool_):
        raise InputError(f"The weight of {edge_name(index)} is {value!r:.40}, which is not a number.")
    try:
        return float(value)
    except (OverflowError, ValueError):
        raise InputError(f"The weight of {edge_name(index)} is not a number of usable size.") from None


def scale(values: NDArray, n: int, edge_name: EdgeName) -> tuple[NDArray[np.int64], int]:
    """Integers and a count of decimal places such that values = integers / 10**places.

    Rounds, with a warning, where a path through all n nodes could not be summed exactly.
    """
    largest = max(-float(values.min(initial=0)), float(values.max(initial=0)))
    if not math.isfinite(largest):
        index = int(np.argmin(np.isfinite(values)))
        raise InputError(f"The weight of {edge_name(index)} is {values[index]}; it must be a finite number.")
    if n * largest <= LONGEST_PATH:
        integers = values.astype(np.int64)
        if values.dtype.kind != "f" or np.array_equal(integers, values):
            return integers, 0
    if values.dtype in (np.float16, np.float32):
        values = values.astype(str)
    places = min(MOST_PLACES, math.floor(math.log10(LONGEST_PATH / n) - math.log10(largest)))
    integers = _rounded(values.astype(np.float64), places, edge_name)
    common = int(np.gcd.reduce(integers)) or 1
    spare = 0  # trailing zeros: the matrix methods are faster on small integers
    while spare < places and common % 10 ** (spare + 1) == 0:
        spare += 1
    return integers // 10**spare, places - spare


def _rounded(values: NDArray[np.float64], places: int, edge_name: EdgeName) -> NDArray[np.int64]:
    integers = np.rint(values * 10.0**places)
    kept = integers / 10.0**places
    if places < 0 and not np.allclose(kept, values, rtol=1e-6, atol=0):
        index = int(np.argmax(np.abs(values)))
        raise LimitError(
            f"The weight of {edge_name(index)}, {values[index]:g}, is too large to be added exactly to the "
            "smaller ones. If it stands for a missing edge, leave that edge out."
        )
    if places < 0 or not np.array_equal(kept, values):
        unit = f"{places} decimal places" if places >= 0 else f"multiples of 1e{-places}"
        warnings.warn(f"Weights were rounded to {unit}, so that their sums are exact.", stacklevel=2)
    return integers.astype(np.int64)
