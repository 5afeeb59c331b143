"""A first frame for a lesson whose step has nothing to do: why, and choices that do give it work."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from replpaths.errors import ReplPathsError
from replpaths.graph.problem import make_problem
from replpaths.lessons.narration.phrases import Words, count
from replpaths.lessons.setup.choose_ends import best_ends
from replpaths.lessons.setup.choose_settings import chosen_settings, dial, options_for, with_z, works
from replpaths.lessons.setup.examples import example
from replpaths.lessons.setup.lesson_needs import has_work
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Offer
from replpaths.solvers.sampled import z_for
from replpaths.solvers.split import weight_bound

IDLE = {
    "detour": "There is no detour to find here",
    "long": "The sample decides no answer here",
    "fold": "No bucket's graph decides an answer here",
    "deep": "No deeper call decides an answer here",
}


def warn_if_idle(board: Board, topic: Topic, settings: Settings) -> None:
    if works(topic, board.problem, settings):
        return
    offers = tuple(_offers(board, topic, settings))
    labels = ", or ".join(offer.label for offer in offers)
    caption = f"{IDLE[topic.needs]}: {_why(board, topic, settings)}. To see it at work, use {labels}."
    board.show(caption, key="idle", offers=offers)


def _why(board: Board, topic: Topic, settings: Settings) -> str:
    problem, say, options = board.problem, board.say, options_for(topic, settings)
    Z = z_for(problem, options)
    if not any(board.truth):
        return f"every route from {say.span(0, -1)} uses every edge of P"
    if topic.needs == "deep" and len(problem.P) <= Z:
        return f"P has only {len(problem.P)} nodes, so with Z = {Z} the top call is the base case"
    if topic.needs == "fold" and len(problem.P) < 3:
        return f"P has only {count(len(problem.P_arcs), 'edge')}, so there is nothing to fold"
    if has_work("long", problem, options):
        return (
            "the top call finds a best way round each edge, since none needs a long detour inside one bucket"
        )
    if settings.short == "edges":
        return f"each edge that has a way round has a best one whose detour has at most Z = {Z} edges"
    bound = say.number(weight_bound(problem) * Z)
    return f"each edge that has a way round has a best one whose detour is within N·Z = {bound}"


def _offers(board: Board, topic: Topic, settings: Settings) -> Iterator[Offer]:
    problem, name = board.problem, dial(topic)

    def z_of(settings: Settings) -> int:
        return z_for(problem, options_for(topic, settings))

    def changes(to: Settings) -> tuple[tuple[str, str], ...]:
        return tuple((field, str(getattr(to, field))) for field in (name, "short", "seed"))

    rules = () if topic.needs == "detour" else dict.fromkeys([settings.short, "edges"])
    for other in (with_z(topic, problem, replace(settings, short=rule), z) for rule in rules for z in (3, 2)):
        if other != settings and works(topic, problem, other):
            rule = "" if other.short == settings.short else ", short by edges"
            yield Offer(f"Z = {z_of(other)}{rule}", changes(other))
            break
    else:
        with suppress(ReplPathsError):  # the best ends may have a negative cycle between them
            s, t = best_ends(problem.network)
            problem = make_problem(problem.network, s, t)
            other = chosen_settings(topic, problem, {"sample_rate": settings.sample_rate})
            if problem.P_arcs and works(topic, problem, other):
                ends = ("s", str(s)), ("t", str(t))
                yield Offer(
                    f"the ends {Words(problem).on_P(0)} and {Words(problem).on_P(-1)}", ends + changes(other)
                )
    yield sample_offer(topic)


def sample_offer(topic: Topic) -> Offer:
    return Offer(f"the sample “{example(topic.example).graph['title']}”", (("graph", topic.example),))
