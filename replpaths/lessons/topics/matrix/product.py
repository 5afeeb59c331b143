"""The distance product W ⋆ W: one entry in full, and then all of it."""

from functools import partial

import numpy as np

from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.views import Pair
from replpaths.lessons.topics.matrix import TEXT
from replpaths.lessons.topics.matrix.matrix_tables import Sheet, crossing
from replpaths.lessons.trace.frames import Cell, Explain, Table
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Matrix, distance_product, witness

ENOUGH_ROUTES = 4


def one_product(sheet: Sheet) -> Pair:
    """Returns the entry that it worked out in full."""
    board, W, C = sheet.board, sheet.W, distance_product(sheet.W, sheet.W)
    i, j = richest_entry(W)
    k, *others = sheet.meeting_points(W, i, j)
    rows = sheet.window(i, j, k, *others)
    _weights(sheet, rows)

    tables = _lined_up(sheet, sheet.edges, i, j, rows)
    board.show(TEXT("cell", **sheet.ends(i, j)), marked=sheet.nodes((i, j)), tables=tables)
    show_least_sum(sheet, "least", sheet.edges, (i, k, j), rows, lit={(i, k), (k, j)})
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
    sheet.board.show(words, sheet.G.unfold([a, b]), tables=(sheet.matrix(sheet.edges, rows, {(a, b)}),))


def show_least_sum(
    sheet: Sheet, step: str, found: Estimates, way: tuple[int, int, int], rows: list[int], lit: set[Pair]
) -> None:
    """The `way` from i by k to j gives an entry of D ⋆ D. A question asks for that entry first."""
    board, D, (i, k, j) = sheet.board, found.D, way
    words, tables = TEXT("ask-entry", **sheet.ends(i, j)), _lined_up(sheet, found, i, j, rows)
    asked = board.frame(words, marked=sheet.nodes((i, j)), tables=tables)
    text = TEXT.label("smallest-sum", **sheet.by_way_of(D, i, witness(D[i], D[:, j]), j))
    answer = Explain(text, tuple(sheet.G.unfold(found.query_walk(i, j))))
    board.show(
        TEXT(step, **sheet.by_way_of(D, i, k, j)),
        sheet.G.unfold(found.walk_by(i, k, j)),
        marked=sheet.nodes([k]),
        tables=(_legs(sheet, found, i, j, rows, k), sheet.matrix(found, rows, lit)),
        question=length_question(board, asked, answer, D[i, k] + D[k, j]),
    )


def _lined_up(sheet: Sheet, found: Estimates, i: int, j: int, rows: list[int]) -> tuple[Table, Table]:
    return _legs(sheet, found, i, j, rows), sheet.matrix(found, rows, crossing(i, j, rows))


def _legs(sheet: Sheet, found: Estimates, i: int, j: int, rows: list[int], best: int | None = None) -> Table:
    """Row i over column j. Given the `best` stop in between, it has their sums too."""
    D, entry = found.D, partial(sheet.entry, found.D, found.walk)

    def total(k: int) -> Cell:
        if np.isinf(length := D[i, k] + D[k, j]):
            return Cell("∞", "muted")
        explain = sheet.explain(found.walk_by(i, k, j))
        return Cell(sheet.say.number(length), "new" if k == best else "", explain)

    body = [
        (Cell(TEXT.label("from", node=sheet.name(i))), *(entry(i, k) for k in rows)),
        (Cell(TEXT.label("to", node=sheet.name(j))), *(entry(k, j) for k in rows)),
    ]
    if best is not None:
        body.append((Cell(TEXT.label("sum")), *map(total, rows)))
    columns = TEXT.label("by-way-of"), *map(sheet.name, rows)
    return Table(TEXT.label("title-legs", **sheet.ends(i, j)), columns, tuple(body), grid=True)


def product_table(sheet: Sheet, C: Matrix, rows: list[int]) -> Table:
    """W ⋆ W, shaded where it beats W."""

    def cell(i: int, j: int) -> Cell:
        return sheet.entry(C, sheet.edges.query_walk, i, j, "new" if C[i, j] < sheet.W[i, j] else "")

    return sheet.table("title-product", rows, cell)
