"""The trees X and Y, as much of them as can be read."""

from replpaths.lessons.narration.stand_ins import labelled
from replpaths.lessons.narration.views import lit
from replpaths.lessons.topics.related.undirected import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.solvers.two_trees import Crossings, Tree

WHOLE_TREE = 30  # nodes; of a larger tree, only the part that the answers use is lit


def in_sight(crossings: Crossings, winners: set[int]) -> list[int]:
    problem = crossings.X.problem
    if len(problem.nodes) <= WHOLE_TREE:
        return problem.nodes.tolist()
    return [
        *problem.P,
        *problem.network.head[[arc for c in winners for arc in crossings.way_round(c)]].tolist(),
    ]


def arcs_of(tree: Tree, nodes: list[int]) -> list[int]:
    """P, and the tree's ways from these nodes to it."""
    return sorted({*tree.problem.P_arcs, *(arc for node in nodes for arc in tree.to_path(node))})


def show_trees(board: Board, crossings: Crossings, nodes: list[int]) -> None:
    say, partly = board.say, len(board.problem.nodes) > WHOLE_TREE
    source, target = say.on_P(0), say.on_P(-1)
    for line, tree, words, label in (
        (
            "X",
            crossings.X,
            TEXT("tree-x", source=source, partly=partly),
            TEXT.label("from-source", source=source),
        ),
        (
            "Y",
            crossings.Y,
            TEXT("tree-y", target=target, partly=partly),
            TEXT.label("to-target", target=target),
        ),
    ):
        distances = labelled(board, {node: say.number(tree.distance[node]) for node in nodes})
        board.show(words, line=line, lit=lit(arcs_of(tree, nodes), label), inset=distances)
