"""Files that are recognised but not read, each with what to do instead."""

import re
from pathlib import PurePath

from replpaths.errors import InputError

AS_TABLE = "Save its edges as CSV, with the columns source, target and weight"
_BY_GEPHI = "Open it in Gephi and save it as GraphML"
NUMPY = "a NumPy file. Write the matrix as text with numpy.savetxt"
SIF = "SIF, with a relation between the two ends. Export it from Cytoscape as GraphML or CSV"

_BINARY = {
    rb"\xd0\xcf\x11\xe0": "an old Excel workbook, or one with a password. Save it as .xlsx or CSV",
    rb"%PDF-": "a PDF document. Paste its edges as text instead",
    rb"\x89PNG|\xff\xd8\xff": "a picture. Type its edges as text instead",
    rb"\{\\rtf": "a rich-text document. Save it as plain text",
    rb"(?s).{257}ustar[\0 ]": "a tar archive. Unpack it and choose the graph file",
    rb"version https://git-lfs": "a Git LFS pointer. Download the file that it points to",
    rb"\x93NUMPY": NUMPY,
    rb"\x80[\x02-\x05]": "a Python pickle, which could run code. Save the graph as GraphML",
    rb"MATLAB \d\.\d MAT": "a MATLAB file. Write the matrix as CSV with writematrix",
    rb"PAR1\x15": f"a Parquet table. {AS_TABLE}",
    rb"SQLite format 3": f"an SQLite database. {AS_TABLE}",
}
# Each is looked for at the start of the first lines.
_TEXT = {
    r"(?:graph|flowchart)[ \t]+(?:LR|RL|T[BD]|BT)[ \t]*(?:;|$)|(?:flowchart|stateDiagram(?:-v2)?)[ \t]*$": (
        'a Mermaid diagram. Write each edge as "a -> b 3", or save it as DOT'
    ),
    r"\w+\.add_\w*edge\w*\(": "Python code, which is never run. Keep only a list of (source, target, weight)",
    r"\w[^:\n]*+:[ \t]*\n[ \t]+(?:- |\w+: *[-\d.]+$)": "YAML. Save it as JSON",
    r"@startuml": 'a PlantUML diagram. Write each edge as "a -> b 3", or save it as DOT',
    r"\\(?:begin|documentclass|draw)\b|[^&\n]*+&.*\\\\[ \t]*(?:\\hline)?$": f"LaTeX. {AS_TABLE}",
    r"@(?:nodes|arcs|edges)[ \t]*$": f"LEMON's LGF. {AS_TABLE}",
    r"(?:node|edge)def>": f"GDF. {_BY_GEPHI}",
    r"dl[\s,]+n\s*=": f"UCINET's DL. {_BY_GEPHI}",
    r'\(tlp "': f"Tulip's TLP. {_BY_GEPHI}",
    r"\?SNDlib": f"SNDlib's format. {AS_TABLE}",
    r"LEDA\.GRAPH": f"LEDA's format. {AS_TABLE}",
    r"33D32945 STP": f"SteinLib's format. {AS_TABLE}",
    r"EDGE_WEIGHT_TYPE[ \t]*:": "a TSPLIB problem. Save its distances as a matrix in CSV",
}
# By the first element.
XML = {
    "mxfile": "a draw.io diagram",
    "mxgraphmodel": "a draw.io diagram",
    "osm": "an OpenStreetMap extract in XML",
    "svg": "an SVG picture",
    "html": "a web page (html)",
}


def not_read(what: str) -> InputError:
    return InputError(f"This is {what}.")


def refuse_binary(data: bytes) -> None:
    for magic, what in _BINARY.items():
        if re.match(magic, data):
            raise not_read(what)


def refuse_text(text: str, name: str) -> None:
    if PurePath(name).suffix.lower() == ".sif":
        raise not_read(SIF)
    head = "\n".join(text[:9999].lstrip().split("\n")[:20])
    for start, what in _TEXT.items():
        if re.search(rf"^[ \t]*+(?:{start})", head, re.MULTILINE | re.IGNORECASE):
            raise not_read(what)
