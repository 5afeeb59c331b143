"""Algorithm 3: one round of sampling and compression, and then all distances in each bucket's graph."""

from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import verdict
from replpaths.lessons.narration.derived_graph import Shrunk
from replpaths.lessons.narration.narrator import Narrator
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.recursion.lesson import level_size, levels
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Line, Strip, Table
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.solvers import recursive, sampled
from replpaths.solvers.compress import Compressed
from replpaths.solvers.options import Options

CODE = (
    Line("z", "Z = n^(1−ε), rounded up"),
    Line("split", "split P into in and out: G′", paper=paper.SPLIT),
    Line("short", "add the short detours to L", paper=paper.SHORT),
    Line("sample", "draw a random set B", paper=paper.SAMPLE),
    Line("keep", "keep P, B and their shortcuts", paper=paper.KEEP),
    Line("buckets", "for each of Z buckets:", paper=paper.BUCKETS),
    Line("compress", "fold both sides; find all distances", 1, paper.FIGURE_3),
    Line("sides", "add across, left and right to L", 1, paper.SIDE_CANDIDATES),
    Line("inside", "add the detours inside the bucket", 1),
    Line("sort", "sort L, shortest first", paper=paper.COLLECT),
    Line("take", "each edge takes its first candidate", paper=paper.COLLECT),
)


class Sampled(Narrator):
    def on_progress(self, done: int, total: int) -> None:
        """A bucket is done."""
        self.show_untold()

    def on_compress(self, G_i: Compressed, found: Estimates) -> None:
        self.board.view = self.enter_bucket(G_i, found).view
        then = f" Zwick's algorithm then finds all distances among the {len(G_i.W)} nodes that are left."
        self.board.show(f"{self.folding(G_i)}.{then * self.first_time('fold')}", line="compress")


def tell(board: Board, settings: Settings) -> None:
    run = Recording()
    sampled.solve(board.problem, replace(settings.options, z=None), run)
    narrator = Sampled(board, run, settings.short)
    board.chapter = "Sample"
    board.show(
        "Algorithm 3 puts the pieces together: sample, make shortcuts, and compress the path round each "
        "bucket. One large all-pairs problem becomes several small ones."
    )
    board.show(
        f"A dial ε sets Z = n^(1−ε), at least 2: for n = {len(board.problem.nodes)} and ε = "
        f"{settings.epsilon:g}, Z = {narrator.Z}. A larger ε makes products cheaper and buckets larger. In "
        "the paper it sets the sample too, at about n^ε·ln n nodes; this run takes that from the sample "
        "rate.",
        line="z",
    )
    narrator.narrate(run.steps)
    narrator.start_sweep()
    narrator.ledger.sweep(run, briefly=True)
    board.show(
        f"{verdict(board)} With the best ε and fast products, the paper's bound is O(M^0.832·n^2.481); the "
        "products here take cubic time.",
        key="verdict",
    )
    board.chapter, board.strip = "Towards recursion", Strip()
    what_recursion_changes(board, run, replace(settings.options, z=narrator.Z))


def what_recursion_changes(board: Board, run: Recording, options: Options) -> None:
    say = board.say
    G_i = max((noted["G_i"] for noted in run.all("compress")), key=lambda G_i: G_i.inner.T)
    inner = G_i.inner
    board.view = Shrunk(say, inner).view
    board.show_bands(run.first("buckets")["buckets"], range(inner.first, inner.last + 1))
    board.show(
        f"The costly step is all-pairs: {len(G_i.W) ** 2:,} distances for this bucket. One search from each "
        "end of P would settle across, left and right. What remains, the best detour inside the bucket for "
        "each edge, is our first problem again.",
        line="inside",
    )
    deeper = Recording()
    recursive.solve(board.problem, options, deeper)
    rows = tuple(
        tuple(map(Cell, (str(i), str(len(level)), *level_size(say, level))))
        for i, level in enumerate(levels(deeper))
    )
    board.show(
        "That is the one change in the next lesson: to find the detours inside a bucket, the algorithm "
        f"calls itself. With Z = {options.z} on this graph, that makes {count(len(rows), 'level')}.",
        line="inside",
        key="recursive-run",
        paper=paper.CALL,
        tables=(Table("The recursive run", ("level", "calls", "most nodes", "weights ≤"), rows),),
    )


TOPIC = Topic(
    "sampled",
    "Algorithm 3",
    "Sampling and buckets: Algorithm 3",
    tell,
    example="three_levels",
    code=CODE,
    parameters=("epsilon", "short", "sample_rate", "verify", "seed"),
    paper=paper.ALGORITHM_3,
    needs="long",
)
