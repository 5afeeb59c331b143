"""Roditty and Zwick: shared searches for the short detours, and a sample for the long. Their L is our Z."""

from dataclasses import replace

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.answer_boxes import too_long, with_answers
from replpaths.lessons.narration.stand_ins import example_board
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.text.lesson_text import cited
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.topics.related.unweighted import TEXT, short_detours
from replpaths.lessons.topics.related.unweighted.best_routes import Best
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Frame, View
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import obstacle, roditty_zwick

SHOWN_NODES = 3  # of the sample
WEIGHTED = "Ash 1 Bay 1 Elm 1 Fir 1 Oak", "Ash 9 Oak"


def misfit(problem: Problem) -> str:
    return TEXT.label("misfit") if obstacle("roditty_zwick", problem) else ""


def tell(board: Board, settings: Settings) -> None:
    run = board.record(roditty_zwick.solve, settings.options)
    best, Z = Best(board), run.first("start")["L"]
    board.show(TEXT("start", z=Z))
    short_detours.tell(board, best, Z, run.all("offset"))
    long_detours(board, best, Z, run)
    board.view, board.strip = replace(board.view, dropped_arcs=()), with_answers(board)
    searches = len(run.all("offset")) + 2 * len(run.all("through"))
    board.show(TEXT("verdict", searches=searches, wrong=too_long(board)))
    board.view = View()
    place(board, TEXT("results"), "Unweighted")
    board.add_note([weights_break(example_board(*WEIGHTED))])


def long_detours(board: Board, best: Best, Z: int, run: Recording) -> None:
    say, B = board.say, numbers(run.first("sample")["B"])
    board.view = replace(board.view, sampled=B)
    best.take()
    board.show(TEXT("sample", z=Z, nodes=B and say.nodes(B)))
    mended = {noted["added"]: noted["edge"] for noted in run.all("mend")}
    last = len(board.frames) + SHOWN_NODES
    for noted in run.all("through"):
        x, improved = noted["x"], best.take(noted)
        if x in mended:
            board.view = replace(board.view, sampled=(*board.view.sampled, x), added=(*board.view.added, x))
        if not improved or len(board.frames) >= last:
            continue
        p = mended.get(x, improved[0])
        words = TEXT(
            "through",
            node=say.node(x),
            added=x in mended,
            edge=say.edge(p),
            edges=len(best.routes[p]),
            others=len(improved) - 1,
        )
        board.show(
            words,
            best.routes[p],
            key=f"through-{x}",
            failed=(board.problem.P_arcs[p],),
            marked=(x,),
            paper=cited("check") if x in mended else None,
        )


def weights_break(board: Board) -> Frame:
    true = board.truth[1]
    assert true
    words = TEXT("what-breaks", edges=len(board.truth), weight=board.say.number(true.length))
    return board.frame(words, true.arcs, failed=(board.problem.P_arcs[1],))


TOPIC = Topic(
    "unweighted",
    TEXT,
    tell,
    "no_weights",
    ("z", "sample_rate", "verify", "seed"),
    needs="detour",
    misfit=misfit,
    nearest="unweighted",
    z=2,
)
