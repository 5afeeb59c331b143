"""The list L as a student sees it: bars under the path, the best length so far, and the final sweep."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from replpaths.lessons.narration.phrases import count, listed
from replpaths.lessons.narration.questions import route_question
from replpaths.lessons.narration.tables import HEADING
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Bar, Cell, Explain, Table, Tone
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers.collect import Candidates

LANES = 3
MOST_BARS = 12
LIST_ROWS = 4

Item = tuple[Candidates, int]
Key = TypeVar("Key")


def length(item: Item) -> float:
    return item[0].d[item[1]]


def span(item: Item) -> tuple[int, int]:
    return int(item[0].j[item[1]]), int(item[0].k[item[1]])


def all_items(run: Recording) -> list[Item]:
    return [item for noted in run.all("candidates") for item in items_of(noted["candidates"])]


def items_of(batch: Candidates) -> list[Item]:
    """Shortest first."""
    return [(batch, int(c)) for c in np.argsort(batch.d, kind="stable")]


class Ledger:
    def __init__(self, board: Board, kinds: bool = True, levels: bool = False) -> None:
        """`kinds` and `levels` say what to tell of where a candidate came from."""
        self.board, self.say, self.kinds, self.levels = board, board.say, kinds, levels
        self.items: list[Item] = []
        self.best: list[Item | None] = [None] * len(board.problem.P_arcs)
        self._lanes: dict[Item, int] = {}  # of the bars now drawn
        self._explained: dict[Item, Explain] = {}

    def explain(self, item: Item) -> Explain:
        if item not in self._explained:
            arcs = item[0].walk(self.board.problem, item[1])
            detour = self.say.walk(self.say.parts(arcs)[1])
            text = f"The route round {detour}: {self.say.three_parts(arcs)}."
            self._explained[item] = Explain(
                f"{text} It is a candidate for {self.say.edges(*span(item))}.", tuple(arcs)
            )
        return self._explained[item]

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
        fresh = set(new)
        cells = tuple(
            self.cell(item, "new" if item in fresh else "") if item else Cell("∞", "muted")
            for item in self.best
        )
        self._draw(new, cells, "best")

    def _draw(self, new: Sequence[Item], cells: tuple[Cell, ...], label: str) -> None:
        winners = dict.fromkeys(item for item in self.best if item)
        fresh = sorted(new, key=lambda item: item not in winners)[:MOST_BARS]
        wanted = [*fresh[:2], *winners, *fresh, *self.items[:MOST_BARS]]
        # Bars stay in their lanes, unless that would leave no room for one that matters more.
        steady, packed = pack(_spans([*self._lanes, *wanted]), self._lanes), pack(_spans(wanted))
        self._lanes = steady if packed.keys() & {*fresh, *winners} <= steady.keys() else packed
        bars = (
            Bar(*span(item), lane, self.cell(item, "new" if item in fresh else ""))
            for item, lane in self._lanes.items()
        )
        self.board.strip = replace(
            self.board.strip,
            bars=tuple(bars),
            bars_label=f"{len(self.items)} in L"
            if len(self._lanes) == len(self.items)
            else f"{len(self._lanes)} of {len(self.items)}",
            cells=cells,
            cells_label=label,
        )

    def origin(self, batch: Candidates) -> str:
        kind, level = batch.found_by.kind, batch.found_by.level
        return f"{kind} · {level}" if self.levels else kind if self.kinds else ""

    def sweep(self, run: Recording, briefly: bool = False) -> None:
        """A frame for the sort, and for each candidate that answers an edge; `briefly`, one a level."""
        board, say = self.board, self.say
        ordered = sorted(self.items, key=length)
        cells = [Cell("?", "muted")] * len(self.best)
        self._draw((), tuple(cells), "answer")
        board.show(
            f"L holds {count(len(ordered), 'candidate')}. Taken shortest first, the first candidate to cover "
            "an edge is the best one for it, so each edge is settled once."
            if ordered
            else "L is empty: no detour was found.",
            line="sort",
            tables=(self._list(ordered, None),) if ordered else (),
        )
        told: set[int] = set()
        for take in run.all("take"):
            item, edges = (take["candidates"], take["c"]), take["edges"]
            if briefly and item[0].found_by.level in told:
                for p in edges:
                    cells[p] = self.cell(item, "", self.origin(item[0]))
                continue
            # The first answer is worth predicting, unless a missed sample has made it wrong.
            true = board.truth[edges[0]]
            asked = not told and true and true.length == take["answer"].length
            question = route_question(board, edges[0], take["answer"]) if asked else None
            for p in edges:
                cells[p] = self.cell(item, "", self.origin(item[0]))
            now = tuple(replace(cell, tone="new") if p in edges else cell for p, cell in enumerate(cells))
            self._draw([item], now, "answer")
            settled = span(item)[1] - span(item)[0] - len(edges)
            route = f"the lit route, {say.number(length(item))} in all{self._found(take)}"
            answered = listed(map(say.edge, edges), 2)
            board.show(
                (
                    f"Further down L comes {route}. It answers {answered}."
                    if told
                    else f"The shortest candidate is {route}. Nothing later in L is shorter, so it answers "
                    f"{answered}."
                )
                + (" The rest of what it covers is settled already." if settled else ""),
                self.explain(item).arcs,
                line="take",
                failed=tuple(board.problem.P_arcs[p] for p in edges),
                tables=(self._list(ordered, item),),
                question=question,
                key=f"take-{edges[0] + 1}",
            )
            told.add(item[0].found_by.level)
        self.settle(run)

    def settle(self, run: Recording) -> None:
        """Put the run's answers under the path, and mark any that the naive method beats."""
        board = self.board
        board.answers = run.first("done")["answers"]
        origins = {p: self.origin(take["candidates"]) for take in run.all("take") for p in take["edges"]}
        cells = marked_answers(board)
        for p, tag in origins.items():
            cells[p] = replace(cells[p], tag=cells[p].tag or tag)
        self._draw((), tuple(cells), "answer")

    def _found(self, take: dict[str, Any]) -> str:
        found_by = take["candidates"].found_by
        level = f" at level {found_by.level}" if self.levels else ""
        return f", found as “{found_by.kind}”{level}" if self.kinds else ""

    def _list(self, ordered: list[Item], current: Item | None) -> Table:
        size = LIST_ROWS
        start = max(0, min(ordered.index(current) - 2, len(ordered) - size)) if current else 0
        rows = []
        for item in ordered[start : start + size]:
            tone: Tone = "new" if item == current else ""
            origin = [Cell(self.origin(item[0]), tone)] if self.kinds else []
            rows.append(
                (
                    self.cell(item, tone),
                    Cell(" to ".join(self.say.on_P(i, HEADING + 1) for i in span(item)), tone),
                    *origin,
                )
            )
        part = f" ({start + 1}–{start + len(rows)} of {len(ordered)})" if len(rows) < len(ordered) else ""
        origin_title = ["kind · level" if self.levels else "kind"] if self.kinds else []
        return Table(f"L, shortest first{part}", ("length", "covers", *origin_title), tuple(rows))


def _spans(items: Sequence[Item]) -> dict[Item, range]:
    return {item: range(*span(item)) for item in items}


def pack(spans: Mapping[Key, range], preferred: Mapping[Key, int] | None = None) -> dict[Key, int]:
    """A lane for each bar that finds room over its edges, first come first served."""
    taken: list[set[int]] = [set() for _ in range(LANES)]
    lanes = {}
    for item, edges in spans.items():
        for lane in ((preferred or {}).get(item, 0), *range(LANES)):
            if taken[lane].isdisjoint(edges):
                taken[lane].update(edges)
                lanes[item] = lane
                break
    return lanes


def answer_cells(board: Board) -> list[Cell]:
    say = board.say
    return [
        Cell(say.number(answer.length), explain=say.explain(f"Without {say.edge(p)}, take", answer.arcs))
        if answer
        else Cell("none", "muted")
        for p, answer in enumerate(board.answers)
    ]


def marked_answers(board: Board) -> list[Cell]:
    """With the true length under each answer that the naive method beats."""
    say, cells = board.say, answer_cells(board)
    for p in too_long(board):
        true = board.truth[p]
        assert true is not None
        explain = say.explain(f"The run missed the best route round {say.edge(p)}:", true.arcs)
        cells[p] = Cell(cells[p].text, "bad", explain, f"true: {say.number(true.length)}")
    return cells


def too_long(board: Board) -> list[int]:
    pairs = enumerate(zip(board.answers, board.truth, strict=True))
    return [p for p, (found, true) in pairs if true and (not found or found.length > true.length)]


def verdict(board: Board) -> str:
    """How the run's answers compare with deleting each edge in turn."""
    say = board.say
    if wrong := too_long(board):
        return (
            f"The sample missed, so {count(len(wrong), 'answer')} came out too long or not at all: "
            f"{listed(map(say.edge, wrong), 3)}. A miss never makes an answer too short."
        )
    cut_off = [p for p, answer in enumerate(board.answers) if not answer]
    return "The answers equal those from deleting each edge in turn." + (
        f" There is no way round {listed(map(say.edge, cut_off), 2)}." if cut_off else ""
    )
