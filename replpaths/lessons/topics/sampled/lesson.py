"""Algorithm 3: one round of sampling and compression, and then all distances in each bucket's graph."""

from dataclasses import replace

from replpaths.lessons.narration.answer_boxes import too_long, with_answers
from replpaths.lessons.narration.balance import balance, epsilon_costs
from replpaths.lessons.narration.bucket_graph import BucketGraph, show_sides
from replpaths.lessons.narration.candidate_list import Item, as_bars, clearest, items_of, own_bar, winners
from replpaths.lessons.narration.derived_graph import Shrunk, kept
from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.views import split_view
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.sampled import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.calls import SolvedBucket, top_call
from replpaths.lessons.trace.frames import Strip, View
from replpaths.solvers import sampled

MOST_BUCKETS = 3


def tell(board: Board, settings: Settings) -> None:
    problem, say = board.problem, board.say
    run = board.record(sampled.solve, replace(settings.options, z=None))
    top, Z = top_call(run), run.first("split")["Z"]
    parts = [bucket.nodes for bucket in top.buckets]

    board.show(TEXT("start"))
    board.view = split_view(problem, top.G)
    words = TEXT("z", n=len(problem.nodes), epsilon=f"{settings.epsilon:g}", z=Z, detours=len(top.detours))
    board.show(words, strip=as_bars(board, items_of(top.detours)))
    words = TEXT("sample", sampled=len(top.B), others=len(top.G.others))
    Sampling(board, top.short, Z, settings.short).show(top.drawn, top.B, words)
    board.show_bands(parts)
    board.show(TEXT("keep", buckets=len(parts)), view=kept(say, top.short, top.B).view)
    for bucket in top.buckets[:MOST_BUCKETS]:
        show_sides(board, bucket.nodes, bucket.number)
        _bucket(board, bucket, winners(run))
    board.view, board.strip = View(), Strip()
    strip = with_answers(board, as_bars(board, winners(run)))
    board.show(TEXT("answers", wrong=too_long(board)), strip=strip)

    away, at = balance(epsilon_costs, (TEXT.label("short-paths"), TEXT.label("buckets")), "ε = ")
    board.show(TEXT("epsilon"), figure=away)
    question = choice_question(board, TEXT("ask-balance"), figure=replace(away, readings=()))
    board.show(TEXT("best-epsilon", best=at.dials[-1].start), figure=at, question=question)
    largest = max(top.buckets, key=lambda bucket: len(bucket.nodes))
    board.show(TEXT("too-much"), view=Shrunk(say, largest.G_i.inner).view)


def _bucket(board: Board, bucket: SolvedBucket, won: list[Item]) -> None:
    graph = BucketGraph(board.say, bucket.G_i)
    items = items_of(*bucket.batches)
    item = clearest(board, items, won)
    words = TEXT("bucket", number=bucket.number, candidates=len(items))
    lit = graph.lighting(graph.walk_of(item, bucket.found))
    board.show(words, strip=own_bar(board, item), key=f"bucket-{bucket.number}", **lit)


TOPIC = Topic(
    "sampled",
    TEXT,
    tell,
    "three_levels",
    ("epsilon", "short", "sample_rate", "verify", "seed"),
    needs="long",
    counts_nodes=True,
)
