// Where everything stands on a stage of a given size. Nothing here depends on the step.

import { textWidth } from "../dom.js";
import { chooseBend, curveBetween, gapFromBox, loopAt } from "./geometry.js";

const RADIUS = 18;
const IN = { shift: -20, rx: 14, ry: 14 };
const OUT = { shift: 17, rx: 17, ry: 14 };
const PAIR = 34; // half the width of both
const LARGEST_SCALE = 1.3;
const PHONE_SCALE = 0.72;
const SQUASH = 0.8; // rows may move this much closer before the text has to shrink
const BUSY = 45; // links; beyond this, a plain arc is labelled only where that leaves no doubt
const CROWDED = 130; // beyond this, plain arcs go unlabelled and do not dodge nodes

export class World {
  /** `unit` is the text size over 16 px. The world's own pixels are those in which labels are 17 high. */
  constructor(scene, pixels, { unit, onMap, splits, hasStrip }) {
    Object.assign(this, { scene, onMap, splits, hasStrip });
    this.n = scene.names.length;
    this.labels = scene.names.map((name) =>
      [...name].length > 14 ? `${[...name].slice(0, 13).join("")}…` : name,
    );
    this.halfWidths = this.labels.map((label) => Math.max(RADIUS, textWidth(label) / 2 + 7));
    this.stopOf = new Map(scene.path.map((node, stop) => [node, stop]));
    this.onPath = new Map(scene.path_arcs.map((arc, edge) => [scene.arcs[arc][3], edge]));
    const links = scene.arcs.length / (scene.directed ? 1 : 2);
    this.busy = links > BUSY;
    this.crowded = links > CROWDED;

    const line = this.frameOf(scene.positions, true);
    const natural = onMap ? this.frameOf(scene.map, false) : line;
    const upright = pixels.height / natural.height;
    const roomy = Math.min(
      (this.busy ? 1 : LARGEST_SCALE) * unit,
      pixels.width / natural.roomyWidth,
      upright,
    );
    // Nodes move closer only to keep the text at its usual size, never to enlarge it.
    this.scale = Math.max(roomy, Math.min(unit, pixels.width / natural.width, upright));
    this.width = pixels.width / this.scale;
    this.height = pixels.height / this.scale;
    // A phone cannot show a wide graph legibly, so it starts zoomed in on a part of full height.
    this.zoom = pixels.width < 640 ? Math.min(2.5, Math.max(1, PHONE_SCALE / this.scale)) : 1;
    this.centres = this.fit(natural);
    const onLine = this.fit(line);
    this.stopX = scene.path.map((node) => onLine[node].x);
    this.bends = this.chooseBends();
    this.nameBoxes = this.placeNames();
  }

  /** The room that these positions need, with long names side by side and space round P. */
  frameOf(points, roomRoundPath) {
    const betweenStops = this.splits ? 44 : 18;
    let stretch = this.splits ? 1 : 0.7; // the positions leave room for in and out
    points.forEach(([x, y], u) => {
      for (let v = 0; v < u; v++) {
        if (Math.abs(points[v][1] - y) > 2 * RADIUS) continue;
        const needed =
          this.halfWidths[u] +
          this.halfWidths[v] +
          (this.stopOf.has(u) && this.stopOf.has(v) ? betweenStops : 6);
        stretch = Math.max(stretch, Math.min(2, needed / Math.abs(points[v][0] - x)));
      }
    });
    const ys = points.map(([, y]) => y);
    if (roomRoundPath) ys.push(points[this.scene.path[0]][1] - 40, points[this.scene.path[0]][1] + 40);
    const top = Math.min(...ys);
    const spanX = Math.max(1, ...points.map(([x]) => x));
    const spanY = Math.max(...ys) - top;
    const outer = this.halfWidths.filter((_, v) => Math.abs(points[v][0] / spanX - 0.5) > 0.44);
    const margin = Math.max(this.hasStrip ? 60 : 46, ...outer.map((half) => half + 6));
    return {
      points,
      top,
      spanX,
      spanY,
      margin,
      width: spanX * stretch + 2 * margin,
      roomyWidth: spanX * Math.max(1, stretch) + 2 * margin,
      height: spanY * SQUASH + 52,
    };
  }

  fit({ points, top, spanX, spanY, margin }) {
    const scaleX = (this.width - 2 * margin) / spanX;
    const scaleY = Math.min(
      Math.max(1.25 * scaleX, 1.2 / Math.min(1, 1.3 * this.scale)),
      (this.height / this.zoom - 52) / (spanY || 1),
    );
    const offset = (this.height - spanY * scaleY) / 2;
    return points.map(([x, y]) => ({ x: margin + x * scaleX, y: offset + (y - top) * scaleY }));
  }

  nodeOf(port) {
    return port < this.n ? port : this.scene.path[port - this.n];
  }

  outPort(node) {
    return this.stopOf.has(node) ? this.n + this.stopOf.get(node) : node;
  }

  /** `open[stop]` runs from 0 to 1 as that node of P slides apart. */
  box(port, open) {
    const node = this.nodeOf(port);
    const share = open[this.stopOf.get(node)] ?? 0;
    const { x, y } = this.centres[node];
    const copy = port < this.n ? IN : OUT;
    return {
      x: x + share * copy.shift,
      y,
      rx: this.halfWidths[node] + share * (copy.rx - this.halfWidths[node]),
      ry: RADIUS + share * (copy.ry - RADIUS),
    };
  }

  nameBox(node) {
    return this.nameBoxes[this.stopOf.get(node)];
  }

  /** A split node's name stands under its copies, unless an arc runs there and another place is free. */
  placeNames() {
    const open = this.scene.path.map(() => 1);
    const curves = this.busy ? [] : this.scene.arcs.map((_, arc) => this.curve(arc, open));
    return this.scene.path.map((node) => {
      const { x, y } = this.centres[node];
      const rx = Math.max(10, textWidth(this.labels[node]) / 2 + 1);
      const places = [27, -27].flatMap((dy) =>
        [0, -17, 17].map((dx) => ({ x: x + dx, y: y + dy, rx, ry: 10 })),
      );
      return (
        places.find((box) => box.y > 10 && curves.every((curve) => gapFromBox(box, curve) > 2)) ?? places[0]
      );
    });
  }

  /** One line for both directions, which meets a split node between its copies. */
  twoWayCurve(arc, open) {
    const [a, b] = this.scene.arcs[arc].slice(0, 2).map((node) => {
      const box = this.box(node, []);
      return open[this.stopOf.get(node)] ? { ...box, rx: PAIR, ry: IN.ry } : box;
    });
    return a.x === b.x && a.y === b.y ? loopAt(a) : curveBetween(a, b, this.bends[arc]);
  }

  curve(arc, open) {
    const [tail, head] = this.scene.arcs[arc];
    if (tail === head) return loopAt(this.box(tail, open));
    return curveBetween(this.box(this.outPort(tail), open), this.box(head, open), this.bends[arc]);
  }

  chooseBends() {
    const { arcs, path_arcs: pathArcs } = this.scene;
    const bends = arcs.map(() => 0);
    const boxes = this.centres.map((_, node) => this.box(node, []));
    for (const node of this.scene.path) boxes[node].rx = Math.max(boxes[node].rx, PAIR);
    // Keep clear of P's own weights too.
    const weights = pathArcs.map((arc) => {
      const [a, b] = arcs[arc].slice(0, 2).map((node) => boxes[node]);
      return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 - 10, rx: 14, ry: 14, cost: 4 };
    });
    const pairOf = ([tail, head]) => Math.min(tail, head) * this.n + Math.max(tail, head);
    const linksOfPair = new Map();
    for (const arc of arcs)
      linksOfPair.set(pairOf(arc), (linksOfPair.get(pairOf(arc)) ?? new Set()).add(arc[3]));

    const reach = ([tail, head]) => Math.hypot(boxes[tail].x - boxes[head].x, boxes[tail].y - boxes[head].y);
    const shortestFirst = [...arcs.keys()].sort((a, b) => reach(arcs[a]) - reach(arcs[b]));
    const drawn = new Map(); // link -> the arc that settled its bend
    const curves = [];
    for (const arc of new Set([...pathArcs, ...shortestFirst])) {
      const [tail, head, , link] = arcs[arc];
      const twins = [...linksOfPair.get(pairOf(arcs[arc]))];
      if (tail === head) continue;
      if (drawn.has(link)) {
        bends[arc] = -bends[drawn.get(link)];
        continue;
      }
      drawn.set(link, arc);
      if (!this.onPath.has(link) && this.crowded) {
        const chord = this.stopOf.has(tail) && this.stopOf.has(head);
        const fanned = (twins.indexOf(link) - (twins.length - 1) / 2) * 20 * Math.sign(head - tail);
        bends[arc] = chord ? -30 - reach(arcs[arc]) / 12 - fanned / 2 : fanned;
      } else if (!this.onPath.has(link)) {
        const others = [...boxes.filter((_, node) => node !== tail && node !== head), ...weights];
        const least = twins.length > 1 ? Math.min(46, reach(arcs[arc]) / 16) : 0;
        bends[arc] = chooseBend(boxes[tail], boxes[head], { boxes: others, curves, world: this, least });
      }
      curves.push(curveBetween(boxes[tail], boxes[head], bends[arc]));
    }
    return bends;
  }
}
