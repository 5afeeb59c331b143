"""Roditty and Zwick: shared searches for the short detours, and a sample for the long. Their L is our Z."""

from dataclasses import replace

from replpaths.graph.problem import Problem
from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import marked_answers, verdict
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.stand_ins import inset
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.topics.related.unweighted import short
from replpaths.lessons.topics.related.unweighted.best import Best
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Line, Strip, View
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import obstacle, roditty_zwick

MAIN_NODES = 2  # of the sample; later ones are finer steps
WEIGHTED = "s 1 a 1 b 1 c 1 t", "s 9 t"

CODE = (
    Line("remove", "remove the edges of P"),
    Line("sources", "for sources 2Z apart on P:"),
    Line("search", "one search from all of them", 1),
    Line("read", "read off detours of ≤ Z edges", 1),
    Line("sample", "for each node x of a sample B:"),
    Line("through", "search to x and from x", 1),
    Line("least", "each edge keeps its best route"),
)


def misfit(problem: Problem) -> str:
    if reason := obstacle("roditty_zwick", problem):
        return f"Roditty and Zwick's method counts edges, so it {reason}."
    return ""


def tell(board: Board, settings: Settings) -> None:
    run, say = Recording(), board.say
    board.answers = roditty_zwick.solve(board.problem, settings.options, run)
    best, Z = Best(board), run.first("start")["L"]
    weight = say.number(board.problem.from_s[1])
    board.chapter = "Short detours"
    board.show(
        ("Here every edge counts 1" if weight == "1" else f"Every edge weighs {weight}, so we count edges")
        + f", and P has {len(board.answers)}. Roditty and Zwick call a detour short if it has at most "
        f"Z = {Z} edges, and find short and long ones in different ways.",
        key="start",
    )
    short.tell(board, best, Z, run.all("offset"))
    board.chapter = "Long detours"
    long_detours(board, best, Z, run)
    board.view = replace(board.view, dropped_arcs=())
    board.under("answer", marked_answers(board))
    searches = count(len(run.all("offset")) + 2 * len(run.all("through")), "search", "searches")
    board.show(
        f"That took {searches}. On a large graph, Z = √n needs Õ(√n) of them, however long P is. "
        f"{verdict(board)}",
        line="least",
        key="verdict",
    )
    board.chapter, board.view, board.strip = "With weights", View(), Strip()
    weights_break(inset(board, *WEIGHTED))
    place(board, "roditty_zwick", "Roditty and Zwick allow no weights. The paper allows small whole ones.")


def long_detours(board: Board, best: Best, Z: int, run: Recording) -> None:
    say, B = board.say, numbers(run.first("sample")["B"])
    board.view = replace(board.view, sampled=B)
    best.take()
    board.show(
        f"A long detour passes at least {Z} nodes, so a large enough random sample B is likely to meet it. "
        f"Here B is {say.nodes(B) if B else 'empty'}. For each of its nodes, one search runs to it and one "
        "from it.",
        line="sample",
        key="sample",
    )
    mended, first = {noted["added"]: noted["edge"] for noted in run.all("mend")}, len(board.frames)
    for noted in run.all("through"):
        if not (improved := best.take(noted)):
            continue
        x, more = noted["x"], count(len(improved) - 1, "other edge")
        p = mended.get(x, improved[0])
        lead = f"Take the best way to {say.node(x)} from before an edge, and the best way on to beyond it."
        if x in mended:
            board.view = replace(board.view, sampled=(*board.view.sampled, x), added=(*board.view.added, x))
            lead = f"B missed a detour, so our check, which the real method lacks, adds {say.node(x)}."
        board.show(
            f"{lead} Round {say.edge(p)} that makes {count(len(best.routes[p]), 'edge')}, the best so far."
            + f" It improves {more} of P too." * (len(improved) > 1),
            best.routes[p],
            line="through",
            key=f"through-{x}",
            failed=(board.problem.P_arcs[p],),
            marked=(x,),
            depth=int(len(board.frames) - first >= MAIN_NODES),
            paper=paper.CHECK if x in mended else None,
        )


def weights_break(board: Board) -> None:
    say, true = board.say, board.truth[1]
    assert true
    shown = {"failed": (board.problem.P_arcs[1],)}
    board.show(
        f"Weights break this. The detour {say.walk(true.arcs)} has one edge, so it is short and has no node "
        f"to sample. Yet it skips {len(board.truth)} edges of P without beating P, since it weighs "
        f"{say.number(true.length)}. Looking a little way ahead misses it.",
        true.arcs,
        key="what-breaks",
        **shown,
    )
    board.show(
        "The paper keeps two ideas from here: tell short detours from long, and catch the long with a "
        "sample. But it finds the short ones between all pairs, by matrix products, which stay cheap while "
        "the weights are small.",
        true.arcs,
        key="what-stays",
        paper=paper.SHORT,
        **shown,
    )


TOPIC = Topic(
    "unweighted",
    "Unweighted",
    "No weights: Roditty and Zwick",
    tell,
    "no_weights",
    CODE,
    parameters=("z", "sample_rate", "verify", "seed"),
    paper=paper.UNWEIGHTED,
    needs="detour",
    misfit=misfit,
    nearest="unweighted",
    z=2,
)
