"""Pictures that take the place of the graph, and have no sliders. js/figures/ draws them."""

from dataclasses import dataclass

Point = tuple[float, float]
Pair = tuple[int, int]


@dataclass(frozen=True)
class Series:
    label: str
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Plot:
    """Shares from 0 to 1 against a count. It takes the place of the graph."""

    x_label: str
    y_label: str
    series: tuple[Series, ...]
    marker: tuple[int, str] | None = None
    kind: str = "plot"


@dataclass(frozen=True)
class Meter:
    label: str
    share: float  # of the whole width
    text: str


@dataclass(frozen=True)
class Squares:
    """A square table with a small square for each entry, of which a few are lit."""

    title: str
    groups: tuple[tuple[str, int], ...]  # the same for rows and columns: a name, and how many have it
    lit: tuple[Pair, ...]  # row and column
    axes: tuple[str, str]  # what a row and a column stand for
    kind: str = "squares"


@dataclass(frozen=True)
class DrawnMatrix:
    title: str
    entries: tuple[tuple[str, ...], ...]
    new: tuple[Pair, ...] = ()  # the entries that stand out
    cross: Pair | None = None  # a row and a column that are tinted


@dataclass(frozen=True)
class Matrices:
    """A graph of four nodes, with its matrices under it."""

    title: str
    names: tuple[str, ...]  # left, top, bottom and right
    edges: tuple[tuple[int, int, str], ...]
    lit: tuple[Pair, ...]  # edges
    matrices: tuple[DrawnMatrix, ...]
    kind: str = "matrices"


@dataclass(frozen=True)
class LargeGraph:
    """Several hundred nodes without names. Node i is the i-th of P, for as long as P goes."""

    points: tuple[Point, ...]
    edges: tuple[Pair, ...]
    path_size: int
    detours: tuple[tuple[tuple[int, ...], str], ...]  # for each edge of P: its detour's nodes, and a sentence


@dataclass(frozen=True)
class Map:
    """What one step of the recursion has kept of a large graph."""

    title: str
    graph: LargeGraph
    span: Pair  # the first and the last node of P that are kept
    kept: tuple[int, ...] | None = None  # the nodes off P; None is all, with their edges
    sampled: tuple[int, ...] = ()
    bucket: Pair | None = None
    folds: tuple[tuple[int, int, int], ...] = ()  # each chunk's first and last node, and the one it acts as
    sizes: tuple[Meter, ...] = ()
    answered: bool = False  # pointing at an edge of P lights its replacement
    kind: str = "map"

    @property
    def in_sides(self) -> int:
        return sum(last - first + 1 for first, last, _ in self.folds)


@dataclass(frozen=True)
class Picks:
    """Nodes as rows of dots, with random picks among them. The first rows are stretches."""

    title: str
    rows: int
    columns: int
    picked: tuple[int, ...]  # counted row by row
    stretches: tuple[tuple[bool, str], ...]  # for each: whether a pick hit it, and a word for that
    kind: str = "picks"
