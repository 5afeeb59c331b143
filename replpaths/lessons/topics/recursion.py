"""Theorem 3: the whole recursive run."""

from collections import Counter

from replpaths.lessons.given.settings import Settings
from replpaths.lessons.telling.ledger import too_long, verdict
from replpaths.lessons.telling.narrator import Narrator
from replpaths.lessons.telling.views import drawn_share, instance_view
from replpaths.lessons.telling.words import Words, count, listed
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Call, Explain, Line, Tree
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import recursive
from replpaths.solvers.instance import Instance

CODE = (
    Line("split", "split P into G′, and solve(G′, P):"),
    Line("base", "if at most Z nodes: add all detours", 1),
    Line("short", "add the short detours to L", 1),
    Line("sample", "draw a random set B", 1),
    Line("keep", "keep the path, B and shortcuts", 1),
    Line("buckets", "for each of Z buckets:", 1),
    Line("compress", "fold both sides (Figure 3)", 2),
    Line("sides", "add across, left and right", 2),
    Line("call", "solve(bucket and B alone)", 2),
    Line("sort", "sort L, shortest first"),
    Line("take", "each edge takes its first candidate"),
)


class Recursion(Narrator):
    def __init__(self, board: Board, run: Recording) -> None:
        super().__init__(board, run, levels=True)
        self.calls: list[Call] = []
        self.open_calls: list[int] = []

    def on_call(self, G: Instance) -> None:
        super().on_call(G)
        board, say = self.board, self.say
        size = f"{len(G.W)} nodes and weights up to N = {say.number(G.N)}"
        explain = Explain(f"The level {G.level} call on {say.stops(G.first, G.last)} has {size}.")
        board.call = len(self.calls)
        self.open_calls.append(board.call)
        self.calls.append(Call(G.first, G.last, G.level, len(board.frames), explain))
        board.view = instance_view(say, G)
        if G.level:
            board.show(
                "Detours with both ends in the bucket are the same problem again, with the old B as the "
                f"only nodes off the path. This level {G.level} call has {size}."
                + drawn_share(G.W, board.view),
                line="call",
            )
        else:
            board.chapter = "Top call"
            board.show(f"The top call, level 0, gets all of P and all of G′, which has {size}.", line="split")
        board.depth = G.level

    def on_return(self, G: Instance) -> None:
        super().on_return(G)
        self.open_calls.pop()
        self.board.call = self.open_calls[-1] if self.open_calls else None
        self.board.depth = max(0, G.level - 1)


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
        "algorithm calls itself. Each level has fewer nodes and heavier edges, so that what was long "
        "becomes short."
    )
    narrator = Recursion(board, run)
    narrator.narrate()
    board.tree = Tree(tuple(narrator.calls), tuple(level_size(board.say, level) for level in levels(run)))
    narrator.finish()
    won = Counter(answer.found_by.level for answer in answers if answer and answer.found_by)
    if too_long(board) or not won:
        board.show(verdict(board))
    elif set(won) == {0}:
        board.show(
            "On this graph the top call answered everything, and the deeper calls won no edge. The sample "
            f"“Three levels” gives them work. {verdict(board)}"
        )
    else:
        shares = (f"level {level} won {count(won[level], 'edge')}" for level in sorted(won))
        board.show(f"In all, {listed(shares)}. {verdict(board)}")
    board.show(
        "In the paper, each level has Z times as many calls and Z times the weight bound, but about 1/Z of "
        "the nodes. That sums to about M·n^ω, with ω < 2.38 for fast products; the products here are "
        "cubic, so ω = 3."
    )


TOPIC = Topic(
    "recursion",
    "Recursion",
    "Recursion: Theorem 3",
    tell,
    example="three_levels",
    code=CODE,
    parameters=("z", "sample_rate", "verify", "seed"),
)
