"""Algorithm 3: one round of sampling and compression, and then all distances in each bucket's graph."""

from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.balance import balance, epsilon_costs
from replpaths.lessons.narration.bucket_graph import BucketGraph, show_sides
from replpaths.lessons.narration.candidate_list import (
    Item,
    as_bars,
    clearest,
    items_of,
    marked_answers,
    too_long,
    winners,
    with_answers,
)
from replpaths.lessons.narration.derived_graph import Shrunk, kept
from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.views import numbers, split_view
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.sampled import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.calls import SolvedBucket, top_call
from replpaths.lessons.trace.frames import Strip, View
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import sampled

MOST_BUCKETS = 3


def tell(board: Board, settings: Settings) -> None:
    problem, say, run = board.problem, board.say, Recording()
    board.answers = sampled.solve(problem, replace(settings.options, z=None), run)
    top, Z = top_call(run), run.first("split")["Z"]
    parts = [bucket.nodes for bucket in top.buckets]

    board.show(TEXT("start"))
    board.view = split_view(problem, top.G)
    words = TEXT("z", n=len(problem.nodes), epsilon=f"{settings.epsilon:g}", z=Z, detours=len(top.detours))
    board.show(words, strip=as_bars(board, items_of(top.detours)), line="short")
    board.view = replace(board.view, sampled=numbers(top.G.ports[top.B]))
    board.show(TEXT("sample", sampled=len(top.B), others=len(top.G.others)), line="sample")
    Sampling(board, top.short, Z, settings.short).tell_of_misses(top.drawn, top.B)
    board.show_bands(parts)
    board.show(TEXT("keep", buckets=len(parts)), view=kept(say, top.short, top.B).view, line="keep")
    for bucket in top.buckets[:MOST_BUCKETS]:
        show_sides(board, bucket.nodes, bucket.number)
        _bucket(board, bucket, winners(run))
    board.view, board.strip = View(), Strip()
    strip = with_answers(as_bars(board, winners(run)), marked_answers(board))
    board.show(TEXT("answers", wrong=too_long(board)), strip=strip, line="take")

    away, at = balance(epsilon_costs, (TEXT.label("short-paths"), TEXT.label("buckets")), "ε = ")
    board.show(TEXT("epsilon"), figure=away, line="z")
    question = choice_question(board, TEXT("ask-balance"), figure=replace(away, readings=()))
    board.show(TEXT("best-epsilon", best=at.dials[-1].start), figure=at, question=question, line="z")
    largest = max(top.buckets, key=lambda bucket: len(bucket.nodes))
    board.show(TEXT("too-much"), view=Shrunk(say, largest.G_i.inner).view, line="inside", paper=paper.CALL)


def _bucket(board: Board, bucket: SolvedBucket, won: list[Item]) -> None:
    graph = BucketGraph(board.say, bucket.G_i)
    items = items_of(*bucket.batches)
    item = clearest(board, items, won)
    board.show(
        TEXT("bucket", number=bucket.number, candidates=len(items)),
        strip=as_bars(board, [item], [item]) if item else board.strip,
        line="inside",
        key=f"bucket-{bucket.number}",
        **graph.lighting(graph.walk_of(item, bucket.found) if item else []),
    )


TOPIC = Topic(
    "sampled",
    "Algorithm 3",
    "Sampling and buckets: Algorithm 3",
    tell,
    example="three_levels",
    code=TEXT.pseudocode(
        short=paper.SHORT,
        sample=paper.SAMPLE,
        keep=paper.KEEP,
        buckets=paper.BUCKETS,
        compress=paper.FIGURE_3,
        take=paper.COLLECT,
    ),
    parameters=("epsilon", "short", "sample_rate", "verify", "seed"),
    paper=paper.ALGORITHM_3,
    needs="long",
    counts_nodes=True,
)
