"""The best alignment of two strings is a shortest path in a grid, with an edge for each column.

So a column's replacement is the best alignment without that column at that place, and what it costs extra
says how sure the column is. Cost: one run of the method on (|first| + 1)·(|second| + 1) nodes.
"""

from dataclasses import dataclass
from itertools import product

import networkx as nx

from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers import Solver
from replpaths.solvers.options import Options

Column = tuple[str, str]  # a letter of each string; "" is a gap


@dataclass(frozen=True)
class Alignment:
    cost: int | float
    columns: list[Column]


def cell(i: int, j: int) -> str:
    """The node at which i letters of the first string and j of the second are aligned."""
    return f"{i},{j}"


def cost(column: Column, mismatch: float = 1, gap: float = 1) -> float:
    a, b = column
    return 0 if a == b else mismatch if a and b else gap


def grid(first: str, second: str, mismatch: float = 1, gap: float = 1) -> nx.DiGraph:
    """Each node has its `cell` (i, j), and each edge its `column`. A match is free."""
    graph = nx.DiGraph(source=cell(0, 0), target=cell(len(first), len(second)))
    cells = list(product(range(len(first) + 1), range(len(second) + 1)))
    graph.add_nodes_from((cell(i, j), {"cell": (i, j)}) for i, j in cells)
    for (i, j), (down, right) in product(cells, [(1, 1), (1, 0), (0, 1)]):
        if i + down <= len(first) and j + right <= len(second):
            a, b = first[i : i + down], second[j : j + right]
            weight = cost((a, b), mismatch, gap)
            graph.add_edge(cell(i, j), cell(i + down, j + right), weight=weight, column=(a, b))
    return graph


def align(
    graph: nx.DiGraph, solver: Solver, options: Options, note: Note = silent
) -> tuple[Alignment, list[Alignment | None]]:
    """The best alignment in a `grid` and, for each of its columns, the best without it.

    Only an empty string leaves no other. Notes "solved" with the `problem`, its `answers` and the `best`
    alignment, then "column" for each `index`: `answer`, `without`.
    """
    network = to_network(graph)
    problem = make_problem(network, graph.graph["source"], graph.graph["target"])
    columns = [column for _, _, column in graph.edges(data="column")]

    def read(answer: Answer) -> Alignment:
        return Alignment(network.number(answer.length), [columns[link] for link in network.link[answer.arcs]])

    answers, best = solver(problem, options), read(Answer(problem.length, problem.P_arcs))
    note("solved", problem=problem, answers=answers, best=best)
    others = [read(answer) if answer else None for answer in answers]
    for index, (answer, without) in enumerate(zip(answers, others, strict=True)):
        note("column", index=index, answer=answer, without=without)
    return best, others
