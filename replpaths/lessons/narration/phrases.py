"""This graph's names and numbers, as captions say them."""

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cached_property

from replpaths.graph.network import Network
from replpaths.graph.problem import Problem
from replpaths.lessons.narration.names import shortened

LONGEST_NAME = 22
MOST_COMPARED = 2_000  # names; in a larger graph, each is shortened on its own
LONGEST_LIST = 8
LONGEST_WALK = 56  # characters
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def named(name: object) -> str:
    """A name between Unicode isolates. The player sets those in bold, so the node "a" is not an article."""
    return f"\u2068{shortened([name], LONGEST_NAME)[0]}\u2069"


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number or 'no'} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Iterable[str], most: int = 5) -> str:
    *rest, last = list(items) or ["none"]
    if len(rest) >= most:
        rest, last = rest[: most - 1], f"{len(rest) + 2 - most} more"
    return f"{', '.join(rest)} and {last}" if rest else last


def arrows(names: Sequence[str]) -> str:
    """A walk, without its middle if that would fill a caption."""
    if len(names) <= 4 or (len(names) <= LONGEST_LIST and sum(map(len, names)) <= LONGEST_WALK):
        return " → ".join(names)
    ends = 3 if len(names) > 7 and sum(map(len, [*names[:3], *names[-3:]])) <= LONGEST_WALK else 2
    return " → ".join([*names[:ends], "…", *names[1 - ends if len(names) == 5 else -ends :]])


def number(network: Network, scaled: float) -> str:
    return "∞" if math.isinf(scaled) else f"{Decimal(str(network.number(int(scaled)))):f}".replace("-", "−")


class Words:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.network = problem, problem.network

    @cached_property
    def _names(self) -> list[str]:
        return [f"\u2068{name}\u2069" for name in shortened(self.network.names, LONGEST_NAME)]

    def node(self, port: int) -> str:
        n = self.network.n
        node = port if port < n else self.problem.P[port - n]
        return named(self.network.names[node]) if n > MOST_COMPARED else self._names[node]

    def longest_name(self, ports: Iterable[int]) -> int:
        return max(len(self.node(port)) - 2 for port in ports)  # without its isolates

    def nodes_in(self, text: str) -> tuple[int, ...]:
        """The nodes that it names."""
        return tuple(node for node in range(self.network.n) if self.node(node) in text)

    def nodes(self, ports: Iterable[int]) -> str:
        return listed(map(self.node, ports))

    def on_P(self, i: int) -> str:
        return self.node(self.problem.P[i])

    @property
    def ends(self) -> dict[str, str]:
        """For the placeholders `source` and `target`."""
        return {"source": self.on_P(0), "target": self.on_P(-1)}

    def between(self, i: int, j: int) -> dict[str, str]:
        """For the placeholders `start` and `end`: two nodes of P."""
        return {"start": self.on_P(i), "end": self.on_P(j)}

    def span(self, first: int, last: int) -> str:
        return self.on_P(first) if first == last else f"{self.on_P(first)} to {self.on_P(last)}"

    def edge(self, p: int) -> str:
        return f"{self.on_P(p)} → {self.on_P(p + 1)}"

    def arc(self, arc: int) -> str:
        """Any edge; with its weight, where a parallel edge has the same name."""
        tail, head, weight = self.network.tail, self.network.head, self.network.weight
        parallel = ((tail == tail[arc]) & (head == head[arc])).sum() > 1
        return self.walk([arc]) + (f" (weight {self.number(weight[arc])})" if parallel else "")

    def edges(self, first: int, last: int) -> str:
        """The edges of P between two stops."""
        if last == first + 1:
            return f"the edge {self.edge(first)}"
        return f"the {last - first} edges from {self.span(first, last)}"

    def number(self, scaled: float) -> str:
        return number(self.network, scaled)

    def term(self, scaled: float) -> str:
        """A number that follows a sign."""
        return f"({self.number(scaled)})" if scaled < 0 else self.number(scaled)

    def sum(self, terms: Sequence[float]) -> str:
        """Such as "2 + (−1) = 1"; just the total where the terms are one or many."""
        total = self.number(sum(terms))
        shown = " + ".join([*map(self.number, terms[:1]), *map(self.term, terms[1:LONGEST_LIST])])
        return (
            f"{shown} = {total}" if 1 < len(terms) <= LONGEST_LIST and len(shown) <= LONGEST_WALK else total
        )

    def weight(self, arcs: Sequence[int]) -> int:
        return int(self.network.weight[list(arcs)].sum())

    def walk(self, arcs: Sequence[int]) -> str:
        nodes = [self.network.tail[arcs[0]], *self.network.head[list(arcs)]]
        return arrows([self.node(node) for node in nodes])

    def sum_of(self, arcs: Sequence[int]) -> str:
        return self.sum(self.network.weight[list(arcs)].tolist())

    def length_of(self, arcs: Sequence[int]) -> str:
        return self.number(self.weight(arcs))

    def walk_sum(self, arcs: Sequence[int]) -> str:
        return f"{self.walk(arcs)}, of length {self.sum_of(arcs)}"

    def route_terms(self, leave: int, middle: float, rejoin: int) -> tuple[float, float, float]:
        """The lengths of a route's prefix, its middle and its suffix."""
        from_s = self.problem.from_s
        return from_s[leave], middle, from_s[-1] - from_s[rejoin]

    def route_sum(self, leave: int, middle: float, rejoin: int) -> str:
        """Those three as a sum, without a prefix or a suffix that has no edge."""
        terms, has_suffix = self.route_terms(leave, middle, rejoin), rejoin < len(self.problem.P_arcs)
        return self.sum(terms[0 if leave else 1 : 3 if has_suffix else 2])

    def parts(self, arcs: Sequence[int]) -> tuple[int, list[int], int]:
        """A route from s to t as the stop where it leaves P, its detour, and the stop where it rejoins."""
        P_arcs = self.problem.P_arcs
        leave = _shared(arcs, P_arcs)
        after = _shared(arcs[leave:][::-1], P_arcs[::-1])
        return leave, list(arcs[leave : len(arcs) - after]), len(P_arcs) - after

    def three_parts(self, arcs: Sequence[int]) -> str:
        """Such as "prefix 2 + detour 6 + suffix 2 = 10"."""
        leave, detour, rejoin = self.parts(arcs)
        terms = self.route_terms(leave, self.weight(detour), rejoin)
        prefix, middle, suffix, total = map(self.number, (*terms, self.weight(arcs)))
        return f"prefix {prefix} + detour {middle} + suffix {suffix} = {total}"


def _shared(a: Sequence[int], b: Sequence[int]) -> int:
    return next((i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
