"""DIMACS files: shortest paths (.gr), and the flow and undirected problems that share their layout."""

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, quoted
from replpaths.formats.numerals import whole_number
from replpaths.formats.size_limits import check_size, count_rows, rows_of

# What follows an arc's two ends, for the problems where that is not just its weight.
_FIELDS = {"max": ["capacity"], "min": ["lower capacity", "capacity", "cost"]}


def parse(text: str) -> Draft:
    check_size(count_rows(text, idle="cCpPnN#%"), "edges")
    draft = Draft(unit="Line", directed=True)
    problem: list[str] = []
    for place, line in rows_of(text, idle="cC#%"):
        kind, *fields = line.split()
        kind = kind.lower()
        if kind == "p" and not problem and len(fields) > 2 and None not in map(whole_number, fields[1:3]):
            problem = fields
            draft.directed = fields[0] != "edge"
        elif kind == "n" and fields[1:] in (["s"], ["t"]):
            draft.graph_data["source" if fields[1] == "s" else "target"] = fields[0]
        elif kind in ("a", "e") or kind.isdigit():  # PACE leaves out the "e"
            names = _FIELDS.get(problem[0] if problem else "", ["weight"])
            fields = [kind, *fields] if kind.isdigit() else fields
            u, v, *_ = *map(whole_number, fields[:2]), None, None
            if u is None or v is None:
                raise InputError(f"Line {place} needs the numbers of two nodes.")
            if kind == "a" and len(fields) < 2 + len(names):
                raise InputError(f"Line {place} has no {names[-1]}.")
            names = names + [f"field {number + 2}" for number in range(2 + len(names), len(fields))]
            values, directed = dict(zip(names, fields[2:], strict=False)), kind == "a"
            draft.add_edge(str(u), str(v), values, place, None if directed == draft.directed else directed)
        elif kind[0] != "n":
            raise InputError(f"Line {place} is not a DIMACS comment, problem or arc: {quoted(line)}.")
    if problem:
        draft.expect_edges(int(problem[2]), len(draft.ends))
        draft.number_nodes(int(problem[1]))
    return draft
