"""One failed edge: the cut, the links across it, and why the least offer can be kept."""

from typing import Any

import numpy as np

from replpaths.lessons.narration.questions import choice_question, length_question
from replpaths.lessons.narration.stand_ins import labelled
from replpaths.lessons.narration.tables import row
from replpaths.lessons.narration.views import lit, numbers
from replpaths.lessons.topics.related.undirected import TEXT
from replpaths.lessons.topics.related.undirected.trees import Trees
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain
from replpaths.solvers.two_trees import Crossings

TABLE_ROWS = 6


def across(crossings: Crossings, p: int) -> list[int]:
    return np.flatnonzero((crossings.j <= p) & (p < crossings.k)).tolist()


def clarity(crossings: Crossings, p: int, c: int) -> tuple[bool, int, bool]:
    """The clearest edge has a winner that ends off P, a few offers, and nodes on both sides."""
    return bool(crossings.X.to_path(crossings.ends(c)[1])), min(3, len(across(crossings, p))), p > 0


def one_edge(trees: Trees, p: int, c: int) -> None:
    board, say, crossings, X = trees.board, trees.say, trees.crossings, trees.crossings.X
    every = across(crossings, p)
    links = sorted(every, key=crossings.d.item)[:TABLE_ROWS]
    ends = {end for link in links for end in crossings.ends(link)}
    far = numbers(sorted(node for node in {*trees.shown, *ends} if X.block[node] > p))
    cut: dict[str, Any] = {"failed": (board.problem.P_arcs[p],), "marked": far}
    board.show(TEXT("cut", edge=say.edge(p), **say.ends), lit=trees.lit(X, trees.shown), **cut)

    distances = {v: say.number((crossings.Y if v in far else X).distance[v]) for v in ends}
    cut["inset"] = labelled(board, distances)
    across_cut = lit(crossings.arcs[links], TEXT.label("across"))
    board.show(TEXT("cross", edges=len(every), shown=len(links), **say.ends), lit=across_cut, **cut)

    edge, route = trees.edge(c), crossings.way_round(c)
    answer = Explain(TEXT.label("smallest-sum", edge=edge, sum=trees.sum(c)), tuple(route))
    asked = board.frame(TEXT("ask-offer"), lit=across_cut, **cut)
    question = length_question(board, asked, answer, crossings.d[c])
    rows = tuple(row([say.walk([crossings.arcs[e]]), trees.sum(e)], trees.explain(e), e == c) for e in links)
    words = TEXT("offer", target=say.on_P(-1), length=say.number(crossings.d[c]), edge=edge, rows=rows)
    board.show(words, route, question=question, **cut)
    _way_on(board, crossings, c, cut)


def _way_on(board: Board, crossings: Crossings, c: int, cut: dict[str, Any]) -> None:
    """Why the distance from the crossing's far end to t outlasts the failure."""
    say, problem, (u, v) = board.say, board.problem, crossings.ends(c)
    j, k, up = crossings.j.item(c), crossings.k.item(c), crossings.up_X(v)
    names = {"node": say.node(v), "target": say.on_P(-1)}
    if up:
        back = problem.network.arc_finder(problem.arcs)(np.array([v]), np.array([u])).tolist()
        doubt = lit([*back, *crossings.up_X(u), *problem.P_arcs[j:]], TEXT.label("bad-way"), "missed")
        board.show(TEXT("why-doubt", meeting=say.on_P(k), **names), lit=doubt, **cut)
    board.show(
        TEXT("why-kept", on_path=not up, node=say.node(v), meeting=say.on_P(k)),
        lit=lit([*up, *problem.P_arcs[k:]], TEXT.label("good-way")),
        question=choice_question(board, TEXT("ask-kept", **names), **cut),
        **cut,
    )
