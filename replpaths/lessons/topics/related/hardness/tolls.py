"""From the three parts to a graph for replacement paths: first without the tolls, and then with them."""

from dataclasses import replace
from itertools import product

from replpaths.applications.triangles import Reduction, Triangle
from replpaths.lessons.narration.phrases import named
from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.views import lit
from replpaths.lessons.topics.related.hardness import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Scene


def a_node(p: int) -> str:
    """The one that edge p of the path stands for."""
    return named(f"a{p + 1}")


def tell(board: Board, reduction: Reduction, triangle: Triangle) -> None:
    """Follows one `triangle`, which is the lightest through its a-node."""
    say, problem, network = board.say, board.problem, board.problem.network
    q, M, K, stop = reduction.q, reduction.M, reduction.K, problem.path_index
    others = [arc for arc in range(len(network.tail)) if arc not in problem.P_arcs]
    tails, heads = network.tail.tolist(), network.head.tolist()
    out = {arc: q - 1 - stop[tails[arc]] for arc in others if tails[arc] in stop}  # arc -> tolls
    back = {arc: stop[heads[arc]] for arc in others if heads[arc] in stop}
    node, answer = a_node(triangle.a), board.answers[triangle.a]
    assert answer

    def without(tolls: dict[int, int]) -> Scene:
        arcs = (
            (u, v, say.number(network.weight[arc] - K * tolls.get(arc, 0)), link)
            for arc, (u, v, _, link) in enumerate(board.scene.arcs)
        )
        return replace(board.scene, arcs=tuple(arcs))

    def charged(arc: int, tolls: int) -> dict[str, object]:
        weight = network.weight[arc]
        total = f"{say.number(weight - K * tolls)} + {tolls} · {K} = {say.number(weight)}"
        return {"node": node, "tolls": tolls, "edge": say.walk([arc]), "sum": total}

    free = without(out | back)
    board.under(TEXT.label("stands-for"), (Cell(f"a{p + 1}") for p in range(q)))
    words = TEXT("path", edge=say.edge(triangle.a), node=node)
    board.show(words, inset=free, route=problem.P_arcs[triangle.a : triangle.a + 1])
    words = TEXT("copy", node=node, M=M, sum=say.sum([triangle.weight, 3 * M]))
    board.show(words, answer.detour, inset=free)

    between = {(tails[arc], heads[arc]): arc for arc in others}
    wider = (
        [first, between[middle], last]
        for first, last in product(out, back)
        if out[first] + back[last] > q and (middle := (heads[first], tails[last])) in between
    )
    wide = next(wider, [])
    ends = (a_node(q - 1 - out[wide[0]]), a_node(back[wide[-1]] - 1)) if wide else ("", "")
    board.show(TEXT("why-tolls", first=ends[0], last=ends[1]), wide, inset=free)

    first, _, last = answer.detour
    names = board.strip
    board.under(TEXT.label("tolls"), (Cell(f"a{p + 1}: {q - 1 - p}") for p in range(q)))
    words = TEXT("leave", K=K, **charged(first, out[first]))
    board.show(words, lit=lit(out, TEXT.label("leaving")), inset=without(back))
    board.under(TEXT.label("tolls"), (Cell(f"a{p + 1}: {p + 1}") for p in range(q)))
    board.show(TEXT("return", **charged(last, back[last])), lit=lit(back, TEXT.label("returning")))
    board.strip = names
    words = TEXT("tolls-work", q=q, sum=say.sum([triangle.weight, 3 * M, q * K]))
    board.show(words, answer.detour, question=choice_question(board, TEXT("ask-tolls")))
