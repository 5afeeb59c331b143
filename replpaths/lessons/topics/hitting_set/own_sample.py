"""The step on which a student picks the sample.

The player has no solver, so it gets the shortcuts that lie on best detours. A pair of nodes of P keeps a best
detour just if those shortcuts join them by way of sampled nodes alone, however the detours tie.
"""

import numpy as np

from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.views import Pair, numbers
from replpaths.lessons.topics.hitting_set import TEXT
from replpaths.lessons.trace.formula import Formula
from replpaths.lessons.trace.frames import LongDetours, SamplerTask

LABELS = "picked", "kept", "lost", "is-kept", "is-lost", "go-on", "clear"
VERDICTS = "none-yet", "some-lost", "wasteful", "enough", "fewest"


def sampler_task(sampling: Sampling, size: int) -> SamplerTask:
    """`size` is that of the lesson's own sample."""
    G, S, everyone = sampling.G, sampling.short.S, np.arange(len(sampling.G.W))
    d = sampling.check.found.query(everyone, everyone)
    numbered: dict[Pair, int] = {}
    starts = []
    for start in sorted({walk[0] for walk in sampling.long}):
        walks = [walk for walk in sampling.long if walk[0] == start]
        ends = [walk[-1] for walk in walks]
        on_the_way = np.flatnonzero((d[start, :, None] + d[:, ends] == d[start, ends]).any(axis=1))
        there = d[start, on_the_way]
        tight = there[:, None] + S[np.ix_(on_the_way, on_the_way)] == there
        pairs = ((a, b) for a, b in on_the_way[np.argwhere(tight)].tolist() if a != b)
        starts.append(
            LongDetours(
                int(G.ports[start]),
                tuple((int(G.ports[walk[-1]]), tuple(G.unfold(walk))) for walk in walks),
                tuple(numbered.setdefault(pair, len(numbered)) for pair in pairs),
            )
        )
    shortcuts = tuple(
        (int(G.ports[a]), int(G.ports[b]), tuple(sampling.short.unfold(a, b))) for a, b in numbered
    )
    words = {name: TEXT.label_parts(name) for name in (*LABELS, *VERDICTS)}
    words["draw"] = TEXT.label_parts("draw", size=Formula("size"))
    words["tally"] = TEXT.label_parts(
        "tally", **{name: Formula(name) for name in ("size", "losing", "draws")}
    )
    return SamplerTask(
        numbers(G.ports[G.others]), tuple(starts), shortcuts, max(1, size), tuple(words.items())
    )
