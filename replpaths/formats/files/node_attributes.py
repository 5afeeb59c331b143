"""A node's label and position, from the attributes that graph files give it."""

import re
from collections.abc import Mapping
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, Point
from replpaths.formats.numerals import point

_LABELS = ("label", "name", "maintext", "shared name", "shared_name")
_ON_EARTH = (("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"), ("long", "lat"))


def describe_node(
    draft: Draft, node: str, attributes: Mapping[str, Any], number: int = 0, *, y_down: bool = False
) -> None:
    """`number` says which node it is if its id is missing, and `y_down` that x and y are a screen's."""
    if not node:
        raise InputError(f"Node {number} has no id.")
    data = {key.casefold(): value for key, value in attributes.items()}
    labels = (str(data[key]) for key in _LABELS if type(data.get(key)) in (str, int, float))
    label = next(filter(str.strip, labels), "")
    places = filter(None, (point(data.get(across), data.get(up)) for across, up in _ON_EARTH))
    place = next((place for place in places if abs(place[0]) <= 360 and abs(place[1]) <= 90), None)
    if place and not draft.graph_data.get("geographic"):
        draft.graph_data["geographic"] = True
        draft.node_data.clear()  # a drawing's coordinates have no place on a map
    if not draft.graph_data.get("geographic"):
        place = _in_drawing(data, y_down)
    draft.add_node(node, " ".join(label.split()), place)


def _in_drawing(data: Mapping[str, Any], y_down: bool) -> Point | None:
    pair = data.get("pos", data.get("position"))
    if isinstance(pair, str):
        pair = re.findall(r"[^\s,!()\[\]]+", pair)
    if isinstance(pair, list) and len(pair) > 1:
        return point(*pair[:2])
    holder = pair if isinstance(pair, dict) else data
    return point(holder.get("x"), holder.get("y"), y_down=y_down)
