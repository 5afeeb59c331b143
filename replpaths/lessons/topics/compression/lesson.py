"""Figure 3: for each bucket, the rest of the path folds into a few nodes and no distance changes."""

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.bucket_graph import Figure
from replpaths.lessons.narration.candidate_list import Item, verdict
from replpaths.lessons.narration.narrator import SIDES, Narrator
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.compression.folding import compare, show_folding
from replpaths.lessons.topics.compression.reasons import why_no_way_back, why_only_the_bucket
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Line, Miniature, Strip, View
from replpaths.lessons.trace.recording import Recording, Steps
from replpaths.matrix.estimates import Estimates
from replpaths.solvers import sampled
from replpaths.solvers.compress import Compressed, compress

CODE = (
    Line("split", "split P into in and out: G′", paper=paper.SPLIT),
    Line("short", "add the short detours to L", paper=paper.SHORT),
    Line("sample", "draw a random set B", paper=paper.SAMPLE),
    Line("keep", "keep P, B and their shortcuts", paper=paper.KEEP),
    Line("buckets", "for each bucket of P:", paper=paper.BUCKETS),
    Line("before", "keep left outs and right ins", 1, paper.SIDES),
    Line("fold", "fold both sides, Z nodes a chunk", 1, paper.FIGURE_3),
    Line("compress", "find distances in the small graph", 1, paper.ALGORITHM_3),
    Line("sides", "add across, left and right to L", 1, paper.SIDE_CANDIDATES),
    Line("inside", "add the detours inside the bucket", 1, paper.ALGORITHM_3),
)


class Compression(Narrator):
    """One bucket is told in full, and the others in brief."""

    def on_progress(self, done: int, total: int) -> None:
        """A bucket is done."""
        self.show_untold()

    def on_compress(self, G_i: Compressed, found: Estimates) -> None:
        board, scope, after = self.board, self.scope, self.enter_bucket(G_i, found)
        bucket = scope.buckets[scope.bucket - 1]
        before = Figure(
            self.say, compress(board.problem, scope.sampling.short, scope.B, bucket, Z=1), folded=False
        )
        gallery = (
            Miniature(f"before: {len(before.G.W)} nodes", before.view),
            Miniature(f"after: {len(G_i.W)} nodes", after.view, current=True),
        )
        board.gallery = ()
        if self.first_time("bucket"):
            board.view = scope.kept.view
            lead = "Buckets do not depend on each other, so start with" if scope.bucket > 1 else "Take"
            board.show(
                f"{lead} bucket {scope.bucket}, {self.say.span(bucket[0], bucket[-1])}. When an edge that "
                "touches it fails, the rest of P, its left side and its right side, is still whole.",
                line="buckets",
            )
            why_no_way_back(board, bucket)
            show_folding(board, before, after, gallery, self.Z)
            compare(board, before, after, found)
        else:
            board.view = before.view
            board.show(
                f"Bucket {scope.bucket} starts again from P and B, with sides of its own.",
                line="before",
                depth=1,
            )
            board.view, board.gallery = after.view, gallery
            shrinks = f", and its graph goes from {len(before.G.W)} nodes to {len(G_i.W)}"
            board.show(
                f"{self.folding(G_i)}{shrinks * (len(G_i.W) < len(before.G.W))}.",
                line="fold",
            )
        board.gallery = ()

    def worth_showing(self, item: Item) -> bool:
        return self.first_time(item[0].found_by.kind)

    def show_candidate(self, items: list[Item]) -> None:
        super().show_candidate(items)
        if items[0][0].found_by.kind in SIDES and self.first_time("cover"):
            why_only_the_bucket(self.board, self.ledger, items[0])


def tell(board: Board, settings: Settings) -> None:
    run = Recording()
    sampled.solve(board.problem, settings.options, run)
    board.chapter = "Set-up"
    board.show(
        "Sampling shrinks the graph off the path, but leaves P as long as ever. So we answer a few edges "
        "of P at a time, and fold the rest of P into a few nodes, without changing any distance that those "
        "edges need."
    )
    narrator = Compression(board, run, settings.short)
    set_up, *buckets = run.split_at("compress")
    first = max(buckets, key=lambda steps: interest(steps[0][1]["G_i"], steps))
    for steps in set_up, first, *(steps for steps in buckets if steps is not first):
        narrator.narrate(step for step in steps if step[0] != "return")
    board.chapter, board.view, board.strip = "Answers", View(), Strip()
    narrator.ledger.settle(run)
    board.show(
        f"Each edge takes the shortest candidate that covers it. {verdict(board)}", paper=paper.COLLECT
    )


def interest(G_i: Compressed, steps: Steps) -> tuple[int, int]:
    """The sides on which something folds, and then the kinds of candidate."""
    folding = sum(any(len(u.nodes) > 1 for u in side) for side in (G_i.left, G_i.right))
    return folding, sum(len(values["candidates"]) > 0 for step, values in steps if step == "candidates")


TOPIC = Topic(
    "compression",
    "Compression",
    "Buckets and compression: Figure 3",
    tell,
    example="four_ways",
    code=CODE,
    parameters=("z", "short", "sample_rate", "verify", "seed"),
    paper=paper.FIGURE_3,
    needs="fold",
    practice=22,
)
