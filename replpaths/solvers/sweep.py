"""One Dijkstra search that is never restarted answers the edges of P from left to right. Not from the paper.

It runs on `problem.costs`, where a path costs what it is longer than P. For edge i, P[0..i] are sources at
cost 0, and a node is *beyond* i if its shortest path to t first meets P after that edge. From such a node t
costs nothing more, so the first of them to reach the top of the heap gives the answer. It stays in the heap,
since it may answer the next edge too. Moving on adds a source, so labels only fall.

Cost: mostly less than one search in all; at worst one for each edge of P, where a big region leads cheaply
back to s and only dearly on to t.
"""

import math
from array import array
from heapq import heappop, heappush
from typing import Any

import numpy as np

from replpaths.graph.distances import NONE
from replpaths.graph.problem import Problem, meeting_points
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers.options import Options

# From this many arcs on, one NumPy comparison picks out the useful ones faster than a loop.
MANY_ARCS = 40
# What it takes to push and pop a heap entry, in units of the time to look at one arc in a loop.
HEAP_WORK = 10
TRACE_WORK = 2  # and to trace one arc of a detour


def solve(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
    return solve_within(problem, math.inf, math.inf, note)


def solve_within(problem: Problem, budget: float, per_edge: float, note: Note) -> list[Answer | None]:
    """The answers for as many leading edges of P as `budget` units of work allow.

    What is left of the budget is never more than `per_edge` for each edge that is left.
    Notes "search" once, with the `edges` that it answered and the `nodes` and `arcs` that it scanned.
    """
    search = Search(problem, budget)
    answers: list[Answer | None] = []
    answer, arrival = None, None
    for i in range(len(problem.P_arcs)):
        search.budget = min(search.budget, per_edge * (len(problem.P_arcs) - i))
        arrival, before = search.beyond(i), arrival
        if search.budget < 0:
            break
        if arrival != before:  # the same arrival is the same path: no need to trace it again
            answer = None if arrival is None else search.answer(*arrival)
        answers.append(answer)
        note("progress", done=i + 1, total=len(problem.P_arcs))
    note("search", edges=len(answers), nodes=search.nodes_scanned, arcs=search.arcs_scanned)
    return answers


class Search:
    """The search's state. It reads arrays through memoryviews, which give plain numbers and copy nothing."""

    def __init__(self, problem: Problem, budget: float) -> None:
        self.problem = problem
        self.budget = budget
        self.nodes_scanned = self.arcs_scanned = 0
        self.cost = problem.costs.data.copy()
        self.cost[problem.entries(problem.P_arcs)] = np.inf  # the sources stand for the prefixes of P
        self.meets = meeting_points(problem, problem.next_arc, problem.network.head).data
        self.label = np.full(problem.network.n, np.inf)  # the least cost found from a source
        self.parent = np.full(problem.network.n, NONE).data  # the entry of `costs` that set the label
        self.heap: list[tuple[float, int]] = []

    def beyond(self, i: int) -> tuple[float, int] | None:
        """Make P[i] a source, and give the label and number of the nearest node beyond edge i.

        If the budget falls below 0, it stops short, and the result means nothing.
        """
        heap, meets, parent = self.heap, self.meets, self.parent
        costs = self.problem.costs
        first, head, cost = costs.indptr.data, costs.indices.data, self.cost.data
        label: Any = self.label.data  # typed as a view of integers, whatever the array holds
        source = self.problem.P[i]
        label[source], parent[source] = 0, NONE
        heappush(heap, (0, source))
        budget, nodes, arcs = self.budget, 0, 0  # locals, as this loop is all of the sweep's time
        while heap and budget >= 0:
            d, u = heap[0]
            if meets[u] > i:
                break
            heappop(heap)
            if d > label[u]:
                continue
            start, stop = first[u], first[u + 1]
            degree = stop - start
            for entry in range(start, stop) if degree < MANY_ARCS else self._useful(d, start, stop):
                offer, v = d + cost[entry], head[entry]
                if offer < label[v]:
                    label[v], parent[v] = offer, entry
                    heappush(heap, (offer, v))
                    budget -= HEAP_WORK
            budget -= degree if degree < MANY_ARCS else MANY_ARCS + degree / MANY_ARCS
            nodes += 1
            arcs += degree
        self.budget = budget
        self.nodes_scanned += nodes
        self.arcs_scanned += arcs
        return heap[0] if heap else None

    def _useful(self, d: float, start: int, stop: int) -> list[int]:
        head = self.problem.costs.indices[start:stop]
        return (start + (d + self.cost[start:stop] < self.label.take(head)).nonzero()[0]).tolist()

    def answer(self, label: float, arrival: int) -> Answer:
        """Along P to a source, by the search's parents to the arrival, and on by the shortest path to t."""
        problem, parent, meets = self.problem, self.parent, self.meets
        arcs, next_arc = problem.arcs.data, problem.next_arc.data
        tail, head = problem.network.tail.data, problem.network.head.data
        detour, node = [], arrival
        while parent[node] != NONE:
            detour.append(arc := arcs[parent[node]])
            node = tail[arc]
        detour.reverse()
        leave, rejoin = meets[node], meets[arrival]
        node, end = arrival, problem.P[rejoin]
        while node != end:
            detour.append(arc := next_arc[node])
            node = head[arc]
        self.budget -= TRACE_WORK * len(detour)
        return Answer(problem.length + int(label), array("i", detour), None, problem.P_arcs, leave, rejoin)
