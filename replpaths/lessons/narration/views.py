"""G′ as a view, and arcs that are lit or explained."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.text.lesson_text import LessonText
from replpaths.lessons.trace.frames import Explain, Lit, Numbers, Role, View
from replpaths.solvers.instance import Instance
from replpaths.solvers.split import arcs_off_path

Pair = tuple[int, int]


def numbers(values: Iterable[int]) -> Numbers:
    return tuple(map(int, values))


def only(problem: Problem, ports: Iterable[int]) -> View:
    """P split, with every arc and all but these ports dropped."""
    dropped = set(range(problem.network.n + len(problem.P))) - set(ports)
    return View(numbers(range(len(problem.P))), "all", numbers(sorted(dropped)))


def split_view(problem: Problem, G: Instance) -> View:
    gone = np.setdiff1d(np.arange(len(problem.network.tail)), arcs_off_path(problem))
    return replace(only(problem, G.ports), dropped_arcs=numbers(gone))


def without(problem: Problem, arcs: Sequence[int], split: Numbers = ()) -> View:
    """G with these arcs faint, and with what lies on no route from s to t."""
    kept = np.setdiff1d(np.concatenate([arcs_off_path(problem), problem.P_arcs]), arcs)
    return View(split, numbers(np.setdiff1d(np.arange(len(problem.network.tail)), kept)))


def lit(arcs: Iterable[int], label: str, role: Role = "route") -> tuple[Lit, ...]:
    """Arcs that are no route, with what the legend calls them."""
    return (Lit(role, numbers(arcs), label),)


def crossed(arcs: Numbers) -> tuple[Lit, ...]:
    return (Lit("removed", arcs),) if arcs else ()


def explained(say: Words, text: LessonText, label: str, arcs: Sequence[int], **values: object) -> Explain:
    """A walk, by a label that has it and its length as `route`."""
    return Explain(text.label(label, route=say.walk_sum(arcs), **values), tuple(arcs))
