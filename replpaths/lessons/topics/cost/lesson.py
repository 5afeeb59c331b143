"""Why the recursion is fast: from this run's counted work to the paper's bounds, and what they are worth."""

from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.cost import balances, counted, levels, verdict
from replpaths.lessons.trace.board import Board, Topic


def tell(board: Board, settings: Settings) -> None:
    counted.this_run(board, settings)
    levels.one_level(board)
    levels.find_z(board)
    balances.algorithm_2(board)
    balances.algorithm_3(board)
    verdict.headline(board)
    verdict.in_practice(board)
    # A line that breaks inside “log n” is hard to read.
    board.frames = [replace(f, caption=f.caption.replace("log n", "log\u00a0n")) for f in board.frames]


TOPIC = Topic(
    "cost",
    "Cost",
    "Cost: why it is fast",
    tell,
    example="three_levels",
    parameters=("z", "short", "sample_rate", "verify", "seed"),
    paper=paper.THEOREM_3,
    needs="deep",
)
