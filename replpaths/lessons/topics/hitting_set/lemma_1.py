"""Lemma 1, from one stretch to all of them, and against real draws."""

import math
from collections.abc import Iterable

import numpy as np

from replpaths.graph.network import Ints
from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.topics.hitting_set import TEXT
from replpaths.lessons.topics.hitting_set.experiment import enough_picks, on_a_ladder
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.figures import Picks, Plot, Series
from replpaths.lessons.trace.frames import Frame, Lit

DRAWS = 300
DRAWS_ON_LARGE_GRAPHS = 40
LARGE = 45  # nodes of G′
ROWS, COLUMNS = 15, 30  # of the picture of picks, in which a row is a stretch
PICTURE_SEED = 0


def show_lemma(sampling: Sampling, size: int, seed: int) -> None:
    board = sampling.board
    _a_stretch(sampling)
    _the_proof(board)
    _large_graph(board)
    if sampling.long:
        board.add_note([_this_graph(sampling, size, seed)])


def lemma_picks(n: int, Z: int) -> int:
    return math.ceil(4 * n / Z * math.log(n))


def _a_stretch(sampling: Sampling) -> None:
    G, Z = sampling.G, sampling.Z
    if not sampling.long:
        sampling.board.show(TEXT("why-stretch", start="", end="", z=Z))
        return
    walk = sampling.long[0]
    piece = walk[: Z + 2]
    lit = Lit("route", tuple(G.unfold(walk))), Lit("stretch", tuple(G.unfold(piece)))
    words = TEXT("why-stretch", z=Z, **sampling.ends(piece))
    sampling.board.show(words, lit=lit, marked=numbers(G.ports[piece[1:-1]]))


def _the_proof(board: Board) -> None:
    n, Z = ROWS * COLUMNS, COLUMNS
    enough = lemma_picks(n, Z)
    picks = np.random.default_rng(PICTURE_SEED).integers(n, size=enough)

    def picture(k: int, stretches: int) -> Picks:
        hit = (bool(row in picks[:k] // COLUMNS) for row in range(stretches))
        verdicts = tuple((each, TEXT.label("hit" if each else "missed")) for each in hit)
        return Picks(TEXT.label("picks", n=n, picks=k), ROWS, COLUMNS, numbers(picks[:k]), verdicts)

    def missed(figure: Picks) -> int:
        return sum(not hit for hit, _ in figure.stretches)

    few, all_rows, final = picture(ROWS, 1), picture(ROWS, ROWS), picture(enough, ROWS)
    board.show(TEXT("one-pick", n=n, z=Z, one_in=ROWS), figure=picture(1, 1))
    board.show(TEXT("all-picks", picks=ROWS, chance=f"{(1 - Z / n) ** ROWS:.0%}"), figure=few)
    board.show(TEXT("all-stretches", missed=missed(all_rows), rows=ROWS), figure=all_rows)
    board.show(TEXT("union"), figure=all_rows)
    question = choice_question(board, TEXT("ask-picks"), figure=all_rows)
    board.show(
        TEXT("enough-picks", n=n, z=Z, picks=enough, missed=missed(final)), figure=final, question=question
    )
    board.show(TEXT("lemma-1-stated"), figure=final)


def _plot(enough: Ints, sizes: Iterable[int], marker: tuple[int, str], *more: Series) -> Plot:
    losing = tuple((size, float((enough > size).mean())) for size in sizes)
    measured = Series(TEXT.label("measured", draws=len(enough)), losing)
    return Plot(TEXT.label("sample-size"), TEXT.label("losing"), (measured, *more), marker)


def _large_graph(board: Board) -> None:
    large = on_a_ladder()
    n, Z = large.nodes, large.Z
    wanted, sizes = lemma_picks(n, Z), range(0, 2001, 20)
    limit = tuple((k, round(min(1.0, n**3 * math.exp(-Z * k / n)), 4)) for k in sizes)
    words = TEXT(
        "why-large-graph",
        n=n,
        z=Z,
        wanted=wanted,
        dropped=f"{1 - wanted / n:.0%}",
        enough=int(large.enough.max()),
    )
    figure = _plot(large.enough, sizes, (wanted, TEXT.label("lemma")), Series(TEXT.label("proved"), limit))
    board.show(words, figure=figure)


def _this_graph(sampling: Sampling, size: int, seed: int) -> Frame:
    board, G = sampling.board, sampling.G
    enough = enough_picks(sampling.check, DRAWS if len(G.W) < LARGE else DRAWS_ON_LARGE_GRAPHS, seed)
    words = TEXT(
        "this-graph",
        others=len(G.others),
        z=sampling.Z,
        wanted=lemma_picks(len(board.problem.nodes), sampling.Z),
        size=size,
        draws=len(enough),
        losing=f"{(enough > size).mean():.0%}",
    )
    return board.frame(
        words, figure=_plot(enough, range(len(G.others) + 1), (size, TEXT.label("this-lesson")))
    )
