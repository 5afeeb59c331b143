"""Why long paths are dear, and the two rules for what is short."""

from functools import partial
from itertools import combinations

import numpy as np

from replpaths.lessons.telling import paper
from replpaths.lessons.telling.questions import reason_question
from replpaths.lessons.telling.sampling import Sampling
from replpaths.lessons.telling.views import detour_table
from replpaths.lessons.telling.words import count
from replpaths.lessons.trace.frames import Meter, Meters
from replpaths.solvers.collect import Candidates
from replpaths.solvers.sample import by_edges, by_length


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
    two_rules(sampling)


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
        "A fast product writes an entry a as a number of about a digits (see “Matrices”): 3 becomes 1000. "
        "So entries ten times as large take ten times as long. Paths of few edges keep the entries small; "
        "allowing every path makes them up to n times as large.",
        line="bound",
        key="why-heavy-is-slow",
        figure=Meters(
            f"An entry's size here, with weights up to N = {sampling.say.number(G.N)}{scaled}",
            rows[: 2 + (most > Z)],
        ),
        question=question,
        paper=paper.THEOREM_6,
    )


def two_rules(sampling: Sampling) -> None:
    board, say, G, Z, check = sampling.board, sampling.say, sampling.G, sampling.Z, sampling.check
    long_by_edges, long_by_length = (
        set(map(tuple, check.lost_pairs(short.S).tolist()))
        for short in (by_edges(G, Z), by_length(G, check.found, Z))
    )
    differing = [check.found.query_walk(i, G.T + j) for i, j in sorted(long_by_edges - long_by_length)]
    walk = max(differing, key=len, default=[])
    here = (
        f"By length, the lit detour of {len(walk) - 1} edges is short too, and the sample matters for "
        f"{count(len(long_by_length), 'pair')}, not {len(long_by_edges)}."
        if walk
        else "Here both find the same best detours short, but one very heavy edge would make them all "
        "short by length."
    )
    board.show(
        "The paper has two rules for short: at most Z edges (§3), or a length within N·Z = "
        f"{say.number(sampling.short.bound)}, where N is the heaviest weight (its pseudocode). This run "
        f"goes by {'edges' if sampling.by_edges else 'length'}. {here}",
        G.unfold(walk),
        line="bound",
        key="why-two-rules",
    )
