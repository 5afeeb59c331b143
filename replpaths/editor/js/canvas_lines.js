// The course of each edge on the editor's canvas, and the weights and marks that are drawn over it.

import { textWidth } from "../../player/js/dom.js";
import { crossData, curveBetween, loopAt, pointOn } from "../../player/js/stage/geometry.js";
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

export function nodeBox({ x, y, label, shape }) {
  return { x, y, ry: 19, rx: shape === "circle" ? 19 : textWidth(label) / 2 + 8 };
}

/**
 * For each edge, how far it bows to the right, to keep clear of other nodes and edges. P goes first, and
 * then the shorter edges. A loop has its rank among its node's loops instead.
 */
export function bendsOf(edges, boxes, path) {
  const pairOf = ({ from, to }) => [from, to].sort().join();
  const endsOf = (place) => [boxes.get(edges[place].from), boxes.get(edges[place].to)];
  const span = ([a, b]) => Math.hypot(a.x - b.x, a.y - b.y);
  const twins = Map.groupBy(edges, pairOf);
  const drawn = new Map([...twins.keys()].map((pair) => [pair, []]));
  const bends = [];
  for (const place of new Set([
    ...path,
    ...[...edges.keys()].sort((i, j) => span(endsOf(i)) - span(endsOf(j))),
  ])) {
    const [[a, b], pair] = [endsOf(place), pairOf(edges[place])];
    const least = twins.get(pair).length > 1 && !path.includes(place) ? 16 : 0;
    const roomy = edges.length <= ROOMY && !least && !path.includes(place);
    const obstacles = {
      boxes: edges.length > CROWDED ? [] : [...boxes.values()].filter((box) => box !== a && box !== b),
      curves: roomy ? [...drawn.values()].flat() : drawn.get(pair),
    };
    bends[place] =
      a === b ? drawn.get(pair).length : chooseBend(a, b, { ...obstacles, viewport: VAST, least });
    drawn.get(pair).push(curveOf(a, b, bends[place]));
  }
  return bends;
}

/** The options under which vis-network draws an edge with this bend. */
export function courseOptions(a, b, bend) {
  if (a === b)
    return { selfReference: { angle: Math.PI / 2, size: 16 + 9 * bend, renderBehindTheNode: true } };
  // With the roundness r, an edge of length 1 bows about 0.38 r (1 + r).
  const share = Math.abs(bend) / (Math.hypot(b.x - a.x, b.y - a.y) || 1) / 0.38;
  const roundness = Math.min(0.8, Math.sqrt(0.25 + share) - 0.5);
  return { smooth: { enabled: bend !== 0, type: bend > 0 ? "curvedCCW" : "curvedCW", roundness } };
}

export function curveOf(a, b, bend) {
  return a === b ? loopAt({ ...a, y: a.y - 9 * bend }) : curveBetween(a, b, bend);
}

/** `lines` are {curve, weight, kind, shown}. Lit ones choose their places first. */
export function drawWeights(lines, boxes, quickly) {
  const shown = lines.filter((line) => line.shown);
  const failed = lines.filter((line) => line.kind === "failed").map((line) => pointOn(line.curve, 0.45));
  const taken = [...boxes, ...failed.map(({ x, y }) => ({ x, y, rx: 8, ry: 8 }))];
  const labels = new Labels(VAST, taken, quickly ? [] : shown.map((line) => line.curve));
  const weights = shown
    .toSorted((a, b) => !a.kind - !b.kind)
    .map(({ curve, weight, kind }) =>
      labels.weight(weight.replace("-", "−"), curve, kind, { beside: Boolean(kind) }),
    );
  return [
    ...failed.map((point) => shape("path", { class: "cross", d: crossData(point) })),
    ...weights.filter(Boolean),
  ];
}
