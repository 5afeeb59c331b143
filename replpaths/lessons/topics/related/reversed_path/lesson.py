"""Turn P round and negate its weights: each answer is one distance, and that is the edge's Vickrey price."""

from dataclasses import replace

from replpaths.lessons.narration.answer_boxes import with_answers
from replpaths.lessons.narration.questions import choice_question, length_question
from replpaths.lessons.narration.tables import row
from replpaths.lessons.narration.value_per_edge import Tally
from replpaths.lessons.narration.views import lit, numbers
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.topics.related.reversed_path import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Explain, Scene
from replpaths.result import Answer
from replpaths.solvers import reversed_path
from replpaths.solvers.options import Options


def tell(board: Board, settings: Settings) -> None:
    run = board.record(reversed_path.solve, Options())
    story = Story(board, [query["x"] for query in run.all("query")])
    board.show(TEXT("start"))
    story.turn()
    if routes := [(p, answer) for p, answer in enumerate(board.answers) if answer]:
        story.one_edge(*max(routes, key=lambda r: (r[1].leave < r[0]) + (r[1].rejoin > r[0] + 1)))
    story.every_edge()
    board.show(TEXT("verdict"), strip=with_answers(board))
    place(board, TEXT("results"), "Reversed")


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

    def sum(self, before: list[int], detour: list[int], after: list[int]) -> str:
        """Of the weights in G* of those parts that have any edge."""
        signed = (-1, before), (1, detour), (-1, after)
        return self.say.sum([sign * self.say.weight(arcs) for sign, arcs in signed if arcs])

    def explain(self, p: int) -> Explain:
        if not (answer := self.board.answers[p]):
            return Explain(TEXT.label("about-none", **self.say.between(p, p + 1)))
        before, detour, after = self.parts(p, answer)
        stops = {"leave": self.say.on_P(answer.leave), "rejoin": self.say.on_P(answer.rejoin)}
        text = TEXT.label(
            "about-distance", sum=self.sum(before, detour, after), **stops, **self.say.between(p, p + 1)
        )
        return Explain(text, (*before, *detour, *after))

    def turn(self) -> None:
        board, say = self.board, self.say
        board.inset, first = self.G_star, say.weight(self.P_arcs[:1])
        words = TEXT("reverse", edge=say.edge(0), weight=say.number(first), negated=say.number(-first))
        board.show(words, lit=lit(self.P_arcs, TEXT.label("backwards")))
        cycle, total = [], ""
        if answer := next(filter(None, board.answers), None):
            along = self.P_arcs[answer.leave : answer.rejoin]
            cycle, total = [*answer.detour, *along[::-1]], self.sum([], list(answer.detour), along)
        question = choice_question(board, TEXT("ask-no-cycle"))
        board.show(TEXT("why-no-cycle", sum=total), cycle, question=question)

    def one_edge(self, p: int, answer: Answer) -> None:
        board, say, ends = self.board, self.say, tuple(self.problem.P[p : p + 2])
        (before, detour, after), explain = self.parts(p, answer), self.explain(p)
        names, leave, rejoin = self.say.between(p, p + 1), say.on_P(answer.leave), say.on_P(answer.rejoin)
        in_sight = numbers(self.problem.network.head[detour])
        asked = board.frame(TEXT("ask-distance", **names), marked=ends, in_sight=in_sight)
        total = self.sum(before, detour, [])
        words = TEXT("there", edge=say.edge(p), back=before, leave=leave, rejoin=rejoin, sum=total, **names)
        question = length_question(board, asked, explain, self.x[p])
        board.show(words, [*before, *detour], marked=ends, question=question)
        words = TEXT("back", back=after, rejoin=rejoin, sum=self.sum(before, detour, after), **names)
        board.show(words, explain.arcs, marked=ends)
        board.show(TEXT("why-no-shorter"), detour, marked=ends)

        board.inset, failed = None, (self.P_arcs[p],)
        length, weight, x = say.number(self.problem.length), say.term(say.weight(failed)), self.x[p]
        total = f"{length} − {weight} + {say.term(x)} = {say.number(answer.length)}"
        board.show(TEXT("answer", sum=total), answer.arcs, failed=failed)
        board.show(TEXT("price", x=say.number(x)), answer.arcs, failed=failed)

    def every_edge(self) -> None:
        board, say = self.board, self.say
        rows = [(Cell(say.edge(p)), *row([say.number(x)], self.explain(p))) for p, x in enumerate(self.x)]
        Tally(board, TEXT.columns("edge", "x"), rows).draw([0])
        board.show(TEXT("matrix"), self.explain(0).arcs, inset=self.G_star)
        board.inset, board.tables = None, ()


TOPIC = Topic("reversed", TEXT, tell, "slide_back", needs="detour")
