"""The table that places the paper. A test holds docs/paper.md to it."""

from replpaths.lessons.narration import paper
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Strip
from replpaths.lessons.trace.text_figures import Overview

COLUMNS = "Result", "Graphs", "Weights", "Answers", "Time", "Here"
QUOTED, SMALL, RANDOM = "quoted only", "integers within ±M", "Monte Carlo"
RESULTS = (
    ("Malik, Mittal and Gupta; Hershberger and Suri", "undirected", "≥ 0", "exact", "Õ(m)", "two_trees"),
    ("Roditty and Zwick", "directed", "none", RANDOM, "Õ(m√n)", "roditty_zwick"),
    ("Gotthilf and Lewenstein", "directed", "any", "exact", "O(mn + n² log log n)", QUOTED),
    ("Bernstein", "directed", "> 0", "within a factor 1 + ε", "almost linear", QUOTED),
    ("Weimann and Yuster", "directed", SMALL, RANDOM, "O(M·n^2.584)", QUOTED),
    ("This paper", "directed", SMALL, RANDOM, "Õ(M·n^ω)", "recursive"),
    ("Chechik and Nechushtan", "directed", SMALL, RANDOM, "Õ(M·n^ω), less a factor of log⁶ n", "reversed"),
    (
        "Eppstein, for k shortest paths",
        "directed",
        "≥ 0",
        "exact, but a path may repeat nodes",
        "O(m + n log n + k)",
        QUOTED,
    ),
    (
        "Vassilevska Williams and Williams",
        "directed",
        "any",
        "exact",
        "subcubic only if all pairs is",
        "the negative triangle",
    ),
)


def place(board: Board, here: str, remark: str) -> None:
    """A last step: the table, with the row that has `here` in its last column highlighted."""
    board.chapter = "Its place"
    current = [row[-1] for row in RESULTS].index(here)
    board.show(
        f"{remark} In the table a graph has n nodes and m edges, and “{RANDOM}” is exact with high "
        "probability.",
        key="results",
        figure=Overview("Before and after the paper", COLUMNS, RESULTS, current),
        strip=Strip(),
        tables=(),
        paper=paper.EARLIER,
    )
