"""Why the weights must be small: replacement paths can find a negative triangle."""

import numpy as np

from replpaths.applications.triangles import Reduction, Triangle, lightest_triangles, negative_triangle
from replpaths.graph.problem import Problem
from replpaths.lessons.narration.answer_boxes import answer_cells, with_answers
from replpaths.lessons.narration.questions import number_question
from replpaths.lessons.narration.stand_ins import beside, posed_scene
from replpaths.lessons.narration.tables import row
from replpaths.lessons.narration.value_per_edge import Tally
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.setup.examples import example, is_example
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.related.hardness import TEXT, tolls
from replpaths.lessons.topics.related.hardness.three_parts import HEAVIEST, Parts, own_parts, parts_of
from replpaths.lessons.topics.related.hardness.tolls import a_node
from replpaths.lessons.topics.related.results import place
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Explain, Strip
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import recursive
from replpaths.solvers.options import Options

EXAMPLE = "hidden_triangle"


def misfit(problem: Problem) -> str:
    return "" if parts_of(problem.network) else TEXT.label("misfit", heaviest=HEAVIEST)


def tell(board: Board, settings: Settings) -> None:
    parts = None if is_example(board.problem.network, EXAMPLE) else parts_of(board.problem.network)
    if parts:
        show_origin(board, parts)
        board = beside(board, *posed_scene(parts.reduction().graph))
    parts = parts or own_parts()
    run, reduction = Recording(), parts.reduction()
    triangles = lightest_triangles(reduction, recursive.solve, Options(), run)
    board.answers = run.first("solved")["answers"]
    found = sorted(filter(None, triangles), key=lambda triangle: triangle.weight)
    board.show(TEXT("start", q=parts.q), inset=parts.scene)
    board.show(
        TEXT("triples", **parts.described(board.say, found[-1])), inset=parts.scene, lit=parts.lit(found[-1])
    )
    tolls.tell(board, reduction, found[-1])
    read_off(board, reduction, triangles, found[0])

    board.strip, board.tables = Strip(), ()
    words = TEXT("verdict", negative=negative_triangle(triangles), **parts.described(board.say, found[0]))
    board.show(words, inset=parts.scene, lit=parts.lit(found[0]))
    board.show(TEXT("weights"), inset=parts.scene)
    place(board, TEXT("results"), "Hardness")


def show_origin(board: Board, parts: Parts) -> None:
    rows = tuple(row([str(i), *map(board.say.node, corners)]) for i, corners in enumerate(parts.copied, 1))
    board.show(TEXT("origin", rows=rows), marked=numbers(np.unique(parts.copied)))


def read_off(board: Board, reduction: Reduction, triangles: list[Triangle | None], best: Triangle) -> None:
    say, answers, P_arcs = board.say, answer_cells(board), board.problem.P_arcs
    board.show(TEXT("solve"), strip=with_answers(board, cells=answers))

    weights = [
        say.number(triangle.weight) if triangle else TEXT.label("no-triangle") for triangle in triangles
    ]
    routes = [tuple(answer.arcs) if answer else () for answer in board.answers]

    def explain(p: int) -> Explain:
        if triangles[p]:
            return Explain(TEXT.label("about-triangle", node=a_node(p), weight=weights[p]), routes[p])
        return Explain(TEXT.label("about-none", node=a_node(p)), routes[p])

    rows = [row([a_node(p), answers[p].text, weights[p]], explain(p)) for p in range(reduction.q)]
    tally, p = Tally(board, TEXT.columns("node", "replacement", "triangle"), rows), best.a
    q, K, M = reduction.q, reduction.K, reduction.M
    parts = {"length": answers[p].text, "tolls": say.number(q * K), "shift": say.number(3 * M)}
    asked = board.frame(TEXT("ask-weight", **parts), routes[p], failed=(P_arcs[p],))
    tally.draw([p])
    words = TEXT("lightest", edge=say.edge(p), node=a_node(p), weight=weights[p], **parts)
    question = number_question(asked, explain(p), best.weight)
    board.show(words, routes[p], failed=(P_arcs[p],), question=question)
    if None in triangles:
        p = triangles.index(None)
        tally.draw([p])
        words = TEXT("none", edge=say.edge(p), node=a_node(p), length=board.answers[p] and answers[p].text)
        board.show(words, routes[p], failed=(P_arcs[p],))


TOPIC = Topic("hardness", TEXT, tell, EXAMPLE, misfit=misfit, makes=lambda _: example(EXAMPLE))
