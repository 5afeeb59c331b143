// Weights and names, placed so that none overlaps another or a node, and each plainly belongs to one thing.

import { classes, textWidth } from "../dom.js";
import { shape } from "../patch.js";
import { clamp, inside, lineData, overlap, pointOn, span, touches } from "./geometry.js";
import { widthOf } from "./graph.js";
import { roundBox } from "./nodes.js";
import { LINE_HEIGHT } from "./sizes.js";

const HALF_HEIGHT = LINE_HEIGHT / 2;
const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
// How far a label stands from its edge or node. From afar, a leader line joins them.
const GAPS = [3, 8, 16, 24, 38, 56, 85, 125];
const FAR_GAPS = [160, 200, 240, 280];
const LEADER_FROM = 20;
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
  /** What a label had better not cover. */
  minor;

  /**
   * @param {Size} viewport @param {(Box & Partial<Outline>)[]} boxes @param {Polyline[]} curves
   * @param {{boxes: Outline[], curves: Polyline[]}} minor
   */
  constructor(viewport, boxes, curves, minor = { boxes: [], curves: [] }) {
    this.viewport = viewport;
    this.taken = [...boxes];
    this.curves = curves;
    this.minor = minor;
  }

  /**
   * The weight as a shape, on its curve unless it should stand `beside` it. An `optional` one is null if it has no
   * place beyond doubt. `own` are all the curves that it speaks for.
   * @param {string} text @param {Polyline} curve @param {string} kind
   * @param {{beside?: boolean, optional?: boolean, own?: Polyline[], attributes?: Attributes}} options
   */
  weight(text, curve, kind, { beside, optional, own = [curve], attributes } = {}) {
    const size = { rx: textWidth(text) / 2 + (attributes ? 5 : 3), ry: HALF_HEIGHT, corner: 5 };
    const length = span(curve);
    const around = { ...pointOn(curve, 0.5), rx: length / 2 + 130, ry: length / 2 + 110 };
    const rivals = this.curves.filter((other) => !own.includes(other) && touches(around, other, 0));
    const placesAt = (gap = 0) =>
      SHARES.flatMap((share) => {
        const from = pointOn(curve, share);
        const [across, along] = [Math.abs(from.nx), Math.abs(from.ny)];
        const away = gap && across * size.rx + along * size.ry + gap;
        // On the curve, a label should leave the arrowhead and some of the line in sight.
        const cramped = Math.min(share, 1 - share) * length < along * size.rx + across * size.ry + 11;
        const price = Math.abs(share - 0.5) * 5 + (gap ? 2 : beside || cramped ? 10 : 0);
        return (gap ? [1, -1] : [0]).map((side) => {
          const [x, y] = [from.x + side * away * from.nx, from.y + side * away * from.ny];
          return { x, y, ...size, from, price: price + +(side < 0) };
        });
      });
    const box = this.#take([0, ...GAPS.slice(beside ? 1 : 0)], placesAt, optional, (place, gap) => {
      const floats = gap > 0 && gap < LEADER_FROM && !beside;
      return rivals.filter((other) => touches(place, other, floats ? gap + 8 : 1)).length * (gap ? 30 : 13);
    });
    if (!box) return null;
    return shape(
      "g",
      { class: classes("weight", kind), ...attributes },
      box.leader && shape("path", { class: "leader", d: lineData([box.from, box]) }),
      roundBox(box, 0),
      shape("text", { x: box.x, y: box.y }, text),
    );
  }

  /**
   * The box for these lines beside a node, or null. Between two nodes `onRow`, a name could be either's.
   * @param {string[]} lines @param {Box & Partial<Outline>} node @param {{optional?: boolean, onRow?: boolean, far?: boolean}} options
   */
  name(lines, node, { optional, onRow, far } = {}) {
    const size = { rx: widthOf(lines) / 2 + 2, ry: lines.length * HALF_HEIGHT + 1, corner: 4 };
    const around = { ...node, rx: 2 * size.rx + 120, ry: 150 };
    const [curves, minor] = [this.curves, this.minor.curves].map((all) =>
      all.filter((curve) => touches(around, curve, 0)),
    );
    const placesAt = (gap = 0) =>
      NAME_SIDES.filter((side) => side.y || !onRow).map((side, rank) => {
        const x = node.x + side.x * (size.rx + (side.y ? node.rx / 3 + gap / 2 : node.rx + gap));
        const y = node.y + side.y * (size.ry + node.ry + gap - 1);
        return {
          x: clamp(x, size.rx, this.viewport.width - size.rx),
          y,
          ...size,
          from: node,
          price: rank / 4,
        };
      });
    const strangers = [...this.taken, ...this.minor.boxes].filter(
      (box) => box.placed && box.placed !== node.placed && overlap(box, around),
    );
    return this.#take(far ? FAR_GAPS : GAPS, placesAt, optional, (place, gap) => {
      const [crossed, slight] = [curves, minor].map((all) => all.filter((curve) => touches(place, curve, 1)));
      const doubt = gap < LEADER_FROM && strangers.some((box) => overlap(place, box, gap + 4));
      return 6 * crossed.length + Math.min(3, 0.7 * slight.length) + 5 * +doubt;
    });
  }

  /**
   * The cheapest free place. Further off costs more, and so does covering a minor node.
   * @param {number[]} gaps @param {(gap: number) => LabelBox[]} placesAt @param {boolean | undefined} optional
   * @param {(place: Box, gap: number) => number} surcharge
   */
  #take(gaps, placesAt, optional, surcharge) {
    /** @type {{cost: number, box: LabelBox | null}} */
    let best = { cost: optional ? DOUBTFUL : Infinity, box: null };
    for (const gap of gaps) {
      const leader = gap >= LEADER_FROM;
      const least = 0.4 * gap + 5 * +leader;
      for (const box of least < best.cost ? placesAt(gap) : []) {
        if (least + box.price >= best.cost || !inside(this.viewport, box)) continue;
        if (this.taken.some((other) => overlap(box, other, 1))) continue;
        const covers = this.minor.boxes.some((other) => overlap(box, other));
        const cost = least + box.price + 45 * +covers + surcharge(box, gap);
        if (cost < best.cost) best = { cost, box: { ...box, leader } };
      }
    }
    if (best.box) this.taken.push(best.box);
    return best.box;
  }
}
