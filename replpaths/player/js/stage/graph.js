// What is known of a scene whatever the step. A port is a node, or from n on, the out-copy of a node of P.

import { textWidth } from "../dom.js";
import { last } from "./geometry.js";

const WRAP_FROM = 104;
const WIDEST_NAME = 200;

export class Graph {
  scene;
  n;
  /** A node of P -> its path index. */
  pathIndex;
  pathLinks;
  /** For each arc, a number that it shares only with an opposite arc of equal weight. */
  pairs;
  /** Each node's name, on one line or two. */
  names;

  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.n = scene.names.length;
    this.pathIndex = new Map(scene.path.map((node, index) => [node, index]));
    this.pathLinks = new Set(scene.path_arcs.map((arc) => scene.arcs[arc][3]));
    this.pairs = scene.directed ? pairUp(scene.arcs) : scene.arcs.map(([, , , link]) => link);
    this.names = scene.names.map((name, node) => {
      // A label may say more than the name. One that is only the name, cut, gives way to the whole name.
      const labels = scene.labels.map((all) => all[node]);
      const forms = (name.endsWith(last(labels[0].split("…"))) ? [name, ...labels] : labels).map(wrap);
      return forms.find((lines) => widthOf(lines) <= WIDEST_NAME) ?? last(forms);
    });
  }

  /** @param {number} port */
  nodeOf(port) {
    return port < this.n ? port : this.scene.path[port - this.n];
  }

  /** @param {number} node */
  outPort(node) {
    return this.pathIndex.has(node) ? this.n + this.scene.path.indexOf(node) : node;
  }

  /** @param {number} arc */
  endsOf(arc) {
    return [this.scene.arcs[arc][0], this.scene.arcs[arc][1]];
  }

  /** @param {number} arc */
  onPath(arc) {
    return this.pathLinks.has(this.scene.arcs[arc][3]);
  }

  /** A fold is named by the first and the last of its nodes. @param {Fold} fold */
  foldName({ stops: indices }) {
    const [start, end] = [indices[0], last(indices)].map((index) => this.names[this.scene.path[index]]);
    if (start === end) return start;
    const short = widthOf([...start, ...end]) < WRAP_FROM / 2;
    return short ? [`${start}–${end}`] : [...start.with(-1, `${last(start)} –`), ...end];
  }
}

/** @param {string[]} lines */
export function widthOf(lines) {
  return Math.max(...lines.map(textWidth));
}

/** @param {string} name */
function wrap(name) {
  if (textWidth(name) <= WRAP_FROM) return [name];
  const breaks = [...name.matchAll(/[ _/-](?=.)|\p{Ll}(?=\p{Lu})/gu)].map(({ index }) => index + 1);
  const forms = breaks.map((at) => [name.slice(0, at).trimEnd(), name.slice(at)]);
  return forms.reduce((best, lines) => (widthOf(lines) < widthOf(best) ? lines : best), [name]);
}

/** @type {(arcs: Scene["arcs"]) => number[]} */
function pairUp(arcs) {
  const single = new Map();
  return arcs.map(([tail, head, weight], arc) => {
    const opposite = `${head} ${tail} ${weight}`;
    const pair = single.get(opposite) ?? arc;
    if (!single.delete(opposite)) single.set(`${tail} ${head} ${weight}`, arc);
    return pair;
  });
}
