"""How often each lesson's step matters on real networks, with nothing chosen: python -m benchmarks.choosing

The networks are those of SNDlib and the Topology Zoo in the package topohub.
"""

import json
import statistics
from collections.abc import Iterator
from functools import partial
from importlib.resources import files
from typing import Any

import networkx as nx

import replpaths
from benchmarks.player import at_the_limit, report
from benchmarks.timing import duration, timed
from replpaths.graph.network import to_network
from replpaths.graph.problem import Problem
from replpaths.lessons.course import TOPICS, posed
from replpaths.lessons.setup.choose_ends import best_ends
from replpaths.lessons.setup.choose_settings import chosen_settings
from replpaths.lessons.setup.lesson_needs import FIRST_RULES, LATEST_RULES
from replpaths.lessons.setup.settings import Settings
from replpaths.solvers import sampled

METHODS = {"hitting_set": "sampled", "compression": "sampled", "recursion": "recursive"}
LONG, DEEP = "a long detour wins an edge", "a deeper call wins one"
TARGETS = {LONG: 0.85, DEEP: 0.75}


def networks() -> Iterator[nx.Graph]:
    """Those with 10 to 60 nodes and at least three more links, with lengths in whole km."""
    for source in "sndlib", "topozoo":
        for file in sorted((files("topohub") / "data" / source).iterdir(), key=str):
            data = json.loads(file.read_text(encoding="utf-8"))
            graph = nx.Graph()
            graph.add_weighted_edges_from(
                (e["source"], e["target"], max(1, round(e["dist"]))) for e in data["edges"]
            )
            if 10 <= len(graph) <= 60 and graph.number_of_edges() >= len(graph) + 3:
                yield graph


def outcomes(graph: nx.Graph, rules: int) -> tuple[dict[str, bool], int]:
    """What the lessons get to show, and the edges of P."""
    network = to_network(graph)
    ends = best_ends(network, rules=rules)
    problem = posed(network, *ends)
    settings = {key: chosen_settings(TOPICS[key], problem, {}, rules=rules) for key in METHODS}
    runs = {
        key: replpaths.replacement_paths(graph, *ends, method, **_keywords(settings[key])).replacements
        for key, method in METHODS.items()
    }
    naive = replpaths.replacement_paths(graph, *ends, "naive").replacements
    if len({tuple(r.length for r in run) for run in (*runs.values(), naive)}) > 1:
        raise SystemExit("The lessons' answers differ from the naive method's.")
    found = {key: [r.found_by for r in run if r.found_by] for key, run in runs.items()}
    folded = [values["G_i"] for values in _notes(problem, settings["compression"], "compress")]
    return {
        LONG: any(by.kind != "short" for by in found["hitting_set"]),
        DEEP: any(by.level for by in found["recursion"]),
        "P has at least 4 edges": len(naive) >= 4,
        "a bucket folds on both sides": any(
            all(any(len(u.nodes) > 1 for u in side) for side in (G_i.left, G_i.right)) for G_i in folded
        )
        and any(by.kind != "short" for by in found["compression"]),
        "no lesson's first sample needs mending": not any(
            _notes(problem, each, "mend") for each in settings.values()
        ),
    }, len(naive)


def _notes(problem: Problem, settings: Settings, wanted: str) -> list[dict[str, Any]]:
    """Algorithm 3 draws the same first sample as the recursion."""
    notes = []
    sampled.solve(problem, settings.options, lambda step, **values: notes.append((step, values)))
    return [values for step, values in notes if step == wanted]


def _keywords(settings: Settings) -> dict[str, Any]:
    return {name: getattr(settings, name) for name in ("z", "seed", "sample_rate", "short")}


def choose(graph: nx.Graph) -> None:
    network = to_network(graph)
    chosen_settings(TOPICS["recursion"], posed(network, *best_ends(network)), {})


def survey(rules: int) -> None:
    print(f"under rules={rules}")
    shown, edges = zip(*(outcomes(graph, rules) for graph in networks()), strict=True)
    for work in shown[0]:
        times = sum(each[work] for each in shown)
        share, target = times / len(edges), TARGETS.get(work, 0)
        report(
            work, f"{times} of {len(edges)} = {share:.0%}", f"{target:.0%}" if target else "", share >= target
        )
    print(f"edges of P: median {statistics.median(edges):g}, at most {max(edges)}")


def main() -> None:
    survey(FIRST_RULES)
    survey(LATEST_RULES)
    seconds = timed(partial(choose, at_the_limit()), repeats=2)[0]
    report("choosing at 150 nodes and 1,500 edges", duration(seconds), "1 s", seconds < 1)


if __name__ == "__main__":
    main()
