"""How many steps each chapter of four lessons off the main path had, when links counted steps."""

from collections import Counter

import numpy as np

from replpaths.applications import vickrey
from replpaths.graph.problem import Problem
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.matrix.product import richest_entry
from replpaths.lessons.topics.matrix.rounds import small_constant
from replpaths.lessons.topics.matrix.sheet import Sheet
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Lesson
from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.product import distance_product
from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.matrix.zwick import zwick
from replpaths.solvers.buckets import pieces


def side_lesson_sizes(lesson: Lesson, problem: Problem, settings: Settings) -> dict[str, int]:
    board, edges = Board(problem, lesson.scene), len(problem.P_arcs)
    match lesson.key:
        case "buckets":
            others = 2 * (len(pieces(edges, settings.z)) - 1)
            return {
                "Pieces": 2,
                "Figure": 6,
                "Its paths": 6,
                "Other pieces": others,
                "Best for each edge": edges + 3,
            }
        case "k_paths":
            lines = Counter(frame.line for frame in lesson.frames)
            steps = 2 + 2 * lines["call"] + lines["take"] + lines["split"]
            return {"Second shortest": min(5, steps), "Families": max(0, steps - 5), "Result": 2}
        case "prices":
            bids = _trial_bids(board)
            return {
                "The auction": 4 if bids else 2,
                "Why bid": bids and bids + 1,
                "Every price": edges + 1,
                "The bill": 5,
            }
        case "matrix":
            return _matrix(Sheet(board), settings.seed)
    return {}


def _trial_bids(board: Board) -> int:
    problem = board.problem
    pairs = zip(
        vickrey.prices(problem, board.truth), problem.network.weight[problem.P_arcs].tolist(), strict=True
    )
    priced = [(price - cost, cost) for price, cost in pairs if price is not None]
    if not priced:
        return 0
    extra, cost = max(priced, key=lambda pair: pair[0])
    return 2 + (cost > 0) + (extra > 1)


def _matrix(sheet: Sheet, seed: int) -> dict[str, int]:
    W, run = sheet.W, Recording()
    yuster_zwick(sheet.G.W, np.random.default_rng(seed), run, small_constant(sheet.n))
    zwick(sheet.G.W, run)
    sums = min(sheet.size, len(sheet.meeting_points(W, *richest_entry(W))))
    beaten = bool((np.isfinite(W) & (distance_product(W, W) < W)).any())
    return {
        "Distance product": 3 + sums + sheet.size + beaten,
        "Ordinary product": 6,
        "Yuster–Zwick": 4 + 2 * len(run.all("yuster_zwick_round")),
        "Bridging sets": 2 + 2 * len(run.all("zwick_round")),
    }
