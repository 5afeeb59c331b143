"""The trees X and Y, as much of them as can be read, and what the links across them offer."""

from replpaths.lessons.narration.stand_ins import labelled
from replpaths.lessons.narration.views import lit
from replpaths.lessons.topics.related.undirected import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain, Lit
from replpaths.solvers.two_trees import Crossings, Tree

WHOLE_TREE = 30  # nodes; of a larger tree, only the part that the answers use is lit


class Trees:
    """`winners` are the crossings that answer an edge of P."""

    def __init__(self, board: Board, crossings: Crossings, winners: list[int]) -> None:
        self.board, self.say, self.crossings, problem = board, board.say, crossings, board.problem
        self.partly = len(problem.nodes) > WHOLE_TREE
        used = (problem.network.head.item(arc) for c in winners for arc in crossings.way_round(c))
        self.shown: list[int] = [*problem.P, *used] if self.partly else problem.nodes.tolist()

    def show(self) -> None:
        say, X, Y = self.say, self.crossings.X, self.crossings.Y
        for line, tree, words in (
            ("X", X, TEXT("tree-x", source=say.on_P(0), partly=self.partly)),
            ("Y", Y, TEXT("tree-y", target=say.on_P(-1), partly=self.partly)),
        ):
            distances = labelled(self.board, {node: say.number(tree.distance[node]) for node in self.shown})
            self.board.show(words, line=line, lit=self.lit(tree, self.shown), inset=distances)

    def lit(self, tree: Tree, nodes: list[int]) -> tuple[Lit, ...]:
        """P, and the tree's ways from these nodes to it."""
        arcs = sorted({*tree.problem.P_arcs, *(arc for node in nodes for arc in tree.to_path(node))})
        if tree is self.crossings.X:
            return lit(arcs, TEXT.label("from-source", source=self.say.on_P(0)))
        return lit(arcs, TEXT.label("to-target", target=self.say.on_P(-1)))

    def edge(self, c: int) -> str:
        return self.say.arc(self.crossings.arcs[c])

    def sum(self, c: int) -> str:
        crossings, (u, v) = self.crossings, self.crossings.ends(c)
        weight = self.say.network.weight[crossings.arcs[c]]
        return self.say.sum([crossings.X.distance[u], weight, crossings.Y.distance[v]])

    def explain(self, c: int) -> Explain:
        edges = self.say.edges(self.crossings.j[c], self.crossings.k[c])
        text = TEXT.label("about-bar", edge=self.edge(c), sum=self.sum(c), edges=edges)
        return Explain(text, tuple(self.crossings.way_round(c)))
