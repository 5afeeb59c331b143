"""What a sample missed, and what the check did about it."""

from dataclasses import replace

import numpy as np

from replpaths.lessons.telling.views import numbers
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain, Lit, Question
from replpaths.matrix.product import Indices
from replpaths.solvers.sample import Check, Miss, Shortcuts


def misses(short: Shortcuts, B: Indices, most: int = 3) -> list[Miss]:
    """Up to `most` missed detours, each with a different stretch."""
    check = Check(short)
    found: dict[tuple[int, ...], Miss] = {}
    for i, j in check.lost_pairs(check.kept(B)):
        miss = check.miss(i, j, B)
        found.setdefault(tuple(miss.stretch), miss)
        if len(found) == most:
            break
    return list(found.values())


def uncut_rows(short: Shortcuts, B: Indices) -> Indices:
    """The unsampled nodes that lie inside a stretch with no shortcut, on any best detour that B loses."""
    check, G = Check(short), short.G
    lost = check.lost_pairs(check.kept(B))
    every = np.arange(len(G.W))
    d = check.found.query(every, every)
    ends, free = np.concatenate([G.outs, G.ins, B]), np.setdiff1d(G.others, B)
    # The distances that avoid B: a stretch runs between two of `ends` that only a long path joins so.
    avoiding = G.W.copy()
    for v in free:
        np.minimum(avoiding, avoiding[:, v, None] + avoiding[v], out=avoiding)
    inside = np.zeros(len(free), bool)
    i, j = lost[:, 0], G.T + lost[:, 1]
    for a, b in ends[np.argwhere((np.isfinite(d) & (avoiding == d) & (d < short.S))[np.ix_(ends, ends)])]:
        if np.any(d[i, a] + d[a, b] + d[b, j] == d[i, j]):
            inside |= avoiding[a, free] + avoiding[free, b] == d[a, b]
    return free[inside]


def stretch_text(board: Board, short: Shortcuts, miss: Miss) -> str:
    say = board.say
    length = say.weight(short.G.unfold(miss.stretch))
    start, end = (say.node(short.G.ports[row]) for row in (miss.stretch[0], miss.stretch[-1]))
    return (
        f"the stretch from {start} to {end} passes no sampled node, and its length {say.number(length)} "
        f"is beyond the limit {say.number(-short.bound if length < 0 else short.bound)}"
    )


def stretch_lit(short: Shortcuts, miss: Miss) -> tuple[Lit, ...]:
    missed = short.G.unfold(miss.stretch)
    rest = [arc for arc in short.G.unfold(miss.detour) if arc not in missed]
    return Lit("route", tuple(rest)), Lit("missed", tuple(missed))


def show_miss(
    board: Board, short: Shortcuts, miss: Miss, then: str, question: Question | None = None
) -> None:
    caption = f"This sample is unlucky: {stretch_text(board, short, miss)}. {then}"
    board.show(caption, line="sample", lit=stretch_lit(short, miss), question=question)


def draw_added(board: Board, short: Shortcuts, rows: list[int]) -> None:
    added = numbers(short.G.ports[rows])
    board.view = replace(board.view, sampled=board.view.sampled + added, added=board.view.added + added)


def cut_question(board: Board, short: Shortcuts, B: Indices) -> Question:
    G, bound, missed = short.G, board.say.number(short.bound), misses(short, B, most=1)
    prompt = (
        f"Does this sample cut every long detour into pieces of at most {bound}? "
        "If not, click a node inside a stretch that is too long."
    )
    if not missed:
        answer = Explain(f"Along every best detour, the next node of B or P is never more than {bound} away.")
    else:
        answer = Explain(
            f"A detour is lost: {stretch_text(board, short, missed[0])}.", tuple(G.unfold(missed[0].stretch))
        )
    return Question(
        "node",
        board.frame(prompt),
        answer,
        accepted=numbers(G.ports[uncut_rows(short, B)]),
        none_label="It cuts them all",
        none_is_right=not missed,
    )
