"""The k shortest simple paths by a method's name. "auto" has a quick way, which is not from the paper.

As in Yen's algorithm, each place where a listed path can branch gets a search that avoids the path up to
there. But all the searches share one heap, on `problem.costs`, so each goes only as far as the next path
needs. One ends at the first node whose shortest path to t avoids the prefix, since that costs nothing more.

Cost: mostly a few steps for each node of each path. At worst a whole search for each, where "auto" changes
to Corollary 1. Work is counted, not timed, so the same call always gives the same paths.
"""

from dataclasses import dataclass
from functools import cache, partial
from heapq import heappop, heappush

from replpaths.applications.k_paths_corollary_1 import k_shortest
from replpaths.graph.problem import Problem
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers import obstacle, solver_named
from replpaths.solvers.options import Options, check_suitable

SPARE_PATHS = 3  # the searches may run ahead by what this many paths would cost with Corollary 1


def k_paths(problem: Problem, k: int, method: str, options: Options, note: Note = silent) -> list[Answer]:
    """Up to k simple paths, shortest first. Notes "change_course" if "auto" gives up its quick way."""
    check_suitable(method, obstacle(method, problem))  # also where k = 1 needs no run
    if method == "auto":
        # Roughly what Corollary 1 takes for one path, in steps of a search.
        per_path = 500 + len(problem.nodes) + len(problem.arcs) / 20
        if paths := Searches(problem).first(k, per_path, note):
            return paths
        note("change_course")
    return k_shortest(problem, k, solver_named(method), options, note)


@dataclass(slots=True)
class Branch:
    """The search for the best path that shares the first i arcs of a listed path, and not the next."""

    arcs: list[int]  # of the listed path
    place: dict[int, int]  # its nodes, in order, with their indices
    i: int
    spent: float  # the cost of those arcs
    banned: tuple[int, ...]  # the arcs by which listed paths go on from there
    settled: dict[int, tuple[int, float]] | None  # node -> the arc into it and its cost; None once done
    blocked: set[int] | None = None  # nodes whose shortest path to t is known to meet the prefix


def _choices(problem: Problem, node: int) -> list[tuple[float, int, int]]:
    """The cost, head and number of each arc that leaves the node, cheapest first."""
    costs = problem.costs
    row = slice(*costs.indptr.data[node : node + 2])
    return sorted(zip(costs.data.data[row], costs.indices.data[row], problem.arcs.data[row], strict=True))


class Searches:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.tail, self.head = problem.network.tail.data, problem.network.head.data
        self.next_arc = problem.next_arc.data
        self.choices = cache(partial(_choices, problem))
        # An entry: its cost, its age, the search, a node that it has reached, that node's cost, and a choice.
        self.heap: list[tuple[float, int, Branch, int, float, int]] = []
        self.steps = 0

    def first(self, k: int, per_path: float, note: Note) -> list[Answer] | None:
        """The first k paths, or None once the searches have taken more than `per_path` steps for each."""
        problem, heap = self.problem, self.heap
        paths = [Answer(problem.length, problem.P_arcs)]
        self._list(problem.P_arcs, 0, (), {}, 0)
        while heap and len(paths) < k:
            if self.steps > per_path * (len(paths) + SPARE_PATHS):
                return None
            cost, _, branch, u, before, choice = heappop(heap)
            if branch.settled is None:
                continue
            _, v, arc = self.choices(u)[choice]
            if v not in branch.settled:
                branch.settled[v] = arc, cost
                if (onward := self._free_way(branch, v)) is not None:
                    paths.append(Answer(problem.length + int(cost), self._finish(branch, v, onward)))
                    note("progress", done=len(paths), total=k)
                    continue
                self._offer(branch, v, cost, 0)
            self._offer(branch, u, before, choice + 1)
        return paths

    def _offer(self, branch: Branch, u: int, before: float, first: int) -> None:
        """Queue the cheapest arc out of u that is allowed, from choice `first` on. The newest wins a tie."""
        choices, place, i = self.choices(u), branch.place, branch.i
        for choice in range(first, len(choices)):
            cost, v, arc = choices[choice]
            if place.get(v, i + 1) > i and arc not in branch.banned:
                self.steps += 1
                heappush(self.heap, (before + cost, -self.steps, branch, u, before, choice))
                return

    def _free_way(self, branch: Branch, node: int) -> list[int] | None:
        """The arcs of the node's shortest path to t, unless that meets the prefix.

        It then avoids the search's own way here too, as each node on that way is blocked.
        """
        place, i, t, head, next_arc = branch.place, branch.i, self.problem.t, self.head, self.next_arc
        blocked, arcs = branch.blocked or set(), list[int]()
        while node != t:
            if node in blocked or place.get(node, i + 1) <= i:
                blocked.update(self.tail[arc] for arc in arcs)
                branch.blocked = blocked
                self.steps += len(arcs) // 4
                return None
            arcs.append(arc := next_arc[node])
            node = head[arc]
        return arcs

    def _finish(self, branch: Branch, node: int, onward: list[int]) -> list[int]:
        """The arcs of the path that the search has found. Its other paths now branch off that one."""
        settled, branch.settled, branch.blocked = branch.settled or {}, None, None
        total, detour = settled[node][1], []
        while node in settled:
            detour.append(arc := settled[node][0])
            node = self.tail[arc]
        arcs = [*branch.arcs[: branch.i], *reversed(detour), *onward]
        spent = {self.head[arc]: settled[self.head[arc]][1] for arc in detour}
        spent[node] = branch.spent
        self._list(arcs, branch.i, branch.banned, spent, total)
        return arcs

    def _list(
        self, arcs: list[int], start: int, banned: tuple[int, ...], spent: dict[int, float], total: float
    ) -> None:
        """Start a search at each node from `start` on. Up to a node the path costs `spent`, or its total."""
        nodes = [self.problem.s, *map(self.head.__getitem__, arcs)]
        place = dict(zip(nodes, range(len(nodes)), strict=True))
        for i in range(start, len(arcs)):
            before = spent.get(nodes[i], total)
            self._offer(Branch(arcs, place, i, before, (*banned, arcs[i]), {}), nodes[i], before, 0)
            banned = ()
