// One frame as shapes, for each layer of the stage.

import { pressable } from "../dom.js";
import { shape } from "../patch.js";
import { annotate } from "./annotate.js";
import { backdropEdges, derivedEdges, drawEdges, litEdges } from "./edges.js";
import { boxAround, crossData, lineData, overlap, pointOn, span, touches } from "./geometry.js";
import { Labels } from "./labels.js";
import { drawName, nodesOf, roundBox } from "./nodes.js";

export class Picture {
  frame;
  /** @type {import("./routes.js").Routes} */
  routes;
  /** @type {import("./layout.js").Layout} */
  layout;
  /** @type {import("./edges.js").Edge[]} G, under all the rest */
  backdrop;
  /** @type {import("./edges.js").Edge[]} what is lit or derived */
  foreground;
  /** @type {import("./nodes.js").DrawnNode[]} */
  nodes;
  shapes;

  constructor(frame, routes, { point, chooseEdge }) {
    this.frame = frame;
    this.routes = routes;
    this.layout = routes.layout;
    this.backdrop = backdropEdges(frame, routes);
    const [lit, derived] = [litEdges(frame, routes), derivedEdges(frame, routes)];
    this.foreground = [...lit, ...derived].sort((a, b) => !a.behind - !b.behind);
    this.nodes = nodesOf(frame, routes, lit);
    const failed = lit.filter(({ kind }) => kind === "failed" || kind === "removed");
    const crosses = failed.map(({ curve }) => ({ ...pointOn(curve, 0.5), rx: 8, ry: 6 }));
    const { weights, handles } = annotate(this, { lit, derived, crosses }, point);
    const cross = (at) => shape("path", { class: "cross", d: crossData(at) });
    this.shapes = {
      backdrop: drawEdges(this.backdrop),
      under: [this.#guides(), this.#band(), this.#chunks()],
      lines: [drawEdges(this.foreground), crosses.map(cross)],
      weights,
      handles: [chooseEdge && !frame.inset && this.#edgeButtons(chooseEdge), handles],
    };
  }

  /** The box round what is drawn of these path indices, if P is on a line. */
  #aroundPath(holds) {
    const boxes = this.nodes.map(({ box }) => box).filter(({ placed }) => holds(placed.index));
    return this.layout.row.length > 0 && boxes.length > 0 && boxAround(boxes);
  }

  #band() {
    const band = this.frame.strip.bands.find(({ current }) => current);
    const box = band && this.#aroundPath((index) => index >= band.first && index <= band.last);
    return box && roundBox({ ...box, ry: box.ry + 20, corner: 8 }, 6, { class: "band" });
  }

  /** Over the ghost of G, the chunks that have folded keep their capsules. */
  #chunks() {
    const { chunks, folds } = this.frame.view;
    const folded = this.layout.shrunk ? [] : folds.map(({ stops }) => stops);
    const boxes = [...chunks, ...folded].map((chunk) => this.#aroundPath((index) => chunk.includes(index)));
    return boxes.map(
      (box) => box && roundBox({ ...box, ry: box.ry + 18, corner: 24 }, 8, { class: "chunk" }),
    );
  }

  /** They lead the eye from the nodes of P down to the strip. */
  #guides() {
    const { bars, cells } = this.frame.strip;
    const { row, viewport } = this.layout;
    const d = row.map((node) => lineData([node, { x: node.x, y: viewport.height }])).join("");
    return bars.length + cells.length > 0 && shape("path", { class: "guide", d });
  }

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

  /** The name of the node at this point, or else the weight of the edge, where not all are written. */
  revealAt({ x, y }) {
    const pointer = { x, y, rx: 6, ry: 6 };
    const labels = new Labels(this.layout.viewport, [], []);
    const { node, box: outline } = this.nodes.find(({ box }) => overlap(box, pointer)) ?? {};
    if (outline) {
      const lines = [this.layout.graph.scene.names[node]];
      const written = this.nodes.some((copy) => copy.node === node && (copy.name || !copy.needsName));
      const box = (!written || outline.placed.name.join().includes("…")) && labels.name(lines, outline);
      return box ? [roundBox(box, 1, { class: "revealed" }), drawName({ lines, box }, outline)] : [];
    }
    const edge = this.backdrop.find(({ kind, curve }) => kind === "plain" && touches(pointer, curve, 0));
    if (!edge) return [];
    return [drawEdges([{ ...edge, kind: "asked" }]), labels.weight(edge.weight, edge.curve, "asked")];
  }
}
