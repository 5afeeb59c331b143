// The editor's canvas. vis-network draws, drags and zooms; an SVG above it holds the weights.
/* global vis */

import { html, svg } from "../../player/js/dom.js";
import { patch } from "../../player/js/patch.js";
import { CROWDED, MIDDLE, bendsOf, courseOptions, curveOf, drawWeights, nodeBox } from "./canvas_lines.js";

// The colour and width of each kind of edge, as in css/3_graph.css.
const STROKES = {
  "": ["edge", 1.8],
  path: ["path", 3],
  along: ["path", 6],
  detour: ["detour", 5],
  failed: ["failed", 3.5],
  cycle: ["failed", 5],
};
const COLOURS = [
  "paper",
  "panel",
  "ink",
  "edge",
  "faint",
  "path",
  "path-tint",
  "detour",
  "failed",
  "shortcut",
];
const VIS_OPTIONS = {
  physics: false,
  autoResize: false,
  layout: { improvedLayout: false },
  interaction: { selectConnectedEdges: false, zoomSpeed: 0.6 },
  nodes: { margin: { top: 9, bottom: 9, left: 8, right: 8 }, shapeProperties: { borderRadius: 14 } },
  edges: { smooth: false, arrowStrikethrough: false, selectionWidth: 0 },
};

export function edgeId(key) {
  return JSON.stringify(key);
}

export class Canvas {
  constructor(element, onMove) {
    this.element = element;
    this.boldness = 1;
    this.nodes = new vis.DataSet();
    this.edges = new vis.DataSet();
    const canvas = element.appendChild(html("div"));
    this.network = new vis.Network(canvas, { nodes: this.nodes, edges: this.edges }, VIS_OPTIONS);
    this.marks = svg("g");
    this.band = svg("path", { class: "band-line" });
    this.layer = svg("g", {}, this.band, this.marks);
    // A canvas cannot use the theme's variables. These swatches resolve them, and tell when they change.
    const swatch = (name) => html("i", { style: `color: var(--${name})` });
    this.swatches = new Map(COLOURS.map((name) => [name, swatch(name)]));
    const palette = html("span", { class: "palette" }, [...this.swatches.values()]);
    this.swatches.get("ink").addEventListener("transitionend", () => this.paint());
    element.append(svg("svg", {}, this.layer), palette);

    this.network.on("afterDrawing", () => this.follow());
    this.network.on("zoom", () => (this.fitted = false));
    this.network.on("dragging", ({ nodes: [id] }) => {
      this.fitted = false;
      if (!id) return;
      this.dragged = id;
      this.drawMarks();
    });
    this.network.on("dragEnd", () => {
      const id = this.dragged;
      this.dragged = null;
      if (id) onMove(this.nodes.get(id).name, this.network.getPosition(id));
    });
    this.observer = new ResizeObserver(() => this.resize());
    this.observer.observe(element);
  }

  destroy() {
    this.observer.disconnect();
    this.network.destroy();
  }

  /** Nodes and edges are changed in place, so nothing flashes and the zoom stays. */
  show(data) {
    const before = this.data;
    this.data = data;
    const nodes = data.nodes.map(({ id, name, label, shape, x, y }) => ({
      ...{ id, name, label, shape, widthConstraint: { minimum: 22 } },
      ...(id !== this.dragged && { x: x + MIDDLE, y: y + MIDDLE }),
    }));
    const edges = data.edges.map((edge) => ({ ...edge, id: edgeId(edge.key) }));
    const drop = (set, kept) => set.remove(set.getIds({ filter: ({ id }) => !kept.has(id) }));
    drop(this.edges, new Set(edges.map(({ id }) => id)));
    drop(this.nodes, new Set(nodes.map(({ id }) => id)));
    this.nodes.update(nodes);
    const boxes = this.boxes();
    this.bends = bendsOf(edges, boxes, data.path);
    const course = (edge, i) => courseOptions(boxes.get(edge.from), boxes.get(edge.to), this.bends[i]);
    this.edges.update(edges.map((edge, i) => ({ ...edge, ...course(edge, i) })));
    if (before?.canvas !== data.canvas) this.fit();
    else this.fitted = false; // nodes must not jump under the pointer if the canvas changes its size
  }

  /** `kinds` gives the lit edges by their place; `selected` is {node: name} or {edge: key}, or empty. */
  light(kinds, selected) {
    Object.assign(this, { kinds, selected });
    this.paint();
  }

  paint() {
    const { data, kinds, selected } = this;
    const colour = Object.fromEntries(
      [...this.swatches].map(([name, i]) => [name, getComputedStyle(i).color]),
    );
    const glow = (on) => ({ enabled: on, color: colour.shortcut, size: 14, x: 0, y: 0 });
    const stops = new Set(data.path.flatMap((place) => [data.edges[place].from, data.edges[place].to]));
    const face = getComputedStyle(this.element).fontFamily;
    const nodeLook = ({ id, name }) => {
      const end = name === data.source || name === data.target;
      const chosen = name === selected.node;
      const [fill, rim] = end ? ["path", "path"] : stops.has(id) ? ["path-tint", "path"] : ["panel", "edge"];
      return {
        ...{ id, chosen: false, borderWidth: chosen ? 4 : 2, shadow: glow(chosen) },
        color: { background: colour[fill], border: colour[chosen ? "shortcut" : rim] },
        font: { color: colour[end ? "paper" : "ink"], size: 18, face },
      };
    };
    const edgeLook = (edge, place) => {
      const kind = kinds.get(place) ?? "";
      const stroke = STROKES[kind][0];
      const width = STROKES[kind][1] * (kind ? this.boldness : 1);
      const chosen = this.isSelected(edge);
      const plain = chosen ? "shortcut" : data.edges.length > CROWDED ? "faint" : stroke;
      return {
        ...{ id: edgeId(edge.key), chosen: false, width: chosen ? Math.max(4, width) : width },
        ...{ shadow: glow(chosen), dashes: kind === "failed" && [2 * width, 2 * width] },
        color: { color: colour[kind ? stroke : plain], inherit: false },
        arrows: { to: { ...edge.arrows.to, scaleFactor: kind ? 0.55 : 0.7 } },
      };
    };
    this.nodes.update(data.nodes.map(nodeLook));
    this.edges.update(data.edges.map(edgeLook));
    this.drawMarks();
  }

  isSelected(edge) {
    return edgeId(edge.key) === edgeId(this.selected.edge);
  }

  boxes() {
    const places = this.network.getPositions();
    return new Map(this.data.nodes.map((node) => [node.id, nodeBox({ ...node, ...places[node.id] })]));
  }

  drawMarks() {
    const { edges } = this.data;
    const boxes = this.boxes();
    const ofSelection = (edge) => this.isSelected(edge) || edge.key.slice(0, 2).includes(this.selected.node);
    const lines = edges.map((edge, place) => ({
      curve: curveOf(boxes.get(edge.from), boxes.get(edge.to), this.bends[place]),
      weight: edge.weight,
      kind: this.kinds.get(place),
      shown: edges.length <= CROWDED || this.kinds.has(place) || ofSelection(edge),
    }));
    patch(this.marks, drawWeights(lines, boxes.values(), Boolean(this.dragged)));
  }

  follow() {
    const { x, y } = this.network.canvasToDOM({ x: 0, y: 0 });
    this.layer.setAttribute("transform", `translate(${x} ${y}) scale(${this.network.getScale()})`);
    // From afar, lit edges are drawn wider, so that a route can still be followed.
    const boldness = Math.max(1, Math.round(0.65 / this.network.getScale()));
    if (boldness === this.boldness || !this.kinds) return;
    this.boldness = boldness;
    queueMicrotask(() => this.paint());
  }

  fit() {
    const boxes = [...this.boxes().values()];
    if (!boxes.length) boxes.push({ x: MIDDLE, y: MIDDLE, rx: 400, ry: 100 });
    const extent = (centre, radius) => {
      const low = Math.min(...boxes.map((box) => box[centre] - box[radius]));
      const high = Math.max(...boxes.map((box) => box[centre] + box[radius]));
      return [(low + high) / 2, high - low + 70];
    };
    const [[x, width], [y, height]] = [extent("x", "rx"), extent("y", "ry")];
    const scale = Math.min(1.3, this.element.clientWidth / width, this.element.clientHeight / height);
    this.network.moveTo({ position: { x, y }, scale: scale || 1 });
    this.fitted = true;
  }

  zoomBy(factor) {
    this.fitted = false;
    this.network.moveTo({ scale: this.network.getScale() * factor });
  }

  /** The top left corner stays, and not the centre, so that no node moves when the inspector takes some height. */
  resize() {
    const [{ x, y }, scale] = [this.network.DOMtoCanvas({ x: 0, y: 0 }), this.network.getScale()];
    const { clientWidth: width, clientHeight: height } = this.element;
    this.network.setSize(`${width}px`, `${height}px`);
    if (this.fitted) this.fit();
    else this.network.moveTo({ position: { x: x + width / 2 / scale, y: y + height / 2 / scale }, scale });
    this.network.redraw();
  }

  /** What lies under a pointer: its canvas point, and the name of a node or else the key of an edge. */
  at({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    const pixel = { x: clientX - left, y: clientY - top };
    const point = this.network.DOMtoCanvas(pixel);
    // Not getNodeAt, which misses a node that has changed since it was last drawn.
    const holds = ([, box]) =>
      Math.abs(point.x - box.x) < box.rx + 2 && Math.abs(point.y - box.y) < box.ry + 2;
    const [node] = [...this.boxes()].findLast(holds) ?? [];
    if (node) return { point, node: this.nodes.get(node).name };
    const edge = this.network.getEdgeAt(pixel);
    return { point, edge: edge && this.edges.get(edge).key };
  }

  /** The line of an edge that is being drawn, or none. */
  stretch(name, point) {
    const from = point && this.boxes().get(this.data.nodes.find((node) => node.name === name)?.id);
    this.band.setAttribute("d", from ? `M${from.x} ${from.y}L${point.x} ${point.y}` : "");
  }

  allowDragging(allowed) {
    this.network.setOptions({ interaction: { dragNodes: allowed, dragView: allowed } });
  }
}
