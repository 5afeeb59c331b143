"""What one visitor has chosen. It lives in their session, and so goes with them from page to page."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, partial
from hashlib import sha256
from threading import RLock
from typing import Any, NamedTuple
from uuid import uuid4

import networkx as nx

from replpaths.editor.drawing import Drawing
from replpaths.errors import ReplPathsError
from replpaths.formats import write_saved
from replpaths.graph.compact_graph import ArrayGraph
from replpaths.graph.network import Network, to_network
from replpaths.lessons.course import TOPICS, fits_lesson, posed
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.choose_settings import chosen_settings
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.lessons.setup.lesson_needs import FIRST_RULES, LATEST_RULES
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Topic
from replpaths.ui.upload.uploaded_file import Upload

OWN = "own"
MOST_UNDOS = 100

Ends = tuple[str, str]
Changes = tuple[tuple[str, Any], ...]  # as the key of a cache


@dataclass(frozen=True, eq=False)
class OwnGraph:
    """The visitor's graph. It is never changed: an edit makes a new one."""

    graph: nx.Graph | ArrayGraph  # an upload that is too large for a lesson stays as arrays
    name: str = "Your graph"
    key: str = field(default_factory=lambda: uuid4().hex)
    borrowed: bool = False  # from a link or a cut; the browser does not keep it
    # Shared by a graph and its edits, of which the browser keeps the latest. A graph from there has none.
    family: str | None = field(default_factory=lambda: uuid4().hex)

    @cached_property
    def network(self) -> Network:
        return to_network(self.graph)

    @cached_property
    def ends(self) -> Ends:
        return starting_ends(self.graph, self.network) if len(self.graph) else ("", "")

    @cached_property
    def first_ends(self) -> Ends:
        return starting_ends(self.graph, self.network, rules=FIRST_RULES) if len(self.graph) else ("", "")

    @cached_property
    def suit(self) -> Callable[..., Settings]:
        """`_suit` for this graph, with a cache that goes when the graph does."""
        return lru_cache(maxsize=20)(partial(_suit, self.network))

    @cached_property
    def saved(self) -> str | None:
        """In the saved format, if it is small enough that a link might hold it."""
        return write_saved(self.graph) if fits_lesson(self.graph) else None

    @cached_property
    def fingerprint(self) -> str:
        """Unlike `key`, it is the same in the next session."""
        return sha256((self.saved or self.key).encode(errors="replace")).hexdigest()[:12]

    @property
    def keepable(self) -> bool:
        return not self.borrowed and len(self.graph) > 0 and fits_lesson(self.graph)

    def revising(self, earlier: "OwnGraph | None") -> "OwnGraph":
        return replace(self, family=earlier.family) if earlier and earlier.family else self

    def replaces(self, other: "OwnGraph") -> bool:
        return self.fingerprint == other.fingerprint or bool(self.family and self.family == other.family)


@dataclass
class Kept:
    """What the visitor's browser keeps, as far as this session knows."""

    graphs: list[OwnGraph] = field(default_factory=list)  # the latest first
    ends: dict[str, Ends | None] = field(default_factory=dict)  # by fingerprint
    damaged: list[object] = field(default_factory=list)  # entries that are to make way
    heard: bool = False
    refused: bool = False  # it does not have the graph that it was last sent
    forgotten: int = 0  # how often the visitor has asked for that


@dataclass(frozen=True)
class Subject:
    """All that a page needs to know, with every default filled in."""

    key: str  # the example's, or the own graph's
    graph: nx.Graph | ArrayGraph = field(compare=False, repr=False)
    source: str
    target: str
    settings: Settings
    own: OwnGraph | None = field(default=None, compare=False, repr=False)  # None for an example

    @property
    def ends(self) -> Ends:
        return self.source, self.target

    @property
    def graph_key(self) -> str:
        """What a Choice and a link call its graph."""
        return OWN if self.own else self.key

    @property
    def network(self) -> Network:
        return self.own.network if self.own else to_network(self.graph)

    @property
    def question(self) -> str:
        """All that the answers depend on."""
        return repr((self.key, *self.ends))


class Version(NamedTuple):
    """What undo brings back."""

    graph_key: str | None
    own: OwnGraph | None
    ends: Ends | None
    drawing: Drawing | None


@dataclass
class Choice:
    graph_key: str | None = None  # an example's key, OWN, or None for each lesson's own example
    own: OwnGraph | None = None
    ends: Ends | None = None
    changes: dict[str, Any] = field(default_factory=dict)  # the settings that differ from the graph's
    tied: set[str] = field(default_factory=set, compare=False)  # the changes that go when the graph does
    # The fingerprints of the own graphs that are under the latest rules for choosing what is left open.
    recent: set[str] = field(default_factory=set, compare=False)
    old_step: tuple[str, int] | None = None  # the page and the step number of a link in version 1
    messages: list[tuple[str, str]] = field(default_factory=list)  # ("error" or "info", text), shown once
    kept: Kept = field(default_factory=Kept)
    awaited: str | None = None  # the fingerprint of a graph that the address names and only the browser has
    upload: Upload | None = None
    drawing: Drawing | None = None  # of the chosen graph, once the canvas has shown it
    edits_done: int = 0  # the serial number of the canvas's latest edit
    remark: str = ""  # about that edit, shown until the graph or its ends change
    # Quick events start runs of the page that overlap, and their edits must take turns.
    turn: RLock = field(default_factory=RLock, compare=False)
    past: list[Version] = field(default_factory=list)
    future: list[Version] = field(default_factory=list)

    @property
    def shown(self) -> OwnGraph | None:
        """The own graph, unless an example has been chosen since."""
        return self.own if self.graph_key == OWN else None

    def subject(self, lessons_example: str, topic: Topic | None = None) -> Subject:
        """With a `topic`, what the visitor has not set is chosen to give that lesson work."""
        lesson, changes = topic.key if topic else None, tuple(sorted(self.changes.items()))
        if not (own := self.shown):
            key = self.graph_key or lessons_example
            ends: Ends = self.ends or starting_ends(example(key))
            return Subject(key, example(key), *ends, _suit_example(key, lesson, ends, changes))
        rules = LATEST_RULES if own.fingerprint in self.recent else FIRST_RULES
        ends = self.ends or self._open_ends(own)
        settings = own.suit(lesson if fits_lesson(own.graph) else None, ends, changes, rules)
        return Subject(own.key, own.graph, *ends, settings, own)

    def pick_graph(self, key: str | None) -> None:
        self.graph_key, self.drawing = key, None
        self._untie()
        self.pick_ends(None)

    def pick_own(self, own: OwnGraph, ends: Ends | None = None, drawing: Drawing | None = None) -> None:
        """Can be undone. Raises, and changes nothing, if the graph cannot be used."""
        if own not in self.kept.graphs:
            self.recent.add(own.fingerprint)
        ends = (ends or self._open_ends(own)) if own.network.n else None
        self._remember()
        self._untie()
        self._restore(Version(OWN, own, ends, drawing))

    def pick_kept(self, place: int = 0) -> None:
        own = self.kept.graphs[place]
        if own is self.own:
            self.pick_graph(OWN)
            self.pick_ends(self.kept.ends[own.fingerprint])
        else:
            self.pick_own(own, self.kept.ends[own.fingerprint])

    def forget(self) -> None:
        """The visitor's own graphs, and all that could bring one back."""
        if self.graph_key == OWN:
            self.pick_graph(None)
        self.own = self.upload = None
        self.past, self.future = [], []
        self.kept = Kept(heard=True, forgotten=self.kept.forgotten + 1)

    def undo(self) -> None:
        self._travel(self.past, self.future)

    def redo(self) -> None:
        self._travel(self.future, self.past)

    def pick_ends(self, ends: Ends | None) -> None:
        self.ends, self.remark = ends, ""
        self.changes.pop("chosen", None)

    def change(self, name: str, value: Any) -> None:
        if name in ("seed", "sample_rate"):
            self.changes.pop("chosen", None)  # these ask for a random draw again
        self.changes[name] = value
        self.tied.discard(name)

    def _open_ends(self, own: OwnGraph) -> Ends:
        return own.ends if own.fingerprint in self.recent else own.first_ends

    def _untie(self) -> None:
        while self.tied:
            self.changes.pop(self.tied.pop(), None)

    def _version(self) -> Version:
        return Version(self.graph_key, self.own, self.ends, self.drawing)

    def _travel(self, ahead: list[Version], behind: list[Version]) -> None:
        with self.turn:
            if ahead:
                behind.append(self._version())
                self._restore(ahead.pop())

    def _remember(self) -> None:
        """Of the graphs that are too large for a lesson, only the latest is kept."""
        if self.own and not fits_lesson(self.own.graph):
            self.past = [old for old in self.past if not old.own or fits_lesson(old.own.graph)]
        self.past = [*self.past, self._version()][-MOST_UNDOS:]
        self.future = []

    def _restore(self, version: Version) -> None:
        self.graph_key, self.own, ends, self.drawing = version
        self.pick_ends(ends)


def _suit(
    network: Network,
    lesson: str | None,
    ends: Ends,
    changes: Changes,
    rules: int,
    designed: Settings | None = None,
) -> Settings:
    if lesson:
        with suppress(ReplPathsError):  # which the page reports when it builds the lesson
            return chosen_settings(TOPICS[lesson], posed(network, *ends), dict(changes), designed, rules)
    return replace(designed or Settings(), **dict(changes))


@lru_cache(maxsize=500)
def _suit_example(key: str, lesson: str | None, ends: Ends, changes: Changes) -> Settings:
    return _suit(to_network(example(key)), lesson, ends, changes, FIRST_RULES, EXAMPLES.get(key))
