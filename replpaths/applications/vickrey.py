"""What each edge of P is worth to whoever has to get from s to t."""

import math
from collections.abc import Sequence

from replpaths.graph.problem import Problem
from replpaths.result import Answer


def prices(problem: Problem, answers: Sequence[Answer | None]) -> list[int | None]:
    """For each edge of P, the most that its owner could ask and still be used; None for no bound."""
    weights = problem.network.weight[problem.P_arcs].tolist()
    return [
        None if answer is None else answer.length - problem.length + weight
        for answer, weight in zip(answers, weights, strict=True)
    ]


def most_vital(problem: Problem, answers: Sequence[Answer | None]) -> list[int]:
    """The indices of the edges of P whose failure costs the most. Cutting t off beats any detour."""
    losses = [math.inf if answer is None else answer.length - problem.length for answer in answers]
    worst = max(losses, default=0)
    return [i for i, loss in enumerate(losses) if loss == worst]
