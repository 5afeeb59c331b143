"""Figures made of text, which take the place of the graph: alignments, and a wide table."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Aligned:
    """An alignment: as letters in columns, and as a path in the grid."""

    title: str
    columns: tuple[tuple[str, str], ...]  # "" is a gap
    role: Literal["path", "detour"] = "path"
    failed: int | None = None  # a column
    new: tuple[int, ...] = ()  # the columns that stand out
    under: tuple[str, ...] = ()  # a number for each column
    under_label: str = ""


@dataclass(frozen=True)
class Letters:
    title: str
    first: str
    second: str
    alignments: tuple[Aligned, ...]
    grid: bool = True
    kind: str = "letters"


@dataclass(frozen=True)
class Overview:
    """A table too wide for the side panel."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    current: int
    kind: str = "overview"
