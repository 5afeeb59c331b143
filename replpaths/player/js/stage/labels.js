// Weights and names, placed so that none overlaps another or a node, and each plainly belongs to one thing.

import { classes, textWidth } from "../dom.js";
import { shape } from "../patch.js";
import { inside, lineData, overlap, pointOn, span, touches } from "./geometry.js";
import { widthOf } from "./graph.js";
import { LINE_HEIGHT } from "./sizes.js";

const HALF_HEIGHT = LINE_HEIGHT / 2;
const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
// How far a label stands from its edge or node. From afar, a leader line joins them.
const WEIGHT_GAPS = [4, 8, 16, 24, 38, 56, 80, 110];
const NAME_GAPS = [2, 9, 20, 36, 58, 90, 130];
const LEADER_FROM = 20;
const priceOf = (gap) => 0.4 * gap + (gap >= LEADER_FROM ? 5 : 0);
// Below and above come first, because a name there is the easiest to match with its node.
const NAME_SIDES = [0, 0.5, -0.5, 1, -1]
  .flatMap((x) => [1, -1].map((y) => ({ x, y })))
  .concat({ x: 1, y: 0 }, { x: -1, y: 0 });
const DOUBTFUL = 12; // the price from which an optional label is left out

export class Labels {
  viewport;
  /** Boxes that no label may overlap. */
  taken;
  /** Curves that a weight could be mistaken to belong to. */
  curves;
  /** {boxes, curves} that a label had better not cover. */
  minor;

  constructor(viewport, boxes, curves, minor = { boxes: [], curves: [] }) {
    this.viewport = viewport;
    this.taken = [...boxes];
    this.curves = curves;
    this.minor = minor;
  }

  /**
   * The weight as a shape, on its curve unless it should stand `beside` it. An `optional` one is null if it has no
   * place beyond doubt. `own` are all the curves that it speaks for.
   */
  weight(text, curve, kind, { beside, optional, own = [curve], attributes } = {}) {
    const size = { rx: textWidth(text) / 2 + (attributes ? 5 : 3), ry: HALF_HEIGHT, corner: 5 };
    const length = span(curve);
    const around = { ...pointOn(curve, 0.5), rx: length / 2 + 130, ry: length / 2 + 110 };
    const rivals = this.curves.filter((other) => !own.includes(other) && touches(around, other, 0));
    const places = SHARES.flatMap((share) => {
      const from = pointOn(curve, share);
      const at = (away) => ({ x: from.x + away * from.nx, y: from.y + away * from.ny, ...size, from });
      const [across, along] = [Math.abs(from.nx), Math.abs(from.ny)];
      // On the curve, a label should leave the arrowhead and some of the line in sight.
      const cramped = Math.min(share, 1 - share) * length < along * size.rx + across * size.ry + 11;
      const offCentre = Math.abs(share - 0.5) * 5;
      const aside = WEIGHT_GAPS.filter((gap) => !beside || gap > 4).flatMap((gap) => {
        const away = across * size.rx + along * size.ry + gap;
        return [1, -1].map((side) => [
          priceOf(gap) + 1.5 + offCentre + (side < 0) / 2,
          gap,
          () => at(side * away),
        ]);
      });
      return [[offCentre + (beside || cramped ? 10 : 0), 0, () => at(0)], ...aside];
    });
    const box = this.take(places, optional, (place, gap) => {
      const floats = gap > 0 && gap < LEADER_FROM && !beside;
      const claims = rivals.filter((other) => touches(place, other, floats ? gap + 7 : 1)).length;
      return claims * (gap ? 30 : 13);
    });
    if (!box) return null;
    const { x, y, rx, ry } = box;
    return shape(
      "g",
      { class: classes("weight", kind), ...attributes },
      box.leader && shape("path", { class: "leader", d: lineData([box.from, box]) }),
      shape("rect", { x: x - rx, y: y - ry, width: 2 * rx, height: 2 * ry, rx: 6 }),
      shape("text", { x, y }, text),
    );
  }

  /** The box for these lines beside a node, or null. Between two nodes `onRow`, a name could be either's. */
  name(lines, node, { optional, onRow } = {}) {
    const size = { rx: widthOf(lines) / 2 + 2, ry: lines.length * HALF_HEIGHT + 1, corner: 4 };
    const around = { ...node, rx: 2 * size.rx + 120, ry: 150 };
    const [curves, minor] = [this.curves, this.minor.curves].map((all) =>
      all.filter((curve) => touches(around, curve, 0)),
    );
    const { x: left, width } = this.viewport;
    const places = NAME_GAPS.flatMap((gap) =>
      NAME_SIDES.filter((side) => side.y || !onRow).map((side, rank) => {
        const x = node.x + side.x * (size.rx + (side.y ? node.rx / 3 + gap / 2 : node.rx + gap + 1));
        const y = node.y + side.y * (size.ry + node.ry + gap);
        const within = Math.min(left + width - size.rx, Math.max(left + size.rx, x));
        return [priceOf(gap) + rank / 5, gap, () => ({ x: within, y, ...size })];
      }),
    );
    const strangers = [...this.taken, ...this.minor.boxes].filter(
      (box) => box.placed && box.placed !== node.placed && overlap(box, around),
    );
    return this.take(places, optional, (place, gap) => {
      const crossed = (all) => all.filter((curve) => touches(place, curve, 1)).length;
      const doubt = gap < LEADER_FROM && strangers.some((box) => overlap(place, box, gap + 4));
      return 6 * crossed(curves) + Math.min(3, 0.7 * crossed(minor)) + 5 * doubt;
    });
  }

  /** The cheapest free place. Each is [price, gap, a function that makes its box]. */
  take(places, optional, surcharge) {
    let best = { cost: optional ? DOUBTFUL : Infinity, box: null };
    for (const [price, gap, boxAt] of places) {
      if (price >= best.cost) continue;
      const box = boxAt();
      if (!inside(this.viewport, box) || this.taken.some((other) => overlap(box, other, 1))) continue;
      const covers = this.minor.boxes.some((other) => overlap(box, other));
      const cost = price + 45 * covers + surcharge(box, gap);
      if (cost < best.cost) best = { cost, box: { ...box, leader: gap >= LEADER_FROM } };
    }
    if (best.box) this.taken.push(best.box);
    return best.box;
  }
}
