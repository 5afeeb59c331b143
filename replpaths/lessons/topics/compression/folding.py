"""One bucket's sides fold, first the one and then the other."""

from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from replpaths.lessons.narration.bucket_graph import BucketGraph
from replpaths.lessons.narration.full_size import OPTIONS, PATH_NODES, full_size
from replpaths.lessons.narration.questions import choice_question, length_question
from replpaths.lessons.narration.views import Pair
from replpaths.lessons.text.passage import Passage
from replpaths.lessons.topics.compression import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain, View
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.zwick import zwick
from replpaths.solvers.compress import Chunk

MOST_ROWS = 4


class Side(NamedTuple):
    name: str  # "left" or "right"
    chunks: list[Chunk]
    example: Pair | None  # an edge between one of them and the sample


def show_folding(board: Board, before: BucketGraph, after: BucketGraph, found: Estimates, Z: int) -> None:
    G_i = after.G_i
    named = ("left", G_i.left), ("right", G_i.right)
    sides = [Side(name, chunks, after.new_edge(chunks)) for name, chunks in named if chunks]
    first, *others = sorted(sides, key=lambda side: -len(after.sums(*side.example)) if side.example else 0)

    board.view = replace(before.view, chunks=tuple(tuple(u.nodes) for u in G_i.left + G_i.right))
    board.show(TEXT("chunks", z=Z))
    if first.example:
        _ways(board, before, after, first.example)
    lit = after.lighting([first.example] if first.example else [])
    board.view = _half_folded(board.view, lit["view"], before, first)
    board.show(_fold(board, after, first, first=True), lit_edges=lit["lit_edges"], key="fold")
    if first.example:
        _unfold(board, after, first.example)
    for side in others:
        if side.example:
            picture, ends = _ways_picture(board, before, after, side.example)
            board.show(TEXT("other-side", side=side.name, rows=after.ways(*side.example), **ends), **picture)
        lit = after.lighting([side.example] if side.example else [])
        board.show(_fold(board, after, side, first=False), key="other-fold", **lit)
    board.view = after.view
    if longer := next((side.chunks for side in sides if len(side.chunks) > 1), None):
        _chain(board, after, *longer[:2])
    board.show(TEXT("light"), question=choice_question(board, TEXT("ask-chain")))
    _compare(board, before, after, found)


def _ways_picture(
    board: Board, before: BucketGraph, after: BucketGraph, edge: Pair
) -> tuple[dict[str, Any], dict[str, str]]:
    """The chunk before it folds, with every shortcut lit that the minimum looks at, and their two ends."""
    u, new = after.terms(*edge)[0], after.edge(*edge)
    rows = [row for row, v in before.chunks.items() if v.anchor in u.nodes]
    shortcuts = [(row, edge[1]) if edge[0] in after.chunks else (edge[0], row) for row in rows]
    lit = tuple(before.edge(*pair) for pair in [*shortcuts, *pairwise(rows)] if np.isfinite(before.G.W[pair]))
    view = board.view
    view = replace(
        view,
        chunks=(tuple(u.nodes),),
        edges=tuple(dict.fromkeys(view.edges + lit)),
        dropped_ports=tuple(port for port in view.dropped_ports if port not in (new.tail, new.head)),
    )
    ends = {"start": board.say.node(new.tail), "end": board.say.node(new.head)}
    return {"view": view, "lit_edges": lit, "marked": (new.tail, new.head)}, ends


def _ways(board: Board, before: BucketGraph, after: BucketGraph, edge: Pair) -> None:
    picture, ends = _ways_picture(board, before, after, edge)
    answer = Explain(TEXT.label("best-way", route=board.say.walk_sum(after.edge(*edge).explain.arcs)))
    asked = board.frame(TEXT("ask-weight", **ends), **picture)
    words = TEXT("ways", left=edge[0] in after.chunks, rows=after.ways(*edge), **ends)
    board.show(words, question=length_question(board, asked, answer, after.G.W[edge]), **picture)


def _fold(board: Board, after: BucketGraph, side: Side, first: bool) -> Passage:
    if not (edge := side.example):
        return TEXT("fold-bare", side=side.name)
    u = after.terms(*edge)[0]
    return TEXT(
        "fold",
        side=side.name,
        chunk=after.name(u.row),
        anchor=board.say.on_P(u.anchor),
        nodes=board.say.nodes(board.problem.P[stop] for stop in u.nodes),
        other=after.name(edge[side.name == "left"]),
        weight=after.edge(*edge).label,
        first=first,
    )


def _unfold(board: Board, after: BucketGraph, edge: Pair) -> None:
    say, new = board.say, after.edge(*edge)
    arcs, ends = new.explain.arcs, {"start": say.node(new.tail), "end": say.node(new.head)}
    words = TEXT(
        "weight-unfolded", edge=after.edge_name(*edge), weight=new.label, sum=say.sum_of(arcs), **ends
    )
    board.show(words, arcs, view=View(sampled=after.marks.sampled))


def _half_folded(unfolded: View, folded: View, before: BucketGraph, side: Side) -> View:
    """With this side as it is in `folded`, and the other as it was."""
    stops = {stop for u in side.chunks for stop in u.nodes}
    ports = {int(before.G.ports[row]) for row, u in before.chunks.items() if u.anchor in stops}
    folds = tuple(fold for fold in folded.folds if fold.stops[0] in stops)
    edges = (
        *(edge for edge in unfolded.edges if not ports & {edge.tail, edge.head}),
        *(edge for edge in folded.edges if ports & {edge.tail, edge.head}),
    )
    used = {fold.port for fold in folds}.union(*((edge.tail, edge.head) for edge in edges))
    return replace(
        unfolded,
        dropped_ports=tuple(sorted(ports.union(unfolded.dropped_ports) - used)),
        chunks=tuple(chunk for chunk in unfolded.chunks if chunk[0] not in stops),
        folds=folds,
        edges=edges,
        listing=None,
    )


def _chain(board: Board, after: BucketGraph, u: Chunk, v: Chunk) -> None:
    tail, head = (after.name(chunk.row) for chunk in (u, v))
    weight, ends = after.edge(u.row, v.row).label, board.say.between(u.anchor, v.anchor)
    board.show(TEXT("chain", tail=tail, head=head, weight=weight, **ends), **after.lighting([(u.row, v.row)]))


def _compare(board: Board, before: BucketGraph, after: BucketGraph, found: Estimates) -> None:
    """The distances that the solver will use, beside the same in the graph with no chunk folded."""
    say = board.say
    old, new = _needed(before, zwick(before.G.W)), _needed(after, found)
    pairs = [pair for pair in new if np.isfinite(min(old[pair], new[pair]))][:MOST_ROWS]
    rows = tuple(
        (
            Cell(" to ".join(map(say.on_P, pair))),
            Cell(say.number(old[pair])),
            Cell(say.number(new[pair]), "good" if old[pair] == new[pair] else "bad"),
        )
        for pair in pairs
    )
    edges = list(pairwise(found.walk(*after.rows_at(*pairs[0])))) if pairs else []
    words = TEXT(
        "compare", before=len(before.chunks), after=len(after.chunks), sum=after.sum(edges), rows=rows
    )
    board.show(words, **after.lighting(edges))


def _needed(graph: BucketGraph, found: Estimates) -> dict[Pair, float]:
    """The distances between nodes of P that the across, left and right candidates are made of."""
    G_i, inner = graph.G_i, graph.G_i.inner
    sources, targets = [u.row for u in G_i.left[:1]], [u.row for u in G_i.right[-1:]]
    return {
        (graph.outs[a], graph.ins[b]): found.D[a, b]
        for starts, ends in ((sources, [*targets, *inner.ins]), (inner.outs, targets))
        for a in starts
        for b in ends
    }


def show_at_full_size(board: Board) -> None:
    folded = full_size().folded
    words = TEXT(
        "full-size",
        on_path=len(board.problem.P),
        z=OPTIONS.z,
        nodes=PATH_NODES,
        bucket=PATH_NODES - folded.in_sides,
        chunks=len(folded.folds),
    )
    board.show(words, figure=replace(folded, sizes=()))
