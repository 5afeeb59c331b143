"""A visitor's choice as the query of a link, and back. docs/teaching.md describes the format."""

import base64
import zlib
from collections.abc import Callable, Mapping
from dataclasses import asdict
from typing import Any

from replpaths.errors import InputError
from replpaths.formats import read_bytes, write_saved
from replpaths.lessons.setup.examples import EXAMPLES, PRACTICE, example
from replpaths.lessons.setup.lesson_needs import LATEST_RULES
from replpaths.lessons.setup.settings import Settings
from replpaths.ui.state import links_version_1
from replpaths.ui.state.choice import OWN, Choice, OwnGraph, Subject

VERSION = "2"
LONGEST_PACKED = 6_000  # characters; common proxies refuse an address of 8 kB
LONGEST_UNPACKED = 500_000  # bytes

READERS: dict[str, Callable[[str], Any]] = {
    "z": int,
    "sample_rate": float,
    "verify": lambda text: bool(["0", "1"].index(text)),
    "seed": int,
    "epsilon": float,
    "short": str,
    "k": int,
    "chosen": lambda text: tuple(int(node) for node in text.split("-") if node),
    "words": lambda text: tuple(text.split("-")),
    "taken": str,
}


def to_query(choice: Choice) -> dict[str, str]:
    """Only what the visitor has chosen. An own graph that is too large for `data` is at most named."""
    query = {"graph": choice.graph_key} if choice.graph_key else {}
    if choice.ends:
        query["s"], query["t"] = choice.ends
    query |= {name: _text(value) for name, value in choice.changes.items() if value is not None}
    if choice.graph_key == OWN:
        own = choice.own
        fingerprint = own.fingerprint if own else choice.awaited
        if fingerprint in choice.recent:
            query["rules"] = str(LATEST_RULES)
        if own and (data := _pack(own.saved)):
            query["data"] = data
        elif choice.awaited or (own and own.keepable):
            query["kept"] = str(fingerprint)
    elif choice.graph_key and choice.graph_key.startswith(PRACTICE):
        query |= {"graph": OWN, "data": _pack(write_saved(example(choice.graph_key))) or ""}
    return {"v": VERSION} | query if query else {}


def full_query(subject: Subject) -> dict[str, str] | None:
    """With nothing left to a default, so that the link outlives any change of those. None if too large."""
    query = to_query(Choice(subject.graph_key, subject.own, subject.ends, asdict(subject.settings)))
    return None if subject.own and "data" not in query else query


def from_query(query: Mapping[str, str], page: str = "home") -> Choice:
    choice = Choice(query.get("graph"), changes=read_changes(query))
    if _version(query) == "1":
        choice.graph_key = choice.graph_key or links_version_1.REPLACED_EXAMPLES.get(page)
        implied = links_version_1.defaults(choice.graph_key)
        choice.tied, choice.changes = implied.keys() - choice.changes.keys(), implied | choice.changes
        if (step := query.get("step", "")).isdecimal() and len(step) < 9 and int(step):
            choice.old_step = page, int(step)
    if choice.graph_key == OWN:
        recent = query.get("rules") == str(LATEST_RULES)
        if "data" not in query and query.get("kept"):
            choice.awaited = query["kept"]
            choice.recent = {choice.awaited} if recent else set()
            choice.ends = (query["s"], query["t"]) if query.keys() >= {"s", "t"} else None
            return choice
        if "data" not in query:
            raise InputError("its graph was too large to travel in a link. Please load the file again.")
        graph = read_bytes(_unpack(query["data"]), format="saved").graph
        choice.own = OwnGraph(graph, graph.graph.get("title") or "from a link", borrowed=True)
        choice.recent = {choice.own.fingerprint} if recent else set()
    elif choice.graph_key and choice.graph_key not in EXAMPLES:
        raise InputError(f"there is no example called {choice.graph_key[:40]!r}.")
    if "s" in query or "t" in query:
        if "graph" not in query:
            raise InputError("it names s or t, but no graph.")
        default = choice.subject("")
        choice.ends = query.get("s", default.source), query.get("t", default.target)
    subject = choice.subject(next(iter(EXAMPLES)))
    for end in subject.ends:
        if end not in subject.graph:
            raise InputError(f"its graph has no node {end[:40]!r}.")
    return choice


def read_changes(query: Mapping[str, str]) -> dict[str, Any]:
    changes = {name: _read(name, query[name]) for name in READERS if name in query}
    Settings(**changes)  # checks the ranges
    return changes


def _version(query: Mapping[str, str]) -> str:
    """Without `v`, it is 1, unless the query has something that only version 2 has, or chooses nothing."""
    step = query.get("step", "")
    newer = query.keys() & {"short", "words", "taken", "first", "last"} or step[:1].isalpha()
    version = query.get("v", "1" if not newer and (step or query.keys() & {"graph", *READERS}) else VERSION)
    if version not in ("1", VERSION):
        raise InputError(
            f"it is in version {version[:20]} of the format, and this app reads up to {VERSION}."
        )
    return version


def _text(value: Any) -> str:
    if isinstance(value, tuple):
        return "-".join(map(str, value)) or "-"
    return str(int(value) if isinstance(value, bool) else value)


def _read(name: str, text: str) -> Any:
    try:
        return READERS[name](text)
    except ValueError:
        raise InputError(f"{name} cannot be {text[:20]!r}.") from None


def _pack(saved: str | None) -> str | None:
    if saved is None or len(raw := saved.encode()) > LONGEST_UNPACKED:
        return None
    packed = base64.urlsafe_b64encode(zlib.compress(raw, 9)).decode().rstrip("=")
    return packed if len(packed) <= LONGEST_PACKED else None


def _unpack(packed: str) -> bytes:
    unpacker = zlib.decompressobj()
    try:
        raw = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), LONGEST_UNPACKED + 1)
    except (zlib.error, ValueError):
        raise InputError("the graph in it is damaged.") from None
    if len(raw) > LONGEST_UNPACKED:
        raise InputError(f"the graph in it unpacks to more than {LONGEST_UNPACKED:,} bytes.")
    if not unpacker.eof:
        raise InputError("the graph in it is cut short. Was the whole link copied?")
    return raw
