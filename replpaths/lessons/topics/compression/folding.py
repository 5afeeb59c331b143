"""One bucket's graph before and after its sides fold."""

from itertools import pairwise

import numpy as np

from replpaths.lessons.narration.bucket_graph import Figure
from replpaths.lessons.narration.phrases import count, listed
from replpaths.lessons.narration.questions import length_question, reason_question
from replpaths.lessons.narration.tables import share
from replpaths.lessons.narration.views import Pair
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain, Miniature, Question, Table, View
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.zwick import zwick

MOST_ROWS = 6


def show_folding(board: Board, before: Figure, after: Figure, gallery: tuple[Miniature, ...], Z: int) -> None:
    say, G_i = board.say, after.G_i
    keeps = ["the left side keeps only its outs"] * bool(G_i.left) + [
        "the right side keeps only its ins"
    ] * bool(G_i.right)
    board.view = before.view
    board.show(
        f"So {', and '.join(keeps)}, joined by the edges of P. This is the bucket's graph, with "
        f"{len(before.G.W)} nodes. On a long path, most of them would be in the sides.",
        line="before",
    )
    edges = [edge for side in (G_i.left, G_i.right) if (edge := after.new_edge(side))]
    question = weight_question(board, before, after, edges[0]) if edges else None
    merged = (
        f"{say.span(u.nodes[0], u.nodes[-1])} into {after.name(row)}" for row, u in after.chunks.items()
    )
    stands = ["on the left acts as its first node"] * bool(G_i.left) + [
        "on the right acts as its last node"
    ] * bool(G_i.right)
    board.view, board.gallery = after.view, gallery
    board.show(
        f"The sides fold in chunks of up to Z = {Z} nodes: {listed(merged, 3)}. A chunk "
        f"{', and one '.join(stands)}: a route that uses the chunk passes that node.",
        line="fold",
        question=question,
    )
    for a, b in edges:
        side, way = (
            ("left", "along P, then by a shortcut")
            if a in after.chunks
            else ("right", "by a shortcut, then along P")
        )
        board.show(
            f"{after.minimum(a, b)}. An edge of a chunk on the {side} takes the best way {way}.",
            line="fold",
            key=f"weight-{side}",
            tables=(after.terms_table(a, b),),
            **after.lighting([(a, b)]),
        )
        if (a, b) == edges[0]:
            arcs = after.edge(a, b).explain.arcs
            board.show(
                f"In G, the one edge {after.name(a)} → {after.name(b)} is {say.walk_sum(arcs)}.",
                arcs,
                line="fold",
                key="weight-unfolded",
                view=View(sampled=after.marks.sampled),
                gallery=(),
            )
    if side_of_two := next((side for side in (G_i.left, G_i.right) if len(side) > 1), None):
        chain(board, after, (side_of_two[0].row, side_of_two[1].row))


def weight_question(board: Board, before: Figure, after: Figure, edge: Pair) -> Question:
    """Asked on the graph before it folds, with every shortcut drawn that the minimum looks at."""
    say, u, new = board.say, after.terms(*edge)[0], after.edge(*edge)
    left = edge[0] in after.chunks
    rows = [row for row, v in before.chunks.items() if v.anchor in u.nodes]
    legs = [(row, edge[1]) if left else (edge[0], row) for row in rows]
    prompt = (
        f"The chunk {say.span(u.nodes[0], u.nodes[-1])} is about to fold into {after.name(u.row)}. What "
        f"will {after.name(edge[0])} → {after.name(edge[1])} weigh? Find the best way from "
        f"{say.node(new.tail)} to {say.node(new.head)} that uses one lit shortcut, and P within the chunk."
    )
    lit = [pair for pair in [*legs, *pairwise(rows)] if np.isfinite(before.G.W[pair])]
    frame = board.frame(prompt, marked=(new.tail, new.head), **before.lighting(lit))
    answer = Explain(f"{after.minimum(*edge)}.")
    return length_question(board, frame, answer, after.G.W[edge])


def chain(board: Board, after: Figure, edge: Pair) -> None:
    lighting = after.lighting([edge])
    question = reason_question(
        board.frame("Why not fold a whole side into a single node?", **lighting),
        "its edges could be as heavy as P, and slow the products",
        [
            "the distances that the bucket needs would change",
            "the bucket would lose the detours that stay inside it",
        ],
    )
    board.show(
        f"{after.name(edge[0])} → {after.name(edge[1])} is P itself, of length {after.edge(*edge).label}. "
        "One node for a whole side would keep the distances too, but its edges could weigh as much as P, "
        "and heavy edges make products slow.",
        line="fold",
        key="chain",
        question=question,
        **lighting,
    )


def compare(board: Board, before: Figure, after: Figure, found: Estimates) -> None:
    """The distances that the solver will use, beside the same in the graph with no chunk folded."""
    say = board.say
    old, new = asked(before, zwick(before.G.W)), asked(after, found)
    shown = sorted(sorted(new, key=lambda pair: np.isinf(new[pair]))[:MOST_ROWS])
    rows = tuple(
        (
            Cell(" to ".join(say.on_P(i, 6) for i in pair)),
            Cell(say.number(old[pair])),
            Cell(say.number(new[pair]), "good" if old[pair] == new[pair] else "bad"),
        )
        for pair in shown
    )
    part = share(len(shown), len(new))
    nearest = min(old, key=old.__getitem__)
    sizes = (
        f"From {len(before.G.W)} nodes to {len(after.G.W)}"
        if len(after.G.W) < len(before.G.W)
        else "No node went"
    )
    example = f", such as {say.number(old[nearest])} from {say.span(*nearest)}" * bool(old[nearest] < np.inf)
    board.show(
        f"{sizes}: did folding change anything? The bucket needs {count(len(new), 'distance')}{example}. "
        f"Worked out in both graphs, {'none differs' if old == new else 'some differ'}.",
        line="compress",
        tables=(Table(f"Distances by way of B{part}", ("", "before", "after"), rows),),
    )


def asked(figure: Figure, found: Estimates) -> dict[Pair, float]:
    """The distances between pairs of stops that the across, left and right candidates are made of."""
    G_i, inner = figure.G_i, figure.G_i.inner
    sources, targets = [u.row for u in G_i.left[:1]], [u.row for u in G_i.right[-1:]]
    return {
        (figure.outs[a], figure.ins[b]): found.D[a, b]
        for starts, ends in ((sources, [*targets, *inner.ins]), (inner.outs, targets))
        for a in starts
        for b in ends
    }
