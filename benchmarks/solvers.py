"""`auto` and the k shortest paths beside what a user would otherwise run: python -m benchmarks.solvers

Our times include checking the input and finding every detour. The loops find lengths only.
"""

import math
from collections.abc import Iterator
from functools import partial

import networkx as nx
import numpy as np
from scipy.sparse import csgraph, csr_array

import replpaths
from benchmarks import graphs
from benchmarks.timing import Row, check_equal, duration, peak_megabytes, print_rows, timed, timed_loop
from replpaths.result import Result


def lengths(result: Result) -> list[float]:
    return [math.inf if r.length is None else r.length for r in result.replacements]


def beside_scipy(work: str, graph: csr_array, target: float, most: int = 40) -> Row:
    t = graph.shape[0] - 1
    ours, result = timed(lambda: replpaths.replacement_paths(graph, 0, t), repeats=5)
    path = np.array(result.path)

    def search_without(i: int) -> float:
        u, v = path[i], path[i + 1]
        entry = graph.indptr[u] + graph.indices[graph.indptr[u] : graph.indptr[u + 1]].searchsorted(v)
        weight, graph.data[entry] = graph.data[entry], math.inf
        length = csgraph.dijkstra(graph, indices=[0])[0, t]
        graph.data[entry] = weight
        return length

    first, (distance, _) = timed(lambda: csgraph.dijkstra(graph, indices=[0], return_predecessors=True))
    check_equal([result.length], [distance[0, t]])
    loop, share = timed_loop(search_without, lengths(result), most)
    return Row(work, ours, f"loop on SciPy's Dijkstra, {share}", first + loop, target)


def beside_bellman_ford() -> Row:
    G = graphs.to_networkx(graphs.shifted(graphs.grid(100)))
    t = len(G) - 1
    ours, result = timed(lambda: replpaths.replacement_paths(G, 0, t))

    def search_without(i: int) -> float:
        u, v = result.replacements[i].edge
        attributes = G[u][v]
        G.remove_edge(u, v)
        length = nx.bellman_ford_path_length(G, 0, t)
        G.add_edge(u, v, **attributes)
        return length

    loop, share = timed_loop(search_without, lengths(result), most=6, repeats=2)
    return Row(
        "auto, 100x100 grid, negative weights", ours, f"loop on NetworkX's Bellman-Ford, {share}", loop, 100
    )


def beside_yen(side: int, k: int, target: float) -> Row:
    graph = graphs.grid(side)
    t = graph.shape[0] - 1
    ours, routes = timed(lambda: replpaths.k_shortest_paths(graph, 0, t, k))
    peer, found = timed(lambda: csgraph.yen(graph, 0, t, k), repeats=2)
    check_equal([route.length for route in routes], found.tolist())
    return Row(f"{k:,} shortest paths, {side}x{side} grid", ours, "scipy.sparse.csgraph.yen", peer, target)


def rows() -> Iterator[Row]:
    yield beside_scipy("auto, 100x100 grid", graphs.grid(100), 15, most=100)
    yield beside_scipy("auto, 316x316 grid", graphs.grid(316), 100)
    yield beside_scipy("auto, dense, 1,000 nodes", graphs.dense(), 3, most=100)
    grid, dense, chain = graphs.grid(100), graphs.dense(), graphs.chain(10_000)
    for region, graph in {
        "grid": graphs.trap(grid, 200, through=True),
        "grid, path of 10 edges": graphs.trap(grid, 10, through=True),
        "dense": graphs.trap(dense, 200, through=True),
        "dense, path of 10 edges": graphs.trap(dense, 10, through=True),
        "chain": graphs.trap(chain, 200),
        "chain in every answer": graphs.trap(chain, 200, through=True),
    }.items():
        yield beside_scipy(f"auto, worst case: {region}", graph, 0.5)
    yield beside_bellman_ford()
    yield beside_yen(10, 200, 1)
    yield beside_yen(30, 1000, 15)
    yield beside_yen(100, 20, 50)
    yield beside_scipy("auto, 20,000 edges with a detour each", graphs.ladder(20_000), 1)


def print_long_path(edges: int = 20_000, target: int = 300) -> None:
    graph, t = graphs.ladder(edges), 2 * edges
    print(f"\n{f'A path of {edges:,} edges, each with a detour':<48}{'Peak memory':>13}{'Target':>9}")
    for work, solve in ("answers", replpaths.replacement_paths), ("prices", replpaths.vickrey_prices):
        peak = peak_megabytes(partial(solve, graph, 0, t))
        print(
            f"{work:<48}{peak:>10.0f} MB{target:>6} MB  {'met' if peak <= target else 'MISSED'}", flush=True
        )


def print_growth() -> None:
    print(f"\n{'auto on a grid':<16}{'Nodes':>10}{'Path edges':>12}{'Time':>11}{'Peak memory':>13}")
    for side in (100, 316, 1000):
        solve = partial(replpaths.replacement_paths, graphs.grid(side), 0, side * side - 1)
        seconds, result = timed(solve, repeats=2)
        print(
            f"{f'{side}x{side}':<16}{side * side:>10,}{len(result.replacements):>12,}"
            f"{duration(seconds):>11}{peak_megabytes(solve):>10.0f} MB",
            flush=True,
        )


if __name__ == "__main__":
    print_rows(rows())
    print_long_path()
    print_growth()
