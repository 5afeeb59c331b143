"""Finding a file's format, by its content first and its extension second, and calling its parser."""

import re
from pathlib import PurePath

from replpaths.errors import InputError
from replpaths.formats.decode import decode
from replpaths.formats.draft import Draft, quoted
from replpaths.formats.files import dimacs, dot, gexf, gml, graphml, literals, matrix_market, pajek, tgf, tntp
from replpaths.formats.files.json_graphs import parse_json
from replpaths.formats.options import Request
from replpaths.formats.tables.adjacency import is_adjacency, parse_adjacency
from replpaths.formats.tables.grid import plain_lines
from replpaths.formats.tables.layouts import LAYOUTS, parse_grid
from replpaths.formats.tables.notation import unfolded
from replpaths.formats.tables.workbook import parse_workbook
from replpaths.formats.unpack import is_zip, unpack
from replpaths.formats.unsupported import refuse_text

FORMATS = {
    "csv": "Edge table (CSV, TSV)",
    "xlsx": "Edge table (Excel)",
    "text": "Edge list (plain text)",
    "contest": "Edge list under a line of counts",
    "matrix": "Adjacency matrix",
    "adjacency": "Adjacency list",
    "tgf": "Trivial Graph Format",
    "tntp": "TNTP road network",
    "dimacs": "DIMACS",
    "mtx": "Matrix Market",
    "graphml": "GraphML",
    "gml": "GML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "dot": "DOT",
    "json": "Node-link JSON",
    "cytoscape": "Cytoscape JSON",
    "saved": "Saved replpaths graph",
}

# The formats that a module of their own reads from text, each by its function `parse`.
_BY_LINES = {"dimacs": dimacs, "mtx": matrix_market, "pajek": pajek, "tgf": tgf, "tntp": tntp}
_BY_BRACKETS = {"dot": dot, "gexf": gexf, "gml": gml, "graphml": graphml}
# Groups are atomic and never possessive, because Python 3.11.2 matches possessive groups wrongly.
_PROLOGUE = r"(?>(?:\s+|<\?.*?\?>|<!--.*?-->)*)"
# How each format starts.
_SIGNATURES = {
    "gexf": _PROLOGUE + r"(?:<!DOCTYPE\s+gexf|<(?:\w+:)?gexf[\s>])",
    # Any other XML goes this way too, to be named and refused.
    "graphml": (
        r"\s*<(?:\?xml|!--|!DOCTYPE|html[\s>]|(?:\w+:)?graph(?:ml)?[\s>]"
        r"|[\w:]+(?:\s+[\w:]+=[^<>]*)?>\s*<[\w!])"
    ),
    "json": (
        r"\s*(?:\{\s*[\"}]|\[\s*(?:\{\s*[\"']|\]\s*$|\[\s*(?:[\"\[{\]]|[-+.\w]+\s*[,\]]|\()|\(\(|\([^()]*\{))|"
        + literals.PYTHON
    ),
    "tntp": r"(?>(?:\s+|~[^\n]*)*)<(?:NUMBER OF \w+|FIRST THRU NODE|END OF METADATA)>",
    "mtx": r"\s*%+\s*MatrixMarket",
    "dimacs": r"(?>(?:\s+|[c#%](?=\s)[^\n]*|c[^\n]*)*)p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+\s+(?:[acen]|\d|$)",
    "pajek": r"(?>(?:\s+|[%#][^\n]*|/\*[^\n]*)*)\*\s*(?:network|vertices|arcs|edges)",
    "dot": dot.COMMENTS + r'(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[^\s{,;]+)?' + dot.COMMENTS + r"\{",
    "gml": r'(?>(?:\s+|#[^\n]*|(?!graph\b)\w+[ \t]+(?:"[^"]*"|[\w.]+))*)graph\s*\[',
}
_HEAD = 1 << 17
LONG_TABLE_LINES = 20_000  # a shorter table is read before Arrow is loaded


def parse(data: bytes, name: str, request: Request) -> tuple[str, Draft]:
    """The file's format, and what it holds."""
    if request.format is not None and request.format not in FORMATS:
        raise InputError(f"{quoted(request.format)} is not a format. Choose one of: {', '.join(FORMATS)}.")
    data = unpack(data)
    if is_zip(data):
        if request.format not in (None, *LAYOUTS):
            raise InputError(f"The file is an Excel workbook, not {FORMATS[str(request.format)]}.")
        return parse_workbook(data, request)
    notices: list[str] = []
    text = decode(data, notices)
    if not text.strip():
        raise InputError("The file is empty.")
    format, draft = _parse_text(request.cut(text), name, request)
    draft.notices[:0] = notices
    return format, draft


def _parse_text(text: str, name: str, request: Request) -> tuple[str, Draft]:
    request.preview.show_text(text)
    text = text if request.separator or request.format in LAYOUTS else unfolded(text)
    head = text[:_HEAD]
    found = next((key for key, start in _SIGNATURES.items() if re.match(start, head, re.I | re.S)), None)
    chosen = request.format or found or (None if request.ends or request.separator else _by_look(text, name))
    has_json_rows = found == "json" and chosen in LAYOUTS and re.match(r"[^{\[]*\[\s*[\[(]", head)
    if (chosen in ("json", "cytoscape", "saved") or has_json_rows) and not request.separator:
        return parse_json(text, request)
    if chosen is None or chosen in LAYOUTS:
        lines = plain_lines(text, request.separator)
        if lines.text.count("\n") >= LONG_TABLE_LINES and request.no_edge is None:
            from replpaths.formats.tables.long_table import parse_long_table

            if found_fast := parse_long_table(lines, request):
                return found_fast
        return parse_grid(lines.split(), request)
    if request.ends or request.separator:
        option = "ends" if request.ends else "separator"
        raise InputError(f"Only a table takes the {option} option, but this is {FORMATS[chosen]}.")
    if chosen == "adjacency":
        return parse_json(text, request) if found == "json" else (chosen, parse_adjacency(text))
    return chosen, (_BY_LINES | _BY_BRACKETS)[chosen].parse(text)


def _by_look(text: str, name: str) -> str | None:
    """For text that starts as no format must."""
    refuse_text(text, name)
    # A damaged file with such an ending should be refused, not read as a table. A table needs no brackets.
    ending = PurePath(name).suffix.lower().replace(".gv", ".dot")[1:]
    if ending in (*_BY_BRACKETS, "json") and re.search(r"[{}\[\]<>]", text):
        return ending
    if tgf.is_tgf(text, expected=ending == "tgf"):
        return "tgf"
    return "adjacency" if is_adjacency(text) else None
