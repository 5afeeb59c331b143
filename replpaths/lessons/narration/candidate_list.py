"""The list L as a student sees it: as bars under the path."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Bar, Cell, Explain, Strip
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers.collect import Candidates

LANES = 3
MOST_BARS = 12
MOST_TRIED = 60

Key = TypeVar("Key")


class Item(NamedTuple):
    """One entry of the list: the c-th of a batch of the solver's candidates."""

    batch: Candidates
    c: int

    @property
    def length(self) -> float:
        return self.batch.d[self.c]

    @property
    def span(self) -> tuple[int, int]:
        """The stops between which it is listed for the edges of P."""
        return int(self.batch.j[self.c]), int(self.batch.k[self.c])

    @property
    def ends(self) -> tuple[int, int]:
        """The stops between which the solver found its `middle`."""
        return int(self.batch.leave[self.c]), int(self.batch.rejoin[self.c])

    @property
    def middle(self) -> list[int]:
        return self.batch.between(self.c)

    @property
    def kind(self) -> str:
        return self.batch.found_by.kind

    def route(self, problem: Problem) -> list[int]:
        return self.batch.walk(problem, self.c)


def items_of(*batches: Candidates) -> list[Item]:
    """Batch by batch, and within each the shortest first."""
    return [Item(batch, int(c)) for batch in batches for c in np.argsort(batch.d, kind="stable")]


def is_simple(board: Board, item: Item) -> bool:
    """Whether its route visits no node twice. One that does would puzzle a class."""
    heads = board.problem.network.head[item.route(board.problem)].tolist()
    return len({board.problem.s, *heads}) > len(heads)


def clearest(board: Board, items: Iterable[Item], won: Sequence[Item]) -> Item | None:
    """The one to show: if possible a simple route, and one that answers an edge."""
    return min(
        items, key=lambda item: (not is_simple(board, item), item not in won, item.length), default=None
    )


def winners(run: Recording) -> list[Item]:
    """The candidates that answer an edge, shortest first."""
    return [Item(take["candidates"], take["c"]) for take in run.all("take")]


def as_bars(board: Board, items: Sequence[Item], new: Sequence[Item] = ()) -> Strip:
    """The board's strip with as many of these as fit, the first ones first, and with `new` highlighted."""

    def cell(item: Item) -> Cell:
        say, arcs = board.say, item.route(board.problem)
        detour, edges = say.walk(say.parts(arcs)[1]), say.edges(*item.span)
        text = SHARED.label("candidate", detour=detour, parts=say.three_parts(arcs), edges=edges)
        return Cell(say.number(item.length), "new" if item in new else "", Explain(text, tuple(arcs)))

    return packed(board, {item: item.span for item in items[:MOST_TRIED]}, cell)


def own_bar(board: Board, item: Item | None) -> Strip:
    """The board's strip with just this candidate's bar, highlighted."""
    return as_bars(board, [item], [item]) if item else as_bars(board, [])


def packed(board: Board, spans: Mapping[Key, tuple[int, int]], cell: Callable[[Key], Cell]) -> Strip:
    """The board's strip with a bar for each span of stops that finds a lane, first come first served."""
    bars: list[Bar] = []
    for key, (first, last) in spans.items():
        taken = {bar.lane for bar in bars if max(first, bar.first) < min(last, bar.last)}
        if free := set(range(LANES)) - taken:
            bars.append(Bar(first, last, min(free), cell(key)))
    return replace(board.strip, bars=tuple(bars), bars_label=SHARED.label("bars") if bars else "")
