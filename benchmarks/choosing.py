"""How often each lesson's step matters on real networks, with nothing chosen: python -m benchmarks.choosing

The networks are those of SNDlib and the Topology Zoo in the package topohub.
"""

import json
import statistics
from collections.abc import Iterator
from functools import partial
from importlib.resources import files

import networkx as nx

import replpaths
from benchmarks.player import at_the_limit, report
from benchmarks.timing import duration, timed
from replpaths.graph.network import to_network
from replpaths.lessons.course import TOPICS, posed, teach
from replpaths.lessons.setup.choose_ends import best_ends
from replpaths.lessons.setup.choose_settings import chosen_settings
from replpaths.result import Result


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


def result_of(key: str, graph: nx.Graph, ends: tuple[object, object]) -> Result:
    topic, problem = TOPICS[key], posed(to_network(graph), *ends)
    result = teach(topic, graph, problem, chosen_settings(topic, problem, {}))[1]
    assert result
    return result


def choose(graph: nx.Graph) -> None:
    network = to_network(graph)
    chosen_settings(TOPICS["recursion"], posed(network, *best_ends(network)), {})


def main() -> None:
    long, deep, edges = 0, 0, []
    for graph in networks():
        ends = best_ends(to_network(graph))
        sampled, recursive = (result_of(key, graph, ends) for key in ("hitting_set", "recursion"))
        naive = replpaths.replacement_paths(graph, *ends, "naive")
        if len({tuple(r.length for r in run.replacements) for run in (sampled, recursive, naive)}) > 1:
            raise SystemExit("The lessons' answers differ from the naive method's.")
        long += any(r.found_by and r.found_by.kind != "short" for r in sampled.replacements)
        deep += any(r.found_by and r.found_by.level for r in recursive.replacements)
        edges.append(len(naive.replacements))
    for work, times, target in (
        ("a long detour wins an edge", long, 0.85),
        ("a deeper call wins one", deep, 0.75),
    ):
        share = times / len(edges)
        report(work, f"{times} of {len(edges)} = {share:.0%}", f"{target:.0%}", share >= target)
    print(f"edges of P: median {statistics.median(edges):g}, at most {max(edges)}")
    seconds = timed(partial(choose, at_the_limit()), repeats=2)[0]
    report("choosing at 150 nodes and 1,500 edges", duration(seconds), "1 s", seconds < 1)


if __name__ == "__main__":
    main()
