"""Why long paths are dear, and the two rules for what is short."""

from functools import partial
from itertools import combinations

import numpy as np

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.questions import reason_question
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.stand_ins import inset
from replpaths.lessons.narration.views import detour_table
from replpaths.lessons.trace.frames import Meter, Meters
from replpaths.solvers.collect import Candidates
from replpaths.solvers.sample import by_edges, by_length
from replpaths.solvers.split import split

ONE_HEAVY_EDGE = "s 1 v2 1 v3 1 t", "s 1 a 1 b 1 c 1 v3", "v2 9 d 1 t"


def show_short_and_long(sampling: Sampling, batch: Candidates) -> None:
    board, say, G = sampling.board, sampling.say, sampling.G
    why_not_algorithm_1(sampling)
    heavy_entries(sampling)
    best = int(batch.d.argmin()) if len(batch) else None
    pair = None if best is None else (int(batch.leave[best]), int(batch.rejoin[best]))
    example = [] if best is None else batch.between(best)
    distances = sampling.short.S[np.ix_(G.outs, G.ins)]
    table = partial(detour_table, say, "Short detours", G, distances, batch.middle)
    board.show(
        f"So call a path short if it has {sampling.limit}. Products of small entries find the best short "
        f"path for every pair, and among them {count(len(batch), 'detour')}"
        + (f"{':' if len(batch) == 1 else ', such as'} {say.walk_sum(example)}." if example else "."),
        example,
        line="short",
        tables=(table(pair),),
    )
    if sampling.long:
        walk, pairs = sampling.long[0], len(sampling.long)
        board.show(
            f"The table lacks this detour, which has {sampling.excess(walk)}: {say.walk(G.unfold(walk))}. "
            f"For {count(pairs, 'pair')} of nodes of P, no short detour is as good as a long one.",
            G.unfold(walk),
            line="short",
            key="long",
            tables=(table((walk[0], walk[-1] - G.T)),),
        )
    if not two_rules(sampling, sampling.by_edges):
        small = inset(board, *ONE_HEAVY_EDGE)
        two_rules(Sampling(small, by_edges(split(small.problem), 2), 2, "edges"), sampling.by_edges)


def why_not_algorithm_1(sampling: Sampling) -> None:
    board, G, check = sampling.board, sampling.G, sampling.check
    pairs = (pair for pair in combinations(range(G.T), 2) if np.isfinite(check.true[pair]))
    walk = max((check.found.query_walk(i, G.T + j) for i, j in pairs), key=len, default=[])
    board.show(
        f"Why not stop at Algorithm 1? It finds all {len(G.W) ** 2:,} distances in G′ to read "
        f"{G.T * (G.T - 1) // 2}. In the paper's day that took n^2.575 steps, against n^2.376 for one "
        "product of small numbers. The extra goes on paths of many edges"
        + (f", such as this one of {len(walk) - 1}." if len(walk) > 3 else "."),
        G.unfold(walk),
        line="split",
        key="why-not-all-pairs",
        paper=paper.THEOREM_1,
    )


def heavy_entries(sampling: Sampling) -> None:
    board, G, Z = sampling.board, sampling.G, sampling.Z
    most = max(Z, len(G.others) + 1)  # the edges of a detour through every node off P

    def row(label: str, edges: int) -> Meter:
        return Meter(label, edges / most, f"up to {G.N * edges:,} digits")

    rows = row("one edge", 1), row(f"a path of Z = {Z} edges", Z), row(f"a path of {most} edges", most)
    scaled = f", counted in steps of {sampling.say.number(1)}" if board.problem.network.unit != 1 else ""
    question = reason_question(
        board.frame("Why do paths of many edges make a distance product slow?"),
        "large entries become numbers with many digits",
        ["the matrix needs a row for each of their edges", "each of them needs a search of its own"],
    )
    board.show(
        "A fast product adds lengths by multiplying: it writes 2 as 100 and 3 as 1000, and 100·1000 shows "
        "2 + 3 (see “Matrices”). A length becomes that many digits, so entries ten times as large take ten "
        "times as long. Only paths of few edges keep them small.",
        line="bound",
        key="why-heavy-is-slow",
        figure=Meters(
            f"An entry's size here, with weights up to N = {sampling.say.number(G.N)}{scaled}",
            rows[: 2 + (most > Z)],
        ),
        question=question,
        paper=paper.THEOREM_6,
    )


def two_rules(sampling: Sampling, run_by_edges: bool) -> bool:
    """A detour on which the rules differ. False if there is none."""
    board, say, G, Z, check = sampling.board, sampling.say, sampling.G, sampling.Z, sampling.check
    long_by_edges, long_by_length = (
        set(map(tuple, check.lost_pairs(short.S).tolist()))
        for short in (by_edges(G, Z), by_length(G, check.found, Z))
    )
    differing = [check.found.query_walk(i, G.T + j) for i, j in sorted(long_by_edges - long_by_length)]
    if not (walk := max(differing, key=len, default=[])):
        return False
    board.show(
        f"The paper has two rules, both right. By edges (§3), the lit detour is long: {len(walk) - 1} "
        f"edges, with Z = {Z}. By length (its pseudocode) it is short: {say.number(sampling.length(walk))} "
        f"is within N·Z = {say.number(G.N)}·{Z}, as one heavy edge sets N. This run goes by "
        f"{'edges' if run_by_edges else 'length'}.",
        G.unfold(walk),
        line="bound",
        key="why-two-rules",
    )
    return True
