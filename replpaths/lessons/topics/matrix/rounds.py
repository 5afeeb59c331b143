"""Theorems 5 and 4, round by round: two ways to choose the nodes B at which known paths are joined."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from replpaths.lessons.narration.views import lit
from replpaths.lessons.text.passage import Passage
from replpaths.lessons.topics.matrix import TEXT
from replpaths.lessons.topics.matrix.matrix_tables import Sheet, crossing
from replpaths.lessons.topics.matrix.product import show_least_sum
from replpaths.lessons.trace.frames import Cell, Table
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices, Matrix, cut
from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.matrix.zwick import zwick

SHOWN_ROUNDS = 4


def small_constant(n: int) -> float:
    """In place of Theorem 5's 9: the least, in tenths, with which the first round keeps every node."""
    return math.ceil(15 / math.log(n)) / 10


def shrinking_sample(sheet: Sheet, seed: int) -> None:
    board, run, constant = sheet.board, Recording(), small_constant(sheet.n)
    found = yuster_zwick(sheet.G.W, np.random.default_rng(seed), run, constant)
    replay, rounds = Estimates(sheet.G.W), run.all("yuster_zwick_round")
    board.show(TEXT("start-search", constant=f"{constant:g}"), tables=(sheet.matrix(replay, sheet.window()),))
    for number, noted in enumerate(rounds[:SHOWN_ROUNDS], 1):
        B, bound = noted["B"], noted["bound"]
        sheet.ring(B)
        sizes = {"sampled": len(B), "nodes": sheet.n, "edges": math.ceil(noted["h"])}
        words = partial(TEXT, "round", number=number, bound=sheet.say.number(bound), **sizes)
        _join(sheet, replay, noted, bound, words, key=f"round-{number}")
    sheet.ring(())
    _query(sheet, found, [noted["B"] for noted in rounds])


def _join(
    sheet: Sheet,
    replay: Estimates,
    noted: dict[str, Any],
    bound: float,
    words: Callable[..., Passage],
    **picture: Any,
) -> None:
    """Take `replay` through one noted round. The example is the longest shortest path that it found."""
    before, B, fell = replay.D, noted["B"], noted["D"] < replay.D
    if not fell.any():
        no_example = dict.fromkeys(("start", "end", "before", "sum", "node"))
        sheet.board.show(words(fell=0, **no_example), tables=(_round_table(sheet, replay, B),), **picture)
        return
    legs, settled = cut(before, bound), fell & (noted["D"] == sheet.distances)
    i, j = divmod(int(np.where(settled if settled.any() else fell, noted["D"], -np.inf).argmax()), sheet.n)
    k = int(B[(legs[i, B] + legs[B, j] == noted["D"][i, j]).argmax()])
    route = sheet.G.unfold(replay.walk_by(i, k, j))
    replay.lower(noted["D"])
    rows = sheet.window(i, j, k, *np.argsort(-fell[i].astype(int) - fell[:, j], kind="stable"))
    example = {
        "before": sheet.say.number(before[i, j]),
        **sheet.by_way_of(before, i, k, j),
        **sheet.ends(i, j),
    }
    sheet.board.show(
        words(fell=int(fell.sum()), **example),
        lit=lit(route, TEXT.label("improved")),
        tables=(sheet.matrix(replay, rows, {(a, b) for a in rows for b in rows if fell[a, b]}, B),),
        **{"marked": sheet.nodes([k])} | picture,
    )


def _round_table(sheet: Sheet, found: Estimates, B: Indices) -> Table:
    """D, with some nodes of B among its rows."""
    return sheet.matrix(found, sheet.window(*B[: sheet.size // 2]), B=B)


def _query(sheet: Sheet, found: Estimates, samples: list[Indices]) -> None:
    board, D, everyone = sheet.board, found.D, np.arange(sheet.n)
    answers = found.query(everyone, everyone)
    right, unfinished = answers == sheet.distances, sheet.distances < D
    # Best is a pair that D alone gets wrong: in the first row that has any, the one furthest apart.
    score = (right & np.isfinite(answers)) * (1 + unfinished) * ~np.eye(sheet.n, dtype=bool)
    i, j = divmod(int(score.argmax()), sheet.n)
    j = int(np.where(score[i] == score[i, j], answers[i], -np.inf).argmax())
    others = sheet.meeting_points(D, i, j)
    best = (k for k in others if D[i, k] + D[k, j] == answers[i, j])
    k = max(best, key=lambda k: sum(k in B for B in samples))  # the one that stayed longest
    rows = sheet.window(i, j, k, *others)
    words = TEXT(
        "unfinished",
        unfinished=int(unfinished.sum()),
        entry=sheet.say.number(D[i, j]),
        true_length=sheet.say.number(sheet.distances[i, j]),
        **sheet.ends(i, j),
    )
    board.show(words, marked=sheet.nodes((i, j)), tables=(sheet.matrix(found, rows, {(i, j)}),))
    show_least_sum(sheet, "query", found, (i, k, j), rows, lit=crossing(i, j, rows))
    _all_queries(sheet, found, answers)


def _all_queries(sheet: Sheet, found: Estimates, answers: Matrix) -> None:
    wrong = answers > sheet.distances
    missed = np.argwhere(wrong)

    def cell(i: int, j: int) -> Cell:
        entry = sheet.entry(answers, found.query_walk, i, j, "bad" if wrong[i, j] else "")
        return replace(entry, text=f"{entry.text}✗") if wrong[i, j] else entry

    rows = sheet.window(*missed[: sheet.size].flat, characters=sheet.widest + 2 * bool(len(missed)))
    words = TEXT("all-queries", missed=len(missed), entries=answers.size)
    sheet.board.show(words, tables=(sheet.table("title-queries", rows, cell),))


def bridging_sets(sheet: Sheet) -> None:
    board, run = sheet.board, Recording()
    found, replay = zwick(sheet.G.W, run), Estimates(sheet.G.W)
    board.show(TEXT("start-all-pairs"), tables=(sheet.matrix(replay, sheet.window()),))
    rounds = run.all("zwick_round")
    # In the first round every node is a bridge, so there is nothing to see.
    for noted in rounds:
        if noted["h"] > noted["g"]:
            _one_round(sheet, replay, noted, found.M)
            break
        replay.lower(noted["D"])
    right, t = int(np.equal(found.D, sheet.distances).sum()), len(board.problem.P_arcs)
    table = sheet.matrix(found, sheet.window(0, t), {(0, t)})
    board.show(
        TEXT("all-distances", rounds=len(rounds), right=right, entries=found.D.size),
        sheet.G.unfold(found.walk(0, t)),
        tables=(replace(table, title=TEXT.label("title-distances")),),
    )


def _one_round(sheet: Sheet, replay: Estimates, noted: dict[str, Any], M: float) -> None:
    h, g, B = noted["h"], noted["g"], noted["B"]
    words = TEXT("bridge", known=h, wanted=h + g, middle=h - g, bridges=len(B))
    sheet.board.show(words, marked=sheet.nodes(B), tables=(_round_table(sheet, replay, B),))
    _join(sheet, replay, noted, h * M, partial(TEXT, "join", bridges=len(B)), marked=sheet.nodes(B))
