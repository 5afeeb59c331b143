"""Lessons written to disk: one page, or the whole course as a static site."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import networkx as nx

from replpaths.errors import InputError
from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.given.ends import starting_ends
from replpaths.lessons.given.examples import EXAMPLES, example
from replpaths.lessons.given.settings import Settings
from replpaths.lessons.trace.frames import to_json
from replpaths.player.export import file_name, page


def publish(
    key: str | None,
    place: Path,
    graph: nx.Graph | None,
    ends: tuple[str | None, str | None],
    changes: Mapping[str, Any],
) -> list[Path]:
    """Write one lesson to the file `place`, or with no key all of them to that folder.

    Without a graph, each lesson takes its own sample. Nothing is written unless every lesson can be built.
    """
    if key is None:
        pages = {
            place / file_name(k): page(k, _lesson(k, graph, ends, changes), in_course=True) for k in TOPICS
        }
    elif key in TOPICS:
        pages = {place: page(key, _lesson(key, graph, ends, changes))}
    else:
        raise InputError(f"--lesson must be one of {', '.join(TOPICS)}, not {key!r}.")
    for path, text in pages.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        except OSError as error:
            raise InputError(f"Cannot write {path}: {error.strerror}.") from None
    return list(pages)


def _lesson(
    key: str, graph: nx.Graph | None, ends: tuple[str | None, str | None], changes: Mapping[str, Any]
) -> str:
    topic, settings = TOPICS[key], Settings()
    if graph is None:
        graph, settings = example(topic.example), EXAMPLES[topic.example]
    source, target = ends
    if source is None or target is None:
        usual_source, usual_target = starting_ends(graph)
        source, target = source or usual_source, target or usual_target
    return to_json(build(topic, graph, source, target, replace(settings, **changes)))
