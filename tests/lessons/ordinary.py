"""Graphs such as people bring: no positions, no ends, and names and numbers of every size."""

import math
import random
from functools import cache

import networkx as nx

PLACES = "Oberhausen Oberstdorf Neustadt Neubrandenburg Kiel Ulm Bad_Reichenhall Bad_Homburg Saarbrücken"


def roads(n, neighbours, seed, name, weight):
    """Each of n random places has roads to its nearest neighbours."""
    rng, graph = random.Random(seed), nx.Graph()
    places = [(rng.random(), rng.random()) for _ in range(n)]
    for u, here in enumerate(places):
        for v in sorted(range(n), key=lambda v: math.dist(here, places[v]))[1 : neighbours + 1]:
            graph.add_edge(name(u), name(v), weight=weight(math.dist(here, places[v])))
    return graph


def town(i):
    return PLACES.split()[i % 9].replace("_", " ") + ("", " am Main", " am Rhein")[i // 9]


def backwards():
    """Edges that run against P, into it and out of it."""
    edges = "sy5 st9 yt3 ts2 ty4 yx8 xz4 zx6 yz2 zs7 tx1"
    return nx.DiGraph([(u, v, {"weight": int(w)}) for u, v, w in edges.split()])


MAKERS = {
    "backwards": backwards,
    "towns": lambda: roads(27, 3, 1, town, lambda d: round(900 * d) + 1),
    "karate": lambda: nx.relabel_nodes(nx.karate_club_graph(), str),
    "roads_60": lambda: roads(60, 5, 2, "n{}".format, lambda d: round(80 * d) + 1),
    "streets": lambda: roads(84, 3, 3, lambda i: str(10263950500 + 7 * i), lambda d: round(1500 * d, 6)),
    "roads_140": lambda: roads(140, 5, 4, "n{}".format, lambda d: round(100 * d) + 1),
}


@cache
def ordinary(name):
    return nx.freeze(MAKERS[name]())
