"""Theorems 4 to 6: the distance product, and the two ways from it to all distances."""

from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.matrix import TEXT
from replpaths.lessons.topics.matrix.digits import as_ordinary_product
from replpaths.lessons.topics.matrix.matrix_tables import Sheet
from replpaths.lessons.topics.matrix.product import one_product
from replpaths.lessons.topics.matrix.rounds import bridging_sets, shrinking_sample
from replpaths.lessons.trace.board import Board, Topic


def tell(board: Board, settings: Settings) -> None:
    sheet = Sheet(board)
    board.show(TEXT("start"))
    as_ordinary_product(sheet, *one_product(sheet))
    shrinking_sample(sheet, settings.seed)
    bridging_sets(sheet)


TOPIC = Topic("matrix", TEXT, tell, "round_trip", ("seed",), wide=True)
