"""Arithmetic on the values of sliders. It is written in Python, and the player only evaluates it."""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass

# player/js/figures/formula.js has the same.
OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "<": operator.lt,
    "ln": math.log,
    "min": min,
    "ceil": math.ceil,
}


@dataclass(frozen=True)
class Formula:
    """An operation on its terms. Without terms it is the variable of that name."""

    name: str
    terms: tuple["Term", ...] = ()

    def at(self, **values: float) -> float:
        if not self.terms:
            return values[self.name]
        terms = (term.at(**values) if isinstance(term, Formula) else term for term in self.terms)
        return OPERATIONS[self.name](*terms)

    def __add__(self, other: "Term") -> "Formula":
        return Formula("+", (self, other))

    def __sub__(self, other: "Term") -> "Formula":
        return Formula("-", (self, other))

    def __rsub__(self, other: float) -> "Formula":
        return Formula("-", (other, self))

    def __mul__(self, other: "Term") -> "Formula":
        return Formula("*", (self, other))

    def __truediv__(self, other: "Term") -> "Formula":
        return Formula("/", (self, other))

    def __rtruediv__(self, other: float) -> "Formula":
        return Formula("/", (other, self))

    def __pow__(self, other: "Term") -> "Formula":
        return Formula("^", (self, other))

    __radd__, __rmul__ = __add__, __mul__


Term = Formula | float


def below(a: Term, b: Term) -> Formula:
    return Formula("<", (a, b))


def least(a: Term, b: Term) -> Formula:
    return Formula("min", (a, b))


def ln(a: Term) -> Formula:
    return Formula("ln", (a,))


def ceil(a: Term) -> Formula:
    return Formula("ceil", (a,))
