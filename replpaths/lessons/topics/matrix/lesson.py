"""Theorems 4 to 6: the distance product, and the two ways from it to all distances."""

from replpaths.lessons.narration import paper
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.matrix.digits import as_ordinary_product
from replpaths.lessons.topics.matrix.product import cell_by_cell
from replpaths.lessons.topics.matrix.rounds import bridging_sets, shrinking_sample
from replpaths.lessons.topics.matrix.sheet import Sheet
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Line

CODE = (
    Line("weights", "W = the table of edge weights"),
    Line("cell", "W ⋆ W: for each cell (i, j),"),
    Line("least", "keep the least W[i, k] + W[k, j]", 1),
    Line("ordinary", "Theorem 6, the same product:", paper=paper.THEOREM_6),
    Line("encode", "write each entry as a power", 1, paper=paper.THEOREM_6),
    Line("multiply", "multiply in the ordinary way", 1, paper=paper.THEOREM_6),
    Line("read", "find each cell's leading digit", 1, paper=paper.THEOREM_6),
    Line("yuster_zwick", "Theorem 5: D = W; in rounds,", paper=paper.THEOREM_5),
    Line("shrink", "shrink B at random", 1, paper=paper.THEOREM_5),
    Line("lower", "lower B's rows and columns", 1, paper=paper.THEOREM_5),
    Line("query", "distance = row i ⋆ column j", paper=paper.THEOREM_5),
    Line("zwick", "Theorem 4: D = W; in rounds,", paper=paper.THEOREM_1),
    Line("bridge", "pick B to hit the known paths", 1, paper=paper.THEOREM_1),
    Line("join", "lower all of D through B", 1, paper=paper.THEOREM_1),
)


def tell(board: Board, settings: Settings) -> None:
    sheet = Sheet(board)
    board.chapter = "Distance product"
    board.show(
        "The paper finds its distances with matrices: a product that adds and takes minima joins short paths "
        "into longer ones. This lesson works that product out, and then the three theorems that rest on it.",
        tables=(sheet.weights(sheet.window()),),
    )
    i, j = cell_by_cell(sheet)
    board.chapter = "Ordinary product"
    as_ordinary_product(sheet, i, j)
    board.chapter = "Yuster–Zwick"
    shrinking_sample(sheet, settings.seed)
    board.chapter = "Bridging sets"
    bridging_sets(sheet)


TOPIC = Topic(
    "matrix",
    "Matrices",
    "Matrices: Theorems 4 to 6",
    tell,
    example="round_trip",
    code=CODE,
    parameters=("seed",),
    wide=True,
    paper=paper.PRODUCT,
)
