"""Algorithms 2 and 3 each have a cost that falls and one that rises, and are best where the two cross."""

from collections.abc import Callable
from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.questions import reason_question
from replpaths.lessons.narration.running_times import BOUNDS
from replpaths.lessons.topics.cost import model
from replpaths.lessons.topics.cost.notes import add_note, start_notes
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.charts import Curve, Curves, Dial, Digits, Reading
from replpaths.lessons.trace.formula import Formula, Term, below
from replpaths.solvers.buckets import OMEGA

Costs = Callable[[Term], tuple[Formula, Term]]  # exponents of n, each a straight line in its argument

NEAR = 0.011  # between exponents; some stop of the slider is that near to the crossing


def crossing(costs: Costs) -> Formula:
    at_0, at_1 = (falling - rising for falling, rising in (costs(0), costs(1)))
    return at_0 / (at_0 - at_1)


def balance(costs: Costs, labels: tuple[str, str], dial: Dial, *others: Dial) -> tuple[Curves, Curves]:
    """With `dial` away from the crossing, and at it."""
    (falling, rising), best = costs(model.x), crossing(costs)
    where = dial.prefix, Digits(best, 3), ", at a cost of n^", Digits(costs(best)[0], 4), "."
    readings = (
        Reading(
            (f"The {labels[0]} cost more all the way, so the right end is best.",), below(1 + 1e-9, best)
        ),
        Reading((f"The {labels[0]} cost more: move right.",), below(NEAR, falling - rising)),
        Reading((f"The {labels[1]} cost more: move left.",), below(falling - rising, -NEAR)),
        Reading(("Balanced: the lines cross at ", *where)),
    )
    away, at = (
        Curves(
            f"The cost of the {labels[0]} and of the {labels[1]}",
            (Curve(labels[0], falling), Curve(labels[1], rising)),
            (model.MU_DIAL, *others, dial.at(start)),
            readings,
        )
        for start in (0.5, round(best.at(mu=0, omega=OMEGA), 3))
    )
    return away, at


def algorithm_2(board: Board) -> None:
    board.chapter = "Balances"
    dial = Dial("x", "Z = n^", model.hundredths(0, 100))
    away, at = balance(model.piece_costs, ("matrices", "queries"), dial, model.OMEGA_DIAL)
    start_notes(board, "Algorithm 2", ("matrices", "n/Z × M·n^ω"), ("queries", "n/Z × Z² × n"))
    board.show(
        "The paper's simpler methods balance two costs. Algorithm 2, from an earlier lesson, cuts P into "
        "n/Z pieces of Z edges. Each piece needs one matrix, for M·n^ω, and Z² distances read from it in n "
        "steps each.",
        key="pieces",
        figure=away,
        paper=paper.ALGORITHM_2,
    )
    question = reason_question(
        board.frame(
            "The paper takes the Z at which the two lines cross. Why there?",
            figure=replace(away, readings=()),
        ),
        "elsewhere one of the two costs is higher",
        ["there the two costs cancel each other", "elsewhere some answers are wrong"],
    )
    add_note(board, "equal at Z =", "√M·n^((ω−1)/2)")
    board.show(
        "A sum of two costs is at most twice the larger, and the larger is least where they cross. "
        f"That is at Z = √M·n^((ω−1)/2), for a total of √M·n^{BOUNDS['buckets'].quoted[1]} with the "
        "paper's ω.",
        key="best-piece",
        figure=at,
        question=question,
        paper=paper.ALGORITHM_2,
    )


def algorithm_3(board: Board) -> None:
    dial = Dial("x", "ε = ", model.hundredths(0, 100))
    away, at = balance(model.epsilon_costs, ("short paths", "buckets"), dial)
    (a, b), (of_M, of_n) = BOUNDS["apsp"].quoted, BOUNDS["sampled"].quoted
    start_notes(
        board,
        "Algorithm 3",
        ("short paths", f"M·n^(1−ε) × n^{OMEGA}"),
        ("buckets", f"n^(1−ε) × (M·n^(1−ε))^{a}·(n^ε)^{b}"),
        note=f"Zwick's algorithm finds all distances in weights^{a}·nodes^{b} steps.",
    )
    board.show(
        "Algorithm 3, which is Compression without the recursion, calls a path short up to n^(1−ε) edges, "
        "so a larger ε makes short paths cheaper. But it then needs all distances in larger graphs: one of "
        "about n^ε nodes for each of n^(1−ε) buckets.",
        key="epsilon",
        figure=away,
        paper=paper.ALGORITHM_3,
    )
    board.show(
        f"For M = 1 these lines cross at ε = {at.dials[-1].start}, and a larger M moves that to the right. "
        f"The cost at the crossing is Theorem 2's M^{of_M}·n^{of_n}.",
        key="best-epsilon",
        figure=at,
        paper=paper.ALGORITHM_3,
    )
