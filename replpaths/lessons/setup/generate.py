"""Seeded graphs to step through. Each has P on a line, and edges only between nodes that lie close."""

from collections.abc import Callable, Iterator
from itertools import accumulate, count, pairwise, product
from random import Random
from string import ascii_lowercase

import networkx as nx

from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.lessons.setup.layout import STOP_SPACING
from replpaths.lessons.setup.lesson_needs import goes_deep, promise
from replpaths.solvers import auto
from replpaths.solvers.options import Options

FEWEST_NODES = 12
CORE_NODES = 22  # in P and the chains next to it
MOST_STOPS = 9
ROW_SPACING = 95
NODES_TRIED = 900  # the best of many small graphs is kept, or of a few large ones
MOST_ROUNDS = 8  # of such tries, until the recursion has work


def long_detours(size: int, rng: Random) -> nx.Graph:
    """Chains above and below P. Some lead into the next, so that a detour can span many buckets."""
    whole, size = size, min(size, CORE_NODES)
    graph, P, from_s = _path(round(size / 2.7) + 1, rng)
    spans = [(side, a, b) for side in (1, -1) for a, b in pairwise(_cuts(len(P) - 1, rng))]
    # A chain has a node for every other edge of P that it spans, and at most one for each.
    fewest = [span for span in spans for _ in range((span[2] - span[1] + 1) // 2)]
    spare = [span for span in spans for _ in range((span[2] - span[1]) // 2)]
    links = fewest + rng.sample(spare, size - len(P) - len(fewest))
    names, level = letters(), dict(zip(P, from_s, strict=True))

    def join(u: str, v: str, slack: int) -> None:
        """No edge gains more level than it weighs, so P stays shortest."""
        graph.add_edge(u, v, weight=max(1, level[v] - level[u] + slack))

    last: dict[int, str] = {}
    for side, a, b in spans:
        chain = [next(names) for _ in range(links.count((side, a, b)))]
        for i, node in enumerate(chain):
            share = (i + 0.5) / len(chain)
            height = 1.35 if 0 < i < len(chain) - 1 else 1
            graph.add_node(node, pos=_at(a + share * (b - a), side * height))
            level[node] = round(from_s[a] + share * (from_s[b] - from_s[a]))
        for u, v in pairwise([P[a], *chain]):
            join(u, v, rng.randint(0, 1))
        join(chain[-1], P[b], rng.randint(1, 2))
        if side in last and rng.random() < 0.65:
            join(last[side], chain[0], rng.randint(0, 1))
        last[side] = chain[-1]
    inner = {side: [node for node, (_, y) in graph.nodes(data="pos") if side * y > 0] for side in (1, -1)}
    for row in count(4):  # the other nodes make outer streets, each tied to the one within
        side, length = 1 - row % 2 * 2, min(len(P), whole - len(graph))
        if not length:
            break
        street = [next(names) for _ in range(length)]
        for x, node in enumerate(street):
            graph.add_node(node, pos=_at(x, side * (row // 2 + 0.3)))
            level[node] = from_s[x]
            near = min(inner[side], key=lambda other: abs(graph.nodes[other]["pos"][0] - x * STOP_SPACING))
            outward = x < length - 1 and (x == 0 or rng.random() < 0.5)
            join(near if outward else node, node if outward else near, rng.randint(1, 2))
        for u, v in pairwise(street):
            join(u, v, rng.randint(0, 1))
        inner[side] = street
    return graph


def grid(size: int, rng: Random) -> nx.Graph:
    """One-way streets. The middle row is the cheapest, and only some crossings lead off it or onto it."""
    stops = max(range(MOST_STOPS - 2, MOST_STOPS + 1), key=lambda stops: (size - size % stops, stops))
    stops = min(stops, size // 3)
    rows = size // stops
    graph, P, _ = _path(stops, rng)
    names = letters()
    for side in 1, -1:
        inner = P
        for row in range(1, (rows + (side > 0) + 1) // 2):
            street = [next(names) for _ in P]
            graph.add_nodes_from((node, {"pos": _at(x, side * row)}) for x, node in enumerate(street))
            graph.add_weighted_edges_from((u, v, rng.randint(2, 3)) for u, v in pairwise(street))
            for x, ends in enumerate(zip(inner, street, strict=True)):
                if x in (0, len(P) - 1) or rng.random() < (0.5 if row == 1 else 0.9):
                    outward = x == 0 or (x < len(P) - 1 and rng.random() < 0.5)
                    graph.add_edge(*(ends if outward else ends[::-1]), weight=rng.randint(1, 2))
            inner = street
    return graph


def negative_weights(size: int, rng: Random) -> nx.Graph:
    """Long detours with ways back, and some nodes lifted or lowered. That changes no cycle's total."""
    graph = long_detours(size, rng)
    off_P = [(u, v) for u, v in graph.edges if graph.nodes[u]["pos"][1] and graph.nodes[v]["pos"][1]]
    for u, v in rng.sample(off_P, len(off_P) // 5):
        graph.add_edge(v, u, weight=rng.randint(1, 3))
    edges = sorted(graph.edges(data=True), key=lambda edge: (edge[2]["weight"], rng.random()))
    heaviest = edges[-1][2]["weight"]
    for u, v, data in edges[: size // 2]:
        lift = {u: -1, v: data["weight"]}  # which makes this edge weigh −1
        moved = [(each, each["weight"] + lift.get(a, 0) - lift.get(b, 0)) for a, b, each in edges]
        # By the length rule, a heavier edge would make every detour short.
        if max(abs(weight) for _, weight in moved) <= heaviest or (u, v) == edges[0][:2]:
            for each, weight in moved:
                each["weight"] = weight
    return graph


KINDS: dict[str, Callable[[int, Random], nx.Graph]] = {
    "Long detours": long_detours,
    "Grid": grid,
    "Negative weights": negative_weights,
}


def generate(kind: str, size: int, seed: int) -> nx.Graph:
    """A graph from s to t with `size` nodes; a grid has as many as fill its columns."""
    rng = Random(seed)
    for _ in range(MOST_ROUNDS):
        graphs = (KINDS[kind](size, rng) for _ in range(max(12, NODES_TRIED // size)))
        graph = max(graphs, key=_variety)
        if goes_deep(make_problem(to_network(graph), "s", "t")):
            break
    graph.graph.update(source="s", target="t", title=f"{kind}, seed {seed}")
    return graph


def _variety(graph: nx.Graph) -> tuple[int, ...]:
    """What it promises the lessons, and then how many of its answers differ."""
    problem = make_problem(to_network(graph), "s", "t")
    lengths = {answer.length for answer in auto.solve(problem, Options()) if answer}
    return *promise(problem)[:5], len(lengths)


def letters() -> Iterator[str]:
    """Names for nodes other than s and t: a, b, c, and after z, aa."""
    names = ("".join(name) for size in count(1) for name in product(ascii_lowercase, repeat=size))
    return (name for name in names if name not in ("s", "t"))


def _path(stops: int, rng: Random) -> tuple[nx.Graph, list[str], list[int]]:
    P = ["s", *(f"v{i}" for i in range(2, stops)), "t"]
    weights = [rng.choice((1, 1, 2)) for _ in P[1:]]
    graph = nx.DiGraph()
    graph.add_nodes_from((node, {"pos": _at(x, 0)}) for x, node in enumerate(P))
    graph.add_weighted_edges_from(zip(P, P[1:], weights, strict=False))
    return graph, P, list(accumulate(weights, initial=0))


def _cuts(edges: int, rng: Random) -> list[int]:
    """Stops from the first to the last, two to six edges apart."""
    cuts = [0]
    while left := edges - cuts[-1]:
        cuts.append(cuts[-1] + rng.choice([n for n in range(2, 7) if n <= left and left - n != 1]))
    return cuts


def _at(column: float, row: float) -> tuple[int, int]:
    return round(column * STOP_SPACING), round(row * ROW_SPACING)
