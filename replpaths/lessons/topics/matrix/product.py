"""The distance product W ⋆ W: one entry in full, and then all of it."""

import numpy as np

from replpaths.lessons.narration.views import Pair
from replpaths.lessons.topics.matrix import TEXT
from replpaths.lessons.topics.matrix.sheet import Sheet, crossing, picking
from replpaths.lessons.trace.frames import Cell, Table
from replpaths.matrix.product import Matrix, distance_product

ENOUGH_ROUTES = 4


def one_product(sheet: Sheet) -> Pair:
    """Returns the entry that it worked out in full."""
    board, W, C = sheet.board, sheet.W, distance_product(sheet.W, sheet.W)
    i, j = richest_entry(W)
    k, *others = sheet.meeting_points(W, i, j)
    rows = sheet.window(i, j, k, *others)
    _weights(sheet, rows)

    lined_up = sheet.legs(sheet.edges, (i, j), rows), sheet.weights(rows, crossing(i, j))
    board.show(TEXT("cell", **sheet.ends(i, j)), marked=sheet.nodes((i, j)), tables=lined_up)
    board.show(
        TEXT("least", sum=sheet.addition(W, i, k, j), node=sheet.name(k)),
        sheet.G.unfold(sheet.edges.walk_by(i, k, j)),
        marked=sheet.nodes([k]),
        tables=(sheet.legs(sheet.edges, (i, j), rows, k), sheet.weights(rows, picking((i, k), (k, j)))),
        question=sheet.ask(sheet.edges, (i, j), lined_up),
    )
    words = TEXT("whole-product", better=int((C < W).sum()), sums=sheet.n**3)
    board.show(words, tables=(product_table(sheet, C, rows),))
    return i, j


def richest_entry(W: Matrix) -> Pair:
    """The first with the most routes of two edges, preferring one with no edge of its own."""
    edge = np.isfinite(W) & ~np.eye(len(W), dtype=bool)
    routes = np.minimum(edge.astype(float) @ edge, ENOUGH_ROUTES)
    score = np.where(routes > 0, 2 * routes + ~edge, edge)
    np.fill_diagonal(score, 0)
    return divmod(int(score.argmax()), len(W))


def _weights(sheet: Sheet, rows: list[int]) -> None:
    a, b = next((a, b) for a in rows for b in rows if a != b and np.isfinite(sheet.W[a, b]))
    words = TEXT(
        "weights",
        tail=sheet.name(a),
        head=sheet.name(b),
        weight=sheet.say.number(sheet.W[a, b]),
        left_out=sheet.say.network.n - sheet.n,
    )
    sheet.board.show(words, sheet.G.unfold([a, b]), tables=(sheet.weights(rows, picking((a, b))),))


def product_table(sheet: Sheet, C: Matrix, rows: list[int]) -> Table:
    """W ⋆ W, shaded where it beats W."""

    def cell(i: int, j: int) -> Cell:
        return sheet.entry(C, sheet.edges.query_walk, i, j, "new" if C[i, j] < sheet.W[i, j] else "")

    return sheet.table(TEXT.label("title-product"), rows, cell)
