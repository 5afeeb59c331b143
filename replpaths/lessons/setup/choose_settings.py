"""Z and the sample, where the user has not chosen: those that give the lesson's step work to do."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from replpaths.graph.problem import Problem
from replpaths.lessons.setup.lesson_needs import has_work
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Topic
from replpaths.notes import silent
from replpaths.solvers import sampled
from replpaths.solvers.options import Options
from replpaths.solvers.run import Run
from replpaths.solvers.split import split

# With 3, a piece is more than two edges, and a bucket can have both sides. With 2, the recursion goes deeper.
Z_IN_TURN = {"long": (3, 2), "fold": (3, 2), "deep": (2, 3)}
SEED_NODES = 400  # seeds tried, times nodes


def chosen_settings(
    topic: Topic, problem: Problem, changes: Mapping[str, Any], designed: Settings | None = None
) -> Settings:
    """`changes` are the user's. An example's `designed` settings stand if they give this lesson work."""
    given = replace(designed or Settings(z=topic.z), **changes)
    if topic.needs not in Z_IN_TURN or (
        designed and works(topic, problem, replace(designed, short=given.short))
    ):
        return given
    given = Settings(**changes)
    free = dial(topic) not in changes
    tried = []
    for settings in [with_z(topic, problem, given, z) for z in Z_IN_TURN[topic.needs]] if free else [given]:
        tried.append(
            settings if "seed" in changes else replace(settings, seed=_lucky_seed(topic, problem, settings))
        )
        if not free or works(topic, problem, tried[-1]):
            return tried[-1]
    return min(tried, key=lambda settings: sampled.z_for(problem, options_for(topic, settings)))


def dial(topic: Topic) -> str:
    """The parameter that sets Z."""
    return "epsilon" if "epsilon" in topic.parameters else "z"


def options_for(topic: Topic, settings: Settings) -> Options:
    return replace(settings.options, z=None) if dial(topic) == "epsilon" else settings.options


def with_z(topic: Topic, problem: Problem, settings: Settings, z: int) -> Settings:
    if dial(topic) == "z":
        return replace(settings, z=z)
    steps = (i / 20 for i in range(21))  # those of the slider
    return replace(
        settings, epsilon=next(e for e in steps if sampled.z_for(problem, Options(epsilon=e)) <= z)
    )


def works(topic: Topic, problem: Problem, settings: Settings) -> bool:
    return has_work(topic.needs, problem, options_for(topic, settings))


def _lucky_seed(topic: Topic, problem: Problem, settings: Settings) -> int:
    """The one whose sample leaves the smallest graph once it is checked."""
    options = replace(options_for(topic, settings), verify=True)
    Z = sampled.z_for(problem, options)
    short = Run(problem, options, Z, silent).short_detours(split(problem))

    def size(seed: int) -> int:
        return len(Run(problem, replace(options, seed=seed), Z, silent).sample(short))

    return min(range(min(12, max(2, SEED_NODES // len(problem.nodes)))), key=size)
