"""Why a side is one-way, and why a bucket's candidate covers only the edges that touch it."""

from dataclasses import replace

from replpaths.lessons.narration import paper, second_detour
from replpaths.lessons.narration.candidate_list import Item, Ledger, items_of, span
from replpaths.lessons.narration.narrator import SIDES
from replpaths.lessons.narration.questions import reason_question
from replpaths.lessons.narration.stand_ins import inset
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import View
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import sampled
from replpaths.solvers.options import Options

# With Z = 2, the second bucket's candidate leaves P at v2, and so uses the edge s → v2.
PARTLY_ALONG = "s 1 v2 1 v3 1 v4 1 v5 1 t", "v2 2 a 2 b 2 t"


def why_no_way_back(board: Board, bucket: range) -> None:
    if not (case := second_detour.crooked(board, bucket)):
        board, bucket = inset(board, *second_detour.EXAMPLE), range(2, 4)
        board.show_bands([bucket], bucket)
        case = second_detour.crooked(board, bucket)
    assert case
    say, failed = board.say, (board.problem.P_arcs[case.failed],)
    act, other = "come back to the left side", "leave the right side"
    stop, way = say.on_P(case.last), "to"
    if not case.before:
        act, other, stop, way = other, act, say.on_P(case.first), "on from"
    board.show(
        f"Must we allow for routes that {act}? This one, round {say.edge(case.failed)}, does so at {stop}. "
        f"It has length {say.number(say.weight(case.route))}.",
        case.route,
        failed=failed,
        view=View(),
        line="before",
        key="why-no-way-back",
    )
    question = reason_question(
        replace(board.frames[-1], caption=f"Why need a best route not {act}?"),
        "that side is whole, and P is a shortest path along it",
        ["such a route would have to use the failed edge", "that side has no sampled node to pass through"],
    )
    board.show(
        f"No: P is a shortest way {way} {stop}, and that side has not failed. Kept on P there, the route "
        f"has length {say.number(say.weight(case.straight))}. So a best route need not {act}, nor, for the "
        f"same reason, {other}.",
        case.straight,
        failed=failed,
        view=View(),
        line="before",
        key="why-no-way-back-straightened",
        question=question,
    )


def why_only_the_bucket(board: Board, ledger: Ledger, item: Item) -> None:
    if used_beside(board, item) is None:
        board, run = inset(board, *PARTLY_ALONG), Recording()
        sampled.solve(board.problem, Options(z=2, short="edges"), run)
        batches = (noted["candidates"] for noted in run.all("candidates"))
        items = (item for batch in batches if batch.found_by.kind in SIDES for item in items_of(batch))
        item, ledger = next(item for item in items if item[0].found_by.kind == "left"), Ledger(board)
        board.show_bands(run.first("buckets")["buckets"], run.first("buckets")["buckets"][1])
        ledger.add([item])
    say, route, used = board.say, ledger.explain(item).arcs, used_beside(board, item)
    assert used is not None
    question = reason_question(
        board.frame(f"Why is this candidate entered only for {say.edges(*span(item))}?", route, view=View()),
        "its length does not tell which edges of the sides it uses",
        ["its detour passes no other edge", "the other edges have shorter candidates already"],
    )
    board.show(
        "Why does its bar cover only the edges that touch the bucket? The small graph gives a length, and "
        f"not where the route leaves or rejoins P. This one uses {say.edge(used)}, so it would be a wrong "
        "answer for that edge. Other buckets answer the edges of the sides.",
        route,
        failed=(board.problem.P_arcs[used],),
        view=View(),
        line="sides",
        key="why-only-the-bucket",
        question=question,
        paper=paper.SIDE_CANDIDATES,
    )


def used_beside(board: Board, item: Item) -> int | None:
    """The edge of P nearest to the bucket that the candidate uses within a side."""
    (batch, c), P_arcs = item, board.problem.P_arcs
    used = [P_arcs.index(arc) for arc in batch.between(c) if arc in P_arcs]
    return min(used, key=lambda p: abs(p - batch.j[c]), default=None)
