"""What a link in version 1 leaves unsaid: the defaults of its day, and what its step number means."""

import re
from collections import Counter
from dataclasses import asdict, replace
from itertools import pairwise
from typing import Any

import numpy as np

from replpaths.applications import vickrey
from replpaths.lessons.course import TOPICS, posed
from replpaths.lessons.narration.derived_graph import needed_edges
from replpaths.lessons.setup.choose_settings import options_for
from replpaths.lessons.setup.examples import EXAMPLES
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.matrix.matrix_tables import Sheet
from replpaths.lessons.topics.matrix.product import richest_entry
from replpaths.lessons.topics.matrix.rounds import small_constant
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Lesson
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.product import distance_product
from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.matrix.zwick import zwick
from replpaths.solvers import apsp, recursive, sampled
from replpaths.solvers.buckets import pieces
from replpaths.solvers.sample import Check
from replpaths.ui.state.choice import Subject

DEFAULTS = Settings(z=3, sample_rate=0.4, verify=True, seed=0, epsilon=0.65, short="length", k=4)
REPLACED_EXAMPLES = {"compression": "two_sides"}
NEWER = r"\.(idle|unused|why)|unfolded|all-at-once\.(weights|goal)"  # steps that version 1 did not have

# For each chapter of version 1: a pattern for the keys of today's steps on its subject, and how many it had.
Chapters = list[tuple[str, int]]


def on_own_example(page: str, subject: Subject) -> bool:
    return subject.key == REPLACED_EXAMPLES.get(page, TOPICS[page].example)


def defaults(graph_key: str | None) -> dict[str, Any]:
    """With no graph named, each lesson's example still has the settings that it had."""
    given = (asdict(EXAMPLES.get(graph_key, DEFAULTS)) if graph_key else {}) | {"short": "length"}
    return {name: value for name, value in given.items() if name not in ("chosen", "verify")}


def frame_key(lesson: Lesson, step: int, subject: Subject) -> str:
    """The step that is as far into the steps on the same subject as that one was into its chapter."""
    keys = [frame.key for frame in lesson.frames if not re.search(NEWER, frame.key)]
    board = Board(posed(subject.network, *subject.ends), lesson.scene)
    chapters = _chapters(lesson, board, subject.settings)
    for pattern, size in chapters:
        if step < size:
            inside = [key for key in keys if re.match(pattern, key)] or keys
            return inside[step * len(inside) // size]
        step -= size
    return keys[-1] if chapters else keys[min(step, len(keys) - 1)]


def _chapters(lesson: Lesson, board: Board, settings: Settings) -> Chapters:
    """Their lengths followed from the solver's run, which is still the same."""
    problem, edges = board.problem, len(board.problem.P_arcs)
    run, options = Recording(), options_for(TOPICS[lesson.key], settings)
    match lesson.key:
        case "splitting":
            apsp.solve(problem, options, run)
            takes, rows = len(run.all("take")), len(set(run.first("candidates")["candidates"].leave))
            return [("three", 5 if takes else 1), ("split", 2), ("detours", 1 + rows), ("best", takes + 2)]
        case "hitting_set":
            options = replace(options, verify=options.verify and settings.chosen is None)
            sampled.solve(problem, options, run, settings.chosen)
            return _hitting_set(run)
        case "compression":
            sampled.solve(problem, options, run)
            told = _narrated(lesson.key, run, "set-up", "one-bucket|folding|candidates", before=2)
            return [*told, ("answers.answers", 1)]
        case "sampled":
            sampled.solve(problem, options, run)
            told = _narrated(lesson.key, run, "run.(start|z|sample|keep)", "run.bucket", before=3)
            return [*told, ("run.answers", len(run.all("take")) + 2), ("balance.too-much", 2)]
        case "recursion":
            recursive.solve(problem, options, run)
            top, bucket = "top-call.(base|short|sample|keep)", "top-call.(compress|searches)|down"
            told = _narrated(lesson.key, run, top, bucket, before=0)
            return [("start", 2), *told, ("all-calls", len(run.all("take")) + 3)]
        case "buckets":
            others = "other-pieces", 2 * (len(pieces(edges, settings.z)) - 1)
            answers = "best-for-each-edge.answers", edges + 3
            return [("pieces", 2), ("figure-2", 6), ("its-paths", 6), others, answers]
        case "k_paths":
            lines = Counter(frame.line for frame in lesson.frames)
            steps = 2 + 2 * lines["call"] + lines["take"] + lines["split"]
            second = "second-shortest|families.take$", min(5, steps)
            return [second, ("families.(?!take$)", max(0, steps - 5)), ("result", 2)]
        case "prices":
            return [*_auction(board), ("every-price", edges + 1), ("the-bill", 5)]
        case "matrix":
            return _matrix(Sheet(board), settings.seed)
    return []


def _hitting_set(run: Recording) -> Chapters:
    short, drawn, B = run.first("shortcuts")["short"], run.first("sample")["B"], run.first("keep")["B"]
    check = Check(short)
    long = [check.found.query_walk(i, short.G.T + j) for i, j in check.lost_pairs(short.S)]
    missed = {tuple(check.miss(i, j, drawn).stretch) for i, j in check.lost_pairs(check.kept(drawn))}
    cut = (pairwise([walk[0], *(row for row in walk if row in B), walk[-1]]) for walk in long)
    whole = sum(all(np.isfinite(short.S[leg]) for leg in legs) for legs in cut)
    return [
        ("short-", 4 + min(3, len(long) or 1)),
        ("the-sample", 1 + (min(7, 2 * len(run.all("mend"))) or min(3, len(missed) or 1))),
        ("shortcuts", 2 + min(3, whole)),
        ("lemma", 3 * bool(long)),
    ]


def _narrated(key: str, run: Recording, opening: str, bucket: str, before: int) -> Chapters:
    """The opening chapter, which had some steps `before` the run's, and one for each top-level bucket."""
    sizes, chained = [before], False
    for step, noted in run.steps:
        steps = int(
            step in ("sample", "keep", "buckets", "compress") or (step == "call" and key == "recursion")
        )
        if step == "shortcuts":
            check = Check(noted["short"])
        elif step == "distances":
            size = noted["G"].T
        elif step == "sample":
            steps += len(check.lost_pairs(check.kept(noted["B"]))) > 0
        elif step == "candidates":
            kind, found = noted["candidates"].found_by.kind, len(noted["candidates"]) > 0
            steps = (
                kind == "short" or found or (kind in ("base", "inside") and key != "compression" and size > 1)
            )
        elif step == "compress":
            G_i = noted["G_i"]
            if G_i.inner.level == 1:
                sizes.append(0)
            for side in filter(None, [G_i.left, G_i.right] if key == "compression" else []):
                rows = {u.row for u in side}
                edges = sum(
                    len(rows.intersection(edge)) == 1 for edge in needed_edges(G_i.W, G_i.inner.others)
                )
                steps += 1 + min(4, edges) + (len(side) > 1 and not chained)
                chained |= len(side) > 1
            steps += key == "compression"
        sizes[-1] += steps
    return [(bucket if place else opening, steps) for place, steps in enumerate(sizes)]


def _auction(board: Board) -> Chapters:
    problem = board.problem
    pairs = zip(vickrey.prices(problem, board.truth), problem.network.weight[problem.P_arcs], strict=True)
    priced = [(int(price - cost), int(cost)) for price, cost in pairs if price is not None]
    if not priced:
        return [("the-auction", 2)]
    extra, cost = max(priced, key=lambda pair: pair[0])
    return [("the-auction", 4), ("why-bid", 3 + (cost > 0) + (extra > 1))]


def _matrix(sheet: Sheet, seed: int) -> Chapters:
    W, run = sheet.W, Recording()
    yuster_zwick(sheet.G.W, np.random.default_rng(seed), run, small_constant(sheet.n))
    zwick(sheet.G.W, run)
    sums = min(sheet.size, len(sheet.meeting_points(W, *richest_entry(W))))
    beaten = bool((np.isfinite(W) & (distance_product(W, W) < W)).any())
    return [
        ("distance-product", 3 + sums + sheet.size + beaten),
        ("ordinary-product", 6),
        ("yuster-zwick", 4 + 2 * len(run.all("yuster_zwick_round"))),
        ("bridging-sets", 2 + 2 * len(run.all("zwick_round"))),
    ]
