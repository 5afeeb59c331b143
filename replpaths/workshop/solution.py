"""Every answer for one graph, s and t, kept as detours, since whole paths take |P|² room."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from replpaths.errors import InputError, LimitError
from replpaths.graph.network import Network
from replpaths.graph.problem import Problem
from replpaths.lessons.course import posed
from replpaths.lessons.telling.words import Words, count
from replpaths.limits import PATH_EDGES
from replpaths.result import Answer, Result, to_result
from replpaths.solvers import auto
from replpaths.solvers.options import Options


@dataclass(frozen=True)
class Detour:
    length: int  # of the whole replacement, in scaled units
    leave: int  # the stops of P where it leaves and rejoins
    arcs: Sequence[int]
    rejoin: int


@dataclass(frozen=True, eq=False)
class Solution:
    problem: Problem
    detours: list[Detour | None]  # for each edge of P; None where its failure cuts t off

    @cached_property
    def say(self) -> Words:
        return Words(self.problem)

    def extra(self, edge: int) -> int | float | None:
        """How much longer the way gets when this edge fails, in the graph's units."""
        detour = self.detours[edge]
        return self.problem.network.number(detour.length - self.problem.length) if detour else None

    def dearest(self) -> int:
        """The edge with the longest replacement."""
        return int(np.argmax([detour.length if detour else -np.inf for detour in self.detours]))

    def route(self, detour: Detour) -> list[int]:
        P_arcs = self.problem.P_arcs
        return [*P_arcs[: detour.leave], *detour.arcs, *P_arcs[detour.rejoin :]]

    def result(self) -> Result:
        answers = [Answer(detour.length, self.route(detour)) if detour else None for detour in self.detours]
        return to_result(self.problem, answers)

    def summary(self) -> str:
        arcs = self.problem.P_arcs
        return f"The shortest path P has {count(len(arcs), 'edge')}: {self.say.walk_sum(arcs)}."

    def caption(self, edge: int) -> str:
        say, detour = self.say, self.detours[edge]
        if detour is None:
            return f"Without {say.edge(edge)}, no path leads from {say.stop(0)} to {say.stop(-1)}."
        extra = detour.length - self.problem.length
        comparison = f"{say.number(extra)} more than P" if extra else "as short as P"
        parallel = len(detour.arcs) == detour.rejoin - detour.leave == 1
        best = "a parallel edge gives" if parallel else "the best is"
        return f"Without {say.edge(edge)}, {best} {say.walk_sum(self.route(detour))}: {comparison}."


def solve(
    network: Network,
    source: str,
    target: str,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Solution:
    if not network.n:
        raise InputError("The graph is empty.")
    problem = posed(network, source, target)
    if len(problem.P_arcs) > PATH_EDGES:
        raise LimitError(
            f"The shortest path has {len(problem.P_arcs):,} edges, and the app answers up to "
            f"{PATH_EDGES:,}. Choose ends that lie closer together."
        )

    def note(step: str, /, **values: Any) -> None:
        if step == "progress":
            progress(values["done"], values["total"])

    say, detours = Words(problem), list[Detour | None]()
    last, detour = None, None
    for answer in auto.solve(problem, Options(), note):
        if answer is not last:  # neighbouring edges often share their answer
            last, detour = answer, Detour(answer.length, *say.parts(answer.arcs)) if answer else None
        detours.append(detour)
    return Solution(problem, detours)


def rounding_notices(graph: nx.Graph, network: Network) -> list[str]:
    """What `to_network` warns of. Catching its warning is not safe among the threads of several visitors."""
    given = np.array([weight for _, _, weight in graph.edges(data="weight", default=1)], float)[network.link]
    error = abs(given - network.weight / 10.0**network.places)
    if not error.any():
        return []
    kept = network.number(network.weight[arc := error.argmax()])
    return [f"Weights were rounded, so that their sums are exact: {given[arc]} counts as {kept}."]
