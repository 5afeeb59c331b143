"""Figure 3: for each bucket, the rest of the path folds into a few nodes and no distance changes."""

from dataclasses import replace

import numpy as np

from replpaths.lessons.given.settings import Settings
from replpaths.lessons.telling.figure_3 import Figure, weight_question
from replpaths.lessons.telling.ledger import verdict
from replpaths.lessons.telling.narrator import Narrator
from replpaths.lessons.telling.words import count, listed
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Line, Link, Numbers, Strip, Table, View
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.zwick import zwick
from replpaths.solvers import sampled
from replpaths.solvers.collect import Candidates
from replpaths.solvers.compress import Chunk, Compressed, compress

MAIN_WEIGHTS = 2  # for each side; a few more are finer steps
MOST_WEIGHTS = 4
MOST_ROWS = 8

CODE = (
    Line("split", "split P into in and out: G′"),
    Line("short", "add the short detours to L"),
    Line("sample", "draw a random set B"),
    Line("keep", "keep P, B and their shortcuts"),
    Line("buckets", "for each bucket of P:"),
    Line("left", "fold the left side, Z nodes a chunk", 1),
    Line("right", "fold the right side likewise", 1),
    Line("compress", "find distances in the small graph", 1),
    Line("sides", "add across, left and right to L", 1),
    Line("inside", "add the detours inside the bucket", 1),
)


class Compression(Narrator):
    def __init__(self, board: Board, run: Recording) -> None:
        super().__init__(board, run)
        self.told: set[Numbers | str] = set()  # the new edges that have had a main step

    def on_compress(self, G_i: Compressed, found: Estimates) -> None:
        board, figure = self.board, self.enter_bucket(G_i)
        sides = [("rejoins P on the left", "left side drops its ins", G_i.left)]
        sides += [("leaves P on the right", "right side drops its outs", G_i.right)]
        never, drops, _ = zip(*(side for side in sides if side[2]), strict=True)
        board.view = figure.view(left=False, right=False)
        board.show(
            f"Take the bucket {self.say.stops(G_i.inner.first, G_i.inner.last)}. A route round its edges "
            f"never {', and never '.join(never)}. So the {', and the '.join(drops)}.",
            line="buckets",
        )
        if G_i.left:
            self.fold(figure, G_i.left, "left", figure.view(left=True, right=False))
        if G_i.right:
            self.fold(figure, G_i.right, "right", figure.view(left=True, right=True))
        self.compare(G_i, found)

    def fold(self, figure: Figure, chunks: list[Chunk], side: str, view: View) -> None:
        board, say, edges = self.board, self.say, figure.new_edges(chunks)
        # A chunk often folds in the same way for several buckets. Once is enough for a main step.
        told = [edge for edge in edges if figure.link(*edge).explain.arcs in self.told]
        new = [edge for edge in edges if edge not in told]
        question = weight_question(board, figure, *new[0]) if new else None
        merged = (f"{say.stops(u.nodes[0], u.nodes[-1])} into {figure.name(u.row)}" for u in chunks)
        why = (
            "Every route enters a chunk at its first node, so that node can stand for it."
            if side == "left"
            else "Every route that enters a chunk goes on to its last node, so that node can stand for it."
        )
        board.view = view
        board.show(
            f"The {side} side folds in chunks of up to Z = {self.Z} nodes: {listed(merged, 3)}. {why}"
            + ("" if edges else " No shortcut touches this side."),
            line=side,
            question=question,
        )
        if len(chunks) > 1 and "chain" not in self.told:
            self.chain(figure, chunks[0].row, chunks[1].row, side)
        for number, (a, b) in enumerate((new + told)[:MOST_WEIGHTS]):
            link = figure.link(a, b)
            self.told.add(link.explain.arcs)
            way = "along P, then by a shortcut" if side == "left" else "by a shortcut, then along P"
            board.show(
                f"{figure.minimum(a, b)}. A new edge takes the best of the chunk's nodes, going {way}.",
                link.explain.arcs,
                line=side,
                depth=int(number >= min(MAIN_WEIGHTS, len(new))),
                view=in_front(view, link),
                tables=(figure.terms_table(a, b),),
            )

    def chain(self, figure: Figure, a: int, b: int, side: str) -> None:
        link = figure.link(a, b)
        self.told.add("chain")
        self.board.show(
            f"{figure.name(a)} → {figure.name(b)} is P itself, of length {link.label}. One node for the "
            "whole side would keep the distances too, but its edges could weigh as much as P, and heavy "
            "edges make products slow.",
            link.explain.arcs,
            line=side,
            view=in_front(self.board.view, link),
        )

    def compare(self, G_i: Compressed, found: Estimates) -> None:
        """The distances that the solver will use, beside the same in the graph with no chunk folded."""
        say, scope, inner = self.say, self.scope, G_i.inner
        whole = compress(self.board.problem, scope.short, scope.B, range(inner.first, inner.last + 1), Z=1)
        before, after = asked(whole, zwick(whole.W)), asked(G_i, found)
        equal, nearest = before == after, min(before, key=before.__getitem__)
        shown = sorted(sorted(after, key=lambda pair: np.isinf(after[pair]))[:MOST_ROWS])
        rows = tuple(
            (
                Cell(say.stops(*pair)),
                Cell(say.number(before[pair])),
                Cell(say.number(after[pair]), "good" if before[pair] == after[pair] else "bad"),
            )
            for pair in shown
        )
        self.board.show(
            f"Folding took this graph from {len(whole.W)} nodes to {len(G_i.W)}. We worked out the "
            f"{count(len(after), 'distance')} that the bucket needs in both graphs, such as "
            f"{say.number(before[nearest])} from {say.stops(*nearest)}, and they "
            + ("are the same." if equal else "differ."),
            line="compress",
            tables=(Table("Distances by way of B", ("", "before", "after"), rows),),
        )

    def show_detours(self, candidates: Candidates, route: tuple[int, ...]) -> None:
        if route or candidates.found_by.kind == "short":
            super().show_detours(candidates, route)


def in_front(view: View, link: Link) -> View:
    return replace(
        view, links=(*(other for other in view.links if other != link), replace(link, strong=True))
    )


def asked(G_i: Compressed, found: Estimates) -> dict[tuple[int, int], float]:
    """The distances between pairs of stops that the across, left and right candidates are made of."""
    inner = G_i.inner
    bucket = range(inner.first, inner.last + 1)
    sources = {u.anchor: u.row for u in G_i.left[:1]}
    targets = {u.anchor: u.row for u in G_i.right[-1:]}
    ins, outs = dict(zip(bucket, inner.ins, strict=True)), dict(zip(bucket, inner.outs, strict=True))
    return {
        (i, j): found.D[a, b]
        for starts, ends in ((sources, targets | ins), (outs, targets))
        for i, a in starts.items()
        for j, b in ends.items()
    }


def tell(board: Board, settings: Settings) -> None:
    run = Recording()
    sampled.solve(board.problem, settings.options, run)
    board.chapter = "Set-up"
    board.show(
        "Sampling shrank the graph off the path, but P is as long as ever. So we take one bucket of P at a "
        "time, and fold the rest of P into a few nodes without changing any distance that the bucket needs."
    )
    narrator = Compression(board, run)
    narrator.narrate()
    board.chapter, board.view, board.strip = "Answers", View(), Strip()
    narrator.ledger.settle(run)
    board.show(f"Each edge takes the shortest candidate that covers it. {verdict(board)}")


TOPIC = Topic(
    "compression",
    "Compression",
    "Compression: Figure 3",
    tell,
    example="two_sides",
    code=CODE,
    parameters=("z", "sample_rate", "verify", "seed"),
)
