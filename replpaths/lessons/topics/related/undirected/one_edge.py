"""One failed edge: the cut, the links across it, and why the least offer can be kept."""

from typing import Any

import numpy as np

from replpaths.lessons.narration.questions import choice_question, length_question
from replpaths.lessons.narration.stand_ins import labelled
from replpaths.lessons.narration.tables import Row, row
from replpaths.lessons.narration.views import lit, numbers
from replpaths.lessons.topics.related.undirected import TEXT
from replpaths.lessons.topics.related.undirected.trees import arcs_of
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain
from replpaths.solvers.two_trees import Crossings

TABLE_ROWS = 6


def across(crossings: Crossings, p: int) -> list[int]:
    return np.flatnonzero((crossings.j <= p) & (p < crossings.k)).tolist()


def clarity(crossings: Crossings, p: int, c: int) -> tuple[bool, int, bool]:
    """The clearest edge has a winner that ends off P, a few offers, and nodes on both sides."""
    return bool(crossings.X.to_path(crossings.ends(c)[1])), min(3, len(across(crossings, p))), p > 0


def terms(crossings: Crossings, c: int) -> list[float]:
    u, v = crossings.ends(c)
    return [
        crossings.X.distance[u],
        crossings.X.problem.network.weight[crossings.arcs[c]],
        crossings.Y.distance[v],
    ]


def explain(board: Board, crossings: Crossings, c: int) -> Explain:
    say, edges = board.say, board.say.edges(crossings.j[c], crossings.k[c])
    text = TEXT.label(
        "about-bar", edge=say.arc(crossings.arcs[c]), sum=say.sum(terms(crossings, c)), edges=edges
    )
    return Explain(text, tuple(crossings.way_round(c)))


def one_edge(board: Board, crossings: Crossings, shown: list[int], p: int, c: int) -> None:
    say, problem, X = board.say, board.problem, crossings.X
    every = across(crossings, p)
    links = sorted(every, key=crossings.d.item)[:TABLE_ROWS]
    ends = {end for link in links for end in crossings.ends(link)}
    far = numbers(sorted(node for node in {*shown, *ends} if X.block[node] > p))
    cut: dict[str, Any] = {"failed": (problem.P_arcs[p],), "marked": far}
    source, target = say.on_P(0), say.on_P(-1)
    tree = lit(arcs_of(X, shown), TEXT.label("from-source", source=source))
    board.show(TEXT("cut", edge=say.edge(p), source=source, target=target), lit=tree, **cut)

    cut["inset"] = labelled(
        board, {v: say.number((crossings.Y if v in far else X).distance[v]) for v in ends}
    )
    across_cut = lit(crossings.arcs[links], TEXT.label("across"))
    words = TEXT("cross", edges=len(every), shown=len(links), source=source, target=target)
    board.show(words, lit=across_cut, **cut)

    edge, route = say.arc(crossings.arcs[c]), crossings.way_round(c)
    answer = Explain(TEXT.label("smallest-sum", edge=edge, sum=say.sum(terms(crossings, c))), tuple(route))
    question = length_question(
        board, board.frame(TEXT("ask-offer"), lit=across_cut, **cut), answer, crossings.d[c]
    )
    rows = tuple(_row(board, crossings, link, link == c) for link in links)
    words = TEXT("offer", target=target, length=say.number(crossings.d[c]), edge=edge, rows=rows)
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


def _row(board: Board, crossings: Crossings, c: int, best: bool) -> Row:
    link = board.say.walk([crossings.arcs[c]])
    return row([link, board.say.sum(terms(crossings, c))], explain(board, crossings, c), best)
