"""The bounds as Vega-Lite plots. Each line is named at its left end, so colour is never the only cue."""

from collections.abc import Mapping
from typing import Any

from replpaths.lessons.narration.running_times import BOUNDS, CUBIC, MOST_MU, Point
from replpaths.solvers.buckets import OMEGA

Spec = dict[str, Any]

# Mid-tones, which stand out on white and on black alike. Earlier work is grey and dashed.
COLOURS = {"apsp": "#d96a00", "buckets": "#9a63dc", "sampled": "#0f9a7f", "recursive": "#2f80d6"}
GREY = "#7f8996"
HEIGHT = 420
LABEL_GAP = 0.056  # as a share of the y axis
TEXT = {"fontSize": 16, "color": "currentColor"}


def against_omega() -> Spec:
    lines = {key: bound.against_omega() for key, bound in BOUNDS.items()}
    quoted = [_row(key, (OMEGA, bound.quoted[1])) for key, bound in BOUNDS.items() if bound.rectangular]
    marks = [{"x": OMEGA, "text": "the paper"}, {"x": CUBIC, "text": "this app"}]
    return _plot(
        lines,
        {"title": "ω, the matrix product's exponent", "scale": {"domain": [2, CUBIC]}},
        2,
        _layer(marks, {"type": "rule", "color": GREY}, x=_field("x")),
        _layer(
            marks,
            {"type": "text", "align": "center", "baseline": "bottom", "dy": -4, **TEXT},
            x=_field("x"),
            y={"value": 0},
            text={"field": "text"},
        ),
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
        x=_field("x") | x,
        y=_field("y") | y,
        color=_colour(),
        detail={"field": "name"},
        strokeDash={"condition": {"test": "datum.earlier", "value": [6, 4]}, "value": [1, 0]},
    )
    labels = _labels(lines, LABEL_GAP * (CUBIC - least))
    names = _layer(
        labels,
        {"type": "text", "align": "right", **TEXT},
        x={"value": -30},
        y=_field("at"),
        text={"field": "name"},
    )
    leaders = _layer(
        labels,
        {"type": "rule", "strokeWidth": 1.5},
        x={"value": -26},
        x2={"value": 0},
        y=_field("at"),
        y2={"field": "y"},
        color=_colour(),
    )
    axis = {
        f"{part}{key[0].upper()}{key[1:]}": value
        for part in ("label", "title")
        for key, value in TEXT.items()
    }
    return {
        "description": "The exponent of n in each method's running time",
        "height": HEIGHT,
        "padding": {"left": 8, "right": 4, "top": 4, "bottom": 2},
        "layer": [curves, leaders, names, *extras],
        "config": {"axis": {**axis, "tickCount": 5, "format": ".1f"}},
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
    return _layer(rows, mark, x=_field("x"), y=_field("y"), color=_colour())


def _layer(rows: list[Spec], mark: Spec, **encoding: Spec) -> Spec:
    return {"data": {"values": rows}, "mark": mark, "encoding": encoding}


def _field(name: str) -> Spec:
    return {"field": name, "type": "quantitative"}


def _colour() -> Spec:
    return {"field": "colour", "type": "nominal", "scale": None}
