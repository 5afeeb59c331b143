"""Algorithm 2 of §2: cut P into pieces, and ask one Yuster–Zwick matrix about each piece's graph.

O(√M·n^((3+ω)/2)) time with fast matrix multiplication. `z` is the number of edges in a piece.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices
from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.notes import Note, silent
from replpaths.result import Answer, FoundBy
from replpaths.solvers.collect import CandidateList
from replpaths.solvers.instance import Derived
from replpaths.solvers.options import Options
from replpaths.solvers.progress import by_rounds
from replpaths.solvers.split import arcs_off_path, check_size, weight_bound, weights

OMEGA = 2.376  # the paper's


@dataclass(frozen=True, eq=False)
class Piece(Derived):
    """G_P′ of Figure 2 for P′ = P[x..y]. Row i is P[i] or its in-copy; the out-copies follow."""

    x: int
    y: int
    removed: Indices  # the arcs off P that enter the left side or leave the right side


def solve(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
    check_size(problem)
    size = options.z or math.ceil(math.sqrt(weight_bound(problem)) * len(problem.nodes) ** ((OMEGA - 1) / 2))
    rng = np.random.default_rng(options.seed)
    L = CandidateList(problem, note)
    ends = pieces(len(problem.P_arcs), size)
    note("pieces", pieces=ends, size=size)
    for x, y in ends:
        G = piece_graph(problem, x, y)
        watch = by_rounds(note, len(G.W), x, y, total=len(problem.P_arcs))
        solve_piece(L, G, yuster_zwick(G.W, rng, watch, verify=options.verify), note)
        note("progress", done=y, total=len(problem.P_arcs))
    return L.collect()


def pieces(edges: int, size: int) -> list[tuple[int, int]]:
    """As many whole pieces as fit, in the middle of P; the two ends share what is left over."""
    start = edges % size // 2 if edges > size else 0
    return list(pairwise(sorted({0, *range(start, edges, size), edges})))


def piece_graph(problem: Problem, x: int, y: int) -> Piece:
    network, P = problem.network, problem.P
    off = arcs_off_path(problem)
    removed = np.isin(network.head[off], P[: x + 1]) | np.isin(network.tail[off], P[y:])
    sides = np.array(problem.P_arcs[:x] + problem.P_arcs[y:], np.intp)
    ports = np.concatenate([P, network.n + np.arange(x + 1, y), np.setdiff1d(problem.nodes, P)])
    return Piece(ports, *weights(problem, ports, np.concatenate([sides, off[~removed]])), x, y, off[removed])


def solve_piece(L: CandidateList, G: Piece, found: Estimates, note: Note) -> None:
    x, y, t = G.x, G.y, len(L.problem.P_arcs)
    inner = np.arange(x + 1, y)

    def start(i: int) -> int:
        return t + i - x if i else 0  # the row of s, or of an inner node's out-copy

    def unfold(leave: int, rejoin: int) -> list[int]:
        return G.unfold(found.query_walk(start(leave), rejoin))

    # d[a, b]: from s (a = 0) or the a-th inner node, to the b-th inner node or t (b = −1)
    d = found.query(np.array([start(i) for i in (0, *inner)]), np.append(inner, t), note)
    note("piece", G=G, distances=d)
    L.add(FoundBy("left", 0), (0, inner), d[0, :-1], unfold, covers=(x, inner))
    L.add(FoundBy("across", 0), (0, t), d[0, -1], unfold, covers=(x, y))
    L.add(FoundBy("right", 0), (inner, t), d[1:, -1], unfold, covers=(inner, y))
    i, j = np.triu_indices(len(inner), 1)
    L.add(FoundBy("inside", 0), (inner[i], inner[j]), d[1 + i, j], unfold)
