"""Reading and writing graph files. docs/formats.md has the formats, the rules and the limits."""

from replpaths.formats.detect import FORMATS
from replpaths.formats.draft import AmbiguousError
from replpaths.formats.files.saved import write_saved
from replpaths.formats.reading import Reading, read_bytes, read_file, read_graph
from replpaths.formats.weight_column import NO_WEIGHTS
from replpaths.formats.writing import answers
from replpaths.formats.writing.graphs import TEMPLATE, write_csv, write_graphml

__all__ = [
    "FORMATS",
    "NO_WEIGHTS",
    "TEMPLATE",
    "AmbiguousError",
    "Reading",
    "answers",
    "read_bytes",
    "read_file",
    "read_graph",
    "write_csv",
    "write_graphml",
    "write_saved",
]
