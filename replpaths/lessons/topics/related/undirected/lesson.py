"""Two-way links: two shortest-path trees and one crossing link answer every edge."""

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.answer_boxes import with_answers
from replpaths.lessons.narration.candidate_list import MOST_BARS, packed
from replpaths.lessons.narration.stand_ins import example_board
from replpaths.lessons.narration.views import lit
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.topics.related.undirected import TEXT
from replpaths.lessons.topics.related.undirected.one_edge import clarity, one_edge
from replpaths.lessons.topics.related.undirected.trees import Trees
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Frame, Strip
from replpaths.solvers import obstacle, two_trees

ONE_WAY = "Ash 1 Oak", "Ash 3 Elm 1 Ash", "Oak 1 Elm 3 Oak"


def misfit(problem: Problem) -> str:
    negative = (problem.network.weight < 0).any()
    return TEXT.label("misfit", negative=negative) if obstacle("two_trees", problem) else ""


def tell(board: Board, settings: Settings) -> None:
    run = board.record(two_trees.solve, settings.options)
    crossings = run.first("crossings")["crossings"]
    winners = {p: least["c"] for least in run.all("least") for p in least["edges"]}
    won = list(dict.fromkeys(winners.values()))
    trees = Trees(board, crossings, won)
    board.show(TEXT("start", **board.say.ends))
    trees.show()
    if winners:
        p = max(winners, key=lambda p: clarity(crossings, p, winners[p]))
        one_edge(trees, p, winners[p])
    every_edge(trees, won)
    place(board, TEXT("results"), "Undirected")
    board.add_note(too_small(example_board(*ONE_WAY)))


def every_edge(trees: Trees, won: list[int]) -> None:
    board, say, crossings = trees.board, trees.say, trees.crossings
    wanted = [*won, *crossings.d.argsort(kind="stable")[:MOST_BARS].tolist()]
    spans = {c: (crossings.j.item(c), crossings.k.item(c)) for c in wanted}

    def bars(new: list[int]) -> Strip:
        def cell(c: int) -> Cell:
            return Cell(say.number(crossings.d[c]), "new" if c in new else "", trees.explain(c))

        return packed(board, spans, cell)

    if won:
        c = max(won, key=lambda c: crossings.k[c] - crossings.j[c])
        (u, v), j, k = crossings.ends(c), crossings.j[c], crossings.k[c]
        words = TEXT("bars", near=say.node(u), far=say.node(v), leave=say.on_P(j), rejoin=say.on_P(k))
        board.show(words, lit=trees.lit(crossings.X, [u, v]), marked=(u, v), strip=bars([c]))
    board.show(
        TEXT("verdict", sums=len(crossings)),
        lit=lit(crossings.arcs[won], TEXT.label("winners")),
        strip=with_answers(board, bars(won)),
    )


def too_small(board: Board) -> list[Frame]:
    """The same steps on a directed graph."""
    say, true, failed = board.say, board.truth[0], (board.problem.P_arcs[0],)
    crossings, (c,) = two_trees.offers(board.problem)
    assert true
    trees, v = Trees(board, crossings, []), crossings.ends(c)[1]
    words = TEXT(
        "one-way-offer", source=say.on_P(0), edge=say.edge(0), crossing=trees.edge(c), sum=trees.sum(c)
    )
    board.show(words, lit=trees.lit(crossings.X, [v]), failed=failed, marked=(v, board.problem.t))
    words = TEXT("one-way-why", node=say.node(v), **say.ends)
    board.show(words, lit=lit(crossings.walk(c), TEXT.label("false-route"), "missed"), failed=failed)
    board.show(TEXT("one-way-true", sum=say.sum_of(true.arcs)), true.arcs, failed=failed)
    return board.frames


TOPIC = Topic("undirected", TEXT, tell, "two_way", needs="detour", misfit=misfit, nearest="two_way")
