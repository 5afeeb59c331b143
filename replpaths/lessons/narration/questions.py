"""Questions for Predict. Each takes its answer from the run, and accepts every tie."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from replpaths.graph.problem import distances_to_t
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.views import explained, numbers
from replpaths.lessons.text.passage import Passage
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain, Frame, Question, View
from replpaths.result import Answer


def route_question(board: Board, p: int, answer: Answer | None) -> Question:
    """Which path replaces edge p? A path is right if none of its arcs loses anything."""
    problem, say, network = board.problem, board.say, board.problem.network
    to_t = distances_to_t(problem, p)
    leads_on = np.isfinite(to_t[network.head]) & np.isfinite(to_t[network.tail])
    loss = np.full(len(network.tail), np.inf)
    loss[leads_on] = network.weight[leads_on] + to_t[network.head[leads_on]] - to_t[network.tail[leads_on]]
    texts = {value: say.number(value) if value else "" for value in np.unique(loss).tolist()}
    failed = network.link == network.link[problem.P_arcs[p]]
    return Question(
        "route",
        board.frame(
            SHARED("which-route", edge=say.edge(p), **say.ends),
            view=View(),
            failed=(problem.P_arcs[p],),
            tables=(),
            in_sight=numbers(network.head[say.parts(answer.arcs)[1]]) if answer else (),
            strip=replace(board.strip, bars=(), bars_label="", cells=()),
        ),
        explained(say, SHARED, "best-route", answer.arcs)
        if answer
        else Explain(SHARED.label("no-route", **say.ends)),
        losses=tuple(
            None if gone else texts[value] for value, gone in zip(loss.tolist(), failed, strict=True)
        ),
        none_label=SHARED.label("no-way-round"),
        none_is_right=answer is None,
    )


def number_question(frame: Frame, answer: Explain, right: float | None, none_label: str = "") -> Question:
    """The frame asks for a number. Where there is none, the button `none_label` is right."""
    accepted = () if right is None else (right,)
    return Question("number", frame, answer, accepted, none_label=none_label, none_is_right=not accepted)


def length_question(
    board: Board, frame: Frame, answer: Explain, scaled: float | None, none_label: str = ""
) -> Question:
    right = None if scaled is None or np.isinf(scaled) else board.problem.network.number(int(scaled))
    return number_question(frame, answer, right, none_label)


def choice_question(board: Board, words: Passage, route: Sequence[int] = (), **picture: Any) -> Question:
    """With the options that the text lists, in their order."""
    (right,) = (i for i, option in enumerate(words.options) if option.right)
    return Question(
        "reason",
        board.frame(words, route, **picture),
        Explain(words.options[right].why),
        (right,),
        options=tuple(option.text for option in words.options),
        reasons=tuple(option.why for option in words.options),
    )
