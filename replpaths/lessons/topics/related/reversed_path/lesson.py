"""Turn P round and negate its weights: each answer is one distance, and that is the edge's Vickrey price."""

from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import answer_cells, verdict
from replpaths.lessons.narration.edge_table import Tally
from replpaths.lessons.narration.phrases import unbroken
from replpaths.lessons.narration.questions import length_question, reason_question
from replpaths.lessons.narration.tables import row
from replpaths.lessons.narration.views import lit, numbers
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Explain, Line, Scene
from replpaths.lessons.trace.recording import Recording
from replpaths.result import Answer
from replpaths.solvers import reversed_path
from replpaths.solvers.options import Options

MAIN_QUERIES = 4  # later ones are finer steps

CODE = (
    Line("reverse", "turn P round, negate it: G*"),
    Line("matrix", "one Yuster–Zwick matrix of G*", paper=paper.THEOREM_5),
    Line("edges", "for each edge u → v of P:"),
    Line("query", "x = distance from u to v in G*", 1),
    Line("answer", "answer = P − the edge + x", 1),
)


def tell(board: Board, settings: Settings) -> None:
    run, say = Recording(), board.say
    board.answers = reversed_path.solve(board.problem, Options(), run)
    story = Story(board, [query["x"] for query in run.all("query")])
    board.chapter = "Turn P round"
    board.show(
        "Nine years after the paper came a simpler way to its bound, with no recursion. After one change "
        f"to the shortest path P, of length {say.number(board.problem.length)}, each answer is a single "
        "distance.",
        key="start",
    )
    story.turn()
    if routes := [(p, answer) for p, answer in enumerate(board.answers) if answer]:
        board.chapter = "One distance"
        story.one_edge(*max(routes, key=lambda r: (r[1].leave < r[0]) + (r[1].rejoin > r[0] + 1)))
    board.chapter = "Every edge"
    story.every_edge(len(run.first("reverse")["G"].W))
    board.under("answer", answer_cells(board))
    board.show(
        f"Back in G, each answer is P, less the failed edge, plus its x. {verdict(board)}",
        line="answer",
        key="verdict",
    )
    place(
        board,
        "reversed",
        "This is the idea of Chechik and Nechushtan: the paper's bound, with fewer logarithms.",
    )


def turned(board: Board) -> Scene:
    """G*, with the arcs numbered as in G. Both directions of a two-way link of P become one arc."""
    say, network, arcs = board.say, board.problem.network, list(board.scene.arcs)
    back = {}
    for arc in board.problem.P_arcs:
        tail, head, _, link = arcs[arc]
        back[link] = head, tail, say.number(-network.weight[arc]), link
    return replace(board.scene, arcs=tuple(back.get(arc[3], arc) for arc in arcs), notice="")


class Story:
    def __init__(self, board: Board, x: list[float]) -> None:
        self.board, self.say, self.problem, self.x = board, board.say, board.problem, x
        self.P_arcs, self.G_star = board.problem.P_arcs, turned(board)

    def parts(self, p: int, answer: Answer) -> tuple[list[int], list[int], list[int]]:
        """The answer as a walk of G*: back along P, the detour, and back along P."""
        return (
            self.P_arcs[answer.leave : p][::-1],
            list(answer.detour),
            self.P_arcs[p + 1 : answer.rejoin][::-1],
        )

    def explain(self, p: int) -> Explain:
        say, answer = self.say, self.board.answers[p]
        if not answer:
            return Explain(f"In G* nothing leads from {say.span(p, p + 1)}, so that edge has no way round.")
        before, detour, after = self.parts(p, answer)
        terms = [
            *[-say.weight(before)] * bool(before),
            say.weight(detour),
            *[-say.weight(after)] * bool(after),
        ]
        back, on = (
            f"back to {say.on_P(answer.leave)}, " * bool(before),
            f", and back to {say.on_P(p + 1)}" * bool(after),
        )
        way = f"{back}by a detour to {say.on_P(answer.rejoin)}{on}"
        text = f"For {say.edge(p)}, a shortest way in G* goes {way}: x = {say.sum(terms)}."
        return Explain(text, (*before, *detour, *after))

    def formula(self, p: int) -> str:
        say, length, weight = self.say, self.problem.length, self.say.weight(self.P_arcs[p : p + 1])
        total = say.number(length - weight + self.x[p])
        return unbroken(f"{say.number(length)} − {say.term(weight)} + {say.term(self.x[p])} = {total}")

    def turn(self) -> None:
        board, say = self.board, self.say
        board.inset, first = self.G_star, say.weight(self.P_arcs[:1])
        board.show(
            f"Turn each edge of P round and negate its weight: {say.edge(0)}, of {say.number(first)}, "
            f"becomes {say.on_P(1)} → {say.on_P(0)}, of {say.number(-first)}. Walking P backwards now "
            "refunds what walking it forwards cost. Call this graph G*.",
            line="reverse",
            key="reverse",
            lit=lit(self.P_arcs, "P backwards"),
        )
        question = reason_question(
            board.frame("A negative cycle would spoil distances. Why does turning P round make none?"),
            "no way forward costs less than P refunds",
            ["G* has no cycles at all", "each cycle has an even number of negated edges"],
        )
        cycle, case = [], ""
        if answer := next(filter(None, board.answers), None):
            along = self.P_arcs[answer.leave : answer.rejoin]
            cycle = [*answer.detour, *along[::-1]]
            case = f" The lit one weighs {say.sum([say.weight(answer.detour), -say.weight(along)])}."
        board.show(
            "No cycle on a route turns negative. One that slides back along P must come forward again by "
            f"other edges, and since P is a shortest path, they cost at least what was refunded.{case}",
            cycle,
            line="reverse",
            key="why-no-cycle",
            question=question,
        )

    def one_edge(self, p: int, answer: Answer) -> None:
        board, say, ends = self.board, self.say, tuple(self.problem.P[p : p + 2])
        (before, detour, after), explain, x = self.parts(p, answer), self.explain(p), say.number(self.x[p])
        prompt = board.frame(
            f"In G*, what is the distance from {say.span(p, p + 1)}?",
            marked=ends,
            in_sight=numbers(self.problem.network.head[detour]),
        )
        slide = (
            f"A shortest way slides back to {say.on_P(answer.leave)}, for "
            f"{say.number(-say.weight(before))}, and"
            if before
            else "A shortest way could slide back along P first, but here it just"
        )
        board.show(
            f"To replace {say.edge(p)}, ask G* for the distance x from {say.span(p, p + 1)}. {slide} takes "
            f"the detour {say.walk(detour)}, for {say.number(say.weight(detour))}.",
            [*before, *detour],
            line="query",
            key="there",
            marked=ends,
            question=length_question(board, prompt, explain, self.x[p]),
        )
        back = (
            f"It then slides back to {say.on_P(p + 1)}, for {say.number(-say.weight(after))}"
            if after
            else f"That ends at {say.on_P(p + 1)}, with nothing to slide back"
        )
        board.show(
            f"{back}, so x = {x}. Any detour round this edge can be reached and left like that, and the "
            "refunds are just the other edges of P that it skips.",
            explain.arcs,
            line="query",
            key="back",
            marked=ends,
        )
        board.inset = None
        shown = {"failed": (self.P_arcs[p],), "line": "answer"}
        board.show(
            "In G, put that walk in the failed edge's place on P. Each step back cancels a step forward, "
            f"and what is left is the replacement path, of length {self.formula(p)}.",
            answer.arcs,
            key="answer",
            **shown,
        )
        board.show(
            f"So x = {x} is what the edge could weigh for P to tie with the way round. That is its Vickrey "
            "price (see “Prices”): the most that its owner could ask and still be chosen.",
            answer.arcs,
            key="price",
            paper=paper.PRICES,
            **shown,
        )

    def every_edge(self, nodes: int) -> None:
        board, say, edges = self.board, self.say, range(len(self.x))
        explains = [self.explain(p) for p in edges]
        rows = [(Cell(say.edge(p)), *row([say.number(self.x[p])], explains[p])) for p in edges]
        tally = Tally(board, "Distances in G*", ("edge", "x"), rows)
        board.inset = self.G_star
        tally.draw(known=0)
        board.show(
            f"G* is the same for every edge, so one Yuster–Zwick matrix of its {nodes} nodes serves them "
            "all. It takes Õ(M·n^ω) steps to make, and then gives any distance from one row and one column.",
            line="matrix",
            key="matrix",
        )
        for p, explain in enumerate(explains):
            tally.draw([p], known=p + 1)
            board.show(
                explain.text + (f" The replacement has length {self.formula(p)}." if explain.arcs else ""),
                explain.arcs,
                line="query",
                key=f"edge-{p + 1}",
                marked=tuple(self.problem.P[p : p + 2]),
                depth=int(p >= MAIN_QUERIES),
            )
        board.inset, board.tables = None, ()


TOPIC = Topic(
    "reversed",
    "Reversed",
    "P turned round: one distance for each edge",
    tell,
    "slide_back",
    CODE,
    paper=paper.REVERSED,
    needs="detour",
)
