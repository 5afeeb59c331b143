"""G′ as a view, and matrices of detours as tables."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.tables import between_stops, columns_that_fit
from replpaths.lessons.text.lesson_text import LessonText
from replpaths.lessons.trace.frames import Explain, Lit, Numbers, Role, Table, View
from replpaths.matrix.product import Matrix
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


def detour_table(
    say: Words,
    G: Instance,
    distances: Matrix,
    detour: Callable[[int, int], list[int]],
    current: Pair | None = None,
) -> Table:
    """Out-copies against later in-copies, as much as fits round the `current` pair. All pairs are stops."""
    size = min(G.T - 1, columns_that_fit(say, distances[np.triu_indices(G.T, 1)]))
    leave, rejoin = current or (G.first, G.first + 1)
    top = min(leave if size < G.T - 1 else G.first, G.last - size)
    left = max(top + 1, rejoin + 1 - size)

    def path(i: int, j: int) -> Explain | None:
        exists = np.isfinite(distances[i - G.first, j - G.first])
        return explained(say, SHARED, "detour", detour(i, j)) if exists else None

    table = between_stops(say, range(top, top + size), range(left, left + size), path, current)
    return replace(table, note=SHARED.label("part-of-table") if size < G.T - 1 else "")
