"""The methods by name. Each gives one answer for each edge of P, or None where t is cut off."""

from typing import Protocol

from replpaths.errors import InputError
from replpaths.graph.problem import Problem
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers import (
    apsp,
    auto,
    buckets,
    naive,
    recursive,
    reversed_path,
    roditty_zwick,
    sampled,
    sweep,
    two_trees,
)
from replpaths.solvers.options import Options


class Solver(Protocol):
    def __call__(self, problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]: ...


METHODS: dict[str, Solver] = {
    "auto": auto.solve,
    "naive": naive.solve,
    "sweep": sweep.solve,
    "apsp": apsp.solve,
    "buckets": buckets.solve,
    "sampled": sampled.solve,
    "recursive": recursive.solve,
    "two_trees": two_trees.solve,
    "roditty_zwick": roditty_zwick.solve,
    "reversed": reversed_path.solve,
}

# For the methods that take only some graphs. Each gives the obstacle, or "".
CHECKS = {"two_trees": two_trees.obstacle, "roditty_zwick": roditty_zwick.obstacle}


def obstacle(method: str, problem: Problem) -> str:
    """Why the method cannot take this graph, or ""."""
    return CHECKS[method](problem) if method in CHECKS else ""


def solver_named(method: str) -> Solver:
    if not isinstance(method, str) or method not in METHODS:
        raise InputError(f"method must be one of {', '.join(METHODS)}, not {method!r}.")
    return METHODS[method]
