"""One failed edge: the cut, the links across it, and why the least offer can be kept."""

from dataclasses import replace
from typing import Any

import numpy as np

from replpaths.lessons.narration.questions import length_question, reason_question
from replpaths.lessons.narration.stand_ins import labelled
from replpaths.lessons.narration.tables import row
from replpaths.lessons.narration.views import lit, numbers
from replpaths.lessons.topics.related.undirected.trees import arcs_of, partly
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain, Table
from replpaths.solvers.two_trees import Crossings

ROWS, NAME = 6, 9  # of a table, and the characters of a name in it


def across(crossings: Crossings, p: int) -> list[int]:
    return np.flatnonzero((crossings.j <= p) & (p < crossings.k)).tolist()


def way_back(crossings: Crossings, c: int) -> list[int]:
    """The arcs of X between P and the crossing's far end."""
    return crossings.X.to_path(crossings.ends(c)[1])


def clarity(crossings: Crossings, p: int, c: int) -> tuple[bool, int, bool]:
    """The clearest edge has a winner that ends off P, a few offers, and nodes on both sides."""
    return bool(way_back(crossings, c)), min(3, len(across(crossings, p))), p > 0


def terms(crossings: Crossings, c: int) -> list[float]:
    u, v = crossings.ends(c)
    return [
        crossings.X.distance[u],
        crossings.X.problem.network.weight[crossings.arcs[c]],
        crossings.Y.distance[v],
    ]


def explain(board: Board, crossings: Crossings, c: int) -> Explain:
    say, edges = board.say, board.say.edges(crossings.j[c], crossings.k[c])
    text = f"{say.arc(crossings.arcs[c])} offers {say.sum(terms(crossings, c))} to {edges}."
    return Explain(text, tuple(crossings.way_round(c)))


def one_edge(board: Board, crossings: Crossings, shown: list[int], p: int, c: int) -> None:
    say, problem, X = board.say, board.problem, crossings.X
    every = across(crossings, p)
    links = sorted(every, key=crossings.d.item)[:ROWS]
    ends = {end for link in links for end in crossings.ends(link)}
    far = numbers(sorted(node for node in {*shown, *ends} if X.block[node] > p))
    cut: dict[str, Any] = {"failed": (problem.P_arcs[p],), "marked": far}
    board.show(
        f"Suppose {say.edge(p)} fails. That cuts X in two: the half with {say.on_P(0)} keeps its distances, "
        f"and the ringed half, with {say.on_P(-1)}, is cut off from it.{partly(board)}",
        line="cut",
        key="cut",
        lit=lit(arcs_of(X, shown), "tree X"),
        **cut,
    )
    unlabelled = board.inset
    there = f"there {'are' if every[1:] else 'is'} {len(every)}" + f", and {ROWS} are lit" * (
        len(every) > ROWS
    )
    board.inset = labelled(board, {v: say.number((crossings.Y if v in far else X).distance[v]) for v in ends})
    board.show(
        f"Every way round must enter the ringed half by another link; {there}. Over a link from u to v, of "
        "weight w, a route is at least d(s, u) + w + d(v, t) long. That is the link's offer. Its ends show "
        "the two distances.",
        line="cross",
        key="cross",
        lit=lit(crossings.arcs[links], "link across"),
        **cut,
    )
    (u, v), total, route = crossings.ends(c), say.sum(terms(crossings, c)), crossings.way_round(c)
    prompt = "Each lit link from u to v offers d(s, u) + w + d(v, t). What is the least offer?"
    answer = Explain(f"{say.arc(crossings.arcs[c])} offers {total}.", tuple(route))
    board.tables = (offer_table(board, crossings, links, c),)
    board.show(
        f"The least offer is {total}: from {say.on_P(0)} to {say.node(u)}, over the link, and from "
        f"{say.node(v)} to {say.on_P(-1)}. No way round can be shorter.",
        route,
        line="offer",
        key="offer",
        question=length_question(board, replace(board.frames[-1], caption=prompt), answer, crossings.d[c]),
        **cut,
    )
    question = reason_question(
        replace(board.frames[-1], caption="Y was built before the failure. Why is d(v, t) still right?"),
        "a way from v back over the failed link never gains",
        ["Y has no link of P", "the link across is lighter than the failed one"],
    )
    k = X.block.item(v)
    up = crossings.up_X(v)
    why = (
        f"A shortest way from {say.node(v)} over the failed link would go on along P, by {say.on_P(k)}. But "
        "X, walked backwards, is already a shortest way there, within the ringed half."
        if up
        else f"Here P leads on from {say.node(v)}. From any other ringed node, X walked backwards is a "
        "shortest way to P, within the ringed half."
    )
    board.show(
        f"And the offer can be kept, as the failure leaves d(v, t) alone. {why} This needs two-way links.",
        line="offer",
        key="why-kept",
        lit=lit(up, "X backwards"),
        question=question,
        **cut,
    )
    board.tables, board.inset = (), unlabelled


def offer_table(board: Board, crossings: Crossings, links: list[int], best: int) -> Table:
    say, rows = board.say, []
    for c in links:
        link = "–".join(say.node(node, NAME) for node in crossings.ends(c))
        rows.append(row([link, say.sum(terms(crossings, c))], explain(board, crossings, c), c == best))
    return Table("The least offers", ("link", "d(s, u) + w + d(v, t)"), tuple(rows))
