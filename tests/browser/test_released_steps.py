"""Every step that a link of release c1323f7 could name opens on the same subject."""

import re

import pytest

from replpaths.lessons import tour
from replpaths.lessons.trace.frames import to_json
from replpaths.player.bundle import script
from tests.released.test_links import LINKS_2, opened

PLACES = """async ([source, json, keys]) => {
  const module = new Blob([source], {type: "text/javascript"});
  const {readLesson, placeOf} = await import(URL.createObjectURL(module));
  const lesson = readLesson(json);
  return keys.map((key) => placeOf(lesson, key)?.key ?? null);
}"""
# The first pattern that an old key has, and words that its step must have now in its chapter or its text.
SUBJECTS = {
    "home": {r"edge-\d": "Without", "all-at-once": "One search for each edge", "": "backup"},
    "splitting": {
        "prefix|suffix": "[Pp]refix|[Ss]uffix",
        "one-detour": "two detours|one detour",
        "why-split": "pass through a node",
        r"^split\.": "remove the edges|split each node",
        "distances": "table of distances",
        "row": "candidate",
        "best-for": "The best for each edge",
        "": "Three parts",
    },
    "hitting_set": {
        "all-pairs": "far more than it needs",
        "heavy": "slower the product",
        "two-rules": "How the paper finds the short paths",
        r"\.short|\.long": "Short and long",
        "miss": "misses a detour",
        "mend": "no gap",
        "the-sample": "sample",
        "shortcuts": "Shortcuts",
        "stretch": "stretch",
        "large-graph": "On a large graph",
        "this-graph": "fewer nodes than Lemma 1",
        "": "faster way",
    },
    "compression": {
        "set-up.(miss|mend)": "misses a detour|small sample is enough",
        "set-up": "Where we are",
        "no-way-back": "side",
        "before": "only one copy",
        "weight": "best way from|real path|mirrored",
        "chain": "joined in a row",
        r"\.compress": "none of the distances",
        r"\.fold|more": "fold|stand for other chunks",
        "only-the-bucket": "Why is the bar",
        r"\.(across|left|right|inside)": "Four kinds|small graph of its own",
        "buckets": "edges of one bucket",
        "": "shortest of its candidates",
    },
    "sampled": {
        "bucket-": "graph of bucket",
        "best-for": "shortest candidate",
        "towards": "recursion",
        "": "One run",
    },
    "recursion": {
        "idle": "needed here",
        "start.step": "call itself",
        "four-jobs|one-z": "Z controls them all",
        "n-grows": "heavier",
        r"call-[1-9]|return|twice": "call",
        "deeper|bucket.*(short|base)": "Down the levels",
        "sort|take|verdict": "shortest candidate",
        "cost": "adds up the cost",
        "bucket.*(across|left|right)": "search",
        "": "The top call",
    },
    "cost": {
        "balances": "Algorithms 2 and 3",
        "omega-2|gap": "ω (turns out to be|were) 2",
        "default-z|cubic": "This program",
        "calls": "as many calls",
        "weights|entries": "larger entries",
        "nodes": "fewer nodes",
        "this-run": "run|recursion fast",
        "one-level": "One level",
        "find-z": "Choosing Z",
        "headline": "all pairs",
        "": "In practice",
    },
    "buckets": {
        r"^pieces\.step": "all distances",
        "^pieces": "cut P into pieces",
        "figure-2": "One piece's graph",
        "its-paths": "Its paths",
        "other-pieces": "its own graph",
        "step~": "fewer matrices",
        "": "shortest candidate",
    },
    "matrix": {
        "^distance-product": "The distance product",
        "ordinary-product": "The fast product",
        "shrink|lower": "Round",
        "yuster": "One search",
        "": "All pairs",
    },
    "k_paths": {
        "first": "Path 1 is",
        "family|call": "[Ff]amily|replacement path",
        "take": "in the queue",
        "split": "We divide",
        "result": "The result",
        "": "shortest routes",
    },
    "prices": {
        "auction": "The auction",
        "truth": "tell the truth",
        "replace": "all replacement paths",
        "every-price": "has (the|no) price",
        "vital": "most vital",
        "": "The bill",
    },
    "undirected": {"one-way": "directed graph|failed edge"},
    "unweighted": {"with-weights": "equal weights|keeps two", "through": "sample|through it"},
    "reversed": {r"edge-\d": "serves all the edges"},
    "alignment": {r"column-\d": "[Cc]olumn"},
    "tour": {
        "three-parts": "The problem",
        "splitting|short-and-long": "Split",
        "hitting_set": "Sample",
        "compression": "Fold",
        "cost": "fewer steps",
        "": "Recurse",
    },
}


@pytest.mark.parametrize("key", dict.fromkeys(link["lesson"] for link in LINKS_2))
def test_each_released_step_opens_on_its_subject(key, shared_page):
    astray = []
    for link in (link for link in LINKS_2 if link["lesson"] == key):
        lesson = tour.tour() if key == "tour" else opened(key, link["query"])[1]
        pages = [page for frame in lesson.frames for note in frame.notes for page in note.frames]
        words = {f.key: f"{f.chapter} {f.headline} {f.caption}" for f in [*lesson.frames, *pages]}
        found = shared_page.evaluate(
            PLACES, [script("player/js/lesson/trace"), to_json(lesson), link["steps"]]
        )
        for old, new in zip(link["steps"], found, strict=True):
            subject = next(
                (due for pattern, due in SUBJECTS.get(key, {}).items() if re.search(pattern, old)), None
            )
            if not (
                new and re.search(subject, words[new])
                if subject
                else new == old or (old.endswith(".idle") and new == "start.idle")
            ):
                astray.append((link["query"][:40], old, new))
    assert astray == []
