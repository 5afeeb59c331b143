"""Keep the notes of one run, in order."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any


@dataclass
class Recording:
    """Pass it to a solver as `note`."""

    steps: list[tuple[str, dict[str, Any]]] = field(default_factory=list)

    def __call__(self, step: str, /, **values: Any) -> None:
        self.steps.append((step, values))

    def all(self, step: str) -> list[dict[str, Any]]:
        return [values for name, values in self.steps if name == step]

    def first(self, step: str) -> dict[str, Any]:
        return self.all(step)[0]

    def grouped(self, head: str, member: str) -> list[tuple[dict[str, Any], list[dict[str, Any]]]]:
        """Each `head` step, with the `member` steps between it and the next."""
        starts = [i for i, (name, _) in enumerate(self.steps) if name == head]
        spans = pairwise([*starts, len(self.steps)])
        return [(self.steps[a][1], Recording(self.steps[a:b]).all(member)) for a, b in spans]
