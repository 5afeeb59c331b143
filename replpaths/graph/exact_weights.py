"""Weights as whole multiples of one unit, so that 0.1 + 0.2 is 0.3 and ties are real ties.

Whole numbers, Fractions and Decimals are kept exactly, or refused. Only other floats are ever rounded.
"""

import math
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from replpaths.errors import InputError, LimitError

# float64 holds every integer below 2**53, which leaves room to add a few path lengths together.
WHOLE_FLOATS = 2**53
LONGEST_PATH = 2**50
MOST_PLACES = 300

EdgeName = Callable[[int], str]


class Scaled(NamedTuple):
    """The weights are integers × unit."""

    integers: NDArray[np.int64]
    unit: Fraction
    unrounded: NDArray[np.float64] | None = None  # the weights as given, if rounding changed any


def scale(values: NDArray | Sequence[object], n: int, edge_name: EdgeName) -> Scaled:
    """The weights in a unit in which any path through n nodes is summed exactly."""
    if isinstance(values, np.ndarray) and values.dtype.kind in "biuf":
        numbers, kinds = values, {values.dtype.type}
    else:
        kinds = set(map(type, values))
        numbers = _as_floats(values, kinds, edge_name)
    largest = max(-float(numbers.min(initial=0)), float(numbers.max(initial=0)))
    if not math.isfinite(largest):
        index = int(np.argmin(np.isfinite(numbers)))
        raise InputError(f"The weight of {edge_name(index)} is {numbers[index]}; it must be a finite number.")
    exact_kinds = Rational | Decimal if largest >= WHOLE_FLOATS else Fraction | Decimal
    if any(issubclass(kind, exact_kinds) for kind in kinds):  # a float would lose some of its digits
        return _exactly(values, n, edge_name)
    if largest < WHOLE_FLOATS:
        integers = numbers.astype(np.int64)
        if numbers.dtype.kind != "f" or np.array_equal(integers, numbers):
            if n * largest <= LONGEST_PATH or _longest(integers, n) <= LONGEST_PATH:
                return Scaled(integers, Fraction(1))
            return _exactly(integers.tolist(), n, edge_name)
    if numbers.dtype in (np.float16, np.float32):
        numbers = numbers.astype(str)
    return _in_decimals(numbers.astype(np.float64), n, largest)


def too_large(edge: str, weight: float, others: str = "the others") -> LimitError:
    return LimitError(
        f"The weight of {edge}, {weight:g}, is too large to be added exactly to {others}. If it stands for "
        "a missing edge, leave that edge out; otherwise round the weights."
    )


def _as_floats(
    values: NDArray | Sequence[object], kinds: set[type], edge_name: EdgeName
) -> NDArray[np.float64]:
    """Text is refused even where it spells a number."""
    if kinds <= {int, float, np.int64, np.float64}:
        with suppress(OverflowError):  # the loop below names the edge
            return np.array(values, dtype=np.float64)
    return np.array([_as_float(value, index, edge_name) for index, value in enumerate(values)])


def _as_float(value: object, index: int, edge_name: EdgeName) -> float:
    if isinstance(value, np.float16 | np.float32):
        return float(str(value))  # the decimal that it stands for, not its binary neighbour
    if not isinstance(value, Real | Decimal | np.bool_):
        raise InputError(f"The weight of {edge_name(index)} is {value!r:.40}, which is not a number.")
    with suppress(OverflowError, ValueError):
        if (number := float(value)) or not value:
            return number
    raise InputError(f"The weight of {edge_name(index)} is not a number of usable size.")


def _longest(values: NDArray, n: int) -> float:
    """No simple path or cycle is beyond this: the sum of the n largest sizes."""
    sizes = np.abs(values, dtype=np.float64)
    return float((np.partition(sizes, -n)[-n:] if n < len(sizes) else sizes).sum())


def _exactly(values: NDArray | Sequence[Any], n: int, edge_name: EdgeName) -> Scaled:
    """In the largest unit that divides them all. A float among them is the decimal that it prints as."""
    fractions: list[Any] = [_as_fraction(value) for value in values]
    heaviest = max(range(len(fractions)), key=lambda index: abs(fractions[index]))
    largest = abs(fractions[heaviest])
    numerator, denominator = math.gcd(*(value.numerator for value in fractions)) or 1, 1
    for divisor in {value.denominator for value in fractions}:
        denominator = math.lcm(denominator, divisor)
        if largest * denominator > LONGEST_PATH * numerator:
            break
    else:
        integers = np.array([value * denominator // numerator for value in fractions], np.int64)
        if _longest(integers, n) <= LONGEST_PATH:
            return Scaled(integers, Fraction(numerator, denominator))
    if denominator == 1:
        raise too_large(edge_name(heaviest), float(fractions[heaviest]))
    finest = max(range(len(fractions)), key=lambda index: fractions[index].denominator)
    raise LimitError(
        f"The weights need too many digits to be added exactly: {edge_name(finest)} weighs "
        f"{values[finest]!s:.40}, and the largest {float(largest):g}. As floats they may be rounded."
    )


def _as_fraction(value: Any) -> Fraction | int:
    if isinstance(value, int | np.integer | np.bool_):
        return int(value)
    return Fraction(value if isinstance(value, Rational | Decimal) else str(value))


def _in_decimals(values: NDArray[np.float64], n: int, largest: float) -> Scaled:
    """With as many places as there is room for, and a warning if those are too few."""
    room = math.log10(LONGEST_PATH / _longest(values / largest, n)) - math.log10(largest)
    places = min(MOST_PLACES, math.floor(room))
    rounded = np.rint(values * 10.0**places)
    kept = rounded / 10.0**places if places >= 0 else rounded * 10.0**-places
    changed = not np.array_equal(kept, values)
    if changed or places < 0:
        step = f"{places} decimal places" if places >= 0 else f"multiples of 1e{-places}"
        warnings.warn(f"Weights were rounded to {step}, so that their sums are exact.", stacklevel=2)
    if values.min() < 0:
        rounded += kept < values  # upwards, or a cycle of total 0 could turn negative
    integers = rounded.astype(np.int64)
    common = int(np.gcd.reduce(integers)) or 1
    spare = 0  # trailing zeros: the matrix methods are faster on small integers
    while spare < places and common % 10 ** (spare + 1) == 0:
        spare += 1
    return Scaled(integers // 10**spare, Fraction(10) ** (spare - places), values if changed else None)
