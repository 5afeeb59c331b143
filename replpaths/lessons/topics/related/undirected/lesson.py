"""Two-way links: two shortest-path trees and one crossing link answer every edge."""

from dataclasses import replace

from replpaths.graph.problem import Problem
from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import MOST_BARS, answer_cells, pack, verdict
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.stand_ins import inset
from replpaths.lessons.narration.views import lit
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.topics.related.undirected.one_edge import clarity, explain, one_edge, terms, way_back
from replpaths.lessons.topics.related.undirected.trees import in_sight, show_tree
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Bar, Cell, Line, Strip
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import obstacle, two_trees
from replpaths.solvers.two_trees import Crossings

ONE_WAY = "s 1 t", "s 3 x 1 s", "t 1 x 3 t"

CODE = (
    Line("X", "X = the shortest paths from s"),
    Line("Y", "Y = the shortest paths to t"),
    Line("cut", "a failed edge cuts X in two"),
    Line("cross", "each link u–v across the cut:"),
    Line("offer", "offers d(s, u) + w + d(v, t)", 1),
    Line("least", "each edge takes its least offer"),
)


def misfit(problem: Problem) -> str:
    if reason := obstacle("two_trees", problem):
        negative = " With a negative weight, a two-way link would be a negative cycle."
        return f"The method of two trees {reason}.{negative * bool((problem.network.weight < 0).any())}"
    return ""


def tell(board: Board, settings: Settings) -> None:
    run, say = Recording(), board.say
    board.answers = two_trees.solve(board.problem, settings.options, run)
    crossings = run.first("crossings")["crossings"]
    winners = {p: least["c"] for least in run.all("least") for p in least["edges"]}
    shown = in_sight(crossings, set(winners.values()))
    board.chapter = "Two trees"
    board.show(
        "Where every link works both ways, replacement paths are easy. Two searches, one from "
        f"{say.on_P(0)} and one from {say.on_P(-1)}, answer all the edges of the shortest path P at once.",
        key="start",
    )
    show_tree(board, crossings.X, shown, "X", f"from {say.on_P(0)} to every node")
    show_tree(board, crossings.Y, shown, "Y", f"from every node to {say.on_P(-1)}")
    if winners:
        board.chapter = "One edge"
        p = max(winners, key=lambda p: clarity(crossings, p, winners[p]))
        one_edge(board, crossings, shown, p, winners[p])
    board.chapter = "Every edge"
    every_edge(board, crossings, winners)
    board.chapter = "One-way edges"
    too_short(inset(board, *ONE_WAY))
    place(board, "two_trees", "Two-way links take almost linear time. The paper is about directed graphs.")


def every_edge(board: Board, crossings: Crossings, winners: dict[int, int]) -> None:
    say, won = board.say, list(dict.fromkeys(winners.values()))
    wanted = [*won, *crossings.d.argsort(kind="stable")[:MOST_BARS].tolist()]
    lanes = pack({c: range(crossings.j[c], crossings.k[c]) for c in wanted})

    cells = {c: Cell(say.number(crossings.d[c]), "", explain(board, crossings, c)) for c in lanes}

    def bars(new: list[int]) -> tuple[Bar, ...]:
        toned = {c: replace(cell, tone="new") if c in new else cell for c, cell in cells.items()}
        return tuple(Bar(crossings.j.item(c), crossings.k.item(c), lanes[c], toned[c]) for c in lanes)

    if won:
        c = max(won, key=lambda c: crossings.k[c] - crossings.j[c])
        (u, v), j, k = crossings.ends(c), crossings.j[c], crossings.k[c]
        board.strip = Strip((), bars([c]), "offers", (Cell("?", "muted"),) * len(board.answers), "answer")
        board.show(
            f"An offer does not depend on which edge failed. In X, {say.node(u)} hangs from P at "
            f"{say.on_P(j)} and {say.node(v)} at {say.on_P(k)}, so their link crosses the cut of "
            f"{say.edges(j, k)}. Its bar under the path shows that.",
            crossings.way_round(c),
            line="cross",
            key="bars",
            marked=(u, v),
        )
    board.strip = Strip((), bars(won), "offers" * bool(won), tuple(answer_cells(board)), "answer")
    board.show(
        f"Each edge takes the least offer that covers it: two searches and a sort of "
        f"{count(len(crossings), 'offer')}, in O(m·log n) steps. {verdict(board)}",
        line="least",
        key="verdict",
        lit=lit(crossings.arcs[won], "winning link"),
    )
    board.strip = Strip()


def too_short(board: Board) -> None:
    """The same steps on a directed graph."""
    say, true, failed = board.say, board.truth[0], (board.problem.P_arcs[0],)
    crossings, (c,) = two_trees.offers(board.problem)
    assert true
    v, offer = crossings.ends(c)[1], say.number(crossings.d[c])
    board.show(
        f"Now the same steps with one-way edges. Without {say.edge(0)}, X falls in two, and only "
        f"{say.arc(crossings.arcs[c])} leads into the ringed half. It offers {say.sum(terms(crossings, c))}.",
        line="offer",
        key="offer",
        lit=lit(crossings.arcs[[c]], "edge across"),
        failed=failed,
        marked=(v, board.problem.t),
    )
    prompt = f"The offer is {offer}. How long is the best route without {say.edge(0)} really?"
    answer = say.explain("It is", true.arcs)
    board.show(
        f"The true answer is {say.walk_sum(true.arcs)}. So the offer of {offer} is too short: no route that "
        "avoids the failed edge has that length.",
        true.arcs,
        line="least",
        key="true",
        failed=failed,
        question=length_question(board, board.frame(prompt, failed=failed), answer, true.length),
    )
    board.show(
        f"The offer's walk is {say.walk(crossings.walk(c))}: the best way on from {say.node(v)} goes back "
        "and over the failed edge. With two-way links it could have walked X's "
        f"{say.walk(way_back(crossings, c))} backwards. Here it cannot.",
        line="offer",
        key="why-too-short",
        lit=lit(crossings.walk(c), "the offer's walk", "missed"),
        failed=failed,
    )


TOPIC = Topic(
    "undirected",
    "Undirected",
    "Undirected graphs: two trees",
    tell,
    "two_way",
    CODE,
    paper=paper.UNDIRECTED,
    needs="detour",
    misfit=misfit,
    nearest="two_way",
)
