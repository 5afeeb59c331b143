"""Why the weights must be small: replacement paths can find a negative triangle."""

import numpy as np

from replpaths.applications.triangles import Reduction, Triangle, lightest_triangles, negative_triangle
from replpaths.graph.problem import Problem
from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import answer_cells
from replpaths.lessons.narration.edge_table import Tally
from replpaths.lessons.narration.phrases import named, signed, unbroken
from replpaths.lessons.narration.questions import number_question
from replpaths.lessons.narration.stand_ins import beside, posed_scene
from replpaths.lessons.narration.tables import row
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.setup.examples import example, is_example
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.hardness import hiding
from replpaths.lessons.topics.related.hardness.parts import HEAVIEST, Parts, own_parts, parts_of
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.figures import Meter, Meters
from replpaths.lessons.trace.frames import (
    Explain,
    Line,
    Strip,
    Table,
)
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import recursive
from replpaths.solvers.options import Options

EXAMPLE = "hidden_triangle"
NAME = 9  # characters, in a table

CODE = (
    Line("path", "a path of weight 0: an edge for each a"),
    Line("copy", "add M to each edge of the parts"),
    Line("tolls", "add tolls for leaving and returning"),
    Line("solve", "find all replacement paths", paper=paper.THEOREM_3),
    Line("read", "take off the tolls and 3M"),
    Line("least", "is the least negative?"),
)


def misfit(problem: Problem) -> str:
    if parts_of(problem.network):
        return ""
    return (
        "This lesson weighs triangles, and this graph has no cycle of three edges with whole weights up to "
        f"{HEAVIEST:,}."
    )


def tell(board: Board, settings: Settings) -> None:
    board.chapter = "Triangles"
    parts = None if is_example(board.problem.network, EXAMPLE) else parts_of(board.problem.network)
    if parts:
        show_origin(board, parts)
        board = beside(board, *posed_scene(parts.reduction().graph))
    parts = parts or own_parts()
    run, reduction = Recording(), parts.reduction()
    triangles = lightest_triangles(reduction, recursive.solve, Options(), run)
    board.answers = run.first("solved")["answers"]
    found = sorted(filter(None, triangles), key=lambda triangle: triangle.weight)
    board.show(
        "Why are replacement paths hard? Because they can solve this problem. Three parts have "
        f"q = {parts.q} nodes each, and edges from a to b, b to c and c to a. Is there a triangle whose "
        "weights add up to less than 0?",
        key="start",
        inset=parts.scene,
    )
    board.show(
        f"For one, {parts.described(found[-1])}. Trying all triples takes q^3 steps. No much faster way is "
        "known, and by a result that we only quote, one would speed up all-pairs shortest paths too.",
        key="triples",
        inset=parts.scene,
        lit=parts.lit(found[-1]),
    )
    board.chapter = "Hide them"
    wide = next((p for p, answer in enumerate(board.answers) if answer and not triangles[p]), None)
    hiding.tell(board, reduction, found[-1], parts.sides(found[-1]), wide)
    board.chapter = "Find them"
    read_off(board, reduction, triangles, found[0])
    outcome = "there is a negative triangle" if negative_triangle(triangles) else "none is negative"
    board.show(
        f"Back in the three parts, the lightest of all: {parts.described(found[0])}. So {outcome}, and one "
        f"run of replacement paths on {board.problem.network.n} nodes has shown it.",
        line="least",
        key="verdict",
        inset=parts.scene,
        lit=parts.lit(found[0]),
        strip=Strip(),
    )
    board.chapter, board.tables = "Large weights", ()
    weights_grow(board, reduction.M)
    place(board, "the negative triangle", "With any weights, exact answers are as hard as all pairs.")


def show_origin(board: Board, parts: Parts) -> None:
    names = ([board.say.node(node, NAME) for node in nodes] for nodes in zip(*parts.nodes, strict=True))
    rows = tuple(row([str(i), *texts]) for i, texts in enumerate(names, 1))
    board.show(
        "This lesson weighs triangles with whole weights. To fit the screen, it copies only the ringed "
        "nodes, round this graph's lightest, into three parts. The first part is "
        f"{board.say.nodes(parts.nodes[0])}.",
        key="origin",
        marked=numbers(np.unique(parts.nodes)),
        tables=(Table("The three parts", ("", "a", "b", "c"), rows),),
    )


def explain(board: Board, reduction: Reduction, p: int, triangle: Triangle | None) -> Explain:
    say, answer, a, q, K = board.say, board.answers[p], named(f"a{p + 1}"), reduction.q, reduction.K
    if not answer:
        return Explain(f"There is no way round {say.edge(p)}, so {a} is on no triangle.")
    length = say.number(answer.length)
    if triangle:
        weight = unbroken(f"{length} − {q * K} − {3 * reduction.M} = {signed(triangle.weight)}")
        outcome = f"Take off the tolls and 3M: the lightest triangle through {a} weighs {weight}"
    else:
        outcome = (
            f"That is (q + 1)·K = {(q + 1) * K} or more, so it paid an extra toll: {a} is on no triangle"
        )
    return Explain(f"The best way round {say.edge(p)} has length {length}. {outcome}.", tuple(answer.arcs))


def read_off(board: Board, reduction: Reduction, triangles: list[Triangle | None], best: Triangle) -> None:
    answers, P_arcs = answer_cells(board), board.problem.P_arcs
    board.under("answer", answers)
    board.show(
        "Now run the paper's recursive algorithm, which knows nothing of triangles. Under each edge is the "
        "length of its replacement path. Point at one to see the path.",
        line="solve",
        key="solve",
    )
    explains = [explain(board, reduction, p, triangle) for p, triangle in enumerate(triangles)]
    weights = [signed(triangle.weight) if triangle else "none" for triangle in triangles]
    rows = [row([named(f"a{p + 1}"), answers[p].text, weights[p]], explains[p]) for p in range(reduction.q)]
    tally = Tally(board, "Lightest triangles", ("node", "replacement", "triangle"), rows)
    prompt = (
        f"The way round {board.say.edge(best.a)} has length {answers[best.a].text}, with tolls of "
        f"{reduction.q * reduction.K} and 3M = {3 * reduction.M} in it. What does its triangle weigh?"
    )
    asked = board.frame(prompt, explains[best.a].arcs, failed=(P_arcs[best.a],))
    for p in [best.a, *[p for p, triangle in enumerate(triangles) if not triangle][:1]]:
        tally.draw([p])
        board.show(
            explains[p].text,
            explains[p].arcs,
            line="read",
            key="lightest" if p == best.a else "none",
            failed=(P_arcs[p],),
            question=number_question(asked, explains[p], best.weight) if p == best.a else None,
        )
    tally.draw([best.a])


def weights_grow(board: Board, M: int) -> None:
    largest = board.problem.network.number(board.problem.network.weight.max())
    bars = (
        Meter("in the three parts: M", M / largest, str(M)),
        Meter("with tolls: about 6q·M", 1, str(largest)),
    )
    board.show(
        f"Has the paper then beaten q^3? No: the tolls raised the largest weight from {M} to {largest}, and "
        "it grows with q. The paper's bound is that weight times q^ω, which is q^3 or more even if ω = 2. "
        "That is why it needs small weights.",
        key="weights",
        figure=Meters("The largest weight, sign aside", bars),
        paper=paper.THEOREM_3,
    )


TOPIC = Topic(
    "hardness",
    "Hardness",
    "Hardness: a hidden triangle",
    tell,
    EXAMPLE,
    CODE,
    paper=paper.HARDNESS,
    misfit=misfit,
    makes=lambda _: example(EXAMPLE),
)
