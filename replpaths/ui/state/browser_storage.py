"""The visitor's last few graphs, kept in their browser. js/hosts/storage.js stores what this sends it."""

from typing import Any

from replpaths.errors import InputError, ReplPathsError
from replpaths.formats import read_bytes
from replpaths.ui.state.choice import Choice, Ends, OwnGraph

MOST_GRAPHS = 5
NOT_KEPT = (
    "This link could not be opened, so an example is shown: its graph was too large to travel in a link, and "
    "is not kept in this browser. Please load the file again."
)
REFUSED = (
    "This browser is not keeping your graph, perhaps because its storage is blocked or full. "
    "To keep the graph as a file, press Save on the page “Your graph”."
)


def to_browser(choice: Choice) -> dict[str, Any]:
    """The graph to keep, if one is shown. The browser answers if that is `wanted`, or `refused` is wrong."""
    kept, own, graph = choice.kept, choice.shown, None
    if own and own.keepable:
        graph = {"name": own.name, "saved": own.saved, "ends": choice.ends, "family": own.family}
        if not kept.refused:
            others = [old for old in kept.graphs if not own.replaces(old)]
            kept.graphs, kept.ends[own.fingerprint] = [own, *others][:MOST_GRAPHS], choice.ends
    return {
        "graph": graph,
        "most": MOST_GRAPHS,
        "damaged": kept.damaged,
        "forgotten": kept.forgotten,
        "refused": kept.refused,
        "wanted": not kept.heard and not kept.graphs,
        "awaited": bool(choice.awaited),
    }


def from_browser(choice: Choice, stored: Any, refused: bool = False) -> None:
    """A stored graph is shown only if the address names it. The others wait in the list of graphs."""
    kept, awaited = choice.kept, choice.awaited
    kept.graphs, kept.heard, kept.refused, choice.awaited = [], True, refused, None
    for entry in stored[:MOST_GRAPHS] if isinstance(stored, list) else [stored]:
        try:
            own = _opened(entry)
        except ReplPathsError as error:
            choice.messages.append(("error", f"A graph kept in this browser could not be opened: {error}"))
            kept.damaged.append(entry)
            continue
        if own.fingerprint == awaited:
            choice.own, choice.ends = own, _ends_in(own, choice.ends)
        elif choice.own and choice.own.fingerprint == own.fingerprint:
            choice.own = own = own if choice.own.borrowed else choice.own
        kept.graphs.append(own)
        kept.ends[own.fingerprint] = _ends_in(own, entry.get("ends"))
    if awaited and not choice.own:
        choice.pick_graph(None)
        choice.messages.append(("error", NOT_KEPT))
    if refused:
        choice.messages.append(("info", REFUSED))


def _opened(entry: Any) -> OwnGraph:
    if not isinstance(entry, dict):
        raise InputError("It is damaged.")
    name, saved = (str(entry.get(part)).encode(errors="replace") for part in ("name", "saved"))
    own = OwnGraph(read_bytes(saved, format="saved").graph, name.decode(), family=None)
    if not own.keepable:
        raise InputError("It is empty, or too large.")
    return own


def _ends_in(own: OwnGraph, ends: Any) -> Ends | None:
    known = isinstance(ends, list | tuple) and len(ends) == 2 and all(end in own.graph for end in ends)
    return tuple(ends) if known else None
