"""A first frame for a lesson whose step has nothing to do: why, and choices that do give it work."""

from contextlib import suppress
from dataclasses import replace
from itertools import product

from replpaths.errors import ReplPathsError
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.setup.choose_ends import best_ends
from replpaths.lessons.setup.choose_settings import chosen_settings, dial, options_for, with_z, works, z_of
from replpaths.lessons.setup.examples import example
from replpaths.lessons.setup.lesson_needs import has_work
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Offer


def warn_if_idle(board: Board, topic: Topic, settings: Settings) -> None:
    problem = board.problem
    if works(topic, problem, settings):
        return
    other = _other_z(topic, problem, settings) or _other_ends(topic, problem, settings)
    offers = (other, example_offer(topic)) if other else (example_offer(topic),)
    words = SHARED(
        "idle",
        need=topic.needs,
        why=_why(board, topic, settings),
        nodes=len(problem.P),
        z=z_of(topic, problem, settings),
        offers=", or ".join(offer.label for offer in offers),
        **board.say.ends,
    )
    board.show(words, offers=offers)


def _why(board: Board, topic: Topic, settings: Settings) -> str:
    problem = board.problem
    if not any(board.truth):
        return "no way round"
    if topic.needs == "deep" and len(problem.P) <= z_of(topic, problem, settings):
        return "base case"
    if topic.needs == "fold" and len(problem.P) < 3:
        return "no sides"
    return "top call" if has_work("long", problem, options_for(topic, settings)) else "all short"


def _other_z(topic: Topic, problem: Problem, settings: Settings) -> Offer | None:
    rules = () if topic.needs == "detour" else dict.fromkeys([settings.short, "edges"])
    for rule, z in product(rules, (3, 2)):
        other = with_z(topic, problem, replace(settings, short=rule), z)
        if other != settings and works(topic, problem, other):
            label = SHARED.label("offer-z", z=z_of(topic, problem, other), by_edges=rule != settings.short)
            return Offer(label, _changes(topic, other))
    return None


def _other_ends(topic: Topic, problem: Problem, settings: Settings) -> Offer | None:
    with suppress(ReplPathsError):  # the best ends may have a negative cycle between them
        s, t = best_ends(problem.network)
        problem = make_problem(problem.network, s, t)
        other = chosen_settings(topic, problem, {"sample_rate": settings.sample_rate})
        if problem.P_arcs and works(topic, problem, other):
            label = SHARED.label("offer-ends", **Words(problem).ends)
            return Offer(label, (("s", str(s)), ("t", str(t)), *_changes(topic, other)))
    return None


def _changes(topic: Topic, to: Settings) -> tuple[tuple[str, str], ...]:
    return tuple((field, str(getattr(to, field))) for field in (dial(topic), "short", "seed"))


def example_offer(topic: Topic) -> Offer:
    label = SHARED.label("offer-example", title=example(topic.example).graph["title"])
    return Offer(label, (("graph", topic.example),))
