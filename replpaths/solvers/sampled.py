"""Algorithm 3 (Theorem 2): sample, compress each bucket as in Figure 3, and run Zwick's APSP on it.

The paper's bound is O(M^0.832·n^2.481), for the best ε. This code does not reach it: see docs/paper.md.
"""

import math
from collections.abc import Sequence

import numpy as np

from replpaths.graph.problem import Problem
from replpaths.matrix.zwick import zwick
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers.compress import Compressed, buckets, compress
from replpaths.solvers.options import Options
from replpaths.solvers.run import Run
from replpaths.solvers.split import split


def solve(
    problem: Problem, options: Options, note: Note = silent, chosen: Sequence[int] | None = None
) -> list[Answer | None]:
    Z = z_for(problem, options)
    run = Run(problem, options, Z, note, chosen)
    G = split(problem)
    note("split", G=G, Z=Z)
    note("call", G=G)
    short = run.short_detours(G)
    B = run.sample(short)
    parts = buckets(G, Z)
    note("buckets", buckets=parts)
    for bucket in parts:
        solve_bucket(run, compress(problem, short, B, bucket, Z))
        note("progress", done=bucket.stop, total=G.T)
    note("return", G=G)
    return run.L.collect()


def z_for(problem: Problem, options: Options) -> int:
    """One number bounds a short piece, a chunk and the count of buckets, as Z does in the recursion."""
    return options.z or max(2, math.ceil(len(problem.nodes) ** (1 - options.epsilon)))


def solve_bucket(run: Run, G_i: Compressed) -> None:
    found = zwick(G_i.W, run.note)
    run.note("compress", G_i=G_i, found=found)
    run.side_detours(G_i, found)
    inner = G_i.inner
    distances = found.D[np.ix_(inner.outs, inner.ins)]
    run.note("distances", G=inner, distances=distances, found=found)
    run.L.add_detours("inside", inner, distances, lambda a, b: G_i.unfold(found.walk(a, b)))
