"""The three factors of a level's cost, each shown on one run of the recursion."""

import math
from collections import Counter
from collections.abc import Callable, Iterable

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.tables import row
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.cost import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.calls import top_call
from replpaths.lessons.trace.charts import Bars, Row
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import recursive


def three_factors(board: Board, settings: Settings) -> None:
    run, say, Z = Recording(), board.say, settings.z
    recursive.solve(board.problem, settings.options, run)
    levels = top_call(run).levels()
    calls, limits = [len(level) for level in levels], [level[0].G.N for level in levels]
    sizes = [max(call.size for call in level) for level in levels]

    rows = tuple(row((str(i), str(calls[i]), say.number(N), str(sizes[i]))) for i, N in enumerate(limits))
    board.show(TEXT("start", z=Z, calls=sum(calls), levels=len(levels), rows=rows))
    words = TEXT("work", products=len(run.all("product")), checked=settings.verify)
    board.add_note([board.frame(words, figure=_bars(TEXT.label("sums"), _sums(run)), paper=paper.PRODUCT)])

    board.show(TEXT("calls"), figure=_bars(TEXT.label("calls-here", z=Z), calls), paper=paper.LEVEL)
    title = TEXT.label("entries-here", M=say.number(limits[0]), z=Z)
    board.show(
        TEXT("entries"), figure=_bars(title, (N * Z for N in limits), say.number), paper=paper.THEOREM_6
    )
    board.show(TEXT("nodes"), figure=_bars(TEXT.label("nodes-here"), sizes), paper=paper.LEVEL)


def _bars(title: str, sizes: Iterable[int], written: Callable[[int], str] = "{:,}".format) -> Bars:
    rows = (Row(TEXT.label("level", level=i), (size,), written(size)) for i, size in enumerate(sizes))
    return Bars(title, tuple(rows))


def _sums(run: Recording) -> list[int]:
    """For each level, the sums A[i, k] + B[k, j] in its products. A product belongs to the innermost call."""
    sums, depth = Counter[int](), -1
    for step, noted in run.steps:
        depth += (step == "call") - (step == "return")
        if step == "product":
            sums[depth] += math.prod(noted["shape"])
    return [sums[level] for level in range(len(sums))]
