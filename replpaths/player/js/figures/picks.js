// Lemma 1: nodes as rows of dots, and random picks that land in a stretch or miss it.

import { classes, svg } from "../dom.js";

const LINE = 24;
const VERDICT = 62; // room for a word beside each row

export function drawPicks({ title, rows, columns, picked, stretches }, { width, height }) {
  const across = Math.min(30, (width - VERDICT - 8) / columns);
  const down = Math.min(1.3 * across + 4, (height - LINE - 8) / rows);
  const [left, top] = [(width - VERDICT - columns * across) / 2, (height - rows * down + LINE) / 2 + 2];
  const radius = Math.min(across, down) * 0.38;
  const picks = new Set(picked);
  const dot = (node) =>
    svg("circle", {
      class: picks.has(node) ? "sampled" : "unpicked",
      cx: left + ((node % columns) + 0.5) * across,
      cy: top + (Math.floor(node / columns) + 0.5) * down,
      r: picks.has(node) ? radius : 0.5 * radius,
    });
  const stretch = ([hit, word], row) =>
    svg(
      "g",
      { class: classes("stretch", !hit && "missed") },
      svg("rect", {
        x: left - 2,
        y: top + row * down + 1,
        width: columns * across + 4,
        height: down - 2,
        rx: 7,
      }),
      svg("text", { class: "start", x: left + columns * across + 9, y: top + (row + 0.5) * down }, word),
    );
  return svg(
    "g",
    { class: "picks", style: `--size:${Math.max(12, Math.min(17, 0.85 * down))}px` },
    svg("text", { class: "title", x: width / 2, y: top - 0.65 * LINE }, title),
    stretches.map(stretch),
    Array.from({ length: rows * columns }, (_, node) => dot(node)),
  );
}
