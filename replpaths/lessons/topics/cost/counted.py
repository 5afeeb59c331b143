"""What one run of the recursion did on each level, counted from its notes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.charts import Bars, Row
from replpaths.lessons.trace.frames import Cell, Table
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import recursive
from replpaths.solvers.sample import lemma_rate


@dataclass
class Level:
    N: int
    sizes: list[int] = field(default_factory=list)  # the nodes of each call
    products: int = 0
    sums: int = 0  # A[i, k] + B[k, j], over all products


def count_levels(run: Recording) -> list[Level]:
    """A product belongs to the innermost call that is open."""
    levels: list[Level] = []
    depth = -1
    for step, noted in run.steps:
        if step == "call":
            depth += 1
            if depth == len(levels):
                levels.append(Level(noted["G"].N))
            levels[depth].sizes.append(len(noted["G"].W))
        elif step == "return":
            depth -= 1
        elif step == "product":
            levels[depth].products += 1
            levels[depth].sums += math.prod(noted["shape"])
    return levels


def this_run(board: Board, settings: Settings) -> None:
    run, say = Recording(), board.say
    recursive.solve(board.problem, settings.options, run)
    levels, Z = count_levels(run), run.first("split")["Z"]

    def bars(title: str, size: Callable[[Level], int], text: Callable[[int], str] = "{:,}".format) -> Bars:
        rows = (Row(f"level {i}", (size(level),), text(size(level))) for i, level in enumerate(levels))
        return Bars(title, tuple(rows))

    rows = (
        (str(i), str(len(level.sizes)), say.number(level.N), str(max(level.sizes)), f"{level.sums:,}")
        for i, level in enumerate(levels)
    )
    columns = "level", "calls", "N", "nodes", "sums"
    board.chapter = "This run"
    board.tables = (Table("Counted in this run", columns, tuple(tuple(map(Cell, row)) for row in rows)),)
    board.show(
        f"What does the recursion cost? On this graph, with Z = {Z}, it made "
        f"{count(len(run.all('call')), 'call')} on {count(len(levels), 'level')}. We count their work first, "
        "and then work out what it becomes on a large graph.",
        key="start",
    )
    products = count(sum(level.products for level in levels), "distance product")
    board.show(
        f"This run made {products}{', counting those of the check' * settings.verify}. Each entry of a "
        "product is the least of many sums, and a bar counts one level's sums, large and small alike.",
        key="work",
        figure=bars("Sums in this run's products", lambda level: level.sums),
        paper=paper.PRODUCT,
    )
    board.show(
        "Three things set a level's cost, and the first is its number of calls. A call with more than "
        f"Z = {Z} nodes of P cuts them into {Z} buckets, and makes a call for each that has an edge.",
        key="calls",
        figure=bars("Calls in this run", lambda level: len(level.sizes)),
        paper=paper.BUCKETS,
    )
    board.show(
        "The second is the size of the weights. An edge stands for a short path of the level above, so their "
        f"bound N starts at M = {say.number(levels[0].N)} and is multiplied by Z = {Z} with every level.",
        key="weights",
        figure=bars("The weight bound N in this run", lambda level: level.N, say.number),
        paper=paper.CALL,
    )
    board.show(
        "The third, and the only one that can fall, is the number of nodes: a deeper call keeps just its "
        f"bucket and the sample. This lesson draws {settings.sample_rate:.0%} of the nodes off the path, "
        f"where Lemma 1 would draw {lemma_rate(len(board.problem.nodes), Z):.0%}.",
        key="nodes",
        figure=bars("Nodes of the largest call in this run", lambda level: max(level.sizes)),
        paper=paper.KEEP,
    )
