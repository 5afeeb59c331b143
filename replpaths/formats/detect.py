"""Finding a file's format, by its content first and its extension second, and calling its parser."""

import re
from collections.abc import Callable
from pathlib import PurePath

from replpaths.errors import InputError
from replpaths.formats.decode import decode
from replpaths.formats.draft import Draft, quoted
from replpaths.formats.files.dimacs import parse_dimacs
from replpaths.formats.files.dot import COMMENTS, parse_dot
from replpaths.formats.files.gexf import parse_gexf
from replpaths.formats.files.gml import parse_gml
from replpaths.formats.files.graphml import parse_graphml
from replpaths.formats.files.json_graphs import parse_json
from replpaths.formats.files.literals import PYTHON, as_python
from replpaths.formats.files.matrix_market import parse_matrix_market
from replpaths.formats.files.pajek import parse_pajek
from replpaths.formats.files.tgf import is_tgf, parse_tgf
from replpaths.formats.files.tntp import parse_tntp
from replpaths.formats.request import Request
from replpaths.formats.tables.adjacency import is_adjacency, parse_adjacency
from replpaths.formats.tables.grid import plain_lines
from replpaths.formats.tables.layouts import LAYOUTS, parse_grid
from replpaths.formats.tables.long_table import parse_long_table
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

_PARSERS: dict[str, Callable[[str], Draft]] = {
    "tgf": parse_tgf,
    "tntp": parse_tntp,
    "dimacs": parse_dimacs,
    "mtx": parse_matrix_market,
    "graphml": parse_graphml,
    "gml": parse_gml,
    "gexf": parse_gexf,
    "pajek": parse_pajek,
    "dot": parse_dot,
}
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
        + PYTHON
    ),
    "tntp": r"(?>(?:\s+|~[^\n]*)*)<(?:NUMBER OF \w+|FIRST THRU NODE|END OF METADATA)>",
    "mtx": r"\s*%+\s*MatrixMarket",
    "dimacs": r"(?>(?:\s+|[c#%](?=\s)[^\n]*|c[^\n]*)*)p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+\s+(?:[acen]|\d|$)",
    "pajek": r"(?>(?:\s+|[%#][^\n]*|/\*[^\n]*)*)\*\s*(?:network|vertices|arcs|edges)",
    "dot": COMMENTS + r'(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[^\s{,;]+)?' + COMMENTS + r"\{",
    "gml": r'(?>(?:\s+|#[^\n]*|(?!graph\b)\w+[ \t]+(?:"[^"]*"|[\w.]+))*)graph\s*\[',
}
# A damaged file with one of these endings should be refused, not read as a table.
_EXTENSIONS = {
    ".graphml": "graphml",
    ".gexf": "gexf",
    ".gml": "gml",
    ".gv": "dot",
    ".dot": "dot",
    ".json": "json",
}
_HEAD = 1 << 17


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
    text = text if request.separator or request.format in LAYOUTS else as_python(text)
    found = _by_content(text)
    chosen = request.format or found or (None if request.ends or request.separator else _by_look(text, name))
    is_json = chosen in ("json", "cytoscape", "saved") or (found == "json" and _is_json_grid(text, chosen))
    if is_json and not request.separator:
        return parse_json(text, request)
    if chosen is None or chosen in LAYOUTS:
        lines = plain_lines(text, request.separator)
        return parse_long_table(lines, request) or parse_grid(lines.split(), request)
    if request.ends or request.separator:
        option = "ends" if request.ends else "separator"
        raise InputError(f"Only a table takes the {option} option, but this is {FORMATS[chosen]}.")
    if chosen == "adjacency":
        return parse_json(text, request) if found == "json" else (chosen, parse_adjacency(text))
    return chosen, _PARSERS[chosen](text)


def _by_look(text: str, name: str) -> str | None:
    """For text that starts as no format must."""
    refuse_text(text, name)
    if (format := _EXTENSIONS.get(PurePath(name).suffix.lower())) and not _is_a_table(text):
        return format
    if is_tgf(text, expected=name.lower().endswith(".tgf")):
        return "tgf"
    return "adjacency" if is_adjacency(text) else None


def _by_content(text: str) -> str | None:
    head = text[:_HEAD]
    return next((key for key, start in _SIGNATURES.items() if re.match(start, head, re.I | re.S)), None)


def _is_a_table(text: str) -> bool:
    """No format with a structure can do without brackets."""
    return not re.search(r"[{}\[\]<>]", text)


def _is_json_grid(text: str, chosen: str | None) -> bool:
    return chosen in LAYOUTS and bool(re.match(r"[^{\[]*\[\s*[\[(]", text[:_HEAD]))
