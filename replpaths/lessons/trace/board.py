"""What a lesson writes on: the picture as it stands, and the frames taken of it so far."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

import networkx as nx

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.text.lesson_text import LessonText
from replpaths.lessons.text.passage import Passage
from replpaths.lessons.trace.frames import (
    Band,
    Cell,
    Frame,
    Lit,
    Note,
    Numbers,
    Scene,
    Strip,
    Table,
    Tree,
    View,
)
from replpaths.lessons.trace.recording import Recording
from replpaths.result import Answer
from replpaths.solvers import Solver, naive
from replpaths.solvers.options import Options

# What a run must have for a lesson's step to matter: any way round, a long detour that wins an edge, that and
# a chunk to fold, or a deeper call that wins an edge.
Need = Literal["", "detour", "long", "fold", "deep"]


class Board:
    def __init__(self, problem: Problem, scene: Scene, inset: bool = False) -> None:
        """An `inset` board is for another graph than the lesson's."""
        self.problem, self.say, self.scene = problem, Words(problem), scene
        self.inset = scene if inset else None
        self.frames: list[Frame] = []
        # These stay from frame to frame until a lesson changes them.
        self.view = View()
        self.strip = Strip()
        self.tables: tuple[Table, ...] = ()
        self.hidden: Numbers = ()
        self.proof: tuple[str, ...] = ()
        # These belong to the lesson as a whole.
        self.answers: Sequence[Answer | None] = ()
        self.tree: Tree | None = None
        self.edge_frames: Numbers = ()

    def record(self, solve: Solver, options: Options) -> Recording:
        """Run the solver, take its answers as the lesson's, and return its notes."""
        run = Recording()
        self.answers = solve(self.problem, options, run)
        return run

    def frame(self, words: Passage, route: Sequence[int] = (), **changes: Any) -> Frame:
        """The picture now, with `route` lit and with these fields of Frame changed."""
        lit = (Lit("route", tuple(route)),) if len(route) else ()
        now = Frame(self.view, self.strip, lit=lit, tables=self.tables, inset=self.inset, hidden=self.hidden)
        return self._worded(replace(now, **changes), words)

    def show(self, words: Passage, route: Sequence[int] = (), **changes: Any) -> None:
        self.frames.append(self.frame(words, route, **changes))

    def add_note(self, frames: Sequence[Frame], title: str = "") -> None:
        """To the step that was shown last. Without a title it takes its first headline."""
        last = self.frames[-1]
        self.frames[-1] = replace(last, notes=(Note(title or frames[0].headline, tuple(frames)), *last.notes))

    def _worded(self, picture: Frame, words: Passage) -> Frame:
        """A key that the picture has already takes the place of the section's name."""
        if words.proof:
            self.proof = self.proof[: words.proof_start - 1] + words.proof
        chapter_key, _, name = words.key.partition(".")
        frame = replace(
            picture,
            chapter=words.chapter,
            line=picture.line or words.line,
            paper=picture.paper or words.paper,
            key=f"{chapter_key}.{picture.key or name}",
            headline=words.headline,
            caption=words.explanation,
            tables=picture.tables + words.tables,
            proof=self.proof if words.proof else (),
            proved_before=words.proof_start - 1,
            trips=words.trips,
            named=self.say.nodes_in(f"{words.headline} {words.explanation}"),
        )
        aside = replace(
            picture, question=None, offers=(), call=None, key="", line=frame.line, paper=frame.paper
        )
        notes = (
            Note(note.headline, (self._worded(aside, replace(note, key=f"{frame.key}-note")),))
            for note in words.notes
        )
        return replace(frame, notes=tuple(notes))

    def under(self, label: str, cells: Iterable[Cell]) -> None:
        """Put a cell under each edge of P, and nothing else."""
        self.strip = Strip(cells=tuple(cells), cells_label=label)

    def band(self, *bands: Band) -> None:
        self.strip = replace(self.strip, bands=bands)

    def show_bands(self, parts: Sequence[range], current: range | None = None) -> None:
        bands = (Band(part[0], part[-1], f"bucket {i}", part == current) for i, part in enumerate(parts, 1))
        self.band(*bands)

    @cached_property
    def truth(self) -> list[Answer | None]:
        """The naive method's answers, to hold a run against."""
        return naive.solve(self.problem, Options())


@dataclass(frozen=True)
class Topic:
    """One lesson of the course."""

    key: str  # also its address
    text: LessonText
    tell: Callable[[Board, Settings], None]
    example: str  # the one on which each of its steps has work to do
    parameters: tuple[str, ...] = ()  # the fields of Settings that it uses
    wide: bool = False
    counts_nodes: bool = False  # so those on no walk from s to t must leave first
    needs: Need = ""
    practice: int = 0  # the size of the graphs that “Try another” makes, if it does
    z: int = Settings.z  # unless the user or the example has one
    # For a lesson that takes only some graphs (see opening.py):
    misfit: Callable[[Problem], str] | None = None  # why it cannot take this one, or ""
    nearest: str = ""  # the change that would mend that
    makes: Callable[[Settings], nx.Graph] | None = None  # what it shows in place of its example

    @property
    def title(self) -> str:
        return self.text.head.title
