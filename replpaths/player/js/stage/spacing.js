// Moving nodes apart, so that edges have length and run clear of other nodes. A node is {x, y, rx, ry}.

import { clamp, gapBetween, segmentsCross, touches } from "./geometry.js";

const PATH_EDGE = 64; // the length that an edge of P should have between its ends' rims
const EDGE = 80;
const APART = 22; // between nodes that no edge joins
const MOST_LINKS = 130; // beyond this, only the distances between nodes count
const STRIDES = [70, 44, 110, 28, 60, 18, 36, 10];
const DIRECTIONS = 10;

/** The line through the points (from[i], to[i]), level beyond its ends. */
export function interpolate(value, from, to) {
  const i = from.findLastIndex((known) => known <= value);
  if (i < 0 || i === from.length - 1) return to[Math.max(0, i)];
  return to[i] + ((to[i + 1] - to[i]) * (value - from[i])) / (from[i + 1] - from[i]);
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** An x for each node of P: near its own unless `even`, and `step` apart and right of the `gutter` if it can be. */
export function spaceRow(row, width, { gutter, step, even }) {
  const rims = row.slice(1).map((node, i) => row[i].rx + node.rx);
  const [edge, right] = [row[0].rx + 6, width - row.at(-1).rx - 6];
  const affordable = right - gutter >= sum(rims.map((both) => Math.max(both + 30, step)));
  const left = Math.max(edge, affordable ? gutter : 0);
  const gap = Math.min(PATH_EDGE * (even ? 1.6 : 1), (right - left - sum(rims)) / rims.length);
  const least = rims.map((both) => Math.max(both + gap, Math.min(step, (right - left) / rims.length)));
  const own = (i) => (even ? (row.at(-1).x - row[0].x) / rims.length : row[i + 1].x - row[i].x);
  const slack = least.map((length, i) => Math.max(0, own(i) - length));
  const kept = clamp((right - left - sum(least)) / (sum(slack) || 1), 0, 1);
  const squeeze = Math.min(1, (right - left) / sum(least));
  const steps = least.map((length, i) => squeeze * length + kept * slack[i]);
  let x = clamp((row[0].x + row.at(-1).x - sum(steps)) / 2, left, right - sum(steps));
  return [x, ...steps.map((length) => (x += length))];
}

/**
 * Offer each node off the `row` places round its own, and take the best. Only a node that is in something's way
 * moves, so a good drawing stays as it is; with `untangle`, a crossing is reason enough, even to change sides.
 */
export function spaceOut(nodes, row, allLinks, { width, height }, { covered, isMap, untangle }) {
  const links = allLinks.length > MOST_LINKS ? [] : allLinks;
  const share = Math.sqrt((width * height) / nodes.length);
  const [edge, apart] = isMap
    ? [0.62 * share, 0.62 * share]
    : [Math.min(untangle ? 1.5 * EDGE : EDGE, 0.5 * share), APART];
  const clearance = untangle ? 18 : 10;
  const [first, last] = [row[0], row.at(-1)];
  const lane = first && { x: (first.x + last.x) / 2, y: first.y, rx: (last.x - first.x) / 2 + 20, ry: 20 };
  const shortfall = (gap, wanted) => (gap < wanted ? 40 * (1 - gap / wanted) ** 2 + (gap < 5) * 100 : 0);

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
      for (const link of rest) cost += 5 * touches(node, link, clearance);
      for (const link of own)
        for (const other of others) cost += 5 * (!link.includes(other) && touches(other, link, clearance));
      return cost;
    };
    const tangle = () => {
      let cost = Math.hypot(node.x - home.x, node.y - home.y) / (untangle ? 120 : 45);
      if (lane && node.y > lane.y !== home.y > lane.y) cost += 9;
      for (const [a, b] of own) {
        for (const [c, d] of links) {
          if (a !== c && a !== d && b !== c && b !== d) cost += 4 * segmentsCross(a, b, c, d);
        }
      }
      return cost;
    };
    return { node, trouble, tangle };
  };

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
      const places = Array.from({ length: DIRECTIONS }, (_, turn) => {
        const [angle, reach] = [(2 * Math.PI * (turn + round / 2)) / DIRECTIONS, isMap ? stride / 3 : stride];
        return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
      });
      if (untangle && lane) places.push([x, 2 * lane.y - y]);
      for (const place of places) {
        put(node, ...place);
        let cost = trouble();
        if (cost < best.cost && (cost += tangle()) < best.cost) best = { x: node.x, y: node.y, cost };
      }
      put(node, best.x, best.y);
    }
  }
}
