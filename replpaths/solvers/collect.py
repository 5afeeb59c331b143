"""The list L of candidate replacement paths, and Algorithm 1's lines 6 to 16, which pick from it."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from replpaths.graph.problem import Problem
from replpaths.matrix.product import Indices, Matrix
from replpaths.notes import Note
from replpaths.result import Answer, FoundBy
from replpaths.solvers.instance import Instance

READ_AHEAD = 1024  # candidates that become Python numbers at a time; L may hold millions


@dataclass(frozen=True, eq=False)
class Candidates:
    """Candidate c follows P to leave[c], goes its own way, and follows P again from rejoin[c].

    It has length d[c], and avoids each edge p of P with j[c] ≤ p < k[c].
    """

    found_by: FoundBy
    leave: Indices
    rejoin: Indices
    j: Indices
    k: Indices
    d: Matrix
    middle: Callable[[int, int], list[int]]  # the arcs of G from P[leave] to P[rejoin]

    def __len__(self) -> int:
        return len(self.d)

    def between(self, c: int) -> list[int]:
        return self.middle(int(self.leave[c]), int(self.rejoin[c]))

    def walk(self, problem: Problem, c: int) -> list[int]:
        return problem.P_arcs[: self.leave[c]] + self.between(c) + problem.P_arcs[self.rejoin[c] :]


class CandidateList:
    def __init__(self, problem: Problem, note: Note) -> None:
        self.problem, self.note = problem, note
        self.batches: list[Candidates] = []

    def add(
        self,
        found_by: FoundBy,
        ends: tuple[ArrayLike, ArrayLike],
        distance: ArrayLike,
        middle: Callable[[int, int], list[int]],
        covers: tuple[ArrayLike, ArrayLike] | None = None,
    ) -> None:
        """Add prefix + distance + suffix wherever the distance is finite. The arguments broadcast."""
        columns = np.broadcast_arrays(np.atleast_1d(distance), *ends, *(covers or ends))
        between, leave, rejoin, j, k = (column[np.isfinite(columns[0])] for column in columns)
        from_s = np.array(self.problem.from_s)
        d = from_s[leave] + between + (self.problem.length - from_s[rejoin])
        self.batches.append(Candidates(found_by, leave, rejoin, j, k, d, middle))
        self.note("candidates", candidates=self.batches[-1])

    def add_detours(
        self, kind: str, G: Instance, distances: Matrix, unfold: Callable[[int, int], list[int]]
    ) -> None:
        """Add a candidate for each out-copy and later in-copy of G; `unfold` takes their rows."""
        i, j = np.triu_indices(G.T, 1)
        first, T = G.first, G.T
        self.add(
            FoundBy(kind, G.level),
            (first + i, first + j),
            distances[i, j],
            lambda leave, rejoin: unfold(leave - first, T + rejoin - first),
        )

    def collect(self) -> list[Answer | None]:
        """Shortest first, each candidate answers the edges under it that have no answer yet."""
        answers: list[Answer | None] = [None] * len(self.problem.P_arcs)
        T = list(range(len(answers)))  # the unanswered edges, in order, for successor search
        self.note("sort", size=sum(map(len, self.batches)))
        for rank, (which, c, j, k) in enumerate(self._shortest_first()):
            if not T:
                break
            # Corrected: the candidate covers j ≤ p < k.
            covered = slice(bisect_left(T, j), bisect_left(T, k))
            if edges := T[covered]:
                batch = self.batches[which]
                answer = self._answer(batch, c)
                for p in edges:
                    answers[p] = answer
                del T[covered]
                self.note("take", candidates=batch, c=c, rank=rank, edges=edges, answer=answer)
        self.note("done", answers=answers)
        return answers

    def _shortest_first(self) -> Iterator[list[int]]:
        """Each candidate's batch, place in it, j and k. Among equals, the one found first comes first."""
        if not self.batches:
            return
        table = np.concatenate(
            [
                np.column_stack([np.full(len(batch), which), np.arange(len(batch)), batch.j, batch.k])
                for which, batch in enumerate(self.batches)
            ]
        )
        order = np.argsort(np.concatenate([batch.d for batch in self.batches]), kind="stable")
        for first in range(0, len(order), READ_AHEAD):
            yield from table[order[first : first + READ_AHEAD]].tolist()

    def _answer(self, batch: Candidates, c: int) -> Answer:
        """The candidate's walk without its cycles.

        They total 0, unless an unchecked sample missed; then the path is shorter than the candidate.
        """
        network = self.problem.network
        arcs: list[int] = []
        reached = {self.problem.s: 0}  # node -> the number of arcs before it
        for arc in batch.walk(self.problem, c):
            arcs.append(arc)
            keep = reached.setdefault(int(network.head[arc]), len(arcs))
            del arcs[keep:]
            while len(reached) > keep + 1:
                reached.popitem()
        return Answer(int(network.weight[arcs].sum()), arcs, batch.found_by)
