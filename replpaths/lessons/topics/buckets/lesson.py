"""Algorithm 2: P is cut into pieces, and each piece gets the graph of Figure 2."""

from dataclasses import dataclass, replace

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.answer_boxes import with_answers
from replpaths.lessons.narration.balance import balance, piece_costs
from replpaths.lessons.narration.candidate_list import Item, as_bars, items_of, own_bar, winners
from replpaths.lessons.narration.phrases import Words, listed
from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.tables import between_stops, columns_that_fit, window
from replpaths.lessons.narration.views import crossed, explained, numbers, without
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.buckets import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Band, Cell, Explain, Numbers, Question, Strip, Table, View
from replpaths.matrix.product import Matrix
from replpaths.solvers import buckets
from replpaths.solvers.options import Options

MOST_OTHER_PIECES = 3
KINDS = "left", "across", "right", "inside"


@dataclass
class Solved:
    """What the run noted about one piece."""

    number: int
    G: buckets.Piece
    distances: Matrix
    items: list[Item]

    def best(self, *kinds: str) -> Item | None:
        found = (item for item in self.items if item.kind in kinds)
        return min(found, key=lambda item: item.length, default=None)


def tell(board: Board, settings: Settings) -> None:
    run = board.record(buckets.solve, Options(z=settings.z))
    pieces = [
        Solved(i, noted["G"], noted["distances"], items_of(*(b["candidates"] for b in batches)))
        for i, (noted, batches) in enumerate(run.grouped("piece", "candidates"), 1)
    ]
    board.show(TEXT("start"))
    _cut(board, pieces, settings.z)
    first = max(pieces, key=lambda piece: (len({batch for batch, _ in piece.items}), piece.G.y - piece.G.x))
    _build_graph(board, first)
    _read_paths(board, first)
    for piece in [piece for piece in pieces if piece is not first][:MOST_OTHER_PIECES]:
        _other_piece(board, piece)

    board.view, board.strip = View(), Strip()
    strip = with_answers(board, as_bars(board, winners(run)))
    board.show(TEXT("answers", pieces=len(pieces)), strip=strip)
    away, at = balance(piece_costs, (TEXT.label("matrices"), TEXT.label("distances-cost")), "Z = n^")
    board.show(TEXT("balance"), figure=away)
    board.show(TEXT("best-z"), figure=at)


def _cut(board: Board, pieces: list[Solved], z: int) -> None:
    cells = []
    for piece in pieces:
        x, y = piece.G.x, piece.G.y
        about = TEXT.label("about-piece", number=piece.number, edges=board.say.edges(x, y))
        explain = Explain(about, tuple(board.problem.P_arcs[x:y]))
        cells += [Cell(str(piece.number), "" if piece.number % 2 else "new", explain)] * (y - x)
    strip = Strip(cells=tuple(cells), cells_label=TEXT.label("row-of-pieces"))
    board.show(TEXT("pieces", z=z, pieces=len(pieces)), strip=strip)


def _show_sides(board: Board, G: buckets.Piece) -> None:
    inner = [Band(G.x + 1, G.y - 1, TEXT.label("inner"), current=True)] if G.y > G.x + 1 else []
    last = len(board.problem.P_arcs)
    board.band(Band(0, G.x, SHARED.label("left-side")), *inner, Band(G.y, last, SHARED.label("right-side")))


def _build_graph(board: Board, piece: Solved) -> None:
    """One change at a time."""
    problem, say, G = board.problem, board.say, piece.G
    own, edges = tuple(problem.P_arcs[G.x : G.y]), say.edges(G.x, G.y)
    _show_sides(board, G)
    words = TEXT("piece", number=piece.number, edges=edges, first=say.on_P(G.x), last=say.on_P(G.y))
    board.show(words, own)

    def removed(arcs: Numbers) -> dict[str, object]:
        names = arcs and listed((say.walk([arc]) for arc in arcs), 2)
        return {"edges": names, "two_way": not say.network.directed}

    enters = np.isin(problem.network.head[G.removed], problem.P[: G.x + 1])
    left, right = numbers(G.removed[enters]), numbers(G.removed[~enters])
    board.show(TEXT("enter", **removed(left)), lit=crossed(left))
    board.view = without(problem, left)
    board.show(TEXT("leave", target=say.on_P(-1), **removed(right)), lit=crossed(right))
    board.view = without(problem, left + right)
    board.show(TEXT("remove", edges=edges), lit=crossed(own))
    board.view, inner = _piece_view(problem, G), problem.P[G.x + 1 : G.y]
    board.show(TEXT("split", nodes=inner and say.nodes(inner)))


def _read_paths(board: Board, piece: Solved) -> None:
    say, table = board.say, _distance_table(board.say, piece)
    board.show(TEXT("distances", **say.ends), tables=(table,), question=_across_question(board, piece))
    for kind in KINDS:
        if not (item := piece.best(kind)):
            continue
        (leave, rejoin), arcs = item.ends, item.middle
        edges, total = say.edges(*item.span), say.route_sum(leave, say.weight(arcs), rejoin)
        words = TEXT("kind", kind=kind, edges=edges, sum=total, **say.between(leave, rejoin))
        strip, tables = own_bar(board, item), (_distance_table(say, piece, item),)
        board.show(words, arcs, key=kind, strip=strip, tables=tables)
    words, strip = TEXT("candidates", candidates=len(piece.items)), as_bars(board, piece.items)
    board.show(words, strip=strip, tables=(table,))


def _across_question(board: Board, piece: Solved) -> Question:
    say, across = board.say, piece.best("across")
    answer = (
        explained(say, TEXT, "shortest-path", across.middle)
        if across
        else Explain(TEXT.label("no-path", **say.ends))
    )
    frame = board.frame(TEXT("ask-across", **say.ends))
    return length_question(board, frame, answer, across.length if across else None, TEXT.label("none"))


def _other_piece(board: Board, piece: Solved) -> None:
    say, G, best = board.say, piece.G, piece.best(*KINDS)
    found = {"candidates": len(piece.items), "length": best and say.number(best.length)}
    _show_sides(board, G)
    board.show(
        TEXT("other-piece", number=piece.number, edges=say.edges(G.x, G.y), **found),
        best.middle if best else (),
        view=_piece_view(board.problem, G),
        strip=as_bars(board, sorted(piece.items, key=lambda item: item.length), [best] if best else []),
        tables=(_distance_table(say, piece, best),),
        key=f"piece-{piece.number}",
    )


def _piece_view(problem: Problem, G: buckets.Piece) -> View:
    return without(problem, [*G.removed, *problem.P_arcs[G.x : G.y]], numbers(range(G.x + 1, G.y)))


def _distance_table(say: Words, piece: Solved, current: Item | None = None) -> Table:
    """From s and the out-copies to the in-copies and t, as much as fits round the current candidate."""
    inner, size = range(piece.G.x + 1, piece.G.y), columns_that_fit(say, piece.distances)
    starts, ends = [0, *inner], [*inner, len(say.problem.P_arcs)]
    pair = current.ends if current else None
    start, end = pair or (starts[0], ends[0])
    paths = {item.ends: explained(say, TEXT, "about-path", item.middle) for item in piece.items}

    def shown(stops: list[int], stop: int) -> list[int]:
        return [stops[i] for i in window(len(stops), size, stops.index(stop))]

    table = between_stops(say, shown(starts, start), shown(ends, end), lambda i, j: paths.get((i, j)), pair)
    return replace(table, title=TEXT.label("table", part=size < len(starts)))


TOPIC = Topic("buckets", TEXT, tell, "figure_2", ("z",), counts_nodes=True)
