// Moving nodes apart, so that edges have length and run clear of other nodes.

import { clamp, gapBetween, last, segmentsCross, sum, touches } from "./geometry.js";

const PATH_EDGE = 64; // the length that an edge of P should have between its ends' rims
const LEAST_PATH_EDGE = 34;
const EDGE = 80;
const APART = 22; // between nodes that no edge joins
const CROSSING = 8; // what it costs, where two nodes that touch cost over 100
const OVER_NODE = 10;
const MOST_LINKS = 130; // beyond this, only the distances between nodes count
const STRIDES = [70, 44, 110, 28, 60, 18, 36, 10];
const DIRECTIONS = 10;

/**
 * The line through the points (from[i], to[i]), level beyond its ends.
 * @type {(value: number, from: number[], to: number[]) => number}
 */
export function interpolate(value, from, to) {
  const i = from.findLastIndex((known) => known <= value);
  if (i < 0 || i === from.length - 1) return to[Math.max(0, i)];
  return to[i] + ((to[i + 1] - to[i]) * (value - from[i])) / (from[i + 1] - from[i]);
}

/**
 * An x for each node of P: near its own unless `even`, and `step` apart. Beyond its ends, P leaves what it can
 * of the `lanes` for edges, then of the room for the nodes `outside`, and then a `gutter` on its left.
 * @param {Box[]} row @param {number} width
 * @param {{lanes: number[], outside: number[], gutter: number, step: number, even: boolean}} wishes
 */
export function spaceRow(row, width, { lanes, outside, gutter, step, even }) {
  const rims = row.slice(1).map((node, i) => row[i].rx + node.rx);
  const spare = width - 20 - row[0].rx - last(row).rx - sum(rims);
  /** As much of this room as leaves P's edges this long. @param {number[]} rooms @param {number} edge */
  const granted = (rooms, edge) =>
    rooms.map((room) => room * clamp((spare - edge * rims.length) / (sum(rooms) || 1), 0, 1));
  const [forLanes, forNodes] = [
    granted(lanes, LEAST_PATH_EDGE),
    granted(outside, even ? LEAST_PATH_EDGE : PATH_EDGE),
  ];
  const [before, after] = forLanes.map((room, end) => Math.max(room, forNodes[end]));
  const right = width - last(row).rx - 10 - after;
  const affordable = right - gutter >= sum(rims.map((both) => Math.max(both + LEAST_PATH_EDGE, step)));
  const left = Math.max(row[0].rx + 10 + before, affordable ? gutter : 0);
  const gap = Math.min(PATH_EDGE * (even ? 1.6 : 1), (right - left - sum(rims)) / rims.length);
  const least = rims.map((both) => Math.max(both + gap, Math.min(step, (right - left) / rims.length)));
  const own = (i = 0) => (even ? (last(row).x - row[0].x) / rims.length : row[i + 1].x - row[i].x);
  const slack = least.map((length, i) => Math.max(0, own(i) - length));
  const kept = clamp((right - left - sum(least)) / (sum(slack) || 1), 0, 1);
  const squeeze = Math.min(1, (right - left) / sum(least));
  const steps = least.map((length, i) => squeeze * length + kept * slack[i]);
  let x = clamp((row[0].x + last(row).x - sum(steps)) / 2, left, right - sum(steps));
  return [x, ...steps.map((length) => (x += length))];
}

/**
 * Offer each node off the `row` places round its own, and take the best. Only a node that is in something's way
 * moves, so a good drawing stays as it is; with `untangle`, a crossing is reason enough, even to change sides.
 * @param {PlacedNode[]} nodes @param {PlacedNode[]} row @param {Link[]} allLinks @param {Size} viewport
 * @param {{covered: Box[], isMap: boolean, untangle: boolean}} options
 */
export function spaceOut(nodes, row, allLinks, { width, height }, { covered, isMap, untangle }) {
  const links = allLinks.length > MOST_LINKS ? [] : allLinks;
  const share = Math.sqrt((width * height) / nodes.length);
  const apart = isMap ? 0.62 * share : APART;
  const edge = isMap ? 1.4 * Math.min(share, 60) : Math.min(untangle ? 1.5 * EDGE : EDGE, 0.5 * share);
  const clearance = untangle ? 18 : 10;
  const [s, t] = [row[0], last(row)];
  const lane = s && { x: (s.x + t.x) / 2, y: s.y, rx: (t.x - s.x) / 2 + 20, ry: 20 };
  const shortfall = (gap = 0, wanted = 0) =>
    gap < wanted ? 40 * (1 - gap / wanted) ** 2 + (gap < 5 ? 100 : 0) : 0;

  /** @param {PlacedNode} node */
  const searchFor = (node) => {
    const others = nodes.filter((other) => other !== node);
    const own = links.filter((link) => link.includes(node));
    const rest = links.filter((link) => !own.includes(link) && !link.every((end) => row.includes(end)));
    const wanted = others.map((other) => (own.some((link) => link.includes(other)) ? edge : apart));
    const home = { x: node.x, y: node.y };
    const trouble = () => {
      let cost = lane ? shortfall(gapBetween(node, lane), APART) : 0;
      for (const box of covered) cost += shortfall(gapBetween(node, box), 8);
      others.forEach((other, i) => (cost += shortfall(gapBetween(node, other), wanted[i])));
      for (const link of rest) if (touches(node, link, clearance)) cost += OVER_NODE;
      for (const link of own)
        for (const other of others)
          if (!link.includes(other) && touches(other, link, clearance)) cost += OVER_NODE;
      return cost;
    };
    const tangle = () => {
      let cost = Math.hypot(node.x - home.x, node.y - home.y) / (untangle ? 120 : 45);
      if (lane && node.y > lane.y !== home.y > lane.y) cost += 2.25 * CROSSING;
      for (const [a, b] of own) {
        for (const [c, d] of links)
          if (a !== c && a !== d && b !== c && b !== d && segmentsCross(a, b, c, d)) cost += CROSSING;
      }
      return cost;
    };
    return { node, trouble, tangle };
  };

  /** @param {Box} node @param {number} x @param {number} y */
  const put = (node, x, y) => {
    node.x = clamp(x, node.rx + 9, width - node.rx - 9);
    node.y = clamp(y, node.ry + 9, height - node.ry - 9);
  };
  const searches = nodes.filter((node) => !row.includes(node)).map(searchFor);
  for (const { node } of searches) put(node, node.x, node.y);
  for (const [round, stride] of STRIDES.entries()) {
    for (const { node, trouble, tangle } of searches) {
      const { x, y } = node;
      let best = { x, y, cost: trouble() };
      if (best.cost < 1 && !untangle) continue;
      best.cost += tangle();
      const reach = isMap && !links.some((link) => link.includes(node)) ? stride / 3 : stride;
      const places = Array.from({ length: DIRECTIONS }, (_, turn) => {
        const angle = (2 * Math.PI * (turn + round / 2)) / DIRECTIONS;
        return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
      });
      // Changing sides is a last resort, as the eye loses the node.
      if (untangle && lane && round > 3) places.push([x, 2 * lane.y - y]);
      for (const place of places) {
        put(node, place[0], place[1]);
        let cost = trouble();
        if (cost < best.cost && (cost += tangle()) < best.cost) best = { x: node.x, y: node.y, cost };
      }
      put(node, best.x, best.y);
    }
  }
}
