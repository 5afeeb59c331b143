"""Corollary 1: the k shortest simple paths, from a queue of second shortest paths."""

from bisect import insort
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from replpaths.applications.k_paths_corollary_1 import Waiting, k_shortest
from replpaths.graph.problem import Problem
from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import answer_cells
from replpaths.lessons.narration.phrases import LONGEST_LIST, count, listed
from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.tables import Row, row, share
from replpaths.lessons.narration.views import crossed, numbers
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import (
    Cell,
    Explain,
    Line,
    Lit,
    Numbers,
    Question,
    Strip,
    Table,
    Tone,
    View,
)
from replpaths.lessons.trace.recording import Recording
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers import recursive
from replpaths.solvers.options import Options

MAIN_PATHS = 5  # the families of later paths are finer steps
PATH_ROWS, QUEUE_ROWS, CALL_ROWS = 4, 3, 5
NAME_CHARACTERS = 16  # in a path that is spelled out in a table
SMALL_GRAPH = 40  # nodes

CODE = (
    Line("first", "list P; all other paths are a family"),
    Line("family", "for each new family:"),
    Line("call", "queue its best replacement path", 1),
    Line("take", "list the queue's shortest path"),
    Line("split", "split its family; repeat until k"),
)


@dataclass(frozen=True)
class Family:
    """A subproblem's note, and the solver's call for it."""

    number: int  # from 0
    prefix: Sequence[int]
    banned: Numbers
    best: Answer
    stretch: range
    second: Answer | None
    smaller: Problem
    answers: list[Answer | None]

    @property
    def name(self) -> str:
        return f"family\u00a0{self.number + 1}"

    @property
    def label(self) -> str:
        return f"F{self.number + 1}"

    @property
    def fork(self) -> int:
        """Where `second` first differs from `best`."""
        assert self.second
        return next(i for i in self.stretch if self.best.arcs[i] != self.second.arcs[i])


def tell(board: Board, settings: Settings) -> None:
    run = Recording()
    families = solve(board.problem, settings, run)
    story = Story(board, families)
    board.chapter = "Second shortest"
    board.show(
        "Replacement paths also rank the simple paths, those that repeat no node, from the shortest on. "
        f"Fewer than 3k runs of the recursive algorithm give the first k of them; here k = {settings.k}."
    )
    story.first()
    for take, born in run.grouped("take", "subproblem"):
        children = [families[noted["number"]] for noted in born]
        if take["number"] is not None:
            story.take(families[take["number"]], take["queue"], children)
        for family in children:
            story.examine(family)
    story.finish(settings.k)


def solve(whole: Problem, settings: Settings, run: Recording) -> list[Family]:
    calls = []

    def solver(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
        calls.append((problem, recursive.solve(problem, options, note)))
        return calls[-1][1]

    # A lesson's small Z is too slow for 3k runs on a large graph, and a miss would upset the order.
    options = replace(settings.options, verify=True) if len(whole.nodes) <= SMALL_GRAPH else Options()
    k_shortest(whole, settings.k, solver, options, run)
    return [
        Family(**noted, smaller=smaller, answers=answers)
        for noted, (smaller, answers) in zip(run.all("subproblem"), calls, strict=True)
    ]


class Story:
    def __init__(self, board: Board, families: list[Family]) -> None:
        self.board, self.say, self.network, self.families = board, board.say, board.problem.network, families
        self.paths = [Answer(board.problem.length, board.problem.P_arcs)]
        self.origins = ["P"]  # for each listed path, in a few words
        self.queue: list[Family] = []
        found = [*self.paths, *(family.second for family in families if family.second)]
        self.walks_fit = all(map(self.fits, found))

    def fits(self, path: Answer) -> bool:
        names = "".join(str(self.network.names[node]) for node in (*self.nodes(path), self.board.problem.t))
        return len(path.arcs) < LONGEST_LIST and len(names) <= NAME_CHARACTERS

    def first(self) -> None:
        path = self.paths[0]
        self.board.tables = self.tables(new=path)
        self.board.show(
            f"Path 1 is the shortest path P: {self.say.walk_sum(path.arcs)}.", path.arcs, line="first"
        )

    def examine(self, family: Family) -> None:
        """The family, and then the call that finds its shortest path."""
        board, second = self.board, family.second
        board.view, board.tables = self.view(family), self.tables()
        lit = (Lit("route", tuple(family.best.arcs)), *crossed(family.banned))
        board.show(self.describe(family), line="family", lit=lit, marked=self.forks(family))
        prompt = f"How long is the shortest path of {family.name}? Its paths {self.rule(family)}."
        frame = replace(board.frames[-1], caption=prompt)
        answer = self.say.explain("It is", second.arcs) if second else Explain("No simple path does that.")
        question = length_question(board, frame, answer, length(second), "There is none")
        if not family.number:
            board.answers = family.answers
            board.under("answer", answer_cells(board))
        self.call(family, question)
        board.view, board.strip = View(), Strip()

    def describe(self, family: Family) -> str:
        if not family.number:
            return (
                "Every other path leaves P at a ringed node; together they are family 1. Each misses an edge "
                "of P, so the second shortest path is the best of P's replacement paths."
            )
        why = (
            "Paths that break this ban are listed already, or belong to other families."
            if family.banned
            else "That prefix is fixed, and its nodes are dropped, as a simple path cannot return to them."
        )
        return f"The paths of {family.name} {self.rule(family)}." + (
            f" {why}" if family.banned or family.prefix else ""
        )

    def rule(self, family: Family) -> str:
        path = f"path {self.rank(family.best)}"
        rules = [f"follow {path} as far as {self.say.node(family.smaller.s)}"] if family.prefix else []
        first, *later = map(self.say.node, self.forks(family))
        where = f"somewhere from {first} to {later[-1]}" if later else "there" if rules else f"at {first}"
        rules.append(f"leave {'it' if rules else path} {where}")
        ban = f", but never take {listed(map(self.say.arc, family.banned), 2)}" if family.banned else ""
        return listed(rules) + ban

    def call(self, family: Family, question: Question) -> None:
        say, second, paths = self.say, family.second, self.replacements(family)
        failed = tuple(arc for arc, path in paths.items() if path == second)
        if second:
            failed, fixed = failed[:1], say.weight(family.prefix)
            total = say.sum([fixed, second.length - fixed] if family.prefix else [second.length])
            outcome = (
                f"The best answer avoids {self.say.arc(failed[0])}. It joins the queue, with length {total}"
                + (" once the prefix is added." if family.prefix else ".")
            )
            insort(self.queue, family, key=lambda other: length(other.second))
        else:
            outcome = f"There is no way round, so {family.name} is empty."
        edges = "the edge after the" if len(paths) == 1 else "each edge after a"
        self.board.show(
            f"One replacement-paths call, from {say.node(family.smaller.s)}, tells what happens if {edges} "
            f"ringed node fails. {outcome}",
            second.arcs if second else (),
            line="call",
            failed=failed,
            marked=self.forks(family),
            tables=(*self.tables(new=second), self.call_table(family)),
            question=question,
        )

    def take(self, family: Family, queue: list[Waiting], children: list[Family]) -> None:
        board, say, path = self.board, self.say, family.second
        assert path
        twin = any(self.nodes(path) == self.nodes(other) for other in self.paths)
        self.paths.append(path)
        self.origins.append(self.origin(family))
        self.queue = [self.families[waiting.number] for waiting in queue]
        board.depth = 0
        board.tables = self.tables(new=path)
        why = (
            "It has the nodes of an earlier path but a parallel edge, so it counts."
            if twin
            else "Each family's best was queued, so none left is shorter."
        )
        board.show(
            f"Path {len(self.paths)} is the queue's first: {say.walk_sum(path.arcs)}. {why}",
            path.arcs,
            line="take",
        )
        board.depth = int(len(self.paths) >= MAIN_PATHS)
        if children:
            self.split(family, children)

    def split(self, family: Family, children: list[Family]) -> None:
        fork, old, new = family.fork, self.rank(family.best), len(self.paths)
        node = int(self.network.tail[family.best.arcs[fork]])
        ways = [
            "at" if child.best != family.best else "before" if child.stretch[0] < fork else "after"
            for child in children
        ]
        parts = listed(
            f"{way} {self.say.node(node)} ({child.name})" for way, child in zip(ways, children, strict=True)
        )
        self.board.chapter = "Families"
        self.board.show(
            f"Path {new} leaves path {old} at {self.say.node(node)}. The rest of {family.name} is split by "
            f"where each path leaves path {old}: {parts}. So none is lost, and none is found twice.",
            self.paths[-1].arcs,
            line="split",
            marked=(node,),
            tables=(*self.board.tables, self.family_table(children)),
        )

    def finish(self, k: int) -> None:
        board, found = self.board, len(self.paths)
        board.chapter, board.depth = "Result", 0
        board.tables = (self.path_table(found),)
        lengths = listed((self.say.number(path.length) for path in self.paths), k)
        lead = (
            f"The queue is empty, so there is no path {found + 1}." if found < k else f"That makes k = {k}."
        )
        board.show(
            f"{lead} The {'lengths are' if found > 1 else 'length is'} {lengths}, found with "
            f"{count(len(self.families), 'replacement-paths call')}. Point at a row to see its path."
        )
        board.show(
            "Each listed path makes at most three families, and each family costs one call. With Theorem 3 "
            "that is Õ(k·M·n^ω) in all, which is Corollary 1. The products here are cubic, so ω = 3."
        )

    def rank(self, path: Answer) -> int:
        return self.paths.index(path) + 1

    def nodes(self, path: Answer) -> Numbers:
        return numbers(self.network.tail[list(path.arcs)])

    def forks(self, family: Family) -> Numbers:
        return self.nodes(family.best)[family.stretch.start : family.stretch.stop]

    def origin(self, family: Family) -> str:
        return f"off path {self.rank(family.best)} at {self.say.node(self.nodes(family.best)[family.fork])}"

    def replacements(self, family: Family) -> dict[int, Answer | None]:
        """For each arc of the stretch, the call's answer with the prefix put back."""
        fixed = self.say.weight(family.prefix)
        return {
            family.best.arcs[i]: answer and Answer(fixed + answer.length, [*family.prefix, *answer.arcs])
            for i, answer in zip(family.stretch, family.answers, strict=False)
        }

    def view(self, family: Family) -> View:
        """The graph that the call was given. A two-way link is one line, and goes as a whole."""
        link, smaller = self.network.link, family.smaller
        gone = np.flatnonzero(np.isin(link, np.delete(link, smaller.arcs)))
        return View((), numbers(gone), numbers(np.setdiff1d(np.arange(self.network.n), smaller.nodes)))

    def row(self, heading: str, path: Answer, origin: str, new: Answer | None) -> Row:
        texts = heading, self.say.walk(path.arcs) if self.walks_fit else origin, self.say.number(path.length)
        return row(texts, self.say.explain("This is", path.arcs), path == new)

    def path_table(self, most: int, new: Answer | None = None) -> Table:
        ranks = range(len(self.paths))[-most:]
        rows = (self.row(str(i + 1), self.paths[i], self.origins[i], new) for i in ranks)
        return Table("Paths so far", (), tuple(rows))

    def tables(self, new: Answer | None = None) -> tuple[Table, Table]:
        shown = sorted(self.queue, key=lambda family: family.second != new)[:QUEUE_ROWS]
        rows = tuple(
            self.row(family.label, family.second, self.origin(family), new)
            for family in self.queue
            if family.second and family in shown
        )
        title = "Queue: the best of each family" if rows else "Queue: empty"
        return self.path_table(PATH_ROWS, new), Table(title + share(len(rows), len(self.queue)), (), rows)

    def family_table(self, families: list[Family]) -> Table:
        rows = []
        for family in families:
            explain = Explain(f"The paths of {family.name} {self.rule(family)}.", tuple(family.prefix))
            end = self.say.node(family.smaller.s) if family.prefix else "none"
            banned = [self.say.arc(arc) for arc in family.banned]
            texts = family.label, end, listed(banned, 2) if self.walks_fit else count(len(banned), "edge")
            rows.append(row(texts, explain))
        return Table("New families", ("", "prefix up to", "banned"), tuple(rows))

    def call_table(self, family: Family) -> Table:
        say, paths = self.say, self.replacements(family)
        shown = sorted(paths, key=lambda arc: length(paths[arc]))[:CALL_ROWS]
        rows = []
        for arc in filter(shown.__contains__, paths):
            edge, path = self.say.arc(arc), paths[arc]
            explain = say.explain(f"Without {edge}, take", path.arcs) if path else None
            tone: Tone = "muted" if not path else "new" if arc == shown[0] else ""
            rows.append((Cell(edge, tone, explain), Cell(say.number(length(path)), tone, explain)))
        return Table("Best if this edge fails" + share(len(rows), len(paths)), (), tuple(rows))


def length(path: Answer | None) -> float:
    return path.length if path else np.inf


TOPIC = Topic(
    "k_paths",
    "k paths",
    "The k shortest paths: Corollary 1",
    tell,
    "bridge",
    CODE,
    parameters=("k",),
    paper=paper.COROLLARY_1,
)
