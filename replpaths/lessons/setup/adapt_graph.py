"""The nearest graph that a method can take: the same one with two-way links, or without weights."""

import networkx as nx

from replpaths.graph.network import Network


def two_way(network: Network) -> nx.Graph | None:
    """Of the edges between two nodes, the lightest stays. A negative link would be a negative cycle."""
    if (network.weight < 0).any():
        return None
    graph = nx.empty_graph(network.names)
    for arc in network.weight.argsort(kind="stable")[::-1]:
        ends = network.names[network.tail[arc]], network.names[network.head[arc]]
        graph.add_edge(*ends, weight=network.number(network.weight[arc]))
    return graph


def unweighted(network: Network) -> nx.Graph | None:
    graph = nx.empty_graph(network.names, nx.MultiDiGraph if network.directed else nx.MultiGraph)
    ends = zip(network.named(network.tail), network.named(network.head), strict=True)
    graph.add_edges_from(dict(zip(network.link.tolist(), ends, strict=True)).values(), weight=1)
    return graph


# By the value of the setting `taken`.
NEAREST = {"two_way": two_way, "unweighted": unweighted}
CHANGED = {"two_way": "taken as two-way", "unweighted": "with every weight 1"}  # for the graph's title


def changed(graph: nx.Graph, network: Network, taken: str) -> nx.Graph | None:
    """With the positions and the title of `graph`."""
    if (nearest := NEAREST[taken](network)) is not None:
        nearest.add_nodes_from(graph.nodes.items())
        title = f"{graph.graph.get('title') or 'Your graph'}, {CHANGED[taken]}."
        nearest.graph.update(title=title, credit=graph.graph.get("credit"))
    return nearest
