"""One call's sample, in the words of the rule in force: which detours are long, and which it missed."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain, Lit, Question
from replpaths.matrix.product import Indices
from replpaths.solvers.sample import Check, Miss, Shortcuts, pieces


class Sampling:
    """Walks are lists of rows of the call's graph."""

    def __init__(self, board: Board, short: Shortcuts, Z: int, rule: str) -> None:
        self.board, self.say, self.short, self.G, self.Z = board, board.say, short, short.G, Z
        self.by_edges = rule == "edges"

    @property
    def limit(self) -> str:
        """What a short path has."""
        if self.by_edges:
            return f"at most Z = {self.Z} edges"
        bound = self.say.number(self.short.bound)
        return f"a length within N·Z = {self.say.number(self.G.N)}·{self.Z} = {bound}, sign aside"

    def length(self, walk: Sequence[int]) -> float:
        return self.G.W[walk[:-1], walk[1:]].sum()

    def is_long(self, walk: Sequence[int]) -> bool:
        return len(walk) - 1 > self.Z if self.by_edges else abs(self.length(walk)) > self.short.bound

    def excess(self, walk: Sequence[int]) -> str:
        """What makes it long."""
        if self.by_edges:
            return f"{len(walk) - 1} edges, more than Z = {self.Z}"
        length = self.length(walk)
        return (
            f"length {self.say.number(length)}, beyond {self.say.number(np.sign(length) * self.short.bound)}"
        )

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
        """A long detour whose pieces all have their shortcuts."""
        return next((walk for walk in self.long if all(map(self._is_kept, pieces(walk, B)))), None)

    def _is_kept(self, piece: list[int]) -> bool:
        return not self.is_long(piece) and self.short.S[piece[0], piece[-1]] == self.length(piece)

    def miss(self, B: Indices) -> Miss | None:
        lost = self.check.lost_pairs(self.check.kept(B))
        return self.check.miss(lost[0, 0], lost[0, 1], B) if len(lost) else None

    def uncut(self, stretch: list[int]) -> str:
        start, end = (self.say.node(self.G.ports[row]) for row in (stretch[0], stretch[-1]))
        return f"from {start} to {end} it passes no sampled node, and that piece has {self.excess(stretch)}"

    def question(self, B: Indices) -> Question | None:
        """About one detour, which is lit, so that ties with others cannot make the key wrong."""
        miss, G = self.miss(B), self.G
        if not (walk := miss.detour if miss else self.well_cut(B)):
            return None
        uncut = [piece for piece in pieces(walk, B) if self.is_long(piece)]
        prompt = (
            f"Does B cut the lit detour into pieces that each have {self.limit}? "
            "If not, click a node inside a piece that is too long."
        )
        answer = (
            Explain(f"B does not cut it enough: {self.uncut(uncut[0])}.", tuple(G.unfold(uncut[0])))
            if uncut
            else Explain(f"B cuts it into {len(pieces(walk, B))} short pieces.", tuple(G.unfold(walk)))
        )
        return Question(
            "node",
            self.board.frame(prompt, G.unfold(walk)),
            answer,
            accepted=numbers(G.ports[[row for piece in uncut for row in piece[1:-1]]]),
            none_label="All pieces are short",
            none_is_right=not uncut,
        )

    def show_draw(self, drawn: Indices, B: Indices, own: bool = False) -> Question | None:
        """The top call's sample, a miss, and what the check added. Returns a question left open."""
        board, G = self.board, self.G
        board.view = replace(board.view, sampled=numbers(G.ports[drawn]))
        board.show(
            f"{'You picked' if own else 'The solver draws, at random,'} {len(drawn) or 'none'} of the "
            f"{count(len(G.others), 'node')} off P: the sample B."
            + (" The hope is that B cuts each best long detour into short pieces." if self.long else "")
            if len(G.others)
            else "No node lies off P, so the sample B is empty.",
            line="sample",
        )
        question, added = self.question(drawn), numbers(G.ports[np.setdiff1d(B, drawn)])
        if not (miss := self.miss(drawn)):
            return question
        missed = G.unfold(miss.stretch)
        board.show(
            f"This sample is unlucky for the lit detour: {self.uncut(miss.stretch)}. "
            + (
                "Left so, it would be lost."
                if added
                else "Nothing checks the sample, so this detour is lost."
            ),
            line="sample",
            key="miss",
            lit=(Lit("route", tuple(G.unfold(miss.detour))), Lit("missed", tuple(missed))),
            question=question,
        )
        if added:
            board.view = replace(board.view, sampled=board.view.sampled + added, added=added)
            board.show(
                f"Our check adds {self.say.nodes(added)} to B, and then each pair keeps a best detour. It "
                "sees a miss by comparing with the true distances, which the paper's algorithm never has: "
                "that one draws so many nodes that a miss is very unlikely.",
                line="sample",
                key="mend",
                marked=added[:8],
                paper=paper.CHECK,
            )
        return None


def _simple(walk: list[int]) -> list[int]:
    """Without its cycles, which total 0 on a shortest walk."""
    path: list[int] = []
    for row in walk:
        path = path[: path.index(row) + 1] if row in path else [*path, row]
    return path
