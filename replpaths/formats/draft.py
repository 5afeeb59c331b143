"""What a parser finds in a file, before names, direction and weights are settled."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, Literal, NamedTuple

from replpaths.errors import InputError
from replpaths.formats.progress import EVERY, report
from replpaths.formats.size_limits import check_size
from replpaths.graph.compact_graph import ArrayGraph
from replpaths.limits import UNLISTED_NODES

Point = tuple[float, float]
Question = Literal["weight", "format", "no_edge"]
# How graph files say whether an edge is one-way.
DIRECTED = {"directed": True, "true": True, "1": True, "undirected": False, "false": False, "0": False}


class Remedy(NamedTuple):
    """An option that may help, with the sentence that suggests it."""

    advice: str
    option: str
    value: Any


class MendableError(InputError):
    """`read_bytes` tries the `remedies`, and suggests only one that gives a graph."""

    def __init__(self, message: str, *remedies: Remedy) -> None:
        super().__init__(message)
        self.remedies = remedies


class AmbiguousError(InputError):
    """The file could mean several things. Setting `option` to one of `choices` settles it."""

    def __init__(self, cause: str, option: Question, choices: Sequence[str]) -> None:
        super().__init__(f"{cause} Set the {option} option to one of: {', '.join(choices)}.")
        self.cause = cause
        self.option = option
        self.choices = list(choices)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.cause, self.option, self.choices)


@dataclass
class Draft:
    """Nodes go by the file's ids here, and edges by their place in `ends`."""

    # What the file says of its edges' direction: None where it says nothing.
    directed: bool | None = None
    # What `places` count, in messages: "Row 7", "Line 7", "Edge 7".
    unit: str = "Edge"
    # The attribute that holds the weight by the format's own definition.
    weight: str | None = None
    # An edge without a weight counts 1, rather than being an error.
    weights_optional: bool = True
    # A convention that hints at decimal commas, such as semicolons between cells.
    decimal_comma: bool = False
    # By the format's own definition, an undirected link that mirrors another is a second link.
    mirrors_count: bool = False
    # The value of the no_edge option has been met.
    no_edge_met: bool = False

    labels: dict[str, str] = field(default_factory=dict)
    node_data: dict[str, dict[str, Point]] = field(default_factory=dict)
    ends: list[tuple[str, str]] = field(default_factory=list)
    # The nodes that edges name, in that order.
    used: dict[str, None] = field(default_factory=dict)
    places: list[int] = field(default_factory=list)
    # Attribute, then edge, to its value as the file has it.
    values: dict[str, dict[int, Any]] = field(default_factory=dict)
    # A table's columns, in order.
    columns: list[str] = field(default_factory=list)
    # The edges that state a direction of their own.
    one_way: dict[int, bool] = field(default_factory=dict)
    graph_data: dict[str, Any] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    # Where all the above is only an excerpt of a clean table: the edges of all its rows.
    whole: ArrayGraph | None = None

    def add_node(self, node: str, label: str = "", pos: Point | None = None) -> None:
        if self.labels.setdefault(node, label or node) != (label or node):
            raise InputError(f"Two nodes have the id {quoted(node)}.")
        check_size(len(self.labels), "nodes")
        if pos:
            self.node_data[node] = {"pos": pos}

    def add_edge(
        self, u: str, v: str, values: Mapping[str, Any], place: int = 0, directed: bool | None = None
    ) -> None:
        edge = len(self.ends)
        check_size(edge + 1, "edges")
        if not edge % EVERY:
            report(edges=edge)
        self.ends.append((u, v))
        self.used[u] = self.used[v] = None
        check_size(len(self.used), "nodes")
        self.places.append(place or edge + 1)
        if not u or not v:
            raise InputError(f"{self.unit} {self.places[edge]} has no {'target' if u else 'source'}.")
        for name, value in values.items():
            self.values.setdefault(name, {})[edge] = value
        if directed is not None:
            self.one_way[edge] = directed

    def set_edges(self, sources: list[str], targets: list[str], places: Sequence[int]) -> None:
        """All of a table's edges at once."""
        check_size(len(sources), "edges")
        self.used = dict.fromkeys(chain.from_iterable(zip(sources, targets, strict=True)))
        check_size(len(self.used), "nodes")
        self.ends, self.places = list(zip(sources, targets, strict=True)), list(places)
        if "" in self.used:
            edge = next(edge for edge, pair in enumerate(self.ends) if "" in pair)
            fault = f"{self.unit} {places[edge]} has no {'target' if sources[edge] else 'source'}."
            last, could_be_total = places[edge] - 1, 0 < edge == len(sources) - 1
            remedy = Remedy(f"To leave it out, set the lines option to end at {last}.", "lines", (None, last))
            raise MendableError(fault, remedy) if could_be_total else InputError(fault)

    def stated_direction(self) -> bool | None:
        """Whether the file calls its graph directed, which it is as soon as one edge is."""
        kinds: set[bool | None] = set(self.one_way.values())
        if not self.one_way or len(self.one_way) < len(self.ends):
            kinds.add(self.directed)
        return None if kinds == {None} else kinds != {False}

    def is_directed(self, wish: bool | None) -> bool:
        return self.stated_direction() is not False if wish is None else bool(wish)

    def links(self) -> int:
        """How many edges the file calls undirected. In a directed graph, each is two."""
        unstated = len(self.ends) - len(self.one_way) if self.directed is False else 0
        return list(self.one_way.values()).count(False) + unstated

    def rename_ends(self, source: Callable[[str], str], target: Callable[[str], str]) -> None:
        self.set_edges([source(u) for u, _ in self.ends], [target(v) for _, v in self.ends], self.places)

    def where(self, edge: int) -> str:
        u, v = self.ends[edge]
        return f"{self.unit} {self.places[edge]} ({quoted(u)} to {quoted(v)})"

    def number_nodes(self, count: int, first: int | None = None) -> None:
        """List the nodes that a header counts, unless far more are counted than the file uses."""
        used = self.used.keys() | self.labels.keys()
        if count - len(used) > UNLISTED_NODES:
            self.notices.append(f"The header counts {count:,} nodes; only the {len(used):,} in use are kept.")
            return
        first = int("0" not in used) if first is None else first
        numbered = {node: node for node in map(str, range(first, first + count))}
        if beyond := sorted(used - numbered.keys()):
            self.notices.append(f"The header counts {count:,} nodes, but there are also {listed(beyond)}.")
        self.labels = numbered | self.labels

    def note_further_graphs(self, count: int) -> None:
        if count > 1:
            self.notices.append(f"The file holds {count} graphs, and only the first is read.")

    def note_undeclared(self) -> None:
        missing = [node for node in self.used if node not in self.labels]
        if missing and self.labels:
            self.notices.append(f"Named by an edge but not listed as a node, and added: {listed(missing)}.")

    def expect_edges(self, count: int, found: int) -> None:
        if count != found:
            self.notices.append(f"The header counts {counted(count, 'edge')}, but the file lists {found:,}.")


def quoted(value: object) -> str:
    """A piece of the file, short and on one line, for a message."""
    text = "".join(char if char.isprintable() else " " for char in str(value)[:41])
    return f'"{text[:39]}…"' if len(text) > 40 else f'"{text}"'


def listed(values: Iterable[object]) -> str:
    """The first few of `values`, for a message."""
    items = list(values)
    return ", ".join(map(quoted, items[:6])) + (", …" if len(items) > 6 else "")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
