// One frame as shapes: its edges, nodes and weights, in a placement that is already settled.

import { brief, classes, plain, pointable, pressable } from "../dom.js";
import { shape } from "../patch.js";
import { arrowData, crossData, gapToCurve, lineData, pointOn, span } from "./geometry.js";
import { Labels } from "./labels.js";
import { drawChunks, nodesOf } from "./nodes.js";

const ARROWS = { faint: 8, plain: 11, asked: 11, path: 14, shortcut: 13, compressed: 13 }; // a lit edge has 16

/** The edges of each kind as two elements, which keeps 1,500 arcs quick. */
export function strokes(edges) {
  return [...Map.groupBy(edges, ({ kind }) => kind)].map(([kind, group]) => {
    const size = (edge) =>
      edge.arrow ? Math.min(ARROWS[kind.replace(" behind", "")] ?? 16, 0.7 * span(edge.curve) + 3) : 0;
    const heads = group.filter(({ arrow }) => arrow).map((edge) => arrowData(edge.curve, size(edge)));
    return shape(
      "g",
      { class: `arcs ${kind}` },
      shape("path", { class: "line", d: group.map((edge) => lineData(edge.curve, size(edge))).join("") }),
      shape("path", { class: "head", d: heads.join("") }),
    );
  });
}

const backgrounds = new WeakMap(); // wires -> the dropped arcs -> what is drawn of G

export class Picture {
  /** `subject` is the set of nodes that the step is about. */
  constructor(frame, wires, subject, actions) {
    const { placement, world } = wires;
    Object.assign(this, { frame, wires, subject, actions, placement, world, scene: world.scene });
    if (!backgrounds.has(wires)) backgrounds.set(wires, new Map());
    const [known, key] = [backgrounds.get(wires), String(frame.view.dropped_arcs)];
    if (!known.has(key)) known.set(key, this.background());
    this.back = known.get(key);
    this.lit = this.litArcs(frame.lit, frame.failed);
    this.derived = this.derivedEdges();
    const solid = [
      ...this.back.arcs.filter(({ kind }) => kind !== "faint" && placement.whole),
      ...this.derived,
    ];
    this.nodes = nodesOf(frame, placement, placement.whole ? solid : [...solid, ...this.lit], this.lit);
    this.crosses = this.lit
      .filter(({ kind }) => kind === "failed" || kind === "removed")
      .map(({ curve }) => pointOn(curve, 0.5));
    this.edges = [...this.back.arcs, ...this.lit, ...this.derived];
    // A crowded backdrop is too much to draw again for each instant of a glide.
    const backdrop = this.back.arcs.filter(({ onPath }) => onPath || !world.crowded);
    this.gliding = [...backdrop, ...this.lit, ...this.derived];
    this.shapes = this.draw();
  }

  /** A two-way link is one plain line, until a split end parts it into two arrows. */
  background() {
    const { world, scene, placement, wires } = this;
    if (placement.plan.shrunk) return { arcs: [], shapes: [] };
    const { dropped_arcs: dropped } = this.frame.view;
    const faint = new Set(dropped === "all" ? scene.arcs.keys() : dropped);
    const solid = new Map(); // link -> how many of its directions are left
    scene.arcs.forEach(([, , , link], arc) => faint.has(arc) || solid.set(link, (solid.get(link) ?? 0) + 1));
    const [seen, arcs] = [new Set(), []];
    for (const arc of new Set([...scene.path_arcs, ...scene.arcs.keys()])) {
      const [tail, head, , link] = scene.arcs[arc];
      const ends = [tail, head].map((node) => placement.boxOf(node));
      const onPath = world.onPath.has(link);
      const kind = faint.has(arc) ? "faint" : onPath ? "path" : "plain";
      const parted = kind === "plain" && ends.some(({ lean }) => lean);
      const oneWay = !onPath && solid.get(link) === 1;
      if (oneWay ? kind === "faint" : seen.has(link) && !parted) continue;
      if (!onPath && !ends.some((box) => placement.holds(box))) continue;
      const arrow = oneWay || parted || onPath || scene.directed;
      arcs.push({ ...wires.ofArc(arc), arc, link, onPath, arrow, kind, twin: seen.has(link) });
      seen.add(link);
    }
    const order = ["faint", "plain", "path"];
    return { arcs, shapes: strokes(arcs.toSorted((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))) };
  }

  litArcs(lit, failed = []) {
    if (this.placement.plan.shrunk) return [];
    const kinds = new Map();
    const onPath = (arc) => this.world.onPath.has(this.scene.arcs[arc][3]);
    for (const { role, arcs } of lit) {
      for (const arc of arcs) kinds.set(arc, role !== "route" ? role : onPath(arc) ? "along" : "detour");
    }
    for (const arc of failed) kinds.set(arc, "failed");
    return [...kinds].map(([arc, kind]) => {
      const link = this.scene.arcs[arc][3];
      return { ...this.wires.ofArc(arc), arc, link, kind, onPath: onPath(arc), arrow: true };
    });
  }

  /** While something is lit, the other derived edges step back. */
  derivedEdges() {
    const { view, lit, lit_edges: litEdges } = this.frame;
    const wires = this.wires.ofEdges(view.edges);
    return view.edges.map((edge, i) => {
      const strong = litEdges.includes(edge);
      const behind = !strong && (lit.length > 0 || litEdges.length > 0);
      const kind = classes(edge.role, strong && !lit.length && "strong", behind && "behind");
      return { ...wires[i], edge, kind, behind, arrow: true };
    });
  }

  draw() {
    const { frame, placement } = this;
    const cross = (point) => shape("path", { class: "cross", d: crossData(point) });
    const { weights, handles } = this.weights();
    return {
      under: [this.band(), drawChunks(frame.view, placement)],
      lines: [
        ...strokes(this.askedArcs()),
        ...strokes([
          ...this.derived.filter(({ behind }) => behind),
          ...this.lit,
          ...this.derived.filter(({ behind }) => !behind),
        ]),
        ...this.crosses.map(cross),
      ],
      weights,
      handles: [...this.edgeButtons(), ...handles],
    };
  }

  band() {
    const band = this.frame.strip.bands.find(({ current }) => current);
    const { line } = this.placement.plan;
    const inside = band ? line.filter(({ stop }) => stop >= band.first && stop <= band.last) : [];
    if (!inside.length) return null;
    const [first, last] = [inside[0], inside.at(-1)].map((body) => this.placement.spots.get(body));
    const reach = ({ dot, rx }) => (dot ? 8 : rx + 6);
    const [left, right] = [first.x - reach(first), last.x + reach(last)];
    return shape("rect", {
      class: "band",
      x: left,
      y: first.y - 42,
      width: right - left,
      height: 84,
      rx: 14,
    });
  }

  edgeButtons() {
    const { chooseEdge } = this.actions;
    return (chooseEdge && !this.frame.inset ? this.scene.path_arcs : []).map((arc, edge) => {
      const [tail, head] = this.scene.arcs[arc].map((node) => this.scene.names[node]);
      const attributes = pressable(`edge ${edge}`, `Fail ${tail} → ${head}`, () => chooseEdge(edge));
      const [a, b] = this.wires.ofArc(arc).curve;
      const [width, height] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y) + 40];
      const box = { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) - 20, width, height, rx: 8 };
      return shape("rect", { class: "edge", "data-edge": edge, ...box, ...attributes });
    });
  }

  /** Whether a question needs this arc's weight. */
  asked({ arc }) {
    return (
      this.frame.in_sight.length > 0 &&
      this.scene.arcs[arc].slice(0, 2).every((node) => this.subject.has(node))
    );
  }

  /** Against a backdrop, these stand out, so that each weight plainly has its edge. */
  askedArcs() {
    const arcs = this.placement.whole
      ? []
      : this.back.arcs.filter((edge) => edge.kind === "plain" && this.asked(edge));
    return arcs.map((edge) => ({ ...edge, kind: "asked" }));
  }

  named({ tail, head }) {
    return [tail, head]
      .map((port) => this.placement.boxOf(port).spot)
      .every(({ dot, tagged }) => !dot || tagged);
  }

  labels(edges) {
    const boxes = this.nodes.flatMap(({ box, name, dot, ringed }) =>
      [!dot && (ringed ? { ...box, rx: box.rx + 4, ry: box.ry + 4 } : box), name].filter(Boolean),
    );
    const crosses = this.crosses.map((point) => ({ ...point, rx: 8, ry: 7 }));
    return new Labels(
      this.placement.room,
      [...boxes, ...crosses],
      edges.map(({ curve }) => curve),
      this.world.busy,
    );
  }

  weight(labels, edge, kind = edge.kind) {
    const { arc, curve, onPath } = edge;
    const weight = this.scene.arcs[arc][2];
    const aside = (this.world.busy || !this.placement.whole) && !this.asked(edge);
    const optional = !this.named(edge) || (aside && (kind === "plain" || kind === "faint"));
    const stance = onPath && (kind === "faint" ? "on" : "beside");
    return labels.draw(brief(weight), curve, kind, { stance, optional });
  }

  /** Where all fits, the order is fixed, so that no label moves. Otherwise what is lit chooses first. */
  weights() {
    const { world, placement } = this;
    const steady = placement.whole && !world.busy;
    const litOf = new Map(this.lit.map((edge) => [edge.link, edge]));
    const worth = (edge) => edge.onPath || (edge.kind === "plain" && (!world.crowded || this.asked(edge)));
    const quiet = this.back.arcs.filter((edge) => worth(edge) && this.named(edge));
    // Of a parted link, the arrow that is lit carries the weight.
    const kept = quiet.filter(
      ({ link, arc }) =>
        !litOf.has(link) ||
        (steady && (litOf.get(link).arc === arc || !quiet.some((twin) => twin.twin && twin.link === link))),
    );
    if (!steady)
      kept.sort(
        (a, b) => b.onPath - a.onPath || this.asked(b) - this.asked(a) || span(a.curve) - span(b.curve),
      );
    const keptLinks = new Set(kept.map(({ link }) => link));
    const rest = [...litOf.values()].filter(({ link }) => !keptLinks.has(link));
    const labels = this.labels([...kept, ...this.derived, ...rest]);
    const ofArcs = (edges) =>
      edges.map(
        (edge) =>
          (!edge.twin || litOf.has(edge.link)) && this.weight(labels, edge, litOf.get(edge.link)?.kind),
      );
    const ofDerived = (edges) =>
      edges.map((wire) => {
        const { label, explain } = wire.edge;
        const attributes = {
          tabindex: 0,
          role: "img",
          "aria-label": plain(explain.text),
          ...pointable(explain, this.actions.point),
        };
        return labels.draw(brief(label), wire.curve, wire.kind, {
          attributes,
          optional: wire.behind || !this.named(wire),
          stance: wire.edge.role === "path" && "beside",
        });
      });
    const early = ofArcs(steady ? kept : rest.toSorted((a, b) => a.onPath - b.onPath));
    const handles = ofDerived(this.derived.toSorted((a, b) => a.behind - b.behind));
    return { weights: [...early, ...ofArcs(steady ? rest : kept)], handles };
  }

  /** The solid arc off P at this point, lit, for pictures in which not every arc has its weight. */
  arcAt(point) {
    const arc = this.back.arcs.find(
      ({ kind, curve }) => kind === "plain" && gapToCurve(point, curve) < 6,
    )?.arc;
    const lit = this.litArcs([{ role: "route", arcs: arc === undefined ? [] : [arc] }]);
    return [
      strokes(lit),
      lit.map(({ curve }) => this.labels(lit).draw(this.scene.arcs[arc][2], curve, "detour")),
    ];
  }
}
