"""Two-way links: two shortest-path trees and one crossing link answer every edge."""

from dataclasses import replace

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.answer_boxes import with_answers
from replpaths.lessons.narration.candidate_list import MOST_BARS, pack
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.stand_ins import example_board
from replpaths.lessons.narration.views import lit
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.topics.related.undirected import TEXT
from replpaths.lessons.topics.related.undirected.one_edge import clarity, explain, one_edge, terms
from replpaths.lessons.topics.related.undirected.trees import arcs_of, in_sight, show_trees
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Bar, Cell, Frame, Strip
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import obstacle, two_trees
from replpaths.solvers.two_trees import Crossings

ONE_WAY = "Ash 1 Oak", "Ash 3 Elm 1 Ash", "Oak 1 Elm 3 Oak"


def misfit(problem: Problem) -> str:
    negative = (problem.network.weight < 0).any()
    return TEXT.label("misfit", negative=negative) if obstacle("two_trees", problem) else ""


def tell(board: Board, settings: Settings) -> None:
    run, say = Recording(), board.say
    board.answers = two_trees.solve(board.problem, settings.options, run)
    crossings = run.first("crossings")["crossings"]
    winners = {p: least["c"] for least in run.all("least") for p in least["edges"]}
    shown = in_sight(crossings, set(winners.values()))
    board.show(TEXT("start", source=say.on_P(0), target=say.on_P(-1)))
    show_trees(board, crossings, shown)
    if winners:
        p = max(winners, key=lambda p: clarity(crossings, p, winners[p]))
        one_edge(board, crossings, shown, p, winners[p])
    every_edge(board, crossings, winners)
    place(board, TEXT("results"), "Undirected")
    board.add_note(too_small(example_board(*ONE_WAY)))


def every_edge(board: Board, crossings: Crossings, winners: dict[int, int]) -> None:
    say, won = board.say, list(dict.fromkeys(winners.values()))
    wanted = [*won, *crossings.d.argsort(kind="stable")[:MOST_BARS].tolist()]
    lanes = pack({c: range(crossings.j[c], crossings.k[c]) for c in wanted})

    cells = {c: Cell(say.number(crossings.d[c]), "", explain(board, crossings, c)) for c in lanes}

    def bars(new: list[int]) -> Strip:
        toned = {c: replace(cell, tone="new") if c in new else cell for c, cell in cells.items()}
        drawn = tuple(Bar(crossings.j.item(c), crossings.k.item(c), lanes[c], toned[c]) for c in lanes)
        return Strip(bars=drawn, bars_label=SHARED.label("bars") if drawn else "")

    if won:
        c = max(won, key=lambda c: crossings.k[c] - crossings.j[c])
        (u, v), j, k = crossings.ends(c), crossings.j[c], crossings.k[c]
        words = TEXT("bars", near=say.node(u), far=say.node(v), leave=say.on_P(j), rejoin=say.on_P(k))
        tree = lit(arcs_of(crossings.X, [u, v]), TEXT.label("from-source", source=say.on_P(0)))
        board.show(words, lit=tree, marked=(u, v), strip=bars([c]))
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
    v, source = crossings.ends(c)[1], say.on_P(0)
    words = TEXT(
        "one-way-offer",
        source=source,
        edge=say.edge(0),
        crossing=say.arc(crossings.arcs[c]),
        sum=say.sum(terms(crossings, c)),
    )
    tree = lit(arcs_of(crossings.X, [v]), TEXT.label("from-source", source=source))
    board.show(words, lit=tree, failed=failed, marked=(v, board.problem.t))
    words = TEXT("one-way-why", node=say.node(v), source=source, target=say.on_P(-1))
    board.show(words, lit=lit(crossings.walk(c), TEXT.label("false-route"), "missed"), failed=failed)
    total = say.sum_of(true.arcs)
    board.show(TEXT("one-way-true", sum=total), true.arcs, failed=failed)
    return board.frames


TOPIC = Topic(
    "undirected",
    "Undirected",
    "Undirected graphs: two trees",
    TEXT,
    tell,
    example="two_way",
    paper="undirected",
    needs="detour",
    misfit=misfit,
    nearest="two_way",
)
