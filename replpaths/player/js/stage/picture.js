// One frame as shapes: its edges and nodes in a settled layout, and the names and weights that it needs.

import { brief, plain, pointable, pressable } from "../dom.js";
import { shape } from "../patch.js";
import { backdropEdges, derivedEdges, drawEdges, litEdges } from "./edges.js";
import { crossData, gapBetween, gapToCurve, lineData, pointOn, span } from "./geometry.js";
import { Labels } from "./labels.js";
import { boxAround, drawName, nodesOf, roundBox } from "./nodes.js";
import { curveOf } from "./routes.js";

const MOST_MAGNIFIED = 2; // by the user's zoom; beyond it, and on a map, the nodes only move apart
const MOST_LIT = 40; // edges; more than this are a pattern to see, and not something to read
const FEW_SAMPLED = 14;
const FEW_WEIGHTS = 45;

export class Picture {
  frame;
  /** @type {import("./routes.js").Routes} */
  routes;
  /** @type {import("./layout.js").Layout} */
  layout;
  /** Pixels for each unit. */
  scale;
  /** How much further apart the zoom has put the nodes. */
  spread;
  /** Port -> its outline. */
  boxes;
  /** @type {import("./edges.js").Edge[]} G, under all the rest */
  backdrop;
  /** @type {import("./edges.js").Edge[]} what is lit, derived or asked about */
  foreground;
  /** @type {import("./nodes.js").DrawnNode[]} */
  nodes;
  /** For each layer of the stage but the nodes. */
  shapes;

  constructor(frame, routes, zoom, actions) {
    this.frame = frame;
    this.routes = routes;
    this.layout = routes.layout;
    const { graph, style } = this.layout;
    const magnified = style.isMap ? 1 : Math.min(zoom, MOST_MAGNIFIED);
    this.scale = style.scale * magnified;
    const spread = (this.spread = zoom / magnified);
    this.boxes = new Map(
      [...routes.boxes].map(([port, box]) => [port, { ...box, x: box.x * spread, y: box.y * spread }]),
    );
    this.backdrop = this.zoomed(backdropEdges(frame, routes));
    const lit = this.zoomed(litEdges(frame, routes));
    const derived = this.zoomed(derivedEdges(frame, routes));
    const subject = this.subjectOf(lit, derived);
    const asked = this.askedEdges(subject);
    const [behind, ahead] = [true, false].map((back) => derived.filter((edge) => edge.behind === back));
    this.foreground = [...asked, ...behind, ...lit, ...ahead];
    this.nodes = nodesOf(frame, graph, this.boxes, lit);

    const failed = lit.filter(({ kind }) => kind === "failed" || kind === "removed");
    const crosses = failed.map(({ curve }) => ({ ...pointOn(curve, 0.5), rx: 8, ry: 6 }));
    const labels = this.labelsAround(crosses, subject);
    this.placeNames(labels, subject);
    const weights = this.placeWeights(labels, [...asked, ...lit]);
    const handles = this.placeDerivedWeights(labels, derived, actions.point);
    this.placeNames(labels, this.worthNaming(zoom), true);
    this.nodes.sort((a, b) => Boolean(a.name) - Boolean(b.name));
    this.shapes = {
      backdrop: drawEdges(this.backdrop),
      under: [this.guides(), this.band(), this.chunks()],
      lines: [
        drawEdges(this.foreground),
        crosses.map((at) => shape("path", { class: "cross", d: crossData(at) })),
      ],
      weights,
      handles: [this.edgeButtons(actions.chooseEdge), handles],
    };
  }

  zoomed(edges) {
    if (this.spread === 1) return edges;
    return edges.map((edge) => {
      const bend = edge.bend * this.spread;
      return { ...edge, bend, curve: curveOf(this.boxOf(edge.tail), this.boxOf(edge.head), bend) };
    });
  }

  /** A port's outline, or that of the node or fold that has taken it in. */
  boxOf(port) {
    return this.boxes.get(this.routes.boxOf(port)?.port);
  }

  /** The nodes that must have their names, the most important first. */
  subjectOf(lit, derived) {
    const { frame, layout } = this;
    const { path } = layout.graph.scene;
    const edges = [...(lit.length > MOST_LIT ? [] : lit), ...derived.filter(({ strong }) => strong)];
    const { sampled } = frame.view;
    const onPath = layout.style.copies === "dots" ? [path[0], path.at(-1)] : path;
    const ports = [
      ...(layout.style.isMap ? onPath : [...path, ...layout.nodes.keys()]),
      ...frame.named,
      ...frame.marked,
      ...(frame.in_sight ?? []),
      ...edges.flatMap(({ tail, head }) => [tail, head]),
      ...(sampled.length > FEW_SAMPLED ? [] : sampled),
    ];
    return new Set(ports.flatMap((port) => layout.nodeAt(port)?.node ?? []));
  }

  /** On a map, the nodes that get their names if there is room. */
  worthNaming(zoom) {
    const { graph, nodes } = this.layout;
    return new Set([...graph.scene.path, ...this.frame.view.sampled, ...(zoom >= 2 ? nodes.keys() : [])]);
  }

  /** Where G has no weights, a question needs those between the nodes that it offers. */
  askedEdges(subject) {
    const { frame, layout } = this;
    if (layout.weighted || !frame.in_sight?.length) return [];
    const offered = (node) => frame.in_sight.includes(node) || frame.marked.includes(node);
    const asked = this.backdrop.filter(({ kind, arc }) => {
      const ends = layout.graph.endsOf(arc);
      const near = (node) => offered(node) || (subject.has(node) && layout.graph.pathIndex.has(node));
      return kind === "plain" && ends.every(near);
    });
    return asked.map((edge) => ({ ...edge, kind: "asked" }));
  }

  labelsAround(crosses, subject) {
    const { viewport, weighted } = this.layout;
    const minorNode = ({ node, box }) => box.dot && !subject.has(node);
    const minorEdge = ({ kind }) => kind === "faint" || (kind === "plain" && !weighted);
    const withRings = ({ box, sampled, marked }) => {
      const grow = (sampled ? 4 : 0) + (marked ? 4 : 0);
      return { ...box, rx: box.rx + grow, ry: box.ry + grow };
    };
    const nodes = Map.groupBy(this.nodes, minorNode);
    const edges = Map.groupBy([...this.backdrop, ...this.foreground], minorEdge);
    const boxes = (minor) => (nodes.get(minor) ?? []).map(withRings);
    const curves = (minor) => [...new Map(edges.get(minor)?.map(({ key, curve }) => [key, curve])).values()];
    const all = { ...viewport, width: viewport.width * this.spread, height: viewport.height * this.spread };
    return new Labels(all, [...boxes(false), ...crosses], curves(false), {
      boxes: boxes(true),
      curves: curves(true),
    });
  }

  /** The copies of a split node share one name, which the last of them carries. */
  placeNames(labels, wanted, optional = false) {
    const copiesOf = Map.groupBy(this.nodes, ({ node }) => node);
    for (const node of wanted) {
      const last = copiesOf.get(node)?.at(-1);
      if (!last?.needsName || last.name) continue;
      const { placed } = last.box;
      const outline = boxAround(copiesOf.get(node).map(({ box }) => box));
      const rings = (last.sampled ? 4 : 0) + (copiesOf.get(node).some(({ marked }) => marked) ? 4 : 0);
      const around = { ...outline, rx: outline.rx + rings, ry: outline.ry + rings, placed };
      const box = labels.name(placed.name, around, optional);
      if (box) last.name = { lines: placed.name, box };
    }
  }

  /** One weight for each pair of opposite arcs. Where all have one, the order is fixed, so that none moves. */
  placeWeights(labels, lit) {
    const { weighted } = this.layout;
    const litOf = new Map(
      lit
        .toReversed()
        .sort((a, b) => (a.kind !== "asked") - (b.kind !== "asked"))
        .map((edge) => [edge.pair, edge]),
    );
    const steady = this.backdrop
      .filter(({ onPath, kind }) => onPath || (weighted && kind === "plain"))
      .sort((a, b) => b.onPath - a.onPath || span(a.curve) - span(b.curve));
    const linesOf = Map.groupBy([...this.backdrop, ...lit], ({ pair }) => pair);
    const pairs = new Set([...steady, ...lit].map(({ pair }) => pair));
    const tight = this.layout.style.copies === "dots";
    return [...pairs].map((pair) => {
      const [lines, chosen] = [linesOf.get(pair), litOf.get(pair)];
      const edge =
        lines.find(({ key }) => key === chosen?.key) ??
        lines.findLast(({ kind }) => kind !== "faint") ??
        lines[0];
      const onPath = lines.some((line) => line.onPath);
      const kind = chosen?.kind ?? edge.kind;
      const crowd = chosen ? lit.length > MOST_LIT : kind === "faint" || tight || pairs.size > FEW_WEIGHTS;
      const own = lines.map(({ curve }) => curve);
      return labels.weight(brief(edge.weight), edge.curve, kind, { beside: onPath, optional: crowd, own });
    });
  }

  /** These explain themselves when they are pointed at. */
  placeDerivedWeights(labels, derived, point) {
    const lines = derived.filter(({ arrowOnly }) => !arrowOnly);
    const crowded = lines.length > FEW_WEIGHTS || !this.layout.weighted;
    const order = (a, b) => (crowded && b.strong - a.strong) || span(a.curve) - span(b.curve);
    return lines.sort(order).map(({ weight, curve, key, kind, explain, strong, behind, onPath }) =>
      labels.weight(brief(weight), curve, kind, {
        beside: onPath,
        optional: !strong && (crowded || behind),
        own: derived.filter((edge) => edge.key === key).map((edge) => edge.curve),
        attributes: {
          tabindex: 0,
          role: "img",
          "aria-label": plain(explain.text),
          ...pointable(explain, point),
        },
      }),
    );
  }

  /** The box round what is drawn of these path indices, if P is on a line. */
  aroundPath(holds) {
    const boxes = [...this.boxes.values()].filter(({ placed }) => placed.index >= 0 && holds(placed.index));
    return this.layout.row.length > 0 && boxes.length > 0 && boxAround(boxes);
  }

  band() {
    const band = this.frame.strip.bands.find(({ current }) => current);
    const box = band && this.aroundPath((index) => index >= band.first && index <= band.last);
    return box && roundBox({ ...box, ry: 36, corner: 8 }, 9, { class: "band" });
  }

  /** Over the ghost of G, the chunks that have folded keep their capsules. */
  chunks() {
    const { chunks, folds } = this.frame.view;
    const folded = this.layout.shrunk ? [] : folds.map(({ stops }) => stops);
    return [...chunks, ...folded].map((indices) => {
      const box = this.aroundPath((index) => indices.includes(index));
      return box && roundBox(box, 7, { class: "chunk" });
    });
  }

  /** They lead the eye from the nodes of P down to the strip. */
  guides() {
    const { bars, cells } = this.frame.strip;
    const { row, viewport } = this.layout;
    const down = ({ x, y }) =>
      [y, viewport.height].map((end) => ({ x: x * this.spread, y: end * this.spread }));
    const d = row.map((node) => lineData(down(node))).join("");
    return bars.length + cells.length > 0 && shape("path", { class: "guide", d });
  }

  edgeButtons(chooseEdge) {
    const { graph } = this.layout;
    return (chooseEdge && !this.frame.inset ? this.backdrop : [])
      .map(({ arc, curve, onPath }) => {
        if (!onPath) return null;
        const edge = graph.scene.path_arcs.indexOf(arc);
        const [tail, head] = graph.endsOf(arc).map((node) => graph.scene.names[node]);
        const { x, y, nx, ny } = pointOn(curve, 0.5);
        return roundBox({ x, y, rx: span(curve) / 2, ry: 16, corner: 8 }, 0, {
          class: "edge",
          "data-edge": edge,
          transform: `rotate(${(Math.atan2(nx, -ny) * 180) / Math.PI} ${x} ${y})`,
          ...pressable(`edge ${edge}`, `Fail ${tail} → ${head}`, () => chooseEdge(edge)),
        });
      })
      .reverse();
  }

  /** The name of the node, or else the weight of the edge, at this point, for where they are not written. */
  revealAt(point) {
    const { viewport, graph, weighted } = this.layout;
    const all = { ...viewport, width: viewport.width * this.spread, height: viewport.height * this.spread };
    const near = this.nodes.find(
      ({ box }) => gapBetween(box, { ...point, rx: 0, ry: 0 }) < (box.dot ? 8 : 0),
    );
    if (near) {
      const lines = [graph.scene.names[near.node]];
      const written = !near.needsName || this.nodes.some(({ node, name }) => node === near.node && name);
      if (written && !near.box.placed.name.join().includes("…")) return [];
      const box = new Labels(all, [], []).name(lines, near.box);
      return box ? [roundBox(box, 1, { class: "tip" }), drawName({ lines, box }, near.box)] : [];
    }
    const edge = this.backdrop.find(({ kind, curve }) => kind === "plain" && gapToCurve(point, curve) < 6);
    if (!edge || (weighted && this.shapes.weights.every(Boolean))) return [];
    return [
      drawEdges([{ ...edge, kind: "asked" }]),
      new Labels(all, [], []).weight(edge.weight, edge.curve, "asked"),
    ];
  }
}
