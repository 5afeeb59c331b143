// A plot of shares against a count, and sizes as bars.

import { svg, textWidth, wrapped } from "../dom.js";

const LINE = 20;

function label(x, y, content, attributes = {}) {
  return svg("text", { x, y, ...attributes }, String(content));
}

/** A key for each series, in rows. Returns the elements, and how far down they reach. */
function seriesKeys(labels, width) {
  let [x, y] = [0, LINE / 2];
  const keys = labels.map((text, i) => {
    const size = 38 + 0.95 * textWidth(text);
    if (x && x + size > width) [x, y] = [0, y + LINE];
    const key = svg(
      "g",
      { class: `series series-${i}` },
      svg("path", { d: `M${x} ${y}h28` }),
      label(x + 34, y, text, { class: "start" }),
    );
    x += size + 22;
    return key;
  });
  return [keys, y + LINE / 2];
}

export function drawPlot({ x_label: xLabel, y_label: yLabel, series, marker }, { width, height }) {
  const [keys, below] = seriesKeys(
    series.map((line) => line.label),
    width,
  );
  const area = { left: 50, right: width - 26, top: below + 2 * LINE + 6, bottom: height - 2 * LINE - 4 };
  const most = Math.max(1, ...series.flatMap(({ points }) => points.map(([x]) => x)));
  const toX = (x) => area.left + (x / most) * (area.right - area.left);
  const toY = (y) => area.bottom - y * (area.bottom - area.top);
  const step = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((size) => toX(size) - toX(0) > 56) ?? most;
  const markerX =
    marker &&
    Math.min(
      width - textWidth(marker[1]) / 2,
      Math.max(toX(marker[0]), textWidth(marker[1]) / 2 + area.left),
    );
  return [
    keys,
    label(0, below + LINE / 2 + 2, yLabel, { class: "start axis" }),
    (area.bottom - area.top > 140 ? [0, 0.25, 0.5, 0.75, 1] : [0, 1]).map((y) => [
      svg("path", { class: "grid", d: `M${area.left} ${toY(y)}H${area.right}` }),
      label(area.left - 28, toY(y), `${y * 100}%`),
    ]),
    Array.from({ length: Math.floor(most / step) + 1 }, (_, i) =>
      label(toX(i * step), area.bottom + 14, i * step),
    ),
    label((area.left + area.right) / 2, area.bottom + 14 + LINE, xLabel, { class: "axis" }),
    marker && svg("path", { class: "marker", d: `M${toX(marker[0])} ${area.top - 4}V${area.bottom}` }),
    marker && label(markerX, area.top - 13, marker[1]),
    series.map(({ points }, i) =>
      svg(
        "g",
        { class: `series series-${i}` },
        svg("path", { d: `M${points.map(([x, y]) => `${toX(x)} ${toY(y)}`).join("L")}` }),
        !i && most <= 40 && points.map(([x, y]) => svg("circle", { cx: toX(x), cy: toY(y), r: 5 })),
      ),
    ),
  ];
}

export function drawMeters({ title, rows }, { width, height }) {
  const heading = wrapped(title, width);
  const top = heading.length * LINE + 6;
  const step = Math.min(110, (height - top) / rows.length);
  const thickness = Math.max(6, Math.min(44, step - LINE - 12));
  const start = top + (height - top - step * rows.length) / 3;
  return [
    heading.map((line, i) => label(0, (i + 0.5) * LINE + start - top, line, { class: "start title" })),
    rows.map((row, i) => {
      const y = start + (i + 1) * step - thickness - 4;
      return svg(
        "g",
        { class: "meter" },
        label(0, y - LINE / 2 - 2, row.label, { class: "start" }),
        label(width, y - LINE / 2 - 2, row.text, { class: "end" }),
        svg("rect", { y, width, height: thickness, rx: 4 }),
        svg("rect", {
          class: "filled",
          y,
          width: Math.max(3, width * Math.min(1, row.share)),
          height: thickness,
          rx: 4,
        }),
      );
    }),
  ];
}
