"""The list L of candidate replacement paths, and Algorithm 1's lines 6 to 16, which pick from it."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from replpaths.graph.problem import Problem
from replpaths.matrix.product import Indices, Matrix
from replpaths.notes import Note
from replpaths.result import Answer, FoundBy
from replpaths.solvers.instance import Instance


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
        self.note("sort", size=sum(map(len, self.batches)))
        for rank, batch, c, edges in self._winners():
            leave, rejoin = int(batch.leave[c]), int(batch.rejoin[c])
            answer = without_cycles(self.problem, leave, batch.between(c), rejoin, batch.found_by)
            for p in edges:
                answers[p] = answer
            self.note("take", candidates=batch, c=c, rank=rank, edges=edges, answer=answer)
        self.note("done", answers=answers)
        return answers

    def _winners(self) -> Iterator[tuple[int, Candidates, int, list[int]]]:
        """Those of all batches together, each with its batch and its place there."""
        if not self.batches:
            return
        j, k, d = map(np.concatenate, zip(*((it.j, it.k, it.d) for it in self.batches), strict=True))
        starts = list(accumulate(map(len, self.batches), initial=0))
        for rank, c, edges in winners(j, k, d, len(self.problem.P_arcs)):
            which = bisect_right(starts, c) - 1
            yield rank, self.batches[which], c - starts[which], edges


def winners(j: Indices, k: Indices, d: NDArray, edges: int) -> Iterator[tuple[int, int, list[int]]]:
    """The rank by d, index and edges of each candidate that is first to cover some. Ties stay in order."""
    T = list(range(edges))  # the unanswered edges, in order, for successor search
    for rank, c in enumerate(np.argsort(d, kind="stable").data):  # no list, as L may hold millions
        if not T:
            break
        # Corrected: the candidate covers j ≤ p < k.
        covered = slice(bisect_left(T, j.item(c)), bisect_left(T, k.item(c)))
        if won := T[covered]:
            del T[covered]
            yield rank, c, won


def without_cycles(
    problem: Problem, leave: int, walk: Sequence[int], rejoin: int, found_by: FoundBy | None = None
) -> Answer:
    """The path that is left of P up to `leave`, this walk, and P from `rejoin`, once its cycles are cut out.

    They total 0, unless an unchecked sample missed; then the path is shorter than the candidate.
    """
    network, stop, P_arcs = problem.network, problem.path_index, problem.P_arcs
    arcs: list[int] = []
    reached: dict[int, int] = {}  # node -> the number of arcs that lead to it
    for arc, node in zip(walk, network.head[list(walk)].tolist(), strict=True):
        arcs.append(arc)
        if stop.get(node, rejoin) <= leave:
            leave, keep = stop[node], 0
        else:
            keep = reached.setdefault(node, len(arcs))
        del arcs[keep:]
        while len(reached) > keep:
            reached.popitem()
    node = next(node for node in reached if stop.get(node, leave) >= rejoin)
    first, last, rejoin = 0, reached[node], stop[node]
    while arcs[first] == P_arcs[leave]:  # the walk may begin and end on P
        first, leave = first + 1, leave + 1
    while arcs[last - 1] == P_arcs[rejoin - 1]:
        last, rejoin = last - 1, rejoin - 1
    detour = arcs[first:last]
    length = problem.length - problem.from_s[rejoin] + problem.from_s[leave]
    return Answer(length + int(network.weight[detour].sum()), detour, found_by, P_arcs, leave, rejoin)


def crossing(problem: Problem, nodes: Sequence[int], i: int) -> tuple[int, int]:
    """Where a walk first gets past edge i: the places in `nodes` of the two nodes of P around that part."""
    on_path = [place for place, node in enumerate(nodes) if node in problem.path_index]
    return next((a, b) for a, b in pairwise(on_path) if problem.path_index[nodes[b]] > i)
