"""Every method on one problem: its answers, the work that its notes count, and its time."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from time import perf_counter
from typing import Any

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.phrases import Words
from replpaths.limits import MATRIX_NODES
from replpaths.solvers import METHODS, obstacle
from replpaths.solvers.options import Options

LABELS = {
    "naive": "Plain method",
    "sweep": "Sweep",
    "apsp": "Algorithm 1",
    "buckets": "Algorithm 2",
    "sampled": "Algorithm 3",
    "recursive": "Recursion",
    "reversed": "Reversed",
    "roditty_zwick": "Roditty–Zwick",
    "two_trees": "Two trees",
}
PAPERS = ("apsp", "buckets", "sampled", "recursive")
ON_MATRICES = (*PAPERS, "reversed")

PATIENCE = 4.0  # seconds for each method
PAGE_NODES = 1_000  # beyond this a single product, which cannot be stopped, may outlast that
QUICK = 0.3  # seconds; a run this short is repeated, and its best time counts
REPEATS = 3


class OutOfTime(Exception):
    """A method has used up the page's patience."""


@dataclass
class Work:
    """Pass it to a solver as `note`. It keeps counts only, and no matrices."""

    searches: int = 0
    arcs: int = 0  # that the searches scanned
    shapes: Counter[tuple[int, int, int]] = field(default_factory=Counter)  # of the products
    bridging: int = 0  # the additions that found Zwick's bridging sets
    candidates: int = 0
    levels: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))  # each instance's nodes

    def __call__(self, step: str, /, **values: Any) -> None:
        if step == "search":
            self.searches += 1
            self.arcs += values["arcs"]
        elif step == "product":
            self.shapes[values["shape"]] += 1
        elif step == "bridging":
            self.bridging += values["sums"]
        elif step == "candidates":
            self.candidates += len(values["candidates"])
        elif step == "piece":
            self.levels[0].append(len(values["G"].W))
        elif step == "shortcuts":  # an instance that goes on to be cut up
            self.levels[values["short"].G.level].append(len(values["short"].G.W))
        elif step == "distances":  # one that is solved outright
            self.levels[values["G"].level].append(len(values["found"].D))

    @property
    def products(self) -> int:
        return self.shapes.total()

    @property
    def largest(self) -> tuple[int, int, int]:
        return max(self.shapes, key=math.prod)

    @property
    def sums(self) -> int:
        return self.bridging + sum(math.prod(shape) * times for shape, times in self.shapes.items())


@dataclass(frozen=True)
class Outcome:
    method: str
    work: Work = field(default_factory=Work)
    seconds: float = math.inf
    lengths: tuple[float, ...] = ()  # for each edge of P; ∞ where t is cut off
    excuse: str = ""  # why there are no answers


@dataclass(frozen=True)
class Comparison:
    nodes: int  # between s and t
    edges: int  # of P
    outcomes: tuple[Outcome, ...]
    agreement: str  # a sentence

    @property
    def finished(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if not outcome.excuse]

    def differences(self, outcome: Outcome) -> list[int]:
        """The edges of P on which it differs from the first method to finish."""
        pairs = zip(outcome.lengths, self.finished[0].lengths, strict=True)
        return [p for p, (own, reference) in enumerate(pairs) if own != reference]

    @property
    def race(self) -> str:
        """A sentence on the naive method against the paper's fastest, by this run's clock."""
        seconds = {outcome.method: outcome.seconds for outcome in self.outcomes}
        best = min(PAPERS, key=seconds.__getitem__)
        if math.isinf(seconds[best]):
            return "None of the paper's methods finished on this graph."
        if math.isinf(seconds["naive"]):
            return f"On this graph, {LABELS[best]} finished and the plain method did not."
        ratio = seconds[best] / seconds["naive"]
        if ratio < 1:
            return f"On this graph, {LABELS[best]} was {_times(1 / ratio)} as fast as the plain method."
        return f"On this graph, the plain method was {_times(ratio)} as fast as the paper's best."


def compare(
    problem: Problem,
    options: Options,
    progress: Callable[[float, str], None] = lambda share, text: None,
    patience: float = PATIENCE,
) -> Comparison:
    """`progress` is told the share that is done, and what is in hand."""

    def report(method: str, share: float) -> None:
        progress((list(LABELS).index(method) + share) / len(LABELS), f"Running: {LABELS[method]}")

    outcomes = tuple(_run(method, problem, options, report, patience) for method in LABELS)
    comparison = Comparison(len(problem.nodes), len(problem.P_arcs), outcomes, "")
    return replace(comparison, agreement=_agreement(comparison, Words(problem)))


def _run(
    method: str, problem: Problem, options: Options, report: Callable[[str, float], None], patience: float
) -> Outcome:
    report(method, 0)
    if reason := _why_not(method, problem):
        return Outcome(method, excuse=f"We did not run it, because it {reason}.")
    if method == "sampled":
        options = replace(options, z=None)  # as in its lesson, Z follows from ε
    work, share, start = Work(), 0.0, perf_counter()

    def watch(step: str, /, **values: Any) -> None:
        nonlocal share
        work(step, **values)
        if step == "progress":
            share = values["done"] / values["total"]
        spent = (perf_counter() - start) / patience
        if spent > 1:
            raise OutOfTime
        report(method, max(share, spent))

    try:
        answers = METHODS[method](problem, options, watch)
    except OutOfTime:
        return Outcome(method, excuse=f"We stopped it after {patience:g} seconds.")
    seconds = perf_counter() - start
    for _ in range(REPEATS if seconds < QUICK else 0):
        start = perf_counter()
        METHODS[method](problem, options)
        seconds = min(seconds, perf_counter() - start)
    return Outcome(method, work, seconds, tuple(answer.length if answer else math.inf for answer in answers))


def _why_not(method: str, problem: Problem) -> str:
    if reason := obstacle(method, problem):
        return reason
    if method not in ON_MATRICES or len(problem.nodes) <= PAGE_NODES:
        return ""
    if len(problem.nodes) > MATRIX_NODES:
        return f"takes only up to {MATRIX_NODES:,} nodes"
    return f"is too slow for a page beyond {PAGE_NODES:,} nodes"


def _agreement(comparison: Comparison, say: Words) -> str:
    finished = comparison.finished
    for outcome in finished:
        for p in comparison.differences(outcome)[:1]:
            return (
                f"Without {say.edge(p)}, {LABELS[outcome.method]} gives {say.number(outcome.lengths[p])} and "
                f"{LABELS[finished[0].method]} gives {say.number(finished[0].lengths[p])}. "
                "An unchecked sample can miss a detour, which makes an answer too long."
            )
    if len(finished) < 2:
        return "Too few methods finished for their answers to be compared."
    which = (
        "All the methods" if len(finished) == len(LABELS) else f"The {len(finished)} methods that finished"
    )
    return f"{which} give the same length for every edge of P."


def _times(ratio: float) -> str:
    return f"{ratio:.1f} times" if ratio < 10 else f"{ratio:,.0f} times"
