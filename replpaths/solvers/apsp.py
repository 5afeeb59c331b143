"""Algorithm 1 of §2 (Theorem 1): in G′, the distance from an out-copy to an in-copy is the best detour.

Deterministic. The paper's bound is Õ(M^0.681·n^2.575) with fast matrix multiplication. This code would not
reach it even with a fast product: to find Zwick's bridging sets it grows a tree of known paths from every
node (matrix/bridging.py), which takes up to n³ additions a round that are no part of any product.
"""

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.matrix.zwick import zwick
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers.collect import CandidateList
from replpaths.solvers.options import Options
from replpaths.solvers.progress import by_rounds
from replpaths.solvers.split import split


def solve(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
    G = split(problem)
    note("split", G=G)
    found = zwick(G.W, by_rounds(note, len(G.W), 0, 100, total=100))
    distances = found.D[np.ix_(G.outs, G.ins)]
    note("distances", G=G, distances=distances, found=found)
    L = CandidateList(problem, note)
    L.add_detours("detour", G, distances, lambda a, b: G.unfold(found.walk(a, b)))
    return L.collect()
