"""Keep the notes of one run, in order."""

from dataclasses import dataclass, field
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
