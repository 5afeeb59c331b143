"""Lemma 1 as an experiment: many real draws, against the bound that its proof gives."""

import math

import numpy as np

from replpaths.lessons.given.settings import Settings
from replpaths.lessons.telling.words import count
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Plot, Series, Strip
from replpaths.solvers.sample import Check

DRAWS = 300
DRAWS_ON_LARGE_GRAPHS = 60
LARGE = 60  # nodes of G′


def miss_rates(check: Check, draws: int, seed: int) -> list[float]:
    """For each size of B, the share of samples that lose a detour by the solver's own check.

    The first b nodes of a random order are a random sample of size b, so one order serves every size.
    """
    rng, others = np.random.default_rng(seed), check.G.others
    missed = np.zeros(len(others) + 1)
    for _ in range(draws):
        R = check.kept([])
        for size, node in enumerate(rng.permutation(others)):
            if not len(check.lost_pairs(R)):
                break
            missed[size] += 1
            R = check.kept([node], R)
    return (missed / draws).tolist()


def union_bound(stretches: int, Z: int, nodes: int) -> list[float]:
    """One pick misses a stretch of Z nodes with chance 1 − Z/nodes, and a lost detour has such a stretch."""
    return [min(1.0, stretches * max(0.0, 1 - Z / nodes) ** size) for size in range(nodes + 1)]


def show_experiment(board: Board, check: Check, long: list[list[int]], settings: Settings, size: int) -> None:
    G, Z, n = check.G, settings.z, len(board.problem.nodes)
    nodes, draws = len(G.others), DRAWS if len(G.W) < LARGE else DRAWS_ON_LARGE_GRAPHS
    rates = miss_rates(check, draws, settings.seed)
    rows = dict.fromkeys(tuple(walk[i : i + Z]) for walk in long for i in range(1, len(walk) - Z))
    stretches = len(rows)
    example = " → ".join(map(board.say.node, G.ports[list(next(iter(rows), ()))][:6]))
    curves = {
        f"measured on {draws} samples": rates,
        f"bound for this graph's {count(stretches, 'stretch', 'stretches')}": union_bound(
            stretches, Z, nodes
        ),
        "Lemma 1's bound, for n³ stretches": union_bound(n**3, Z, nodes),
    }
    series = tuple(Series(label, tuple(enumerate(shares))) for label, shares in curves.items())

    def show(caption: str, shown: int) -> None:
        plot = Plot("nodes in B", "samples that lose a detour", series[:shown], (size, "this run"))
        board.show(caption, plot=plot, strip=Strip(), line="sample")

    show(
        f"How often is a sample unlucky? We drew {draws} samples of each size and checked each. With "
        f"{count(size, 'node')}, {rates[size]:.0%} lost a detour; from {rates.index(0)} nodes on, none did.",
        1,
    )
    show(
        f"A detour is lost only if B misses {Z} nodes in a row on it, such as {example}. There are "
        f"{count(stretches, 'such stretch', 'such stretches')}, and one pick misses each with chance "
        f"{nodes - Z}/{nodes}. So the risk is at most {stretches}·({nodes - Z}/{nodes})^picks.",
        2,
    )
    wanted = math.ceil(4 * nodes * math.log(n) / Z)
    show(
        "Lemma 1 says: a share 4·ln n / Z of the nodes misses less than 1 time in n, even with n³ "
        f"stretches. Here that is {wanted} picks from {nodes} nodes"
        + (", so its bound helps only on graphs far larger than a screen." if wanted >= nodes else "."),
        3,
    )
