"""The cost of a level, one factor at a time, and the Z that makes the levels shrink."""

from collections.abc import Callable
from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.questions import reason_question
from replpaths.lessons.topics.cost import model
from replpaths.lessons.topics.cost.model import FLAT_Z, KEPT, LEVELS, LOG, PAPER_Z, RATIO, Z, two_digits
from replpaths.lessons.topics.cost.notes import add_note, start_notes
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.charts import Bars, Digits, Reading, Row
from replpaths.lessons.trace.formula import Formula, below
from replpaths.solvers.buckets import OMEGA

SHOWN = 4  # levels
FACTORS = "calls", "entry size", "nodes^ω"
LARGE, HUGE = 1e12, 1e60  # the second leaves four levels even for the paper's Z
ABOUT_FLAT = 1.15  # wide enough that some stop of Z's slider is within it

ONE_LEVEL = Reading(("Z is at least n, so the top call is the only one.",), below(LEVELS, 2))
ALL_KEPT = Reading(("Z is under log n = ", Digits(LOG, 3), ", so every node stays."), below(Z, LOG))
EACH = "Each level costs ", RATIO, " times the one before: "
NO_SAVING = Reading((*EACH, "Z is under log n, so every node stays."), ALL_KEPT.holds)
GROW = Reading((*EACH, "the bars grow."), below(ABOUT_FLAT, RATIO))
FLAT = Reading((*EACH, "about flat."), below(1 / ABOUT_FLAT, RATIO))
SHRINK = Reading((*EACH, "the bars shrink."))
TREND = ONE_LEVEL, NO_SAVING, GROW, FLAT


def level_bars(
    *readings: Reading,
    factors: Callable[[int], tuple[Formula, ...]] = model.factors,
    log_factors: tuple[str, ...] = (),
    first_colour: int = 0,
    n: float = LARGE,
    z: float = 1000,
    omega: float = OMEGA,
) -> Bars:
    return Bars(
        ", on a log scale" if log_factors else "The cost of the first levels, to scale",
        tuple(Row(f"level {i}", factors(i), exists=model.exists(i)) for i in range(SHOWN)),
        (model.N_DIAL.at(n), model.M_DIAL.at(10), model.OMEGA_DIAL.at(omega), model.Z_DIAL.at(z)),
        readings,
        log_factors,
        first_colour,
    )


def one_level(board: Board) -> None:
    board.chapter = "One level"
    start_notes(board, "Level i", ("calls", "Z^i"), note="Constant factors are left out.")
    board.show(
        "Now take a large graph, whose P has about n nodes; the sliders are yours. Each call makes Z more, "
        "so level i has Z^i calls, until a bucket has at most Z nodes.",
        key="calls",
        figure=level_bars(
            ONE_LEVEL,
            Reading(("Cutting n nodes by Z again and again gives ", Digits(LEVELS, 3), " levels.")),
            factors=lambda i: model.factors(i)[:1],
            log_factors=FACTORS[:1],
        ),
        paper=paper.LEVEL,
    )
    add_note(board, "entry size", "M·Z^(i+1)")
    board.show(
        "Level i has weights up to M·Z^i, so its short paths weigh up to M·Z^(i+1). A fast product writes an "
        "entry as a number with about that many digits, so the entry size multiplies the cost.",
        key="entries",
        figure=level_bars(
            ONE_LEVEL,
            Reading(("So far, each level costs Z·Z = ", Z * Z, " times the one before.")),
            factors=lambda i: model.factors(i)[:2],
            log_factors=FACTORS[:2],
        ),
        paper=paper.THEOREM_6,
    )
    add_note(board, "nodes", "n·(log n / Z)^i")
    board.show(
        "A call hands down 1/Z of its path, and a sample of log n / Z of its other nodes, where log n stands "
        "for Lemma 1's 4·ln n. So once Z is above log n, a call on level i has about n·(log n / Z)^i nodes.",
        key="nodes",
        figure=level_bars(
            ONE_LEVEL,
            ALL_KEPT,
            Reading(("With log n = ", Digits(LOG, 3), ", a call has ", KEPT, " of its parent's nodes.")),
            factors=lambda i: (model.nodes(i),),
            log_factors=("nodes of one call",),
            first_colour=2,
        ),
        paper=paper.SAMPLE,
    )
    add_note(board, "cost", "calls × entry size × nodes^ω")
    board.show(
        "Multiplying two matrices takes nodes^ω steps, where ω is 3 by the school method and 2.376 in the "
        "paper. So level i costs calls × entry size × nodes^ω = Z^i × M·Z^(i+1) × (n·(log n / Z)^i)^ω.",
        key="product",
        figure=level_bars(
            ONE_LEVEL,
            ALL_KEPT,
            Reading(("From level to level, nodes^ω is divided by ", 1 / KEPT**model.omega, ".")),
            log_factors=FACTORS,
        ),
        paper=paper.LEVEL,
    )


def find_z(board: Board) -> None:
    board.chapter = "Find Z"
    flat, papers = (two_digits(z.at(n=HUGE, omega=OMEGA)) for z in (FLAT_Z, PAPER_Z))
    growing = level_bars(*TREND, SHRINK, n=HUGE, z=1e16)
    question = reason_question(
        board.frame(
            "A larger Z means more calls and larger entries. Why can it still make each level cheaper than "
            "the one before?",
            figure=replace(growing, readings=()),
        ),
        "nodes^ω falls by about Z^ω, more than Z·Z",
        ["the calls of a level run at the same time", "a larger Z makes the exponent ω smaller"],
    )
    add_note(board, "next level ÷ this", "(log n)^ω / Z^(ω−2)")
    board.show(
        "One level down, calls and entries each gain a factor Z, and nodes^ω a factor (log n / Z)^ω: in all, "
        "(log n)^ω / Z^(ω−2). Move Z until the bars stop growing; n starts huge, to leave several levels.",
        key="ratio",
        figure=growing,
        question=question,
        paper=paper.LEVEL_SUM,
    )
    add_note(board, "flat at Z =", "(log n)^(ω/(ω−2))")
    board.show(
        "The bars are flat when Z^(ω−2) = (log n)^ω, that is at Z = (log n)^(ω/(ω−2)). For a fixed ω above 2 "
        "this is only a power of log n, and M plays no part in it.",
        key="flat",
        figure=level_bars(*TREND, SHRINK, n=HUGE, z=flat),
        paper=paper.LEVEL_SUM,
    )
    add_note(board, "the paper's Z", "twice that")
    board.show(
        "For ω > 2 the paper takes twice that Z, which makes each level a fixed share of the one before. A "
        "still larger Z shrinks the bars faster, but the top call's own cost, Z·M·n^ω, rises with it.",
        key="shrink",
        figure=level_bars(
            ONE_LEVEL,
            Reading(("At ω = 2, no Z makes the bars shrink.",), below(model.omega, 2.001)),
            Reading(("The paper's Z is more than n here.",), below(model.n, PAPER_Z)),
            Reading(
                ("The paper's Z is ", PAPER_Z, ". The slider's Z gives a factor of ", RATIO, " a level.")
            ),
            n=HUGE,
            z=papers,
        ),
        paper=paper.LEVEL_SUM,
    )
    add_note(board, "all levels, if ω > 2", "about Z·M·n^ω")
    board.show(
        "Bars that shrink by a fixed share add up to a constant times the first, which is Z·M·n^ω. The "
        "paper's Z is a power of log n, and Õ leaves those out: that is Theorem 3's Õ(M·n^ω).",
        key="total",
        figure=level_bars(
            *TREND,
            Reading(("All levels together cost at most ", 1 / (1 - RATIO), " times the top call.")),
            n=HUGE,
            z=papers,
        ),
    )
    square = level_bars(*TREND, SHRINK, n=HUGE, z=papers, omega=2)
    question = reason_question(
        board.frame(
            "Suppose that ω were 2. Why would no Z make the bars shrink?", figure=replace(square, readings=())
        ),
        "nodes² falls by less than Z·Z",
        ["the sample would miss long detours", "the entries would grow faster than before"],
    )
    board.show(
        "If ω = 2, Z cancels, and each level costs (log n)² times the one before. The paper then takes "
        "Z = n^ε for a small ε: that leaves only 1/ε levels, and a total of about M·n^(2+ε).",
        key="omega-2",
        figure=square,
        question=question,
        paper=paper.LEVEL_SUM,
    )
