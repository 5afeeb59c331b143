"""Replacement paths: for each edge of a shortest path, the shortest path that avoids it.

Only the names in `__all__` are public.
"""

from replpaths.api import k_shortest_paths, replacement_paths, vickrey_prices
from replpaths.errors import InputError, LimitError, NegativeCycleError, NoPathError, ReplPathsError
from replpaths.formats import read_graph
from replpaths.teach import lesson

__all__ = [
    "InputError",
    "LimitError",
    "NegativeCycleError",
    "NoPathError",
    "ReplPathsError",
    "k_shortest_paths",
    "lesson",
    "read_graph",
    "replacement_paths",
    "vickrey_prices",
]
