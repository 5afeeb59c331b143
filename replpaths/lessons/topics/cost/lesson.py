"""Why the recursion is fast: from this run's counted work to the paper's bounds, and what they are worth."""

from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.cost import TEXT, levels, this_run, verdict
from replpaths.lessons.trace.board import Board, Topic


def tell(board: Board, settings: Settings) -> None:
    this_run.three_factors(board, settings)
    levels.shrinking(board)
    levels.saving(board)
    levels.enormous_z(board)
    levels.choose_z(board)
    verdict.what_it_means(board)
    verdict.in_practice(board)


TOPIC = Topic(
    "cost",
    "Cost",
    "Cost: why it is fast",
    TEXT,
    tell,
    example="three_levels",
    parameters=("z", "short", "sample_rate", "verify", "seed"),
    paper="theorem-3",
    needs="deep",
    summary=("product", "shrink", "total", "easier", "break-even"),
    counts_nodes=True,
)
