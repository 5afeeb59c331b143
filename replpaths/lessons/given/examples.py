"""The sample graphs, each with settings under which its lessons have work to do."""

from functools import cache

import networkx as nx

from replpaths.formats import read_file
from replpaths.lessons.given.settings import Settings
from replpaths.site_folder import SITE

EXAMPLES = {
    "first_steps": Settings(z=2),
    "five_kinds": Settings(sample_rate=0.35, seed=2),
    "two_sides": Settings(sample_rate=0.25, seed=20),
    "three_levels": Settings(z=2, sample_rate=0.55, seed=16, epsilon=0.8),
    "figure_2": Settings(),
    "round_trip": Settings(z=2),
    "negative_weights": Settings(z=2),
    "bridge": Settings(z=2),
    "abilene": Settings(z=2),
    "geant": Settings(sample_rate=0.15),
}


@cache
def example(key: str) -> nx.Graph:
    """Shared by every visitor, and so frozen."""
    return nx.freeze(read_file(SITE / "sample_graphs" / f"{key}.json").graph)
