// The course of each edge on the editor's canvas, and the weights and marks that are drawn over it.

import { textWidth } from "../../player/js/dom.js";
import { crossData, curveBetween, loopAt, pointOn, span } from "../../player/js/stage/geometry.js";
import { Labels } from "../../player/js/stage/labels.js";
import { chooseBend } from "../../player/js/stage/routes.js";
import { shape } from "../../player/js/patch.js";

// Bends and labels keep inside a viewport that starts at 0, so the canvas puts its origin in a vast one's middle.
export const MIDDLE = 50_000;
const VAST = { width: 2 * MIDDLE, height: 2 * MIDDLE };
// With more edges than this, only the lit ones and those of the selection show their weights.
export const CROWDED = 200;
// With up to this many, an edge also avoids running beside any other.
const ROOMY = 60;

/** @param {CanvasNode} node */
export function nodeBox({ x, y, label, shape }) {
  return { x, y, ry: 19, rx: shape === "circle" ? 19 : textWidth(label) / 2 + 8 };
}

/**
 * For each edge, how far it bows to the right, to keep clear of other nodes and edges. P goes first, and
 * then the shorter edges. A loop has its rank among its node's loops instead.
 * @param {CanvasEdge[]} edges @param {Record<string, Box>} boxes @param {number[]} path
 */
export function bendsOf(edges, boxes, path) {
  const pairs = edges.map(({ from, to }) => [from, to].sort().join());
  const ends = edges.map(({ from, to }) => [boxes[from], boxes[to]]);
  const shortestFirst = [...edges.keys()].sort((i, j) => span(ends[i]) - span(ends[j]));
  /** @type {Record<string, Polyline[]>} */
  const drawn = Object.fromEntries(pairs.map((pair) => [pair, []]));
  const bends = edges.map(() => 0);
  for (const place of new Set([...path, ...shortestFirst])) {
    const [[a, b], pair] = [ends[place], pairs[place]];
    const least = pairs.indexOf(pair) !== pairs.lastIndexOf(pair) && !path.includes(place) ? 16 : 0;
    const roomy = edges.length <= ROOMY && !least && !path.includes(place);
    const obstacles = {
      boxes: edges.length > CROWDED ? [] : Object.values(boxes).filter((box) => box !== a && box !== b),
      curves: roomy ? Object.values(drawn).flat() : drawn[pair],
    };
    bends[place] = a === b ? drawn[pair].length : chooseBend(a, b, { ...obstacles, viewport: VAST, least });
    drawn[pair].push(curveOf(a, b, bends[place]));
  }
  return bends;
}

/**
 * The options under which vis-network draws an edge with this bend.
 * @param {Box} a @param {Box} b @param {number} bend
 */
export function courseOptions(a, b, bend) {
  if (a === b)
    return { selfReference: { angle: Math.PI / 2, size: 16 + 9 * bend, renderBehindTheNode: true } };
  // With the roundness r, an edge of length 1 bows about 0.38 r (1 + r).
  const share = Math.abs(bend) / (span([a, b]) || 1) / 0.38;
  const roundness = Math.min(0.8, Math.sqrt(0.25 + share) - 0.5);
  return { smooth: { enabled: bend !== 0, type: bend > 0 ? "curvedCCW" : "curvedCW", roundness } };
}

/** @param {Box} a @param {Box} b @param {number} bend */
export function curveOf(a, b, bend) {
  return a === b ? loopAt({ ...a, y: a.y - 9 * bend }) : curveBetween(a, b, bend);
}

/**
 * Lit lines choose their places first.
 * @param {{curve: Polyline, weight: string, kind: string, shown: boolean}[]} lines
 * @param {Box[]} boxes @param {boolean} quickly
 */
export function drawWeights(lines, boxes, quickly) {
  const shown = lines.filter((line) => line.shown);
  const failed = lines.filter((line) => line.kind === "failed").map((line) => pointOn(line.curve, 0.45));
  const taken = [...boxes, ...failed.map(({ x, y }) => ({ x, y, rx: 8, ry: 8 }))];
  const labels = new Labels(VAST, taken, quickly ? [] : shown.map((line) => line.curve));
  const weights = shown
    .toSorted((a, b) => Number(!a.kind) - Number(!b.kind))
    .map(({ curve, weight, kind }) =>
      labels.weight(weight.replace("-", "−"), curve, kind, { beside: Boolean(kind) }),
    );
  return [...failed.map((point) => shape("path", { class: "cross", d: crossData(point) })), ...weights];
}
