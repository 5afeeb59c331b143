"""§2: take edges of P out of G and split its nodes, so that only detours are left."""

from collections.abc import Callable

import numpy as np

from replpaths.errors import LimitError
from replpaths.graph.problem import Problem
from replpaths.limits import MATRIX_NODES
from replpaths.matrix.product import Indices, Matrix
from replpaths.solvers.instance import Instance


def split(problem: Problem) -> Instance:
    """G′: no edge of P, and each node of P an in-copy and an out-copy.

    Corrected: an edge between two path nodes that is not on P also runs from out to in.
    """
    check_size(problem)
    n, P = problem.network.n, np.array(problem.P)
    ports = np.concatenate([n + np.arange(len(P)), P, np.setdiff1d(problem.nodes, P)])
    W, stands_for = weights(problem, ports, arcs_off_path(problem))
    return Instance(ports, W, stands_for, first=0, last=len(P) - 1, N=weight_bound(problem), level=0)


def check_size(problem: Problem) -> None:
    if len(problem.nodes) > MATRIX_NODES:
        raise LimitError(
            f"The paper's matrix methods take up to {MATRIX_NODES:,} nodes, and {len(problem.nodes):,} "
            'lie between source and target. Use the method "auto".'
        )


def weight_bound(problem: Problem) -> int:
    """The paper's M."""
    return max(1, int(np.abs(problem.network.weight[problem.arcs]).max(initial=0)))


def arcs_off_path(problem: Problem) -> Indices:
    """An undirected link of P goes in both directions."""
    link = problem.network.link
    return problem.arcs[~np.isin(link[problem.arcs], link[problem.P_arcs])]


def weights(
    problem: Problem, ports: Indices, arcs: Indices
) -> tuple[Matrix, Callable[[int, int], list[int]]]:
    """The matrix of these arcs, each leaving from an out-copy if its tail has one, and who is behind it."""
    network = problem.network
    row = np.full(network.n + len(problem.P), -1)
    row[ports] = np.arange(len(ports))
    leaves_from = row[: network.n].copy()
    out_rows = row[network.n :]
    leaves_from[np.array(problem.P)[out_rows >= 0]] = out_rows[out_rows >= 0]

    arcs = arcs[np.argsort(network.weight[arcs], kind="stable")]
    cells = leaves_from[network.tail[arcs]] * len(ports) + row[network.head[arcs]]
    cells, lightest = np.unique(cells, return_index=True)
    arcs = arcs[lightest]
    W = np.full((len(ports), len(ports)), np.inf)
    W.flat[cells] = network.weight[arcs]
    return W, lambda a, b: [int(arcs[np.searchsorted(cells, a * len(ports) + b)])]
