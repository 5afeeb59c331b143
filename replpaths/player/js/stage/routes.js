// The route of each edge in a layout: straight, or with the slightest bend that keeps it clear.

/** @import { Layout } from "./layout.js" */
import { curveBetween, gapBetween, inside, loopAt, pointOn, segmentsCross, touches } from "./geometry.js";

const BENDS = [0, 16, 30, 46, 64, 86, 112, 140, 175];
const PROBES = [0.15, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85];
const CLEARANCE = 7;
const MOST_CAREFUL = 130; // arcs that keep away from each other
const MOST_DODGING = 1000; // arcs that keep away from nodes

/** @typedef {Pick<Route, "tail" | "head" | "pair"> & {straight?: boolean, twoWay?: boolean}} Unrouted */

/** The disc round a split node, at whose rim two-way edges fork. @type {(box: Outline) => Outline} */
function forkAround(box) {
  const { x, y, lean, placed, dot } = box;
  const radius = dot ? 22 : 52;
  return lean ? { x: x - lean.x, y: y - lean.y, rx: radius, ry: radius, port: placed.node, placed } : box;
}

/** @type {(a: Outline, b: Outline, how: Pick<Route, "bend" | "forks">) => Pick<Route, "curve" | "trunk">} */
export function lineOf(a, b, { bend, forks }) {
  const [from, to] = forks ? [forkAround(a), forkAround(b)] : [a, b];
  const trunk = Math.hypot(a.x - b.x, a.y - b.y) < 1 ? loopAt(a) : curveBetween(from, to, bend);
  const fork = (end = 0) => ({ ...pointOn(trunk, end), rx: 0, ry: 0 });
  const leaving = from === a ? [] : curveBetween(a, fork(0), 0).slice(0, -1);
  const arriving = to === b ? [] : curveBetween(fork(1), b, 0).slice(1);
  return { curve: [...leaving, ...trunk, ...arriving], trunk };
}

export class Routes {
  layout;
  /** Port -> its outline. */
  boxes;
  /** @type {(Route | undefined)[]} for each arc of G that is drawn */
  ofArcs = [];
  #derived = new WeakMap();

  /** @param {Layout} layout @param {number[]} split the path indices that are split */
  constructor(layout, split) {
    this.layout = layout;
    this.boxes = layout.boxes(split);
    if (layout.shrunk) return;
    const { graph, style } = layout;
    const ways = Map.groupBy(graph.pairs, (pair) => pair);
    const edges = graph.scene.arcs.map(([tail, head], arc) => ({
      tail: graph.outPort(tail),
      head,
      pair: graph.pairs[arc],
      straight: graph.scene.path_arcs.includes(arc),
      // A map has too many edges at each node of P to tell the forks apart.
      twoWay: !style.isMap && ways.get(graph.pairs[arc])?.length === 2,
    }));
    this.ofArcs = this.#route(edges);
  }

  /** A port's outline, or that of the node or fold that has taken it in. @param {number} port */
  boxOf(port) {
    if (this.boxes.has(port)) return this.boxes.get(port);
    const placed = this.layout.nodeAt(port);
    return placed && (this.boxes.get(placed.node) ?? this.boxes.get(placed.ports[0]));
  }

  /** Over G they always bend, so as not to hide its arcs. @param {DerivedEdge[]} edges @returns {Route[]} */
  ofDerived(edges) {
    if (!this.#derived.has(edges)) {
      const { shrunk, graph } = this.layout;
      const described = edges.map(({ tail, head, role, label }) => {
        const nodes = [graph.nodeOf(tail), graph.nodeOf(head)].sort();
        return { tail, head, pair: [role, label, nodes].join() };
      });
      this.#derived.set(edges, this.#route(described, !shrunk));
    }
    return this.#derived.get(edges);
  }

  /** What is routed is a `line` between two `ends`, and opposite edges share it. @param {Unrouted} edge */
  #job({ tail, head, pair, straight, twoWay }, order = 0) {
    const [a, b] = [this.boxOf(tail), this.boxOf(head)];
    if (!a || !b) return [];
    const discs = [forkAround(a), forkAround(b)];
    const forks = Boolean(twoWay && !straight && (a.lean || b.lean)) && gapBetween(discs[0], discs[1]) > 8;
    const [from, to] = forks ? discs : [a, b];
    const [ends, key] = [[from.port, to.port].sort().join(), `${[a.port, b.port].sort()} ${pair}`];
    const length = straight ? 0 : Math.hypot(a.x - b.x, a.y - b.y);
    const route = { tail: a.port, head: b.port, key, forks, pair: a.lean && b.lean && !forks ? key : pair };
    return { ...route, route, order, a, b, from, to, ends, line: `${ends} ${pair}`, length };
  }

  /** P goes first, and then the shorter edges. @param {Unrouted[]} edges */
  #route(edges, bent = false) {
    const { viewport, row } = this.layout;
    const jobs = edges.flatMap((edge, order) => this.#job(edge, order));
    const parallel = Map.groupBy(jobs, ({ ends }) => ends);
    const obstacles = jobs.length > MOST_DODGING ? [] : [...this.boxes.values()];
    const busy = new Set(jobs.map(({ line }) => line)).size > MOST_CAREFUL;
    /** @type {[Map<string, Route>, Route[]]} */
    const [settled, routes] = [new Map(), []];

    /** @param {typeof jobs[number]} job */
    const bendOf = ({ a, b, from, to, ends, pair, length, forks }) => {
      const twins = parallel.get(ends)?.filter((twin) => twin.pair !== pair) ?? [];
      const rivals = busy ? twins.flatMap(({ line }) => settled.get(line) ?? []) : [...settled.values()];
      const curves = rivals.filter((other) => other.pair !== pair).map(({ trunk }) => trunk);
      const onRow = row.includes(a.placed) && row.includes(b.placed);
      const chord = onRow && Math.abs(row.indexOf(a.placed) - row.indexOf(b.placed)) > 1;
      const least = chord ? Math.min(64, 16 + length / 14) : bent || twins.length ? 16 : 0;
      const boxes = obstacles.filter((box) =>
        forks ? box.placed !== a.placed && box.placed !== b.placed : box !== a && box !== b,
      );
      return chooseBend(from, to, { boxes, curves, viewport, least, most: busy && !onRow ? 30 : Infinity });
    };
    for (const job of jobs.sort((p, q) => p.length - q.length)) {
      const { route, order, a, b, line, length, forks } = job;
      const shared = settled.get(line);
      const bend = shared ? (shared.tail === a.port ? 1 : -1) * shared.bend : length && bendOf(job);
      routes[order] = { ...route, bend, ...lineOf(a, b, { bend, forks }) };
      if (!shared) settled.set(line, routes[order]);
    }
    return routes;
  }
}

/** @param {Polyline} one @param {Polyline} other */
function curvesCross(one, other) {
  const [p, q] = [one, other].map((curve) =>
    curve.length > 2 ? curve.filter((_, i) => i % 4 === 0) : curve,
  );
  return p.some((b, i) => i && q.some((d, k) => k && segmentsCross(p[i - 1], b, q[k - 1], d)));
}

/**
 * The slightest bend that keeps clear of the boxes and the other curves, and stays in the viewport.
 * @param {Box} a @param {Box} b
 * @param {{boxes: Box[], curves: Polyline[], viewport: Size, least?: number, most?: number}} surroundings
 */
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
        for (const probe of probes) if (touches(probe, other, CLEARANCE)) cost += 1.2;
        if (size && curvesCross(curve, other)) cost += 3;
      }
      if (cost < best.cost) best = { cost, bend };
    }
  }
  return best.bend;
}
