"""The Z that makes each level cheaper than the one before, on a huge graph."""

import math
from dataclasses import replace

from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.topics.cost import TEXT, model
from replpaths.lessons.topics.cost.model import FLAT_Z, LEVELS, LOG, PAPER_Z, RATIO, Z, two_digits
from replpaths.lessons.topics.cost.this_run import by_level
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.charts import Bars, Digits, Reading, Row
from replpaths.lessons.trace.formula import below
from replpaths.solvers.buckets import OMEGA

SHOWN = 4  # levels
MILLION = 10**6
LEFT_OVER = f"{OMEGA - 2:.3f}"
HUGE = 1e60  # which leaves four levels even for the paper's Z
FIRST_Z = 1e16  # too small, but not so small that the first bars vanish beside the last
ABOUT_FLAT = 1.15  # wide enough that some stop of Z's slider is within it


def level_bars(
    n: float = HUGE, z: float = FIRST_Z, omega: float = OMEGA, last: Reading | None = None
) -> Bars:
    """`last` replaces the usual reading for levels that get cheaper."""
    rows = (Row(TEXT.label("level", level=i), RATIO**i, exists=below(i, LEVELS)) for i in range(SHOWN))
    readings = (
        Reading(TEXT.label_parts("one-level"), below(LEVELS, 2)),
        Reading(TEXT.label_parts("all-kept", factor=Digits(LOG, 3)), below(Z, LOG)),
        Reading(TEXT.label_parts("growing", ratio=RATIO), below(ABOUT_FLAT, RATIO)),
        Reading(TEXT.label_parts("level-with", ratio=RATIO), below(1 / ABOUT_FLAT, RATIO)),
        last or Reading(TEXT.label_parts("shrinking", ratio=RATIO)),
    )
    dials = model.N_DIAL.at(n), model.OMEGA_DIAL.at(omega), model.Z_DIAL.at(z)
    return Bars(TEXT.label("to-scale"), tuple(rows), dials, readings)


def shrinking(board: Board) -> None:
    """Lemma 1's share, on an example in which it is a quarter."""
    log = round(LOG.at(n=MILLION))
    figure = by_level(TEXT.label("nodes-by-lemma", z=4 * log), [MILLION // 4**i for i in range(3)])
    board.show(TEXT("share", log=log, z=4 * log), figure=figure)


def saving(board: Board) -> None:
    rows: tuple[Row, ...] = (
        Row(TEXT.label("extra-work"), 2, "× Z^2"),
        Row(TEXT.label("saving"), OMEGA, f"÷ Z^{OMEGA}"),
    )
    figure = Bars(TEXT.label("powers-of-z"), rows, readings=(Reading(TEXT.label_parts("exponents")),))
    question = choice_question(board, TEXT("ask-ratio"), figure=board.frames[-1].figure)
    board.show(TEXT("trade"), figure=figure, question=question)
    rows += (Row(TEXT.label("left-over"), OMEGA - 2, f"÷ Z^{LEFT_OVER}", colour=1),)
    board.show(TEXT("what-is-left", power=LEFT_OVER), figure=replace(figure, rows=rows))


def enormous_z(board: Board) -> None:
    rows, of_z = [], {n: math.log10(FLAT_Z.at(n=n, omega=OMEGA)) for n in (MILLION, HUGE)}
    for n, digits in of_z.items():
        nodes = TEXT.label("that-many", power=f"10^{math.log10(n):.0f}")
        rows.append(Row(TEXT.label("graph-size", huge=n == HUGE), math.log10(n), nodes))
        rows.append(
            Row(TEXT.label("needed-z"), digits, TEXT.label("about", power=f"10^{digits:.0f}"), colour=1)
        )
    figure = Bars(TEXT.label("two-graphs"), tuple(rows), readings=(Reading(TEXT.label_parts("digits")),))
    top = int(two_digits(LOG.at(n=MILLION) ** OMEGA))
    words = TEXT(
        "enormous", top=top, power=LEFT_OVER, digits=round(of_z[MILLION]), huge_digits=round(of_z[HUGE])
    )
    board.show(words, figure=figure)


def choose_z(board: Board) -> None:
    flat, papers = (z.at(n=HUGE, omega=OMEGA) for z in (FLAT_Z, PAPER_Z))
    board.show(TEXT("ratio"), figure=level_bars())
    words = TEXT("flat", power=f"{OMEGA / (OMEGA - 2):.1f}")
    board.show(words, figure=level_bars(z=flat))
    ratio = RATIO.at(n=HUGE, omega=OMEGA, Z=papers)
    words = TEXT("shrink", ratio=f"{ratio:.2f}", total=math.ceil(1 / (1 - ratio)))
    board.show(words, figure=level_bars(z=papers))
    total = Reading(TEXT.label_parts("all-together", total=1 / (1 - RATIO)))
    board.show(TEXT("total"), figure=level_bars(z=papers, last=total))
    board.add_note([board.frame(TEXT("omega-2"), figure=level_bars(z=papers, omega=2))])
