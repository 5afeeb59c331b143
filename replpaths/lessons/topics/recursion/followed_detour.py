"""The detour that the lesson follows, and the chain of calls that leads to it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from replpaths.lessons.narration.candidate_list import Item
from replpaths.lessons.narration.derived_graph import Shrunk
from replpaths.lessons.narration.views import Pair
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.calls import SolvedCall
from replpaths.lessons.trace.recording import Recording


@dataclass(frozen=True)
class Followed:
    """If no deeper call wins an edge, there is no detour to follow, and the chain is any of the longest."""

    calls: list[SolvedCall]  # from the top
    item: Item | None = None
    ends: Pair | None = None  # where it leaves and rejoins P
    arcs: tuple[int, ...] = ()

    def edges_in(self, graph: Shrunk) -> list[Pair]:
        """The detour as edges of a graph that the solver derived; none if it is not there whole."""
        if not self.ends:
            return []
        say, ports = graph.say, graph.G.ports.tolist()
        passed = say.network.n + self.ends[0], *say.network.head[list(self.arcs)].tolist()
        edges = list(pairwise(ports.index(port) for port in passed if port in ports))
        whole = passed[0] in ports and passed[-1] in ports
        return edges if whole and sum(graph.G.W[edge] for edge in edges) == say.weight(self.arcs) else []


def follow(board: Board, top: SolvedCall, run: Recording) -> Followed:
    """Of the winners, if possible one that sampling shortens; then a deep one that no search had to find."""
    chains = list(_chains(top))
    deep = [take for take in run.all("take") if take["candidates"].found_by.level]
    if not deep:
        return Followed(max(chains, key=len))
    sampled = set(top.G.ports[top.B].tolist())

    def merit(take: dict[str, Any]) -> tuple[bool, int, bool]:
        inner = board.problem.network.head[board.say.parts(take["answer"].arcs)[1][:-1]].tolist()
        found_by = take["candidates"].found_by
        return not sampled.issuperset(inner), found_by.level, found_by.kind in ("short", "base")

    take = max(deep, key=merit)
    batch = take["candidates"]
    chain = next(
        chain
        for chain in chains
        if batch is chain[-1].detours or any(batch in bucket.batches for bucket in chain[-1].buckets)
    )
    leave, arcs, rejoin = board.say.parts(take["answer"].arcs)
    return Followed(chain, Item(batch, take["c"]), (leave, rejoin), tuple(arcs))


def _chains(call: SolvedCall) -> Iterator[list[SolvedCall]]:
    yield [call]
    for bucket in call.buckets:
        yield from ([call, *chain] for chain in (_chains(bucket.call) if bucket.call else ()))
