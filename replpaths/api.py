"""The three solving functions: check the input, run the named method, and answer in the user's names."""

from collections.abc import Hashable
from itertools import pairwise
from typing import Any

from replpaths.applications.k_paths_auto import k_paths
from replpaths.applications.vickrey import prices
from replpaths.errors import NoPathError
from replpaths.graph.network import Weight, to_network
from replpaths.graph.problem import make_problem
from replpaths.result import Result, Route, to_result, to_route
from replpaths.solvers import solver_named
from replpaths.solvers.options import Options, check_whole


def replacement_paths(
    G: Any,
    s: Hashable,
    t: Hashable,
    method: str = "auto",
    *,
    weight: Weight = "weight",
    z: int | None = None,
    sample_rate: float | None = None,
    verify: bool = True,
    seed: int | None = 0,
    epsilon: float = 0.5,
    short: str = "length",
) -> Result:
    """A shortest path from s to t and, for each of its edges, the shortest path that avoids that edge.

    Parameters
    ----------
    G : a NetworkX graph of any of the four classes, or a square SciPy sparse array
        Weights may be negative, zero or decimal. An undirected link fails in both directions, parallel
        edges fail one at a time, and a 0 that is stored in a sparse array is an edge. G is not changed.
    s, t : nodes
    method : its name. All give the same shortest path and the same lengths.
        "auto" is the fastest, and combines "sweep" and "naive". "apsp", "buckets", "sampled" and "recursive"
        are Algorithms 1, 2 and 3 and Theorem 3 of the paper; they and "reversed" take at most 2,000 nodes.
        "two_trees" takes undirected graphs only, and "roditty_zwick" only those whose weights are all equal.
    weight : the edge attribute to read, or None to count edges. An edge without it weighs 1.
        Or a function (u, v, data), as in NetworkX, that gives the weight, or None to hide the edge.
    z : the most edges of a short detour, 2 or more. None chooses it from the size of the graph.
    sample_rate : the share of the nodes that is sampled, 0 to 1. None is the paper's share.
    verify : whether to mend an unlucky sample. Without it an answer may be too long, but never too short.
    seed : the same seed gives the same run. None draws afresh.
    epsilon : the ε of Algorithm 3, 0 to 1.
    short : what a short path is: one of "length" within z times the largest weight, or of at most z "edges".

    Returns
    -------
    A result with `path`, `length` and `replacements`. Each replacement has `edge`, `length` and `path`, of
    which the last two are None where the failure cuts t off. With "recursive", `found_by.kind` and
    `found_by.level` tell which step found it.

    Raises
    ------
    InputError, NoPathError, NegativeCycleError, LimitError

    Notes
    -----
    "auto" costs at most about one run of Dijkstra's algorithm for each edge of the path, and mostly a few
    runs in all, after one of Bellman–Ford if a weight is negative. For integer weights up to M, the paper's
    bound for "recursive" is Õ(M·n^ω); the matrix product here is cubic, so ω = 3.

    V. Vassilevska Williams, "Faster Replacement Paths", SODA 2011.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("s", "a", 1), ("a", "t", 1), ("s", "x", 1), ("x", "a", 1)])
    >>> result = replacement_paths(G, "s", "t")
    >>> result.path, result.length
    (['s', 'a', 't'], 2)
    >>> [(r.edge, r.length, r.path) for r in result.replacements]
    [(('s', 'a'), 3, ['s', 'x', 'a', 't']), (('a', 't'), None, None)]
    """
    solver, options = solver_named(method), Options(z, sample_rate, verify, seed, epsilon, short)
    problem = make_problem(to_network(G, weight), s, t)
    return to_result(problem, solver(problem, options))


def k_shortest_paths(
    G: Any,
    s: Hashable,
    t: Hashable,
    k: int,
    method: str = "auto",
    *,
    weight: Weight = "weight",
    z: int | None = None,
    sample_rate: float | None = None,
    verify: bool = True,
    seed: int | None = 0,
    epsilon: float = 0.5,
    short: str = "length",
) -> list[Route]:
    """Up to k simple paths from s to t, shortest first, each with `length` and `path`.

    Parallel edges give distinct paths, which may list the same nodes. The list is empty where t cannot be
    reached. The other parameters and errors are those of `replacement_paths`.

    Notes
    -----
    A named method is run fewer than 3k times. "auto" instead searches from the places where a listed path
    can branch, and only as far as the next path needs, for as long as that is the cheaper way.

    L. Roditty and U. Zwick, "Replacement paths and k simple shortest paths in unweighted directed graphs",
    ICALP 2005; Corollary 1 of "Faster Replacement Paths".

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("s", "a", 1), ("a", "t", 1), ("s", "t", 2.5)])
    >>> [(route.length, route.path) for route in k_shortest_paths(G, "s", "t", 5)]
    [(2, ['s', 'a', 't']), (2.5, ['s', 't'])]
    """
    solver_named(method)
    options = Options(z, sample_rate, verify, seed, epsilon, short)
    check_whole("k", k, least=1)
    try:
        problem = make_problem(to_network(G, weight), s, t)
    except NoPathError:
        return []
    return [to_route(problem, answer) for answer in k_paths(problem, k, method, options)]


def vickrey_prices(
    G: Any,
    s: Hashable,
    t: Hashable,
    method: str = "auto",
    *,
    weight: Weight = "weight",
    z: int | None = None,
    sample_rate: float | None = None,
    verify: bool = True,
    seed: int | None = 0,
    epsilon: float = 0.5,
    short: str = "length",
) -> dict[tuple[Hashable, Hashable], int | float | None]:
    """For each edge of the shortest path, in order, what a truthful auction of the route pays its owner.

    The price is the replacement's length − the shortest length + the edge's weight. It is None for an edge
    without which t is cut off. The other parameters and errors are those of `replacement_paths`.

    Notes
    -----
    Costs one run of the method.

    N. Nisan and A. Ronen, "Algorithmic mechanism design", Games and Economic Behavior 35, 2001.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("s", "a", 1), ("a", "t", 1), ("s", "x", 2), ("x", "a", 2)])
    >>> vickrey_prices(G, "s", "t")
    {('s', 'a'): 4, ('a', 't'): None}
    """
    solver, options = solver_named(method), Options(z, sample_rate, verify, seed, epsilon, short)
    network = to_network(G, weight)
    problem = make_problem(network, s, t)
    edges = pairwise(network.names[node] for node in problem.P)
    return {
        edge: None if price is None else network.number(price)
        for edge, price in zip(edges, prices(problem, solver(problem, options)), strict=True)
    }
