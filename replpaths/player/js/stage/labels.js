// Weights, placed so that none overlaps another or a node, and each plainly belongs to one edge.

import { classes, textWidth } from "../dom.js";
import { overlap } from "./spacing.js";
import { shape } from "../patch.js";
import { gapFromBox, gapToCurve, inside, pointOn, span } from "./geometry.js";

const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9];
const HALF_HEIGHT = 9;
// How far from the curve, in clearances, and the price of standing there. From afar, a line leads to it.
const SIDES = new Map([
  [0, 0],
  [1, 3],
  [-1, 3.5],
  [1.9, 12],
  [-1.9, 12.5],
  ...[2.8, 3.8, 5, 6.5].flatMap((side) => [side, -side].map((away) => [away, 14 * side])),
]);
const CRAMPED = 9;
const CROSSED = 12;

export class Labels {
  constructor(room, boxes, curves, tight = false) {
    this.room = room;
    this.padding = tight ? 2 : 5;
    this.taken = [...boxes];
    this.curves = curves;
  }

  /**
   * The label as an element, or null if it has no place; it then shows when its edge is lit or pointed at.
   * `stance` is "on" or "beside" the curve, if it matters. An `optional` label needs a place beyond doubt.
   */
  draw(text, curve, kind, { stance, optional, attributes } = {}) {
    const box = this.bestPlace(text, curve, stance, optional ? CROSSED : Infinity);
    if (!box) return null;
    this.taken.push(box);
    const { x, y, rx, ry, from } = box;
    return shape(
      "g",
      { class: classes("weight", kind), ...attributes },
      from && shape("path", { d: `M${from.x} ${from.y}L${x} ${y}` }),
      shape("rect", { x: x - rx, y: y - ry, width: 2 * rx, height: 2 * ry, rx: 6 }),
      shape("text", { x, y }, text),
    );
  }

  bestPlace(text, curve, stance, limit) {
    const rx = textWidth(text) / 2 + this.padding;
    const length = span(curve);
    let best = { cost: limit, box: null };
    for (const share of SHARES) {
      const point = pointOn(curve, share);
      const clearance = Math.abs(point.nx) * rx + Math.abs(point.ny) * HALF_HEIGHT + 6;
      const covered = Math.abs(point.ny) * rx + Math.abs(point.nx) * HALF_HEIGHT;
      // On the curve, a label should leave the arrowhead and some of the line in sight.
      const tight = Math.min(share * length, (1 - share) * length - 8) < covered + 6;
      const cramped = stance ? stance === "beside" : tight;
      for (const [side, price] of SIDES) {
        let cost = (!side && cramped ? CRAMPED : price) + Math.abs(share - 0.5) * 5;
        if (cost >= best.cost) continue;
        const away = side * clearance;
        const box = { x: point.x + away * point.nx, y: point.y + away * point.ny, rx, ry: HALF_HEIGHT };
        if (!this.isFree(box)) continue;
        cost += CROSSED * this.curves.filter((other) => other !== curve && claims(other, box, away)).length;
        if (cost < best.cost) best = { cost, box: { ...box, from: Math.abs(side) > 2 && point } };
      }
    }
    return best.box;
  }

  isFree(box) {
    return inside(this.room, box) && !this.taken.some((other) => overlap(box, other, 2, 1));
  }
}

/** Whether a label `away` from its own curve could be read as this curve's. */
function claims(curve, box, away) {
  const gap = gapToCurve(box, curve);
  return gap < Math.abs(away) + 2 || (gap < box.rx + 2 && gapFromBox(box, curve) < 1);
}
