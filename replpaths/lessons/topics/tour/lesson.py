"""The four ideas in ten minutes: one run of the recursion on one small graph, between two large maps."""

from dataclasses import replace

from replpaths.lessons.narration.answer_boxes import with_answers
from replpaths.lessons.narration.bucket_graph import BucketGraph, show_sides
from replpaths.lessons.narration.candidate_list import Item, as_bars, items_of, own_bar
from replpaths.lessons.narration.derived_graph import Shrunk, kept
from replpaths.lessons.narration.full_size import PATH_NODES, full_size
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.views import lit, numbers, split_view
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.recursion.followed_detour import Followed, follow
from replpaths.lessons.topics.tour import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.calls import top_call
from replpaths.lessons.trace.frames import Strip, View
from replpaths.solvers import recursive
from replpaths.solvers.compress import compress


def tell(board: Board, settings: Settings) -> None:
    problem, say, large = board.problem, board.say, full_size()
    run = board.record(recursive.solve, settings.options)
    followed = follow(board, top_call(run), run)
    assert followed.item and followed.ends, "the tour's graph has a detour that level 1 finds"
    leave, rejoin = followed.ends
    ends = {"leave": say.on_P(leave), "rejoin": say.on_P(rejoin)}
    total = say.sum(say.route_terms(leave, say.weight(followed.arcs), rejoin))

    words = TEXT("large", nodes=large.sizes[0], edges=PATH_NODES - 1)
    board.show(words, figure=replace(large.answered, sizes=()))
    board.show(
        TEXT("shrinking", nodes=large.sizes[0], last=large.sizes[-1]),
        figure=replace(large.levels[-1], sizes=()),
    )
    board.show(TEXT("small", edges=len(problem.P_arcs), **say.ends))
    route, failed = followed.item.route(problem), (problem.P_arcs[leave],)
    words = TEXT("fail", edge=say.edge(leave), sum=total, **ends)
    board.show(words, route, failed=failed)

    sizes = _split_and_sample(board, followed, settings)
    written = [*items_of(followed.calls[0].detours), _fold(board, followed, sizes), followed.item]

    G = followed.calls[1].G
    inside = Shrunk(say, G)
    board.strip = replace(board.strip, bars=())
    board.show(TEXT("recurse", bucket=G.T, **sizes), view=inside.view)
    shortcuts, strip = followed.edges_in(inside), own_bar(board, followed.item)
    words = TEXT("found", edges=len(followed.arcs), now=len(shortcuts), sum=total, **say.ends, **ends)
    board.show(words, strip=strip, **inside.lighting(shortcuts))

    board.view, board.strip = View(), Strip()
    strip = with_answers(board, as_bars(board, written))
    board.show(TEXT("answers"), strip=strip)
    board.show(TEXT("summary"), figure=large.answered)


def _split_and_sample(board: Board, followed: Followed, settings: Settings) -> dict[str, int]:
    """Returns the counts of nodes that the later tables have too."""
    say, top, Z = board.say, followed.calls[0], settings.z
    G, sample, detours = top.G, numbers(top.G.ports[top.B]), top.detours
    board.view = split_view(board.problem, G)
    board.show(TEXT("split"), followed.arcs)
    short = [arc for c in range(len(detours)) for arc in detours.between(c)]
    board.strip = as_bars(board, items_of(detours))
    total = say.route_sum(detours.leave[0], say.weight(detours.between(0)), detours.rejoin[0])
    board.show(TEXT("short", z=Z, sum=total), short)
    long = [arc for walk in Sampling(board, top.short, Z, settings.short).long for arc in G.unfold(walk)]
    board.show(TEXT("sample", nodes=say.nodes(sample), z=Z), long, view=replace(board.view, sampled=sample))
    sizes = {"others": len(G.others), "kept": len(sample), "on_path": G.T}
    board.view = kept(say, top.short, top.B).view
    board.show(TEXT("shortcuts", **sizes))
    return sizes


def _fold(board: Board, followed: Followed, sizes: dict[str, int]) -> Item:
    """Returns the candidate that jumps across the bucket."""
    say, (top, below) = board.say, followed.calls
    (bucket,) = (bucket for bucket in top.buckets if bucket.call is below)
    board.strip = Strip()
    board.show_bands([each.nodes for each in top.buckets], bucket.nodes)
    touching = lit(board.problem.P_arcs[bucket.nodes[0] - 1 : bucket.nodes[-1] + 1], TEXT.label("touching"))
    board.show(TEXT("bucket", on_path=top.G.T), view=View(sampled=board.view.sampled), lit=touching)
    show_sides(board, bucket.nodes, bucket.number)
    unfolded = BucketGraph(say, compress(board.problem, top.short, top.B, bucket.nodes, Z=1), folded=False)
    board.show(TEXT("sides"), view=unfolded.view)

    graph = BucketGraph(say, bucket.G_i)
    (across,) = items_of(*bucket.batches)
    edges = graph.walk_of(across, bucket.found)
    leave, _, rejoin = say.parts(across.route(board.problem))
    left, right = (f"{graph.sums(*edge)[0]} = {graph.edge(*edge).label}" for edge in edges)
    words = TEXT(
        "fold",
        leave=say.on_P(leave),
        node=graph.name(edges[0][1]),
        rejoin=say.on_P(rejoin),
        left=left,
        right=right,
        folded=len(bucket.nodes) + len(graph.chunks),
        **say.ends,
        **sizes,
    )
    board.show(words, view=graph.view)
    strip, words = own_bar(board, across), TEXT("across", sum=graph.sum(edges))
    board.show(words, strip=strip, **graph.lighting(edges))
    return across


TOPIC = Topic("tour", TEXT, tell, "tour")
