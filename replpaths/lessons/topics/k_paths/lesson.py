"""Corollary 1: the k shortest simple paths, from a queue of second shortest paths."""

from bisect import insort
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from replpaths.applications.k_paths_corollary_1 import k_shortest
from replpaths.graph.problem import Problem
from replpaths.lessons.narration.answer_boxes import with_answers
from replpaths.lessons.narration.phrases import LONGEST_LIST, listed
from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.tables import Row, row
from replpaths.lessons.narration.views import crossed, explained, numbers
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.k_paths import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Explain, Lit, Numbers, Question, Strip, Table, View
from replpaths.lessons.trace.recording import Recording
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers import recursive
from replpaths.solvers.options import Options

PATH_ROWS, QUEUE_ROWS = 4, 3
NAME_CHARACTERS = 16  # in a path that is spelled out in a table
SMALL_GRAPH = 40  # nodes


@dataclass(frozen=True)
class Family:
    """A subproblem's note, and the solver's call for it."""

    number: int  # from 1
    prefix: Sequence[int]
    banned: Numbers
    best: Answer
    stretch: range
    second: Answer | None
    smaller: Problem
    answers: list[Answer | None]

    @property
    def fork(self) -> int:
        """Where `second` first differs from `best`."""
        assert self.second
        return next(i for i in self.stretch if self.best.arcs[i] != self.second.arcs[i])

    @property
    def failed(self) -> Numbers:
        """The first arc of the stretch whose replacement is `second`, if there is one."""
        rest = self.second and list(self.second.arcs[len(self.prefix) :])
        answers = zip(self.stretch, self.answers, strict=False)
        return tuple(self.best.arcs[i] for i, answer in answers if answer and list(answer.arcs) == rest)[:1]


def tell(board: Board, settings: Settings) -> None:
    run, say = Recording(), board.say
    families = solve(board.problem, settings, run)
    story = Story(board, families)
    board.show(TEXT("start", k=settings.k, **say.ends))
    words, path = TEXT("first", length=say.number(board.problem.length)), story.paths[0]
    board.show(words, path.arcs, tables=story.tables(new=path))
    for take, born in run.grouped("take", "subproblem"):
        children = [families[noted["number"]] for noted in born]
        if take["number"] is not None:
            story.take(families[take["number"]], children)
        for family in children:
            story.examine(family)
    board.tables = (story.path_table(settings.k),)
    board.show(TEXT("paths", found=len(story.paths), k=settings.k, runs=len(families), **say.ends))
    board.show(TEXT("cost"))


def solve(whole: Problem, settings: Settings, run: Recording) -> list[Family]:
    calls = []

    def solver(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
        calls.append((problem, recursive.solve(problem, options, note)))
        return calls[-1][1]

    # A lesson's small Z is too slow for 3k runs on a large graph, and a miss would upset the order.
    options = replace(settings.options, verify=True) if len(whole.nodes) <= SMALL_GRAPH else Options()
    k_shortest(whole, settings.k, solver, options, run)
    return [
        Family(**noted | {"number": noted["number"] + 1}, smaller=smaller, answers=answers)
        for noted, (smaller, answers) in zip(run.all("subproblem"), calls, strict=True)
    ]


class Story:
    def __init__(self, board: Board, families: list[Family]) -> None:
        self.board, self.say, self.network, self.families = board, board.say, board.problem.network, families
        self.paths = [Answer(board.problem.length, board.problem.P_arcs)]
        self.queue: list[Family] = []
        found = [*self.paths, *(family.second for family in families if family.second)]
        self.walks_fit = all(map(self.fits, found))

    def fits(self, path: Answer) -> bool:
        names = "".join(str(self.network.names[node]) for node in (*self.nodes(path), self.board.problem.t))
        return len(path.arcs) < LONGEST_LIST and len(names) <= NAME_CHARACTERS

    def examine(self, family: Family) -> None:
        """The run that finds the family's shortest path. The first few families get a step before it."""
        board, say, second = self.board, self.say, family.second
        picture: dict[str, Any] = {"view": self.view(family), "marked": self.forks(family)}
        lit = (Lit("route", tuple(family.best.arcs)), *crossed(family.banned))
        rule = {
            "number": family.number,
            "rank": self.rank(family.best),
            "start": say.node(family.smaller.s),
            "banned": family.banned and listed(map(say.arc, family.banned), 2),
        }
        if len(self.paths) <= 2:
            words = TEXT("family", fixed=family.prefix, **rule) if family.number > 1 else TEXT("first-family")
            board.show(words, key="family", lit=lit, tables=self.tables(), **picture)
        question = self.question(family, lit=lit, **picture)

        found = {"edge": second and say.arc(*family.failed), "length": say.number(length(second))}
        if second:
            insort(self.queue, family, key=lambda other: length(other.second))
        if family.number == 1:
            board.answers = family.answers
        board.show(
            TEXT("call", **rule, **found) if family.number > 1 else TEXT("first-call", **found),
            lit=(Lit("route", tuple(second.arcs)), *crossed(family.banned)) if second else lit,
            key="call",
            failed=family.failed,
            strip=Strip() if family.number > 1 else with_answers(board),
            tables=self.tables(new=second),
            question=question,
            **picture,
        )

    def question(self, family: Family, **picture: Any) -> Question:
        second = family.second
        answer = (
            explained(self.say, TEXT, "family-answer", second.arcs)
            if second
            else Explain(TEXT.label("family-empty"))
        )
        frame = self.board.frame(TEXT("ask-family", number=family.number), **picture)
        return length_question(self.board, frame, answer, length(second), TEXT.label("none"))

    def take(self, family: Family, children: list[Family]) -> None:
        path = family.second
        assert path
        twin = any(self.nodes(path) == self.nodes(other) for other in self.paths)
        self.paths.append(path)
        self.queue.remove(family)
        words = TEXT("take", rank=len(self.paths), length=self.say.number(path.length), twin=twin)
        self.board.show(words, path.arcs, tables=self.tables(new=path))
        if children:
            self.split(family, children)

    def split(self, family: Family, children: list[Family]) -> None:
        node = self.nodes(family.best)[family.fork]

        def described(child: Family) -> Row:
            where = (
                "at" if child.best != family.best else "before" if child.stretch[0] < family.fork else "after"
            )
            return row((str(child.number), TEXT.label("where", where=where, node=self.say.node(node))))

        words = TEXT(
            "split",
            number=family.number,
            new=len(self.paths),
            old=self.rank(family.best),
            node=self.say.node(node),
            rows=tuple(map(described, children)),
        )
        self.board.show(words, self.paths[-1].arcs, marked=(node,))

    def rank(self, path: Answer) -> int:
        return self.paths.index(path) + 1

    def nodes(self, path: Answer) -> Numbers:
        return numbers(self.network.tail[list(path.arcs)])

    def forks(self, family: Family) -> Numbers:
        return self.nodes(family.best)[family.stretch.start : family.stretch.stop]

    def origin(self, path: Answer) -> str:
        """The path in a few words."""
        for family in self.families:
            if family.second == path:
                node = self.say.node(self.nodes(family.best)[family.fork])
                return TEXT.label("origin", rank=self.rank(family.best), node=node)
        return "P"

    def view(self, family: Family) -> View:
        """The graph that the call was given. A two-way link is one line, and goes as a whole."""
        link, smaller = self.network.link, family.smaller
        gone = np.flatnonzero(np.isin(link, np.delete(link, smaller.arcs)))
        return View((), numbers(gone), numbers(np.setdiff1d(np.arange(self.network.n), smaller.nodes)))

    def row(self, heading: str, path: Answer, new: Answer | None) -> Row:
        walk = self.say.walk(path.arcs) if self.walks_fit else self.origin(path)
        explain = explained(self.say, TEXT, "about-path", path.arcs)
        return row((heading, walk, self.say.number(path.length)), explain, path == new)

    def path_table(self, most: int, new: Answer | None = None) -> Table:
        rows = (
            self.row(TEXT.label("path-name", rank=self.rank(path)), path, new) for path in self.paths[-most:]
        )
        return Table(TEXT.label("list"), (), tuple(rows))

    def tables(self, new: Answer | None = None) -> tuple[Table, ...]:
        """The list, and the queue unless it is empty."""
        shown = sorted(self.queue, key=lambda family: family.second != new)[:QUEUE_ROWS]
        rows = tuple(
            self.row(TEXT.label("family-name", number=family.number), family.second, new)
            for family in self.queue
            if family.second and family in shown
        )
        queue = Table(TEXT.label("queue", shown=len(rows), waiting=len(self.queue)), (), rows)
        return (self.path_table(PATH_ROWS, new), queue)[: 1 + bool(rows)]


def length(path: Answer | None) -> float:
    return path.length if path else np.inf


TOPIC = Topic("k_paths", TEXT, tell, "bridge", ("k",))
