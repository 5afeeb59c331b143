// The edges of one view as SVG. What does not change from step to step is worked out once.

import { classes, plain, pointable, pressable } from "../dom.js";
import { shape } from "../patch.js";
import {
  arrowData,
  chooseBend,
  crossData,
  curveBetween,
  gapToCurve,
  lineData,
  pointOn,
  span,
} from "./geometry.js";
import { Labels } from "./labels.js";
import { portsOf } from "./nodes.js";

/** Many curves as two elements, which keeps 1,500 arcs quick. */
function strokes(kind, items, size) {
  if (!items.length) return null;
  const lines = items.map(({ curve, arrow }) => lineData(curve, arrow ? size : 0));
  const heads = items.map(({ curve, arrow }) => (arrow ? arrowData(curve, size) : ""));
  return shape(
    "g",
    { class: `arcs ${kind}` },
    shape("path", { class: "line", d: lines.join("") }),
    shape("path", { class: "head", d: heads.join("") }),
  );
}

function strokesByKind(items, size) {
  const kinds = [...new Set(items.map(({ kind }) => kind))];
  return kinds.map((kind) =>
    strokes(
      kind,
      items.filter((item) => item.kind === kind),
      size,
    ),
  );
}

export class Picture {
  constructor(world, view, open) {
    Object.assign(this, { world, view, open, scene: world.scene, curves: [] });
    this.ports = portsOf(world, view, open);
    this.names = this.ports.filter(({ port }) => port >= world.n).map(({ node }) => world.nameBox(node));
    const ringed = new Set(view.sampled);
    const grown = ({ port, box }) => (ringed.has(port) ? { ...box, rx: box.rx + 4, ry: box.ry + 4 } : box);
    this.boxes = [...this.ports.map(grown), ...this.names];
    this.arcs = this.drawnArcs();
    this.links = this.routeLinks();
  }

  curve(arc) {
    return (this.curves[arc] ??= this.world.curve(arc, this.open));
  }

  /** A two-way link is one plain line, until a split end parts it into two arrows, where there is room. */
  drawnArcs() {
    const { world, scene, view, open } = this;
    const faint = new Set(view.faint_arcs === "all" ? scene.arcs.keys() : view.faint_arcs);
    const solid = new Map(); // link -> how many of its directions are left
    scene.arcs.forEach(([, , , link], arc) => faint.has(arc) || solid.set(link, (solid.get(link) ?? 0) + 1));
    const seen = new Set();
    const drawn = [];
    for (const arc of new Set([...scene.path_arcs, ...scene.arcs.keys()])) {
      const [tail, head, , link] = scene.arcs[arc];
      const onPath = world.onPath.has(link);
      const kind = faint.has(arc) ? "faint" : onPath ? "path" : "plain";
      const parted = kind === "plain" && !world.busy && [tail, head].some((v) => open[world.stopOf.get(v)]);
      const oneWay = !onPath && solid.get(link) === 1;
      if (oneWay ? kind === "faint" : seen.has(link) && !parted) continue;
      const arrow = oneWay || parted || onPath || scene.directed;
      const curve = arrow ? this.curve(arc) : world.twoWayCurve(arc, open);
      drawn.push({ arc, link, onPath, arrow, kind, curve, twin: seen.has(link) });
      seen.add(link);
    }
    return drawn;
  }

  routeLinks() {
    const { world, open } = this;
    const curves = [];
    // A fixed order, so that a link keeps its bend when the lesson only highlights it.
    const ordered = [...this.view.links].sort((a, b) => a.tail - b.tail || a.head - b.head);
    return ordered.map((link) => {
      const [a, b] = [world.box(link.tail, open), world.box(link.head, open)];
      const boxes = this.ports
        .filter(({ faint }) => !(faint && world.busy))
        .filter(({ box }) => [a, b].every((end) => end.x !== box.x || end.y !== box.y))
        .map(({ box, faint }) => ({ ...box, cost: faint ? 8 : 30 }));
      boxes.push(...this.names.map((box) => ({ ...box, cost: 10 })));
      curves.push(curveBetween(a, b, chooseBend(a, b, { boxes, curves, world, least: 1 })));
      return { link, curve: curves.at(-1), arrow: true };
    });
  }

  background() {
    const of = (kind) => this.arcs.filter((arc) => arc.kind === kind);
    return [
      strokes("faint", of("faint"), 8),
      strokes("plain", of("plain"), 11),
      strokes("path", of("path"), 14),
    ];
  }

  /** The ports that lit arcs touch, which are drawn solid even if the view has dropped them. */
  touched(lit) {
    const ends = (arc) => [this.world.outPort(this.scene.arcs[arc][0]), this.scene.arcs[arc][1]];
    return new Set(lit.flatMap(({ arcs }) => arcs.flatMap(ends)));
  }

  /** The solid arc off P at this point, if there is one. */
  arcAt(point) {
    return this.arcs.find(({ kind, curve }) => kind === "plain" && gapToCurve(point, curve) < 5)?.arc;
  }

  litArcs(lit, failed = []) {
    const kinds = new Map();
    const onPath = (arc) => this.world.onPath.has(this.scene.arcs[arc][3]);
    for (const { role, arcs } of lit) {
      for (const arc of arcs) kinds.set(arc, role !== "route" ? role : onPath(arc) ? "along" : "detour");
    }
    for (const arc of failed) kinds.set(arc, "failed");
    return [...kinds].map(([arc, kind]) => {
      const link = this.scene.arcs[arc][3];
      return { arc, link, kind, onPath: onPath(arc), curve: this.curve(arc), arrow: true };
    });
  }

  /** The lines and labels that change from step to step. */
  foreground(frame, actions) {
    const lit = this.litArcs(frame.lit, frame.failed);
    const crosses = lit
      .filter(({ kind }) => kind === "failed" || kind === "removed")
      .map(({ curve }) => pointOn(curve, 0.5));
    const inFront = ({ link }) => link.strong || !frame.lit.length;
    const links = this.links.map((item) => {
      const group = strokes(classes(item.link.role, !inFront(item) && "behind"), [item], 13);
      group.children.push(
        shape("path", {
          class: "handle",
          d: lineData(item.curve),
          ...pointable(item.link.explain, actions.point),
        }),
      );
      return group;
    });
    const cross = (point) => shape("path", { class: "cross", d: crossData(point) });
    return {
      lines: [...strokesByKind(lit, 16), ...crosses.map(cross), ...this.edgeButtons(actions), ...links],
      labels: this.labels(lit, crosses, this.links.filter(inFront), actions),
    };
  }

  /** A walk on its own, to lay over the step. */
  walk(arcs) {
    const lit = this.litArcs([{ role: "route", arcs }]);
    const labels = new Labels(
      this.world,
      this.boxes,
      lit.map(({ curve }) => curve),
    );
    return [...strokesByKind(lit, 16), ...lit.map((item) => this.weight(labels, item))];
  }

  edgeButtons({ chooseEdge }) {
    return (chooseEdge ? this.scene.path_arcs : []).map((arc, edge) => {
      const [tail, head] = this.scene.arcs[arc].map((node) => this.scene.names[node]);
      const attributes = pressable(`edge ${edge}`, `Fail ${tail} → ${head}`, () => chooseEdge(edge));
      const [a, b] = this.curve(arc);
      const [width, height] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y) + 40];
      const box = { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) - 20, width, height, rx: 8 };
      return shape("rect", { class: "edge", "data-edge": edge, ...box, ...attributes });
    });
  }

  weight(labels, { arc, curve, onPath, kind }) {
    const stance = onPath && (kind === "faint" ? "on" : "beside");
    const optional = this.world.busy && (kind === "plain" || kind === "faint");
    return labels.draw(this.scene.arcs[arc][2], curve, kind, { stance, optional });
  }

  labels(lit, crosses, links, actions) {
    const { world } = this;
    const litOf = new Map(lit.map((item) => [item.link, item]));
    const solid = this.arcs.filter(({ kind, onPath }) => onPath || (kind === "plain" && !world.crowded));
    // In a busy picture the lit arcs choose first. Otherwise the order is fixed, so no label moves.
    const kept = solid.filter(({ link }) => !(world.busy && litOf.has(link)));
    if (world.busy) kept.sort((a, b) => b.onPath - a.onPath || span(a.curve) - span(b.curve)); // least choice first
    const keptLinks = new Set(kept.map(({ link }) => link));
    const rest = [...litOf.values()].filter(({ link }) => !keptLinks.has(link));
    const boxes = [...this.boxes, ...crosses.map((point) => ({ ...point, rx: 8, ry: 7 }))];
    const labels = new Labels(
      world,
      boxes,
      [...kept, ...links, ...rest].map(({ curve }) => curve),
    );
    const ofArc = (item) =>
      !item.twin && this.weight(labels, { ...item, kind: (litOf.get(item.link) ?? item).kind });
    const ofLink = ({ link: { label, role, explain }, curve }) => {
      const attributes = {
        tabindex: 0,
        role: "img",
        "aria-label": plain(explain.text),
        ...pointable(explain, actions.point),
      };
      return labels.draw(label, curve, role, { attributes });
    };
    return world.busy
      ? [...rest.map(ofArc), ...links.map(ofLink), ...kept.map(ofArc)]
      : [...kept.map(ofArc), ...links.map(ofLink), ...rest.map(ofArc)];
  }
}
