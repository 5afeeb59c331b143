"""The problem itself: each edge of P fails in turn."""

from dataclasses import replace

import numpy as np

from replpaths.lessons.narration.answer_boxes import answer_cells, with_answers
from replpaths.lessons.narration.questions import route_question
from replpaths.lessons.narration.stand_ins import example_board
from replpaths.lessons.narration.views import lit
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.problem import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Frame, Strip, Table
from replpaths.solvers import auto
from replpaths.solvers.split import weight_bound

NEGATIVE_WEIGHT = "Ash 3 Fir -2 Elm 1 Oak", "Ash 2 Elm"


def tell(board: Board, settings: Settings) -> None:
    problem, say = board.problem, board.say
    board.answers = auto.solve(problem, settings.options)
    first = len(board.frames) + 1
    board.edge_frames = tuple(range(first, first + len(board.answers)))

    linked = (replace(cell, goto=first + p) for p, cell in enumerate(answer_cells(board)))
    board.strip = answers = with_answers(board, cells=linked)
    board.show(TEXT("step", length=say.number(problem.length), **say.ends))
    for p in range(len(board.answers)):
        cells = (*answers.cells[:p], replace(answers.cells[p], tone="new"), *answers.cells[p + 1 :])
        board.strip = replace(answers, cells=cells)
        _fail(board, p)

    board.strip = Strip()
    board.show(TEXT("plain-method", searches=len(board.answers)), strip=answers)
    _weights(board)
    detours = (arc for answer in board.answers if answer for arc in answer.detour)
    board.show(TEXT("goal"), lit=lit(dict.fromkeys(detours), TEXT.label("all-detours")), strip=answers)


def _fail(board: Board, p: int) -> None:
    problem, say, answer = board.problem, board.say, board.answers[p]
    if answer:
        leave, detour, rejoin = say.parts(answer.arcs)
        before = board.answers[p - 1] if p else None
        words = TEXT(
            "edge",
            edge=say.edge(p),
            length=say.number(answer.length),
            first=not any(board.answers[:p]),
            same_as_before=before and before.arcs == answer.arcs,
            parallel=len(detour) == rejoin - leave == 1,
            leave=say.on_P(leave),
            rejoin=say.on_P(rejoin),
            extra=answer.length > problem.length and say.number(answer.length - problem.length),
            sum=say.sum_of(answer.arcs),
        )
    else:
        words = TEXT("cut-off", edge=say.edge(p), **say.ends)
    board.show(
        words,
        answer.arcs if answer else (),
        failed=(problem.P_arcs[p],),
        question=route_question(board, p, answer),
        key=f"edge-{p + 1}",
    )


def _weights(board: Board) -> None:
    problem, network = board.problem, board.problem.network
    heaviest = problem.arcs[np.abs(network.weight[problem.arcs]).argmax()]
    words = TEXT(
        "weights",
        M=weight_bound(problem),
        weight=board.say.number(network.weight[heaviest]),
        edge=board.say.walk([heaviest]),
        unit=network.unit != 1 and board.say.number(1),
    )
    board.show(words, lit=lit([heaviest], TEXT.label("heaviest")))
    board.add_note([_negative_weight()])


def _negative_weight() -> Frame:
    small = example_board(*NEGATIVE_WEIGHT)
    problem, say = small.problem, small.say
    shorter = problem.P_arcs[:2]
    (direct,) = set(problem.arcs.tolist()) - set(problem.P_arcs)
    words = TEXT(
        "negative-weight",
        middle=say.on_P(2),
        far=say.on_P(1),
        direct=say.length_of([direct]),
        sum=say.sum_of(shorter),
    )
    return small.frame(words, lit=lit(shorter, TEXT.label("shorter-way")))


def answers_table(board: Board) -> Table:
    say, length = board.say, board.problem.length
    rows = []
    for p, (answer, cell) in enumerate(zip(board.answers, answer_cells(board), strict=True)):
        extra = say.number(answer.length - length) if answer else ""
        rows.append((Cell(say.edge(p)), cell, Cell(extra)))
    return TEXT("answers", rows=tuple(rows)).tables[0]


TOPIC = Topic("home", TEXT, tell, "first_steps")
