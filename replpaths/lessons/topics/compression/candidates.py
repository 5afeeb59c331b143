"""The four kinds of candidate that a bucket's graph gives, and the edges that they count for."""

from replpaths.lessons.narration.bucket_graph import BucketGraph, show_sides
from replpaths.lessons.narration.candidate_list import Item, clearest, is_simple, items_of, own_bar
from replpaths.lessons.narration.questions import choice_question
from replpaths.lessons.narration.stand_ins import example_board
from replpaths.lessons.narration.views import Pair
from replpaths.lessons.text.passage import Passage
from replpaths.lessons.topics.compression import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.calls import SolvedBucket, top_call
from replpaths.lessons.trace.frames import Frame, View
from replpaths.solvers import sampled
from replpaths.solvers.options import Options

# With Z = 2, the second bucket's candidate leaves P at Bay, and so uses the edge Ash → Bay.
PARTLY_ALONG = "Ash 1 Bay 1 Elm 1 Fir 1 Box 1 Oak", "Bay 2 Ivy 2 Yew 2 Oak"


def show_candidates(board: Board, graph: BucketGraph, bucket: SolvedBucket, won: list[Item]) -> None:
    """One of each kind. The first is also unfolded into G."""
    items = [item for batch in bucket.batches if (item := clearest(board, items_of(batch), won))]
    unfolded = next((item for item in items if is_simple(board, item)), None)
    for item in items:
        edges, strip = graph.walk_of(item, bucket.found), own_bar(board, item)
        line = "inside" if item.kind == "inside" else "sides"
        board.show(_words(board, graph, item, edges), strip=strip, line=line, **graph.lighting(edges))
        if item is not unfolded:
            continue
        say, route = board.say, item.route(board.problem)
        leave, _, rejoin = say.parts(route)
        words = TEXT(
            "unfolded", length=say.number(item.length), leave=say.on_P(leave), rejoin=say.on_P(rejoin)
        )
        board.show(words, route, view=View(sampled=graph.marks.sampled), strip=strip, line=line)
        if line == "sides" and not _only_the_bucket(board, bucket, item):
            board.add_note(_on_example())


def _words(board: Board, graph: BucketGraph, item: Item, edges: list[Pair]) -> Passage:
    say, (leave, rejoin) = board.say, item.ends
    parts = say.route_terms(leave, sum(graph.G.W[edge] for edge in edges), rejoin)
    start, end = say.on_P(leave), say.on_P(rejoin)
    middle = {"sum": graph.sum(edges), "edges": say.edges(*item.span)}
    match item.kind:
        case "across":
            return TEXT("across", **middle)
        case "left":
            return TEXT(
                "left", source=start, node=end, target=say.on_P(-1), total=say.sum(parts[1:]), **middle
            )
        case "right":
            return TEXT("right", node=start, target=end, total=say.sum(parts[:2]), **middle)
    return TEXT("inside", start=start, end=end, total=say.sum(parts), **middle)


def _only_the_bucket(board: Board, bucket: SolvedBucket, item: Item) -> bool:
    """False if the candidate uses no edge of P within a side."""
    P_arcs = board.problem.P_arcs
    if not (used := [P_arcs.index(arc) for arc in item.middle if arc in P_arcs]):
        return False
    p, route = min(used, key=lambda p: abs(p - item.span[0])), item.route(board.problem)
    avoided = (i for i, arc in enumerate(P_arcs) if arc not in route and i not in range(*item.span))
    also = next(map(board.say.edge, avoided), "")
    chunks = tuple(tuple(u.nodes) for u in bucket.G_i.left + bucket.G_i.right)
    picture = {"view": View(chunks=chunks), "strip": own_bar(board, item)}
    board.show(
        TEXT("why-only-the-bucket", edge=board.say.edge(p), also=also),
        route,
        failed=(P_arcs[p],),
        question=choice_question(board, TEXT("ask-only-the-bucket"), route, **picture),
        **picture,
    )
    return True


def _on_example() -> list[Frame]:
    small = example_board(*PARTLY_ALONG)
    second = top_call(small.record(sampled.solve, Options(z=2, short="edges"))).buckets[1]
    show_sides(small, second.nodes, second.number)
    _only_the_bucket(small, second, items_of(second.batches[0])[0])
    return small.frames
