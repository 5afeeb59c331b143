"""Theorem 3: the paper's Algorithm 1 with Procedures 2 and 3, corrected as docs/paper.md lists.

The paper's bound is Õ(M·n^ω). This code would not reach it even with a fast product and `verify` off: the
default Z shrinks a call only fourfold while calls and weights each grow Z-fold, so deeper levels cost more.
"""

import math

from replpaths.graph.problem import Problem
from replpaths.matrix.product import Indices
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers.compress import buckets, compress
from replpaths.solvers.instance import Instance
from replpaths.solvers.options import Options
from replpaths.solvers.run import Run
from replpaths.solvers.sample import Shortcuts
from replpaths.solvers.split import split


def solve(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
    run = Run(problem, options, options.z or default_z(len(problem.nodes)), note)
    G = split(problem)
    note("split", G=G, Z=run.Z)
    recursive(run, G)
    return run.L.collect()


def default_z(n: int) -> int:
    """Large enough that Lemma 1 samples only a quarter of the nodes, so that instances shrink."""
    return max(2, math.ceil(16 * math.log(n)))


def recursive(run: Run, G: Instance) -> None:
    """Procedure 2."""
    run.note("call", G=G)
    if G.T <= run.Z:
        found = run.yuster_zwick(G, settles=G.T)
        distances = found.query(G.outs, G.ins, run.note)
        run.note("distances", G=G, distances=distances, found=found)
        # Corrected: every pair is added before the call returns.
        run.L.add_detours("base", G, distances, lambda a, b: G.unfold(found.query_walk(a, b)))
    else:
        short = run.short_detours(G)
        process_subpath(run, short, run.sample(short))
    run.note("return", G=G)


def process_subpath(run: Run, short: Shortcuts, B: Indices) -> None:
    """Procedure 3."""
    parts = buckets(short.G, run.Z)
    run.note("buckets", buckets=parts)
    for bucket in parts:
        G_i = compress(run.problem, short, B, bucket, run.Z)
        found = run.yuster_zwick(G_i)
        run.note("compress", G_i=G_i, found=found)
        run.side_detours(G_i, found)
        if len(bucket) > 1:
            recursive(run, G_i.inner)
        run.note("progress", done=bucket.stop, total=len(run.problem.P))
