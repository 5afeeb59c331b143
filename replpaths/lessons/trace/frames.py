"""The trace: all that passes from a lesson to the player. docs/architecture.md describes it.

Nodes are ports (see solvers/instance.py), arcs are the network's, and a *stop* is a position on P.
Every number is already text, so the player has nothing to compute or to round.
"""

import json
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from replpaths.lessons.text.typeset import Typeset
from replpaths.lessons.trace.charts import Bars, Curves, Phrase
from replpaths.lessons.trace.figures import Map, Matrices, Picks, Plot, Point, Squares
from replpaths.lessons.trace.text_figures import Letters, Overview

Numbers = tuple[int, ...]
Tone = Literal["", "new", "good", "bad", "muted"]
Role = Literal["route", "missed", "removed", "cycle", "stretch", "prefix", "suffix", "kept"]
Figure = Plot | Squares | Matrices | Picks | Map | Bars | Curves | Letters | Overview


@dataclass(frozen=True)
class Explain:
    """What pointing at something shows: a sentence, and the walk of G that it stands for."""

    text: str
    arcs: Numbers = ()


@dataclass(frozen=True)
class Lit:
    """Highlighted arcs. A route takes P's colour along P and the detour's elsewhere."""

    role: Role
    arcs: Numbers
    label: str = ""  # for the legend, where these arcs are not what the role says


@dataclass(frozen=True)
class DerivedEdge:
    """An edge that a solver made from a walk of G."""

    tail: int
    head: int
    label: str
    role: Literal["shortcut", "compressed", "path"]
    explain: Explain


@dataclass(frozen=True)
class Fold:
    """Stops that Figure 3 has merged into one node, which is drawn at `port`."""

    label: str
    port: int
    stops: Numbers


@dataclass(frozen=True)
class View:
    """The graph that the solver is working on."""

    split: Numbers = ()  # stops
    dropped_arcs: Numbers | Literal["all"] = ()
    dropped_ports: Numbers = ()
    sampled: Numbers = ()
    added: Numbers = ()  # those of `sampled` that the check added
    chunks: tuple[Numbers, ...] = ()  # stops that are about to fold, each group in an outline
    folds: tuple[Fold, ...] = ()
    edges: tuple[DerivedEdge, ...] = ()
    shrunk: bool = False  # what is dropped leaves the stage; otherwise it stays, faint
    listing: "Table | None" = None  # the edges as a table, where some are not drawn


@dataclass(frozen=True)
class Cell:
    text: str
    tone: Tone = ""
    explain: Explain | None = None
    tag: str = ""  # a second line, under the path only
    goto: int | None = None  # the frame that a click leads to


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]  # each starts with its heading
    note: str = ""
    grid: bool = False  # a matrix: equal, narrow columns
    prose: bool = False  # its cells hold words or formulas, and not figures to line up


@dataclass(frozen=True)
class Band:
    first: int  # stops
    last: int
    label: str
    current: bool = False


@dataclass(frozen=True)
class Bar:
    """A candidate, over the edges of P between two stops."""

    first: int
    last: int
    lane: int
    cell: Cell


@dataclass(frozen=True)
class Strip:
    """What stands under the path."""

    bands: tuple[Band, ...] = ()
    bars: tuple[Bar, ...] = ()
    bars_label: str = ""
    cells: tuple[Cell, ...] = ()  # one for each edge of P
    cells_label: str = ""


@dataclass(frozen=True)
class Question:
    """Asked over its own frame, before the frame that carries it gives the answer away."""

    kind: Literal["route", "node", "number", "reason"]
    frame: "Frame"
    answer: Explain
    accepted: tuple[int | float, ...] = ()  # the right nodes, number or option
    # For a route: how much each arc loses against the best way on. "" is nothing, None a failed arc.
    losses: tuple[str | None, ...] = ()
    none_label: str = ""  # a button for "there is no such route or node"
    none_is_right: bool = False
    options: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()  # why each option is right or wrong


@dataclass(frozen=True)
class Offer:
    """A button that opens the lesson with other choices, which are named as in a link."""

    label: str
    changes: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Citation:
    """Where a step stands in the paper, and what it says there."""

    place: str
    statement: str


@dataclass(frozen=True)
class SideTrip:
    """A lesson off the main path that says more about a step."""

    lesson: str
    title: str
    urged: bool = False  # it is the obvious next click, and not an aside


@dataclass(frozen=True)
class LongDetours:
    """The best detours from one out-copy that no short path equals."""

    start: int
    ends: tuple[tuple[int, Numbers], ...]  # each in-copy, with the arcs of one best detour to it
    on_the_way: Numbers  # the task's shortcuts that lie on any of them, ties included


@dataclass(frozen=True)
class SamplerTask:
    """What the player needs to let a student pick the sample."""

    nodes: Numbers  # to pick from
    starts: tuple[LongDetours, ...]
    shortcuts: tuple[tuple[int, int, Numbers], ...]  # tail, head and arcs
    size: int  # of a random sample
    words: tuple[tuple[str, Phrase], ...]  # by name


@dataclass(frozen=True)
class Note:
    """Steps that the reader may open from a step, and that lead back to it."""

    title: str
    frames: tuple["Frame", ...]


@dataclass(frozen=True)
class Frame:
    view: View
    strip: Strip
    chapter: str = ""
    headline: str = ""
    caption: str = ""  # the explanation
    line: str = ""  # the key of the current line of pseudocode
    call: int | None = None
    lit: tuple[Lit, ...] = ()
    failed: Numbers = ()  # arcs
    marked: Numbers = ()  # ports
    tables: tuple[Table, ...] = ()
    figure: Figure | None = None
    question: Question | None = None
    key: str = ""  # names the step in links, so it must outlast changes to the lesson
    lit_edges: tuple[DerivedEdge, ...] = ()  # of the view's
    in_sight: Numbers = ()  # ports that a question needs named, besides those that are lit or marked
    named: Numbers = ()  # nodes that the words name
    hidden: Numbers = ()  # nodes on no walk from s to t, which have left the picture with their edges
    inset: "Scene | None" = None  # another graph, in the place of the lesson's graph
    paper: Citation | None = None
    offers: tuple[Offer, ...] = ()
    proof: tuple[str, ...] = ()  # its lines so far
    proved_before: int = 0  # how many of them an earlier step has shown
    notes: tuple[Note, ...] = ()
    trips: tuple[SideTrip, ...] = ()
    sampler: SamplerTask | None = None


@dataclass(frozen=True)
class Line:
    key: str
    text: str
    indent: int = 0
    paper: Citation | None = None


@dataclass(frozen=True)
class Call:
    first: int  # stops
    last: int
    level: int
    explain: Explain


@dataclass(frozen=True)
class Tree:
    columns: tuple[str, ...]
    calls: tuple[Call, ...]
    levels: tuple[tuple[str, str], ...]  # for each level: its largest node count, and its weight bound


@dataclass(frozen=True)
class Scene:
    """G, with a position in pixels for each node; y points down."""

    names: tuple[str, ...]
    labels: tuple[tuple[str, ...], ...]  # the names again, shorter each time, and always distinct
    positions: tuple[Point, ...]
    arcs: tuple[tuple[int, int, str, int], ...]  # tail, head, weight, link
    directed: bool
    path: Numbers
    path_arcs: Numbers
    map: tuple[Point, ...] = ()  # the file's own coordinates
    notice: str = ""  # says that this is not the lesson's own graph


@dataclass(frozen=True)
class Lesson:
    key: str
    title: str
    scene: Scene
    frames: tuple[Frame, ...]
    label: str = ""  # its name in the navigation
    graph: str = ""  # its title, and what it shows
    credit: str = ""
    code: tuple[Line, ...] = ()
    tree: Tree | None = None
    answers: Table | None = None
    glossary: tuple[tuple[str, str, str], ...] = ()  # each term's name in the text, itself, and its meaning
    moved: tuple[tuple[str, str], ...] = ()  # see moved_steps.py
    edge_frames: Numbers = ()  # where a click on each edge of P leads
    summary: Numbers = ()  # the steps that a short printout has
    wide: bool = False  # the tables are the subject, and get half the screen
    practice: bool = False  # it ends with “Try another”


def to_json(lesson: Lesson) -> str:
    """A list of objects, the lesson last. Equal parts stand once, and {"$": i} refers to the i-th."""
    pool: dict[str, int] = {}
    seen: dict[int, dict[str, int]] = {}
    dumps = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=np.generic.item).encode

    def encode(value: Any) -> Any:
        if isinstance(value, Typeset):
            plain = all(isinstance(part, str) for part in value.parts)
            return str(value) if plain else {"$": pool.setdefault(dumps({"parts": value.parts}), len(pool))}
        if isinstance(value, tuple):
            return [item if type(item) is int else encode(item) for item in value]
        if not hasattr(value, "__dataclass_fields__"):
            return value
        if id(value) not in seen:
            text = dumps({name: encode(getattr(value, name)) for name in value.__dataclass_fields__})
            seen[id(value)] = {"$": pool.setdefault(text, len(pool))}
        return seen[id(value)]

    encode(lesson)
    return "[" + ",".join(pool) + "]"
