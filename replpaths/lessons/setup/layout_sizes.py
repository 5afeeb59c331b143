"""What a layout has to place, and the room that each part needs, in pixels where text is 16 px."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from replpaths.graph.distances import Floats
from replpaths.graph.network import Ints
from replpaths.lessons.setup.layout_sketch import Points

BOX = 900 + 520j  # width and height. It grows, in this shape, where the nodes need more room.
MOST_NAMED = 40  # a graph with more nodes is drawn as dots
LETTER_WIDTH = 9.5
ONE_LINE = 12  # characters; a longer name is wrapped at a space
MOST_CHORDS = 12  # more arcs than this cross whatever is done


@dataclass(frozen=True)
class Figure:
    """A chord joins two nodes of P over a third, as an arc. It counts as two edges and a bend between them.

    The bends are numbered after the nodes.
    """

    size: Points  # half the width and height of each node's pill, and 0 for a bend
    edges: Ints  # each pair of neighbours once
    chords: Ints
    path: Ints
    steps: Floats  # the least length of each edge of P, between centres
    shortest: float  # the least length of another edge, between outlines
    box: complex

    @property
    def n(self) -> int:
        return len(self.size) - len(self.chords)

    @property
    def named(self) -> bool:
        return self.n <= MOST_NAMED

    @cached_property
    def pitch(self) -> float:
        """Between nodes that fill the box evenly."""
        return math.sqrt(self.box.real * self.box.imag / (self.n + 3))

    @property
    def margin(self) -> float:
        """Wanted between a node and an edge that passes it."""
        return 16 if self.named else 4

    @property
    def apart(self) -> float:
        """Wanted between the outlines of two nodes."""
        return 26 if self.named else 0.9 * self.pitch

    @cached_property
    def crossing(self) -> float:
        """What a crossing costs: more where a drawing could do without any."""
        return 2 if self.named and nx.is_planar(nx.Graph(self.edges.tolist())) else 1

    @cached_property
    def radius(self) -> Floats:
        """A pill is all that lies within `radius` of a level line of twice the length `core`."""
        return self.size.imag.astype(np.float32)

    @cached_property
    def core(self) -> Floats:
        return self.size.real.astype(np.float32) - self.radius

    @cached_property
    def adjacent(self) -> NDArray[np.bool_]:
        adjacent = np.zeros((len(self.size),) * 2, bool)
        adjacent[*self.edges.T] = True
        return adjacent | adjacent.T


def make_figure(names: Sequence[str], edges: Ints, path: Ints, digits: int) -> Figure:
    """A weight has about `digits` characters."""
    named, labelled = len(names) <= MOST_NAMED, 36 + LETTER_WIDTH * min(digits, 7)
    size = np.array([_pill(name) if named else 6 + 6j for name in names])
    split = 35 + 30j if named else 22 + 22j  # a node of P, as its two copies and its name
    size[path] = np.maximum(size[path].real, split.real) + 1j * split.imag
    steps = size[path[:-1]].real + size[path[1:]].real + labelled
    shortest = labelled if named else 22
    area = (2 * size.real + shortest) @ (2 * size.imag + shortest)
    width = steps.sum() + size[path[[0, -1]]].real.sum()
    box = BOX * float(max(1, math.sqrt(area / BOX.real / BOX.imag), width / BOX.real))

    index = np.full(len(names), np.nan)
    index[path] = np.arange(len(path))
    is_chord = np.abs(index[edges[:, 0]] - index[edges[:, 1]]) > 1
    chords = edges[is_chord][:MOST_CHORDS]
    halves = np.column_stack([chords.ravel(), len(names) + np.arange(len(chords)).repeat(2)])
    edges = np.vstack([edges[~is_chord], halves])
    return Figure(np.pad(size, (0, len(chords))), edges, chords, path, steps, shortest, box)


def _pill(name: str) -> complex:
    wraps = [max(i, len(name) - i - 1) for i, letter in enumerate(name) if letter == " "]
    letters, high = (min(wraps), 26) if wraps and len(name) > ONE_LINE else (len(name), 18)
    return complex(max(high, LETTER_WIDTH * letters / 2 + 7), high)
