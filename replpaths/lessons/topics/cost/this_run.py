"""The three factors of a level's cost and their product, on one run of the recursion."""

import math
from collections import Counter
from collections.abc import Sequence

from replpaths.lessons.narration.bucket_graph import BucketGraph, show_sides
from replpaths.lessons.narration.tables import row
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.cost import TEXT
from replpaths.lessons.topics.cost.model import two_digits
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.calls import SolvedBucket, top_call
from replpaths.lessons.trace.charts import Bars, Row
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import recursive
from replpaths.solvers.buckets import OMEGA


def three_factors(board: Board, settings: Settings) -> None:
    run, say, Z = Recording(), board.say, settings.z
    recursive.solve(board.problem, settings.options, run)
    levels = top_call(run).levels()
    calls, limits = [len(level) for level in levels], [level[0].G.N for level in levels]
    sizes = [max(call.size for call in level) for level in levels]

    rows = tuple(row(map(str, (i, calls[i], size))) for i, size in enumerate(sizes))
    board.show(TEXT("start", z=Z, calls=sum(calls), levels=len(levels), rows=rows))
    words = TEXT("work", products=len(run.all("product")), checked=settings.verify)
    board.add_note([board.frame(words, figure=by_level(TEXT.label("sums"), _sums(run)))])

    board.show(TEXT("calls"), figure=by_level(TEXT.label("calls-here", z=Z), calls))
    unit = board.problem.network.unit != 1 and say.number(1)
    board.show(TEXT("edges"), figure=by_level(TEXT.label("edges-here", M=limits[0], z=Z, unit=unit), limits))
    entries = [N * Z for N in limits]
    products = [f"{N:,} × {Z} = {N * Z:,}" for N in limits]
    board.show(TEXT("entries"), figure=by_level(TEXT.label("entries-here"), entries, products))
    board.show(TEXT("nodes"), figure=by_level(TEXT.label("nodes-here"), sizes))
    _costs(board, list(zip(calls, entries, sizes, strict=True)), Z)
    if bucket := next((bucket for bucket in levels[0][0].buckets if bucket.call), None):
        _searches(board, bucket, entries[1])


def _cost(largest: int, nodes: int) -> int:
    """Of one product or search, to two digits. Numbers count in the weights' unit, as M does."""
    return int(two_digits(largest * nodes**OMEGA))


def _costs(board: Board, levels: list[tuple[int, int, int]], Z: int) -> None:
    """From each level's calls, largest entry and nodes."""
    exact = [calls * entry * nodes**OMEGA for calls, entry, nodes in levels]
    costs = [int(two_digits(cost)) for cost in exact]
    texts = [
        TEXT.label("worked", calls=calls, entry=entry, nodes=nodes, cost=cost)
        for (calls, entry, nodes), cost in zip(levels, costs, strict=True)
    ]
    words = TEXT("product", z=Z, levels=len(levels), dearer=exact[-1] > exact[0])
    board.show(words, figure=by_level(TEXT.label("cost-here", omega=OMEGA), costs, texts))


def _searches(board: Board, bucket: SolvedBucket, entry: int) -> None:
    assert bucket.call
    graph, in_call = BucketGraph(board.say, bucket.G_i), bucket.call.size
    heaviest, nodes = int(bucket.found.M), in_call + len(graph.chunks)
    words = TEXT(
        "searches",
        heaviest=heaviest,
        nodes=nodes,
        search=_cost(heaviest, nodes),
        entry=entry,
        call_nodes=in_call,
        product=_cost(entry, in_call),
    )
    show_sides(board, bucket.nodes, bucket.number)
    board.show(words, view=graph.view)
    board.band()


def by_level(title: str, sizes: Sequence[int], texts: Sequence[str] = ()) -> Bars:
    """A bar for each level, with its size beside it unless there are `texts`."""
    pairs = enumerate(zip(sizes, texts or map("{:,}".format, sizes), strict=True))
    return Bars(title, tuple(Row(TEXT.label("level", level=i), size, text) for i, (size, text) in pairs))


def _sums(run: Recording) -> list[int]:
    """For each level, the sums A[i, k] + B[k, j] in its products. A product belongs to the innermost call."""
    sums, depth = Counter[int](), -1
    for step, noted in run.steps:
        depth += (step == "call") - (step == "return")
        if step == "product":
            sums[depth] += math.prod(noted["shape"])
    return [sums[level] for level in range(len(sums))]
