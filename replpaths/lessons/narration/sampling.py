"""One call's sample: which detours are long, and which it missed."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.text.passage import Passage
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Lit
from replpaths.matrix.product import Indices
from replpaths.solvers.sample import Check, Miss, Shortcuts, pieces

MOST_RINGS = 8


class Sampling:
    """Walks are lists of rows of the call's graph."""

    def __init__(self, board: Board, short: Shortcuts, Z: int, rule: str) -> None:
        self.board, self.say, self.short, self.G, self.Z = board, board.say, short, short.G, Z
        self.by_edges = rule == "edges"

    def length(self, walk: Sequence[int]) -> float:
        return self.G.W[walk[:-1], walk[1:]].sum()

    def is_long(self, walk: Sequence[int]) -> bool:
        return len(walk) - 1 > self.Z if self.by_edges else abs(self.length(walk)) > self.short.bound

    @cached_property
    def check(self) -> Check:
        return Check(self.short)

    @cached_property
    def long(self) -> list[list[int]]:
        """A best detour for each pair that no short one serves as well; that of the shortest route first."""
        G, from_s = self.G, self.board.problem.from_s[self.G.first :]
        pairs = self.check.lost_pairs(self.short.S).tolist()
        pairs.sort(key=lambda pair: from_s[pair[0]] + self.check.true[*pair] - from_s[pair[1]])
        return [_simple(self.check.found.query_walk(i, G.T + j)) for i, j in pairs]

    def well_cut(self, B: Indices) -> list[int] | None:
        """A long detour whose pieces all have their shortcuts; of those, the one that shrinks most."""
        kept = (walk for walk in self.long if all(map(self._is_kept, pieces(walk, B))))
        return min(kept, key=lambda walk: len(pieces(walk, B)) / (len(walk) - 1), default=None)

    def _is_kept(self, piece: list[int]) -> bool:
        return not self.is_long(piece) and self.short.S[piece[0], piece[-1]] == self.length(piece)

    def miss(self, B: Indices) -> Miss | None:
        lost = self.check.lost_pairs(self.check.kept(B))
        return self.check.miss(lost[0, 0], lost[0, 1], B) if len(lost) else None

    def ends(self, walk: Sequence[int]) -> dict[str, str]:
        """For the placeholders `start` and `end`."""
        return {"start": self.say.node(self.G.ports[walk[0]]), "end": self.say.node(self.G.ports[walk[-1]])}

    def lighting(self, miss: Miss) -> tuple[Lit, ...]:
        detour, stretch = (tuple(self.G.unfold(walk)) for walk in (miss.detour, miss.stretch))
        return Lit("route", detour), Lit("missed", stretch)

    def show(self, drawn: Indices, B: Indices, words: Passage, **picture: Any) -> None:
        """A step that rings B. A note says what the check added, or a further step shows a lost detour."""
        board = self.board
        board.view = replace(board.view, sampled=numbers(self.G.ports[B]))
        board.show(words, **picture)
        if added := numbers(self.G.ports[np.setdiff1d(B, drawn)]):
            words = SHARED("check", nodes=self.say.nodes(added))
            view = replace(board.view, added=added)
            board.add_note([board.frame(words, view=view, marked=added[:MOST_RINGS])])
        elif not self.G.level and (miss := self.miss(B)):
            last = board.frames[-1]
            words = SHARED("lost", **self.ends(miss.stretch))
            words = replace(words, chapter=last.chapter, key=f"{last.key.partition('.')[0]}.lost")
            board.show(words, lit=self.lighting(miss), line="sample")


def _simple(walk: list[int]) -> list[int]:
    """Without its cycles, which total 0 on a shortest walk."""
    path: list[int] = []
    for row in walk:
        path = path[: path.index(row) + 1] if row in path else [*path, row]
    return path
