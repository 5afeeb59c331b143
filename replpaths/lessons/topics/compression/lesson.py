"""Figure 3: for each bucket, the rest of the path folds into a few nodes and no distance changes."""

from replpaths.lessons.narration.answer_boxes import too_long, with_answers
from replpaths.lessons.narration.bucket_graph import BucketGraph, about, show_sides
from replpaths.lessons.narration.candidate_list import as_bars, winners
from replpaths.lessons.narration.derived_graph import kept
from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.second_detour import Crooked, show_crooked
from replpaths.lessons.narration.views import lit, split_view
from replpaths.lessons.setup.settings import OF_SAMPLING, Settings
from replpaths.lessons.topics.compression import TEXT
from replpaths.lessons.topics.compression.candidates import show_candidates
from replpaths.lessons.topics.compression.folding import show_at_full_size, show_folding
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.calls import SolvedBucket, top_call
from replpaths.lessons.trace.frames import Strip, View
from replpaths.solvers import sampled
from replpaths.solvers.compress import compress

MOST_OTHER_BUCKETS = 3


def tell(board: Board, settings: Settings) -> None:
    problem, say, Z = board.problem, board.say, settings.z
    run = board.record(sampled.solve, settings.options)
    top, won = top_call(run), winners(run)
    parts, shown = [bucket.nodes for bucket in top.buckets], max(top.buckets, key=_interest)

    board.view = split_view(problem, top.G)
    words = TEXT("start", z=Z, sampled=len(top.B))
    Sampling(board, top.short, Z, settings.short).show(top.drawn, top.B, words)
    board.view = kept(say, top.short, top.B).view
    board.show(TEXT("keep", on_path=len(problem.P)))
    board.show_bands(parts)
    board.show(TEXT("buckets", buckets=len(parts)))

    show_sides(board, shown.nodes, shown.number)
    _sides(board, shown)
    before = BucketGraph(say, compress(problem, top.short, top.B, shown.nodes, Z=1), folded=False)
    board.view = before.view
    board.show(TEXT("before", left=shown.G_i.left, right=shown.G_i.right))
    after = BucketGraph(say, shown.G_i)
    show_folding(board, before, after, shown.found, Z)
    show_candidates(board, after, shown, won)

    for bucket in [bucket for bucket in top.buckets if bucket is not shown][:MOST_OTHER_BUCKETS]:
        show_sides(board, bucket.nodes, bucket.number)
        words = TEXT("other-bucket", **about(bucket))
        board.show(words, key=f"bucket-{bucket.number}", view=BucketGraph(say, bucket.G_i).view)
    board.strip = Strip()
    show_at_full_size(board)
    strip = with_answers(board, as_bars(board, won))
    words = TEXT("answers", wrong=too_long(board), buckets=len(parts))
    board.show(words, view=View(), strip=strip)


def _interest(bucket: SolvedBucket) -> tuple[int, int]:
    """The sides on which something folds, and then the kinds of candidate."""
    sides = bucket.G_i.left, bucket.G_i.right
    return sum(any(len(u.nodes) > 1 for u in side) for side in sides), sum(map(bool, bucket.batches))


def _sides(board: Board, bucket: SolvedBucket) -> None:
    touching = board.problem.P_arcs[max(0, bucket.nodes[0] - 1) : bucket.nodes.stop]
    ends = {"first": board.say.on_P(bucket.nodes[0]), "last": board.say.on_P(bucket.nodes[-1])}
    words = TEXT("sides", size=len(bucket.nodes), edges=len(touching), **ends, **about(bucket))
    board.show(words, view=View(), lit=lit(touching, TEXT.label("answered-now")))
    show_crooked(board, _no_way_back, bucket.nodes)


def _no_way_back(board: Board, case: Crooked) -> None:
    say, P = board.say, board.problem.P
    picture = {"failed": (board.problem.P_arcs[case.failed],), "view": View(), "line": "before"}
    ends = {"first": say.on_P(case.first), "last": say.on_P(case.last)}
    length = say.length_of(case.route)
    words = TEXT("why-no-way-back", left=case.before, edge=say.edge(case.failed), length=length, **ends)
    board.show(words, case.route, marked=(P[case.last if case.before else case.first],), **picture)
    question = choice_question(board, TEXT("ask-no-way-back", left=case.before), case.route, **picture)
    words = TEXT("why-no-way-back-straightened", length=say.length_of(case.straight), **ends)
    board.show(words, case.straight, question=question, **picture)


TOPIC = Topic(
    "compression", TEXT, tell, "four_ways", OF_SAMPLING, needs="fold", practice=22, counts_nodes=True
)
