"""What the solvers find, and the same in the user's names and units.

Pickled results name this module, so its public classes stay here.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from replpaths import notebook
from replpaths.graph.problem import Problem


@dataclass(frozen=True)
class FoundBy:
    """The kind of candidate that won an edge, and the level of the call that found it (the top is 0)."""

    kind: str
    level: int


class _Unmade(NamedTuple):
    """A replacement's path until it is read. Whole paths take |P|² room, and this holds no graph alive."""

    P: list[Hashable]
    leave: int
    detour: NDArray  # the names after P[leave], up to P[rejoin]
    rejoin: int

    def make(self) -> list[Hashable]:
        path = self.P.copy()
        path[self.leave + 1 : self.rejoin + 1] = self.detour.tolist()
        return path


@dataclass(frozen=True)
class Replacement:
    """The shortest path once `edge` has failed. `length` and `path` are None where t is then cut off.

    The list in `path` is made when it is first read, and then kept.
    """

    edge: tuple[Hashable, Hashable]
    length: int | float | None
    path: list[Hashable] | None
    found_by: FoundBy | None = None

    def __getattribute__(self, name: str) -> Any:
        if name in ("path", "__dict__") and isinstance((stored := _stored(self)).get("path"), _Unmade):
            stored["path"] = stored["path"].make()
        return object.__getattribute__(self, name)

    def __getstate__(self) -> dict[str, Any]:
        return vars(_copy(self))

    def __eq__(self, other: object) -> bool:
        return self.__getstate__() == other.__getstate__() if type(other) is type(self) else NotImplemented


def _stored(replacement: Replacement) -> dict[str, Any]:
    return object.__getattribute__(replacement, "__dict__")


def _copy(replacement: Replacement) -> Replacement:
    """Reading the copy's path leaves the original's unmade."""
    copy = object.__new__(type(replacement))
    _stored(copy).update(_stored(replacement))
    return copy


@dataclass(frozen=True)
class Result:
    """A shortest path, and a replacement for each of its edges, in order."""

    path: list[Hashable]
    length: int | float
    replacements: list[Replacement]

    def _repr_html_(self) -> str:
        return notebook.table(self.path, self.length, list(stream(self)))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """A notebook stores plain text beside the table, and the repr of a long result is |P|² long."""
        whole = len(self.replacements) <= notebook.MOST_ROWS
        printer.text(repr(self) if whole else f"<Result: {notebook.summary(self.path, self.length)}>")


def stream(result: Result) -> Iterator[Replacement]:
    """The replacements, as copies: a path that is read from one is freed with it."""
    return map(_copy, result.replacements)


@dataclass(frozen=True)
class Route:
    """A simple path from source to target."""

    length: int | float
    path: list[Hashable]


@dataclass(frozen=True)
class Answer:
    """A simple path from s to t as a solver gives it: by its arcs, in scaled units.

    It follows the arcs `along` up to stop `leave`, takes its detour, and follows them again from `rejoin`.
    With nothing to go along, the detour is the whole path.
    """

    length: int
    detour: Sequence[int]
    found_by: FoundBy | None = None
    along: Sequence[int] = field(default=(), repr=False)
    leave: int = 0
    rejoin: int = 0

    @property
    def arcs(self) -> list[int]:
        return [*self.along[: self.leave], *self.detour, *self.along[self.rejoin :]]


def to_route(problem: Problem, answer: Answer) -> Route:
    network = problem.network
    path = network.named(network.head[answer.arcs])
    path.insert(0, network.names[problem.s])
    return Route(network.number(answer.length), path)


def to_result(problem: Problem, answers: Sequence[Answer | None]) -> Result:
    """The answers must go along P."""
    network = problem.network
    P = network.named(np.array(problem.P))
    replacements = []
    last: Answer | None = None
    path: Any = None
    for edge, answer in zip(pairwise(P), answers, strict=True):
        if answer is None:
            replacements.append(Replacement(edge, None, None))
            continue
        if answer is not last:  # neighbouring edges often share their answer
            detour = network.name_array(network.head.take(answer.detour))
            last, path = answer, _Unmade(P, answer.leave, detour, answer.rejoin)
        replacements.append(Replacement(edge, network.number(answer.length), path, answer.found_by))
    return Result(P.copy(), network.number(problem.length), replacements)
