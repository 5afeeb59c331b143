"""Theorems 5 and 4, round by round: two ways to choose the nodes B at which known paths are joined."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.views import Pair
from replpaths.lessons.topics.matrix.sheet import IN_B, Sheet, crossing
from replpaths.lessons.trace.frames import Cell, Table
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices, Matrix, cut
from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.matrix.zwick import zwick

MAIN_ROUNDS = 4  # later ones are finer steps


def small_constant(n: int) -> float:
    """In place of Theorem 5's 9: the least, in tenths, with which the first round keeps every node."""
    return math.ceil(15 / math.log(n)) / 10


def shrinking_sample(sheet: Sheet, seed: int) -> None:
    board, run, constant = sheet.board, Recording(), small_constant(sheet.n)
    found = yuster_zwick(sheet.G.W, np.random.default_rng(seed), run, constant)
    board.show(
        "Theorem 5 builds a table D from which any one distance is quick to read. Each round joins longer "
        "paths, but only at a shrinking random set B. To let B shrink here, we set the theorem's constant "
        f"to {constant:g}, not 9.",
        line="yuster_zwick",
        tables=(estimates_table(sheet, sheet.edges, sheet.window(), title="D, which starts as W"),),
    )
    replay, size = Estimates(sheet.G.W), sheet.n
    for number, noted in enumerate(run.all("yuster_zwick_round"), 1):
        B = noted["B"]
        board.depth = int(number > MAIN_ROUNDS)
        sheet.ring(B)
        board.show(
            f"Round {number} must catch paths of up to {math.ceil(noted['h'])} edges. "
            f"{why(sheet, number, size, noted)}",
            line="shrink",
            tables=(estimates_table(sheet, replay, sheet.window(*B[: sheet.size // 2]), B),),
        )
        lower(sheet, replay, noted, noted["bound"], "lower", " in B's rows and columns")
        size = len(B)
    board.depth = 0
    query(sheet, found)


def why(sheet: Sheet, number: int, size: int, noted: dict[str, Any]) -> str:
    """What became of a B of this size. Each of the first rounds gives one more part of the reason."""
    left, bound = count(len(noted["B"]), "node"), sheet.say.number(noted["bound"])
    if len(noted["B"]) == sheet.n:
        return f"B is all {left}, so it is a full product D ⋆ D."
    news = f"B shrinks from {size} to {left}" if len(noted["B"]) < size else f"B stays at {left}"
    if number == 2:
        return f"{news}: a longer path has more nodes, so a smaller sample will probably still hit it."
    if number == 3:
        return (
            f"{news}. No such path is longer than {bound}, so any larger entry sits out: it would only cost "
            "digits."
        )
    return f"{news}, while the bound on entries grows to {bound}: longer numbers, but fewer of them."


def lower(
    sheet: Sheet, replay: Estimates, noted: dict[str, Any], bound: float, line: str, where: str
) -> None:
    """Take `replay` through one noted round, and show the longest shortest path that it found."""
    board, before, B = sheet.board, replay.D, noted["B"]
    legs = cut(before, bound)
    fell = noted["D"] < before
    if not fell.any():
        board.show(
            f"With entries up to {sheet.say.number(bound)}, joining two known paths at a node of B improves "
            "on no cell.",
            line=line,
            depth=1,
            tables=board.frames[-1].tables,
        )
        return
    settled = fell & (noted["D"] == sheet.distances)
    i, j = divmod(int(np.where(settled if settled.any() else fell, noted["D"], -np.inf).argmax()), sheet.n)
    k = int(B[(legs[i, B] + legs[B, j] == noted["D"][i, j]).argmax()])
    route = sheet.G.unfold(replay.walk_by(i, k, j))
    replay.lower(noted["D"])
    rows = sheet.window(i, j, k, *np.argsort(-fell[i].astype(int) - fell[:, j], kind="stable"))
    board.show(
        f"Joining two known paths at a node of B lowers {count(int(fell.sum()), 'cell')}{where}. Cell "
        f"{sheet.pair(i, j)} falls from {sheet.say.number(before[i, j])} to "
        f"{sheet.addition(before, i, k, j)}, with the legs meeting at {sheet.name(k)}.",
        route,
        line=line,
        marked=sheet.nodes([k]),
        tables=(estimates_table(sheet, replay, rows, B, before, (i, j)),),
    )


def query(sheet: Sheet, found: Estimates) -> None:
    board, say, D = sheet.board, sheet.say, found.D
    sheet.ring(())
    everyone = np.arange(sheet.n)
    answers = found.query(everyone, everyone)
    right, unfinished = answers == sheet.distances, sheet.distances < D
    # Best is a pair that D alone gets wrong: in the first row that has any, the one furthest apart.
    score = (right & np.isfinite(answers)) * (1 + unfinished) * ~np.eye(sheet.n, dtype=bool)
    i, j = divmod(int(score.argmax()), sheet.n)
    j = int(np.where(score[i] == score[i, j], answers[i], -np.inf).argmax())
    k, *others = sheet.meeting_points(D, i, j)
    rows = sheet.window(i, j, k, *others)
    lit = sheet.table("D", rows, lambda a, b: sheet.entry(D, found.walk, a, b, crossing(i, j)(a, b)))
    lined_up = lit, sheet.legs(found, (i, j), rows, ())
    state = (
        f"D is not the table of distances: it is too long in {count(int(unfinished.sum()), 'cell')}"
        if unfinished.any()
        else "D happens to have every distance, which is more than the theorem promises"
    )
    board.show(
        f"After the last round, {state}. Cell {sheet.pair(i, j)} says {say.number(D[i, j])}, but a distance "
        "is read from a whole row and a whole column of D.",
        line="query",
        marked=sheet.nodes((i, j)),
        tables=lined_up,
    )
    prompt = (
        f"From this row and this column alone: what is the distance from {sheet.name(i)} to {sheet.name(j)}?"
    )
    board.show(
        f"The least sum is {sheet.addition(D, i, k, j)}, at {sheet.name(k)}, and that is the true distance. "
        f"A query takes just {sheet.n} sums, so the paper pays only for the distances that it needs.",
        sheet.G.unfold(found.walk_by(i, k, j)),
        line="query",
        marked=sheet.nodes([k]),
        tables=(lit, sheet.legs(found, (i, j), rows, rows, k)),
        question=sheet.ask(prompt, D, (i, j), found.query_walk(i, j), lined_up),
    )
    all_queries(sheet, found, answers)


def all_queries(sheet: Sheet, found: Estimates, answers: Matrix) -> None:
    say, wrong = sheet.say, answers > sheet.distances
    missed = np.argwhere(wrong).tolist()

    def table(*wanted: int) -> tuple[Table]:
        def cell(i: int, j: int) -> Cell:
            entry = sheet.entry(answers, found.query_walk, i, j, "bad" if wrong[i, j] else "")
            return replace(entry, text=f"{entry.text}✗") if wrong[i, j] else entry

        note = "✗ is too long. “Draw again” picks another B." if missed else ""
        rows = sheet.window(*wanted, characters=sheet.widest + 2 * bool(missed))
        return (replace(sheet.table("D ⋆ D: every query", rows, cell), note=note),)

    if missed:
        i, j = missed[0]
        sheet.board.show(
            f"This draw was unlucky: B missed some paths, and left {count(len(missed), 'distance')} too "
            f"long. Cell {sheet.pair(i, j)} says {say.number(answers[i, j])}, not "
            f"{say.number(sheet.distances[i, j])}.",
            line="query",
            marked=sheet.nodes((i, j)),
            tables=table(*(row for pair in missed[: sheet.size] for row in pair)),
        )
    verdict = (
        "With c = 9 every query is almost surely right"
        if missed
        else f"All {answers.size:,} queries are right"
    )
    sheet.board.show(
        f"{verdict}. Entries grew only as B shrank, so no round costs much more than the first: Õ(M·n^ω) in "
        "all, with ω = 3 for our cubic product.",
        line="yuster_zwick",
        tables=sheet.board.frames[-1].tables if missed else table(),
    )


def bridging_sets(sheet: Sheet) -> None:
    board, run = sheet.board, Recording()
    found, replay = zwick(sheet.G.W, run), Estimates(sheet.G.W)
    board.show(
        "Theorem 4 fills the whole table, and leaves nothing to chance. It looks at the paths that it "
        "already knows, and picks a bridging set B that has a node on each of them.",
        line="zwick",
        tables=(estimates_table(sheet, replay, sheet.window(), title="D, which starts as W again"),),
    )
    for number, noted in enumerate(run.all("zwick_round"), 1):
        board.depth = int(number > MAIN_ROUNDS)
        choose_bridges(sheet, replay, noted)
        lower(sheet, replay, noted, noted["h"] * found.M, "join", "")
    board.depth = 0
    sheet.ring(())
    right, t = int(np.equal(found.D, sheet.distances).sum()), len(board.problem.P_arcs)
    board.show(
        f"After {count(len(run.all('zwick_round')), 'round')}, {right:,} of the {found.D.size:,} cells "
        "equal Floyd–Warshall's distances; this is how Algorithm 1 finds its detours. It takes "
        "Õ(M^0.681·n^2.575) time with fast products, but the product here is cubic.",
        sheet.G.unfold(found.walk(0, t)),
        line="zwick",
        tables=(estimates_table(sheet, found, sheet.window(0, t), current=(0, t), title="D: all distances"),),
    )


def choose_bridges(sheet: Sheet, replay: Estimates, noted: dict[str, Any]) -> None:
    h, g, paths, B = (noted[key] for key in ("h", "g", "paths", "B"))
    sheet.ring(B)
    example = paths[-h % len(paths)].tolist()  # another one in each round
    if h == g:
        caption = (
            "Paths of 1 edge are known. Any node might be the middle of a path of 2 edges, so the first "
            f"bridging set is all {sheet.n} nodes."
        )
    else:
        middle = "edge" if h - g == 1 else f"{h - g} edges"
        caption = (
            f"Paths of up to {h} edges are known. A path of {h + g} edges is two known paths, joined "
            f"anywhere on its middle {middle}. So B needs a node on each known path of "
            f"{count(h - g, 'edge')}: {len(B)} hit all {len(paths)}."
        )
    sheet.board.show(
        caption,
        sheet.G.unfold(example),
        line="bridge",
        tables=(
            estimates_table(sheet, replay, sheet.window(example[0], example[-1], *B[: sheet.size // 2]), B),
        ),
    )


def estimates_table(
    sheet: Sheet,
    found: Estimates,
    rows: list[int],
    B: Indices | tuple[()] = (),
    before: Matrix | None = None,
    current: Pair | None = None,
    title: str = "D",
) -> Table:
    """D, with the cells that fell since `before` lit."""

    def cell(i: int, j: int) -> Cell:
        fell = before is not None and found.D[i, j] < before[i, j]
        return sheet.entry(found.D, found.walk, i, j, "good" if (i, j) == current else "new" if fell else "")

    note = f"{IN_B} marks the nodes of B." * bool(len(B)) + " Shaded cells have just fallen." * (
        before is not None
    )
    return replace(sheet.table(title, rows, cell, set(B)), note=note)
