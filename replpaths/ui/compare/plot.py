"""The bounds as Vega-Lite plots. Each line is named at its left end, so colour is never the only cue."""

from collections.abc import Mapping
from typing import Any

from replpaths.lessons.narration.running_times import BOUNDS, CUBIC, MOST_MU, Point
from replpaths.solvers.buckets import OMEGA

Spec = dict[str, Any]

# Mid-tones, which stand out on white and on black alike. Earlier work is grey and dashed.
COLOURS = {"apsp": "#d96a00", "buckets": "#9a63dc", "sampled": "#0f9a7f", "recursive": "#2f80d6"}
GREY = "#7f8996"
INK = "currentColor"
HEIGHT = 420
LABEL_GAP = 0.056  # as a share of the y axis
TEXT = {"fontSize": 16, "color": INK}
AXIS_TEXT = {"labelFontSize": 16, "labelColor": INK, "titleFontSize": 16, "titleColor": INK}

# What a layer takes from each of its rows.
X, Y, AT = ({"field": name, "type": "quantitative"} for name in ("x", "y", "at"))
NAME = {"field": "name"}
COLOUR = {"field": "colour", "type": "nominal", "scale": None}


def against_omega() -> Spec:
    lines = {key: bound.against_omega() for key, bound in BOUNDS.items()}
    quoted = [_row(key, (OMEGA, bound.quoted[1])) for key, bound in BOUNDS.items() if bound.rectangular]
    marks = [{"x": OMEGA, "name": "the paper"}, {"x": CUBIC, "name": "this app"}]
    above = {"type": "text", "align": "center", "baseline": "bottom", "dy": -4, **TEXT}
    return _plot(
        lines,
        {"title": "ω, the matrix product's exponent", "scale": {"domain": [2, CUBIC]}},
        2,
        _layer(marks, {"type": "rule", "color": GREY}, x=X),
        _layer(marks, above, x=X, y={"value": 0}, text=NAME),
        _points(quoted, "diamond"),
    )


def against_weight() -> Spec:
    lines = {key: bound.against_weight() for key, bound in BOUNDS.items()}
    lone = [_row(key, points[0]) for key, points in lines.items() if len(points) == 1]
    x = {"title": "μ, for weights up to M = n^μ", "scale": {"domain": [0, MOST_MU]}}
    return _plot(lines, x, 2.3, _points(lone, "circle"))


def _plot(lines: Mapping[str, list[Point]], x: Spec, least: float, *extras: Spec) -> Spec:
    y = {
        "title": "exponent of n in the time",
        "scale": {"domain": [least, CUBIC]},
        "axis": {"orient": "right"},
    }
    curves = _layer(
        [_row(key, point) for key, points in lines.items() for point in points],
        {"type": "line", "strokeWidth": 2.5},
        x=X | x,
        y=Y | y,
        color=COLOUR,
        detail=NAME,
        strokeDash={"condition": {"test": "datum.earlier", "value": [6, 4]}, "value": [1, 0]},
    )
    labels = _labels(lines, LABEL_GAP * (CUBIC - least))
    names = _layer(labels, {"type": "text", "align": "right", **TEXT}, x={"value": -30}, y=AT, text=NAME)
    leaders = _layer(
        labels,
        {"type": "rule", "strokeWidth": 1.5},
        x={"value": -26},
        x2={"value": 0},
        y=AT,
        y2={"field": "y"},
        color=COLOUR,
    )
    return {
        "description": "The exponent of n in each method's running time",
        "height": HEIGHT,
        "padding": {"left": 8, "right": 4, "top": 4, "bottom": 2},
        "layer": [curves, leaders, names, *extras],
        "config": {"axis": {**AXIS_TEXT, "tickCount": 5, "format": ".1f"}},
    }


def _labels(lines: Mapping[str, list[Point]], gap: float) -> list[Spec]:
    """Each line's left end, with a height `at` which its name clears the one below."""
    labels: list[Spec] = []
    for key in sorted(lines, key=lambda key: (lines[key][0][1], lines[key][1:2])):
        row = _row(key, lines[key][0])
        labels.append(row | {"at": max(row["y"], labels[-1]["at"] + gap) if labels else row["y"]})
    return labels


def _row(key: str, point: Point) -> Spec:
    bound = BOUNDS[key]
    return {
        "name": bound.name,
        "earlier": bound.earlier,
        "colour": COLOURS.get(key, GREY),
        "x": point[0],
        "y": point[1],
    }


def _points(rows: list[Spec], shape: str) -> Spec:
    mark = {"type": "point", "shape": shape, "filled": True, "size": 120, "opacity": 1}
    return _layer(rows, mark, x=X, y=Y, color=COLOUR)


def _layer(rows: list[Spec], mark: Spec, **encoding: Spec) -> Spec:
    return {"data": {"values": rows}, "mark": mark, "encoding": encoding}
