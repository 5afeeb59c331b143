// One frame as shapes, for each layer of the stage.

/** @import { Routes } from "./routes.js" */
import { pressable } from "../dom.js";
import { shape } from "../patch.js";
import { annotate } from "./annotate.js";
import { backdropEdges, derivedEdges, drawEdges, litEdges } from "./edges.js";
import { boxAround, clamp, crossData, lineData, overlap, pointOn, span, touches } from "./geometry.js";
import { Labels } from "./labels.js";
import { drawName, nodesOf, roundBox } from "./nodes.js";

export class Picture {
  frame;
  routes;
  layout;
  /** The edges of G, under all the rest. */
  backdrop;
  lit;
  derived;
  /** Those two, in the order of drawing. */
  foreground;
  nodes;
  /** @type {Record<string, Shapes[]>} for each layer */
  shapes;

  /** @param {Frame} frame @param {Routes} routes @param {StageActions} actions */
  constructor(frame, routes, { point, chooseEdge }) {
    this.frame = frame;
    this.routes = routes;
    this.layout = routes.layout;
    this.backdrop = backdropEdges(frame, routes);
    this.lit = litEdges(frame, routes);
    this.derived = derivedEdges(frame, routes);
    const [back, front] = [true, false].map((behind) =>
      this.derived.filter((edge) => edge.behind === behind),
    );
    this.foreground = [...back, ...this.lit, ...front];
    this.nodes = nodesOf(frame, routes, this.lit);
    const crosses = this.lit
      .filter(({ kind }) => kind === "failed" || kind === "removed")
      .map(({ trunk }) => ({ ...pointOn(trunk, 0.5), rx: clamp(span(trunk) / 5, 7.5, 9), ry: 6 }));
    const { weights, handles } = annotate(this, crosses, point);
    const drawnCrosses = crosses.map((at) => shape("path", { class: "cross", d: crossData(at, 2 * at.rx) }));
    this.shapes = {
      backdrop: drawEdges(this.backdrop),
      under: [this.#guides(), this.#band(), this.chunksAround(this.nodes)],
      lines: [drawEdges(this.foreground), drawnCrosses],
      weights,
      handles: [chooseEdge && !frame.inset && this.#edgeButtons(chooseEdge), handles],
    };
  }

  /**
   * Round these nodes of P and their names, if P is on a line.
   * @param {DrawnNode[]} nodes @param {(index: number) => boolean} holds
   */
  #aroundPath(nodes, holds) {
    const held = nodes.filter(({ box }) => holds(box.placed.index));
    const names = held.flatMap(({ name }) => (name && !name.box.leader ? name.box : []));
    const boxes = [...held.map(({ box }) => ({ ...box, ry: box.ry + 14 })), ...names];
    if (!this.layout.row.length || !boxes.length) return null;
    const { x, y, rx, ry } = boxAround(boxes);
    const [left, right] = [Math.max(x - rx, 8), Math.min(x + rx, this.layout.viewport.width - 8)];
    return { x: (left + right) / 2, y, rx: (right - left) / 2, ry };
  }

  #band() {
    const band = this.frame.strip.bands.find(({ current }) => current);
    const box = band && this.#aroundPath(this.nodes, (index) => index >= band.first && index <= band.last);
    return box && roundBox({ ...box, corner: 8 }, 6, { class: "band" });
  }

  /** Over the ghost of G, the chunks that have folded keep their capsules. @param {DrawnNode[]} nodes */
  chunksAround(nodes) {
    const { chunks, folds } = this.frame.view;
    const folded = this.layout.shrunk ? [] : folds.map(({ stops }) => stops);
    const boxes = [...chunks, ...folded].map((chunk) =>
      this.#aroundPath(nodes, (index) => chunk.includes(index)),
    );
    return boxes.map((box) => box && roundBox({ ...box, corner: 10 }, 7, { class: "chunk" }));
  }

  /** They lead the eye from the nodes of P down to the strip. */
  #guides() {
    const { bars, cells } = this.frame.strip;
    const { row, viewport } = this.layout;
    const d = row.map((node) => lineData([node, { x: node.x, y: viewport.height }])).join("");
    return bars.length + cells.length > 0 && shape("path", { class: "guide", d });
  }

  /** @param {(edge: number) => void} chooseEdge */
  #edgeButtons(chooseEdge) {
    const { graph } = this.layout;
    return graph.scene.path_arcs.map((arc, edge) => {
      const [tail, head] = graph.endsOf(arc).map((node) => graph.scene.names[node]);
      const curve = this.routes.ofArcs[arc]?.curve;
      if (!curve) return null;
      const { x, y, nx, ny } = pointOn(curve, 0.5);
      return roundBox({ x, y, rx: span(curve) / 2, ry: 14, corner: 8 }, 0, {
        class: "edge",
        "data-edge": edge,
        transform: `rotate(${(Math.atan2(nx, -ny) * 180) / Math.PI} ${x} ${y})`,
        ...pressable(`edge ${edge}`, `Fail ${tail} → ${head}`, () => chooseEdge(edge)),
      });
    });
  }

  /**
   * The name of the node at this point, or else the weight of the edge, where not all are written.
   * @param {Point} point
   */
  revealAt({ x, y }) {
    const pointer = { x, y, rx: 6, ry: 6 };
    const labels = new Labels(this.layout.viewport, [], []);
    const outline = this.nodes.find(({ box }) => overlap(box, pointer))?.box;
    if (outline) {
      const { node } = outline.placed;
      const lines = [this.layout.graph.scene.names[node]];
      const written = this.nodes.some((copy) => copy.node === node && (copy.name || !copy.needsName));
      const box = (!written || outline.placed.name.join().includes("…")) && labels.name(lines, outline);
      return box ? [roundBox(box, 1, { class: "revealed" }), drawName({ lines, box }, outline)] : [];
    }
    const edge = this.backdrop.find(({ kind, curve }) => kind !== "path" && touches(pointer, curve, 0));
    if (!edge) return [];
    return [drawEdges([{ ...edge, kind: "asked" }]), labels.weight(edge.weight, edge.trunk, "asked")];
  }
}
