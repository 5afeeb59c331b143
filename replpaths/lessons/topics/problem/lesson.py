"""The problem itself: each edge of P fails in turn."""

from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import answer_cells
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.questions import route_question
from replpaths.lessons.narration.views import toned
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Strip, Table
from replpaths.solvers import auto


def tell(board: Board, settings: Settings) -> None:
    problem, say = board.problem, board.say
    board.answers = auto.solve(problem, settings.options)
    board.edge_frames = tuple(range(1, len(board.answers) + 1))

    answer_list = [replace(cell, goto=p + 1) for p, cell in enumerate(answer_cells(board))]
    table = answers_table(board)

    def point_at(current: int | None) -> None:
        cells = (replace(cell, tone="new") if p == current else cell for p, cell in enumerate(answer_list))
        board.strip = Strip(cells=tuple(cells), cells_label="answer")
        rows = (toned(row, "new") if p == current else row for p, row in enumerate(table.rows))
        board.tables = (replace(table, rows=tuple(rows)),)

    board.chapter = "The shortest path"
    point_at(None)
    board.show(
        f"The shortest path P from {say.span(0, -1)} has length {say.number(problem.length)}. If one of its "
        "edges fails, what is the best way round? Click an edge of P to make it fail."
    )
    board.chapter = "An edge fails"
    for p, answer in enumerate(board.answers):
        point_at(p)
        failed, question = (problem.P_arcs[p],), route_question(board, p, answer)
        if answer is None:
            caption = (
                f"Without {say.edge(p)}, no path leads from {say.span(0, -1)}: this edge has no replacement."
            )
            board.show(caption, failed=failed, question=question, key=f"edge-{p + 1}")
            continue
        extra = answer.length - problem.length
        leave, detour, rejoin = say.parts(answer.arcs)
        way = "a parallel edge" if len(detour) == rejoin - leave == 1 else f"the detour {say.walk(detour)}"
        board.show(
            f"Without {say.edge(p)}, a best route takes {way}. "
            f"This replacement path has length {say.number(answer.length)}, "
            + (f"{say.number(extra)} more than P." if extra else "the same as P."),
            answer.arcs,
            failed=failed,
            question=question,
            key=f"edge-{p + 1}",
        )
    board.chapter = "All at once"
    point_at(None)
    board.show(
        "The plain method searches the graph again for every edge: "
        f"{count(len(board.answers), 'search', 'searches')} here, and up to n^3 steps on n nodes. For small "
        "whole weights, the paper needs only about n^ω, the cost of multiplying two matrices. In theory ω "
        "< 2.38; in this app it is 3.",
        paper=paper.THEOREM_3,
    )


def answers_table(board: Board) -> Table:
    say, length = board.say, board.problem.length
    rows = []
    for p, (answer, cell) in enumerate(zip(board.answers, answer_cells(board), strict=True)):
        goto = board.edge_frames[p] if board.edge_frames else None
        extra = f"+{say.number(answer.length - length)}" if answer else ""
        rows.append((Cell(say.edge(p), goto=goto), cell, Cell(extra)))
    return Table("Replacement paths", ("failed edge", "length", "extra"), tuple(rows))


TOPIC = Topic("home", "Problem", "When an edge fails", tell, example="first_steps", paper=paper.PROBLEM)
