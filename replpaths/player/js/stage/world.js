// What is known of a scene whatever the step, and the bodies that a view has on the stage.

const BUSY = 45; // links; beyond this, a plain arc is labelled only where that leaves no doubt
const CROWDED = 100; // beyond this, plain arcs go unlabelled and do not dodge nodes
const STEP = 100; // between two stops, in the scene's pixels
const ROW = 85; // from P to the nearest node off it

export class World {
  constructor(scene) {
    this.scene = scene;
    this.n = scene.names.length;
    this.stopOf = new Map(scene.path.map((node, stop) => [node, stop]));
    this.onPath = new Set(scene.path_arcs.map((arc) => scene.arcs[arc][3]));
    const links = scene.arcs.length / (scene.directed ? 1 : 2);
    this.busy = links > BUSY;
    this.crowded = links > CROWDED;
    this.plans = new Map();
  }

  nodeOf(port) {
    return port < this.n ? port : this.scene.path[port - this.n];
  }

  outPort(node) {
    return this.stopOf.has(node) ? this.n + this.stopOf.get(node) : node;
  }

  /** The names in about this many characters. */
  labels(most) {
    const { labels } = this.scene;
    // Names that must stay distinct may be longer than was asked, even in the last and shortest cut.
    this.longest ??= labels.map((names) => Math.max(...names.map((name) => [...name].length)));
    return labels[this.longest.findIndex((size) => size <= Math.max(most, Math.min(...this.longest)))];
  }

  /**
   * The bodies of a view, in the scene's pixels: a node, the copies of a split one, or a chunk.
   * Views with the same bodies share their plan, and so nothing moves between them.
   */
  plan(view, { ghost = false, onMap = false } = {}) {
    const shrunk = view.shrunk && !ghost;
    const points = onMap && this.scene.map.length ? this.scene.map : this.scene.positions;
    const lined = points === this.scene.positions;
    const key = [
      lined,
      view.split,
      shrunk && [view.dropped_ports, view.folds.map(({ stops }) => stops)],
    ].join("|");
    if (!this.plans.has(key)) {
      const bodies = this.bodies(view, shrunk, points);
      const line = lined ? bodies.filter(({ stop }) => stop >= 0).sort((a, b) => a.stop - b.stop) : [];
      if (shrunk && lined) closeUp(bodies, line);
      const byNode = new Map(bodies.map((body) => [body.node, body]));
      this.plans.set(key, { bodies, line, byNode, shrunk, bounds: boundsOf(bodies) });
    }
    return this.plans.get(key);
  }

  bodies(view, shrunk, points) {
    const [split, gone] = [new Set(view.split), new Set(shrunk ? view.dropped_ports : [])];
    return points.flatMap(([x, y], node) => {
      const stop = this.stopOf.get(node);
      const ports = (split.has(stop) ? [node, this.n + stop] : [node]).filter((port) => !gone.has(port));
      const fold = shrunk && view.folds.find(({ port }) => ports.includes(port));
      return ports.length ? [{ node, stop, ports, split: split.has(stop), fold, x, y }] : [];
    });
  }
}

export function boundsOf(points) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { x: [Math.min(...xs), Math.max(...xs)], y: [Math.min(...ys), Math.max(...ys)] };
}

/** Close the gaps that dropped nodes have left. Every body keeps its side of P, and its order. */
function closeUp(bodies, line) {
  const [olds, y] = [line.map(({ x }) => x), line[0].y];
  const warp = (x) => {
    const i = olds.findLastIndex((old) => old <= x);
    if (i < 0) return x - olds[0];
    return i * STEP + (i + 1 < olds.length ? (STEP * (x - olds[i])) / (olds[i + 1] - olds[i]) : x - olds[i]);
  };
  const others = bodies.filter((body) => !line.includes(body));
  for (const body of bodies) body.x = warp(body.x);
  for (const [edge, way] of [
    [0, -1],
    [line.at(-1).x, 1],
  ]) {
    narrowGaps(others, "x", edge, way, 0.45 * STEP);
    narrowGaps(others, "y", y, way, ROW, ROW / 2);
  }
}

/** Going one `way` from the `start`, no body is more than `first` from it, or `most` from the one before. */
function narrowGaps(bodies, axis, start, way, first, most = first) {
  const beyond = bodies.filter((body) => way * (body[axis] - start) > 0);
  let [old, now, limit] = [start, start, first];
  for (const body of beyond.sort((a, b) => way * (a[axis] - b[axis]))) {
    now += way * Math.min(limit, Math.abs(body[axis] - old));
    [old, limit] = [body[axis], most];
    body[axis] = now;
  }
}
