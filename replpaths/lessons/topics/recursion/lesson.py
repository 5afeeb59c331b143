"""Theorem 3: the whole recursive run. Each idea is told once, and the later calls in brief."""

from collections import Counter
from dataclasses import replace

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import Item, items_of, span, too_long, verdict
from replpaths.lessons.narration.narrator import SIDES, Narrator
from replpaths.lessons.narration.phrases import Words, count, listed
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.recursion.reasons import four_jobs, why_n_grows, why_twice
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Call, Explain, Line, Miniature, Tree
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.solvers import recursive
from replpaths.solvers.compress import Compressed
from replpaths.solvers.instance import Instance

CODE = (
    Line("split", "split P into G′, and solve(G′, P):", paper=paper.SPLIT),
    Line("base", "if ≤ Z path nodes: add all detours", 1, paper.BASE),
    Line("short", "add the short detours to L", 1, paper.SHORT),
    Line("sample", "draw a random set B", 1, paper.SAMPLE),
    Line("keep", "keep the path, B and shortcuts", 1, paper.KEEP),
    Line("buckets", "for each of Z buckets:", 1, paper.BUCKETS),
    Line("compress", "fold both sides (Figure 3)", 2, paper.FIGURE_3),
    Line("sides", "add across, left and right", 2, paper.SIDE_CANDIDATES),
    Line("call", "solve(bucket and B alone)", 2, paper.CALL),
    Line("sort", "sort L, shortest first", paper=paper.COLLECT),
    Line("take", "each edge takes its first candidate", paper=paper.COLLECT),
)


class Recursion(Narrator):
    def __init__(self, board: Board, run: Recording, rule: str) -> None:
        super().__init__(board, run, rule, levels=True)
        self.calls: list[Call] = []
        self.open_calls: list[tuple[int, Miniature]] = []

    def enter(self, level: int) -> None:
        """Make the innermost open call the current one."""
        board, (call, _) = self.board, self.open_calls[-1]
        board.call, board.depth = call, level
        chain = tuple(replace(picture, current=i == call) for i, picture in self.open_calls)
        board.gallery = chain[-4:] if level else ()

    def on_call(self, G: Instance) -> None:
        super().on_call(G)
        board, say = self.board, self.say
        size = f"{len(G.W)} nodes and weights up to N = {say.number(G.N)}"
        call = f"level {G.level} call on {say.span(G.first, G.last)}"
        quiet = self.untold()
        if G.level:
            board.view = self.scope.picture.view
        self.open_calls.append((len(self.calls), Miniature(f"level {G.level}: {len(G.W)} nodes", board.view)))
        self.calls.append(
            Call(G.first, G.last, G.level, len(board.frames), Explain(f"The {call} has {size}."))
        )
        self.enter(G.level)
        if not G.level:
            board.chapter = "Top call"
            caption = f"The top call, level 0, gets all of P and all of G′, which has {size}."
        elif self.first_time("call"):
            caption = (
                "What is left are the detours with both ends in the bucket. That is the first problem "
                f"again, with the old B as the only nodes off the path. So the sides go, and the {call} has "
                f"{size}."
            )
        else:
            sides = f"From this bucket's sides, {count(len(quiet), 'candidate')} came into L. " * bool(quiet)
            caption = f"{sides}The {call} has {size}. It {self.yield_of(G)}."
        if G.level and G.T <= self.Z and self.first_time("base case"):
            caption += (
                f" With at most Z = {self.Z} nodes of P it is a base case, and just finds their distances."
            )
        board.show(
            caption,
            line="call" if G.level else "split",
            key=f"call-{G.level}-{G.first + 1}",
            depth=max(0, G.level - 1),
        )
        if G.level and self.first_time("N"):
            why_n_grows(board, self.scope.picture, self.Z)

    def yield_of(self, G: Instance) -> str:
        """What a call adds to L itself."""
        items = [
            item
            for noted in self.run.all("candidates")
            if (batch := noted["candidates"]).found_by.level == G.level
            for item in items_of(batch)
            if G.first <= span(item)[0] and span(item)[1] <= G.last
        ]
        won = [
            p
            for take in self.run.all("take")
            if (take["candidates"], take["c"]) in items
            for p in take["edges"]
        ]
        wins = f", and answer {listed(map(self.say.edge, won), 2)}" if won else ""
        return f"will add {count(len(items), 'candidate')} to L{wins}"

    def on_return(self, G: Instance) -> None:
        super().on_return(G)
        self.untold()
        self.ledger.draw()
        self.open_calls.pop()
        if not G.level:
            return
        self.enter(G.level - 1)
        self.board.view = self.scope.kept.view
        self.show_bands(None)
        if G.level == 1 or self.first_time("return"):
            then = "its next bucket" if G.last < self.scope.G.last else "no bucket left"
            self.board.show(
                f"The call on {self.say.span(G.first, G.last)} returns, and level {G.level - 1} has its "
                f"graph of {len(self.scope.kept.G.W)} nodes back, with {then}.",
                line="buckets",
                key=f"return-{G.level}-{G.first + 1}",
            )

    def worth_showing(self, item: Item) -> bool:
        """The first from a side, and each level's first winner."""
        found_by = item[0].found_by
        first = found_by.kind in SIDES and self.first_time("sides")
        return (item in self.winners and self.first_time("wins", found_by.level)) or first

    def show_sample(self) -> None:
        board, scope, G = self.board, self.scope, self.scope.G
        if not G.level:
            return super().show_sample()
        if not self.first_time("deeper sample"):
            return None
        added = len(scope.B) - len(scope.drawn)
        board.show(
            "The call takes the same steps. Short now means "
            f"{scope.sampling.limit}{' of this graph' * scope.sampling.by_edges}, so it reaches further in "
            f"G. For what is still long it draws {len(scope.drawn) or 'none'} of its "
            f"{count(len(G.others), 'node')} "
            "off the path" + (f", and the check adds {added}." if added else "."),
            line="sample",
            key="deeper-sample",
            view=replace(board.view, sampled=numbers(G.ports[scope.B]), added=scope.kept.marks.added),
        )
        board.view = scope.kept.view
        return board.show(
            f"Again only the path and the sample stay: {self.shrinkage()}.", line="keep", key="deeper-keep"
        )

    def on_compress(self, G_i: Compressed, found: Estimates) -> None:
        board, top = self.board, len(self.scopes) == 1
        board.view = self.enter_bucket(G_i, found).view
        if self.first_time("fold"):
            board.show(
                f"{self.folding(G_i)}. We then search from the path's first node, and back from its last. A "
                "“search” here is not Dijkstra's, as weights may be negative: it reads a Yuster–Zwick "
                "matrix, which costs about one product (see “Matrices”).",
                line="compress",
            )
            four_jobs(board, self.scope, G_i, self.Z)
        elif top or self.first_time("deeper fold"):
            board.show(f"{self.folding(G_i)}.", line="compress", key="compress" if top else "deeper-compress")


def levels(run: Recording) -> list[list[Instance]]:
    """The run's instances, level by level."""
    calls = [noted["G"] for noted in run.all("call")]
    return [[G for G in calls if G.level == level] for level in range(max(G.level for G in calls) + 1)]


def level_size(say: Words, level: list[Instance]) -> tuple[str, str]:
    """Its largest node count, and its weight bound."""
    return str(max(len(G.W) for G in level)), say.number(level[0].N)


def tell(board: Board, settings: Settings) -> None:
    run = Recording()
    answers = recursive.solve(board.problem, settings.options, run)
    board.show(
        "After compression, the detours inside a bucket are the same problem on a smaller graph, so the "
        "algorithm calls itself. Each level has fewer nodes, with edges that stand for more, so that what "
        "was long becomes short."
    )
    narrator = Recursion(board, run, settings.short)
    narrator.narrate(run.steps)
    board.tree = Tree(tuple(narrator.calls), tuple(level_size(board.say, level) for level in levels(run)))
    narrator.start_sweep()
    why_twice(board, narrator.ledger)
    narrator.ledger.sweep(run, briefly=True)
    won = Counter(answer.found_by.level for answer in answers if answer and answer.found_by)
    shares = listed(f"level {level} won {count(won[level], 'edge')}" for level in sorted(won))
    board.show(f"In all, {shares}. " * bool(won and not too_long(board)) + verdict(board), key="verdict")
    board.show(
        "In the paper, each level has Z times the calls and Z times the weights, on about 1/Z of the "
        "nodes. A product costs nodes^ω, so with ω > 2 and Z large enough the levels get cheaper, and the "
        "top call is most of the total. The lesson “Cost” adds this up.",
        key="cost",
    )


TOPIC = Topic(
    "recursion",
    "Recursion",
    "Recursion: Theorem 3",
    tell,
    example="three_levels",
    code=CODE,
    parameters=("z", "short", "sample_rate", "verify", "seed"),
    paper=paper.THEOREM_3,
    needs="deep",
    practice=22,
)
