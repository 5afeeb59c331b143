// Shares from 0 to 1 against a count, in place of the graph.

import { svg } from "../dom.js";

const [WIDTH, HEIGHT] = [960, 400];
const AREA = { left: 84, right: 930, top: 58, bottom: 342 };

export function drawPlot({ x_label: xLabel, y_label: yLabel, series, marker }) {
  const most = Math.max(1, ...series.flatMap(({ points }) => points.map(([x]) => x)));
  const toX = (x) => AREA.left + (x / most) * (AREA.right - AREA.left);
  const toY = (y) => AREA.bottom - y * (AREA.bottom - AREA.top);
  const step = [1, 2, 5, 10, 20].find((size) => most / size <= 20) ?? 50;
  const text = (x, y, content, attributes = {}) => svg("text", { x, y, ...attributes }, content);
  const middle = (AREA.top + AREA.bottom) / 2;
  const keyX = [AREA.left - 20, 310, 630];
  return svg(
    "svg",
    {
      class: "plot",
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: "img",
      "aria-label": `${yLabel} against ${xLabel}`,
    },
    [0, 0.25, 0.5, 0.75, 1].map((y) => [
      svg("path", { class: "grid", d: `M${AREA.left} ${toY(y)}H${AREA.right}` }),
      text(AREA.left - 30, toY(y), `${y * 100}%`),
    ]),
    Array.from({ length: Math.floor(most / step) + 1 }, (_, i) =>
      text(toX(i * step), AREA.bottom + 18, i * step),
    ),
    text((AREA.left + AREA.right) / 2, AREA.bottom + 44, xLabel),
    text(14, middle, yLabel, { transform: `rotate(-90 14 ${middle})` }),
    marker && svg("path", { class: "marker", d: `M${toX(marker[0])} ${AREA.top - 6}V${AREA.bottom}` }),
    marker && text(toX(marker[0]), AREA.top - 16, marker[1]),
    series.map(({ label, points }, i) =>
      svg(
        "g",
        { class: `series series-${i}` },
        svg("path", { d: `M${points.map(([x, y]) => `${toX(x)} ${toY(y)}`).join("L")}M${keyX[i]} 14h30` }),
        !i && most <= 40 && points.map(([x, y]) => svg("circle", { cx: toX(x), cy: toY(y), r: 5 })),
        text(keyX[i] + 36, 14, label, { class: "key" }),
      ),
    ),
  );
}
