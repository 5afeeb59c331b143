"""The short tour: a few steps of each main lesson, as that lesson tells them on its own example."""

from dataclasses import replace
from functools import cache

from replpaths.graph.network import to_network
from replpaths.lessons.course import TOPICS, posed, teach
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.choose_settings import chosen_settings
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.lessons.trace.board import Topic
from replpaths.lessons.trace.frames import Frame, Lesson, Line, Scene, to_json

KEY = "tour"
TITLE = "A short tour"

# For each lesson: the name of a step in the tour, and its key in that lesson.
STEPS = {
    "splitting": {
        "three-parts-path": "three-parts.path",
        "three-parts-route": "three-parts.route",
        "three-parts-suffix": "three-parts.detour",
        "split-split": "split.split",
        "detours-distances": "detours.distances",
    },
    "hitting_set": {
        "short-and-long-short": "short-and-long.short",
        "short-and-long-long": "short-and-long.long",
        "the-sample-sample": "the-sample.sample",
        "shortcuts-pieces": "shortcuts.pieces",
        "shortcuts-keep": "shortcuts.keep",
    },
    "compression": {
        "set-up-buckets": "set-up.buckets",
        "bucket-2-before": "one-bucket.before",
        "bucket-2-fold": "folding.fold",
    },
    "recursion": {"start-step": "start.idea", "bucket-1-call-1-1": "down.level-1"},
}
IDEAS = (
    Line("splitting", "Split P, so that paths are detours"),
    Line("hitting_set", "Sample, to cut the long detours"),
    Line("compression", "Fold P outside one bucket"),
    Line("recursion", "Do the same inside the bucket"),
)


@cache
def tour_json() -> str:
    return to_json(tour())


def tour() -> Lesson:
    """The stage is sized for the last lesson's graph, which is the largest. The others come as insets."""
    lessons = [_on_own_example(key) for key in STEPS]
    last = lessons[-1]
    frames = []
    for lesson in lessons:
        by_key = {frame.key: frame for frame in lesson.frames}
        inset = None if lesson is last else lesson.scene
        frames += [_borrowed(by_key[key], TOPICS[lesson.key], inset) for key in STEPS[lesson.key].values()]
    about = "A few steps from each of the four main lessons, each on the graph that suits it."
    return Lesson(KEY, TITLE, last.scene, tuple(frames), graph=about, code=IDEAS, glossary=last.glossary)


def _on_own_example(key: str) -> Lesson:
    topic = TOPICS[key]
    graph = example(topic.example)
    problem = posed(to_network(graph), *starting_ends(graph))
    return teach(topic, graph, problem, chosen_settings(topic, problem, {}, EXAMPLES[topic.example]))[0]


def _borrowed(frame: Frame, topic: Topic, inset: Scene | None) -> Frame:
    if asked := frame.question:
        frame = replace(frame, question=replace(asked, frame=_borrowed(asked.frame, topic, inset)))
    key = f"{topic.key}.{frame.key.replace('.', '-')}"
    return replace(
        frame,
        chapter=topic.label,
        key=key,
        line=topic.key,
        depth=0,
        call=None,
        inset=inset,
        notes=(),
        trips=(),
    )
