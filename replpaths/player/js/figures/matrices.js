// Matrices: a whole table of distances as small squares, and a tiny graph with its matrices written out.

import { classes, svg } from "../dom.js";
import { arrowData, curveBetween, lineData, pointOn, shortOfArrow, sum } from "../stage/geometry.js";
import { LINE, arcs, group, path, range, rect, text, widthOf } from "./marks.js";

/** @type {(pairs: Pair[], row: number, column: number) => boolean} */
const has = (pairs, row, column) => pairs.some(([i, j]) => i === row && j === column);

/** @param {Squares} figure @param {Size} size */
export function drawSquares({ title, groups, lit, axes: [from, to] }, { width, height }) {
  const size = sum(groups.map(([, count]) => count));
  const corner = `${from} ↓  ${to} →`;
  const margin = 10 + Math.max(...groups.map(([name]) => widthOf(name)), widthOf(corner));
  const side = Math.min(width - margin, height - 2 * LINE - 8, 34 * size);
  const [left, top, step] = [(width - side + margin) / 2, (height - side) / 2 + LINE, side / size];
  const gap = Math.min(2, step / 5);
  const squares = lit.map(
    ([i, j]) => `M${left + j * step} ${top + i * step}h${step - gap}v${step - gap}h${gap - step}z`,
  );
  /** Between the rows and between the columns, after so many. @param {number} count */
  const lines = (count) =>
    `M${left + count * step - gap / 2} ${top}v${side}M${left} ${top + count * step - gap / 2}h${side}`;
  const ends = groups.map((_, i) => sum(groups.slice(0, i + 1).map(([, count]) => count)));
  const names = groups.map(([name, count], i) => {
    const middle = (ends[i] - count / 2) * step;
    return [
      widthOf(name) < count * step + 8 && text(left + middle, top - 0.55 * LINE, name, "axis"),
      count * step > 0.8 * LINE && text(left - 8, top + middle, name, "axis end"),
    ];
  });
  return [
    text(width / 2, top - 1.6 * LINE, title, "title"),
    text(left - 8, top - 0.55 * LINE, corner, "axis end"),
    names,
    rect(left, top, side, side, 0, "squares"),
    path("between", range(size).map(lines).join(""), { "stroke-width": gap }),
    path("squares new", squares.join("")),
    path("between", ends.map(lines).join(""), { "stroke-width": 3 * gap }),
  ];
}

/**
 * The four nodes as a diamond in this box. The edge from its right corner to its left runs through the middle.
 * @param {Matrices} figure @param {Size & {x: number, y: number}} box @param {number} size of the text
 */
function drawDiamond({ names, edges, lit }, { x, y, width, height }, size) {
  const [rx, ry] = [1.45 * size, 0.9 * size];
  const xs = [0, 0.5, 0.5, 1].map((share) => x + rx + share * (width - 2 * rx));
  const ys = [0.5, 0, 1, 0.5].map((share) => y + ry + share * (height - 2 * ry));
  const nodes = xs.map((x, i) => ({ x, y: ys[i], rx, ry }));
  const lines = edges.map(([tail, head, weight]) => {
    const curve = curveBetween(nodes[tail], nodes[head], 0);
    const [{ x, y }, kind] = [pointOn(curve, 0.5), has(lit, tail, head) ? "detour new" : "plain"];
    const arrow = kind === "plain" ? 13 : 20;
    const plate = rect(x - 0.6 * size, y - 0.6 * size, 1.2 * size, 1.2 * size, 6);
    return [
      arcs(kind, lineData(shortOfArrow(curve, arrow)), arrowData(curve, arrow)),
      group(`weight ${kind}`, plate, text(x, y, weight)),
    ];
  });
  const pills = nodes.map(({ x, y }, i) => [
    rect(x - rx, y - ry, 2 * rx, 2 * ry, ry, "outline"),
    text(x, y, names[i]),
  ]);
  return [lines, pills.map((pill, i) => svg("g", { class: "node", "data-node": names[i] }, pill))];
}

/**
 * @param {DrawnMatrix} matrix @param {string[]} names
 * @param {Record<"x" | "y" | "across" | "down", number>} place @param {number} size of the text
 */
function drawMatrix({ title, entries, new: fresh, cross }, names, { x, y, across, down }, size) {
  /** @param {string} value @param {number} row @param {number} column */
  const entry = (value, row, column) => {
    const [left, top] = [x + (column + 1) * across, y + (row + 2) * down];
    const crossed = cross && (row === cross[0] || column === cross[1]);
    const textLength = value.length * 0.58 * size > across - 4 && across - 5;
    return group(classes("entry", crossed && "crossed", has(fresh, row, column) && "new"), [
      rect(left + 1, top + 1, across - 2, down - 2, 4),
      text(left + across / 2, top + down / 2, value, "", { textLength, lengthAdjust: "spacingAndGlyphs" }),
    ]);
  };
  return [
    text(x + 2.7 * across, y + down / 2, title, "title"),
    names.map((name, i) => text(x + (i + 1.5) * across, y + 1.5 * down, name, "axis")),
    names.map((name, i) => text(x + across / 2, y + (i + 2.5) * down, name, "axis")),
    entries.map((values, row) => values.map((value, column) => entry(value, row, column))),
  ];
}

/** @param {Matrices} figure @param {Size} room */
export function drawMatrices(figure, { width, height }) {
  const { title, names, matrices } = figure;
  const [across, down] = [Math.min(72, width / 10.4), Math.min(46, height / 12)];
  const size = Math.max(13, Math.min(21, 0.38 * across, 0.68 * down));
  const top = height >= 420 ? 1.6 * LINE : 0;
  const wide = Math.min(0.8 * width, 520);
  const graph = { x: (width - wide) / 2, y: top + 2, width: wide, height: height - top - 6.5 * down };
  // Two places whatever the step, so that the first matrix stays where it is.
  const places = [-5.2, 0.2].map((x) => ({ x: width / 2 + x * across, y: height - 6 * down, across, down }));
  return svg("g", { class: "matrices", style: `--size:${size}px` }, [
    top > 0 && text(width / 2, 0.75 * LINE, title, "axis"),
    drawDiamond(figure, graph, size),
    matrices.map((matrix, i) => drawMatrix(matrix, names, places[i], size)),
  ]);
}
