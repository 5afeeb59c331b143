"""Lemma 1, from one stretch to all of them, and against real draws."""

import math
from collections.abc import Iterable

from replpaths.graph.network import Ints
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.questions import reason_question
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.stand_ins import inset
from replpaths.lessons.narration.tables import share
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.topics.hitting_set.experiment import enough_picks, on_a_ladder
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Lit, Plot, Series, Table
from replpaths.solvers.sample import by_edges
from replpaths.solvers.split import split

DRAWS = 300
DRAWS_ON_LARGE_GRAPHS = 40
LARGE = 45  # nodes of G′
MOST_ROWS = 6
EXAMPLE = "s 1 v2 1 v3 1 v4 1 t", "s 1 a 1 b 1 c 1 d 1 e 1 t", "v2 1 f 1 g 1 v4"


def show_lemma(sampling: Sampling, size: int, seed: int) -> None:
    board = sampling.board
    if sampling.long:
        show_stretches(sampling, size)
    else:
        small = inset(board, *EXAMPLE)
        show_stretches(Sampling(small, by_edges(split(small.problem), 3), 3, "edges"), 3)
    show_large_graph(board)
    if sampling.long:
        show_this_graph(sampling, size, seed)


def stretches_of(sampling: Sampling) -> list[tuple[int, ...]]:
    """Z inner nodes in a row, on one best detour for each pair that needs a long one."""
    Z = sampling.Z
    return list(
        dict.fromkeys(tuple(walk[i : i + Z]) for walk in sampling.long for i in range(1, len(walk) - Z))
    )


def lemma_picks(n: int, Z: int) -> int:
    return math.ceil(4 * n / Z * math.log(n))


def chance(value: float) -> str:
    return f"{value:.0%}" if value >= 0.01 or not value else "under 1%"


def show_stretches(sampling: Sampling, picks: int) -> None:
    board, say, G, Z = sampling.board, sampling.say, sampling.G, sampling.Z
    stretches, n = stretches_of(sampling), len(board.problem.nodes)
    walk = sampling.long[0]
    starts = range(1, len(walk) - Z)

    def row(stretch: tuple[int, ...]) -> tuple[Cell]:
        arcs = G.unfold(list(stretch))
        return (
            Cell(
                " → ".join(say.node(port, 6) for port in G.ports[list(stretch[:4])]) + " → …" * (Z > 4),
                explain=say.explain("The stretch", arcs),
            ),
        )

    def show(caption: str, key: str, start: int) -> None:
        stretch = walk[start : start + Z]
        lit = Lit("route", tuple(G.unfold(walk))), Lit("stretch", tuple(G.unfold(stretch)))
        board.show(caption, key=key, lit=lit, marked=numbers(G.ports[stretch]))

    show(
        f"How large must B be? Call Z = {Z} nodes in a row on a best long detour a stretch. A piece that is "
        "too long holds a whole stretch with no sampled node. So if B meets every stretch, nothing is "
        "lost: B must be a hitting set.",
        "why-stretch",
        starts[0],
    )
    show(
        f"Take one stretch. With n = {n} nodes, a random pick misses it with chance at most 1 − Z/n. So b "
        f"picks all miss with chance at most (1 − Z/n)^b ≤ e^(−Zb/n): for b = {picks}, "
        f"{chance(math.exp(-Z * picks / n))}. Each further n/Z picks divide that by e.",
        "why-one-stretch",
        starts[-1],
    )
    arcs = dict.fromkeys(arc for stretch in stretches[: 2 * MOST_ROWS] for arc in G.unfold(list(stretch)))
    question = reason_question(
        board.frame(
            "One stretch needs about n/Z picks. Why does Lemma 1 take ln n times as many?",
            lit=board.frames[-1].lit,
        ),
        "the chances for all the stretches add up, so each must be tiny",
        ["a pick may fall on P, and is then wasted", "each level of the recursion needs its own picks"],
    )
    more = share(MOST_ROWS, len(stretches))
    board.show(
        f"But B must meet them all: {count(len(stretches), 'stretch', 'stretches')} here, and under n³ in "
        "any graph (n² pairs, n places each). The chances at worst add up, to n³·e^(−Zb/n). With b = "
        "4·(n/Z)·ln n that is n³/n⁴ = 1/n. This is Lemma 1.",
        key="why-all-stretches",
        lit=(Lit("stretch", tuple(arcs)),),
        tables=(Table(f"Stretches{more}", (), tuple(map(row, stretches[:MOST_ROWS]))),),
        question=question,
    )


def measured(enough: Ints, sizes: Iterable[int]) -> Series:
    return Series(f"measured on {len(enough)} samples", tuple((b, float((enough > b).mean())) for b in sizes))


def bound(label: str, stretches: int, Z: int, n: int, sizes: Iterable[int]) -> Series:
    return Series(label, tuple((b, round(min(1.0, stretches * math.exp(-Z * b / n)), 4)) for b in sizes))


def plot(marker: tuple[int, str], *series: Series) -> Plot:
    return Plot("nodes in B", "samples that lose a detour", series, marker)


def show_large_graph(board: Board) -> None:
    large = on_a_ladder()
    n, Z = large.nodes, large.Z
    wanted = lemma_picks(n, Z)
    sizes = range(0, 2001, 20)
    board.show(
        f"Does it hold? Take a graph with {n:,} nodes, most of them on {large.detours} long detours, and Z "
        f"= {Z}. The lemma asks for {wanted:,} picks, {wanted / n:.0%} of the nodes. Of {len(large.enough)} "
        f"random samples of each size, none lost a detour from {large.enough.max():,} picks on.",
        key="why-large-graph",
        figure=plot(
            (wanted, "Lemma 1"),
            measured(large.enough, sizes),
            bound(f"bound for its {large.stretches:,} stretches", large.stretches, Z, n, sizes),
            bound("bound for n³", n**3, Z, n, sizes),
        ),
    )


def show_this_graph(sampling: Sampling, size: int, seed: int) -> None:
    G, Z = sampling.G, sampling.Z
    n, others, stretches = len(sampling.board.problem.nodes), len(G.others), len(stretches_of(sampling))
    enough = enough_picks(sampling.check, DRAWS if len(G.W) < LARGE else DRAWS_ON_LARGE_GRAPHS, seed)
    wanted, sizes = lemma_picks(n, Z), range(others + 1)
    advice = "would simply take them all" if wanted >= others else f"would take {wanted}"
    sampling.board.show(
        f"This lesson's graph has only {count(others, 'node')} off P, and with Z = {Z} the lemma {advice}. "
        f"This run takes {size}"
        + (", to keep the sampling in sight, and so has no guarantee" if size < min(others, wanted) else "")
        + f": {(enough > size).mean():.0%} of such samples lost a detour. At this size the bound is very "
        "loose.",
        key="this-graph",
        figure=plot(
            (size, "this run"),
            measured(enough, sizes),
            bound(f"bound for its {count(stretches, 'stretch', 'stretches')}", stretches, Z, n, sizes),
        ),
    )
