"""The editor's canvas: a drawing as pyvis describes it, its answers, and pyvis's copy of vis-network."""

import json
from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from itertools import pairwise
from typing import Any

import networkx as nx
from pyvis.network import Network

from replpaths.editor.drawing import Drawing
from replpaths.editor.solution import Solution
from replpaths.errors import NegativeCycleError, NoPathError, ReplPathsError
from replpaths.lessons.narration.names import shortened


@cache
def vis_script() -> str:
    """A component that only defines `vis`. It never changes, so a browser is sent it once."""
    bundle = (files("pyvis") / "templates/lib/vis-9.1.2/vis-network.min.js").read_text(encoding="utf-8")
    code = bundle.partition("//# sourceMappingURL")[0]
    return code + '\nexport default () => void dispatchEvent(new Event("vis-loaded"));\n'


def canvas_data(drawing: Drawing, outcome: Solution | ReplPathsError) -> dict[str, Any]:
    """For js/editor.js. Answers name an edge by its place in `edges`."""
    graph = drawing.graph
    found = _answers(outcome) if isinstance(outcome, Solution) else _failure(graph, outcome)
    nothing: dict[str, Any] = {"path": [], "answers": [], "cycle": []}
    return _network(drawing) | {"canvas": drawing.canvas, "directed": graph.is_directed()} | nothing | found


def _network(drawing: Drawing) -> dict[str, Any]:
    """No titles: vis-network would show them as HTML. Ids are quoted, as it keeps them in plain objects."""
    graph, network = drawing.graph, Network(directed=True)  # an undirected one would drop parallel links
    for name, label, (x, y) in zip(graph, shortened(list(graph), 18), drawing.pixels().tolist(), strict=True):
        network.add_node(json.dumps(name), label, "circle" if len(label) < 4 else "box", name=name, x=x, y=y)
    for u, v, key, weight in graph.edges(keys=True, data="weight"):
        network.add_edge(json.dumps(u), json.dumps(v), key=(u, v, key), weight=str(weight))
    nodes, edges, *_ = network.get_network_data()
    return {"nodes": nodes, "edges": edges}


def _answers(solution: Solution) -> dict[str, Any]:
    problem, say = solution.problem, solution.say

    def links(arcs: Sequence[int]) -> list[int]:
        return problem.network.link[list(arcs)].tolist()

    answers = [
        {
            "label": say.edge(edge),
            "length": say.number(answer.length) if answer else "cut off",
            "caption": solution.caption(edge),
            "route": links(answer.arcs if answer else []),
            "detour": links(answer.detour if answer else []),
        }
        for edge, answer in enumerate(solution.answers)
    ]
    length = say.number(problem.length)
    return {
        "path": links(problem.P_arcs),
        "length": length,
        "answers": answers,
        "caption": solution.summary(),
    }


def _failure(graph: nx.Graph, error: ReplPathsError) -> dict[str, Any]:
    if isinstance(error, NegativeCycleError):
        advice = "Raise one of its weights, or undo the edit that made it."
        return {"caption": f"{error} {advice}", "cycle": _lightest_edges(graph, error.cycle)}
    if len(graph) < 2:
        lead = "A path needs at least two nodes." if len(graph) else "The graph is empty."
        return {"caption": f"{lead} Add nodes on the canvas, or edges in the table under “Edit”."}
    advice = "Add edges, or choose other ends." if isinstance(error, NoPathError) else "Choose two nodes."
    return {"caption": f"{error} {advice}"}


def _lightest_edges(graph: nx.Graph, cycle: list[Any]) -> list[int]:
    edges = list(graph.edges(data="weight"))

    def lightest(*ends: Any) -> int:
        ways = (ends,) if graph.is_directed() else (ends, ends[::-1])
        return min((edge[2], place) for place, edge in enumerate(edges) if edge[:2] in ways)[1]

    return [lightest(u, v) for u, v in pairwise([*cycle, cycle[0]])]
