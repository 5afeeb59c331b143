// Alignments of two words: as letters in columns, and as paths through their grid.

import { classes, svg, textWidth } from "../dom.js";
import { crossData } from "../stage/geometry.js";

const LINE = 20;
const LEAST_CELL = 17; // for a letter beside each row
const GAP = 28;
const ROOM_FOR_LABEL = 44;

const text = (x, y, content, name, more) => svg("text", { x, y, class: name, ...more }, content);

/** The cell, as [row, column], before each column of an alignment and after the last. */
function cellsOf({ columns }) {
  return columns.reduce(
    (cells, [a, b]) => [...cells, [cells.at(-1)[0] + Boolean(a), cells.at(-1)[1] + Boolean(b)]],
    [[0, 0]],
  );
}

function drawGrid([first, second], alignments, cell) {
  const at = ([i, j]) => ({ x: LINE + 6 + j * cell, y: LINE + 4 + i * cell });
  const line = (...cells) => `M${cells.map((each) => Object.values(at(each)).join(" ")).join("L")}`;
  const lines = (kind, d) =>
    svg("g", { class: `arcs ${kind}` }, svg("path", { class: "line", d: d.join("") }));
  const [rows, columns] = [first, second].map((word) => [...Array(word.length + 1).keys()]);
  const diagonals = (equal) =>
    first.flatMap((a, i) =>
      second.flatMap((b, j) => ((a === b) === equal ? line([i, j], [i + 1, j + 1]) : [])),
    );
  const path = (alignment) => {
    const { role, failed, new: fresh } = alignment;
    const cells = cellsOf(alignment);
    const edges = cells.slice(1).map((end, i) => line(cells[i], end));
    const [from, to] = failed === null ? [] : cells.slice(failed).map(at);
    const own = (_, i) => i !== failed && (role === "path" || !fresh.length || fresh.includes(i));
    return [
      lines(role === "path" ? "along" : role, edges.filter(own)),
      from && lines("failed", [edges[failed]]),
      from &&
        svg("path", { class: "cross", d: crossData({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }) }),
    ];
  };
  const dot = (i, j) => svg("circle", { cx: at([i, j]).x, cy: at([i, j]).y, r: Math.min(4, cell / 10) });
  return [
    lines("faint", [
      ...rows.map((i) => line([i, 0], [i, second.length])),
      ...columns.map((j) => line([0, j], [first.length, j])),
      ...diagonals(false),
    ]),
    lines("free", diagonals(true)),
    ...alignments.flatMap(path),
    ...rows.flatMap((i) => columns.map((j) => dot(i, j))),
    ...first.map((letter, i) => text(LINE / 2, at([i + 0.5, 0]).y, letter, "title")),
    ...second.map((letter, j) => text(at([0, j + 0.5]).x, LINE / 2, letter, "title")),
  ];
}

const KEYS = [
  ["free", "free"],
  ["faint", "costs 1"],
];

function drawKey(y) {
  return KEYS.flatMap(([kind, meaning], i) => [
    svg("g", { class: `arcs ${kind}` }, svg("path", { class: "line", d: `M${i * 74} ${y}h22` })),
    text(i * 74 + 27, y, meaning, "start axis"),
  ]);
}

const heightOf = ({ under }, row) => LINE + 2 * row + 8 + (under.length ? LINE : 0);

function drawColumns(alignment, step, row) {
  const { title, columns, role, failed, new: fresh, under, under_label: underLabel } = alignment;
  const [top, style] = [LINE + 2, `font-size:${Math.max(16, 0.62 * Math.min(row, step + 8))}px`];
  const column = (letters, i) => {
    const x = (i + 0.5) * step;
    return svg(
      "g",
      {
        class: classes("column", role, i === failed && "failed", fresh.includes(i) && "new"),
        "data-column": true,
      },
      svg("rect", { x: i * step + 1, y: top, width: step - 2, height: 2 * row, rx: 5 }),
      letters.map((letter, k) => text(x, top + (k + 0.5) * row, letter || "–", "title", { style })),
      under[i] && text(x, top + 2 * row + LINE / 2 + 1, step < 24 ? under[i].replace("+", "") : under[i]),
    );
  };
  return [
    text(0, LINE / 2, title, `start title ${role}`),
    ...columns.map(column),
    underLabel && text(columns.length * step + 4, top + 2 * row + LINE / 2 + 1, underLabel, "start axis"),
  ];
}

/** The grid stands beside the letters, or on a narrow stage above them. Where both do not fit, it gives way. */
export function drawLetters({ first, second, alignments, grid }, { width, height }) {
  const words = [[...first], [...second]];
  const [rows, across] = words.map((word) => word.length);
  const count = Math.max(1, ...alignments.map(({ columns }) => columns.length));
  const tall = (row) => alignments.reduce((sum, each) => sum + heightOf(each, row), 0);
  const beside = width > 560;
  // The same room on every step, whatever it shows, so that the grid stays put.
  const room = beside
    ? { width: 0.46 * width, height }
    : { width, height: height - 2 * heightOf({ under: [] }, LINE) - LINE };
  const cellIn = (box) => Math.min(90, (box.width - 34) / across, (box.height - 32 - LINE) / rows);
  const fits = cellIn(room) >= LEAST_CELL;
  const cell = grid && fits ? cellIn(room) : alignments.length ? 0 : cellIn({ width, height });
  const size = cell
    ? { width: 34 + across * cell, height: 32 + LINE + rows * cell }
    : { width: 0, height: 0 };
  const moved = (x, y, parts) => svg("g", { transform: `translate(${x} ${y})` }, parts);
  const margin = beside && cell ? Math.max(0, (room.width - size.width) / 2) : (width - size.width) / 2;
  const free =
    beside && cell ? { x: margin + Math.max(size.width, 150) + GAP, y: 0 } : { x: 0, y: size.height };
  const step = Math.min(cell ? 52 : 76, (width - free.x - ROOM_FOR_LABEL) / count);
  const row = Math.max(17, Math.min(step, (height - free.y - tall(0)) / (2 * alignments.length)));
  const widest = Math.max(count * step + ROOM_FOR_LABEL, ...alignments.map(({ title }) => textWidth(title)));
  const left = beside && cell ? free.x : Math.max(0, (width - widest) / 2);
  let y = free.y + Math.max(0, height - free.y - tall(row)) / 2;
  const labels = cell >= LEAST_CELL ? () => true : (part) => part?.tagName !== "text";
  return [
    cell > 0 &&
      moved(margin, beside ? (height - size.height) / 2 : 0, [
        drawGrid(words, alignments, cell).filter(labels),
        drawKey(size.height - LINE / 2),
      ]),
    alignments.map((each) =>
      moved(left, (y += heightOf(each, row)) - heightOf(each, row), drawColumns(each, step, row)),
    ),
  ];
}
