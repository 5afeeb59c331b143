"""Short detours: sources that lie 2Z apart share one search."""

from typing import Any

import numpy as np

from replpaths.lessons.narration.phrases import listed
from replpaths.lessons.narration.questions import choice_question, number_question
from replpaths.lessons.narration.stand_ins import labelled
from replpaths.lessons.narration.views import without
from replpaths.lessons.topics.related.unweighted import TEXT
from replpaths.lessons.topics.related.unweighted.best_routes import Best
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Explain


def tell(board: Board, best: Best, Z: int, offsets: list[dict[str, Any]]) -> None:
    question = choice_question(board, TEXT("ask-local"))
    board.view = without(board.problem, board.problem.P_arcs)
    board.show(TEXT("local", z=Z), question=question)
    first, *others = offsets
    shared_search(board, best, Z, first)
    best.take(first)
    improved = best.take(*others)
    detours = list(dict.fromkeys(arc for p in improved for arc in best.detours[p]))
    board.show(TEXT("shifts", searches=len(offsets), improved=improved), detours)


def shared_search(board: Board, best: Best, Z: int, noted: dict[str, Any]) -> None:
    say, P, search = board.say, board.problem.P, noted["offers"].outward
    starts = {j: Z * q for q, j in enumerate(noted["sources"].tolist())}
    sources, counts = tuple(P[j] for j in starts), listed(map(str, starts.values()))
    before = labelled(board, {P[j]: str(start) for j, start in starts.items()})
    words = TEXT("sources", gap=2 * Z, several=len(starts) > 1, counts=counts, source=say.on_P(0))
    board.show(words, marked=sources, inset=before)

    ahead = [(j, k) for j in starts for k in range(j + 1, min(j + Z + 1, len(P)))]
    short = [(j, k) for j, k in ahead if search.label[P[k]] - starts[j] <= Z]
    j, k = (short or ahead)[-1]
    label = int(search.label[P[k]]) if search.label[P[k]] < np.inf else None
    walk = best.arcs(search.back_from(P[k])[::-1]) if label else []
    answer = (
        TEXT.label("count-answer", count=label, route=say.walk(walk)) if walk else TEXT.label("count-none")
    )
    asked = board.frame(TEXT("ask-count", node=say.on_P(k)), marked=sources, inset=before)
    question = number_question(asked, Explain(answer, tuple(walk)), label, TEXT.label("not-reached"))
    after = labelled(board, {v: f"{x:.0f}" for v, x in enumerate(search.label.tolist()) if x < np.inf})
    words = TEXT(
        "counts",
        start=say.on_P(j),
        started=starts[j],
        end=say.on_P(k),
        count=label,
        edges=len(walk) if short else 0,
    )
    board.show(words, walk if short else (), marked=sources, inset=after, question=question)
    looked_at = tuple(P[j + 1 : j + Z + 1])
    board.show(
        TEXT("why-shared", z=len(looked_at), limit=starts[j] + Z, start=say.on_P(j)),
        marked=looked_at,
        inset=after,
    )
