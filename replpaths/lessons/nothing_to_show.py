"""A first frame for a lesson whose step has nothing to do: why, and choices that do give it work."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from replpaths.errors import ReplPathsError
from replpaths.graph.problem import make_problem
from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.setup.choose_ends import best_ends
from replpaths.lessons.setup.choose_settings import chosen_settings, dial, options_for, with_z, works
from replpaths.lessons.setup.examples import example
from replpaths.lessons.setup.lesson_needs import has_work
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Offer
from replpaths.solvers.options import Options
from replpaths.solvers.sampled import z_for


def warn_if_idle(board: Board, topic: Topic, settings: Settings) -> None:
    problem, say, options = board.problem, board.say, options_for(topic, settings)
    if works(topic, problem, settings):
        return
    offers = tuple(_offers(board, topic, settings))
    words = SHARED(
        "idle",
        need=topic.needs,
        why=_why(board, topic, options),
        source=say.on_P(0),
        target=say.on_P(-1),
        nodes=len(problem.P),
        z=z_for(problem, options),
        offers=", or ".join(offer.label for offer in offers),
    )
    board.show(words, offers=offers)


def _why(board: Board, topic: Topic, options: Options) -> str:
    problem = board.problem
    if not any(board.truth):
        return "no way round"
    if topic.needs == "deep" and len(problem.P) <= z_for(problem, options):
        return "base case"
    if topic.needs == "fold" and len(problem.P) < 3:
        return "no sides"
    return "top call" if has_work("long", problem, options) else "all short"


def _offers(board: Board, topic: Topic, settings: Settings) -> Iterator[Offer]:
    problem, name = board.problem, dial(topic)

    def z_of(settings: Settings) -> int:
        return z_for(problem, options_for(topic, settings))

    def changes(to: Settings) -> tuple[tuple[str, str], ...]:
        return tuple((field, str(getattr(to, field))) for field in (name, "short", "seed"))

    rules = () if topic.needs == "detour" else dict.fromkeys([settings.short, "edges"])
    for other in (with_z(topic, problem, replace(settings, short=rule), z) for rule in rules for z in (3, 2)):
        if other != settings and works(topic, problem, other):
            label = SHARED.label("offer-z", z=z_of(other), by_edges=other.short != settings.short)
            yield Offer(label, changes(other))
            break
    else:
        with suppress(ReplPathsError):  # the best ends may have a negative cycle between them
            s, t = best_ends(problem.network)
            problem = make_problem(problem.network, s, t)
            other = chosen_settings(topic, problem, {"sample_rate": settings.sample_rate})
            if problem.P_arcs and works(topic, problem, other):
                ends = ("s", str(s)), ("t", str(t))
                say = Words(problem)
                label = SHARED.label("offer-ends", source=say.on_P(0), target=say.on_P(-1))
                yield Offer(label, ends + changes(other))
    yield sample_offer(topic)


def sample_offer(topic: Topic) -> Offer:
    label = SHARED.label("offer-example", title=example(topic.example).graph["title"])
    return Offer(label, (("graph", topic.example),))
