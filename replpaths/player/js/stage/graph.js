// What is known of a scene whatever the step. A port is a node, or from n on, the out-copy of a node of P.

import { textWidth } from "../dom.js";

const WRAP_FROM = 104;
const WIDEST_NAME = 200;

export class Graph {
  /** The Scene of frames.py. */
  scene;
  /** @type {number} */
  n;
  /** @type {Map<number, number>} a node of P -> its path index */
  pathIndex;
  /** @type {Set<number>} */
  pathLinks;
  /** @type {number[]} for each arc, a number that it shares only with an opposite arc of equal weight */
  pairs;
  /** @type {string[][]} each node's name, on one line or two */
  names;

  constructor(scene) {
    this.scene = scene;
    this.n = scene.names.length;
    this.pathIndex = new Map(scene.path.map((node, index) => [node, index]));
    this.pathLinks = new Set(scene.path_arcs.map((arc) => scene.arcs[arc][3]));
    this.pairs = scene.directed ? pairUp(scene.arcs) : scene.arcs.map(([, , , link]) => link);
    this.names = scene.names.map((name, node) => {
      const forms = [name, ...scene.labels.map((labels) => labels[node])].map(wrap);
      return forms.find((lines) => widthOf(lines) <= WIDEST_NAME) ?? forms.at(-1);
    });
  }

  nodeOf(port) {
    return port < this.n ? port : this.scene.path[port - this.n];
  }

  outPort(node) {
    return this.pathIndex.has(node) ? this.n + this.pathIndex.get(node) : node;
  }

  endsOf(arc) {
    return this.scene.arcs[arc].slice(0, 2);
  }

  onPath(arc) {
    return this.pathLinks.has(this.scene.arcs[arc][3]);
  }

  /** A fold is named by the first and the last of its nodes. */
  foldName({ stops: indices }) {
    const [first, last] = [indices[0], indices.at(-1)].map((index) => this.names[this.scene.path[index]]);
    if (first === last) return first;
    const short = widthOf([...first, ...last]) < WRAP_FROM / 2;
    return short ? [`${first}–${last}`] : [...first.with(-1, `${first.at(-1)} –`), ...last];
  }
}

export function widthOf(lines) {
  return Math.max(...lines.map(textWidth));
}

function wrap(name) {
  if (textWidth(name) <= WRAP_FROM) return [name];
  const breaks = [...name.matchAll(/[ _/-](?=.)|\p{Ll}(?=\p{Lu})/gu)].map(({ index }) => index + 1);
  const forms = breaks.map((at) => [name.slice(0, at).trimEnd(), name.slice(at)]);
  return forms.reduce((best, lines) => (widthOf(lines) < widthOf(best) ? lines : best), [name]);
}

function pairUp(arcs) {
  const single = new Map();
  return arcs.map(([tail, head, weight], arc) => {
    const opposite = `${head} ${tail} ${weight}`;
    const pair = single.get(opposite) ?? arc;
    if (!single.delete(opposite)) single.set(`${tail} ${head} ${weight}`, arc);
    return pair;
  });
}
