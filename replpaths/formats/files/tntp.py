"""TNTP, the road networks of traffic research."""

import re

from replpaths.errors import InputError
from replpaths.formats.draft import Draft
from replpaths.formats.numerals import whole_number
from replpaths.formats.size_limits import check_size, count_rows, rows_of

# What follows the two ends. Files spell these headings in many ways, but keep their order.
_FIELDS = ("capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type")


def parse(text: str) -> Draft:
    check_size(count_rows(text, idle="<~"), "edges")
    about = {key: int(value) for key, value in re.findall(r"<([A-Z ]+)>[ \t]*([0-9]{1,18})", text[:9999])}
    names = _headings(text[:9999]) or _FIELDS
    draft = Draft(unit="Line", directed=True, weights_optional=False)
    draft.weight = next((name for name in names if name.lower().startswith("length")), None)
    for place, line in rows_of(text, idle="<~;"):
        fields = line.replace(";", " ").split()
        if len(fields) < 2 or None in map(whole_number, fields[:2]):
            raise InputError(f"Line {place} is not a TNTP link. The links are in the file that ends in _net.")
        draft.add_edge(fields[0], fields[1], dict(zip(names, fields[2:], strict=False)), place)
    draft.expect_edges(about.get("NUMBER OF LINKS", len(draft.ends)), len(draft.ends))
    if "NUMBER OF NODES" in about:
        draft.number_nodes(about["NUMBER OF NODES"])
    if (first := about.get("FIRST THRU NODE", 1)) > 1:
        draft.notices.append(f"The nodes below {first:,} are zones, and paths may pass through them here.")
    return draft


def _headings(head: str) -> list[str]:
    """The last comment that has a heading for each column, between tabs."""
    comments = (line.rstrip("; \t").split("\t") for line in reversed(re.findall(r"(?m)^[ \t]*~(.*)", head)))
    headings = ([cell.strip() for cell in cells if cell.strip()][2:] for cells in comments)
    return next(filter(None, headings), [])
