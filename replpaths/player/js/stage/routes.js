// The route of each edge in a layout: straight, or with the slightest bend that keeps it clear.

import { curveBetween, inside, loopAt, pointOn, segmentsCross, touches } from "./geometry.js";

const BENDS = [0, 16, 30, 46, 64, 86, 112, 140, 175];
const PROBES = [0.15, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85];
const CLEARANCE = 7;
const MOST_CAREFUL = 130; // arcs that keep away from each other
const MOST_DODGING = 1000; // arcs that keep away from nodes

/**
 * @typedef {object} Route
 * @property {string} key the same for two opposite edges that share a line
 * @property {string | number} pair the same for two that share a weight, because they still meet at one end
 * @property {number} tail a port
 * @property {number} head
 * @property {number} bend
 * @property {{x: number, y: number}[]} curve
 */

export function curveOf(a, b, bend) {
  return Math.hypot(a.x - b.x, a.y - b.y) < 1 ? loopAt(a) : curveBetween(a, b, bend);
}

export class Routes {
  /** @type {import("./layout.js").Layout} */
  layout;
  /** Port -> its outline. */
  boxes;
  /** @type {(Route | undefined)[]} for each arc of G that is drawn */
  ofArcs = [];
  #derived = new WeakMap();

  /** `split` are the path indices that are split. */
  constructor(layout, split) {
    this.layout = layout;
    this.boxes = layout.boxes(split);
    if (layout.shrunk) return;
    const { graph } = layout;
    const { arcs, path_arcs: pathArcs } = graph.scene;
    const described = ([tail, head], arc) => ({ tail: graph.outPort(tail), head, pair: graph.pairs[arc] });
    const edges = arcs.map(described);
    for (const arc of pathArcs) edges[arc].straight = true;
    this.ofArcs = this.#route(edges);
  }

  /** A port's outline, or that of the node or fold that has taken it in. */
  boxOf(port) {
    if (this.boxes.has(port)) return this.boxes.get(port);
    const placed = this.layout.nodeAt(port);
    return placed && (this.boxes.get(placed.node) ?? this.boxes.get(placed.ports[0]));
  }

  /** For a view's derived edges, in their order. Over G they always bend, so as not to hide its arcs. */
  ofDerived(edges) {
    if (!this.#derived.has(edges)) {
      const { shrunk, graph } = this.layout;
      const nodesOf = ({ tail, head }) => [graph.nodeOf(tail), graph.nodeOf(head)].sort();
      const described = edges.map((edge) => ({
        ...edge,
        pair: [edge.role, edge.label, nodesOf(edge)].join(),
      }));
      this.#derived.set(edges, this.#route(described, !shrunk));
    }
    return this.#derived.get(edges);
  }

  /** P goes first, and then the shorter edges. */
  #route(edges, bent = false) {
    const { viewport, row } = this.layout;
    const jobs = edges.flatMap((edge, i) => {
      const [a, b] = [this.boxOf(edge.tail), this.boxOf(edge.head)];
      if (!a || !b) return [];
      const ends = [a.port, b.port].sort().join();
      const length = edge.straight ? 0 : Math.hypot(a.x - b.x, a.y - b.y);
      const key = `${ends} ${edge.pair}`;
      return { ...edge, i, a, b, ends, length, key, pair: a.lean && b.lean ? key : edge.pair };
    });
    const parallel = Map.groupBy(jobs, ({ ends }) => ends);
    const obstacles = jobs.length > MOST_DODGING ? [] : [...this.boxes.values()];
    const busy = new Set(jobs.map(({ key }) => key)).size > MOST_CAREFUL;
    const [settled, routes] = [new Map(), []];
    const bendOf = ({ a, b, ends, pair, length, straight }) => {
      if (straight || a === b) return 0;
      const twins = parallel.get(ends).filter((twin) => twin.pair !== pair);
      const rivals = busy ? twins.map(({ key }) => settled.get(key)) : settled.values();
      const curves = [...rivals].filter((other) => other && other.pair !== pair).map(({ curve }) => curve);
      const onRow = row.includes(a.placed) && row.includes(b.placed);
      const chord = onRow && Math.abs(row.indexOf(a.placed) - row.indexOf(b.placed)) > 1;
      const least = chord ? Math.min(64, 16 + length / 14) : bent || twins.length ? 16 : 0;
      const boxes = obstacles.filter((box) => box !== a && box !== b);
      return chooseBend(a, b, { boxes, curves, viewport, least, most: busy && !onRow ? 30 : Infinity });
    };
    for (const job of jobs.sort((p, q) => p.length - q.length)) {
      const { i, a, b, key, pair } = job;
      const shared = settled.get(key);
      const bend = shared ? (shared.tail === a.port ? shared.bend : -shared.bend) : bendOf(job);
      routes[i] = { key, pair, tail: a.port, head: b.port, bend, curve: curveOf(a, b, bend) };
      if (!shared) settled.set(key, routes[i]);
    }
    return routes;
  }
}

function curvesCross(a, b) {
  const legs = (curve) => (curve.length > 2 ? [0, 4, 8, 12].map((i) => [curve[i], curve[i + 4]]) : [curve]);
  const others = legs(b);
  return legs(a).some((leg) => others.some((other) => segmentsCross(...leg, ...other)));
}

/** The slightest bend that keeps clear of the boxes and the other curves, and stays in the viewport. */
export function chooseBend(a, b, { boxes, curves, viewport, least = 0, most = Infinity }) {
  let best = { cost: Infinity, bend: 0 };
  for (const size of BENDS.filter((candidate) => candidate >= least && candidate <= most)) {
    for (const bend of size ? [-size, size] : [0]) {
      let cost = size / 12;
      if (cost >= best.cost) return best.bend;
      const curve = curveBetween(a, b, bend);
      const probes = PROBES.map((t) => ({ ...pointOn(curve, t), rx: 4, ry: 4 }));
      if (!probes.every((probe) => inside(viewport, probe))) cost += 100;
      for (const box of boxes) {
        if (cost >= best.cost) break;
        if (!touches(box, curve, box.dot ? CLEARANCE / 2 : CLEARANCE)) continue;
        cost += (box.dot ? 6 : 30) * (touches(box, curve, 1) ? 1 : 0.3);
      }
      for (const other of curves) {
        if (cost >= best.cost) break;
        for (const probe of probes) cost += 1.2 * touches(probe, other, CLEARANCE);
        if (least && curvesCross(curve, other)) cost += 3;
      }
      if (cost < best.cost) best = { cost, bend };
    }
  }
  return best.bend;
}
