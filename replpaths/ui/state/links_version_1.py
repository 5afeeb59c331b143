"""What a link in version 1 leaves unsaid: the defaults of its day, and what its step number means."""

import re
from collections import Counter
from dataclasses import asdict, replace
from itertools import pairwise
from typing import Any

import numpy as np

from replpaths.graph.network import to_network
from replpaths.graph.problem import Problem
from replpaths.lessons.course import TOPICS, posed
from replpaths.lessons.narration.derived_graph import needed_edges
from replpaths.lessons.setup.choose_settings import options_for
from replpaths.lessons.setup.examples import EXAMPLES
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.frames import Lesson
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import Solver, apsp, recursive, sampled
from replpaths.solvers.sample import Check
from replpaths.ui.state.choice import Subject
from replpaths.ui.state.side_lessons_version_1 import side_lesson_sizes

DEFAULTS = Settings(z=3, sample_rate=0.4, verify=True, seed=0, epsilon=0.65, short="length", k=4)
REPLACED_EXAMPLES = {"compression": "two_sides"}
# The solvers from whose notes the steps of these lessons followed.
CHANGED: dict[str, Solver] = {
    "splitting": apsp.solve,
    "hitting_set": sampled.solve,
    "compression": sampled.solve,
    "sampled": sampled.solve,
    "recursion": recursive.solve,
}
# For each chapter that they had, a pattern for the keys of today's steps on its subject.
CHAPTERS_NOW = {
    "splitting": {
        "Three parts": "three",
        "Split": "split",
        "Detours": "detours",
        "Best for each edge": "best",
    },
    "hitting_set": {
        "Short and long": "short-",
        "The sample": "the-sample",
        "Shortcuts": "shortcuts",
        "Lemma": "lemma",
    },
    "compression": {
        "Set-up": "set-up",
        "Bucket": "one-bucket|folding|candidates",
        "Answers": "answers.answers",
    },
    "sampled": {
        "Sample": "run.(start|z|sample|keep)",
        "Bucket": "run.bucket",
        "Best for each edge": "run.answers",
        "Towards recursion": "balance.too-much",
    },
    "recursion": {
        "Start": "start",
        "Top call": "top-call.(base|short|sample|keep)",
        "Bucket": "top-call.(compress|searches)|down",
        "Best for each edge": "all-calls",
    },
    "buckets": {
        "Pieces": "pieces",
        "Figure": "figure-2",
        "Its paths": "its-paths",
        "Other pieces": "other-pieces",
        "Best for each edge": "best-for-each-edge.answers",
    },
    "matrix": {
        "Distance product": "distance-product",
        "Ordinary product": "ordinary-product",
        "Yuster–Zwick": "yuster-zwick",
        "Bridging sets": "bridging-sets",
    },
    "k_paths": {
        "Second shortest": "second-shortest|families.take$",
        "Families": "families.(?!take$)",
        "Result": "result",
    },
    "prices": {
        "The auction": "the-auction",
        "Why bid": "why-bid",
        "Every price": "every-price",
        "The bill": "the-bill",
    },
}
NEWER = r"\.(idle|unused|why)|unfolded|all-at-once\.(weights|goal)"  # steps that version 1 did not have


def on_own_example(page: str, subject: Subject) -> bool:
    return subject.key == REPLACED_EXAMPLES.get(page, TOPICS[page].example)


def settings_of(graph_key: str) -> Settings:
    return replace(EXAMPLES.get(graph_key, DEFAULTS), short="length")


def defaults(graph_key: str | None) -> dict[str, Any]:
    """With no graph named, each lesson's example still has the settings that it had."""
    given = asdict(settings_of(graph_key)) if graph_key else {"short": "length"}
    return {name: value for name, value in given.items() if name not in ("chosen", "verify")}


def frame_key(lesson: Lesson, step: int, subject: Subject) -> str:
    """The step that is as far into the steps on the same subject as that one was into its chapter."""
    keys = [frame.key for frame in lesson.frames if not re.search(NEWER, frame.key)]
    problem = posed(to_network(subject.graph), subject.source, subject.target)
    sizes = chapter_sizes(lesson.key, problem, subject.settings) or side_lesson_sizes(
        lesson, problem, subject.settings
    )
    for chapter, size in sizes.items():
        if step < size:
            pattern = CHAPTERS_NOW[lesson.key][chapter.rstrip(" 0123456789")]
            inside = [key for key in keys if re.match(pattern, key)] or keys
            return inside[step * len(inside) // size]
        step -= size
    return keys[-1] if sizes else keys[min(step, len(keys) - 1)]


def chapter_sizes(key: str, problem: Problem, settings: Settings) -> dict[str, int]:
    """How many steps each chapter had. That followed from the run, which is still the same."""
    if key not in CHANGED:
        return {}
    run, options = Recording(), options_for(TOPICS[key], settings)
    if key == "hitting_set":
        unchecked = replace(options, verify=options.verify and settings.chosen is None)
        sampled.solve(problem, unchecked, run, settings.chosen)
        return _hitting_set(run)
    CHANGED[key](problem, options, run)
    takes = len(run.all("take"))
    if key == "splitting":
        rows = len(set(run.first("candidates")["candidates"].leave))
        return {
            "Three parts": 5 if takes else 1,
            "Split": 2,
            "Detours": 1 + rows,
            "Best for each edge": takes + 2,
        }
    return (
        _narrated(key, run)
        | {
            "compression": {"Answers": 1},
            "sampled": {"Best for each edge": takes + 2, "Towards recursion": 2},
            "recursion": {"Best for each edge": takes + 3},
        }[key]
    )


def _hitting_set(run: Recording) -> dict[str, int]:
    short, drawn, B, mends = (
        run.first("shortcuts")["short"],
        run.first("sample")["B"],
        run.first("keep")["B"],
        len(run.all("mend")),
    )
    check = Check(short)
    long = [check.found.query_walk(i, short.G.T + j) for i, j in check.lost_pairs(short.S)]
    missed = {tuple(check.miss(i, j, drawn).stretch) for i, j in check.lost_pairs(check.kept(drawn))}
    cut = (pairwise([walk[0], *(row for row in walk if row in B), walk[-1]]) for walk in long)
    whole = sum(all(np.isfinite(short.S[leg]) for leg in legs) for legs in cut)
    return {
        "Short and long": 4 + min(3, len(long) or 1),
        "The sample": 1 + (min(7, 2 * mends) or min(3, len(missed) or 1)),
        "Shortcuts": 2 + min(3, whole),
        "Lemma 1": 3 * bool(long),
    }


def _narrated(key: str, run: Recording) -> dict[str, int]:
    chapter = {"compression": "Set-up", "sampled": "Sample", "recursion": "Start"}[key]
    sizes, buckets, chained = Counter({chapter: 3 if key == "sampled" else 2}), 0, False
    for step, noted in run.steps:
        steps = int(
            step in ("sample", "keep", "buckets", "compress") or (step == "call" and key == "recursion")
        )
        if step == "call" and steps and not noted["G"].level:
            chapter = "Top call"
        elif step == "shortcuts":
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
                chapter = f"Bucket {(buckets := buckets + 1)}"
            for side in filter(None, [G_i.left, G_i.right] if key == "compression" else []):
                rows = {u.row for u in side}
                edges = sum(
                    len(rows.intersection(edge)) == 1 for edge in needed_edges(G_i.W, G_i.inner.others)
                )
                steps += 1 + min(4, edges) + (len(side) > 1 and not chained)
                chained |= len(side) > 1
            steps += key == "compression"
        sizes[chapter] += steps
    return sizes
