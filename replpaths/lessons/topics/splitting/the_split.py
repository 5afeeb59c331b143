"""Why the edges of P are removed, and why its nodes are split."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.stand_ins import example_board
from replpaths.lessons.narration.views import lit, split_view
from replpaths.lessons.topics.splitting import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Frame, View
from replpaths.matrix.estimates import Estimates
from replpaths.solvers.instance import Instance
from replpaths.solvers.split import arcs_off_path, split, weights

TWO_DETOURS = "Ash 1 Elm 1 Oak", "Ash 1 Bay 2 Elm 1 Fir 2 Oak", "Ash 4 Ivy 5 Oak"
CHORD = "Ash 1 Elm 1 Fir 1 Oak", "Ash 4 Fir", "Elm 2 Ivy 2 Oak"
MOST_TRIED = 16  # nodes of P


class Slip(NamedTuple):
    """Two best detours in a row, between these three nodes of P, and the best single detour, if any."""

    first: int
    through: int
    last: int
    arcs: list[int]
    detour: list[int]
    is_shortest: bool  # once the edges of P are gone


def show_split(board: Board, G: Instance) -> None:
    say, P = board.say, board.problem.P
    board.view = _without_P(board)
    board.show(TEXT("remove"))
    slip = min(_slips(board), key=lambda slip: (not slip.is_shortest, len(slip.arcs)), default=None)
    through = slip and say.on_P(slip.through)
    board.show(
        TEXT("why-split", through=through),
        lit=lit(slip.arcs, TEXT.label("path-through")) if slip else (),
        marked=(P[slip.through],) if slip else (),
    )
    board.add_note(_what_goes_wrong(example_board(*TWO_DETOURS)))
    question = choice_question(board, TEXT("ask-split"))
    board.view = split_view(board.problem, G)
    board.show(TEXT("split", through=through), slip.arcs if slip else (), question=question)
    board.add_note(_chord(example_board(*CHORD)))


def _without_P(board: Board) -> View:
    return replace(split_view(board.problem, split(board.problem)), split=())


def _slips(board: Board) -> Iterator[Slip]:
    problem, G = board.problem, split(board.problem)
    nodes = np.concatenate([problem.P, G.ports[G.others]])
    unsplit = Estimates(weights(problem, nodes, arcs_off_path(problem))[0]).squared_out().D
    found = Estimates(G.W).squared_out()
    d = found.D[np.ix_(G.outs, G.ins)]

    def detour(i: int, j: int) -> list[int]:
        return G.unfold(found.walk(i, G.T + j)) if np.isfinite(d[i, j]) else []

    for i, m, j in combinations(range(min(G.T, MOST_TRIED)), 3):
        if np.isfinite(d[i, m] + d[m, j]):
            arcs = detour(i, m) + detour(m, j)
            if len(set(problem.network.head[arcs])) == len(arcs):
                yield Slip(i, m, j, arcs, detour(i, j), d[i, m] + d[m, j] == unsplit[i, j])


def _what_goes_wrong(board: Board) -> list[Frame]:
    say, (slip,) = board.say, _slips(board)
    assert slip.is_shortest
    names = {"start": say.on_P(slip.first), "through": say.on_P(slip.through), "end": say.on_P(slip.last)}
    before, after = (say.length_of(arcs) for arcs in (slip.arcs, slip.detour))
    board.show(
        TEXT("unsplit", length=before, **names),
        lit=lit(slip.arcs, TEXT.label("path-through")),
        view=_without_P(board),
        marked=(board.problem.P[slip.through],),
    )
    view = split_view(board.problem, split(board.problem))
    board.show(TEXT("real-detour", before=before, length=after, **names), slip.detour, view=view)
    return board.frames


def _chord(board: Board) -> list[Frame]:
    problem, network = board.problem, board.problem.network
    (chord,) = (
        arc for arc in arcs_off_path(problem) if {network.tail[arc], network.head[arc]} <= {*problem.P}
    )
    board.show(TEXT("chord", edge=board.say.walk([chord])), [chord], view=split_view(problem, split(problem)))
    return board.frames
