"""Corollary 1: the k shortest simple paths from O(k) second shortest paths, after Roditty and Zwick.

A second shortest simple path misses some edge of the shortest, so it is the best replacement path. The paths
that are not yet listed are kept in disjoint subproblems, each made of the paths that branch off one stretch
of a listed path. A queue holds the best of each. Taking one out splits its subproblem into at most three.
"""

from bisect import insort
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from replpaths.graph.problem import Problem, restrict
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers import Solver
from replpaths.solvers.options import Options


@dataclass(frozen=True)
class Subproblem:
    """The simple paths that use no banned arc and first differ from `best` at its arc i, start ≤ i < stop.

    `best` is a shortest path among all that begin with its first `start` arcs and use no banned arc.
    """

    best: Answer
    start: int
    stop: int
    banned: tuple[int, ...]  # all leave the node where the fixed prefix ends


class Waiting(NamedTuple):
    length: int
    number: int  # of the subproblem, in the order solved; the older wins a tie
    path: Answer
    subproblem: Subproblem


def k_shortest(
    problem: Problem, k: int, solver: Solver, options: Options, note: Note = silent
) -> list[Answer]:
    """Up to k simple paths from s to t, shortest first. The solver runs fewer than 3k times.

    Paths in the notes are whole s–t Answers, and arcs are the network's. The solver's own notes are left out.

    - "take", for each path listed: `rank` (from 1), `path`, `number` (of the subproblem that found it; None
      for P), and `queue`, the Waiting entries that are left, best first.
    - "subproblem", for each one solved: `number` (from 0), `prefix` (the fixed arcs), `banned` (arcs),
      `best` (the listed path that it branches off), `stretch` (the range of indices into best.arcs at which
      it may branch), and `second` (the best such path, or None).
    - "progress": `done` of `total` = k paths.
    """
    paths = [Answer(problem.length, problem.P_arcs)]
    note("take", rank=1, path=paths[0], number=None, queue=[])
    unsolved = [Subproblem(paths[0], 0, len(problem.P_arcs), ())]
    queue: list[Waiting] = []
    numbers = count()
    while len(paths) < k:
        for part in unsolved:
            if part.start == part.stop:
                continue
            number, second = next(numbers), second_shortest(problem, part, solver, options)
            note(
                "subproblem",
                number=number,
                prefix=part.best.arcs[: part.start],
                banned=part.banned,
                best=part.best,
                stretch=range(part.start, part.stop),
                second=second,
            )
            if second is not None:
                insort(queue, Waiting(second.length, number, second, part))
        if not queue:
            break
        taken = queue.pop(0)
        paths.append(taken.path)
        note("take", rank=len(paths), path=taken.path, number=taken.number, queue=list(queue))
        note("progress", done=len(paths), total=k)
        unsolved = split(taken.subproblem, taken.path)
    return sorted(paths, key=lambda path: path.length)  # a miss with `verify` off can upset the order


def second_shortest(problem: Problem, part: Subproblem, solver: Solver, options: Options) -> Answer | None:
    """The subproblem's shortest path: with the prefix gone, the best replacement within the stretch."""
    prefix, rest = list(part.best.arcs[: part.start]), part.best.arcs[part.start :]
    smaller = restrict(problem, rest, nodes=problem.network.tail[prefix].tolist(), arcs=part.banned)
    answers = solver(smaller, options)[: part.stop - part.start]
    found = min((answer for answer in answers if answer), key=lambda answer: answer.length, default=None)
    if found is None:
        return None
    return Answer(part.best.length - smaller.length + found.length, [*prefix, *found.arcs])


def split(part: Subproblem, second: Answer) -> list[Subproblem]:
    """The subproblem's other paths: they branch off before `second` does, after it, or at the same node."""
    best = part.best
    fork = next(i for i in range(part.start, part.stop) if best.arcs[i] != second.arcs[i])
    banned = (*part.banned, best.arcs[fork]) if fork == part.start else (best.arcs[fork],)
    return [
        Subproblem(best, part.start, fork, part.banned),
        Subproblem(best, fork + 1, part.stop, ()),
        Subproblem(second, fork, len(second.arcs), banned),
    ]
