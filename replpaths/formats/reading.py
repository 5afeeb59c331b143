"""Reading a graph from a file or from bytes, and reporting how it was read."""

import gc
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np

from replpaths.errors import InputError, ReplPathsError
from replpaths.formats.build import build_graph
from replpaths.formats.detect import FORMATS, parse
from replpaths.formats.draft import MendableError, quoted
from replpaths.formats.options import Preview, Request
from replpaths.formats.other_readings import Doubts
from replpaths.formats.progress import report
from replpaths.formats.size_limits import check_size
from replpaths.formats.weight_column import read_weights
from replpaths.graph.compact_graph import ArrayGraph, as_networkx, as_number
from replpaths.limits import UPLOAD_BYTES


@dataclass
class Reading:
    """A graph, and how its file was read."""

    arrays: ArrayGraph
    format: str
    directed: bool
    direction_stated: bool
    weight: str | None
    # Every value that `weight=` can take for this file. The last is NO_WEIGHTS.
    weight_choices: list[str]
    notices: list[str]
    # Neither the file nor the user says whether the edges are one-way.
    direction_is_open: bool

    @cached_property
    def graph(self) -> nx.Graph:
        with _collector_paused():
            return as_networkx(self.arrays)

    def doubts(self) -> Doubts:
        return Doubts() if self.format == "saved" else Doubts.of(self.arrays, self.direction_is_open)

    def notices_and_doubts(self, for_two_way: str) -> list[str]:
        """The app has a button that makes the edges two-way. Elsewhere a notice says what to do."""
        doubt = "The edges are read as one-way, but the file lists none in both directions."
        advice = [f"{doubt} If they are two-way, {for_two_way}."] if self.doubts().suggest_two_way() else []
        return self.notices + advice

    def report(self) -> list[tuple[str, str]]:
        """Headings with their values. The notices are not among them."""
        graph, weights = self.arrays, self.arrays.weight
        direction = "directed" if self.directed else "undirected"
        rows = [
            ("Format", FORMATS[self.format]),
            ("Direction", direction + ("" if self.direction_stated else " (the file does not say)")),
            ("Weight", self.weight or "none (every edge counts 1)"),
            ("Nodes", f"{len(graph):,}"),
            ("Edges", f"{len(weights):,}"),
        ]
        if self.weight and len(weights):
            rows.append(("Weight range", f"{as_number(weights.min())} to {as_number(weights.max())}"))
        is_isolated = np.ones(len(graph), bool)
        is_isolated[graph.tail] = is_isolated[graph.head] = False
        counts = {
            "Negative edges": np.count_nonzero(weights < 0),
            "Parallel edges": graph.parallel_edges(),
            "Self-loops": np.count_nonzero(graph.tail == graph.head),
            "Isolated nodes": np.count_nonzero(is_isolated),
        }
        rows += [(heading, f"{count:,}") for heading, count in counts.items() if count]
        return rows + [(end.title(), graph.graph[end]) for end in ("source", "target") if end in graph.graph]


def read_graph(
    path: str | PathLike[str],
    *,
    format: str | None = None,
    directed: bool | None = None,
    weight: str | None = None,
    ends: Sequence[str] | None = None,
    no_edge: float | str | None = None,
    separator: str | None = None,
    lines: Sequence[int | None] | None = None,
) -> nx.Graph:
    """Read a graph file into a NetworkX graph, with each edge's weight under "weight".

    Each option overrules what the file shows. `weight` names the column or attribute with the weights, or is
    "none" to give every edge the weight 1. `ends` names two columns, by heading or as "column 3". `no_edge`
    is the value that marks a missing edge, `separator` what splits a line, and `lines` the first and last
    line to read, counted from 1. Notices are issued as warnings. Raises InputError or LimitError.
    """
    of_a_table = {"ends": ends, "no_edge": no_edge, "separator": separator, "lines": lines}
    reading = read_file(path, format=format, directed=directed, weight=weight, **of_a_table)
    for notice in reading.notices_and_doubts("pass directed=False"):
        warnings.warn(notice, stacklevel=2)
    return reading.graph


def read_file(path: str | PathLike[str], **options: Any) -> Reading:
    try:
        with Path(path).open("rb") as file:
            data = file.read(UPLOAD_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot read {path}: {getattr(error, 'strerror', None) or error}.") from None
    return read_bytes(data, Path(path).name, **options)


def read_bytes(data: bytes, name: str = "", **options: Any) -> Reading:
    """Read an upload called `name`, or pasted text, which has no name. `options` are a Request's fields."""
    request = Request(**options)
    try:
        return _read(data, name, request)
    except MendableError as error:
        for remedy in (each for each in error.remedies if options.get(each.option) is None):
            with suppress(ReplPathsError):
                _read(data, name, replace(request, preview=Preview(), **{remedy.option: remedy.value}))
                break
        else:
            raise InputError(str(error)) from None
        raise MendableError(f"{error} {remedy.advice}", remedy) from None


def _read(data: bytes, name: str, request: Request) -> Reading:
    with _collector_paused():
        format, draft = parse(data, name, request)
        if not (draft.ends or draft.labels or format == "saved"):
            raise InputError(f"The file is read as {FORMATS[format]}, but holds no nodes and no edges.")
        if draft.is_directed(request.directed):
            check_size(len(draft.ends) + draft.links(), "edges")
        report(stage="Reading the weights", share=1, edges=0)
        weights, weight, choices = read_weights(draft, request)
        if request.no_edge is not None and not draft.no_edge_met:
            draft.notices.append(f"No weight is {quoted(request.no_edge)}, so it takes no edge away.")
        stated, directed = draft.stated_direction(), draft.is_directed(request.directed)
        report(stage="Building the graph")
        graph = build_graph(draft, weights, directed)
    is_open = stated is None and request.directed is None
    return Reading(graph, format, directed, stated is not None, weight, choices, draft.notices, is_open)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes many small objects and no garbage, so looking for cycles among them only costs time."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
