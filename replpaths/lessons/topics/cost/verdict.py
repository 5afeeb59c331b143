"""The paper's headline, and the size at which its bound would begin to pay."""

import math
from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.running_times import BOUNDS, CUBIC
from replpaths.lessons.topics.cost import model
from replpaths.lessons.topics.cost.levels import SHRINK, TREND, level_bars
from replpaths.lessons.topics.cost.notes import start_notes
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.charts import CROSSING, Bars, Curve, Curves, Digits, Reading, Row
from replpaths.lessons.trace.formula import Formula, below
from replpaths.solvers.buckets import OMEGA
from replpaths.solvers.recursive import default_z

METHODS = "naive", "buckets", "apsp", "sampled", "recursive"
SIZES = replace(model.N_DIAL, stops=model.tens(6, 60))
MILLION = 10**6


def exponent_bars(title: str, exponents: dict[str, float]) -> Bars:
    rows = (
        Row(
            "All pairs" if method == "apsp" else BOUNDS[method].name,
            (exponent - 2,),
            f"n^{exponent:.4g}" if exponent > 2 else "n^(2+ε)",
        )
        for method, exponent in exponents.items()
    )
    return Bars(title, tuple(rows), readings=(Reading(("A bar is the part of the exponent above 2.",)),))


def headline(board: Board) -> None:
    board.chapter = "Headline"
    quoted = {method: BOUNDS[method].quoted[1] for method in METHODS}
    square = {method: BOUNDS[method].general(2)[1] for method in METHODS}
    start_notes(
        board,
        "The bounds, with M",
        *(
            (BOUNDS[key].name, "M^{}·n^{}".format(*BOUNDS[key].quoted).replace("^1·", "·"))
            for key in METHODS[1:]
        ),
        note="Algorithm 1 is one run of all pairs. Logarithms are left out.",
    )
    board.show(
        "The paper's headline: with small weights, replacement paths may be easier than all pairs. The "
        f"recursion takes n^{quoted['recursive']}, and the best method then known for all distances takes "
        f"n^{quoted['apsp']}.",
        key="easier",
        figure=exponent_bars(f"Dense graphs, M = 1 and ω = {OMEGA}", quoted),
        paper=paper.HEADLINE,
    )
    board.show(
        f"Faster products would not close the gap: with ω = 2 it is n^(2+ε) against n^{square['apsp']}. "
        "It is only “may be”, since nobody has proved that all pairs needs that long.",
        key="gap",
        figure=exponent_bars("Dense graphs, M = 1 and ω = 2", square),
        paper=paper.HEADLINE,
    )


def race(n: float, omega: float = OMEGA) -> Curves:
    above_2 = replace(model.OMEGA_DIAL, stops=tuple(stop for stop in model.OMEGA_DIAL.stops if stop >= 2.2))
    last = SIZES.stops[-1]
    return Curves(
        "The recursion against the naive method",
        (Curve("recursion", model.TOP_CALL), Curve("naive", CUBIC)),
        (model.M_DIAL.at(1), above_2.at(omega), SIZES.at(n)),
        (
            Reading(("The recursion does not win up to n = ", Digits(last, 1), "."), below(last, CROSSING)),
            Reading(("The recursion starts to win between n = ", CROSSING / 10, " and ", CROSSING, ".")),
        ),
    )


def last_size(holds: Formula, omega: float = OMEGA) -> float:
    """The largest power of ten for n at which this is so, with M = 1."""
    return max(n for n in model.N_DIAL.stops if holds.at(n=n, M=1, omega=omega))


def power(n: float) -> str:
    return f"10^{round(math.log10(n))}"


def in_practice(board: Board) -> None:
    board.chapter = "In practice"
    start_notes(
        board,
        "What this assumes",
        ("the graph", "dense; P has about n edges"),
        ("naive", "n searches × n² steps"),
        ("recursion", "the top call's Z·M·n^ω"),
        ("Z", "the paper's, but at most n"),
        note="Every constant is 1. Deeper levels and a product's own logarithms are left out, which flatters "
        "the recursion.",
    )
    z_too_large = below(model.n, model.PAPER_Z)
    board.show(
        "When would it pay? Give the naive method n searches of n² steps, as on a dense graph with a long P, "
        "and charge the recursion only its top call, Z·M·n^ω, with the paper's Z and every constant 1.",
        key="assumptions",
        figure=race(MILLION),
        paper=paper.NO_CONSTANTS,
    )
    losing = last_size(below(CUBIC, model.TOP_CALL))
    board.show(
        f"With ω = {OMEGA}, the paper's Z is more than n itself up to about {power(last_size(z_too_large))} "
        f"nodes. On these assumptions, even with M = 1, the recursion needs over {power(losing)} nodes to "
        "win: far more than any machine holds.",
        key="break-even",
        figure=race(model.two_digits(10 * losing)),
        paper=paper.NO_CONSTANTS,
    )
    board.show(
        "Outside the lessons, this code's default is a much smaller Z, 16·ln n, which hands down a quarter "
        "of the nodes. Calls and entries outgrow that saving, so even with a fast product it would miss "
        "the paper's bound.",
        key="default-z",
        figure=level_bars(*TREND, SHRINK, n=MILLION, z=default_z(MILLION)),
        paper=paper.THIS_CODE,
    )
    board.show(
        "And this code's products are cubic: with ω = 3, Z·M·n^ω is above the naive n³ at every size. The "
        "theorem says how the cost grows, and “Compare” times what is fast on your graph.",
        key="cubic",
        figure=race(MILLION, CUBIC),
        paper=paper.THIS_CODE,
    )
