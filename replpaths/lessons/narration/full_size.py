"""The real recursion on a generated graph of several hundred nodes, as a series of maps."""

from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

import networkx as nx
import numpy as np
import scipy  # which loads spatial only when it is used, and so not for the first page

from replpaths.graph.network import to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.lessons.narration.shared_text import SHARED
from replpaths.lessons.narration.views import numbers
from replpaths.lessons.trace.calls import SolvedCall, top_call
from replpaths.lessons.trace.figures import LargeGraph, Map, Meter
from replpaths.lessons.trace.recording import Recording
from replpaths.result import Answer
from replpaths.solvers import recursive
from replpaths.solvers.options import Options

PATH_NODES = 128
WIDTH, HEIGHT, SPACING = 1000, 560, 31
OPTIONS = Options(z=8, sample_rate=0.3, short="edges")
SEED = 5
SHOWN_BUCKET = 3  # near the middle, so that it has two sides


@dataclass(frozen=True)
class FullSize:
    """The maps follow one bucket down. Sizes count each node of P once, as the maps draw it."""

    whole: Map
    sampled: Map
    folded: Map
    levels: tuple[Map, ...]  # from level 1 on
    answered: Map
    sizes: tuple[int, ...]  # of the call on each level
    calls: tuple[int, ...]  # on each level


def landscape(seed: int) -> nx.DiGraph:
    """A winding main road, with a few one-way ramps to a web of slower lanes."""
    rng = np.random.default_rng(seed)
    along = np.linspace(0, 1, PATH_NODES)
    road = np.column_stack([along * WIDTH, HEIGHT * (0.5 + 0.09 * np.sin(7.5 * along + 0.6))])
    rows, columns = np.mgrid[0 : HEIGHT : 0.87 * SPACING, 0:WIDTH:SPACING]
    columns[1::2] += SPACING / 2
    lanes = np.column_stack([columns.ravel(), rows.ravel()]) + rng.normal(0, SPACING / 6, (rows.size, 2))
    in_oval = (np.abs(2 * lanes / (WIDTH, HEIGHT) - 1) ** 3.5).sum(axis=1) < 1
    lanes = lanes[in_oval & (scipy.spatial.KDTree(road).query(lanes)[0] > 0.6 * SPACING)]
    points = np.concatenate([road, lanes])

    graph = nx.DiGraph()
    graph.add_nodes_from((node, {"pos": point}) for node, point in enumerate(points.round().tolist()))
    graph.add_edges_from(pairwise(range(PATH_NODES)), weight=1)

    def join(u: int, v: int) -> None:
        graph.add_edge(u, v, weight=int(np.hypot(*(points[u] - points[v])) / 6) + 1)

    for u, v in sorted(
        (PATH_NODES + u, PATH_NODES + v) for u, v in scipy.spatial.KDTree(lanes).query_pairs(1.3 * SPACING)
    ):
        if rng.random() < 0.58:
            join(u, v)
            join(v, u)
    nearest = PATH_NODES + np.asarray(scipy.spatial.KDTree(lanes).query(road, 2)[1])
    for node in range(PATH_NODES):
        if node == 0 or (node < PATH_NODES - 1 and rng.random() < 0.09):
            join(node, int(rng.choice(nearest[node])))
        elif node == PATH_NODES - 1 or rng.random() < 0.09:
            join(int(rng.choice(nearest[node])), node)
    graph.remove_nodes_from(np.setdiff1d(graph, _problem(graph).nodes).tolist())
    return nx.convert_node_labels_to_integers(graph)


def _problem(graph: nx.DiGraph) -> Problem:
    return make_problem(to_network(graph), 0, PATH_NODES - 1)


@cache
def full_size() -> FullSize:
    graph, run = landscape(SEED), Recording()
    problem = _problem(graph)
    answers = recursive.solve(problem, OPTIONS, run)
    top = top_call(run)
    chain = [top]
    while chain[-1].buckets and (below := chain[-1].buckets[SHOWN_BUCKET].call):
        chain.append(below)
    sizes = tuple(call.size for call in chain)
    meters = tuple(
        Meter(SHARED.label("level", level=level), size / sizes[0], SHARED.label("nodes", nodes=size))
        for level, size in enumerate(sizes)
    )
    drawn = LargeGraph(
        tuple(tuple(point) for _, point in graph.nodes(data="pos")),
        tuple(dict.fromkeys((min(edge), max(edge)) for edge in graph.edges if max(edge) >= PATH_NODES)),
        PATH_NODES,
        tuple(_detour(problem, p, answer) for p, answer in enumerate(answers)),
    )
    whole = Map(SHARED.label("large-graph", nodes=len(graph)), drawn, (0, PATH_NODES - 1), sizes=meters[:1])
    B, bucket = numbers(top.G.ports[top.B]), top.buckets[SHOWN_BUCKET]
    sampled = _titled(replace(whole, kept=B, sampled=B))
    folds = tuple((u.nodes[0], u.nodes[-1], u.anchor) for u in bucket.G_i.left + bucket.G_i.right)
    return FullSize(
        whole,
        sampled,
        _titled(replace(sampled, bucket=(bucket.nodes[0], bucket.nodes[-1]), folds=folds)),
        tuple(_level(whole, call, meters) for call in chain[1:]),
        replace(whole, sizes=meters, answered=True),
        sizes,
        tuple(map(len, top.levels())),
    )


def _titled(drawn: Map) -> Map:
    """With the number of nodes that it has left."""
    on_path = drawn.span[1] - drawn.span[0] + 1 - sum(last - first for first, last, _ in drawn.folds)
    left = SHARED.label("nodes-left", left=on_path + len(drawn.sampled), nodes=len(drawn.graph.points))
    return replace(drawn, title=left)


def _level(whole: Map, call: SolvedCall, meters: tuple[Meter, ...]) -> Map:
    G, others = call.G, numbers(call.G.ports[call.G.others])
    span = G.first, G.last
    return _titled(
        replace(whole, span=span, bucket=span, kept=others, sampled=others, sizes=meters[: G.level + 1])
    )


def _detour(problem: Problem, p: int, answer: Answer | None) -> tuple[tuple[int, ...], str]:
    assert answer, "the generated graph has a way round every edge"
    nodes = numbers([answer.leave, *problem.network.head[list(answer.detour)]])
    return nodes, SHARED.label("large-answer", edge=p + 1, length=answer.length, shortest=problem.length)
