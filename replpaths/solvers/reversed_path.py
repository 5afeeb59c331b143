"""One distance query for each edge, after the idea of Chechik and Nechushtan (ICALP 2020).

G* is G with each edge of P turned round and its weight negated, so that walking P backwards undoes it. From
P[i] a walk slides back, takes a detour, and slides back to P[i + 1]: its length is the edge's Vickrey price.

Cost: one Yuster–Zwick matrix, Õ(M·n^ω) with fast matrix multiplication, and O(n) for each query.
"""

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers.collect import crossing, without_cycles
from replpaths.solvers.instance import Derived
from replpaths.solvers.options import Options
from replpaths.solvers.progress import by_rounds
from replpaths.solvers.split import arcs_off_path, check_size, weights


def solve(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
    """Besides the notes of Theorem 5:

    - "reverse": `G`, which is G*.
    - "matrix": `G` and `found`, its Yuster–Zwick matrix.
    - "query", for each `edge` i: `x`, the distance from P[i] to P[i + 1]; `walk`, the rows of G* behind it;
      `detour`, the slice of those rows from leaving P to rejoining it; `answer`. If x is ∞ these are None.
    - "done": `answers`.
    """
    G = reverse_path(problem)
    note("reverse", G=G)
    watch = by_rounds(note, len(G.W), 0, 100, total=100)
    found = yuster_zwick(G.W, np.random.default_rng(options.seed), watch, verify=options.verify)
    note("matrix", G=G, found=found)
    answers: list[Answer | None] = []
    for i in range(len(problem.P_arcs)):
        x = found.query(np.array([i]), np.array([i + 1]), note).item()
        walk = detour = answer = None
        if x < np.inf:
            walk = found.query_walk(i, i + 1)
            a, b = crossing(problem, G.ports[walk].tolist(), i)
            detour = slice(a, b + 1)
            answer = without_cycles(problem, walk[a], G.unfold(walk[detour]), walk[b])
        answers.append(answer)
        note("query", edge=i, x=x, walk=walk, detour=detour, answer=answer)
    note("done", answers=answers)
    return answers


def reverse_path(problem: Problem) -> Derived:
    """G*, whose row i is P[i]. The edge (i + 1, i) stands for edge i of P, walked backwards.

    It takes the place of any arc of G there, which is no lighter, as G has no negative cycle.
    """
    check_size(problem)
    ports = np.concatenate([problem.P, np.setdiff1d(problem.nodes, problem.P)])
    W, off_path = weights(problem, ports, arcs_off_path(problem))
    edges = np.arange(len(problem.P_arcs))
    W[edges + 1, edges] = -problem.network.weight[problem.P_arcs]
    return Derived(ports, W, lambda a, b: [problem.P_arcs[b]] if b + 1 == a <= len(edges) else off_path(a, b))
