"""Theorems 5 and 4, round by round: two ways to choose the nodes B at which known paths are joined."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from replpaths.lessons.narration.views import Pair, lit
from replpaths.lessons.topics.matrix import TEXT
from replpaths.lessons.topics.matrix.sheet import Sheet, crossing
from replpaths.lessons.trace.frames import Cell, Table
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices, Matrix, cut
from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.matrix.zwick import zwick

SHOWN_ROUNDS = 4


class Joined(NamedTuple):
    """What a round improved, with one entry as its example."""

    values: dict[str, object]  # for the placeholders
    picture: dict[str, Any]


def small_constant(n: int) -> float:
    """In place of Theorem 5's 9: the least, in tenths, with which the first round keeps every node."""
    return math.ceil(15 / math.log(n)) / 10


def shrinking_sample(sheet: Sheet, seed: int) -> None:
    board, run, constant = sheet.board, Recording(), small_constant(sheet.n)
    found = yuster_zwick(sheet.G.W, np.random.default_rng(seed), run, constant)
    tables = (_estimates_table(sheet, sheet.edges, sheet.window()),)
    board.show(TEXT("start-search", constant=f"{constant:g}"), tables=tables)
    replay = Estimates(sheet.G.W)
    for number, noted in enumerate(run.all("yuster_zwick_round")[:SHOWN_ROUNDS], 1):
        sheet.ring(noted["B"])
        joined = _join(sheet, replay, noted, noted["bound"])
        words = TEXT(
            "round",
            number=number,
            sampled=len(noted["B"]),
            nodes=sheet.n,
            edges=math.ceil(noted["h"]),
            bound=sheet.say.number(noted["bound"]),
            **joined.values,
        )
        board.show(words, key=f"round-{number}", **joined.picture)
    sheet.ring(())
    _query(sheet, found, [noted["B"] for noted in run.all("yuster_zwick_round")])


def _join(sheet: Sheet, replay: Estimates, noted: dict[str, Any], bound: float) -> Joined:
    """Take `replay` through one noted round. The example is the longest shortest path that it found."""
    before, B, fell = replay.D, noted["B"], noted["D"] < replay.D
    if not fell.any():
        table = _estimates_table(sheet, replay, sheet.window(*B[: sheet.size // 2]), B)
        return Joined(
            dict.fromkeys(("fell", "start", "end", "before", "sum", "node"), 0), {"tables": (table,)}
        )
    legs, settled = cut(before, bound), fell & (noted["D"] == sheet.distances)
    i, j = divmod(int(np.where(settled if settled.any() else fell, noted["D"], -np.inf).argmax()), sheet.n)
    k = int(B[(legs[i, B] + legs[B, j] == noted["D"][i, j]).argmax()])
    route = sheet.G.unfold(replay.walk_by(i, k, j))
    replay.lower(noted["D"])
    rows = sheet.window(i, j, k, *np.argsort(-fell[i].astype(int) - fell[:, j], kind="stable"))
    values: dict[str, object] = {
        "fell": int(fell.sum()),
        "before": sheet.say.number(before[i, j]),
        "sum": sheet.addition(before, i, k, j),
        "node": sheet.name(k),
        **sheet.ends(i, j),
    }
    table = _estimates_table(sheet, replay, rows, B, before, (i, j))
    return Joined(
        values, {"lit": lit(route, TEXT.label("improved")), "marked": sheet.nodes([k]), "tables": (table,)}
    )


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
    rows, title = sheet.window(i, j, k, *others), TEXT.label("title-estimates")
    crossed = sheet.table(title, rows, lambda a, b: sheet.entry(D, found.walk, a, b, crossing(i, j)(a, b)))
    words = TEXT(
        "unfinished",
        unfinished=int(unfinished.sum()),
        entry=sheet.say.number(D[i, j]),
        true_length=sheet.say.number(sheet.distances[i, j]),
        **sheet.ends(i, j),
    )
    board.show(
        words, marked=sheet.nodes((i, j)), tables=(_estimates_table(sheet, found, rows, current=(i, j)),)
    )
    board.show(
        TEXT("query", sum=sheet.addition(D, i, k, j), node=sheet.name(k)),
        sheet.G.unfold(found.walk_by(i, k, j)),
        marked=sheet.nodes([k]),
        tables=(sheet.legs(found, (i, j), rows, k), crossed),
        question=sheet.ask(found, (i, j), (sheet.legs(found, (i, j), rows), crossed)),
    )
    _all_queries(sheet, found, answers)


def _all_queries(sheet: Sheet, found: Estimates, answers: Matrix) -> None:
    wrong = answers > sheet.distances
    missed = np.argwhere(wrong)

    def cell(i: int, j: int) -> Cell:
        entry = sheet.entry(answers, found.query_walk, i, j, "bad" if wrong[i, j] else "")
        return replace(entry, text=f"{entry.text}✗") if wrong[i, j] else entry

    rows = sheet.window(*missed[: sheet.size].flat, characters=sheet.widest + 2 * bool(len(missed)))
    table = sheet.table(TEXT.label("title-queries"), rows, cell)
    words = TEXT("all-queries", missed=len(missed), entries=answers.size)
    sheet.board.show(words, tables=(table,))


def bridging_sets(sheet: Sheet) -> None:
    board, run = sheet.board, Recording()
    found, replay = zwick(sheet.G.W, run), Estimates(sheet.G.W)
    board.show(TEXT("start-all-pairs"), tables=(_estimates_table(sheet, replay, sheet.window()),))
    rounds = run.all("zwick_round")
    # In the first round every node is a bridge, so there is nothing to see.
    for noted in rounds:
        if noted["h"] > noted["g"]:
            _one_round(sheet, replay, noted, found.M)
            break
        replay.lower(noted["D"])
    right, t = int(np.equal(found.D, sheet.distances).sum()), len(board.problem.P_arcs)
    table = _estimates_table(sheet, found, sheet.window(0, t), current=(0, t))
    board.show(
        TEXT("all-distances", rounds=len(rounds), right=right, entries=found.D.size),
        sheet.G.unfold(found.walk(0, t)),
        tables=(replace(table, title=TEXT.label("title-distances")),),
    )


def _one_round(sheet: Sheet, replay: Estimates, noted: dict[str, Any], M: float) -> None:
    h, g, B = noted["h"], noted["g"], noted["B"]
    words = TEXT("bridge", known=h, wanted=h + g, middle=h - g, bridges=len(B))
    table = _estimates_table(sheet, replay, sheet.window(*B[: sheet.size // 2]), B)
    sheet.board.show(words, marked=sheet.nodes(B), tables=(table,))
    joined = _join(sheet, replay, noted, h * M)
    sheet.board.show(
        TEXT("join", bridges=len(B), **joined.values), **joined.picture | {"marked": sheet.nodes(B)}
    )


def _estimates_table(
    sheet: Sheet,
    found: Estimates,
    rows: list[int],
    B: Indices | tuple[()] = (),
    before: Matrix | None = None,
    current: Pair | None = None,
) -> Table:
    """D, with the entries that fell since `before` shaded."""

    def cell(i: int, j: int) -> Cell:
        fell = before is not None and found.D[i, j] < before[i, j]
        return sheet.entry(found.D, found.walk, i, j, "new" if fell or (i, j) == current else "")

    table = sheet.table(TEXT.label("title-estimates"), rows, cell, set(B))
    marks = TEXT.label("marks", fell=before is not None) if len(B) else ""
    return replace(table, note=f"{table.note} {marks}".strip())
