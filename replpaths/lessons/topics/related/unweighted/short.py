"""Short detours: sources that lie 2Z apart share one search."""

from typing import Any

import numpy as np

from replpaths.lessons.narration.phrases import count, listed
from replpaths.lessons.narration.questions import number_question, reason_question
from replpaths.lessons.narration.stand_ins import labelled
from replpaths.lessons.narration.views import without
from replpaths.lessons.topics.related.unweighted.best import Best
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain


def tell(board: Board, best: Best, Z: int, offsets: list[dict[str, Any]]) -> None:
    question = reason_question(
        board.frame(f"A short detour rejoins P at most Z = {Z} edges further on. Why?"),
        "otherwise it would beat P",
        ["otherwise it would meet the sample", "a node has at most Z neighbours"],
    )
    board.view = without(board.problem, board.problem.P_arcs)
    best.take()
    board.show(
        f"Detours use no edge of P, so those go. A short detour rejoins P at most {Z} edges further on, "
        "or it would beat P. So each node of P need only look a little way ahead.",
        line="remove",
        key="local",
        question=question,
    )
    first, *others = offsets
    shared_search(board, best, Z, first)
    if others:
        improved = best.take(*others)
        edges = listed(map(board.say.edge, improved), 2)
        board.show(
            f"Move the sources on by one, and search again. After {len(offsets)} searches (never more than "
            "2Z), each edge of P has started at a source. Here the later searches "
            + (f"find better routes round {edges}." if improved else "gain nothing."),
            list(dict.fromkeys(arc for p in improved for arc in best.detours[p])),
            line="sources",
            key="shifts",
        )


def shared_search(board: Board, best: Best, Z: int, noted: dict[str, Any]) -> None:
    say, P, search = board.say, board.problem.P, noted["offers"].outward
    starts = {j: Z * q for q, j in enumerate(noted["sources"].tolist())}
    sources, counts = tuple(P[j] for j in starts), listed(map(str, starts.values()))
    before = labelled(board, {P[j]: str(start) for j, start in starts.items()})
    board.show(
        f"So sources 2Z = {2 * Z} apart can share one search, if each starts its count Z higher than the "
        "last. "
        + (
            f"Here {say.nodes(sources)} start at {counts}."
            if len(starts) > 1
            else f"This P is too short for a second, so {say.on_P(0)} searches alone, from 0."
        ),
        line="search",
        key="sources",
        marked=sources,
        inset=before,
    )
    ahead = [(j, k) for j in starts for k in range(j + 1, min(j + Z + 1, len(P)))]
    short = [(j, k) for j, k in ahead if search.label[P[k]] - starts[j] <= Z]
    j, k = (short or ahead)[-1]
    label = int(search.label[P[k]]) if search.label[P[k]] < np.inf else None
    walk = best.arcs(search.back_from(P[k])[::-1]) if label else []
    prompt = (
        f"The ringed nodes start at {counts}, and each edge adds 1. What is the least count at {say.on_P(k)}?"
    )
    question = number_question(
        board.frame(prompt, marked=sources, inset=before),
        Explain(f"It is {label}, by {say.walk(walk)}." if walk else "No way off P leads there.", tuple(walk)),
        label,
        "It is not reached",
    )
    after = labelled(board, {v: f"{x:.0f}" for v, x in enumerate(search.label.tolist()) if x < np.inf})
    board.show(
        f"Each node shows the least count that reaches it. A source reads those of the next {Z} nodes of P: "
        f"one within {Z} of its own start is a short detour. "
        + (
            f"{say.on_P(k)} has {label} and {say.on_P(j)} started at {starts[j]}, so that one has "
            f"{count(len(walk), 'edge')}."
            if short
            else "Here none is that low."
        ),
        walk if short else (),
        line="read",
        key="counts",
        marked=sources,
        inset=after,
        question=question,
    )
    best.take(noted)
    board.show(
        f"A count within {Z} of a source's start can only be its own. A later source starts too high. An "
        "earlier one starts Z lower, but lies 2Z further back and cannot beat P. Under P is each whole "
        "route so far, in edges.",
        line="read",
        key="why-shared",
        marked=sources,
        inset=after,
    )
