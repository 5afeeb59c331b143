"""The distance product W ⋆ W, cell by cell, with the two legs behind each sum."""

import numpy as np

from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.views import Pair
from replpaths.lessons.topics.matrix.sheet import Sheet, crossing, picking
from replpaths.lessons.trace.frames import Cell, Table
from replpaths.matrix.product import Matrix, distance_product

MAIN_SUMS = 3  # a cell's later sums are finer steps
ENOUGH_ROUTES = 4


def cell_by_cell(sheet: Sheet) -> Pair:
    """Returns the cell that it worked out in full."""
    board, C = sheet.board, distance_product(sheet.W, sheet.W)
    i, j = richest_cell(sheet.W)
    rows = sheet.window(i, j, *sheet.meeting_points(sheet.W, i, j))
    weights(sheet, rows)
    one_cell(sheet, i, j, rows)
    done = {(i, j)}

    def fill(a: int, b: int, rows: list[int], remark: str, depth: int) -> None:
        done.add((a, b))
        best = next(iter(sheet.meeting_points(sheet.W, a, b)), None)
        found = (
            "every sum has an ∞ in it: no path of one or two edges leads there."
            if best is None
            else f"the least sum is {sheet.addition(sheet.W, a, best, b)}, at {sheet.name(best)}. {remark}"
        )
        board.show(
            f"For cell {sheet.pair(a, b)}, {found}".strip(),
            () if best is None else sheet.G.unfold(sheet.edges.query_walk(a, b)),
            line="least",
            depth=depth,
            marked=sheet.nodes((a, b)),
            tables=(
                product_table(sheet, "W ⋆ W so far", C, rows, done, (a, b)),
                sheet.legs(sheet.edges, (a, b), rows, rows, best),
            ),
        )

    fill(i, j, rows, "That is the cell's value: the shortest way there with at most two edges.", 0)
    done.add((i, i))
    for b in rows:
        if (i, b) not in done:
            direct = C[i, b] == sheet.W[i, b]
            remark = "Thanks to the 0 on the diagonal, a single edge counts too." if direct else ""
            fill(i, b, sheet.window(i, b, *sheet.meeting_points(sheet.W, i, b)[:1], *rows), remark, 1)
    for a, b in np.argwhere(np.isfinite(sheet.W) & (C < sheet.W))[:1].tolist():
        remark = f"Two edges beat the direct one, which weighs {sheet.say.number(sheet.W[a, b])}."
        fill(a, b, sheet.window(a, b, *sheet.meeting_points(sheet.W, a, b)), remark, 0)
    better = int((C < sheet.W).sum())
    board.show(
        f"All {sheet.n**2:,} cells take {sheet.n**3:,} sums, and improve on W in {count(better, 'place')}. "
        "W ⋆ W has the best paths of up to 2 edges; its own square would have those of up to 4, and so on.",
        line="cell",
        tables=(product_table(sheet, "W ⋆ W, shaded where it beats W", C, rows),),
    )
    return i, j


def richest_cell(W: Matrix) -> Pair:
    """The first cell with the most routes of two edges, preferring one with no edge of its own."""
    edge = np.isfinite(W) & ~np.eye(len(W), dtype=bool)
    routes = np.minimum(edge.astype(float) @ edge, ENOUGH_ROUTES)
    score = np.where(routes > 0, 2 * routes + ~edge, edge)
    np.fill_diagonal(score, 0)
    return divmod(int(score.argmax()), len(W))


def weights(sheet: Sheet, rows: list[int]) -> None:
    a, b = next((a, b) for a in rows for b in rows if a != b and np.isfinite(sheet.W[a, b]))
    left_out = sheet.say.network.n - sheet.n
    sheet.board.show(
        f"W holds the edges, with ∞ where there is none and 0 for staying put: cell {sheet.pair(a, b)} is "
        f"{sheet.say.number(sheet.W[a, b])}. "
        + (
            f"It leaves out {count(left_out, 'node')} that no route from {sheet.say.span(0, -1)} can use."
            if left_out
            else "Point at a cell, here or later, to see its path."
        ),
        sheet.G.unfold([a, b]),
        line="weights",
        tables=(sheet.weights(rows, picking((a, b))),),
    )


def one_cell(sheet: Sheet, i: int, j: int, rows: list[int]) -> None:
    board, W, name = sheet.board, sheet.W, sheet.name
    lined_up = (sheet.weights(rows, crossing(i, j)), sheet.legs(sheet.edges, (i, j), rows, ()))
    board.show(
        f"For cell {sheet.pair(i, j)} of the distance product W ⋆ W, lay the row of {name(i)} over the "
        f"column of {name(j)}. Each node k then offers a first leg, to k, and a second leg, on from k.",
        line="cell",
        marked=sheet.nodes((i, j)),
        tables=lined_up,
    )
    prompt = (
        f"Add the two legs at each node, and keep the least sum. What is cell {sheet.pair(i, j)} of W ⋆ W?"
    )
    question = sheet.ask(prompt, W, (i, j), sheet.edges.query_walk(i, j), lined_up)
    best = np.inf
    for number, k in enumerate(k for k in rows if np.isfinite(W[i, k] + W[k, j])):
        total = W[i, k] + W[k, j]
        verdict = (
            "An ordinary product would multiply the two legs; this one adds them."
            if not number
            else "That is the least so far."
            if total < best
            else f"That does not beat {sheet.say.number(best)}."
        )
        best = min(best, total)
        board.show(
            f"Through {name(k)}, the legs {name(i)} → {name(k)} and {name(k)} → {name(j)} add up to "
            f"{sheet.addition(W, i, k, j)}. {verdict}",
            sheet.G.unfold(sheet.edges.walk_by(i, k, j)),
            line="least",
            depth=int(number >= MAIN_SUMS),
            marked=sheet.nodes([k]),
            tables=(
                sheet.weights(rows, picking((i, k), (k, j))),
                sheet.legs(sheet.edges, (i, j), rows, range(k + 1), k),
            ),
            question=None if number else question,
        )


def product_table(
    sheet: Sheet,
    title: str,
    C: Matrix,
    rows: list[int],
    done: set[Pair] | None = None,
    current: Pair | None = None,
) -> Table:
    """W ⋆ W: the cells that are `done`, or all of it with the cells that fell lit."""

    def cell(i: int, j: int) -> Cell:
        if done is None:
            return sheet.entry(C, sheet.edges.query_walk, i, j, "new" if C[i, j] < sheet.W[i, j] else "")
        if (i, j) not in done:
            return Cell("·", "muted")
        return sheet.entry(C, sheet.edges.query_walk, i, j, "good" if (i, j) == current else "")

    return sheet.table(title, rows, cell)
