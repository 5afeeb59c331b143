"""The list L as it grows piece by piece, with the best length so far, and the final sweep through it."""

from collections.abc import Sequence
from dataclasses import replace

from replpaths.lessons.narration.candidate_list import (
    MOST_BARS,
    Item,
    as_bars,
    explain_candidate,
    length,
    marked_answers,
    span,
)
from replpaths.lessons.narration.phrases import count, listed
from replpaths.lessons.narration.questions import route_question
from replpaths.lessons.narration.tables import excerpt, row
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain, Table, Tone
from replpaths.lessons.trace.recording import Recording

LIST_ROWS = 4


class Ledger:
    def __init__(self, board: Board) -> None:
        self.board, self.say = board, board.say
        self.items: list[Item] = []
        self.best: list[Item | None] = [None] * len(board.problem.P_arcs)

    def explain(self, item: Item) -> Explain:
        return explain_candidate(self.board, item)

    def cell(self, item: Item, tone: Tone = "", tag: str = "") -> Cell:
        return Cell(self.say.number(length(item)), tone, self.explain(item), tag)

    def add(self, new: Sequence[Item]) -> None:
        self.items += new
        for item in new:
            for p in range(*span(item)):
                if (best := self.best[p]) is None or length(item) < length(best):
                    self.best[p] = item
        self.draw(new)

    def draw(self, new: Sequence[Item] = ()) -> None:
        """Put L under the path, with these candidates highlighted."""
        cells = (
            self.cell(item, "new" if item in new else "") if item else Cell("∞", "muted")
            for item in self.best
        )
        self._draw(new, tuple(cells), "best so far")

    def _draw(self, new: Sequence[Item], cells: Sequence[Cell], label: str) -> None:
        leading = dict.fromkeys(item for item in self.best if item)
        fresh = sorted(new, key=lambda item: item not in leading)[:MOST_BARS]
        strip = as_bars(self.board, [*fresh[:2], *leading, *fresh, *self.items[:MOST_BARS]], fresh)
        self.board.strip = replace(strip, cells=tuple(cells), cells_label=label)

    def sweep(self, run: Recording) -> None:
        """A frame for the sort, and for each candidate that answers an edge."""
        board, say = self.board, self.say
        ordered = sorted(self.items, key=length)
        cells = [Cell("?", "muted")] * len(self.best)
        self._draw((), cells, "answers")
        board.show(
            f"L holds {count(len(ordered), 'candidate')}. Taken shortest first, the first candidate to cover "
            "an edge is the best one for it, so each edge is settled once."
            if ordered
            else "L is empty: no detour was found.",
            line="sort",
            tables=(self._list(ordered, None),) if ordered else (),
        )
        for told, take in enumerate(run.all("take")):
            item, edges, kind = (
                (take["candidates"], take["c"]),
                take["edges"],
                take["candidates"].found_by.kind,
            )
            question = None if told else route_question(board, edges[0], take["answer"])
            for p in edges:
                cells[p] = self.cell(item, "", kind)
            now = [replace(cell, tone="new") if p in edges else cell for p, cell in enumerate(cells)]
            self._draw([item], now, "answers")
            route = f"the lit route, {say.number(length(item))} in all, found as “{kind}”"
            answered = listed(map(say.edge, edges), 2)
            board.show(
                (
                    f"Further down L comes {route}. It answers {answered}."
                    if told
                    else f"The shortest candidate is {route}. Nothing later in L is shorter, so it answers "
                    f"{answered}."
                )
                + " The rest of what it covers is settled already." * (len(range(*span(item))) > len(edges)),
                self.explain(item).arcs,
                line="take",
                failed=tuple(board.problem.P_arcs[p] for p in edges),
                tables=(self._list(ordered, item),),
                question=question,
                key=f"take-{edges[0] + 1}",
            )
        tagged = (
            replace(answer, tag=cell.tag) for answer, cell in zip(marked_answers(board), cells, strict=True)
        )
        self._draw((), tuple(tagged), "answers")

    def _list(self, ordered: list[Item], current: Item | None) -> Table:
        place = ordered.index(current) if current else 0
        rows = [
            row(
                (self.say.number(length(item)), self.say.span(*span(item)), item[0].found_by.kind),
                self.explain(item) if abs(i - place) < LIST_ROWS else None,
                item == current,
            )
            for i, item in enumerate(ordered[: place + LIST_ROWS + 1])
        ]
        return excerpt("L, shortest first", ("length", "covers", "kind"), rows, LIST_ROWS, place)
