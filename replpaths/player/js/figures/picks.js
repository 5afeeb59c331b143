// Lemma 1: nodes as rows of dots, and random picks that land in a stretch or miss it.

import { classes, svg } from "../dom.js";
import { LINE, group, range, rect, text } from "./marks.js";

const VERDICT = 62; // room for a word beside each row

/** @param {Picks} figure @param {Size} size */
export function drawPicks({ title, rows, columns, picked, stretches }, { width, height }) {
  const across = Math.min(30, (width - VERDICT - 8) / columns);
  const down = Math.min(1.3 * across + 4, (height - LINE - 8) / rows);
  const [left, top] = [(width - VERDICT - columns * across) / 2, (height - rows * down + LINE) / 2 + 2];
  const radius = Math.min(across, down) * 0.38;
  const picks = new Set(picked);
  const dots = range(rows * columns).map((node) =>
    svg("circle", {
      class: picks.has(node) && "sampled",
      cx: left + ((node % columns) + 0.5) * across,
      cy: top + (Math.floor(node / columns) + 0.5) * down,
      r: picks.has(node) ? radius : 0.5 * radius,
    }),
  );
  const style = `font-size:${Math.max(12, Math.min(17, 0.85 * down))}px`;
  const bands = stretches.map(([hit, word], row) =>
    group(classes("stretch", !hit && "missed"), [
      rect(left - 2, top + row * down + 1, columns * across + 4, down - 2, 7),
      text(left + columns * across + 9, top + (row + 0.5) * down, word, "start", { style }),
    ]),
  );
  return [text(width / 2, top - 0.65 * LINE, title, "title"), bands, dots];
}
