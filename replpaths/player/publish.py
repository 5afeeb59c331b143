"""Lessons outside the app: one page, the whole course as a static site, or a notebook's output."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cache
from html import escape
from os import PathLike
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np

from replpaths.errors import InputError
from replpaths.graph.network import to_network
from replpaths.lessons import tour
from replpaths.lessons.course import TOPICS, check_size, posed, teach
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.choose_settings import chosen_settings
from replpaths.lessons.setup.examples import EXAMPLES, example, practice_key
from replpaths.lessons.trace.frames import to_json
from replpaths.player.export import file_name, page
from replpaths.result import Result

Ends = tuple[Hashable, Hashable]  # None for one that is left to us

PRACTICE_ROUNDS = 3  # a file has no solver, so it carries its graphs for “Try another”
NOTEBOOK_HEIGHT = 640


@dataclass(frozen=True, eq=False)
class Publication:
    """What `replpaths.lesson` returns. `result` and `save` are public."""

    _key: str
    _json: str = field(repr=False)
    result: Result | None

    def save(self, path: str | PathLike[str]) -> None:
        """Write the lesson as one HTML file that needs no server and no network."""
        _write(Path(path), self._page())

    def _page(self, in_course: bool = False) -> str:
        return page(self._key, self._json, practice(self._key), in_course)

    def _repr_html_(self) -> str:
        """In a frame of its own, so that it has its own keys and styles, however many are on the page."""
        title, document = escape(TOPICS[self._key].title), escape(self._page())
        return (
            f'<iframe title="{title}" srcdoc="{document}" allow="fullscreen" '
            f'style="width: 100%; height: {NOTEBOOK_HEIGHT}px; border: 0"></iframe>'
        )


def prepare(key: str, G: Any, ends: Ends, changes: Mapping[str, Any], weight: Any = "weight") -> Publication:
    """Without a graph, the lesson takes its own example. What is not given is chosen as in the app."""
    if not isinstance(key, str) or key not in TOPICS:
        raise InputError(f"The lesson must be one of {', '.join(TOPICS)}, not {key!r}.")
    topic, designed = TOPICS[key], None
    if G is None:
        G, designed = example(topic.example), EXAMPLES[topic.example]
    network = to_network(G, weight)
    check_size(network.n, len(np.unique(network.link)))
    graph = G if isinstance(G, nx.Graph) else nx.empty_graph(network.n)
    problem = posed(network, *starting_ends(graph, network, *ends))
    lesson, result = teach(topic, graph, problem, chosen_settings(topic, problem, changes, designed))
    return Publication(key, to_json(lesson), result)


@cache
def practice(key: str) -> tuple[str, ...]:
    size = TOPICS[key].practice
    graphs = (example(practice_key(size, seed)) for seed in range(PRACTICE_ROUNDS if size else 0))
    return tuple(prepare(key, graph, (None, None), {})._json for graph in graphs)


def publish(
    key: str | None, place: Path, graph: nx.Graph | None, ends: Ends, changes: Mapping[str, Any]
) -> list[Path]:
    """Write one lesson to the file `place`, or with no key all of them and the tour to that folder.

    Nothing is written unless every lesson can be built.
    """
    if graph is not None:
        check_size(len(graph), graph.number_of_edges())
        ends = starting_ends(graph, None, *ends)  # once, for all lessons
    paths = {key: place} if key is not None else {other: place / file_name(other) for other in TOPICS}
    pages = {path: prepare(name, graph, ends, changes)._page(key is None) for name, path in paths.items()}
    if key is None:
        pages[place / file_name(tour.KEY)] = page(tour.KEY, tour.tour_json(), in_course=True)
    for path, text in pages.items():
        _write(path, text)
    return list(pages)


def _write(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
