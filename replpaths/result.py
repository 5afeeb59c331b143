"""What the solvers find, and the same in the user's names and units.

Pickled results name this module, so its public classes stay here.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from replpaths.graph.problem import Problem


@dataclass(frozen=True)
class FoundBy:
    """The kind of candidate that won an edge, and the level of the call that found it (the top is 0)."""

    kind: str
    level: int


@dataclass(frozen=True)
class Replacement:
    """The shortest path once `edge` has failed. `length` and `path` are None where t is then cut off."""

    edge: tuple[Hashable, Hashable]
    length: int | float | None
    path: list[Hashable] | None
    found_by: FoundBy | None = None


@dataclass(frozen=True)
class Result:
    """A shortest path, and a replacement for each of its edges, in order."""

    path: list[Hashable]
    length: int | float
    replacements: list[Replacement]


@dataclass(frozen=True)
class Route:
    """A simple path from source to target."""

    length: int | float
    path: list[Hashable]


@dataclass(frozen=True)
class Answer:
    """A whole simple path from s to t as a solver gives it: by its arcs, in scaled units."""

    length: int
    arcs: Sequence[int]
    found_by: FoundBy | None = None


def to_route(problem: Problem, answer: Answer) -> Route:
    network = problem.network
    path = network.named(network.head[np.fromiter(answer.arcs, np.int64, len(answer.arcs))])
    path.insert(0, network.names[problem.s])
    return Route(network.number(answer.length), path)


def to_result(problem: Problem, answers: Sequence[Answer | None]) -> Result:
    shortest = to_route(problem, Answer(problem.length, problem.P_arcs))
    replacements = []
    last, route = None, shortest
    for edge, answer in zip(pairwise(shortest.path), answers, strict=True):
        if answer is None:
            replacements.append(Replacement(edge, None, None))
            continue
        # Neighbouring edges often share their answer, and copying a path is faster than naming it.
        route = Route(route.length, route.path.copy()) if answer is last else to_route(problem, answer)
        replacements.append(Replacement(edge, route.length, route.path, answer.found_by))
        last = answer
    return Result(shortest.path, shortest.length, replacements)
