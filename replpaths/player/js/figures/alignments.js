// Alignments of two words: as letters in columns, and as paths through their grid.

import { classes, svg, textWidth } from "../dom.js";
import { sum } from "../stage/geometry.js";
import { arcs, cross, range, rect, text, through } from "./marks.js";

const LINE = 20;
const LEAST_CELL = 17; // for a letter beside each row, or in each column
const KEY_WIDTH = 150;
const ROOM_FOR_LABEL = 44;

/** @param {number} x @param {number} y @param {Child} parts */
const moved = (x, y, parts) => svg("g", { transform: `translate(${x} ${y})` }, parts);

/** @param {string[][]} words @param {Aligned[]} alignments @param {number} cell its size */
function drawGrid([first, second], alignments, cell) {
  const at = (/** @type {number[]} */ [i, j]) => [LINE + 6 + j * cell, LINE + 4 + i * cell];
  const line = (/** @type {number[][]} */ ...cells) => through(cells.map(at));
  const [rows, columns] = [first, second].map((word) => range(word.length + 1));
  const [free, changes] = [true, false].map((equal) =>
    first.flatMap((a, i) =>
      second.flatMap((b, j) => ((a === b) === equal ? line([i, j], [i + 1, j + 1]) : [])),
    ),
  );
  const gaps = [
    rows.map((i) => line([i, 0], [i, second.length])),
    columns.map((j) => line([0, j], [first.length, j])),
  ];
  const paths = alignments.map(({ columns, role, failed, new: fresh }) => {
    // The cell that the path has reached after so many columns.
    const after = (/** @type {number} */ count) =>
      [0, 1].map((k) => columns.slice(0, count).filter((pair) => pair[k]).length);
    const edges = columns.map((_, i) => line(after(i), after(i + 1)));
    const whole = role === "path" || !fresh.length;
    const own = edges.filter((_, i) => i !== failed && (whole || fresh.includes(i)));
    const route = arcs(role === "path" ? "along" : role, own.join(""));
    if (failed === null) return route;
    const [x, y] = at(after(failed).map((from, k) => (from + after(failed + 1)[k]) / 2));
    return [route, arcs("failed", edges[failed]), cross({ x, y })];
  });
  const points = rows.flatMap((i) => columns.map((j) => at([i, j])));
  const keyY = 32 + LINE / 2 + first.length * cell;
  return [
    arcs("faint", [...gaps.flat(), ...changes].join("")),
    arcs("free", free.join("")),
    paths,
    points.map(([cx, cy]) => svg("circle", { cx, cy, r: Math.min(4, cell / 10) })),
    cell >= LEAST_CELL && first.map((letter, i) => text(LINE / 2, at([i + 0.5, 0])[1], letter, "title")),
    cell >= LEAST_CELL && second.map((letter, j) => text(at([0, j + 0.5])[0], LINE / 2, letter, "title")),
    [arcs("free", `M0 ${keyY}h22`), text(27, keyY, "free", "start axis")],
    [arcs("faint", `M74 ${keyY}h22`), text(101, keyY, "costs 1", "start axis")],
  ];
}

/** @param {Aligned} alignment @param {number} step a column's width @param {number} row a letter's height */
function drawColumns(alignment, step, row) {
  const { title, columns, role, failed, new: fresh, under, under_label: underLabel } = alignment;
  const [top, style] = [LINE + 2, `font-size:${Math.max(16, 0.62 * Math.min(row, step + 8))}px`];
  const below = top + 2 * row + LINE / 2 + 1;
  const drawn = columns.map((letters, i) => {
    const kind = classes("column", role, i === failed && "failed", fresh.includes(i) && "new");
    return svg("g", { class: kind, "data-column": true }, [
      rect(i * step + 1, top, step - 2, 2 * row, 5),
      letters.map((letter, k) =>
        text((i + 0.5) * step, top + (k + 0.5) * row, letter || "–", "title", { style }),
      ),
      under[i] && text((i + 0.5) * step, below, step < 24 ? under[i].replace("+", "") : under[i]),
    ]);
  });
  const label = underLabel && text(columns.length * step + 4, below, underLabel, "start axis");
  return [text(0, LINE / 2, title, `start title ${role}`), drawn, label];
}

/** The grid gives way if it has no room beside the letters. @param {Letters} figure @param {Size} size */
export function drawAlignments({ first, second, alignments, grid }, { width, height }) {
  const words = [[...first], [...second]];
  const [rows, across] = words.map((word) => word.length);
  const count = Math.max(1, ...alignments.map(({ columns }) => columns.length));
  const titles = Math.max(0, ...alignments.map(({ title }) => textWidth(title)));
  const cellIn = (/** @type {number} */ room) =>
    Math.min(90, (room - 34) / across, (height - 32 - LINE) / rows);
  // The same room on every step, whatever it shows, so that the grid stays put.
  const [room, gap] = width > 560 ? [0.46 * width, 28] : [Math.max(KEY_WIDTH, 0.42 * width), 10];
  const needed = Math.max(0.95 * titles, count * LEAST_CELL + ROOM_FOR_LABEL);
  const beside = grid && cellIn(room) >= LEAST_CELL && (width > 560 || needed <= width - room - gap);
  const cell = beside ? cellIn(room) : alignments.length ? 0 : cellIn(width);
  const size = { width: 34 + across * cell, height: 32 + LINE + rows * cell };
  const margin = Math.max(0, ((beside || width > 560 ? room : width) - size.width) / 2);
  const free = beside ? Math.min(room, margin + Math.max(size.width, KEY_WIDTH)) + gap : 0;
  const step = Math.min(beside ? 52 : 76, (width - free - ROOM_FOR_LABEL) / count);
  const rims = alignments.map(({ under }) => LINE + 8 + (under.length ? LINE : 0));
  const row = Math.max(17, Math.min(step, (height - sum(rims)) / (2 * alignments.length)));
  const heights = rims.map((rim) => rim + 2 * row);
  const left = free || Math.max(0, (width - Math.max(count * step + ROOM_FOR_LABEL, titles)) / 2);
  const top = Math.max(0, height - sum(heights)) / 2;
  return [
    cell > 0 && moved(margin, (height - size.height) / 2, drawGrid(words, alignments, cell)),
    alignments.map((each, i) => moved(left, top + sum(heights.slice(0, i)), drawColumns(each, step, row))),
  ];
}
