"""Why the recursion is fast: from this run's counted work to the paper's bounds, and what they are worth."""

from replpaths.lessons.setup.settings import OF_SAMPLING, Settings
from replpaths.lessons.topics.cost import TEXT, final_bound, levels, this_run
from replpaths.lessons.trace.board import Board, Topic


def tell(board: Board, settings: Settings) -> None:
    this_run.three_factors(board, settings)
    levels.shrinking(board)
    levels.saving(board)
    levels.enormous_z(board)
    levels.choose_z(board)
    final_bound.what_it_means(board)
    final_bound.in_practice(board)


TOPIC = Topic("cost", TEXT, tell, "three_levels", OF_SAMPLING, needs="deep", counts_nodes=True)
