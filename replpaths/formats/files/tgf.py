"""The Trivial Graph Format: "id label" for each node, a line with only #, and "id id label" for each edge."""

import re
from itertools import islice

from replpaths.errors import InputError
from replpaths.formats.draft import Draft
from replpaths.formats.size_limits import check_size, count_rows, rows_of

_DIVIDER = re.compile(r"\n#[ \t]*\n")


def is_tgf(text: str, expected: bool) -> bool:
    """In a list of edges, # is an empty comment. There the lines above it are edges too."""
    parts = _DIVIDER.split(text, maxsplit=1)
    if len(parts) < 2 or expected:
        return len(parts) == 2
    nodes = [line.split(maxsplit=2)[:2] for _, line in islice(rows_of(parts[0], idle="#"), 99_999)]
    edges = [line.split()[:2] for _, line in islice(rows_of(parts[1], idle="#"), 200)]
    ids, ends = {fields[0] for fields in nodes}, {end for pair in edges for end in pair}
    like_edges = any(fields[1] in ids and fields[1] != fields[0] for fields in nodes if fields[1:])
    return len(ids) == len(nodes) and 2 * len(ends & ids) > len(ends) and not like_edges


def parse(text: str) -> Draft:
    nodes, edges, *_ = *_DIVIDER.split(text, maxsplit=1), ""
    check_size(count_rows(nodes, idle="#"), "nodes")
    check_size(count_rows(edges, idle="#"), "edges")
    draft = Draft(unit="Line")
    for node, *label in (line.split() for _, line in rows_of(nodes, idle="#")):
        draft.add_node(node, " ".join(label))
    for place, line in rows_of(edges, idle="#", first=nodes.count("\n") + 3):
        fields = line.split(maxsplit=2)
        if len(fields) < 2:
            raise InputError(f"Line {place} needs the ids of two nodes.")
        draft.add_edge(fields[0], fields[1], {"label": fields[2]} if fields[2:] else {}, place)
    draft.note_undeclared()
    return draft
