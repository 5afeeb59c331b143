// Sizes as bars, in the room that they are given.

import { svg } from "../dom.js";
import { evaluate, written } from "./formula.js";
import { LINE, RAISED, rect, sum, widthOf, write } from "./marks.js";

const GAP = 12;
const WIDE = 560; // from here on, a bar stands between its label and its number

/** @param {Meters} figure @param {Size} size */
export function drawMeters({ title, rows }, size) {
  const bars = rows.map(({ label, share, text }) => ({ label, text, factors: [share], exists: 1 }));
  return drawBars({ title, rows: bars, log_factors: [] }, size);
}

/** @param {Pick<Bars, "title" | "rows" | "log_factors">} figure @param {Size} size @param {Values} values */
export function drawBars({ title, rows, log_factors: names }, { width, height }, values = {}) {
  const colour = (/** @type {number} */ i) => (names.length ? `factor-${i}` : "part-0");
  /** Each in its part's colour. @type {(texts: string[]) => import("./marks.js").Piece[]} */
  const multiplied = (texts) => texts.flatMap((text, i) => [i ? " × " : "", [text, colour(i)]]);
  const bars = rows
    .filter(({ exists }) => evaluate(exists, values))
    .map(({ label, factors, text }) => {
      const numbers = factors.map((factor) => evaluate(factor, values));
      const product = numbers.reduce((a, b) => a * b);
      const total = [text || written(product)];
      const worked = [...multiplied(numbers.map((number) => written(number))), " = ", ...total];
      return { label, total, worked, parts: names.length ? numbers.map(Math.log10) : [product] };
    });
  const wide = width >= WIDE;
  const labels = Math.max(...bars.map(({ label }) => widthOf([label]))) + GAP;
  const widest = (/** @type {"worked" | "total"} */ form) =>
    Math.max(...bars.map((bar) => widthOf(bar[form])));
  const form = names.length > 1 && widest("worked") <= width - labels - (wide ? 200 : 0) ? "worked" : "total";
  const [left, right] = wide ? [labels, width - Math.max(90, widest(form)) - GAP] : [0, width];
  const scale = (right - left) / (Math.max(...bars.map(({ parts }) => sum(parts))) || 1);
  const top = height >= (rows.length + 1) * LINE ? LINE : 0;
  const step = Math.min(wide ? 104 : 76, (height - top) / rows.length);
  const thickness = wide ? 0.62 * step : Math.max(3, Math.min(26, step - LINE - 4));
  const drawn = bars.map((bar, i) => {
    const y = top + i * step;
    const [middle, barTop] = wide
      ? [y + step / 2 - RAISED / 2, y + (step - thickness) / 2]
      : [y + step - thickness - LINE / 2 - 4, y + step - thickness - 3];
    const parts = bar.parts.map((size, k) => {
      const x = left + scale * sum(bar.parts.slice(0, k));
      return rect(x, barTop, Math.max(2, scale * size - 2), thickness, 2, colour(k));
    });
    const number = write(width, middle, bar[form], "end title");
    return svg("g", { "data-row": bar.label }, write(0, middle, [bar.label]), parts, number);
  });
  return [top > 0 && write(0, LINE / 2, [...multiplied(names), title], "start title"), drawn];
}
