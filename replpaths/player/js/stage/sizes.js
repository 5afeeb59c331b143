// How large the text is, and which shape the nodes take, so that a graph fits its viewport.
// Lengths are in the drawing's units, in which text is 17 high; a style's `scale` turns them into pixels.

import { widthOf } from "./graph.js";

const FONT = 17;
export const LINE_HEIGHT = 18;
const MOST_NAMED = 45; // nodes
const AREA_OF_EDGE = 20000; // that text over 16 px must leave for each
const RADIUS = 17;
const SHORT_NAME = 28; // half the width of a pill that is hardly more than a disc

/** The two copies of a split node, from its centre. Each leans away from the other. */
export const COPIES = {
  abreast: [
    { x: -19.5, y: 0, rx: 13, ry: 14, lean: { x: -1, y: 0 } },
    { x: 15.5, y: 0, rx: 17, ry: 14, lean: { x: 1, y: 0 } },
  ],
  stacked: [
    { x: 0, y: -13, rx: 17, ry: 11, lean: { x: 0, y: -1 } },
    { x: 0, y: 13, rx: 17, ry: 11, lean: { x: 0, y: 1 } },
  ],
  dots: [
    { x: 0, y: -6, rx: 5, ry: 5, lean: { x: 0, y: -1 }, dot: true },
    { x: 0, y: 6, rx: 5, ry: 5, lean: { x: 0, y: 1 }, dot: true },
  ],
};

/**
 * @typedef {object} Style
 * @property {number} scale
 * @property {boolean} pathPills whether the names on P stand inside their nodes
 * @property {boolean} pills the same for the other nodes
 * @property {boolean} isMap whether only P and the step's subject are named
 * @property {boolean} longPath whether P is too tight for all its names and weights
 * @property {keyof COPIES} copies
 */

/** Just over the size, so that rounding never takes text below it. */
export function scaleFor(textSize) {
  return (textSize + 0.05) / FONT;
}

/** A node that is not split: a pill round its name, or a dot. */
export function outlineOf({ name, index }, { pills, pathPills, isMap, longPath }) {
  if (index >= 0 ? pathPills : pills) {
    const ry = RADIUS + (name.length - 1) * 6;
    return { rx: Math.max(RADIUS, widthOf(name) / 2 + (name.length > 1 ? 9 : 7)), ry, corner: RADIUS };
  }
  const radius = index >= 0 && !longPath ? 8 : isMap ? 5.5 : 7;
  return { rx: radius, ry: radius, dot: true };
}

/** What a node keeps free on every step, so that it need not move when it splits. */
export function footprintOf(node, style) {
  const { rx, ry, dot } = outlineOf(node, style);
  if (node.index < 0)
    return dot && !style.isMap
      ? { rx: widthOf(node.name) / 2, ry: 5 + (node.name.length * LINE_HEIGHT) / 2 }
      : { rx, ry };
  if (!node.split) return { rx, ry };
  const across = COPIES[style.copies].map((copy) => Math.abs(copy.x) + copy.rx);
  return { rx: Math.max(node.split === "always" ? 0 : rx, ...across), ry: 24 };
}

/**
 * The first style that fits, from large text in pills down to a map. `detail` is that of the user's zoom.
 * @returns {Style}
 */
export function chooseStyle(nodes, row, links, { width, height, detail, small }) {
  const rowNames = row.reduce((total, { name }) => total + widthOf(name) + 6, 0);
  const sizes = small
    ? [16, 14, 13, 12].filter((size) => size === 12 || rowNames * scaleFor(size) < width)
    : [16];
  const shortNames = row.every((node) => outlineOf(node, { pathPills: true }).rx <= SHORT_NAME);

  const rowGap = (style) => {
    const taken = row.reduce((sum, node) => sum + 2 * footprintOf(node, style).rx, 0);
    return (width / style.scale - 20 - taken) / Math.max(1, row.length - 1);
  };
  const fill = (style) => {
    const areas = nodes.map((node) => {
      const { rx, ry } = footprintOf(node, style);
      const beside = node.index >= 0 && (node.split || !style.pathPills);
      return (2 * rx + 34) * (2 * ry + 30) + (beside ? widthOf(node.name) * LINE_HEIGHT : 0);
    });
    return (areas.reduce((a, b) => a + b, 0) * style.scale ** 2) / (width * height);
  };
  const styled = (size, shapes) => {
    const style = { scale: scaleFor(size), pills: false, pathPills: false, isMap: false, ...shapes };
    const gap = (copies) => rowGap({ ...style, copies });
    const copies = gap("abreast") >= 26 ? "abreast" : gap("stacked") >= 12 ? "stacked" : "dots";
    return { ...style, copies, longPath: gap(copies) < 10 || rowNames * style.scale > 2 * width };
  };
  const attempts = (textSizes, shapes, leastGap, mostFill) =>
    textSizes
      .map((size) => styled(size, shapes))
      .filter((style) => rowGap(style) >= leastGap && fill(style) <= mostFill);

  const pills = { pills: true, pathPills: true };
  const abreast = ({ copies }) => copies === "abreast" || !row.some(({ split }) => split);
  const large = [22, 20, 18].filter((size) => links * AREA_OF_EDGE * scaleFor(size) ** 2 < width * height);
  const least = sizes.slice(-1);
  const named = nodes.length <= MOST_NAMED * detail ** 2 && [
    ...attempts(small ? [] : large, pills, 56, 0.3).filter(abreast),
    ...attempts(sizes, pills, 36, 0.45).filter(abreast),
    ...attempts(sizes, pills, 36, 0.45),
    ...attempts(least, pills, shortNames ? 20 : 36, 0.62),
    ...attempts(sizes, { pills: true }, 12, 0.6).filter(({ copies }) => copies !== "dots"),
    ...attempts(least, { pills: true }, 12, 0.6),
    ...attempts(least, {}, 0, small ? 0.75 : 1.1),
  ];
  const map = attempts(shortNames ? least : [], { isMap: true, pathPills: true }, 44, Infinity);
  return named[0] ?? map[0] ?? styled(least[0], { isMap: true });
}
