// Bars and curves whose numbers are formulas. Each is drawn for the sliders' values, in the room that it is given.

import { rich, svg, textWidth } from "../dom.js";
import { evaluate, setting, written } from "./formula.js";

export const LINE = 24; // with room for an exponent
const RAISED = 6;
const GAP = 12;
const WIDE = 560; // from here on, a bar stands between its label and its number

/** Each piece is a text, or [text, class]. Exponents are raised, and keep their size. */
export function write(x, y, pieces, attributes = {}) {
  let height = 0;
  const spans = pieces.flatMap((piece) => {
    const [text, name] = [piece].flat();
    return rich(text).map((part) => {
      const before = height;
      height = typeof part === "string" ? 0 : RAISED;
      return svg("tspan", { class: name, dy: before - height || null }, part.textContent ?? part);
    });
  });
  return svg("text", { x, y: y + RAISED / 2, class: "start", ...attributes }, spans);
}

export function widthOf(pieces) {
  const text = pieces.map((piece) => [piece].flat()[0]).join("");
  return 0.95 * textWidth(text.replaceAll("^", ""));
}

/** Factors with signs between them, each in the colour of its part of the bar. */
function multiplied(texts, colour) {
  return texts.flatMap((text, i) => [" × ", [text, colour(i)]]).slice(1);
}

function drawBars({ title, rows, log_factors: names }, values, { width, height }) {
  const colour = (i) => (names.length ? `factor-${i}` : "part-0");
  const bars = rows
    .filter(({ exists }) => evaluate(exists, values))
    .map(({ label, factors, text }) => {
      const numbers = factors.map((factor) => evaluate(factor, values));
      const product = numbers.reduce((a, b) => a * b);
      const total = [text || written(product)];
      const worked = [
        ...multiplied(
          numbers.map((number) => written(number)),
          colour,
        ),
        " = ",
        ...total,
      ];
      return { label, total, worked, parts: names.length ? numbers.map(Math.log10) : [product] };
    });
  const wide = width >= WIDE;
  const labels = Math.max(...bars.map(({ label }) => widthOf([label]))) + GAP;
  const widest = (form) => Math.max(...bars.map((bar) => widthOf(bar[form])));
  const form = names.length > 1 && widest("worked") <= width - labels - (wide ? 200 : 0) ? "worked" : "total";
  const [left, right] = wide ? [labels, width - Math.max(90, widest(form)) - GAP] : [0, width];
  const sum = (parts) => parts.reduce((a, b) => a + b, 0);
  const scale = (right - left) / (Math.max(...bars.map(({ parts }) => sum(parts))) || 1);
  const top = height >= (rows.length + 1) * LINE ? LINE : 0;
  const step = Math.min(wide ? 104 : 76, (height - top) / rows.length);
  const thickness = wide ? 0.62 * step : Math.max(3, Math.min(26, step - LINE - 4));
  const row = (bar, i) => {
    const y = top + i * step;
    const [middle, barTop] = wide
      ? [y + step / 2 - RAISED / 2, y + (step - thickness) / 2]
      : [y + step - thickness - LINE / 2 - 4, y + step - thickness - 3];
    const part = (size, k) =>
      svg("rect", {
        class: colour(k),
        x: left + scale * sum(bar.parts.slice(0, k)),
        y: barTop,
        width: Math.max(2, scale * size - 2),
        height: thickness,
        rx: 2,
      });
    return svg(
      "g",
      { "data-row": bar.label },
      write(0, middle, [bar.label]),
      bar.parts.map(part),
      write(width, middle, bar[form], { class: "end" }),
    );
  };
  return [
    top > 0 && write(0, LINE / 2, [...multiplied(names, colour), title], { class: "start title" }),
    bars.map(row),
  ];
}

/** The exponents of each curve, at every stop of the last dial. */
function traced({ curves, dials }, values) {
  const { name, stops } = dials.at(-1);
  return curves.map(({ exponent }) => stops.map((stop) => evaluate(exponent, { ...values, [name]: stop })));
}

export function crossingOf(figure, values) {
  if (!figure.curves) return Infinity;
  const [first, second] = traced(figure, values);
  return figure.dials.at(-1).stops.find((_, i) => first[i] < second[i]) ?? Infinity;
}

function drawCurves(figure, values, { width, height }) {
  const dial = figure.dials.at(-1);
  const lines = traced(figure, values);
  const now = dial.stops.indexOf(values[dial.name]);
  const keys = figure.curves.map(({ label }, i) => [
    [`${label}: n^${written(lines[i][now], 4)}`, `part-${i}`],
  ]);
  const keyWidth = 46 + Math.max(...figure.curves.map(({ label }) => widthOf([`${label}: n0.000`])));
  const keyAt = (i) => (2 * keyWidth <= width ? [i * keyWidth, LINE / 2] : [0, (i + 0.5) * LINE]);
  const area = { left: 48, right: width - 8, top: keyAt(1)[1] + LINE, bottom: height - LINE - 4 };
  const [low, high] = [
    Math.floor(2 * Math.min(...lines.flat())) / 2,
    Math.ceil(2 * Math.max(...lines.flat())) / 2,
  ];
  // Stops that span many powers of ten lie on a log scale.
  const along = dial.stops.map((stop) => (dial.stops[0] ? Math.log(stop) : stop));
  const toX = (i) =>
    area.left + ((along[i] - along[0]) / (along.at(-1) - along[0])) * (area.right - area.left);
  const toY = (y) => area.bottom - ((y - low) / (high - low)) * (area.bottom - area.top);
  const tick = [0.5, 1].find((size) => toY(low) - toY(low + size) >= LINE) ?? high - low;
  const ticks = Array.from({ length: Math.floor((high - low) / tick) + 1 }, (_, i) => low + i * tick);
  const last = dial.stops.length - 1;
  return [
    ticks.map((y) => [
      svg("path", { class: "grid", d: `M${area.left} ${toY(y)}H${area.right}` }),
      write(0, toY(y) - RAISED / 2, [`n^${y}`]),
    ]),
    Object.entries({ start: 0, middle: Math.floor(last / 2), finish: last }).map(([anchor, i]) => [
      svg("path", { class: "grid", d: `M${toX(i)} ${area.top}V${area.bottom + 4}` }),
      write(toX(i), height - LINE / 2, [setting(dial, dial.stops[i])], { class: anchor }),
    ]),
    svg("path", { class: "marker", d: `M${toX(now)} ${area.top}V${area.bottom}` }),
    lines.map((line, i) => {
      const [x, y] = keyAt(i);
      const points = line.map((exponent, k) => `${toX(k).toFixed(1)} ${toY(exponent).toFixed(1)}`);
      return svg(
        "g",
        { class: `curve part-${i}`, "data-curve": figure.curves[i].label },
        svg("path", { d: `M${x} ${y + RAISED / 2}h28M${points.join("L")}` }),
        svg("circle", { cx: toX(now), cy: toY(line[now]), r: 6 }),
        write(x + 34, y, keys[i], { class: "start title" }),
      );
    }),
  ];
}

export const CHARTS = { bars: drawBars, curves: drawCurves };
