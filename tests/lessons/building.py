from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from unittest import mock

import networkx as nx

from replpaths.graph.network import to_network
from replpaths.lessons.course import TOPICS, build, posed, teach
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.choose_settings import chosen_settings
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.text.lesson_text import LessonText
from replpaths.lessons.topics.hitting_set import lemma_1
from replpaths.solvers.options import SHORT_RULES
from tests import brute

MAIN = "splitting", "hitting_set", "compression", "recursion"
MAIN_PATH = "home", *MAIN, "cost"
RELATED = "undirected", "unweighted", "reversed", "hardness", "alignment"


def on_graph(key, graph, ends=(), designed=None, **changes):
    """With the choices that the app makes."""
    problem = posed(to_network(graph), *(ends or starting_ends(graph)))
    return teach(TOPICS[key], graph, problem, chosen_settings(TOPICS[key], problem, changes, designed))[0]


@cache
def on_example(key, name=None, **changes):
    name = name or TOPICS[key].example
    return on_graph(key, example(name), designed=EXAMPLES[name], **changes)


def with_few_draws():
    """For lessons on many graphs. Lemma 1's chart has the same steps with a tenth of the random samples."""
    return mock.patch.object(lemma_1, "DRAWS", lemma_1.DRAWS // 10)


def step_named(lesson, name):
    return next(i for i, frame in enumerate(lesson.frames) if frame.key.endswith(name))


def every_frame(lesson):
    """With those of its questions and notes."""
    for frame in lesson.frames:
        yield frame
        yield from (page for note in frame.notes for page in note.frames)
        if frame.question:
            yield frame.question.frame


def awkward_graph(seed):
    if seed % 4 == 0:
        return brute.long_detours(seed, kind=nx.Graph)
    if seed % 4 == 1:
        return brute.shifted(brute.random_graph(seed), seed)
    graph = brute.with_zero_cycles(brute.long_detours(seed, path_edges=1 + seed % 9), seed)
    return brute.with_twins(brute.shifted(graph, seed, seed % 3), seed)


def awkward_settings(seed):
    return Settings(
        z=2 + seed % 3,
        sample_rate=seed % 5 / 4,
        seed=seed,
        epsilon=seed % 6 / 5,
        short=SHORT_RULES[seed % 3 > 0],
    )


@contextmanager
def values_given():
    """Collects, for each section of a text file that is filled meanwhile, the names of its values."""
    given, render = set(), LessonText.render

    def watched(self, name, values):
        given.add((self.path.name, name, frozenset(values)))
        return render(self, name, values)

    with mock.patch.object(LessonText, "render", watched):
        yield given


@cache
def awkward_lessons(seed, verify):
    """Every lesson on that graph, and the values that their texts were given."""
    graph, settings = awkward_graph(seed), replace(awkward_settings(seed), verify=verify)
    with with_few_draws(), values_given() as given:
        return [build(topic, graph, "s", "t", settings) for topic in TOPICS.values()], given
