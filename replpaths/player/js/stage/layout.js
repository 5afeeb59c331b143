// Where the nodes stand in the viewport. All frames that show the same nodes share one layout, so nothing moves
// between them.

/** @import { Graph } from "./graph.js" */
import { brief } from "../dom.js";
import { last, sum } from "./geometry.js";
import { widthOf } from "./graph.js";
import { COPIES, chooseStyle, footprintOf, outlineOf } from "./sizes.js";
import { interpolate, spaceOut, spaceRow } from "./spacing.js";

const MARGIN = 10;
const MOST_STRETCH = 3.2; // of the height against the width
const KEPT_OUTSIDE = 0.7; // the share of their room that the nodes beyond an end of P keep when P widens
const MOST_DENSE = 2.2; // edges for each node; where there are more, and over 45, weights are only clutter

export class Layout {
  graph;
  /** Whether only what the solver kept is drawn. */
  shrunk;
  /** How many times the stage's size it is laid out for: more than 1 under the user's zoom. */
  detail;
  nodes;
  /** P from left to right; empty on the file's own map. */
  row;
  style;
  /** In the drawing's units. */
  viewport;
  /** Whether there is room for every edge's weight. */
  weighted;
  /** The boxes that lie over the drawing: the zoom's buttons, where they are offered. */
  covered;

  /**
   * @param {Graph} graph @param {Frame[]} frames all that will share it @param {Space} space
   * @param {{shrunk: boolean, onMap: boolean, splits: boolean, detail: number}} options
   */
  constructor(graph, frames, space, { shrunk, onMap, splits, detail }) {
    this.graph = graph;
    this.shrunk = shrunk;
    this.detail = detail;
    const nodes = nodesOf(graph, frames[0], shrunk, splits, onMap ? graph.scene.map : graph.scene.positions);
    this.nodes = new Map(nodes.map((node) => [node.node, node]));
    this.row = onMap ? [] : nodes.filter(({ index }) => index >= 0).sort((a, b) => a.index - b.index);
    const derived = frames.flatMap(({ view }) => view.edges).map(({ tail, head }) => [tail, head]);
    const links = this.#linksOf(shrunk ? derived : graph.scene.arcs.map((_, arc) => graph.endsOf(arc)));
    const [width, height] = [space.width * detail, space.height * detail];
    const lanes = lanesRound(this.row, links);
    const room = { ...space, width, height, detail, lanes: space.small ? 0 : sum(lanes) };
    this.style = chooseStyle(nodes, this.row, links.length, room);
    const { scale, isMap } = this.style;
    this.viewport = { width: width / scale, height: height / scale };
    for (const node of nodes) Object.assign(node, footprintOf(node, this.style));

    const areaOfWeight = 3400 + 100 * widthOf(graph.scene.arcs.map(([, , weight]) => brief(weight)));
    const fitting = (width * height) / scale ** 2 / areaOfWeight;
    this.weighted = !isMap && links.length <= Math.min(fitting, Math.max(45, MOST_DENSE * nodes.length));
    this.#stretch(nodes);
    if (this.row.length > 1) this.#widenRow(nodes, lanes, space.gutter / scale / detail, space.step / scale);
    const buttons = { x: width / scale, y: 0, rx: 128 / scale, ry: 34 / scale, corner: 0 };
    this.covered = this.weighted || space.small || detail > 1 ? [] : [buttons];
    // On a map, only the edges that some step lights need room to be read.
    const lit = frames.flatMap((frame) => frame.lit).flatMap(({ arcs }) => arcs);
    const read = isMap && !shrunk ? this.#linksOf(lit.map((arc) => graph.endsOf(arc))) : links;
    spaceOut(nodes, this.row, read, this.viewport, { covered: this.covered, isMap, untangle: shrunk });
  }

  /** The stage's pixels for each unit, before the user's zoom. */
  get scale() {
    return this.style.scale / this.detail;
  }

  /** The pairs of nodes that these pairs of ports join, each once. @param {number[][]} ends */
  #linksOf(ends) {
    const { graph } = this;
    const links = /** @type {Map<number, Link>} */ (new Map());
    for (const [tail, head] of ends) {
      const [a, b] = [tail, head].map((port) => this.nodeAt(port));
      if (a && b && a !== b) links.set(Math.min(a.node, b.node) * graph.n + Math.max(a.node, b.node), [a, b]);
    }
    return [...links.values()];
  }

  /** Fill the viewport. P keeps room on both sides, for names and arches. @param {PlacedNode[]} nodes */
  #stretch(nodes) {
    /** @type {(axis: "x" | "y", size: number, reach: (node: PlacedNode) => number, most: number) => number} */
    const along = (axis, size, reach, most) => {
      const sorted = nodes.toSorted((a, b) => a[axis] - b[axis]);
      const [low, high] = [sorted[0][axis], last(sorted)[axis]];
      const [start, end] = [MARGIN + reach(sorted[0]), size - MARGIN - reach(last(sorted))];
      const factor = Math.min(most, (end - start) / (high - low || 1));
      for (const node of nodes) node[axis] = (start + end) / 2 + (node[axis] - (low + high) / 2) * factor;
      return factor;
    };
    const { width, height } = this.viewport;
    const across = along("x", width, ({ rx }) => rx + (this.shrunk ? width / 40 : 0), Infinity);
    /** @param {PlacedNode} node */
    const reach = (node) => (this.row.includes(node) ? height / (this.shrunk ? 4 : 6) : node.ry);
    along("y", height, reach, this.style.isMap || this.shrunk ? Infinity : MOST_STRETCH * across);
  }

  /**
   * The other nodes go along with the nodes of P that they stand between.
   * @param {PlacedNode[]} nodes @param {number[]} lanes @param {number} gutter @param {number} step
   */
  #widenRow(nodes, lanes, gutter, step) {
    const all = nodes.map(({ x }) => x);
    const from = [Math.min(...all) - 1, ...this.row.map(({ x }) => x), Math.max(...all) + 1];
    const outside = [from[1] - from[0], last(from) - last(this.row).x].map((room) => KEPT_OUTSIDE * room);
    const xs = spaceRow(this.row, this.viewport.width, { lanes, outside, gutter, step, even: this.shrunk });
    const to = [Math.min(from[0], xs[0]), ...xs, Math.max(last(from), last(xs))];
    for (const node of nodes) node.x = interpolate(node.x, from, to);
  }

  /**
   * The node that has this port, or the fold that has taken it in; undefined if it has left the stage.
   * @param {number} port
   */
  nodeAt(port) {
    const node = this.graph.nodeOf(port);
    const index = this.graph.pathIndex.get(node) ?? -1;
    return this.nodes.get(node) ?? [...this.nodes.values()].find(({ fold }) => fold?.stops.includes(index));
  }

  /**
   * Each port's outline while these path indices are split. A node that is whole has one, under its number.
   * @param {number[]} split
   */
  boxes(split) {
    const copies = COPIES[this.style.copies];
    /** @type {(placed: PlacedNode) => Outline[]} */
    const outlines = (placed) => {
      const { node, index, ports, x, y } = placed;
      if (!split.includes(index)) return [{ ...outlineOf(placed, this.style), x, y, port: node, placed }];
      if (ports.length === 1) return [{ ...copies[1], x, y, port: ports[0], placed }];
      return copies.map((lean, i) => ({
        ...lean,
        lean,
        x: x + lean.x,
        y: y + lean.y,
        port: ports[i],
        placed,
      }));
    };
    return new Map([...this.nodes.values()].flatMap(outlines).map((box) => [box.port, box]));
  }

  /** Where P is at each path index. What is gone lies between its neighbours, or at the end of what is left. */
  pathXs() {
    const known = this.row.flatMap(({ index, fold, x }) => (fold?.stops ?? [index]).map((i) => [i, x]));
    const [indices, xs] = [0, 1].map((k) => known.sort((a, b) => a[0] - b[0]).map((entry) => entry[k]));
    return known.length ? this.graph.scene.path.map((_, index) => interpolate(index, indices, xs)) : [];
  }
}

/**
 * The room that edges need to go round each end of P, and not across it.
 * @param {PlacedNode[]} row @param {Link[]} links
 */
function lanesRound(row, links) {
  const level = row[0]?.y;
  const passing = links.filter(([a, b]) => (a.y - level) * (b.y - level) < -1);
  const xs = passing.map(([a, b]) => a.x + ((b.x - a.x) * (level - a.y)) / (b.y - a.y));
  const counts = [xs.filter((x) => x < row[0].x).length, xs.filter((x) => x > last(row).x).length];
  return counts.map((count) => count && 30 + 12 * Math.min(count, 4));
}

/** @type {(graph: Graph, frame: Frame, shrunk: boolean, splits: boolean, positions: Pair[]) => PlacedNode[]} */
function nodesOf(graph, { view, hidden }, shrunk, splits, positions) {
  const gone = new Set(shrunk ? view.dropped_ports : []);
  return positions.flatMap(([x, y], node) => {
    const index = graph.pathIndex.get(node) ?? -1;
    const split = shrunk ? view.split.includes(index) && "always" : splits && index >= 0 && "sometimes";
    const ports = (split ? [node, graph.outPort(node)] : [node]).filter((port) => !gone.has(port));
    if (!ports.length || (index < 0 && hidden.includes(node))) return [];
    const fold = shrunk ? view.folds.find(({ port }) => ports.includes(port)) : undefined;
    const name = fold ? graph.foldName(fold) : graph.names[node];
    return { node, index, name, ports, fold, split, x, y, rx: 0, ry: 0 };
  });
}
