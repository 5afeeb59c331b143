"""Two words are aligned by a shortest path in a grid, and each column's replacement says how sure it is."""

from dataclasses import replace
from itertools import accumulate, zip_longest

import networkx as nx

from replpaths.applications.alignment import Alignment, Column, align, cost, grid
from replpaths.graph.problem import Problem
from replpaths.lessons.narration import paper
from replpaths.lessons.narration.phrases import count, listed, named
from replpaths.lessons.narration.questions import number_question
from replpaths.lessons.narration.tables import excerpt, row
from replpaths.lessons.setup.alignment_words import DEFAULT_WORDS
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Explain, Line
from replpaths.lessons.trace.recording import Recording
from replpaths.lessons.trace.text_figures import Aligned, Letters
from replpaths.solvers import recursive
from replpaths.solvers.options import Options

MAIN_COLUMNS = 7  # later ones are finer steps
ROWS = 8

CODE = (
    Line("grid", "make the grid of the two words"),
    Line("path", "the shortest path P aligns them"),
    Line("solve", "find all replacement paths", paper=paper.THEOREM_3),
    Line("columns", "for each column:"),
    Line("extra", "extra = replacement − cost of P", 1),
)


def misfit(problem: Problem) -> str:
    return "An alignment is a path in a grid that is made from two words, so this lesson takes no graph."


def makes(settings: Settings) -> nx.Graph:
    first, second = settings.words or DEFAULT_WORDS
    graph = grid(first, second)
    graph.graph["title"] = f"{first} against {second}"
    return graph


def tell(board: Board, settings: Settings) -> None:
    run, words = Recording(), settings.words or DEFAULT_WORDS
    best, others = align(grid(*words), recursive.solve, Options(), run)
    board.answers = run.first("solved")["answers"]
    story = Story(board, words, best, [other for other in others if other])  # no word is empty, so all are
    board.chapter = "A path in a grid"
    story.introduce()
    board.chapter = "Each column"
    story.columns()
    board.chapter = "How sure"
    story.sum_up()


class Story:
    def __init__(
        self, board: Board, words: tuple[str, str], best: Alignment, others: list[Alignment]
    ) -> None:
        self.board, self.words, self.best, self.others = board, words, best, others
        self.extra = [other.cost - best.cost for other in others]
        self.P = Aligned(f"Best: cost {best.cost}", tuple(best.columns))

    def figure(self, *alignments: Aligned, grid: bool = True) -> Letters:
        said = (f"{each.title}, {listed(map(plainly, each.columns), 20)}" for each in alignments)
        return Letters(". ".join([" against ".join(self.words), *said]), *self.words, alignments, grid)

    def introduce(self) -> None:
        board, (first, second), network = self.board, map(named, self.words), self.board.problem.network
        columns = tuple(zip_longest(*self.words, fillvalue=""))
        costs = [cost(column) for column in columns]
        plain = Aligned(
            f"Letter by letter: cost {sum(costs)}",
            columns,
            "detour",
            under=tuple(map(str, costs)),
            under_label="cost",
        )
        board.show(
            f"To align {first} and {second}, write one over the other, with gaps where they help. Two equal "
            "letters in a column are free, and any other column costs 1. Letter by letter, that comes to "
            f"{sum(costs)}.",
            key="start",
            figure=self.figure(plain, grid=False),
        )
        board.show(
            "Every alignment is a path through this grid, with an edge for each column. A step down uses a "
            f"letter of {first}, a step right one of {second}, and a diagonal one of each.",
            line="grid",
            key="grid",
            figure=self.figure(plain),
        )
        free = int((network.weight == 0).sum())
        board.show(
            "An edge weighs what its column costs: 0 for a diagonal between equal letters, and 1 for the "
            f"rest. This grid has {network.n} nodes and {len(network.weight)} edges, with "
            f"{count(free, 'free diagonal')}.",
            line="grid",
            key="weights",
            figure=self.figure(),
        )
        prompt = (
            "Free diagonals cost 0 and other edges 1. What is the least cost from top left to bottom right?"
        )
        answer = Explain(f"The shortest path costs {self.best.cost}.")
        against = "no better than" if self.best.cost == sum(costs) else f"against {sum(costs)} for"
        board.show(
            f"So the shortest path P from corner to corner is a best alignment. It has "
            f"{count(len(self.extra), 'column')} and costs {self.best.cost}, {against} letter by letter.",
            line="path",
            key="best",
            figure=self.figure(
                replace(self.P, under=tuple(str(cost(c)) for c in self.best.columns), under_label="cost")
            ),
            question=number_question(replace(board.frames[-1], caption=prompt), answer, self.best.cost),
        )

    def known(self, known: int) -> Aligned:
        under = (f"+{extra}" if p < known else "?" for p, extra in enumerate(self.extra))
        return replace(self.P, under=tuple(under), under_label="extra")

    def columns(self) -> None:
        board, surest = self.board, self.extra.index(max(self.extra))
        board.show(
            "How sure is each column? Forbid it at its place, and see how much more the best alignment "
            "then costs. A column is an edge of P, so this is the replacement paths problem, and one run "
            "answers it for all of them.",
            line="solve",
            key="solve",
            figure=self.figure(self.known(0)),
        )
        rows = [
            [f"{p + 1}: {plainly(c)}", str(o.cost), f"+{x}"]
            for p, (c, o, x) in enumerate(zip(self.best.columns, self.others, self.extra, strict=True))
        ]
        for p, other in enumerate(self.others):
            column, extra = f"column {p + 1}, {described(self.best.columns[p])}", self.extra[p]
            prompt = board.frame(
                f"Forbid {column}. What does the best alignment without it cost?",
                figure=self.figure(replace(self.known(p), failed=p)),
            )
            question = number_question(prompt, Explain(f"It costs {other.cost}."), other.cost)
            shared = set(edges(self.best.columns))
            new = tuple(i for i, edge in enumerate(edges(other.columns)) if edge not in shared)
            without = Aligned(
                f"Without column {p + 1}: cost {other.cost}", tuple(other.columns), "detour", new=new
            )
            shown = [row(texts, new=i == p) for i, texts in enumerate(rows[: p + 1])]
            board.tables = (excerpt("Without each column", ("column", "cost", "extra"), shown, ROWS, p),)
            board.show(
                f"Without {column}, the best alignment "
                + (
                    f"costs {other.cost}, which is {extra} more. So every best one has this column."
                    if extra
                    else f"still costs {other.cost}. So this column is one of several equal choices."
                ),
                line="extra",
                key=f"column-{p + 1}",
                figure=self.figure(replace(self.known(p + 1), failed=p), without),
                depth=int(p >= MAIN_COLUMNS),
                question=question if p == surest else None,
            )

    def sum_up(self) -> None:
        board, most, edges = self.board, max(self.extra), len(self.extra)
        searches = count(edges, "search", "searches")
        surest, loose = ([p for p, extra in enumerate(self.extra) if extra == x] for x in (most, 0))

        def which(columns: list[int]) -> str:
            return f"column{'s' * (len(columns) > 1)} {listed(str(p + 1) for p in columns)}"

        sure = f"A larger extra means a surer column. The most is +{most}, for {which(surest)}. "
        tied = f"An extra of 0, as for {which(loose)}, is a tie that the words do not settle."
        board.show(
            sure + (tied if loose else "No extra is 0, so this is the only best alignment.")
            if most
            else "Every extra is 0, so no column is sure: for each, an equally good alignment lacks it.",
            line="extra",
            key="verdict",
            figure=self.figure(replace(self.known(edges), new=tuple(surest if most else ())), grid=False),
        )
        board.show(
            "For DNA, this tells a biologist which pieces of an alignment to trust. It took one run of the "
            f"paper's algorithm, where the plain method searches the grid again for each column: {searches} "
            "here.",
            line="solve",
            key="use",
            figure=self.figure(self.known(edges)),
        )


def edges(columns: list[Column]) -> list[tuple[tuple[int, int], Column]]:
    """Each column with the cell that it starts from."""
    cells = accumulate(columns, lambda at, c: (at[0] + len(c[0]), at[1] + len(c[1])), initial=(0, 0))
    return list(zip(cells, columns, strict=False))


def plainly(column: Column) -> str:
    return " over ".join(letter or "–" for letter in column)


def described(column: Column) -> str:
    return " over ".join(named(letter) if letter else "a gap" for letter in column)


TOPIC = Topic(
    "alignment",
    "Alignment",
    "Alignment: how sure is each column?",
    tell,
    "two_words",
    CODE,
    parameters=("words",),
    paper=paper.ALIGNMENT,
    misfit=misfit,
    makes=makes,
)
