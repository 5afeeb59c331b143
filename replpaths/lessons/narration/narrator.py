"""Frames for the notes that Algorithm 3 and the recursion share. A method `on_x` tells the note "x".

Each idea is told the first time that it comes up. After that, only what is new gets a frame.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from replpaths.lessons.narration.bucket_graph import Figure
from replpaths.lessons.narration.candidate_list import Item, Ledger, items_of, span
from replpaths.lessons.narration.derived_graph import Shrunk, kept
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.views import detour_table, split_view
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Strip, View
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices, Matrix
from replpaths.solvers.collect import Candidates
from replpaths.solvers.compress import Compressed
from replpaths.solvers.instance import Instance
from replpaths.solvers.sample import Shortcuts

KINDS = {
    "across": "A candidate “across” passes the whole bucket:",
    "left": "A “left” candidate comes from the left side into the bucket:",
    "right": "A “right” candidate goes from the bucket to the right side:",
    "inside": "An “inside” candidate starts and ends in the bucket:",
    "base": "One detour of this base case is",
    "short": "One short detour of this call is",
}
SIDES = "across", "left", "right"


@dataclass
class Scope:
    """What one call has noted so far."""

    G: Instance
    picture: Shrunk  # of the graph that the next candidates come from
    found: Estimates = field(init=False)  # and the distances in that graph
    sampling: Sampling = field(init=False)
    drawn: Indices = field(init=False)
    B: Indices = field(init=False)
    kept: Shrunk = field(init=False)
    buckets: list[range] = field(default_factory=list)
    bucket: int = 0  # the current one, from 1


class Narrator:
    def __init__(self, board: Board, run: Recording, rule: str, levels: bool = False) -> None:
        self.board, self.say, self.run, self.rule = board, board.say, run, rule
        self.ledger = Ledger(board, levels=levels)
        self.Z: int = run.first("split")["Z"]
        self.winners = {(take["candidates"], take["c"]) for take in run.all("take")}
        self.scopes: list[Scope] = []
        self.told: set[object] = set()
        self._untold: list[Item] = []

    @property
    def scope(self) -> Scope:
        return self.scopes[-1]

    def narrate(self, steps: Iterable[tuple[str, dict[str, Any]]]) -> None:
        for step, values in steps:
            if tell := getattr(self, f"on_{step}", None):
                tell(**values)

    def first_time(self, *idea: object) -> bool:
        new = idea not in self.told
        self.told.add(idea)
        return new

    def show_bands(self, current: range | None) -> None:
        within = "".join(f"{scope.bucket}." for scope in self.scopes[:-1])
        self.board.show_bands(self.scope.buckets, current, within=within)

    def on_split(self, G: Instance, Z: int) -> None:
        self.board.view = split_view(self.board.problem, G)
        self.ledger.draw()
        self.board.show(
            f"The edges of P go and its nodes split, which gives G′, with {len(G.W)} nodes. Each detour "
            "that is found adds a candidate route to the list L, drawn as a bar under edges that it avoids.",
            line="split",
        )

    def on_call(self, G: Instance) -> None:
        self.scopes.append(Scope(G, Shrunk(self.say, G)))

    def on_return(self, G: Instance) -> None:
        self.scopes.pop()

    def on_shortcuts(self, short: Shortcuts) -> None:
        self.scope.sampling = Sampling(self.board, short, self.Z, self.rule)

    def on_distances(self, G: Instance, distances: Matrix, found: Estimates) -> None:
        self.scope.found = found

    def on_candidates(self, candidates: Candidates) -> None:
        items = sorted(items_of(candidates), key=lambda item: item not in self.winners)
        found_by = candidates.found_by
        if not found_by.level and found_by.kind in ("short", "base"):
            self.ledger.add(items)
            self.show_top_detours(candidates, items)
        elif items and self.worth_showing(items[0]):
            self.show_candidate(items)
        else:
            self.ledger.add(items)
            self._untold += items
        self.ledger.draw()

    def untold(self) -> list[Item]:
        """The candidates that came into L without a word since the last time, whose bars it lights."""
        items, self._untold = self._untold, []
        self.ledger.draw(items)
        return items

    def show_untold(self) -> None:
        if items := sorted(self.untold(), key=lambda item: item not in self.winners):
            route = self.ledger.explain(items[0]).arcs
            self.board.show(
                f"Bucket {self.scope.bucket} adds {count(len(items), 'more candidate')} to L. The lit one "
                f"is {self.say.three_parts(route)}.",
                route,
                line="sides",
                key="more",
                view=View(sampled=self.scope.picture.marks.sampled),
            )
            self.ledger.draw()

    def worth_showing(self, item: Item) -> bool:
        """The first of its kind, and the first winner of its kind."""
        kind = item[0].found_by.kind
        first = self.first_time(kind)
        return (item in self.winners and self.first_time(kind, "wins")) or first

    def show_top_detours(self, candidates: Candidates, items: list[Item]) -> None:
        say, G, found = self.say, self.scope.G, count(len(candidates), "detour")
        if candidates.found_by.kind == "short":
            title, distances = "Short detours", self.scope.sampling.short.S[np.ix_(G.outs, G.ins)]
            caption = (
                f"A path is short if it has {self.scope.sampling.limit}. Distance products find the best "
                f"short path for every pair of nodes, and among them {found}."
            )
        else:
            title, distances = "Detours", self.scope.found.query(G.outs, G.ins)
            caption = (
                f"P has {G.T} nodes, no more than Z = {self.Z}: the base case. The call just works out the "
                f"distances between them, and finds {found}."
            )
        route = self.ledger.explain(items[0]).arcs if items else ()
        if route:
            caption += f" {'Its' if len(items) == 1 else 'The lit'} route is {say.three_parts(route)}."
        table = detour_table(say, title, G, distances, candidates.middle, span(items[0]) if items else None)
        self.board.show(caption, route, line=candidates.found_by.kind, tables=(table,))

    def walk_of(self, item: Item) -> list[int]:
        """The candidate in the rows of the graph where it was found."""
        (batch, c), scope = item, self.scope
        a = next(row for row, stop in scope.picture.outs.items() if stop == batch.leave[c])
        b = next(row for row, stop in scope.picture.ins.items() if stop == batch.rejoin[c])
        kind = batch.found_by.kind
        walk = (
            scope.sampling.short.walk
            if kind == "short"
            else scope.found.walk
            if kind == "inside"
            else scope.found.query_walk
        )
        return walk(a, b)

    def show_candidate(self, items: list[Item]) -> None:
        """The first of these, on the small graph and then unfolded into G."""
        board, say, picture, item = self.board, self.say, self.scope.picture, items[0]
        kind, walk, route = item[0].found_by.kind, self.walk_of(item), self.ledger.explain(item).arcs
        line, detour = "sides" if kind in SIDES else kind, say.parts(route)[1]
        caption = f"{KINDS[kind]} {picture.walk_sum(walk)}."
        if item[0].found_by.level and kind not in SIDES and len(detour) > len(walk) - 1:
            caption += f" Its {count(len(walk) - 1, 'edge')} here stand for {len(detour)} of G."
        if (total := say.weight(route)) != picture.G.W[walk[:-1], walk[1:]].sum():
            caption += f" With the rest of the way along P, that makes {say.number(total)}."
        board.show(caption, line=line, key=kind, **picture.lighting(list(pairwise(walk))))
        self.ledger.add(items)
        self.ledger.draw([item])
        board.show(
            f"Unfolded into G, it goes round by {say.walk(detour)}: {say.three_parts(route)}. It joins L for "
            f"{say.edges(*span(item))}.",
            route,
            line=line,
            key=f"{kind}-unfolded",
            view=View(sampled=picture.marks.sampled),
        )

    def on_sample(self, B: Indices, rate: float) -> None:
        self.scope.drawn = B

    def on_keep(self, B: Indices) -> None:
        scope = self.scope
        scope.B = B
        scope.kept = kept(self.say, scope.sampling.short, B, scope.G.ports[np.setdiff1d(B, scope.drawn)])
        self.show_sample()

    def show_sample(self) -> None:
        board, scope = self.board, self.scope
        question = scope.sampling.show_draw(scope.drawn, scope.B)
        board.view = scope.kept.view
        board.show(
            f"Only P and B are kept: {self.shrinkage()}. Each best short path to or from a node of B becomes "
            "one edge, a shortcut.",
            line="keep",
            question=question,
        )

    def shrinkage(self) -> str:
        before, after = len(self.scope.G.W), len(self.scope.kept.G.W)
        return f"{after} of the {before} nodes" if after < before else f"this time all {before} nodes"

    def on_buckets(self, buckets: list[range]) -> None:
        self.scope.buckets = buckets
        self.show_bands(None)
        if self.first_time("buckets"):
            self.board.show(
                f"P is cut into {len(buckets)} runs of nodes, called buckets. Each will get a small graph "
                "of its own, which answers the edges that touch it.",
                line="buckets",
            )

    def enter_bucket(self, G_i: Compressed, found: Estimates) -> Figure:
        scope, bucket = self.scope, range(G_i.inner.first, G_i.inner.last + 1)
        scope.bucket = scope.buckets.index(bucket) + 1
        if len(self.scopes) == 1:
            self.board.chapter = f"Bucket {scope.bucket}"
        self.show_bands(bucket)
        figure = Figure(self.say, G_i)
        scope.picture, scope.found = figure, found
        return figure

    def folding(self, G_i: Compressed) -> str:
        chunks = G_i.left + G_i.right
        nodes = sum(len(u.nodes) for u in chunks)
        beside = f"Beside the bucket {self.say.span(G_i.inner.first, G_i.inner.last)}"
        if nodes == len(chunks):
            return f"{beside}, each side is a single node, with nothing to fold"
        return f"{beside}, {nodes} nodes of the path fold into {len(chunks)}"

    def start_sweep(self) -> None:
        board = self.board
        board.chapter, board.view, board.strip, board.call = "Best for each edge", View(), Strip(), None
