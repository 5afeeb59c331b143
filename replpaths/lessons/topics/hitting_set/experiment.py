"""How often a sample loses a detour: real draws, on the lesson's graph and on a large one."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np
import scipy  # which loads ndimage only when it is used, and so not for the first page

from replpaths.graph.network import Ints, to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.solvers import auto
from replpaths.solvers.options import Options
from replpaths.solvers.sample import Check

LARGE_DRAWS = 300


def enough_picks(check: Check, draws: int, seed: int) -> Ints:
    """For random orders of the nodes, how many of the first it takes until the solver's check finds no loss.

    The first b nodes of a random order are a random sample of size b, so one order serves every size.
    """
    rng, others = np.random.default_rng(seed), check.G.others

    @cache  # a small graph has few different samples
    def loses_none(sample: frozenset[int]) -> bool:
        return not len(check.lost_pairs(check.kept(list(sample))))

    def enough(order: list[int]) -> int:
        return bisect_left(range(len(order)), True, key=lambda b: loses_none(frozenset(order[:b])))

    return np.array([enough(rng.permutation(others).tolist()) for _ in range(draws)])


def ladder(edges: int, inner: int) -> Problem:
    """A path with a detour of its own round each edge, through `inner` nodes."""
    arcs = list(pairwise(range(edges + 1)))
    for p in range(edges):
        first = edges + 1 + p * inner
        arcs += pairwise([p, *range(first, first + inner), p + 1])
    n = edges + 1 + edges * inner
    return make_problem(
        to_network(scipy.sparse.coo_array((np.ones(len(arcs)), tuple(np.array(arcs).T)), (n, n))), 0, edges
    )


@dataclass(frozen=True, eq=False)
class Experiment:
    nodes: int
    detours: int
    Z: int
    stretches: int
    enough: Ints  # as from `enough_picks`


@cache
def on_a_ladder(
    edges: int = 20, inner: int = 500, Z: int = 200, draws: int = LARGE_DRAWS, seed: int = 0
) -> Experiment:
    """Too large for the check. But with no other way round, a detour is lost just if a stretch is missed."""
    problem, rng = ladder(edges, inner), np.random.default_rng(seed)
    others = np.setdiff1d(problem.nodes, problem.P)
    routes = (problem.network.head[list(answer.arcs)] for answer in auto.solve(problem, Options()) if answer)
    detours = np.array([route[route > edges] for route in routes])
    turn = np.zeros(problem.network.n, np.int32)
    enough = []
    for _ in range(draws):
        turn[rng.permutation(others)] = np.arange(1, len(others) + 1)
        first_hit = scipy.ndimage.minimum_filter1d(turn[detours], Z, mode="constant")  # 0 past an end
        enough.append(first_hit.max())
    return Experiment(len(problem.nodes), len(detours), Z, len(detours) * (inner - Z + 1), np.array(enough))
