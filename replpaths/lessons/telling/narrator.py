"""Frames for the notes that Algorithm 3 and the recursion share. A method `on_x` tells the note "x"."""

from dataclasses import dataclass, field, replace

import numpy as np

from replpaths.lessons.telling.figure_3 import Figure
from replpaths.lessons.telling.ledger import Ledger, items_of, span
from replpaths.lessons.telling.misses import (
    cut_question,
    draw_added,
    misses,
    show_miss,
    stretch_lit,
    stretch_text,
)
from replpaths.lessons.telling.views import detour_table, instance_view, kept_view, numbers
from replpaths.lessons.telling.words import count
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Question, Strip, View
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices, Matrix
from replpaths.solvers.collect import Candidates
from replpaths.solvers.compress import Compressed
from replpaths.solvers.instance import Instance
from replpaths.solvers.sample import Miss, Shortcuts

SIDE_KINDS = {
    "across": "comes from the left side and passes the whole bucket",
    "left": "comes from the left side and ends in the bucket",
    "right": "starts in the bucket and ends on the right side",
}


@dataclass
class Scope:
    """What one call has noted so far."""

    G: Instance
    short: Shortcuts = field(init=False)
    B: Indices = field(init=False)
    buckets: list[range] = field(init=False)
    bucket: int = 0  # the current one, from 1
    mends: list[tuple[Miss, int]] = field(default_factory=list)


class Narrator:
    def __init__(self, board: Board, run: Recording, levels: bool = False) -> None:
        self.board, self.say, self.run = board, board.say, run
        self.ledger = Ledger(board, levels=levels)
        self.Z: int = run.first("split")["Z"]
        self.scopes: list[Scope] = []
        self.question: Question | None = None
        self.distances: tuple[Instance, Matrix]  # the table that the next candidates come from

    @property
    def scope(self) -> Scope:
        return self.scopes[-1]

    def narrate(self) -> None:
        for step, values in self.run.steps:
            if tell := getattr(self, f"on_{step}", None):
                tell(**values)

    def show_bands(self, current: range | None) -> None:
        within = "".join(f"{scope.bucket}." for scope in self.scopes[:-1])
        self.board.show_bands(self.scope.buckets, current, within=within)

    def on_split(self, G: Instance, Z: int) -> None:
        self.board.view = instance_view(self.say, G)
        self.ledger.draw()
        self.board.show(
            f"The edges of P go and its nodes split, which gives G′, with {len(G.W)} nodes. Each detour "
            "that is found adds a candidate route to the list L, drawn as a bar under the edges that it "
            "avoids.",
            line="split",
        )

    def on_call(self, G: Instance) -> None:
        self.scopes.append(Scope(G))

    def on_return(self, G: Instance) -> None:
        self.scopes.pop()

    def on_shortcuts(self, short: Shortcuts) -> None:
        self.scope.short = short
        self.distances = short.G, short.S[np.ix_(short.G.outs, short.G.ins)]

    def on_distances(self, G: Instance, distances: Matrix, found: Estimates) -> None:
        self.distances = G, distances

    def on_candidates(self, candidates: Candidates) -> None:
        items = items_of(candidates)
        self.ledger.add(items)
        # Show one that improves on L, if any does.
        items.sort(key=lambda item: item not in self.ledger.best)
        route = self.ledger.explain(items[0]).arcs if items else ()
        kind = candidates.found_by.kind
        if kind not in SIDE_KINDS:
            self.show_detours(candidates, route)
        elif items:
            leave, _, rejoin = self.say.parts(route)
            beyond = (
                "" if (leave, rejoin) == span(items[0]) else ": a bucket answers only the edges that touch it"
            )
            which = "Here it" if len(items) == 1 else f"One of the {len(items)}"
            self.board.show(
                f"A candidate of the kind “{kind}” {SIDE_KINDS[kind]}. {which} is "
                f"{self.say.three_parts(route)}, and joins L for {self.say.edges(*span(items[0]))}{beyond}.",
                route,
                line="sides",
            )
        self.ledger.draw()

    def show_detours(self, candidates: Candidates, route: tuple[int, ...]) -> None:
        say, (G, distances), kind = self.say, self.distances, candidates.found_by.kind
        if G.T == 1:
            return
        found = count(len(candidates), "detour")
        if kind == "short":
            bound = say.number(self.scope.short.bound)
            caption = (
                f"A path is short here if its length is within N·Z = {say.number(G.N)}·{self.Z} = {bound}. "
                f"Distance products that drop larger entries find all short paths, and among them {found}."
            )
        elif kind == "base":
            caption = (
                f"This call has {G.T} nodes of P, no more than Z = {self.Z}: the base case. It just works "
                f"out the distances between them, and finds {found}."
            )
        else:
            caption = f"The same distances also cover pairs inside the bucket, and give {found} by way of B."
        if kind == "short" and G.level and route and abs(say.weight(say.parts(route)[1])) > G.N:
            detour = say.parts(route)[1]
            caption = (
                f"The limit has grown to N·Z = {say.number(G.N)}·{self.Z} = {bound}. So {say.walk(detour)}, "
                f"of length {say.number(say.weight(detour))} and too long a level up, is short here: "
                f"{say.three_parts(route)}."
            )
        elif route:
            caption += f" {'Its' if len(candidates) == 1 else 'The lit'} route is {say.three_parts(route)}."
        title = "Short detours" if kind == "short" else "Detours"
        table = detour_table(say, title, G, distances, candidates.middle)
        self.board.show(caption, route, line=kind, tables=(table,))

    def on_sample(self, B: Indices, rate: float) -> None:
        G = self.scope.G
        self.board.view = replace(self.board.view, sampled=numbers(G.ports[B]))
        self.board.show(
            f"For the long detours, we draw {len(B)} of the {count(len(G.others), 'node')} off the path at "
            "random. With luck, this sample B cuts each long detour into short pieces."
            if len(G.others)
            else "No node off the path is left, so the sample B is empty.",
            line="sample",
        )
        if G.level == 0 and len(G.others):
            self.question = cut_question(self.board, self.scope.short, B)

    def ask(self) -> Question | None:
        """The question that the next frame answers, once."""
        question, self.question = self.question, None
        return question

    def on_mend(self, miss: Miss, added: int, B: Indices) -> None:
        self.scope.mends.append((miss, added))

    def on_keep(self, B: Indices) -> None:
        board, scope, short = self.board, self.scope, self.scope.short
        scope.B = B
        if scope.mends:
            miss, added = scope.mends[0][0], [row for _, row in scope.mends]
            draw_added(board, short, added)
            board.show(
                f"The draw was unlucky: {stretch_text(board, short, miss)}. "
                f"The check adds {self.say.nodes(scope.G.ports[added])}, and then no detour is lost.",
                line="sample",
                lit=stretch_lit(short, miss),
                question=self.ask(),
            )
        for miss in misses(short, B, most=1):
            show_miss(board, short, miss, "Checking is off, so this detour is lost.", self.ask())
        board.view, left_out = kept_view(self.say, short, B, board.view.added)
        board.show(
            f"Only the path and B are kept, {2 * scope.G.T + len(B)} of {len(scope.G.W)} nodes, with a "
            "shortcut for each short path to or from B." + left_out,
            line="keep",
            question=self.ask(),
        )

    def on_buckets(self, buckets: list[range]) -> None:
        self.scope.buckets = buckets
        self.show_bands(None)
        self.board.show(
            f"The path is cut into {len(buckets)} pieces, now called buckets, to be handled one at a time. "
            "Each bucket gets a small graph of its own, in which the rest of the path is compressed.",
            line="buckets",
        )

    def enter_bucket(self, G_i: Compressed) -> Figure:
        scope, bucket = self.scope, range(G_i.inner.first, G_i.inner.last + 1)
        scope.bucket += 1
        if len(self.scopes) == 1:
            self.board.chapter = f"Bucket {scope.bucket}"
        self.show_bands(bucket)
        return Figure(self.say, scope.short, scope.B, G_i)

    def on_compress(self, G_i: Compressed, found: Estimates) -> None:
        self.board.view = self.enter_bucket(G_i).view(left=True, right=True)
        chunks = G_i.left + G_i.right
        self.board.show(
            f"Take the bucket {self.say.stops(G_i.inner.first, G_i.inner.last)}. The rest of this path, "
            f"{count(sum(len(u.nodes) for u in chunks), 'node')}, folds into {len(chunks)} as in "
            f"“Compression”. {self.then(G_i)}",
            line="compress",
        )

    def then(self, G_i: Compressed) -> str:
        """What is done with a bucket's graph."""
        return f"In these {len(G_i.W)} nodes we search once from each end of the path."

    def finish(self) -> None:
        self.board.chapter = "Best for each edge"
        self.board.view, self.board.strip, self.board.call = View(), Strip(), None
        self.ledger.sweep(self.run)
