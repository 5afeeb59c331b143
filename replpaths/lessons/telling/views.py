"""The solvers' graphs and matrices, as views and tables."""

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.lessons.telling.words import Words
from replpaths.lessons.trace.frames import Cell, Link, Numbers, Table, Tone, View
from replpaths.matrix.product import Indices, Matrix
from replpaths.solvers.instance import Derived, Instance
from replpaths.solvers.sample import Shortcuts
from replpaths.solvers.split import arcs_off_path

MOST_LINKS = 24
MOST_COLUMNS = 8
TABLE_CHARACTERS = 40  # what fits across the side panel

Pair = tuple[int, int]


def numbers(values: Iterable[int]) -> Numbers:
    return tuple(map(int, values))


def only(problem: Problem, ports: Iterable[int]) -> View:
    """P split, with every arc and all but these ports faint."""
    faint = set(range(problem.network.n + len(problem.P))) - set(ports)
    return View(numbers(range(len(problem.P))), "all", numbers(sorted(faint)))


def instance_view(say: Words, G: Instance) -> View:
    """G′ itself at the top, and the shortcuts that a deeper call was given."""
    problem = say.problem
    view = only(problem, G.ports)
    if G.level:
        return replace(view, links=shortcut_links(say, G, G.others))
    gone = np.setdiff1d(np.arange(len(problem.network.tail)), arcs_off_path(problem))
    return replace(view, faint_arcs=numbers(gone))


def through(short: Shortcuts, B: Indices, outs: Indices, ins: Indices) -> Derived:
    """The shortcuts from these out-copies to B, within B, and from B to these in-copies."""
    W = np.full_like(short.S, np.inf)
    for a, b in (outs, B), (B, B), (B, ins):
        W[np.ix_(a, b)] = short.S[np.ix_(a, b)]
    np.fill_diagonal(W, np.inf)
    return Derived(short.G.ports, W, short.unfold)


def kept_view(say: Words, short: Shortcuts, B: Indices, added: Numbers) -> tuple[View, str]:
    """What is left of an instance once only P′ and B are kept, and its `drawn_share`."""
    G = short.G
    kept = through(short, B, G.outs, G.ins)
    view = only(say.problem, G.ports[[*G.outs, *G.ins, *B]])
    view = replace(view, sampled=numbers(G.ports[B]), added=added, links=shortcut_links(say, kept, B))
    return view, drawn_share(kept.W, view)


def drawn_edges(W: Matrix, B: Indices) -> list[Pair]:
    """The edges that do not merely chain two others at a node of B, lightest first."""
    hidden = np.isinf(W)
    for c in B:
        # Two nodes on a cycle of total 0 would hide each other's edges.
        apart = W[c] + W[:, c] != 0
        hidden |= (W[:, c, None] + W[c] <= W) & apart[:, None] & apart
    a, b = np.nonzero(~hidden)
    return [(int(a[i]), int(b[i])) for i in np.argsort(np.abs(W[a, b]), kind="stable")]


def shortcut(say: Words, G: Derived, a: int, b: int) -> Link:
    explain = say.explain("This shortcut stands for", G.stands_for(a, b))
    return Link(int(G.ports[a]), int(G.ports[b]), say.number(G.W[a, b]), "shortcut", explain)


def shortcut_links(say: Words, G: Derived, B: Indices) -> tuple[Link, ...]:
    return tuple(shortcut(say, G, a, b) for a, b in drawn_edges(G.W, B)[:MOST_LINKS])


def drawn_share(W: Matrix, view: View) -> str:
    """A sentence for a caption where edges are left out of the picture."""
    edges = int(np.isfinite(W).sum())
    if len(view.links) >= edges:
        return ""
    if len(view.links) >= MOST_LINKS:
        return f" Only {len(view.links)} of its {edges} edges are drawn."
    return " A shortcut that equals two others in a row is not drawn."


def toned(row: tuple[Cell, ...], tone: Tone) -> tuple[Cell, ...]:
    return tuple(replace(cell, tone=tone) for cell in row)


def columns_that_fit(say: Words, entries: Matrix) -> int:
    widest = max((len(say.number(x)) for x in np.unique(entries)), default=1)
    return min(MOST_COLUMNS, max(2, TABLE_CHARACTERS // (widest + 1)))


def detour_table(
    say: Words,
    title: str,
    G: Instance,
    distances: Matrix,
    detour: Callable[[int, int], list[int]],
    row: int | None = None,
) -> Table:
    """Out-copies against later in-copies, with `row` highlighted. `detour` takes two stops."""
    size = min(G.T - 1, columns_that_fit(say, distances[np.triu_indices(G.T, 1)]))
    start = 0 if row is None or size == G.T - 1 else min(row, G.T - 1 - size)
    shown = range(start, start + size)

    def cell(i: int, j: int) -> Cell:
        if j <= i:
            return Cell("")
        if np.isinf(distances[i, j]):
            return Cell("∞", "muted")
        explain = say.explain("The detour", detour(G.first + i, G.first + j))
        return Cell(say.number(distances[i, j]), "new" if i == row else "", explain)

    rows = tuple((Cell(say.stop(G.first + i)), *(cell(i, j + 1) for j in shown)) for i in shown)
    columns = ("out╲in", *(say.stop(G.first + j + 1) for j in shown))
    return Table(title if size == G.T - 1 else f"{title} (a part)", columns, rows, grid=True)
