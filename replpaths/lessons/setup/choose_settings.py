"""Z and the sample, where the user has not chosen: those that give the lesson's step work to do."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from replpaths.graph.problem import Problem
from replpaths.lessons.setup.lesson_needs import FIRST_RULES, LATEST_RULES, has_work, two_sided_z
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Topic
from replpaths.matrix.product import Indices
from replpaths.notes import silent
from replpaths.solvers import sampled
from replpaths.solvers.options import Options
from replpaths.solvers.run import Run
from replpaths.solvers.sample import Check
from replpaths.solvers.split import split

# With 3, a piece is more than two edges, and a bucket can have both sides. With 2, the recursion goes deeper.
Z_IN_TURN = {"long": (3, 2), "fold": (3, 2), "deep": (2, 3)}
SEED_NODES = 400  # seeds tried, times nodes
QUICK_SEED_NODES = 6_000  # the same, for seeds that are only checked and not mended


def chosen_settings(
    topic: Topic,
    problem: Problem,
    changes: Mapping[str, Any],
    designed: Settings | None = None,
    rules: int = LATEST_RULES,
) -> Settings:
    """`changes` are the user's. An example's `designed` settings stand if they give this lesson work."""
    given = replace(designed or Settings(z=topic.z), **changes)
    if topic.needs not in Z_IN_TURN or (
        designed and works(topic, problem, replace(designed, short=given.short))
    ):
        return given
    given = Settings(**changes)
    free = dial(topic) not in changes
    rules = FIRST_RULES if designed else rules  # a link to an example does not name its rules
    in_turn = [*Z_IN_TURN[topic.needs]]
    if topic.needs == "fold" and rules != FIRST_RULES and (Z := two_sided_z(problem)) and Z not in in_turn:
        in_turn.insert(0, Z)
    tried = []
    for settings in [with_z(topic, problem, given, z) for z in in_turn] if free else [given]:
        seed = settings.seed if "seed" in changes else _lucky_seed(topic, problem, settings, rules)
        tried.append(replace(settings, seed=seed))
        if not free or works(topic, problem, tried[-1]):
            return tried[-1]
    return min(tried, key=lambda settings: z_of(topic, problem, settings))


def dial(topic: Topic) -> str:
    """The parameter that sets Z."""
    return "epsilon" if "epsilon" in topic.parameters else "z"


def options_for(topic: Topic, settings: Settings) -> Options:
    return replace(settings.options, z=None) if dial(topic) == "epsilon" else settings.options


def z_of(topic: Topic, problem: Problem, settings: Settings) -> int:
    return sampled.z_for(problem, options_for(topic, settings))


def with_z(topic: Topic, problem: Problem, settings: Settings, z: int) -> Settings:
    if dial(topic) == "z":
        return replace(settings, z=z)
    steps = (i / 20 for i in range(21))  # those of the slider
    return replace(
        settings, epsilon=next(e for e in steps if sampled.z_for(problem, Options(epsilon=e)) <= z)
    )


def works(topic: Topic, problem: Problem, settings: Settings) -> bool:
    return has_work(topic.needs, problem, options_for(topic, settings))


def _lucky_seed(topic: Topic, problem: Problem, settings: Settings, rules: int) -> int:
    """The first whose sample misses nothing, or else the one that leaves the smallest graph once mended."""
    options = replace(options_for(topic, settings), verify=True)
    Z = sampled.z_for(problem, options)
    short = Run(problem, options, Z, silent).short_detours(split(problem))

    def sample(seed: int, verify: bool) -> Indices:
        return Run(problem, replace(options, seed=seed, verify=verify), Z, silent).sample(short)

    if rules != FIRST_RULES:
        check = Check(short)
        for seed in range(min(200, QUICK_SEED_NODES // len(problem.nodes))):
            if not len(check.lost_pairs(check.kept(sample(seed, verify=False)))):
                return seed
    seeds = range(min(12, max(2, SEED_NODES // len(problem.nodes))))
    return min(seeds, key=lambda seed: len(sample(seed, verify=True)))
