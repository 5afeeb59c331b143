"""What a link in version 1 leaves unsaid: the defaults of its day, and what its step number means."""

from dataclasses import asdict, replace
from typing import Any

from replpaths.lessons.course import TOPICS
from replpaths.lessons.given.examples import EXAMPLES
from replpaths.lessons.given.settings import Settings
from replpaths.lessons.trace.frames import Lesson

DEFAULTS = Settings(z=3, sample_rate=0.4, verify=True, seed=0, epsilon=0.65, short="length", k=4)
REPLACED_EXAMPLES = {"compression": "two_sides"}

# The steps of each chapter on a lesson's own example, checked and unchecked. The others have not changed.
CHAPTERS = {
    "splitting": {"Three parts": (5, 5), "Split": (2, 2), "Detours": (4, 4), "Best for each edge": (5, 5)},
    "hitting_set": {"Short and long": (7, 7), "The sample": (3, 2), "Shortcuts": (5, 4), "Lemma 1": (3, 3)},
    "compression": {
        "Set-up": (6, 6),
        "Bucket 1": (8, 8),
        "Bucket 2": (10, 10),
        "Bucket 3": (6, 6),
        "Answers": (1, 1),
    },
    "sampled": {
        "Sample": (8, 8),
        "Bucket 1": (3, 3),
        "Bucket 2": (3, 3),
        "Best for each edge": (9, 8),
        "Towards recursion": (2, 2),
    },
    "recursion": {
        "Start": (2, 2),
        "Top call": (6, 6),
        "Bucket 1": (16, 16),
        "Bucket 2": (16, 15),
        "Best for each edge": (10, 8),
    },
}


def example_of(page: str) -> str | None:
    return REPLACED_EXAMPLES.get(page) or (TOPICS[page].example if page in TOPICS else None)


def settings_of(graph_key: str) -> Settings:
    return replace(EXAMPLES.get(graph_key, DEFAULTS), short="length")


def defaults(graph_key: str | None) -> dict[str, Any]:
    """With no graph named, each lesson's example still has the settings that it had."""
    given = asdict(settings_of(graph_key)) if graph_key else {"short": "length"}
    return {name: value for name, value in given.items() if name not in ("chosen", "verify")}


def frame_key(lesson: Lesson, step: int, on_own_example: bool, verify: bool) -> str:
    """On the lesson's own example, as far into the same chapter; elsewhere, about as many steps in."""
    frames = [
        frame for frame in lesson.frames if not any(new in frame.key for new in (".why", ".idle", "unfolded"))
    ]
    if not on_own_example or lesson.key not in CHAPTERS:
        return frames[min(step, len(frames) - 1)].key
    for chapter, sizes in CHAPTERS[lesson.key].items():
        size = sizes[not verify]
        if step < size and (inside := [frame for frame in frames if frame.chapter == chapter]):
            return inside[step * len(inside) // size].key
        step = max(0, step - size)
    return frames[-1].key
