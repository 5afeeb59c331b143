"""Every answer for one graph, s and t, and what the page says of each."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from replpaths.errors import InputError, LimitError
from replpaths.graph.network import Network
from replpaths.graph.problem import Problem
from replpaths.lessons.course import posed
from replpaths.lessons.narration.phrases import Words, count
from replpaths.limits import PATH_EDGES
from replpaths.result import Answer, Result, to_result
from replpaths.solvers import auto
from replpaths.solvers.options import Options


@dataclass(frozen=True, eq=False)
class Solution:
    problem: Problem
    answers: list[Answer | None]  # for each edge of P; None where its failure cuts t off

    @cached_property
    def say(self) -> Words:
        return Words(self.problem)

    @cached_property
    def named_edges(self) -> list[tuple[object, object]]:
        return list(pairwise(self.problem.network.named(np.array(self.problem.P))))

    def extra(self, edge: int) -> int | float | None:
        """How much longer the way gets when this edge fails, in the graph's units."""
        answer = self.answers[edge]
        return self.problem.network.number(answer.length - self.problem.length) if answer else None

    def dearest(self) -> int:
        """The edge with the longest replacement."""
        return int(np.argmax([answer.length if answer else -np.inf for answer in self.answers]))

    def result(self) -> Result:
        return to_result(self.problem, self.answers)

    def size(self) -> int:
        """The edges of all the replacement paths together."""
        edges = len(self.answers)
        return sum(a.leave + len(a.detour) + edges - a.rejoin for a in self.answers if a)

    def summary(self) -> str:
        arcs = self.problem.P_arcs
        return f"The shortest path P has {count(len(arcs), 'edge')}: {self.say.walk_sum(arcs)}."

    def caption(self, edge: int) -> str:
        say, answer = self.say, self.answers[edge]
        if answer is None:
            return f"Without {say.edge(edge)}, no path leads from {say.on_P(0)} to {say.on_P(-1)}."
        extra = answer.length - self.problem.length
        comparison = f"{say.number(extra)} more than P" if extra else "as short as P"
        parallel = len(answer.detour) == answer.rejoin - answer.leave == 1
        best = "a parallel edge gives" if parallel else "the best is"
        return f"Without {say.edge(edge)}, {best} {say.walk_sum(answer.arcs)}: {comparison}."


def solve(
    network: Network,
    source: str,
    target: str,
    progress: Callable[[float, str], None] = lambda share, text: None,
) -> Solution:
    if not network.n:
        raise InputError("The graph is empty.")
    problem = posed(network, source, target)
    if len(problem.P_arcs) > PATH_EDGES:
        raise LimitError(
            f"The shortest path has {len(problem.P_arcs):,} edges, and the app draws up to "
            f"{PATH_EDGES:,}. Choose ends that lie closer together."
        )

    def note(step: str, /, **values: Any) -> None:
        if step == "progress":
            progress(values["done"] / values["total"], f"Edge {values['done']:,} of {values['total']:,}")

    return Solution(problem, auto.solve(problem, Options(), note))


def rounding_notices(network: Network) -> list[str]:
    """What `to_network` warns of. Catching its warning is not safe among the threads of several visitors."""
    if network.unrounded is None:
        return []
    arc = np.abs(network.unrounded - network.weight * float(network.unit)).argmax()
    given, kept = network.unrounded[arc], network.number(network.weight[arc])
    return [f"Weights were rounded, so that their sums are exact: {given} counts as {kept}."]
