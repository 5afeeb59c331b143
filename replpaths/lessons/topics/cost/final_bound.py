"""The paper's headline, and the size at which its bound would begin to pay."""

import math
from dataclasses import replace

from replpaths.lessons.narration.running_times import BOUNDS, CUBIC
from replpaths.lessons.narration.tables import row
from replpaths.lessons.topics.cost import TEXT, model
from replpaths.lessons.topics.cost.levels import HUGE, MILLION, level_bars
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.charts import (
    CROSSING,
    Bars,
    Curve,
    Curves,
    Dial,
    Digits,
    Reading,
    Row,
    hundredths,
)
from replpaths.lessons.trace.formula import Formula, below
from replpaths.lessons.trace.frames import Cell
from replpaths.solvers.buckets import OMEGA
from replpaths.solvers.recursive import default_z

MAIN_METHODS = "naive", "apsp", "recursive"
ALL_METHODS = "naive", "buckets", "apsp", "sampled", "recursive"
VERY_LARGE = 16  # digits of an n that has room for the paper's Z
SIZES = replace(model.N_DIAL, stops=model.tens(VERY_LARGE, 60))


def what_it_means(board: Board) -> None:
    def quoted(methods: tuple[str, ...]) -> Bars:
        return _exponent_bars(TEXT.label("small-weights"), {name: BOUNDS[name].quoted[1] for name in methods})

    board.show(TEXT("easier"), figure=quoted(MAIN_METHODS))
    square = _exponent_bars(TEXT.label("if-2"), {name: BOUNDS[name].general(2)[1] for name in MAIN_METHODS})
    board.add_note([board.frame(TEXT("gap"), figure=square)])
    board.add_note([board.frame(TEXT("simpler"), figure=quoted(ALL_METHODS))])
    crossing = round(CUBIC - OMEGA, 2)
    dial = Dial("mu", "M = n^", hundredths(0, 100, 2)).at(crossing)
    figure = _against_naive(Formula("mu") + OMEGA, TEXT.label("largest-weight"), dial)
    board.show(TEXT("large-weights", crossing=crossing), figure=figure)


def in_practice(board: Board) -> None:
    z = round(math.log10(model.PAPER_Z.at(n=10.0**VERY_LARGE, omega=OMEGA)))
    saved, plain = round(VERY_LARGE * (CUBIC - OMEGA)), round(VERY_LARGE * CUBIC)
    steps = {"naive": plain, "recursive": plain - saved + z}
    bars = tuple(
        Row(TEXT.label(name), 10 ** (digits - plain), f"10^{digits}") for name, digits in steps.items()
    )
    words = TEXT("assumptions", n=VERY_LARGE, z=z, saved=saved, times=10 ** (z - saved))
    board.show(words, figure=Bars(TEXT.label("counted-steps", n=VERY_LARGE), bars))
    losing = _last_losing(model.top_call())
    board.show(TEXT("race", rows=tuple(map(_steps_at, (VERY_LARGE, losing, 60)))), figure=_race(HUGE))
    words = TEXT("break-even", losing=losing, without_4=_last_losing(model.top_call(lemma_factor=1)))
    board.show(words, figure=_race(float(f"1e{losing + 1}")))
    board.add_note([board.frame(TEXT("cubic"), figure=_race(HUGE, CUBIC))])
    default = level_bars(n=MILLION, z=default_z(MILLION))
    board.add_note([board.frame(TEXT("default-z"), figure=default)])


def _exponent_bars(title: str, exponents: dict[str, float]) -> Bars:
    rows = (
        Row(TEXT.label(label), exponent - 2, f"n^{exponent:.4g}" if exponent > 2 else "n^(2+ε)")
        for label, exponent in exponents.items()
    )
    return Bars(title, tuple(rows), readings=(Reading(TEXT.label_parts("above-2")),))


def _steps_at(digits: int) -> tuple[Cell, ...]:
    """n and the two methods' steps, each to the nearest power of ten."""
    exponent = model.top_call().at(n=10.0**digits, M=1, omega=OMEGA)
    return row(f"10^{digits * power:.0f}" for power in (1, CUBIC, exponent))


def _against_naive(exponent: Formula, x_label: str, *dials: Dial) -> Curves:
    curves = Curve(TEXT.label("curve-recursion"), exponent), Curve(TEXT.label("curve-naive"), CUBIC)
    return Curves(TEXT.label("in-powers"), curves, dials, x_label=x_label)


def _race(n: float, omega: float = OMEGA) -> Curves:
    above_2 = replace(model.OMEGA_DIAL, stops=tuple(stop for stop in model.OMEGA_DIAL.stops if stop >= 2.2))
    last = SIZES.stops[-1]
    dials = model.M_DIAL.at(1), above_2.at(omega), SIZES.at(n)
    readings = (
        Reading(TEXT.label_parts("never", last=Digits(last, 1)), below(last, CROSSING)),
        Reading(TEXT.label_parts("starts", low=CROSSING / 10, high=CROSSING)),
    )
    return replace(_against_naive(model.top_call(), TEXT.label("graph-nodes"), *dials), readings=readings)


def _last_losing(exponent: Formula) -> int:
    """The largest power of ten for n at which this is above the naive method's exponent, with M = 1."""
    return round(math.log10(max(n for n in model.N_DIAL.stops if exponent.at(n=n, M=1, omega=OMEGA) > CUBIC)))
