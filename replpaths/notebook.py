"""A result as a notebook shows it: an HTML table, shortened to fit a screen."""

from collections.abc import Hashable, Sequence
from html import escape
from typing import Any

MOST_ROWS = 20
MOST_NODES = 12
LONGEST_NAME = 40
CONTEXT = 2  # nodes that are always shown at each end of a path
LEFT = 'style="text-align:left"'


def summary(path: Sequence[Hashable], length: float) -> str:
    edges = len(path) - 1
    return f"{_walk(path)}, of length {length}, with {edges:,} edge{'s' * (edges != 1)}"


def table(path: Sequence[Hashable], length: float, replacements: Sequence[Any]) -> str:
    half, hidden = MOST_ROWS // 2, len(replacements) - MOST_ROWS
    shown = [*replacements[:half], *replacements[-half:]] if hidden > 0 else replacements
    rows = [_row(replacement, path) for replacement in shown]
    if hidden > 0:
        rows.insert(half, f'<tr><td colspan="3" {LEFT}>… {hidden:,} more</td></tr>')
    # The classes keep Jupyter from reading a name between dollar signs as a formula.
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p>Shortest path: {escape(summary(path, length))}</p>'
        f"<table><thead><tr><th {LEFT}>Failed edge</th><th>Length</th><th {LEFT}>Replacement path</th></tr>"
        f"</thead><tbody>{''.join(rows)}</tbody></table></div>"
    )


def _row(replacement: Any, P: Sequence[Hashable]) -> str:
    path = replacement.path or []
    fork = next((i for i, (a, b) in enumerate(zip(path, P, strict=False)) if hash(a) != hash(b)), 1)
    length = "cut off" if replacement.length is None else replacement.length
    edge, walk = escape(_walk(replacement.edge)), escape(_walk(path, fork - 1))
    return f"<tr><td {LEFT}>{edge}</td><td>{length}</td><td {LEFT}>{walk}</td></tr>"


def _walk(path: Sequence[Hashable], start: int = 0) -> str:
    """Of a long path, the ends and the part from `start` on, where it differs from P."""
    middle = MOST_NODES - 2 * CONTEXT
    start = max(CONTEXT, min(start, len(path) - CONTEXT - middle))
    parts: list[str] = []
    for i, name in enumerate(path):
        if i < CONTEXT or start <= i < start + middle or i >= len(path) - CONTEXT:
            text = str(name)
            parts.append(text if len(text) <= LONGEST_NAME else text[: LONGEST_NAME - 1] + "…")
        elif i in (CONTEXT, start + middle):
            parts.append("…")
    return " → ".join(parts)
