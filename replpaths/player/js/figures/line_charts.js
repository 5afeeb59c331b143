// Lines between two axes: shares against a count, and two costs against a slider.

import { svg } from "../dom.js";
import { evaluate, setting, written } from "./formula.js";
import { LINE, RAISED, path, range, through, widthOf, write } from "./marks.js";

/** The area under the lines' keys. Its methods take shares of its width and height. */
class Axes {
  /** @param {string[]} keys at their widest @param {Size} size @param {number} margin for the titles */
  constructor(keys, { width, height }, margin = 0) {
    const widths = keys.map((key) => 46 + widthOf(key));
    const widest = Math.max(...widths);
    this.keys = keys.map((_, i) =>
      keys.length * widest <= width ? [i * widest, LINE / 2] : [0, (i + 0.5) * LINE],
    );
    this.left = 48;
    this.top = this.keys[keys.length - 1][1] + LINE + 1.25 * margin;
    this.width = width - 8 - this.left;
    this.bottom = height - LINE - 4 - margin;
    this.height = this.bottom - this.top;
  }

  x = (/** @type {number} */ share) => this.left + share * this.width;
  y = (/** @type {number} */ share) => this.bottom - share * this.height;

  /** They need the margin. @param {string} across @param {string} up */
  titles(across, up) {
    const under = this.bottom + 4 + 1.5 * LINE - RAISED;
    return [write(0, this.top - 1.25 * LINE, up, "start axis"), write(this.x(0.5), under, across, "axis")];
  }

  /** @param {number} share @param {string} label */
  level(share, label) {
    const y = this.y(share);
    return [path("grid", `M${this.left} ${y}h${this.width}`), write(0, y - RAISED / 2, label)];
  }

  /** @param {number} share @param {string} label */
  upright(share, label) {
    const [x, anchor] = [this.x(share), share === 0 ? "start" : share > 0.97 ? "end" : ""];
    const line = path("grid", `M${x} ${this.top}V${this.bottom + 4}`);
    return [line, write(x, this.bottom + 4 + LINE / 2, label, anchor)];
  }

  marker = (/** @type {number} */ share) => path("marker", `M${this.x(share)} ${this.top}V${this.bottom}`);

  /** @type {(i: number, kind: string, key: string, points: number[][], dots: number[][]) => Child} */
  line(i, kind, key, points, dots) {
    const [x, y] = this.keys[i];
    const placed = points.map(([across, up]) => [this.x(across), this.y(up)].map((at) => +at.toFixed(1)));
    return svg("g", { class: `curve ${kind}`, "data-curve": true }, [
      path("", `M${x} ${y + RAISED / 2}h28${through(placed)}`),
      dots.map(([across, up]) => svg("circle", { cx: this.x(across), cy: this.y(up), r: 6 })),
      write(x + 34, y, key, `start title ${kind}`),
    ]);
  }
}

/** @param {Plot} figure @param {Size} size */
export function drawPlot({ x_label: xLabel, y_label: yLabel, series, marker }, size) {
  const keys = series.map(({ label }) => label);
  const axes = new Axes(keys, size, LINE);
  const most = Math.max(1, ...series.flatMap(({ points }) => points.map(([x]) => x)));
  const step = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((x) => (x / most) * axes.width > 70) ?? most;
  const [at, name] = marker ?? [0, ""];
  const nameX = Math.max(widthOf(yLabel) + 12, axes.x(at / most) - widthOf(name) / 2);
  return [
    axes.titles(xLabel, yLabel),
    (axes.height > 140 ? [0, 0.25, 0.5, 0.75, 1] : [0, 1]).map((y) => axes.level(y, `${y * 100}%`)),
    range(Math.floor(most / step) + 1).map((i) => axes.upright((i * step) / most, `${i * step}`)),
    marker && axes.marker(at / most),
    marker && write(Math.min(nameX, size.width - widthOf(name)), axes.top - LINE / 2 - 4, name),
    series.map(({ label, points }, i) => {
      const shares = points.map(([x, y]) => [x / most, y]);
      return axes.line(i, `series-${i}`, label, shares, !i && most <= 40 ? shares : []);
    }),
  ];
}

/** Each curve's exponent at every stop of the last dial. @param {Curves} figure @param {Values} values */
function traced({ curves, dials }, values) {
  const { name, stops } = dials[dials.length - 1];
  return curves.map(({ exponent }) => stops.map((stop) => evaluate(exponent, { ...values, [name]: stop })));
}

/** Where the first curve goes under the second. @param {Curves} figure @param {Values} values */
export function crossingOf(figure, values) {
  const [first, second] = traced(figure, values);
  return figure.dials.at(-1)?.stops.find((_, i) => first[i] < second[i]) ?? Infinity;
}

/** @param {Curves} figure @param {Size} size @param {Values} values */
export function drawCurves(figure, size, values) {
  const dial = figure.dials[figure.dials.length - 1];
  const lines = traced(figure, values);
  const [now, last] = [dial.stops.indexOf(values[dial.name]), dial.stops.length - 1];
  const keys = figure.curves.map(({ label }) => `${label}, at the dot: n0.000`);
  const titled = figure.x_label && size.height > 12 * LINE;
  const axes = new Axes(keys, size, titled ? LINE : 0);
  const low = Math.floor(2 * Math.min(...lines.flat())) / 2;
  const span = Math.ceil(2 * Math.max(...lines.flat())) / 2 - low;
  const tick = [0.5, 1].find((step) => (step / span) * axes.height >= LINE) ?? span;
  // Stops that span many powers of ten lie on a log scale.
  const along = dial.stops.map((stop) => (dial.stops[0] ? Math.log(stop) : stop));
  const xs = along.map((x) => (x - along[0]) / (along[last] - along[0]));
  return [
    range(Math.floor(span / tick) + 1).map((i) => axes.level((i * tick) / span, `n^${low + i * tick}`)),
    [0, Math.floor(last / 2), last].map((i) => axes.upright(xs[i], setting(dial, dial.stops[i]))),
    titled && axes.titles(figure.x_label, figure.title),
    axes.marker(xs[now]),
    lines.map((line, i) => {
      const points = line.map((exponent, k) => [xs[k], (exponent - low) / span]);
      const key = `${figure.curves[i].label}, at the dot: n^${written(line[now], 4)}`;
      return axes.line(i, `part-${i}`, key, points, [points[now]]);
    }),
  ];
}
