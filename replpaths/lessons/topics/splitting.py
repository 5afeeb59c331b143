"""Algorithm 1: a replacement is prefix + detour + suffix, and splitting P makes detours plain distances."""

from dataclasses import replace
from typing import Any

from replpaths.lessons.given.settings import Settings
from replpaths.lessons.telling.ledger import Ledger, items_of, verdict
from replpaths.lessons.telling.questions import route_question
from replpaths.lessons.telling.views import detour_table, instance_view
from replpaths.lessons.telling.words import count
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Line, Table, View
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import apsp
from replpaths.solvers.collect import Candidates
from replpaths.solvers.instance import Instance

MAIN_ROWS = 8  # the table's later rows are finer steps

CODE = (
    Line("path", "find the shortest path P"),
    Line("remove", "remove the edges of P"),
    Line("split", "split its nodes into in and out: G′"),
    Line("distances", "find all distances in G′"),
    Line("rows", "for each out and later in:"),
    Line("candidate", "add prefix + detour + suffix to L", 1),
    Line("sort", "sort L, shortest first"),
    Line("take", "each edge takes its first candidate"),
)


def tell(board: Board, settings: Settings) -> None:
    run = Recording()
    board.answers = apsp.solve(board.problem, settings.options, run)
    board.chapter = "Three parts"
    board.show(
        "Every replacement path follows the shortest path P, takes one detour, and follows P again. "
        "Splitting each node of P in two lets a single table of distances list all the best detours.",
        line="path",
    )
    three_parts(board)
    board.chapter = "Split"
    split(board, run.first("split")["G"])
    board.chapter = "Detours"
    ledger = Ledger(board, kinds=False)
    detours(board, ledger, run.first("distances"), run.first("candidates")["candidates"])
    board.chapter = "Best for each edge"
    board.view = View()
    ledger.sweep(run)
    board.show(f"One table of distances answered every edge of P, with no random choice. {verdict(board)}")


def three_parts(board: Board) -> None:
    """Take apart the replacement that shows the three parts best."""
    problem, say = board.problem, board.say
    routes = [(p, answer, *say.parts(answer.arcs)) for p, answer in enumerate(board.answers) if answer]
    if not routes:
        return
    end = len(problem.P_arcs)
    p, answer, leave, detour, rejoin = max(routes, key=lambda route: (route[2] > 0) + (route[4] < end))
    failed = (problem.P_arcs[p],)
    board.show(
        f"Suppose {say.edge(p)} fails. The best route left has length {say.number(answer.length)}, "
        f"against {say.number(problem.length)} for P. It has three parts.",
        answer.arcs,
        failed=failed,
        question=route_question(board, p, answer),
    )
    board.show(
        f"The prefix follows P from {say.stops(0, leave)}, for {say.number(problem.from_s[leave])}. "
        "No other start could be better, because P is a shortest path to each of its own nodes."
        if leave
        else f"The prefix is the part that follows P. Here it is empty: the route leaves P at {say.stop(0)}.",
        problem.P_arcs[:leave],
        failed=failed,
    )
    board.show(f"The detour goes round the failed edge: {say.walk_sum(detour)}.", detour, failed=failed)
    suffix = f"follows P from {say.stops(rejoin, end)}" if rejoin < end else "is empty here"
    board.show(
        f"The suffix {suffix}, so {say.three_parts(answer.arcs)}. Prefix and suffix can be read off P: "
        "only the detours are unknown.",
        problem.P_arcs[rejoin:],
        failed=failed,
    )


def split(board: Board, G: Instance) -> None:
    view = instance_view(board.say, G)
    board.view = replace(view, split=())
    board.show(
        "A detour uses no edge of P, so those edges go. But a search could still pass through a node of P "
        "on its way, and a detour must touch P only at its two ends.",
        line="remove",
    )
    board.view = view
    board.show(
        "So each node of P becomes two: “in” keeps the edges that arrive, “out” those that leave, and "
        "nothing joins them. In this graph G′, every path from an out to an in is a detour.",
        line="split",
    )


def detours(board: Board, ledger: Ledger, noted: dict[str, Any], batch: Candidates) -> None:
    say, G = board.say, noted["G"]

    def table(row: int | None) -> tuple[Table]:
        return (detour_table(say, "Best detours", G, noted["distances"], batch.middle, row),)

    board.tables = table(None)
    board.show(
        f"Zwick's algorithm (see “Matrices”) finds all distances among the {len(G.W)} nodes of G′. From an "
        "out to a later in, the distance is the best detour, and ∞ means there is none. Point at a cell to "
        "see its path.",
        line="distances",
    )
    items = items_of(batch)
    for number, leave in enumerate(sorted(set(batch.leave.tolist()))):
        row = [item for item in items if batch.leave[item[1]] == leave]
        ledger.add(row)
        arcs, rejoin = ledger.explain(row[0]).arcs, batch.rejoin[row[0][1]]
        which = "It" if len(row) == 1 else "Each"
        board.show(
            f"The row of {say.stop(leave)} has {count(len(row), 'detour')}. {which} makes a candidate in "
            f"the list L, drawn as a bar under the edges that it avoids. The one to {say.stop(rejoin)} is "
            f"{say.three_parts(arcs)}.",
            arcs,
            line="candidate",
            depth=int(number >= MAIN_ROWS),
            tables=table(leave),
        )
    board.tables = ()


TOPIC = Topic("splitting", "Splitting", "Splitting: Algorithm 1", tell, example="first_steps", code=CODE)
