"""Two words are aligned by a shortest path in a grid, and each column's replacement says how sure it is."""

from dataclasses import replace
from functools import lru_cache
from itertools import accumulate, zip_longest

import networkx as nx

from replpaths.applications.alignment import Alignment, Column, align, cost, grid
from replpaths.graph.problem import Problem
from replpaths.lessons.narration.phrases import listed, named
from replpaths.lessons.narration.questions import number_question
from replpaths.lessons.setup.alignment_words import DEFAULT_WORDS
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.alignment import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Explain, Frame, Question
from replpaths.lessons.trace.recording import Recording
from replpaths.lessons.trace.text_figures import Aligned, Letters
from replpaths.solvers import recursive
from replpaths.solvers.options import Options


def misfit(problem: Problem) -> str:
    return TEXT.label("misfit")


@lru_cache(maxsize=20)  # the same graph keeps its layout
def graph_of(first: str, second: str) -> nx.Graph:
    graph = grid(first, second)
    graph.graph["title"] = TEXT.label("words", first=first, second=second)
    return graph


def tell(board: Board, settings: Settings) -> None:
    run, words = Recording(), settings.words or DEFAULT_WORDS
    best, others = align(graph_of(*words), recursive.solve, Options(), run)
    board.answers = run.first("solved")["answers"]
    story = Story(board, words, best, [other for other in others if other])  # no word is empty, so all are
    story.introduce()
    story.columns()
    story.sum_up()


class Story:
    def __init__(
        self, board: Board, words: tuple[str, str], best: Alignment, others: list[Alignment]
    ) -> None:
        self.board, self.words, self.best, self.others = board, words, best, others
        self.extra = [other.cost - best.cost for other in others]
        self.P = Aligned(TEXT.label("title-best", cost=best.cost), tuple(best.columns))

    def figure(self, *alignments: Aligned, grid: bool = True) -> Letters:
        said = (f"{each.title}, {listed(map(plainly, each.columns), 20)}" for each in alignments)
        return Letters(". ".join([" against ".join(self.words), *said]), *self.words, alignments, grid)

    def introduce(self) -> None:
        board, (first, second) = self.board, map(named, self.words)
        in_order = tuple(zip_longest(*self.words, fillvalue=""))
        total = sum(map(cost, in_order))
        plain = with_costs(Aligned(TEXT.label("plain", cost=total), in_order, "detour"))
        board.show(
            TEXT("start", first=first, second=second, cost=total), figure=self.figure(plain, grid=False)
        )
        board.show(TEXT("grid", first=first, second=second), figure=self.figure(plain))
        free = int((board.problem.network.weight == 0).sum())
        board.show(TEXT("weights", free=free), figure=self.figure())
        words = TEXT("best", columns=len(self.extra), cost=self.best.cost, plain=total)
        question = self.question(board.frame(TEXT("ask-cost"), figure=self.figure()), self.best)
        board.show(words, figure=self.figure(with_costs(self.P)), question=question)

    def question(self, frame: Frame, answer: Alignment) -> Question:
        return number_question(frame, Explain(TEXT.label("cost-answer", cost=answer.cost)), answer.cost)

    def known(self, *known: int, failed: int | None = None) -> Aligned:
        under = (f"+{extra}" if p in known else "?" for p, extra in enumerate(self.extra))
        return replace(self.P, under=tuple(under), under_label=TEXT.label("extra"), failed=failed)

    def columns(self) -> None:
        """A step for the surest column, and one for the least sure."""
        board, shared = self.board, set(edges(self.best.columns))
        board.show(TEXT("solve"), figure=self.figure(self.known()))
        shown: list[int] = []
        for p in dict.fromkeys(self.extra.index(x) for x in (max(self.extra), min(self.extra))):
            other, before = self.others[p], self.known(*shown, failed=p)
            asked = board.frame(TEXT("ask-column", number=p + 1), figure=self.figure(before))
            shown.append(p)
            above, below = (letter and named(letter) for letter in self.best.columns[p])
            new = tuple(i for i, edge in enumerate(edges(other.columns)) if edge not in shared)
            title = TEXT.label("title-without", number=p + 1, cost=other.cost)
            without = Aligned(title, tuple(other.columns), "detour", new=new)
            board.show(
                TEXT("column", number=p + 1, above=above, below=below, cost=other.cost, extra=self.extra[p]),
                key=f"column-{p + 1}",
                figure=self.figure(self.known(*shown, failed=p), without),
                question=self.question(asked, other),
            )

    def sum_up(self) -> None:
        most, every = max(self.extra), self.known(*range(len(self.extra)))
        surest = [p for p, extra in enumerate(self.extra) if extra == most]
        words = TEXT(
            "verdict",
            most=most,
            several=len(surest) > 1,
            surest=listed(str(p + 1) for p in surest),
            loose=0 in self.extra,
        )
        self.board.show(
            words, figure=self.figure(replace(every, new=tuple(surest if most else ())), grid=False)
        )
        self.board.show(TEXT("use"), figure=self.figure(every))


def with_costs(aligned: Aligned) -> Aligned:
    return replace(
        aligned, under=tuple(str(cost(c)) for c in aligned.columns), under_label=TEXT.label("cost")
    )


def edges(columns: list[Column]) -> list[tuple[tuple[int, int], Column]]:
    """Each column with the cell that it starts from."""
    cells = accumulate(columns, lambda at, c: (at[0] + len(c[0]), at[1] + len(c[1])), initial=(0, 0))
    return list(zip(cells, columns, strict=False))


def plainly(column: Column) -> str:
    return " over ".join(letter or "–" for letter in column)


TOPIC = Topic(
    "alignment",
    TEXT,
    tell,
    "two_words",
    ("words",),
    misfit=misfit,
    makes=lambda settings: graph_of(*(settings.words or DEFAULT_WORDS)),
)
