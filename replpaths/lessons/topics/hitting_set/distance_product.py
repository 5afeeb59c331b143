"""One small distance product by hand, and why large entries make it slow."""

from itertools import combinations, pairwise

import numpy as np

from replpaths.lessons.narration.phrases import named
from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.tables import row
from replpaths.lessons.topics.hitting_set import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.charts import Bars, Row
from replpaths.lessons.trace.figures import DrawnMatrix, Matrices, Pair, Squares
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Matrix, distance_product, witness
from replpaths.solvers.instance import Instance

NAMES = "Ash", "Elm", "Fir", "Oak"
ASH, ELM, FIR, OAK = range(4)
EDGES = (ASH, ELM, 2), (ASH, FIR, 1), (ELM, OAK, 1), (FIR, OAK, 4), (OAK, ASH, 3)


def show_product(board: Board, G: Instance, Z: int) -> None:
    _too_many_distances(board, G)
    W = np.full((4, 4), np.inf)
    np.fill_diagonal(W, 0)
    for tail, head, weight in EDGES:
        W[tail, head] = weight
    squared = distance_product(W, W)

    words = TEXT("matrix", tail=_name(ASH), head=_name(ELM), weight=_number(W[ASH, ELM]))
    one_edge = _matrix(TEXT.label("one-edge"), W, new=((ASH, ELM),))
    board.show(words, figure=_figure([ASH, ELM], one_edge))
    _by_hand(board, W, squared)
    _doubling(board, W, squared)
    _digits(board, W)
    _heavy_entries(board, G, Z)


def _too_many_distances(board: Board, G: Instance) -> None:
    size, needed = len(G.W), tuple((i, G.T + j) for i, j in combinations(range(G.T), 2))
    sizes = {"out-copies": G.T, "in-copies": G.T, "other-nodes": len(G.others)}
    groups = tuple((TEXT.label(name), count) for name, count in sizes.items())
    title, axes = TEXT.label("all-distances", all=size**2), (SHARED.label("from"), SHARED.label("to"))
    words = TEXT("why-not-all-pairs", nodes=size, all=size**2, needed=len(needed))
    board.show(words, figure=Squares(title, groups, needed, axes))


def _by_hand(board: Board, W: Matrix, squared: Matrix) -> None:
    best = witness(W[ASH], W[:, OAK])
    rows = tuple(
        row((_name(k), *map(_number, (first, second, first + second))), new=k == best)
        for k, (first, second) in enumerate(zip(W[ASH], W[:, OAK], strict=True))
    )
    figure = _figure(
        [ASH, best, OAK],
        _matrix(TEXT.label("one-edge"), W, new=((ASH, best), (best, OAK)), cross=(ASH, OAK)),
        _matrix(TEXT.label("two-edges"), squared, new=((ASH, OAK),)),
    )
    board.show(TEXT("by-hand", start=_name(ASH), end=_name(OAK), rows=rows), figure=figure)


def _doubling(board: Board, W: Matrix, squared: Matrix) -> None:
    k = witness(squared[ELM], squared[:, FIR])
    again = distance_product(squared, squared)
    figure = _figure(
        Estimates(W).squared_out().walk(ELM, FIR),
        _matrix(TEXT.label("two-edges"), squared, new=((ELM, k), (k, FIR)), cross=(ELM, FIR)),
        _matrix(TEXT.label("four-edges"), again, new=((ELM, FIR),)),
    )
    total = f"{_number(squared[ELM, k])} + {_number(squared[k, FIR])} = {_number(again[ELM, FIR])}"
    words = TEXT("doubling", start=_name(ELM), middle=_name(k), end=_name(FIR), sum=total)
    board.show(words, figure=figure)


def _digits(board: Board, W: Matrix) -> None:
    powers = np.where(np.isinf(W), 0, 10 ** np.nan_to_num(W, posinf=0)).astype(int)

    def zeros(value: int) -> str:
        return str(len(str(value)) - len(str(value).rstrip("0")))

    legs = {k: (powers[ASH, k], powers[k, OAK]) for k in (ELM, FIR)}
    total = (powers @ powers)[ASH, OAK]
    rows = tuple(
        row((TEXT.label("by-way-of", node=_name(k)), f"{a} × {b} = {a * b}", zeros(a * b)))
        for k, (a, b) in legs.items()
    )
    used = tuple(pair for k in legs for pair in ((ASH, k), (k, OAK)))
    figure = _figure(
        [], _matrix(TEXT.label("one-edge"), W, new=used), _matrix(TEXT.label("as-powers"), powers, new=used)
    )
    ends = {"start": _name(ASH), "end": _name(OAK)}
    board.show(TEXT("digits", rows=rows, **ends), figure=figure)
    rows += (row((TEXT.label("total"), str(total), zeros(total)), new=True),)
    words = TEXT("digits-added", total=str(total), zeros=zeros(total), rows=rows, **ends)
    board.show(words, figure=figure)


def _heavy_entries(board: Board, G: Instance, Z: int) -> None:
    sizes = sorted({1, Z, len(G.others) + 1})  # the last is a detour through every node off P
    rows = tuple(
        Row(TEXT.label("paths-of", edges=edges), edges, TEXT.label("zeros", zeros=G.N * edges))
        for edges in sizes
    )
    board.show(
        TEXT("why-heavy-is-slow"),
        figure=Bars(TEXT.label("sizes", M=G.N), rows),
        question=choice_question(board, TEXT("ask-slow"), figure=board.frames[-1].figure),
    )


def _name(node: int) -> str:
    return named(NAMES[node])


def _number(value: float) -> str:
    return "∞" if np.isinf(value) else str(int(value))


def _matrix(title: str, values: Matrix, new: tuple[Pair, ...], cross: Pair | None = None) -> DrawnMatrix:
    return DrawnMatrix(title, tuple(tuple(map(_number, line)) for line in values), new, cross)


def _figure(walk: list[int], *matrices: DrawnMatrix) -> Matrices:
    edges = tuple((tail, head, str(weight)) for tail, head, weight in EDGES)
    return Matrices(TEXT.label("tiny-example"), NAMES, edges, tuple(pairwise(walk)), matrices)
