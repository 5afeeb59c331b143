"""The graphs in sample_graphs/, each with the settings that it was designed for.

Links rely on both, so a released one never changes: add another.
"""

from functools import lru_cache

import networkx as nx

from replpaths.formats import read_file
from replpaths.graph.network import Network, to_network
from replpaths.lessons.setup.generate import generate
from replpaths.lessons.setup.settings import Settings
from replpaths.site_folder import SITE

EXAMPLES = {
    "first_steps": Settings(z=2),
    "five_kinds": Settings(sample_rate=0.35, seed=2),
    "two_sides": Settings(sample_rate=0.25, seed=20),
    "four_ways": Settings(sample_rate=0.3, seed=62),
    "three_levels": Settings(z=2, sample_rate=0.55, seed=16, epsilon=0.8),
    "figure_2": Settings(),
    "round_trip": Settings(z=2),
    "negative_weights": Settings(z=2),
    "bridge": Settings(z=2),
    "abilene": Settings(z=2),
    "geant": Settings(sample_rate=0.15),
    "two_way": Settings(z=2),
    "no_weights": Settings(z=2, sample_rate=0.25, seed=2),
    "slide_back": Settings(z=2),
    "hidden_triangle": Settings(z=2),
    "two_words": Settings(z=2),
    "tour": Settings(sample_rate=0.25, seed=2),
}


PRACTICE = "practice"


def practice_key(size: int, seed: int) -> str:
    """Names a generated graph for “Try another”. Links carry such a graph whole, as generators may change."""
    return f"{PRACTICE} {size} {seed}"


@lru_cache(maxsize=100)
def example(key: str) -> nx.Graph:
    """Shared by every visitor, and so frozen."""
    if key.startswith(PRACTICE):
        return nx.freeze(generate("Long detours", *map(int, key.split()[1:])))
    return nx.freeze(read_file(SITE / "sample_graphs" / f"{key}.json").graph)


def is_example(network: Network, key: str) -> bool:
    """Whether it has just the example's edges and weights."""

    def edges(network: Network) -> set[tuple[object, ...]]:
        ends = network.named(network.tail), network.named(network.head)
        return set(zip(*ends, map(network.number, network.weight), strict=True))

    return edges(network) == edges(to_network(example(key)))
