"""Algorithm 1: a replacement is prefix + detour + suffix, and splitting P makes detours plain distances."""

from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np

from replpaths.lessons.narration import paper, second_detour
from replpaths.lessons.narration.candidate_list import Ledger, items_of, verdict
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.questions import reason_question, route_question
from replpaths.lessons.narration.stand_ins import here_or_inset
from replpaths.lessons.narration.views import Pair, detour_table, split_view
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Line, Lit, Table, View
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.solvers import apsp
from replpaths.solvers.collect import Candidates
from replpaths.solvers.instance import Instance
from replpaths.solvers.split import arcs_off_path, weights
from replpaths.solvers.split import split as split_graph

MAIN_ROWS = 4  # the table's later rows are finer steps

CODE = (
    Line("path", "find the shortest path P", paper=paper.PROBLEM),
    Line("remove", "remove the edges of P", paper=paper.SPLIT),
    Line("split", "split its nodes into in and out: G′", paper=paper.SPLIT),
    Line("distances", "find all distances in G′", paper=paper.THEOREM_1),
    Line("rows", "for each out and later in:"),
    Line("candidate", "add prefix + detour + suffix to L", 1, paper.CANDIDATE),
    Line("sort", "sort L, shortest first", paper=paper.COLLECT),
    Line("take", "each edge takes its first candidate", paper=paper.COLLECT),
)
TWO_DETOURS = "s 1 a 1 b 1 t", "s 1 x 1 a", "a 2 y 1 t"


def tell(board: Board, settings: Settings) -> None:
    run = Recording()
    board.answers = apsp.solve(board.problem, settings.options, run)
    board.chapter = "Three parts"
    board.show(
        "When an edge fails, some best route follows the shortest path P, takes one detour, and follows P "
        "again. Splitting each node of P in two lets a single table of distances list all the best detours.",
        line="path",
    )
    three_parts(board)
    here_or_inset(board, one_detour_is_enough, *second_detour.EXAMPLE)
    board.chapter = "Split"
    split(board, run.first("split")["G"])
    board.chapter = "Detours"
    ledger = Ledger(board, kinds=False)
    detours(board, ledger, run.first("distances"), run.first("candidates")["candidates"])
    board.chapter = "Best for each edge"
    board.view = View()
    ledger.sweep(run)
    board.show(
        f"One table of distances answered every edge of P, with no random choice. {verdict(board)}",
        key="verdict",
        paper=paper.THEOREM_1,
    )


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
        f"Suppose {say.edge(p)} fails. A best route has length {say.number(answer.length)}, "
        f"against {say.number(problem.length)} for P. It has three parts.",
        answer.arcs,
        failed=failed,
        question=route_question(board, p, answer),
        key="route",
    )
    board.show(
        f"The prefix follows P from {say.span(0, leave)}, for {say.number(problem.from_s[leave])}. "
        "No other start could be better, because P is a shortest path to each of its own nodes."
        if leave
        else f"The prefix is the part that follows P. Here it is empty: the route leaves P at {say.on_P(0)}.",
        problem.P_arcs[:leave],
        key="prefix",
        failed=failed,
    )
    board.show(
        f"The detour goes round the failed edge: {say.walk_sum(detour)}.", detour, failed=failed, key="detour"
    )
    suffix = f"follows P from {say.span(rejoin, end)}" if rejoin < end else "is empty here"
    board.show(
        f"The suffix {suffix}, so {say.three_parts(answer.arcs)}. Prefix and suffix can be read off P: "
        "only the detours are unknown.",
        problem.P_arcs[rejoin:],
        key="suffix",
        failed=failed,
    )


def one_detour_is_enough(board: Board) -> bool:
    if not (case := second_detour.crooked(board)):
        return False
    say, failed = board.say, (board.problem.P_arcs[case.failed],)
    ends = say.span(case.first, case.last)
    board.show(
        f"Could two detours be better than one? This route round {say.edge(case.failed)} takes a second "
        f"one, from {ends}, and has length {say.number(say.weight(case.route))}.",
        case.route,
        failed=failed,
        key="why-one-detour",
    )
    way = f"to {say.on_P(case.last)}" if case.before else f"on from {say.on_P(case.first)}"
    question = reason_question(
        replace(board.frames[-1], caption=f"Why is the detour from {ends} not needed?"),
        "that part of P is whole, and is a shortest path",
        [
            "a simple path may meet P at only two of its nodes",
            "it has more edges than the part of P that it skips",
        ],
    )
    board.show(
        f"No: P is a shortest way {way}, and that part has not failed. Straightened onto P, the route has "
        f"length {say.number(say.weight(case.straight))}. The same works wherever a route meets P, before "
        "the failed edge or after it, so one detour is enough.",
        case.straight,
        failed=failed,
        key="why-one-detour-straightened",
        question=question,
    )
    return True


def split(board: Board, G: Instance) -> None:
    view, P = split_view(board.problem, G), board.problem.P
    board.view = replace(view, split=())
    board.show(
        "A detour uses no edge of P, so those edges go. What is left is searched for detours.", line="remove"
    )
    here_or_inset(board, slips_through, *TWO_DETOURS)
    question = reason_question(
        board.frame("Next, each node of P is split in two. What is that for?"),
        "no path can then pass through a node of P",
        ["there are then fewer distances to find", "the failed edge can then be told from the others"],
    )
    board.view = view
    board.show(
        "So each node of P becomes two: “in” keeps the edges that arrive, “out” those that leave, and "
        "nothing joins them. In this graph G′, a path from an out to a later in cannot touch P on its way.",
        line="split",
        in_sight=(P[len(P) // 2],),  # where not all fit as two, this one is drawn so
        question=question,
    )


def slips_through(board: Board) -> bool:
    """A shortest path between two nodes of P that passes a third, once the edges of P are gone."""
    problem, say, G = board.problem, board.say, split_graph(board.problem)
    nodes = np.concatenate([problem.P, G.ports[G.others]])
    whole = Estimates(weights(problem, nodes, arcs_off_path(problem))[0]).squared_out().D
    found = Estimates(G.W).squared_out()
    d = found.D[np.ix_(G.outs, G.ins)]
    walks = (
        (G.unfold(found.walk(i, G.T + m)) + G.unfold(found.walk(m, G.T + j)), i, m, j)
        for i, j in combinations(range(G.T), 2)
        for m in range(G.T)
        if m not in (i, j) and d[i, m] + d[m, j] == whole[i, j] < np.inf
    )
    simple = (walk for walk in walks if len(set(problem.network.head[walk[0]])) == len(walk[0]))
    if not (case := next(simple, None)):
        return False
    arcs, i, m, j = case
    board.show(
        f"But a search from {say.span(i, j)} can slip through {say.on_P(m)}: {say.walk(arcs)} is as short "
        "as any. It is a real route, but no detour. The later lessons drop nodes of P, and without "
        f"{say.on_P(m)} this path would break. A detour needs only its two ends.",
        lit=(Lit("route", tuple(arcs), "the path found"),),
        line="remove",
        key="why-split",
        view=replace(split_view(problem, G), split=()),
        marked=(problem.P[m],),
    )
    return True


def detours(board: Board, ledger: Ledger, noted: dict[str, Any], batch: Candidates) -> None:
    say, G = board.say, noted["G"]

    def table(current: Pair | None) -> tuple[Table]:
        return (detour_table(say, "Best detours", G, noted["distances"], batch.middle, current),)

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
        how = "Each makes a candidate in the list L, drawn as a bar under the edges that it avoids. "
        board.show(
            f"The row of {say.on_P(leave)} has {count(len(row), 'detour')}. {how * (not number)}"
            f"The one to {say.on_P(rejoin)} makes {say.three_parts(arcs)}.",
            arcs,
            line="candidate",
            depth=int(number >= MAIN_ROWS),
            tables=table((leave, int(rejoin))),
            key=f"row-{leave + 1}",
        )
    board.tables = ()


TOPIC = Topic(
    "splitting",
    "Splitting",
    "Splitting: Algorithm 1",
    tell,
    example="first_steps",
    code=CODE,
    paper=paper.ONE_DETOUR,
    needs="detour",
    practice=14,
)
