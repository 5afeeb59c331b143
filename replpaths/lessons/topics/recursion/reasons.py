"""Why one Z does four jobs, why N becomes N·Z, and why a detour can enter L twice."""

from typing import Any

import numpy as np

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import Item, Ledger, all_items, length
from replpaths.lessons.narration.derived_graph import Shrunk
from replpaths.lessons.narration.narrator import Scope
from replpaths.lessons.narration.phrases import listed
from replpaths.lessons.narration.questions import reason_question
from replpaths.lessons.narration.stand_ins import inset
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Meter, Meters
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import recursive
from replpaths.solvers.compress import Compressed
from replpaths.solvers.instance import Instance
from replpaths.solvers.options import Options

# With Z = 2 its first deeper call has a shortcut of weight 4, and both buckets find the detour from v2 to v3.
EXAMPLE = "s 1 v2 1 v3 1 t", "s 2 a 2 b 2 v2", "v2 2 c 2 d 2 v3"


def run_example(board: Board) -> tuple[Board, Recording]:
    small, run = inset(board, *EXAMPLE), Recording()
    recursive.solve(small.problem, Options(z=2, sample_rate=0, short="edges"), run)
    return small, run


def four_jobs(board: Board, scope: Scope, G_i: Compressed, Z: int) -> None:
    G, say, chunks = scope.G, board.say, G_i.left + G_i.right
    longest = max(Z, len(G.others) + 1)
    jobs = (
        ("1. Short paths: the largest entry", Z, longest, say.number(G.N * Z), say.number(G.N * longest)),
        *(
            (job, size, without, str(size), str(without))
            for job, size, without in (
                ("2. The sample: nodes off P", len(scope.B), len(G.others)),
                ("3. Buckets: nodes of P in this one", G_i.inner.T, G.T),
                ("4. Chunks: nodes in its sides", len(chunks), G.T - G_i.inner.T),
            )
        ),
    )
    rows = tuple(
        Meter(job, size / max(1, without), f"{has} of {would}") for job, size, without, has, would in jobs
    )
    shown: dict[str, Any] = {
        "figure": Meters(f"What Z = {Z} did for this bucket's graph", rows),
        "line": "compress",
        "paper": paper.THEOREM_3,
    }
    board.show(
        "Z has now done four jobs. It set what is short, and so how thin the sample can be: about ln n / Z "
        "in the paper. It cut P into Z buckets, and folded chunks of Z. A full bar is the size without "
        "that job; for entries, a path through every node.",
        key="why-four-jobs",
        **shown,
    )
    question = reason_question(
        board.frame("Why does one number do all four jobs?", **shown),
        "the largest part sets the cost, so all must shrink alike",
        [
            "with different numbers the answers would be wrong",
            "the buckets and the chunks must be the same nodes",
        ],
    )
    board.show(
        "Why one number? A bucket's graph is its sample, its own nodes and its sides, and the largest of "
        "the three sets its cost. Shrinking one further would gain little, and cost heavier edges or more "
        "calls. So all shrink by about Z.",
        key="why-one-z",
        question=question,
        **shown,
    )


def why_n_grows(board: Board, picture: Shrunk, Z: int) -> None:
    """`picture` is of a level 1 call."""
    if not (edge := heaviest(picture, Z)):
        (board, run), Z = run_example(board), 2
        picture = Shrunk(board.say, next(noted["G"] for noted in run.all("call") if noted["G"].level))
        edge = heaviest(picture, Z)
    G, say = picture.G, board.say
    assert edge and isinstance(G, Instance)
    old, lighting = say.number(G.N // Z), picture.lighting([edge])
    question = reason_question(
        board.frame(
            f"A level up, the bound on the weights was {old}. Why is it {say.number(G.N)} here?", **lighting
        ),
        "an edge here stands for a whole short path of the level above",
        [
            "every weight is multiplied by Z on the way to the next level",
            "the Z calls of a level add their weights together",
        ],
    )
    board.show(
        f"Why does N become N·Z? This shortcut stands for {say.walk_sum(G.stands_for(*edge))}: beyond the "
        f"old bound, {old}. A short path can weigh Z times that, and this call's products must allow for "
        f"it. So N grows to {old}·{Z} = {say.number(G.N)}.",
        line="call",
        key="why-n-grows",
        question=question,
        **lighting,
    )


def heaviest(picture: Shrunk, Z: int) -> tuple[int, int] | None:
    """An edge beyond the bound of the level above; one that is drawn, or at least joins what is."""
    G = picture.G
    assert isinstance(G, Instance)
    beyond = [(a, b) for a, b in np.argwhere(np.isfinite(G.W) & (np.abs(G.W) > G.N // Z)).tolist()]

    def merit(edge: tuple[int, int]) -> tuple[bool, int, float]:
        return picture.is_drawn(edge), picture.ends_drawn(edge), abs(G.W[edge])

    return max(beyond, key=merit, default=None)


def why_twice(board: Board, ledger: Ledger) -> None:
    if not (twins := found_twice(ledger)):
        board, run = run_example(board)
        ledger = Ledger(board, levels=True)
        ledger.add(all_items(run))
        twins = found_twice(ledger)
    assert twins
    origins = listed((f"as “{batch.found_by.kind}” at level {batch.found_by.level}" for batch, _ in twins), 4)
    ledger.draw(twins)
    board.show(
        f"This route entered L {'twice' if len(twins) == 2 else f'{len(twins)} times'}: {origins}. Buckets "
        "and levels do not know what the others found. That does no harm, since an edge takes only its "
        "shortest candidate.",
        ledger.explain(twins[0]).arcs,
        line="sort",
        key="why-twice",
    )


def found_twice(ledger: Ledger) -> list[Item]:
    """All the entries of the shortest route that has several."""
    entries: dict[tuple[int, ...], list[Item]] = {}
    for item in sorted(ledger.items, key=length):
        if any(len(twins) > 1 and length(twins[0]) < length(item) for twins in entries.values()):
            break
        entries.setdefault(ledger.explain(item).arcs, []).append(item)
    return next((twins for twins in entries.values() if len(twins) > 1), [])
