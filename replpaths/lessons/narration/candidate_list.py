"""The list L and the answers as a student sees them: as bars and boxes under the path."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Bar, Cell, Explain, Strip, Tone
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers.collect import Candidates

LANES = 3
MOST_BARS = 12
MOST_TRIED = 60

Item = tuple[Candidates, int]
Key = TypeVar("Key")


def length(item: Item) -> float:
    return item[0].d[item[1]]


def span(item: Item) -> tuple[int, int]:
    return int(item[0].j[item[1]]), int(item[0].k[item[1]])


def items_of(*batches: Candidates) -> list[Item]:
    """Batch by batch, and within each the shortest first."""
    return [(batch, int(c)) for batch in batches for c in np.argsort(batch.d, kind="stable")]


def explain_candidate(board: Board, item: Item) -> Explain:
    say, arcs = board.say, item[0].walk(board.problem, item[1])
    detour, edges = say.walk(say.parts(arcs)[1]), say.edges(*span(item))
    return Explain(
        SHARED.label("candidate", detour=detour, parts=say.three_parts(arcs), edges=edges), tuple(arcs)
    )


def is_simple(board: Board, item: Item) -> bool:
    """Whether its route visits no node twice. One that does would puzzle a class."""
    heads = board.problem.network.head[item[0].walk(board.problem, item[1])].tolist()
    return len({board.problem.s, *heads}) > len(heads)


def clearest(board: Board, items: Iterable[Item], won: Sequence[Item]) -> Item | None:
    """The one to show: if possible a simple route, and one that answers an edge."""
    return min(
        items, key=lambda item: (not is_simple(board, item), item not in won, length(item)), default=None
    )


def winners(run: Recording) -> list[Item]:
    """The candidates that answer an edge, shortest first."""
    return [(take["candidates"], take["c"]) for take in run.all("take")]


def as_bars(board: Board, items: Sequence[Item], new: Sequence[Item] = ()) -> Strip:
    """The board's strip with as many of these as fit, the first ones first, and with `new` highlighted."""

    def bar(item: Item, lane: int) -> Bar:
        tone: Tone = "new" if item in new else ""
        return Bar(
            *span(item), lane, Cell(board.say.number(length(item)), tone, explain_candidate(board, item))
        )

    lanes = pack({item: range(*span(item)) for item in items[:MOST_TRIED]})
    bars = tuple(bar(item, lane) for item, lane in lanes.items())
    return replace(board.strip, bars=bars, bars_label=SHARED.label("bars") if bars else "")


def with_answers(strip: Strip, cells: Iterable[Cell]) -> Strip:
    return replace(strip, cells=tuple(cells), cells_label=SHARED.label("cells"))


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
        Cell(
            say.number(answer.length),
            explain=Explain(
                SHARED.label("answer", edge=say.edge(p), route=say.walk_sum(answer.arcs)), tuple(answer.arcs)
            ),
        )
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
        text = SHARED.label("missed-answer", edge=say.edge(p), route=say.walk_sum(true.arcs))
        explain = Explain(text, tuple(true.arcs))
        cells[p] = Cell(cells[p].text, "bad", explain, f"true: {say.number(true.length)}")
    return cells


def too_long(board: Board) -> list[int]:
    pairs = enumerate(zip(board.answers, board.truth, strict=True))
    return [p for p, (found, true) in pairs if true and (not found or found.length > true.length)]
