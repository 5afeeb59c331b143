"""Algorithms 2 and 3 each have a cost that falls and one that rises, and are best where the two cross."""

from collections.abc import Callable

from replpaths.lessons.narration.running_times import BOUNDS
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.trace.charts import Curve, Curves, Dial, Digits, Reading, hundredths
from replpaths.lessons.trace.formula import Formula, Term, below
from replpaths.solvers.buckets import OMEGA

Costs = Callable[[Term], tuple[Formula, Term]]  # exponents of n, each a straight line in its argument

NEAR = 0.011  # between exponents; some stop of the slider is that near to the crossing
mu = Formula("mu")  # M = n^μ


def piece_costs(x: Term) -> tuple[Formula, Term]:
    """Algorithm 2, with Z = n^x: n/Z matrices, and for each of them Z² queries of n steps."""
    pieces = 1 - x
    return pieces + mu + OMEGA, pieces + 2 * x + 1


def epsilon_costs(epsilon: Term) -> tuple[Formula, Term]:
    """Algorithm 3: the short paths, and Zwick's algorithm on n^ε nodes for each of n^(1−ε) buckets."""
    of_weights, of_nodes = BOUNDS["apsp"].quoted
    buckets, weights = 1 - epsilon, mu + 1 - epsilon
    return weights + OMEGA, buckets + of_weights * weights + of_nodes * epsilon


def crossing(costs: Costs) -> Formula:
    at_0, at_1 = (falling - rising for falling, rising in (costs(0), costs(1)))
    return at_0 / (at_0 - at_1)


def balance(costs: Costs, labels: tuple[str, str], prefix: str) -> tuple[Curves, Curves]:
    """With the slider that is called `prefix` away from the crossing, and at it."""
    (falling, rising), best = costs(Formula("x")), crossing(costs)
    at_best = {"setting": prefix, "best": Digits(best, 3), "cost": Digits(costs(best)[0], 4)}
    readings = (
        Reading(SHARED.label_parts("right-end", part=labels[0]), below(1 + 1e-9, best)),
        Reading(SHARED.label_parts("move-right", part=labels[0]), below(NEAR, falling - rising)),
        Reading(SHARED.label_parts("move-left", part=labels[1]), below(falling - rising, -NEAR)),
        Reading(SHARED.label_parts("balanced", **at_best)),
    )
    away, at = (
        Curves(
            SHARED.label("two-costs", first=labels[0], second=labels[1]),
            (Curve(labels[0], falling), Curve(labels[1], rising)),
            (Dial("mu", "M = n^", hundredths(0, 60, 2)), Dial("x", prefix, hundredths(0, 100)).at(start)),
            readings,
        )
        for start in (0.5, round(best.at(mu=0), 3))
    )
    return away, at
