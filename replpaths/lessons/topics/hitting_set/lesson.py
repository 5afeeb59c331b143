"""Lemma 1: a random sample cuts the long detours into short pieces."""

from dataclasses import replace
from itertools import pairwise

from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import Ledger, all_items, verdict
from replpaths.lessons.narration.derived_graph import kept
from replpaths.lessons.narration.phrases import count
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.views import numbers, split_view
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.hitting_set.lemma_1 import show_lemma
from replpaths.lessons.topics.hitting_set.short_and_long import show_short_and_long
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Line, Question, SamplerTask, Strip, View
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.product import Indices
from replpaths.solvers import sampled
from replpaths.solvers.sample import pieces

CODE = (
    Line("split", "split P into in and out: G′", paper=paper.SPLIT),
    Line("bound", "tell short paths from long ones", paper=paper.SHORT),
    Line("short", "products find the short paths", paper=paper.SHORT),
    Line("sample", "draw a random set B of nodes", paper=paper.SAMPLE),
    Line("pieces", "short pieces become shortcuts", paper=paper.KEEP),
    Line("keep", "keep only P, B and the shortcuts", paper=paper.KEEP),
    Line("solve", "find the long detours in what is left", paper=paper.ALGORITHM_3),
)


def tell(board: Board, settings: Settings) -> None:
    own = settings.chosen is not None
    run = Recording()
    sampled.solve(
        board.problem, replace(settings.options, verify=settings.verify and not own), run, settings.chosen
    )
    sampling = Sampling(board, run.first("shortcuts")["short"], settings.z, settings.short)
    G, drawn, B = sampling.G, run.first("sample")["B"], run.first("keep")["B"]

    board.chapter = "Short and long"
    board.show(
        "A distance product joins paths end to end, and keeps the least sum for each pair of nodes. It "
        "finds short detours quickly, but long ones slowly. A few random nodes are likely to lie on the "
        "long ones, and so cut them into short pieces."
    )
    board.view = split_view(board.problem, G)
    show_short_and_long(sampling, run.first("candidates")["candidates"])

    board.chapter = "The sample"
    task = (
        "Be the sampler: click nodes to put them in B. Pick as few as you can, so that for each pair a "
        f"best detour is cut into pieces with {sampling.limit}. The solver will use your sample unchecked."
    )
    board.sampler = SamplerTask(board.frame(task, line="sample"), numbers(G.ports[G.others]))
    question = sampling.show_draw(drawn, B, own)

    board.chapter = "Shortcuts"
    shortcuts(sampling, B, question)
    ledger = Ledger(board, kinds=False)
    ledger.add(all_items(run))
    ledger.settle(run)
    board.strip = replace(board.strip, bars=(), bars_label="")
    whose = f"With your B of {count(len(B), 'node')}, the solver" if own else "The solver"
    board.show(f"{whose} finishes on this graph, as the next lesson shows. {verdict(board)}", line="solve")

    board.chapter, board.view, board.strip = "Lemma 1", View(), Strip()
    show_lemma(sampling, len(drawn), settings.seed)


def shortcuts(sampling: Sampling, B: Indices, question: Question | None) -> None:
    board, say, G = sampling.board, sampling.say, sampling.G
    small = kept(say, sampling.short, B, board.view.added)
    row = {port: i for i, port in enumerate(small.G.ports.tolist())}
    legs = []
    if walk := sampling.well_cut(B):
        legs = [(row[G.ports[piece[0]]], row[G.ports[piece[-1]]]) for piece in pieces(walk, B)]
        edges = tuple(small.edge(*leg) for leg in legs)
        board.show(
            f"B cuts the lit detour into {len(legs)} short pieces. The products have found each already, so "
            f"each can become one edge, a shortcut: {say.sum([small.G.W[leg] for leg in legs])}.",
            G.unfold(walk),
            line="pieces",
            view=replace(board.view, edges=edges),
            lit_edges=edges,
            question=question,
        )
    board.view = small.view
    dropped = len(G.W) - len(small.G.W)
    board.show(
        (
            f"The unsampled nodes leave, and {len(small.G.W)} of the {len(G.W)} in G′ remain. "
            if dropped
            else "B holds every node off P, so none leaves. "
        )
        + "Each best short path to or from B is now a shortcut; point at its weight to see what it stands "
        "for.",
        line="keep",
    )
    if walk:
        rows = [legs[0][0], *(b for _, b in legs)]
        board.show(
            f"The long detour is still here, as a path of shortcuts: {small.walk_sum(rows)}. In G′ it had "
            f"{len(walk) - 1} edges.",
            line="keep",
            key="detour",
            **small.lighting(list(pairwise(rows))),
        )


TOPIC = Topic(
    "hitting_set",
    "Hitting set",
    "Hitting set: Lemma 1",
    tell,
    example="five_kinds",
    code=CODE,
    parameters=("z", "short", "sample_rate", "verify", "seed"),
    paper=paper.LEMMA_1,
    needs="long",
    practice=20,
)
