// How large the text is, and which shape the nodes take, so that a graph fits its viewport.

import { sum } from "./geometry.js";
import { widthOf } from "./graph.js";

const FONT = 17;
export const LINE_HEIGHT = 18;
const MOST_NAMED = 45; // nodes
const AREA_OF_EDGE = 20000; // that text over 16 px must leave for each
const RADIUS = 17;
const SHORT_NAME = 28; // half the width of a pill that is hardly more than a disc

/** The two copies of a split node, from its centre. @type {Record<Style["copies"], Box[]>} */
export const COPIES = {
  abreast: [
    { x: -18.5, y: 0, rx: 11.5, ry: 14 },
    { x: 14.5, y: 0, rx: 15.5, ry: 14 },
  ],
  stacked: [
    { x: 0, y: -13, rx: 17, ry: 11 },
    { x: 0, y: 13, rx: 17, ry: 11 },
  ],
  dots: [
    { x: 0, y: -6, rx: 5, ry: 5, dot: true },
    { x: 0, y: 6, rx: 5, ry: 5, dot: true },
  ],
};

const COPY_SHAPES = /** @type {const} */ (["abreast", "stacked"]);
/** @type {Style} */
const PLAINEST = { scale: 1, pills: false, pathPills: false, isMap: false, longPath: false, copies: "dots" };

/** Just over the size, so that rounding never takes text below it. @param {number} textSize */
export function scaleFor(textSize) {
  return (textSize + 0.05) / FONT;
}

/**
 * A node that is not split: a pill round its name, or a dot.
 * @type {(node: PlacedNode, style: Style) => Omit<Box, "x" | "y">}
 */
export function outlineOf({ name, index }, { pills, pathPills, isMap, longPath }) {
  if (index >= 0 ? pathPills : pills) {
    const ry = RADIUS + (name.length - 1) * 6;
    return { rx: Math.max(RADIUS, widthOf(name) / 2 + (name.length > 1 ? 9 : 7)), ry, corner: RADIUS };
  }
  const radius = index >= 0 && !longPath ? 8 : isMap ? 5.5 : 7;
  return { rx: radius, ry: radius, dot: true };
}

/**
 * What a node keeps free on every step, so that it need not move when it splits.
 * @param {PlacedNode} node @param {Style} style
 */
export function footprintOf(node, style) {
  const { rx, ry, dot } = outlineOf(node, style);
  if (node.index < 0)
    return dot && !style.isMap
      ? { rx: widthOf(node.name) / 2, ry: 5 + (node.name.length * LINE_HEIGHT) / 2 }
      : { rx, ry };
  if (!node.split) return { rx, ry };
  if (node.ports.length === 1) return { rx: node.fold ? 22 : 19, ry: 24 };
  const across = COPIES[style.copies].map((copy) => Math.abs(copy.x) + copy.rx);
  return { rx: Math.max(node.split === "always" ? 0 : rx, ...across), ry: 24 };
}

/**
 * The first style that fits, from large text in pills down to a map. `detail` is that of the user's zoom, and
 * `lanes` is what P must leave free beyond its ends.
 * @type {(nodes: PlacedNode[], row: PlacedNode[], links: number, room: Space & {detail: number, lanes: number}) => Style}
 */
export function chooseStyle(nodes, row, links, { width, height, detail, small, lanes }) {
  const rowNames = sum(row.map(({ name }) => widthOf(name) + 6));
  const sizes = small
    ? [16, 14, 13, 12].filter((size) => size === 12 || rowNames * scaleFor(size) < width)
    : [16];
  const shortNames = row.every((node) => outlineOf(node, { ...PLAINEST, pathPills: true }).rx <= SHORT_NAME);

  // The edges of P need their length only between whole nodes, as they are removed between split ones.
  const whole = row.map((node) => ({ ...node, split: node.split === "always" && node.split }));
  /** @param {Style} style @param {PlacedNode[]} placed */
  const rowGap = (style, placed = row) => {
    const taken = sum(placed.map((node) => 2 * footprintOf(node, style).rx));
    return (width / style.scale - 20 - lanes - taken) / Math.max(1, row.length - 1);
  };
  /** @param {Style} style */
  const fill = (style) => {
    const areas = nodes.map((node) => {
      const { rx, ry } = footprintOf(node, style);
      const beside = node.index >= 0 && (node.split || !style.pathPills);
      return (2 * rx + 34) * (2 * ry + 30) + (beside ? widthOf(node.name) * LINE_HEIGHT : 0);
    });
    return (sum(areas) * style.scale ** 2) / (width * height);
  };
  /** @type {(size: number, shapes: Partial<Style>) => Style} */
  const styled = (size, shapes) => {
    const style = { ...PLAINEST, ...shapes, scale: scaleFor(size) };
    const roomy = COPY_SHAPES.find(
      (copies) => rowGap({ ...style, copies }) >= (copies === "abreast" ? 19 : 12),
    );
    style.copies = roomy ?? "dots";
    return { ...style, longPath: rowGap(style) < 10 || rowNames * style.scale > 2 * width };
  };
  /** @type {(sizes: number[], shapes: Partial<Style>, leastGap: number, mostFill: number) => Style[]} */
  const attempts = (textSizes, shapes, leastGap, mostFill) =>
    textSizes
      .map((size) => styled(size, shapes))
      .filter((style) => rowGap(style, whole) >= leastGap && fill(style) <= mostFill);

  const pills = { pills: true, pathPills: true };
  /** @param {Style} style */
  const abreast = ({ copies }) => copies === "abreast" || !row.some(({ split }) => split);
  const widest = Math.max(...row.map(({ name }) => widthOf(name)));
  const large = [22, 20, 18]
    .filter((size) => links * AREA_OF_EDGE * scaleFor(size) ** 2 < width * height)
    .filter((size) => row.length * widest * scaleFor(size) < 0.8 * width);
  const least = sizes.slice(-1);
  const named = () => [
    ...attempts(small ? [] : large, pills, 56, 0.3).filter((style) => abreast(style) && rowGap(style) >= 56),
    ...attempts(sizes, pills, 36, 0.45).filter(abreast),
    ...attempts(sizes, pills, 36, 0.45),
    ...attempts(least, pills, shortNames ? 20 : 36, 0.62),
    ...attempts(sizes, { pills: true }, 12, 0.6).filter(({ copies }) => copies !== "dots"),
    ...attempts(least, { pills: true }, 12, 0.6),
    ...attempts(least, {}, 0, small ? 0.75 : 1.1),
  ];
  const map = attempts(shortNames ? least : [], { isMap: true, pathPills: true }, 44, Infinity);
  return (
    (nodes.length <= MOST_NAMED * detail ** 2 && named()[0]) || map[0] || styled(least[0], { isMap: true })
  );
}
