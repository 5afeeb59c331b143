"""Algorithm 1: a replacement is prefix + detour + suffix, and splitting P makes detours plain distances."""

from dataclasses import replace
from typing import Any

import numpy as np

from replpaths.lessons.narration.answer_boxes import answer_cells, with_answers
from replpaths.lessons.narration.candidate_list import Item, as_bars, items_of, own_bar, winners
from replpaths.lessons.narration.phrases import listed
from replpaths.lessons.narration.questions import choice_question, route_question
from replpaths.lessons.narration.second_detour import Crooked, show_crooked
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.tables import between_stops, columns_that_fit
from replpaths.lessons.narration.views import explained
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.splitting import TEXT
from replpaths.lessons.topics.splitting.the_split import show_split
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Explain, Lit, Strip, View
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import apsp

MOST_TAKES = 4  # the later ones teach nothing new


def tell(board: Board, settings: Settings) -> None:
    run = board.record(apsp.solve, settings.options)
    board.show(TEXT("path"))
    _three_parts(board)
    show_crooked(board, _one_detour_is_enough)
    show_split(board, run.first("split")["G"])
    items = items_of(run.first("candidates")["candidates"])
    example = max(items, key=lambda item: _has_three_parts(board, *item.span), default=None)
    _table(board, run.first("distances"), example)
    board.view = View()
    items = list(dict.fromkeys([*winners(run), *items]))  # so that the bars that matter find room
    if example:
        _candidates(board, items, example)
    _best_for_each_edge(board, run, items)


def _has_three_parts(board: Board, leave: int, rejoin: int) -> int:
    """Counts the prefix and the suffix, if they have edges."""
    return (leave > 0) + (rejoin < len(board.problem.P_arcs))


def _three_parts(board: Board) -> None:
    """Take apart the replacement that shows the three parts best."""
    problem, say = board.problem, board.say
    routes = [(p, answer, *say.parts(answer.arcs)) for p, answer in enumerate(board.answers) if answer]
    if not routes:
        return
    p, answer, leave, detour, rejoin = max(
        routes, key=lambda r: (r[1].length > problem.length, _has_three_parts(board, r[2], r[4]))
    )
    failed = (problem.P_arcs[p],)
    prefix, suffix = (
        Lit("prefix", tuple(problem.P_arcs[:leave])),
        Lit("suffix", tuple(problem.P_arcs[rejoin:])),
    )
    lengths = [say.weight(arcs) for arcs in (prefix.arcs, detour, suffix.arcs)]
    start, end = say.on_P(leave), say.on_P(rejoin)

    words = TEXT(
        "route", edge=say.edge(p), length=say.number(answer.length), shortest=say.number(problem.length)
    )
    board.show(words, answer.arcs, failed=failed, question=route_question(board, p, answer))
    words = TEXT("prefix", empty=not leave, source=say.on_P(0), leave=start, length=say.number(lengths[0]))
    board.show(words, lit=(prefix,), failed=failed)
    words = TEXT("detour", leave=start, rejoin=end, sum=say.sum_of(detour))
    board.show(words, lit=(prefix, Lit("route", tuple(detour))), failed=failed)
    words = TEXT(
        "suffix",
        empty=not suffix.arcs,
        rejoin=end,
        target=say.on_P(-1),
        length=say.number(lengths[2]),
        total=say.sum(lengths),
    )
    board.show(words, answer.arcs, failed=failed)


def _one_detour_is_enough(board: Board, case: Crooked) -> None:
    say, failed = board.say, (board.problem.P_arcs[case.failed],)
    ends = {"first": say.on_P(case.first), "last": say.on_P(case.last)}
    words = TEXT("why-one-detour", edge=say.edge(case.failed), length=say.length_of(case.route), **ends)
    board.show(words, case.route, failed=failed)
    question = choice_question(board, TEXT("ask-one-detour", **ends), case.route, failed=failed)
    words = TEXT("why-one-detour-straightened", length=say.length_of(case.straight), **ends)
    board.show(words, case.straight, failed=failed, question=question)


def _table(board: Board, noted: dict[str, Any], example: Item | None) -> None:
    """Out-copies against later in-copies, as much as fits round the example."""
    say, G, found, distances = board.say, noted["G"], noted["found"], noted["distances"]

    def detour(i: int, j: int) -> list[int]:
        return G.unfold(found.walk(i, G.T + j))

    def path(i: int, j: int) -> Explain | None:
        return explained(say, SHARED, "detour", detour(i, j)) if np.isfinite(distances[i, j]) else None

    pair = example.span if example else None
    leave, rejoin = pair or (0, 1)
    size = min(G.last, columns_that_fit(say, distances[np.triu_indices(G.T, 1)]))
    top = min(leave, G.last - size)
    left = max(top + 1, rejoin + 1 - size)
    table = between_stops(say, range(top, top + size), range(left, left + size), path, pair)
    table = replace(table, note=SHARED.label("part-of-table") if size < G.last else "")

    arcs = detour(*pair) if pair else []
    start, end = map(say.on_P, pair) if pair else ("", "")
    board.show(TEXT("distances", start=start, end=end, length=say.length_of(arcs), table=table), arcs)


def _candidates(board: Board, items: list[Item], example: Item) -> None:
    say, (leave, rejoin) = board.say, example.span
    total = say.sum(say.route_terms(leave, say.weight(example.middle), rejoin))
    covers = {"edges": say.edges(leave, rejoin), "several": rejoin > leave + 1}
    words = TEXT(
        "candidate", length=say.number(example.length), sum=total, **covers, **say.between(leave, rejoin)
    )
    route = example.route(board.problem)
    board.show(words, route, strip=own_bar(board, example))
    if len(items) > 1:
        strip = as_bars(board, items)
        words = TEXT("candidates", candidates=len(items), all_drawn=len(strip.bars) == len(items))
        board.show(words, strip=strip)


def _best_for_each_edge(board: Board, run: Recording, items: list[Item]) -> None:
    say, answers = board.say, answer_cells(board)
    cells = [Cell("?", "muted")] * len(answers)
    for number, take in enumerate(run.all("take")[:MOST_TAKES]):
        item, edges = Item(take["candidates"], take["c"]), take["edges"]
        for p in edges:
            cells[p] = answers[p]
        marked = (replace(cell, tone="new") if p in edges else cell for p, cell in enumerate(cells))
        in_a_row = edges[-1] - edges[0] < len(edges)
        named = say.edges(edges[0], edges[-1] + 1) if in_a_row else listed(map(say.edge, edges), 3)
        shown = {"length": say.number(item.length), "edges": named, "several": len(edges) > 1}
        board.show(
            TEXT("take", settled=len(range(*item.span)) > len(edges), **shown)
            if number
            else TEXT("take-first", **shown),
            item.route(board.problem),
            strip=with_answers(board, as_bars(board, items, [item]), marked),
            failed=(board.problem.P_arcs[edges[0]],),
            question=None if number else route_question(board, edges[0], take["answer"]),
            key=f"take-{edges[0] + 1}",
        )
    board.strip = Strip()
    strip = with_answers(board, as_bars(board, items), answers)
    board.show(TEXT("verdict", cut_off=not all(board.answers)), strip=strip)


TOPIC = Topic("splitting", TEXT, tell, "first_steps", needs="detour", practice=14, counts_nodes=True)
