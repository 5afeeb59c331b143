"""P and one replacement alone, for js/route_sketch.js: a map if their nodes have places, else a diagram."""

import math
from typing import Any

import networkx as nx
import numpy as np

from replpaths.editor.drawing import squeeze
from replpaths.editor.solution import Solution
from replpaths.graph.compact_graph import ArrayGraph
from replpaths.lessons.narration.phrases import count, named
from replpaths.lessons.setup.layout import Positions
from replpaths.result import Answer

WIDTH, HEIGHT = 100, 30  # of the diagram
BENDS = 23  # points that make one edge look like a curve


def sketch(graph: nx.Graph | ArrayGraph, solution: Solution, edge: int) -> dict[str, Any]:
    """The points are those of P and then the detour's own, with y pointing down."""
    problem, network, answer = solution.problem, solution.problem.network, solution.answers[edge]
    leave, rejoin = (answer.leave, answer.rejoin) if answer else (edge, edge + 1)
    off_P = network.head[list(answer.detour[:-1])].tolist() if answer else []
    names = network.named(np.array(problem.P + off_P))
    given = [graph.nodes[name].get("pos") for name in names]
    on_map = None not in given and len(set(map(tuple, given))) > 1
    if on_map:
        xy = np.array(given, float)
        xy, notes = xy * (squeeze(graph, xy), -1), []
    else:
        xy = _diagram(len(problem.P_arcs), leave, rejoin, len(off_P))
        notes = _notes(solution, answer, xy[:, 0]) if answer else []
    # A detour of one edge has no node off P, so a straight line could lie on P.
    rise = math.dist(xy[leave], xy[rejoin]) / 5 if on_map else HEIGHT
    bends = _arch(xy[leave], xy[rejoin], rise, BENDS if answer and not off_P else 0)
    return {
        "points": xy.tolist(),
        "bends": bends.tolist(),
        "names": list(map(named, names)),
        "stops": len(problem.P),
        "failed": edge,
        "detour": answer and {"leave": leave, "rejoin": rejoin},
        "onMap": on_map,
        "directed": network.directed,
        "notes": notes,
        "summary": solution.summary(),
        "caption": solution.caption(edge),
    }


def _diagram(edges: int, leave: int, rejoin: int, off_P: int) -> Positions:
    """The stretch that the detour spans gets at least half of the width, however long P is."""
    left, right = (
        WIDTH * np.clip(outside / edges, 0.18, 0.25) * (outside > 0) for outside in (leave, edges - rejoin)
    )
    xs = np.interp(range(edges + 1), (0, leave, rejoin, edges), (0, left, WIDTH - right, WIDTH))
    line = np.column_stack([xs, np.zeros(edges + 1)])
    return np.vstack([line, _arch(line[leave], line[rejoin], HEIGHT, off_P)])


def _arch(start: Positions, end: Positions, rise: float, points: int) -> Positions:
    """So many points of half an ellipse, on the left of the way from start to end."""
    angles = np.linspace(0, np.pi, points + 2)[1:-1, None]
    left = (end - start)[::-1] * (1, -1) / (math.dist(start, end) or 1)
    return start + (end - start) * (1 - np.cos(angles)) / 2 + rise * left * np.sin(angles)


def _notes(solution: Solution, answer: Answer, xs: Positions) -> list[tuple[float, float, str]]:
    """The size of each part, since the diagram is not to scale."""
    say, P_arcs, leave, rejoin = solution.say, solution.problem.P_arcs, answer.leave, answer.rejoin
    parts = (
        (0, leave, HEIGHT / 4, P_arcs[:leave]),
        (leave, rejoin, HEIGHT / 4, P_arcs[leave:rejoin]),
        (rejoin, len(P_arcs), HEIGHT / 4, P_arcs[rejoin:]),
        (leave, rejoin, -HEIGHT * 1.25, answer.detour),
    )
    return [
        ((xs[a] + xs[b]) / 2, y, f"{count(len(arcs), 'edge')}, length {say.length_of(arcs)}")
        for a, b, y, arcs in parts
        if arcs
    ]
