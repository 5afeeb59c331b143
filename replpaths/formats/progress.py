"""How far a reading has come. Readers report it, and another thread may look on."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

EVERY = 4096
"""A loop reports once in this many turns."""


@dataclass
class Progress:
    stage: str = "Reading"
    share: float = 0  # of the file that has been passed
    edges: int = 0  # found so far, where they are found one by one

    def __str__(self) -> str:
        return f"{self.stage}: {self.edges:,} edges" if self.edges else self.stage


_watched: ContextVar[Progress | None] = ContextVar("watched", default=None)


@contextmanager
def watching(progress: Progress) -> Iterator[None]:
    """What this thread reads meanwhile is reported to `progress`."""
    token = _watched.set(progress)
    try:
        yield
    finally:
        _watched.reset(token)


def report(**news: Any) -> None:
    """`news` are fields of Progress."""
    if progress := _watched.get():
        for name, value in news.items():
            setattr(progress, name, value)
