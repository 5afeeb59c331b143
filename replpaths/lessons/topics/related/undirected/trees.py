"""The trees X and Y, as much of them as can be read."""

from replpaths.lessons.narration.stand_ins import labelled
from replpaths.lessons.narration.views import lit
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


def partly(board: Board) -> str:
    return " Only a part is shown." * (len(board.problem.nodes) > WHOLE_TREE)


def show_tree(board: Board, tree: Tree, nodes: list[int], name: str, way: str) -> None:
    say, part = board.say, partly(board)
    board.show(
        f"The {'first' if name == 'X' else 'second'} search finds a shortest way {way}. These ways form a "
        f"tree, {name}, that contains P.{part} Each lit node shows its distance "
        + (f"from {say.on_P(0)}." if name == "X" else f"to {say.on_P(-1)}."),
        line=name,
        key=f"tree-{name.lower()}",
        lit=lit(arcs_of(tree, nodes), f"tree {name}"),
        inset=labelled(board, {node: say.number(tree.distance[node]) for node in nodes}),
    )
