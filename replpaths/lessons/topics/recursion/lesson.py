"""Theorem 3: one detour is followed down the calls, until one of them finds it."""

from dataclasses import replace

from replpaths.lessons.narration.answer_boxes import answer_cells, too_long, with_answers
from replpaths.lessons.narration.candidate_list import as_bars, winners
from replpaths.lessons.narration.derived_graph import Shrunk
from replpaths.lessons.narration.full_size import OPTIONS, PATH_NODES, full_size
from replpaths.lessons.narration.views import split_view
from replpaths.lessons.setup.settings import OF_SAMPLING, Settings
from replpaths.lessons.topics.recursion import TEXT
from replpaths.lessons.topics.recursion.deeper_calls import show_deeper_calls
from replpaths.lessons.topics.recursion.followed_detour import Followed, follow
from replpaths.lessons.topics.recursion.top_call import show_top_call
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.calls import SolvedCall, top_call
from replpaths.lessons.trace.frames import Call, Explain, Frame, Strip, Tree, View
from replpaths.solvers import recursive

MOST_OTHER_CALLS = 12
EVERY_CALL = -1  # the table of calls, with none of them marked


def tell(board: Board, settings: Settings) -> None:
    say, run = board.say, board.record(recursive.solve, settings.options)
    top = top_call(run)
    followed, board.tree = follow(board, top, run), _tree(board, top)

    start, end = map(say.on_P, followed.ends) if followed.ends else ("", "")
    board.show(TEXT("idea", start=start, end=end, edges=len(followed.arcs)), followed.arcs)
    board.view = split_view(board.problem, top.G)
    if top.buckets:
        show_top_call(board, followed, settings, winners(run))
        show_deeper_calls(board, followed, settings)
    else:
        board.show(TEXT("base", z=settings.z, nodes=top.G.T))

    board.view, board.strip = View(), Strip()
    board.strip = as_bars(board, winners(run))
    if len(followed.calls) > 1:
        _other_calls(board, top, followed)
    _answers(board)
    board.strip = Strip()
    _at_full_size(board)


def _tree(board: Board, top: SolvedCall) -> Tree:
    say = board.say

    def drawn(call: SolvedCall) -> Call:
        G = call.G
        ends = {"first": say.on_P(G.first), "last": say.on_P(G.last)}
        about = TEXT.label("about-call", level=G.level, nodes=call.size, **ends)
        return Call(G.first, G.last, G.level, Explain(about))

    return Tree(
        TEXT.columns("level", "calls", "nodes", "weights"),
        tuple(map(drawn, top.with_descendants())),
        tuple((str(max(call.size for call in level)), say.number(level[0].G.N)) for level in top.levels()),
    )


def _other_calls(board: Board, top: SolvedCall, followed: Followed) -> None:
    say, calls = board.say, list(top.with_descendants())

    def frame(call: SolvedCall) -> Frame:
        G = call.G
        words = TEXT(
            "other-call",
            first=say.on_P(G.first),
            last=say.on_P(G.last),
            level=G.level,
            on_path=G.T,
            others=len(G.others),
            base=not call.buckets,
            detours=len(call.detours),
        )
        view, key = Shrunk(say, G).view, f"call-{G.level}-{G.first + 1}"
        return board.frame(words, view=view, strip=Strip(), call=calls.index(call), key=key)

    board.show(TEXT("other-calls", calls=len(calls), levels=len(top.levels())), call=EVERY_CALL)
    if others := [call for call in calls if call not in followed.calls][:MOST_OTHER_CALLS]:
        board.add_note(list(map(frame, others)), TEXT.label("see-other-calls"))


def _answers(board: Board) -> None:
    cells = (
        replace(cell, tag=cell.tag or TEXT.label("found-on", level=answer.found_by.level))
        if answer and answer.found_by
        else cell
        for cell, answer in zip(answer_cells(board), board.answers, strict=True)
    )
    board.show(TEXT("verdict", wrong=too_long(board)), strip=with_answers(board, board.strip, cells))


def _at_full_size(board: Board) -> None:
    run, Z = full_size(), OPTIONS.z
    board.show(TEXT("large", nodes=run.sizes[0], on_path=PATH_NODES, z=Z), figure=run.whole)
    words = TEXT("large-sample", sampled=len(run.sampled.sampled), others=run.sizes[0] - PATH_NODES)
    board.show(words, figure=run.sampled)
    words = TEXT("large-fold", z=Z, in_sides=run.folded.in_sides, chunks=len(run.folded.folds))
    board.show(words, figure=run.folded)
    for level, figure in enumerate(run.levels, 1):
        share = f"{run.sizes[level] / run.sizes[level - 1]:.0%}"
        words = TEXT("large-level", level=level, nodes=run.sizes[level], share=share, calls=run.calls[level])
        board.show(words, figure=figure, key=f"large-level-{level}")
    board.show(TEXT("large-answers", edges=PATH_NODES - 1), figure=run.answered)


TOPIC = Topic(
    "recursion", TEXT, tell, "three_levels", OF_SAMPLING, needs="deep", practice=22, counts_nodes=True
)
