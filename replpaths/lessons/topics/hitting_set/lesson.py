"""Lemma 1: a random sample cuts the long detours into short pieces."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from replpaths.lessons.narration.answer_boxes import too_long, with_answers
from replpaths.lessons.narration.derived_graph import kept
from replpaths.lessons.narration.sampling import MOST_RINGS, Sampling
from replpaths.lessons.narration.views import numbers, split_view
from replpaths.lessons.setup.settings import OF_SAMPLING, Settings
from replpaths.lessons.topics.hitting_set import TEXT
from replpaths.lessons.topics.hitting_set.distance_product import show_product
from replpaths.lessons.topics.hitting_set.lemma_1 import show_lemma
from replpaths.lessons.topics.hitting_set.own_sample import sampler_task
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.calls import top_call
from replpaths.lessons.trace.frames import Explain, Question, View
from replpaths.matrix.product import Indices
from replpaths.solvers import sampled
from replpaths.solvers.collect import Candidates
from replpaths.solvers.sample import pieces


def tell(board: Board, settings: Settings) -> None:
    own = settings.chosen is not None
    options = replace(settings.options, verify=settings.verify and not own)
    top = top_call(board.record(partial(sampled.solve, chosen=settings.chosen), options))
    sampling = Sampling(board, top.short, settings.z, settings.short)
    whole = split_view(board.problem, top.G)

    board.view = whole
    board.show(TEXT("start"))
    show_product(board, top.G, settings.z)
    _short_and_long(sampling, top.detours)
    _sample(sampling, top.drawn, top.B, own)
    _shortcuts(sampling, top.B)
    strip = with_answers(board)
    board.show(TEXT("solve", wrong=len(too_long(board))), view=View(), strip=strip)
    board.view = whole
    show_lemma(sampling, len(top.drawn), settings.seed)


def _rule(sampling: Sampling) -> dict[str, object]:
    """For the placeholders that say what is short."""
    return {
        "by_edges": sampling.by_edges,
        "z": sampling.Z,
        "limit": sampling.say.number(sampling.short.bound),
    }


def _short_and_long(sampling: Sampling, batch: Candidates) -> None:
    board, say, G = sampling.board, sampling.say, sampling.G
    detours = [batch.between(c) for c in np.argsort(batch.d, kind="stable")[:MOST_RINGS]]
    words = TEXT("short", detours=len(batch), **_rule(sampling))
    board.show(words, max(detours, key=len, default=[]))
    if not sampling.long:
        return
    walk = sampling.long[0]
    best_short = sampling.short.S[walk[0], walk[-1]]
    words = TEXT(
        "long",
        edges=len(walk) - 1,
        length=say.number(sampling.length(walk)),
        best_short=np.isfinite(best_short) and say.number(best_short),
        **sampling.ends(walk),
        **_rule(sampling),
    )
    board.show(words, G.unfold(walk))
    cuts = numbers(G.ports[walk[sampling.Z : -1 : sampling.Z]])
    board.show(TEXT("chain", cuts=len(cuts)), G.unfold(walk), marked=cuts)


def _sample(sampling: Sampling, drawn: Indices, B: Indices, own: bool) -> None:
    board, say, G = sampling.board, sampling.say, sampling.G
    if sampling.long:
        words = TEXT("pick", detours=len(sampling.long), **_rule(sampling))
        board.show(words, sampler=sampler_task(sampling, len(drawn)))
    board.view = replace(board.view, sampled=numbers(G.ports[drawn]))
    board.show(TEXT("sample", own=own, picked=len(drawn), others=len(G.others)))
    if not (miss := sampling.miss(drawn)):
        return
    added = numbers(G.ports[np.setdiff1d(B, drawn)])
    words = TEXT(
        "miss",
        edges=len(miss.stretch) - 1,
        length=say.number(sampling.length(miss.stretch)),
        mended=bool(added),
        **sampling.ends(miss.stretch),
        **_rule(sampling),
    )
    question = _is_it_cut(sampling, miss.detour, drawn)
    board.show(words, lit=sampling.lighting(miss), question=question)
    if added:
        words = TEXT("mend", nodes=say.nodes(added), size=len(B))
        sampling.show(drawn, B, words, route=G.unfold(miss.detour), marked=added[:MOST_RINGS])


def _is_it_cut(sampling: Sampling, walk: list[int], B: Indices) -> Question:
    """About one detour, which is lit, so that ties with others cannot make the key wrong."""
    G = sampling.G
    uncut = [piece for piece in pieces(walk, B) if sampling.is_long(piece)]
    answer = (
        Explain(TEXT.label("too-long", **sampling.ends(uncut[0])), tuple(G.unfold(uncut[0])))
        if uncut
        else Explain(TEXT.label("well-cut", pieces=len(pieces(walk, B))), tuple(G.unfold(walk)))
    )
    return Question(
        "node",
        sampling.board.frame(TEXT("ask-cut", **_rule(sampling)), G.unfold(walk)),
        answer,
        accepted=numbers(G.ports[[row for piece in uncut for row in piece[1:-1]]]),
        none_label=TEXT.label("all-short"),
        none_is_right=not uncut,
    )


def _shortcuts(sampling: Sampling, B: Indices) -> None:
    board, say, G = sampling.board, sampling.say, sampling.G
    small, walk = kept(say, sampling.short, B), sampling.well_cut(B)
    keep = TEXT("keep", kept=len(B), others=len(G.others), partly=small.crowded)
    if not walk:
        board.show(keep, view=small.view)
        return
    corners = small.rows_of(G.ports[[walk[0], *(piece[-1] for piece in pieces(walk, B))]])
    legs = list(pairwise(corners))
    edges, total = tuple(small.edge(*leg) for leg in legs), say.sum([small.G.W[leg] for leg in legs])
    asked = any(frame.question and frame.question.kind == "node" for frame in board.frames)
    board.show(
        TEXT(
            "pieces",
            pieces=len(legs),
            in_edges=say.sum(G.W[walk[:-1], walk[1:]].tolist()),
            in_shortcuts=total,
        ),
        G.unfold(walk),
        view=replace(board.view, edges=edges),
        lit_edges=edges,
        question=None if asked else _is_it_cut(sampling, walk, B),
    )
    board.show(keep, view=small.view)
    length = say.number(sampling.length(walk))
    words = TEXT(
        "detour", edges=len(walk) - 1, pieces=len(legs), length=length, sum=total, **sampling.ends(walk)
    )
    board.show(words, **small.lighting(legs))


TOPIC = Topic(
    "hitting_set", TEXT, tell, "five_kinds", OF_SAMPLING, needs="long", practice=20, counts_nodes=True
)
