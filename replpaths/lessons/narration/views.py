"""G′ as a view, and matrices of detours as tables."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.lessons.narration.phrases import Words
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.tables import between_stops
from replpaths.lessons.trace.frames import Cell, Explain, Lit, Numbers, Role, Table, Tone, View
from replpaths.matrix.product import Matrix
from replpaths.solvers.instance import Instance
from replpaths.solvers.split import arcs_off_path

MOST_COLUMNS = 8
TABLE_CHARACTERS = 34  # what fits across the side panel
NAME_ROOM = 9  # the most characters for which a name may push other columns out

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


def toned(row: tuple[Cell, ...], tone: Tone) -> tuple[Cell, ...]:
    return tuple(replace(cell, tone=tone) for cell in row)


def columns_that_fit(say: Words, entries: Matrix) -> int:
    """Beside a column of names, and under names of P."""
    name = min(NAME_ROOM, say.longest_name(say.problem.P))
    widest = max([min(1.15 * name, 8), *(len(say.number(x)) for x in np.unique(entries))])
    return min(MOST_COLUMNS, max(1, int((TABLE_CHARACTERS - max(0.8 * name, 6)) / (widest + 0.8))))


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
    outs, ins = range(top, top + size), range(left, left + size)

    def explain(arcs: list[int]) -> Explain:
        return Explain(SHARED.label("detour", route=say.walk_sum(arcs)), tuple(arcs))

    def cell(i: int, j: int) -> Cell:
        if j <= i:
            return Cell("")
        if np.isinf(d := distances[i - G.first, j - G.first]):
            return Cell("∞", "new" if (i, j) == current else "muted")
        return Cell(say.number(d), "new" if (i, j) == current else "", explain(detour(i, j)))

    table = between_stops(say, "", outs, ins, cell)
    return replace(table, note=SHARED.label("part-of-table") if size < G.T - 1 else "")
