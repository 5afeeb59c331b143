"""The top call, up to its recursive call: short detours, the sample, one bucket and its searches."""

from dataclasses import replace

import numpy as np

from replpaths.lessons.narration.bucket_graph import BucketGraph, about, show_sides
from replpaths.lessons.narration.candidate_list import Item, as_bars, clearest, items_of, own_bar
from replpaths.lessons.narration.derived_graph import kept
from replpaths.lessons.narration.full_size import full_size
from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.tables import row
from replpaths.lessons.narration.views import Pair, numbers
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.recursion import TEXT
from replpaths.lessons.topics.recursion.followed_detour import Followed
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.calls import SolvedBucket
from replpaths.lessons.trace.figures import Squares
from replpaths.lessons.trace.frames import Frame
from replpaths.matrix.product import Matrix

MOST_ROWS = 3


def show_top_call(board: Board, followed: Followed, settings: Settings, won: list[Item]) -> None:
    say, Z, (top, *below) = board.say, settings.z, followed.calls
    G, small = top.G, kept(say, top.short, top.B)
    edges = followed.edges_in(small)

    by_edges = settings.short == "edges"
    words = TEXT("short", z=Z, by_edges=by_edges, detours=len(top.detours), followed=followed.item)
    board.show(words, followed.arcs, strip=as_bars(board, items_of(top.detours)))
    sample = {"sampled": len(top.B), "others": len(G.others)}
    words = TEXT("sample", pieces=len(edges), **sample)
    Sampling(board, top.short, Z, settings.short).show(top.drawn, top.B, words, route=followed.arcs)
    words = TEXT("keep", before=len(followed.arcs), edges=len(edges), sum=small.sum(edges))
    board.show(words, **small.lighting(edges))

    bucket = next((each for each in top.buckets if below and each.call is below[0]), top.buckets[0])
    graph = BucketGraph(say, bucket.G_i)
    board.view = graph.view
    show_sides(board, bucket.nodes, bucket.number)
    words = TEXT("compress", z=Z, followed=followed.item, chunks=len(graph.chunks), **about(bucket))
    board.show(words, **graph.lighting(followed.edges_in(graph)))
    _searches(board, graph, bucket, won)
    words = TEXT("why-one-z", bucket=len(bucket.nodes), on_path=G.T, chunks=len(graph.chunks), **sample)
    board.show(words, question=choice_question(board, TEXT("ask-one-z")))


def _searches(board: Board, graph: BucketGraph, bucket: SolvedBucket, won: list[Item]) -> None:
    say, G_i = board.say, bucket.G_i
    item = clearest(board, items_of(*bucket.batches), won)
    forwards = item.kind != "right" if item else bool(G_i.left)
    edges, start = graph.walk_of(item, bucket.found), (G_i.left[0] if forwards else G_i.right[-1]).row
    words = TEXT(
        "searches",
        **say.ends,
        forwards=forwards,
        start=graph.name(start),
        path=item and graph.sum(edges),
        route=item and say.route_sum(item.ends[0], sum(G_i.W[edge] for edge in edges), item.ends[1]),
    )
    board.show(words, marked=numbers(G_i.ports[[start]]), strip=own_bar(board, item), **graph.lighting(edges))
    board.show(TEXT("two-searches"), figure=replace(full_size().folded, title="", sizes=()))

    sizes = {"of-bucket": 2 * G_i.inner.T, "of-sample": len(G_i.inner.others), "of-sides": len(graph.chunks)}
    groups = tuple((TEXT.label(name), size) for name, size in sizes.items())
    found = tuple((start, k) if forwards else (k, start) for k in range(len(G_i.W)))
    figure = Squares(TEXT.label("all-distances"), groups, found, (SHARED.label("from"), SHARED.label("to")))
    board.show(TEXT("yuster-zwick", forwards=forwards), figure=figure)
    board.add_note([_reading_a_distance(board, graph, bucket.found.D, edges)])


def _reading_a_distance(board: Board, graph: BucketGraph, D: Matrix, edges: list[Pair]) -> Frame:
    say = board.say
    a, b = (edges[0][0], edges[-1][1]) if edges else (0, 0)
    sums = D[a] + D[:, b]
    on_path = [head for _, head in edges[:-1] if sums[head] == sums.min()][:1]
    finite = [k for k in np.argsort(sums, kind="stable").tolist() if np.isfinite(sums[k]) and k not in (a, b)]
    best = (on_path or [int(sums.argmin())])[0]
    stops = [best, *(k for k in [*finite[::-1], *graph.off_path] if k != best)]
    rows = tuple(
        row((graph.name(k), *map(say.number, (D[a, k], D[k, b], sums[k]))), new=k == best)
        for k in list(dict.fromkeys(stops))[: MOST_ROWS if edges else 0]
    )
    words = TEXT("reading-d", start=graph.name(a), end=graph.name(b), rows=rows)
    marked = numbers(graph.G_i.ports[on_path])
    return board.frame(words, marked=marked, **graph.lighting(edges))
