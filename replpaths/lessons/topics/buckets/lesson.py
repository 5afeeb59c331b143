"""Algorithm 2: P is cut into pieces, and each piece gets the graph of Figure 2."""

from dataclasses import dataclass, replace

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.lessons.narration import paper
from replpaths.lessons.narration.balance import balance, piece_costs
from replpaths.lessons.narration.candidate_list import Item, items_of, length, span, verdict
from replpaths.lessons.narration.phrases import Words, count, listed
from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.tables import between_stops, window
from replpaths.lessons.narration.views import columns_that_fit, crossed, numbers, without
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.buckets.ledger import Ledger
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Band, Cell, Explain, Line, Numbers, Question, Strip, Table, View
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.product import Matrix
from replpaths.solvers import buckets
from replpaths.solvers.options import Options

MAIN_PIECES, MAIN_TAKES = 4, 10  # later ones are finer steps

CODE = (
    Line("pieces", "cut P into pieces of Z edges"),
    Line("piece", "for each piece P′, make G(P′):"),
    Line("enter", "remove edges into the left side", 1),
    Line("leave", "remove edges out of the right side", 1),
    Line("remove", "remove the edges of P′", 1),
    Line("split", "split its inner nodes", 1),
    Line("distances", "ask the Yuster–Zwick matrix", 1, paper.THEOREM_5),
    Line("candidates", "add each path found to L", 1),
    Line("sort", "sort L, shortest first", paper=paper.COLLECT),
    Line("take", "each edge takes its first candidate", paper=paper.COLLECT),
)

KINDS = {
    "left": "from the left side to an inner node",
    "across": "from the left side to the right side",
    "right": "from an inner node to the right side",
    "inside": "from one inner node to a later one",
}


@dataclass
class Solved:
    """What the run noted about one piece."""

    number: int
    G: buckets.Piece
    distances: Matrix
    items: list[Item]

    @property
    def band(self) -> Band:
        return Band(self.G.x, self.G.y, f"P′: piece {self.number}", current=True)


def tell(board: Board, settings: Settings) -> None:
    run = Recording()
    board.answers = buckets.solve(board.problem, Options(z=settings.z), run)
    pieces = [
        Solved(
            i, noted["G"], noted["distances"], [item for b in batches for item in items_of(b["candidates"])]
        )
        for i, (noted, batches) in enumerate(run.grouped("piece", "candidates"), 1)
    ]
    board.chapter = "Pieces"
    board.show(
        "Algorithm 2 cuts the shortest path P into pieces and answers the edges of one piece at a time. "
        "Each piece gets a graph of its own, in which only a few distances are needed."
    )
    cut(board, pieces, settings.z)
    ledger = Ledger(board)
    first = max(pieces, key=lambda piece: (len({batch for batch, _ in piece.items}), piece.G.y - piece.G.x))
    board.chapter = "Figure 2"
    build_graph(board, first, len(pieces))
    board.chapter = "Its paths"
    read_paths(board, ledger, first)
    board.chapter = "Other pieces"
    for told, piece in enumerate((piece for piece in pieces if piece is not first), 1):
        board.depth = int(told >= MAIN_PIECES)
        in_brief(board, ledger, piece)
    board.chapter, board.depth, board.view, board.tables = "Best for each edge", 0, View(), ()
    board.band()
    ledger.items = [item for piece in pieces for item in piece.items]  # the run's order settles ties
    finer = len(board.frames) + MAIN_TAKES + 1
    ledger.sweep(run)
    board.frames[finer:] = [replace(frame, depth=1) for frame in board.frames[finer:]]
    board.show(f"That took {count(len(pieces), 'matrix', 'matrices')}, one for each piece. {verdict(board)}")
    board.show(
        "Longer pieces need fewer matrices but more distances from each. The total is least where the two "
        "costs cross, which gives O(√M·n^((3+ω)/2)). Algorithm 1 is a little faster, but Compression builds "
        "on pieces.",
        figure=balance(piece_costs, ("matrices", "distances"), "Z = n^")[1],
    )


def cut(board: Board, pieces: list[Solved], z: int) -> None:
    say, cells = board.say, []
    for piece in pieces:
        x, y = piece.G.x, piece.G.y
        explain = Explain(f"Piece {piece.number} is {say.edges(x, y)}.", tuple(board.problem.P_arcs[x:y]))
        cells += [Cell(str(piece.number), "" if piece.number % 2 else "new", explain)] * (y - x)
    board.show(
        f"With Z = {z}, no piece has more than {z} edges, and P falls into {count(len(pieces), 'piece')}. "
        "Whole pieces sit in the middle, and the two ends share what is left over. The numbers under P "
        "name each edge's piece.",
        line="pieces",
        strip=Strip(cells=tuple(cells), cells_label="piece"),
    )


def build_graph(board: Board, piece: Solved, pieces: int) -> None:
    """G(P′), one change at a time."""
    problem, say, G = board.problem, board.say, piece.G
    own = tuple(problem.P_arcs[G.x : G.y])
    board.band(piece.band)
    lead = f"Pieces do not depend on each other, so start with piece {piece.number}. " if pieces > 1 else ""
    board.show(f"{lead}This piece, P′, is {say.edges(G.x, G.y)}.", own, line="piece")
    inner = [Band(G.x + 1, G.y - 1, "inner", current=True)] if G.y > G.x + 1 else []
    board.band(Band(0, G.x, "left side"), *inner, Band(G.y, len(problem.P_arcs), "right side"))
    board.show(
        f"The left side of P is {say.span(0, G.x)} and the right side is "
        f"{say.span(G.y, len(problem.P_arcs))}"
        + (", with the inner nodes between them" if inner else "")
        + ". Whichever edge of P′ fails, both sides stay whole.",
        line="piece",
    )
    enters = np.isin(problem.network.head[G.removed], problem.P[: G.x + 1])
    left, right = numbers(G.removed[enters]), numbers(G.removed[~enters])
    board.show(
        f"{removal(say, left, 'into the left side')} Some best route does without such an edge, because P "
        "is already a shortest way to each node there.",
        line="enter",
        lit=crossed(left),
    )
    board.view = without(problem, left)
    board.show(
        f"{removal(say, right, 'out of the right side')} Once a route has reached that side, P is a shortest "
        f"way on to {say.on_P(-1)}.",
        line="leave",
        lit=crossed(right),
    )
    board.view = without(problem, left + right)
    board.show(
        f"P′ itself goes too: {say.edges(G.x, G.y)}. Every path that is left avoids its edges.",
        line="remove",
        lit=crossed(own),
    )
    board.view = piece_view(problem, G)
    board.show(
        f"The inner {'node is' if G.y == G.x + 2 else 'nodes are'} split into in and out, as in Algorithm 1: "
        f"{say.nodes(problem.P[G.x + 1 : G.y])}. A path can now start or end there, but not pass through. "
        "This graph is G(P′)."
        if inner
        else "A piece of one edge has no inner node to split into in and out. This graph is G(P′).",
        line="split",
    )


def removal(say: Words, arcs: Numbers, where: str) -> str:
    if not arcs:
        return f"Edges off P that lead {where} would be removed, but there is none left here."
    names = listed((say.walk([arc]) for arc in arcs), 2)
    way = "" if say.network.directed else ", in that direction only"
    return f"Edges off P that lead {where} are removed{way}: {names}."


def read_paths(board: Board, ledger: Ledger, piece: Solved) -> None:
    say, question = board.say, across_question(board, piece)
    ledger.draw()
    board.tables = (distance_table(say, piece),)
    board.show(
        f"The Yuster–Zwick matrix (next lesson) gives any distance among these {len(piece.G.W)} nodes "
        f"from one row and one column. Few are needed: from {say.on_P(0)} or an out, to a later in or "
        f"to {say.on_P(-1)}.",
        line="distances",
        question=question,
    )
    for kind, meaning in KINDS.items():
        items = [item for item in piece.items if item[0].found_by.kind == kind]
        ledger.add(items)
        if not items:
            board.show(f"“{kind.title()}” paths run {meaning}. This piece has none.", line="candidates")
            continue
        best = f"the best of {len(items)} is" if len(items) > 1 else "here"
        board.show(
            f"“{kind.title()}” paths run {meaning}: {best} {completed(say, items[0])}",
            middle(items[0]),
            line="candidates",
            tables=(distance_table(say, piece, items[0]),),
        )
    ledger.draw(piece.items)
    board.show(
        f"So G(P′) has {count(len(piece.items), 'relevant path')}. A detour round an edge of P′ starts on "
        "the left or at an inner node, and ends at an inner node or on the right, so the four kinds miss "
        "nothing.",
        list(dict.fromkeys(arc for item in piece.items for arc in middle(item))),
        line="candidates",
    )


def middle(item: Item) -> list[int]:
    """The candidate's path in G(P′)."""
    batch, c = item
    return batch.between(c)


def completed(say: Words, item: Item) -> str:
    """A path of G(P′), and how it becomes a candidate."""
    (batch, c), problem = item, say.problem
    leave, rejoin = int(batch.leave[c]), int(batch.rejoin[c])
    walk, terms = say.walk(middle(item)), [say.weight(middle(item))]
    if leave:
        walk = f"{say.on_P(leave)} out{walk.removeprefix(say.on_P(leave))}"
        terms.insert(0, problem.from_s[leave])
    if rejoin < len(problem.P_arcs):
        walk += " in"
        terms.append(problem.length - problem.from_s[rejoin])
    lead = "With the rest along P it" if len(terms) > 1 else "It"
    return f"{walk}. {lead} has length {say.sum(terms)}, and joins L for {say.edges(*span(item))}."


def across_question(board: Board, piece: Solved) -> Question:
    say, ends = board.say, board.say.span(0, -1)
    frame = board.frame(
        f"This is G(P′). What is the distance from {ends} in it? No path leads from an in to an out."
    )
    across = next((item for item in piece.items if item[0].found_by.kind == "across"), None)
    if not across:
        return length_question(board, frame, Explain(f"Nothing leads from {ends}."), None, "There is no path")
    answer = say.explain("A shortest path is", middle(across))
    return length_question(board, frame, answer, length(across), "There is no path")


def in_brief(board: Board, ledger: Ledger, piece: Solved) -> None:
    problem, say, G = board.problem, board.say, piece.G
    ledger.draw()
    board.view, board.tables = piece_view(problem, G), ()
    board.band(piece.band)
    board.show(
        f"Piece {piece.number} is {say.edges(G.x, G.y)}. Its graph starts again from G, with "
        f"{count(len(G.removed), 'edge')} off P removed and {count(G.y - G.x - 1, 'inner node')} split.",
        line="piece",
        lit=crossed(numbers(G.removed)),
    )
    ledger.add(piece.items)
    best = min(piece.items, key=length, default=None)
    board.show(
        f"Its matrix gives {count(len(piece.items), 'relevant path')}. "
        f"{'The best' if len(piece.items) > 1 else 'That'} is {completed(say, best)}"
        if best
        else f"Its matrix gives only ∞, so there is no way round {say.edges(G.x, G.y)}.",
        middle(best) if best else (),
        line="candidates",
        tables=(distance_table(say, piece, best),),
    )


def piece_view(problem: Problem, G: buckets.Piece) -> View:
    return without(problem, [*G.removed, *problem.P_arcs[G.x : G.y]], numbers(range(G.x + 1, G.y)))


def distance_table(say: Words, piece: Solved, current: Item | None = None) -> Table:
    """From s and the out-copies to the in-copies and t, as much as fits round the current candidate."""
    G, d = piece.G, piece.distances
    starts, ends = [0, *range(G.x + 1, G.y)], [*range(G.x + 1, G.y), len(say.problem.P_arcs)]
    items = {(item[0].leave[item[1]], item[0].rejoin[item[1]]): item for item in piece.items}
    size = columns_that_fit(say, d)
    focus = next((stops for stops, item in items.items() if item == current), (starts[0], ends[0]))

    def shown(stops: list[int], stop: int) -> list[int]:
        return [stops[i] for i in window(len(d), size, stops.index(stop))]

    def cell(i: int, j: int) -> Cell:
        if (item := items.get((i, j))) is None:
            return Cell("" if j <= i else "∞", "muted")
        explain = say.explain("In G(P′) this is", middle(item))
        return Cell(say.number(d[starts.index(i), ends.index(j)]), "new" if item == current else "", explain)

    title = "Distances in G(P′)" + " (a part)" * (size < len(d))
    return between_stops(say, title, "from╲to", shown(starts, focus[0]), shown(ends, focus[1]), cell)


TOPIC = Topic(
    "buckets",
    "Algorithm 2",
    "Pieces: Algorithm 2",
    tell,
    "figure_2",
    CODE,
    parameters=("z",),
    paper=paper.ALGORITHM_2,
    counts_nodes=True,
)
