"""The player's types.d.ts names the same fields as the JSON that lessons send."""

import dataclasses
import json
import re
from typing import get_args, get_type_hints

from replpaths.lessons import tour
from replpaths.lessons.trace import frames
from replpaths.player.bundle import HERE

RENAMED = {"Map": "MapFigure"}  # JavaScript has a Map of its own


def declared():
    """The fields of each object type, with those of a type that it extends."""
    source = (HERE / "js/types.d.ts").read_text(encoding="utf-8")
    types = {}
    for name, base, body in re.findall(r"^type (\w+) = (?:(\w+) & )?\{(.*?)\};$", source, re.M | re.S):
        types[name] = types.get(base, set()) | set(re.findall(r"(?:^|;)\s*(\w+)\??:", body))
    return types


def sent(hint, found):
    """The fields of each class that a value of this type may hold."""
    parts = get_args(hint)
    if dataclasses.is_dataclass(hint) and (name := RENAMED.get(hint.__name__, hint.__name__)) not in found:
        found[name] = {field.name for field in dataclasses.fields(hint)}
        parts = get_type_hints(hint).values()
    for part in parts:
        sent(part, found)
    return found


def test_each_class_of_the_trace_is_declared_with_its_fields():
    due, types = sent(frames.Lesson, {}), declared()
    assert {"Frame", "MapFigure", "Formula"} <= set(due)
    assert {name: types.get(name) for name in due} == due


def test_every_object_in_a_lessons_json_is_of_a_declared_type():
    types = [*declared().values(), {"parts"}]
    assert [item for item in json.loads(tour.tour_json()) if set(item) not in types] == []
