"""Why one detour is enough: a route with a second one is straightened, and gets shorter."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from replpaths.lessons.narration.bucket_graph import show_sides
from replpaths.lessons.narration.stand_ins import example_board
from replpaths.lessons.trace.board import Board
from replpaths.matrix.estimates import Estimates
from replpaths.solvers.split import split

# A small graph with such a route round the edge Elm → Fir.
EXAMPLE = "Ash 1 Bay 1 Elm 1 Fir 1 Oak", "Ash 1 Ivy 2 Bay", "Elm 2 Yew 2 Fir"
EXAMPLE_BUCKET = range(2, 4)


@dataclass(frozen=True)
class Crooked:
    """A route round the edge `failed` of P, with a needless detour between two stops."""

    failed: int
    route: list[int]
    straight: list[int]
    first: int
    last: int
    before: bool  # whether that detour comes before the failed edge


def show_crooked(board: Board, show: Callable[[Board, Crooked], None], bucket: range | None = None) -> None:
    """On the board's graph if that has such a route, and otherwise in a note on the example."""
    if case := _crooked(board, bucket):
        show(board, case)
        return
    small = example_board(*EXAMPLE)
    if bucket:
        bucket = EXAMPLE_BUCKET
        show_sides(small, bucket, 2)
    case = _crooked(small, bucket)
    assert case
    show(small, case)
    board.add_note(small.frames)


def _crooked(board: Board, bucket: range | None) -> Crooked | None:
    """The simplest such route. With a `bucket`, the edge touches it, and the detour is in a side."""
    problem, say, head = board.problem, board.say, board.problem.network.head
    G = split(problem)
    found, P_arcs = Estimates(G.W).squared_out(), problem.P_arcs
    others = [(a, b) for a, b in combinations(range(G.T), 2) if np.isfinite(found.D[a, G.T + b])]
    others.sort(key=lambda pair: pair[1] - pair[0])
    cases: list[tuple[bool, int, int, Crooked]] = []
    for p, answer in enumerate(board.truth):
        if not answer or (bucket and not bucket[0] - 1 <= p <= bucket[-1]):
            continue
        leave, detour, rejoin = say.parts(answer.arcs)
        if set(head[detour[:-1]]) & set(problem.P):
            continue
        left, right = (min(leave, bucket[0] - 1), max(rejoin, bucket[-1] + 1)) if bucket else (leave, rejoin)
        for a, b in [(a, b) for a, b in others if b <= left or a >= right][:6]:
            extra = G.unfold(found.walk(a, G.T + b))
            if b <= leave:
                route = [*P_arcs[:a], *extra, *P_arcs[b:leave], *detour, *P_arcs[rejoin:]]
            else:
                route = [*P_arcs[:leave], *detour, *P_arcs[rejoin:a], *extra, *P_arcs[b:]]
            if len({problem.s, *head[route]}) > len(route) and say.weight(route) > answer.length:
                case = Crooked(p, route, list(answer.arcs), a, b, b <= leave)
                cases.append((not case.before, len(extra) + len(detour), len(cases), case))
    return min(cases)[-1] if cases else None
