"""Lemma 1: a random sample cuts the long detours into short pieces."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from replpaths.lessons.given.settings import Settings
from replpaths.lessons.telling.ledger import Ledger, items_of, verdict
from replpaths.lessons.telling.misses import cut_question, draw_added, misses, show_miss
from replpaths.lessons.telling.views import (
    detour_table,
    instance_view,
    kept_view,
    numbers,
    shortcut,
)
from replpaths.lessons.telling.words import count
from replpaths.lessons.topics.lemma_1 import show_experiment
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Line, Question, SamplerTask, View
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.product import Indices
from replpaths.solvers import sampled
from replpaths.solvers.instance import Derived
from replpaths.solvers.sample import Check, Shortcuts

MOST_SHOWN = 3

CODE = (
    Line("split", "split P into in and out: G′"),
    Line("bound", "short means at most N·Z long"),
    Line("short", "products find all short paths"),
    Line("sample", "draw a random set B of nodes"),
    Line("mend", "optional: add to B where it missed", 1),
    Line("pieces", "short pieces become shortcuts"),
    Line("keep", "keep only P, B and the shortcuts"),
    Line("solve", "find the long detours in what is left"),
)


def tell(board: Board, settings: Settings) -> None:
    own = settings.chosen is not None
    options = replace(settings.options, verify=settings.verify and not own)
    run = Recording()
    sampled.solve(board.problem, options, run, settings.chosen)
    short: Shortcuts = run.first("shortcuts")["short"]
    drawn, B = run.first("sample")["B"], run.first("keep")["B"]
    check = Check(short)
    long = [check.found.query_walk(i, short.G.T + j) for i, j in check.lost_pairs(short.S)]

    board.chapter = "Short and long"
    board.show(
        "Matrix products find short detours quickly, but long ones slowly. A few random nodes are likely "
        "to lie on every long detour, and so cut it into short pieces."
    )
    short_and_long(board, run, short, long)
    board.chapter = "The sample"
    sample(board, run, short, drawn, settings)
    board.chapter = "Shortcuts"
    pieces(board, short, B, long)
    ledger = Ledger(board, kinds=False)
    ledger.add([item for noted in run.all("candidates") for item in items_of(noted["candidates"])])
    ledger.settle(run)
    board.strip = replace(board.strip, bars=(), bars_label="")
    whose = f"With your B of {count(len(B), 'node')}, the solver" if own else "The solver"
    board.show(f"{whose} finishes on this smaller graph. {verdict(board)}", line="solve")
    if long:
        board.chapter = "Lemma 1"
        board.view, board.tables = View(), ()
        show_experiment(board, check, long, settings, len(drawn))


def short_and_long(board: Board, run: Recording, short: Shortcuts, long: list[list[int]]) -> None:
    say, G, bound = board.say, short.G, board.say.number(short.bound)
    Z, batch = run.first("split")["Z"], run.first("candidates")["candidates"]
    board.view = instance_view(say, G)
    board.show(
        "As before, the edges of P go and its nodes split, so every path from an out to an in is a detour.",
        line="split",
    )
    board.show(
        f"No edge weighs more than N = {say.number(G.N)}, sign aside, so a path of at most Z = {Z} edges is "
        f"at most N·Z = {bound} long. Call a path short if it stays within {bound}: small numbers keep "
        "products fast.",
        line="bound",
    )
    board.tables = (detour_table(say, "Short detours", G, short.S[np.ix_(G.outs, G.ins)], batch.middle),)
    example = batch.between(0) if len(batch) else []
    board.show(
        f"Distance products that drop every entry beyond {bound} find all short paths, and among them "
        f"{count(len(batch), 'detour')}"
        + (f"{':' if len(batch) == 1 else ', such as'} {say.walk_sum(example)}." if example else "."),
        example,
        line="short",
    )
    if not long:
        board.show(
            f"On this graph every best detour is within {bound}, so the sample will have nothing to catch. "
            "Try a smaller Z, or the sample “Five kinds”."
        )
    for number, walk in enumerate(long[:MOST_SHOWN], 1):
        arcs = G.unfold(walk)
        board.show(
            f"Long detour {number} of {len(long)}: {say.walk_sum(arcs)}. That is beyond the limit, "
            "so the table does not have it.",
            arcs,
            line="short",
        )


def sample(board: Board, run: Recording, short: Shortcuts, drawn: Indices, settings: Settings) -> None:
    say, G = board.say, short.G
    task = (
        "Be the sampler: click nodes to put them in B. Pick as few as you can, so that every best detour "
        f"is cut into pieces of at most {say.number(short.bound)}. The solver will use your sample "
        "unchecked."
    )
    board.sampler = SamplerTask(board.frame(task, line="sample"), numbers(G.ports[G.others]))
    board.view = replace(board.view, sampled=numbers(G.ports[drawn]))
    how = "You picked" if settings.chosen is not None else "The solver draws, at random,"
    board.show(
        f"{how} {len(drawn)} of the {count(len(G.others), 'node')} off P: the sample B. It is a good sample "
        f"if no best detour runs for more than {say.number(short.bound)} without meeting it.",
        line="sample",
    )
    missed = misses(short, drawn)
    question: Question | None = cut_question(board, short, drawn)
    mends = run.all("mend")
    if not missed:
        caption = "No best detour is lost: B cuts each long one into pieces that are all short."
        board.show(caption, line="sample", question=question)
    for noted in mends[:MOST_SHOWN]:
        show_miss(board, short, noted["miss"], "The detour would be lost.", question)
        question = None
        draw_added(board, short, [noted["added"]])
        port = int(G.ports[noted["added"]])
        board.show(
            f"Checking is on, so the solver adds {say.node(port)} from the middle of that stretch. The "
            "paper has no check: it draws so many nodes that a miss is very unlikely.",
            line="mend",
            marked=(port,),
        )
    if rest := [noted["added"] for noted in mends[MOST_SHOWN:]]:
        draw_added(board, short, rest)
        board.show(f"In the same way the check adds {say.nodes(G.ports[rest])}.", line="mend")
    for miss in [] if mends else missed[:MOST_SHOWN]:
        show_miss(board, short, miss, "Nothing checks the sample, so this detour is lost.", question)
        question = None


def pieces(board: Board, short: Shortcuts, B: Indices, long: list[list[int]]) -> None:
    say, G = board.say, short.G
    shortcuts = Derived(G.ports, short.S, short.unfold)
    cut = (list(pairwise([walk[0], *(row for row in walk if row in B), walk[-1]])) for walk in long)
    whole = [
        (walk, legs)
        for walk, legs in zip(long, cut, strict=True)
        if all(np.isfinite(short.S[leg]) for leg in legs)
    ]
    for walk, legs in whole[:MOST_SHOWN]:
        arcs = G.unfold(walk)
        links = tuple(replace(shortcut(say, shortcuts, *leg), strong=True) for leg in legs)
        board.show(
            f"B cuts {say.walk(arcs)} into {len(legs)} short pieces. The product has found each already, so "
            f"each can become one edge, a shortcut: {say.sum([short.S[leg] for leg in legs])}.",
            arcs,
            line="pieces",
            view=replace(board.view, links=links),
        )
    board.view, left_out = kept_view(say, short, B, board.view.added)
    board.show(
        f"All other nodes can go, which leaves {2 * G.T + len(B)} of the {len(G.W)} in G′. A long detour is "
        "now a path of shortcuts; point at one to see what it stands for." + left_out,
        line="keep",
    )


TOPIC = Topic(
    "hitting_set",
    "Hitting set",
    "Hitting set: Lemma 1",
    tell,
    example="five_kinds",
    code=CODE,
    parameters=("z", "sample_rate", "verify", "seed"),
)
