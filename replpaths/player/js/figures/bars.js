// Sizes as bars, in the room that they are given.

import { svg } from "../dom.js";
import { evaluate, written } from "./formula.js";
import { LINE, RAISED, rect, widthOf, wrapped, write } from "./marks.js";

export const TALLEST_ROW = 104;
const GAP = 12;
const WIDE = 560; // from here on, a bar stands between its label and its number

/** @param {Bars} figure @param {Size} size @param {Values} values */
export function drawBars({ title, rows }, { width, height }, values) {
  const bars = rows
    .filter(({ exists }) => evaluate(exists, values))
    .map((row) => ({ ...row, length: evaluate(row.size, values) }))
    .map((bar) => ({ ...bar, text: bar.text || written(bar.length) }));
  const wide = width >= WIDE;
  const left = wide ? Math.max(...bars.map(({ label }) => widthOf(label))) + GAP : 0;
  const right = wide ? width - Math.max(90, ...bars.map(({ text }) => widthOf(text))) - 2 * GAP : width;
  const scale = (right - left) / (Math.max(...bars.map(({ length }) => length)) || 1);
  const lines = wrapped(title, width);
  const heading = height >= (rows.length + lines.length) * LINE ? lines : [];
  const above = heading.length * LINE;
  const step = Math.min(wide ? TALLEST_ROW : 76, (height - above) / rows.length);
  const top = above && (height - step * rows.length + above) / 2;
  const thickness = wide ? 0.62 * step : Math.max(3, Math.min(26, step - LINE - 4));
  const drawn = bars.map(({ label, length, text, colour }, i) => {
    const [y, long] = [top + i * step, Math.max(2, scale * length)];
    const [middle, barTop] = wide
      ? [y + step / 2 - RAISED / 2, y + (step - thickness) / 2]
      : [y + step - thickness - LINE / 2 - 4, y + step - thickness - 3];
    return svg("g", { "data-row": label }, [
      write(0, middle, label),
      rect(left, barTop, long, thickness, 2, `part-${colour}`),
      wide ? write(left + long + GAP, middle, text, "start title") : write(width, middle, text, "end title"),
    ]);
  });
  return [heading.map((line, i) => write(0, top - above + (i + 0.5) * LINE, line, "start title")), drawn];
}
