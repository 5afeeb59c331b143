"""From the three parts to a replacement-paths instance, one kind of edge at a time."""

from replpaths.applications.triangles import Reduction, Triangle
from replpaths.lessons.narration.phrases import named, signed, unbroken
from replpaths.lessons.narration.questions import reason_question
from replpaths.lessons.narration.views import lit, numbers
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, View


def tell(
    board: Board, reduction: Reduction, triangle: Triangle, weights: list[int], wide: int | None
) -> None:
    """Follows one `triangle`, whose edges have these `weights`. The way round edge `wide` is no triangle."""
    say, problem, q, M, K = board.say, board.problem, reduction.q, reduction.M, reduction.K
    tails = problem.network.named(problem.network.tail)
    out, over, back = (
        [arc for arc, name in enumerate(tails) if str(name)[0] == part and arc not in problem.P_arcs]
        for part in "pbc"
    )
    i, a, answer = triangle.a + 1, named(f"a{triangle.a + 1}"), board.answers[triangle.a]
    assert answer

    def weighs(side: int, tolls: int | None = None) -> str:
        arc, toll = answer.detour[side], "" if tolls is None else f" + {tolls}·{K}"
        total = f"{signed(weights[side])} + {M}{toll} = {say.number(say.weight([arc]))}"
        return f"{say.walk([arc])} weighs {unbroken(total)}"

    board.view = View(dropped_arcs=numbers([*out, *over, *back]))
    board.under("for", (Cell(f"a{node + 1}") for node in range(q)))
    board.show(
        "Put a path P of weight 0 in place of the first part, with one edge for each node: "
        f"{say.edge(triangle.a)} stands for {a}. The plan is that a detour round that edge is a triangle "
        f"through {a}.",
        line="path",
        key="path",
    )
    board.view = View(dropped_arcs=numbers([*out, *back]))
    board.show(
        f"The parts' weights are within ±M, for M = {M}. Add M to each, so that none is negative and P stays "
        f"shortest: {weighs(1)}. Every triangle gains the same 3M = {3 * M}.",
        line="copy",
        key="copy",
        lit=lit(over, "from b to c"),
    )
    board.view = View(dropped_arcs=numbers(back))
    board.show(
        f"The edges out of {a} now leave from the start of its edge of P. They also pay a toll of "
        f"{unbroken(f'K = 6M + 1 = {K}')} for each later edge of P, so {weighs(0, q - i)}.",
        line="tolls",
        key="leave",
        lit=lit(out, "leaving P"),
    )
    board.view = View()
    board.show(
        f"The edges into {a} return to the end of its edge, and pay K for each edge of P up to there: "
        f"{weighs(2, i)}. So a detour round just one edge pays q·K = {q * K} in tolls.",
        line="tolls",
        key="return",
        lit=lit(back, "returning to P"),
    )
    question = reason_question(
        board.frame("What are the tolls for?"),
        "to make a detour round several edges lose",
        ["to keep the weights small", "to make every triangle negative"],
    )
    lost = None if wide is None else board.answers[wide]
    board.show(
        f"A detour round several edges{', like this one,' * bool(lost)} is no triangle: it leaves by one a "
        f"and returns by another. But it pays an extra K = {K}, and a triangle with its 3M weighs 6M at "
        "most. So where there is a triangle, it wins.",
        lost.arcs if lost else (),
        line="tolls",
        key="why-tolls",
        question=question,
    )
