"""Whether a lesson's step matters on a problem: as a quick guess, and by running the solver."""

from dataclasses import replace
from typing import NamedTuple

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Need
from replpaths.notes import silent
from replpaths.solvers import auto, recursive, sampled
from replpaths.solvers.options import Options
from replpaths.solvers.run import Run
from replpaths.solvers.split import split

READABLE_EDGES = 8  # of P
BEST_EDGES = 6
MOST_EDGES_TO_FOLD = 10  # a path this long is worth it, if no shorter one folds on both sides

# The editions of the rules for choosing. A link or a stored graph stays with the one that it was made under.
FIRST_RULES, LATEST_RULES = 1, 2


class Promise(NamedTuple):
    """What the best detours promise a lesson, in the order of what matters. Z is 2, unless it says 3."""

    deep: bool  # one is long, and has both ends in one bucket
    long: bool
    readable: bool
    covered: int  # the quarters of P that have a way round
    long_for_3: bool
    variety: int
    brevity: int
    longest: int  # the edges of the longest detour


def promise(problem: Problem) -> Promise:
    say, edges = Words(problem), len(problem.P_arcs)
    answers = [answer for answer in auto.solve(problem, Options()) if answer]
    detours = {(leave, len(arcs), rejoin) for leave, arcs, rejoin in (say.parts(a.arcs) for a in answers)}
    middle = edges // 2  # the last stop of the first bucket
    return Promise(
        deep=any(size > 2 and (rejoin <= middle or leave > middle) for leave, size, rejoin in detours),
        long=any(size > 2 for _, size, _ in detours),
        readable=edges <= READABLE_EDGES,
        covered=4 * len(answers) // max(1, edges),
        long_for_3=any(size > 3 for _, size, _ in detours),
        variety=min(4, len(detours)),
        brevity=-4 * abs(edges - BEST_EDGES) - sum(size for _, size, _ in detours),
        longest=max((size for _, size, _ in detours), default=0),
    )


def merit(problem: Problem, rating: Promise, rules: int = LATEST_RULES) -> tuple[int, ...]:
    """The larger, the better these ends serve all lessons at once."""
    if rules == FIRST_RULES:
        return rating[:-1]
    edges, both = len(problem.P_arcs), two_sided(problem, rating)
    return (
        rating.deep,
        rating.long,
        edges <= MOST_EDGES_TO_FOLD,
        rating.covered >= 2,
        both,
        rating.readable,
        both and edges > 4,  # so that the bucket between the sides has an edge of its own
        min(edges, 4),
        rating.covered,
        round(4 * len(problem.nodes) / problem.network.n),  # the others leave the picture
        rating.long_for_3,
        rating.variety,
        rating.brevity,
    )


def has_work(need: Need, problem: Problem, options: Options) -> bool:
    """With the check on, so that a miss is not taken for a lack of work."""
    options = replace(options, verify=True)
    if need == "deep":
        answers = recursive.solve(problem, options)
        return any(answer and answer.found_by and answer.found_by.level for answer in answers)
    best = auto.solve(problem, options)
    if need in ("", "detour"):
        return not need or any(best)
    Z = sampled.z_for(problem, options)
    if need == "fold" and len(problem.P) < 3:
        return False
    run = Run(problem, options, Z, silent)
    run.short_detours(split(problem))
    pairs = zip(run.L.collect(), best, strict=True)
    return any(true and (not short or short.length > true.length) for short, true in pairs)


def goes_deep(problem: Problem) -> bool:
    """Whether a deeper call wins an edge, with the Z at which the recursion goes deepest."""
    return has_work("deep", problem, Settings(z=2).options)


def two_sided(problem: Problem, rating: Promise) -> bool:
    """Whether a best detour is long even for a Z that folds both sides of a bucket."""
    Z = two_sided_z(problem)
    return Z is not None and rating.longest > Z


def two_sided_z(problem: Problem) -> int | None:
    """The least Z that gives some bucket a chunk of two or more nodes on each side."""
    return 3 if len(problem.P) > 5 else 4 if len(problem.P) == 5 else None
