// Matrices: a whole table of distances as small squares, and a tiny graph with its matrices written out.

import { classes, svg } from "../dom.js";
import { arrowData, curveBetween, lineData, pointOn } from "../stage/geometry.js";

const LINE = 24;
const text = (x, y, content, attributes) => svg("text", { x, y, ...attributes }, content);
const has = (pairs, row, column) => pairs.some(([i, j]) => i === row && j === column);

export function drawSquares({ size, lit, title, rows_label: from, columns_label: to }, { width, height }) {
  const side = Math.min(width - 60, height - 2 * LINE - 8, 34 * size);
  const [left, top, step] = [(width - side + 40) / 2, (height - side) / 2 + LINE, side / size];
  const gap = Math.min(2, step / 5);
  const square = ([row, column]) =>
    `M${left + column * step} ${top + row * step}h${step - gap}v${step - gap}h${gap - step}z`;
  const lines = Array.from({ length: size }, (_, i) => {
    const at = (i + 1) * step - gap / 2;
    return `M${left + at} ${top}v${side}M${left} ${top + at}h${side}`;
  });
  return [
    text(width / 2, top - 1.6 * LINE, title, { class: "title" }),
    text(left + side / 2, top - 0.55 * LINE, to, { class: "axis" }),
    text(left - 8, top + side / 2, from, { class: "axis finish" }),
    svg("rect", { class: "squares", x: left, y: top, width: side, height: side }),
    svg("path", { class: "between", d: lines.join(""), "stroke-width": gap }),
    svg("path", { class: "squares new", d: lit.map(square).join("") }),
  ];
}

/** A diamond in this box. The edge from its right corner to its left runs through the middle. */
function drawDiamond({ names, edges, lit }, { x, y, width, height }, size) {
  const corners = [
    [0, 0.5],
    [0.5, 0],
    [0.5, 1],
    [1, 0.5],
  ];
  const [rx, ry] = [1.45 * size, 0.9 * size];
  const nodes = corners.map(([across, down]) => ({
    x: x + rx + across * (width - 2 * rx),
    y: y + ry + down * (height - 2 * ry),
    rx,
    ry,
  }));
  const edge = ([tail, head, weight]) => {
    const curve = curveBetween(nodes[tail], nodes[head], 0);
    const [middle, kind] = [pointOn(curve, 0.5), has(lit, tail, head) ? "detour new" : "plain"];
    const plate = {
      x: middle.x - 0.6 * size,
      y: middle.y - 0.6 * size,
      width: 1.2 * size,
      height: 1.2 * size,
    };
    return [
      svg(
        "g",
        { class: `arcs ${kind}` },
        svg("path", { class: "line", d: lineData(curve, 14) }),
        svg("path", { class: "head", d: arrowData(curve, 14) }),
      ),
      svg(
        "g",
        { class: `weight ${kind}` },
        svg("rect", { ...plate, rx: 6 }),
        text(middle.x, middle.y, weight),
      ),
    ];
  };
  const node = (box, i) =>
    svg(
      "g",
      { class: "node", "data-node": names[i] },
      svg("rect", { x: box.x - rx, y: box.y - ry, width: 2 * rx, height: 2 * ry, rx: ry }),
      text(box.x, box.y, names[i]),
    );
  return [...edges.flatMap(edge), ...nodes.map(node)];
}

function drawMatrix({ title, entries, new: fresh, cross }, names, { x, y, across, down }, size) {
  const entry = (value, row, column) => {
    const [left, top] = [x + (column + 1) * across, y + (row + 2) * down];
    const crossed = cross && (row === cross[0] || column === cross[1]);
    const squeezed = value.length * 0.58 * size > across - 4 && { textLength: across - 5 };
    return svg(
      "g",
      { class: classes("entry", crossed && "crossed", has(fresh, row, column) && "new") },
      svg("rect", { x: left + 1, y: top + 1, width: across - 2, height: down - 2, rx: 4 }),
      text(left + across / 2, top + down / 2, value, { ...squeezed, lengthAdjust: "spacingAndGlyphs" }),
    );
  };
  return [
    text(x + 2.7 * across, y + down / 2, title, { class: "title" }),
    ...names.map((name, i) => text(x + (i + 1.5) * across, y + 1.5 * down, name, { class: "axis" })),
    ...names.map((name, i) => text(x + across / 2, y + (i + 2.5) * down, name, { class: "axis" })),
    ...entries.flatMap((values, row) => values.map((value, column) => entry(value, row, column))),
  ];
}

export function drawMatrices(figure, { width, height }) {
  const { title, names, matrices } = figure;
  const [across, down] = [Math.min(72, width / 10.4), Math.min(46, height / 12)];
  const size = Math.max(13, Math.min(21, 0.38 * across, 0.68 * down));
  const top = height >= 420 ? 1.6 * LINE : 0;
  const graphWidth = Math.min(0.8 * width, 520);
  const graph = {
    x: (width - graphWidth) / 2,
    y: top + 2,
    width: graphWidth,
    height: height - top - 6.5 * down,
  };
  // Two places whatever the step, so that the first matrix stays where it is.
  const place = (i) => ({ x: width / 2 + (i ? 0.2 : -5.2) * across, y: height - 6 * down, across, down });
  return svg(
    "g",
    { class: "matrices", style: `--size:${size}px` },
    top > 0 && text(width / 2, LINE / 2, title, { class: "axis" }),
    drawDiamond(figure, graph, size),
    matrices.map((matrix, i) => drawMatrix(matrix, names, place(i), size)),
  );
}
