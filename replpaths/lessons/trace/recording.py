"""Keep the notes of one run, in order."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

Steps = list[tuple[str, dict[str, Any]]]


@dataclass
class Recording:
    """Pass it to a solver as `note`."""

    steps: Steps = field(default_factory=list)

    def __call__(self, step: str, /, **values: Any) -> None:
        self.steps.append((step, values))

    def all(self, step: str) -> list[dict[str, Any]]:
        return [values for name, values in self.steps if name == step]

    def first(self, step: str) -> dict[str, Any]:
        return self.all(step)[0]

    def grouped(self, head: str, member: str) -> list[tuple[dict[str, Any], list[dict[str, Any]]]]:
        """Each `head` step, with the `member` steps between it and the next."""
        return [(steps[0][1], Recording(steps).all(member)) for steps in self.split_at(head)[1:]]

    def split_at(self, step: str) -> list[Steps]:
        """The notes before the first such step, and those from each to the next."""
        starts = [i for i, (name, _) in enumerate(self.steps) if name == step]
        return [self.steps[a:b] for a, b in pairwise([0, *starts, len(self.steps)])]
