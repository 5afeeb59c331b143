"""The notes of Algorithm 3 or of the recursion, sorted into calls and their buckets."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from replpaths.lessons.trace.recording import Recording
from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Indices
from replpaths.solvers.collect import Candidates
from replpaths.solvers.compress import Compressed
from replpaths.solvers.instance import Instance
from replpaths.solvers.sample import Shortcuts


@dataclass(eq=False)
class SolvedBucket:
    number: int  # from 1
    G_i: Compressed
    found: Estimates  # the distances in that graph
    batches: list[Candidates] = field(default_factory=list)
    call: "SolvedCall | None" = None  # for the detours inside it

    @property
    def nodes(self) -> range:
        return range(self.G_i.inner.first, self.G_i.inner.last + 1)


@dataclass(eq=False)
class SolvedCall:
    """A base case has no buckets, and neither short paths nor a sample."""

    G: Instance
    buckets: list[SolvedBucket] = field(default_factory=list)
    detours: Candidates = field(init=False)  # the short ones, or in a base case all
    short: Shortcuts = field(init=False)
    drawn: Indices = field(init=False)
    B: Indices = field(init=False)  # with what the check added

    @property
    def size(self) -> int:
        """Its nodes, with each node of the path counted once."""
        return len(self.G.W) - self.G.T

    def with_descendants(self) -> Iterator["SolvedCall"]:
        """In the order of the run."""
        yield self
        for bucket in self.buckets:
            yield from bucket.call.with_descendants() if bucket.call else ()

    def levels(self) -> list[list["SolvedCall"]]:
        calls = list(self.with_descendants())
        deepest = max(call.G.level for call in calls)
        return [[call for call in calls if call.G.level == level] for level in range(deepest + 1)]


def top_call(run: Recording) -> SolvedCall:
    open_calls: list[SolvedCall] = []
    for step, noted in run.steps:
        if step == "call":
            call = SolvedCall(noted["G"])
            if open_calls:
                open_calls[-1].buckets[-1].call = call
            open_calls.append(call)
        elif step == "return" and len(open_calls) > 1:
            open_calls.pop()
            call = open_calls[-1]
        elif step == "shortcuts":
            call.short = noted["short"]
        elif step == "sample":
            call.drawn = noted["B"]
        elif step == "keep":
            call.B = noted["B"]
        elif step == "compress":
            call.buckets.append(SolvedBucket(len(call.buckets) + 1, noted["G_i"], noted["found"]))
        elif step == "candidates" and call.buckets:
            call.buckets[-1].batches.append(noted["candidates"])
        elif step == "candidates":
            call.detours = noted["candidates"]
    return open_calls[0]
