import networkx as nx
import pytest

from replpaths.formats import size_limits, write_csv, write_graphml
from replpaths.formats.progress import Progress, watching
from tests.formats.helpers import read, workbook

EVERY = 64
PATH = nx.path_graph(2 * EVERY, nx.DiGraph)
FILES = {
    "csv": lambda: write_csv(PATH),
    "graphml": lambda: write_graphml(PATH),
    "gml": lambda: "\n".join(nx.generate_gml(PATH)),
    "dot": lambda: "digraph {" + "".join(f"{u} -> {v};" for u, v in PATH.edges) + "}",
    "xlsx": lambda: workbook(edges=[("from", "to"), *PATH.edges]),
}


class Diary(Progress):
    """Keeps each share that a reader reports."""

    def __init__(self):
        self.shares = []

    def __setattr__(self, name, value):
        super().__setattr__(name, value)
        if name == "share":
            self.shares.append(value)


@pytest.mark.parametrize("format", FILES)
def test_a_reader_tells_how_far_it_has_come(format, monkeypatch):
    monkeypatch.setattr(size_limits, "_CHUNK", 5 * EVERY)
    for module in ("draft", "files.dot", "files.gml", "tables.workbook"):
        monkeypatch.setattr(f"replpaths.formats.{module}.EVERY", EVERY)
    with watching(diary := Diary()):
        assert read(FILES[format]()).format == format
    assert diary.shares == sorted(diary.shares) and diary.shares[-1] == 1
    assert any(0.3 < share < 0.7 for share in diary.shares)
