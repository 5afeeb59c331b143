"""Small files of each kind that is easy to misread. trouble/expected.json says what is due for each."""

import json
from pathlib import Path

import pytest

from replpaths.errors import InputError
from replpaths.formats import read_file
from tests.formats.helpers import edges_of

FOLDER = Path(__file__).parent / "trouble"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8"))
# Of those that may be either read or refused.
REFUSED = {"arrows.mmd", "matrix_one_blank.csv", "relation_in_middle.sif", "table.tex"}


def facts(graph):
    weights = [weight for _, _, weight in graph.edges(data="weight")]
    return {
        "nodes": len(graph),
        "arcs": len({(u, v) for u, v in graph.to_directed().edges() if u != v}),
        "heaviest": max(weights),
        "heaviest_over_lightest": max(weights) / min(weights),
        "edges": edges_of(graph),
        "source": graph.graph.get("source"),
        "target": graph.graph.get("target"),
    }


@pytest.mark.parametrize("name", EXPECTED)
def test_what_is_due(name):
    case = EXPECTED[name]
    try:
        found = facts(read_file(FOLDER / name, **case.get("options", {})).graph)
    except InputError as error:
        assert any(word in str(error) for word in case.get("error_naming", case.get("or_error_naming", [])))
        assert "due" not in case or name in REFUSED
    else:
        due = {key: sorted(map(tuple, it)) if key == "edges" else it for key, it in case["due"].items()}
        assert {key: found[key] for key in due} == due
