// The editor's canvas. vis-network draws, drags and zooms; an SVG above it holds the weights.
/* global vis */

import { html, svg } from "../../player/js/dom.js";
import { patch } from "../../player/js/patch.js";
import { boxAround, overlap } from "../../player/js/stage/geometry.js";
import { CROWDED, MIDDLE, bendsOf, courseOptions, curveOf, drawWeights, nodeBox } from "./canvas_lines.js";

// The colour and width of each kind of edge, as in css/4_graph.css.
/** @type {Record<string, [string, number]>} */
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

/** @param {EdgeKey} [key] */
export function edgeId(key) {
  return JSON.stringify(key);
}

/** @param {any} set @param {{id: string}[]} items */
function keepOnly(set, items) {
  const kept = new Set(items.map(({ id }) => id));
  set.remove([...set.getIds()].filter((id) => !kept.has(id)));
}

export class Canvas {
  nodes = new vis.DataSet();
  edges = new vis.DataSet();
  band = svg("path", { class: "band-line" });
  marks = svg("g");
  layer = svg("g", {}, this.band, this.marks);
  /** A canvas cannot use the theme's variables. These resolve them, and tell when they change. */
  swatches = COLOURS.map((name) => html("i", { style: `color: var(--${name})` }));
  observer = new ResizeObserver(() => this.resize());
  /** @type {number[]} */
  bends = [];
  /** The kind of each lit edge, by its place. @type {Map<number, string>} */
  kinds = new Map();
  /** @type {Selected} */
  selected = {};
  boldness = 1;
  fitted = true;
  /** The id of the node that is being dragged. */
  dragged = "";

  /** @param {HTMLElement} element @param {CanvasData} data @param {(node: string, to: Point) => void} onMove */
  constructor(element, data, onMove) {
    this.element = element;
    this.data = data;
    const canvas = element.appendChild(html("div"));
    this.network = new vis.Network(canvas, { nodes: this.nodes, edges: this.edges }, VIS_OPTIONS);
    this.swatches[0].addEventListener("transitionend", () => this.paint());
    element.append(svg("svg", {}, this.layer), html("span", { class: "palette" }, this.swatches));
    this.show(data, true);

    this.network.on("afterDrawing", () => this.follow());
    this.network.on("zoom", () => (this.fitted = false));
    this.network.on("dragging", (/** @type {{nodes: string[]}} */ { nodes: [id] }) => {
      this.fitted = false;
      if (!id) return;
      this.dragged = id;
      this.drawMarks();
    });
    this.network.on("dragEnd", () => {
      const id = this.dragged;
      this.dragged = "";
      if (id) onMove(this.nodes.get(id).name, this.network.getPosition(id));
    });
    this.observer.observe(element);
  }

  destroy() {
    this.observer.disconnect();
    this.network.destroy();
  }

  /** It changes in place, so that nothing flashes. @param {CanvasData} data @param {boolean} isNew */
  show(data, isNew) {
    this.data = data;
    const nodes = data.nodes.map(({ id, name, label, shape, x, y }) => ({
      ...{ id, name, label, shape, widthConstraint: { minimum: 22 } },
      ...(id !== this.dragged && { x: x + MIDDLE, y: y + MIDDLE }),
    }));
    const edges = data.edges.map((edge) => ({ ...edge, id: edgeId(edge.key) }));
    keepOnly(this.edges, edges);
    keepOnly(this.nodes, nodes);
    this.nodes.update(nodes);
    const boxes = this.boxes();
    this.bends = bendsOf(edges, boxes, data.path);
    const courses = edges.map(({ from, to }, i) => courseOptions(boxes[from], boxes[to], this.bends[i]));
    this.edges.update(edges.map((edge, i) => ({ ...edge, ...courses[i] })));
    if (isNew) this.fit();
    else this.fitted = false; // nodes must not jump under the pointer if the canvas changes its size
  }

  /** @param {Map<number, string>} kinds @param {Selected} selected */
  light(kinds, selected) {
    this.kinds = kinds;
    this.selected = selected;
    this.paint();
  }

  paint() {
    const { data, kinds, selected } = this;
    const colour = Object.fromEntries(
      COLOURS.map((name, i) => [name, getComputedStyle(this.swatches[i]).color]),
    );
    const glow = (on = false) => ({ enabled: on, color: colour.shortcut, size: 14, x: 0, y: 0 });
    const stops = new Set(data.path.flatMap((place) => [data.edges[place].from, data.edges[place].to]));
    const face = getComputedStyle(this.element).fontFamily;
    const nodeLooks = data.nodes.map(({ id, name }) => {
      const end = name === data.source || name === data.target;
      const chosen = name === selected.node;
      const [fill, rim] = end ? ["path", "path"] : stops.has(id) ? ["path-tint", "path"] : ["panel", "edge"];
      return {
        ...{ id, chosen: false, borderWidth: chosen ? 4 : 2, shadow: glow(chosen) },
        color: { background: colour[fill], border: colour[chosen ? "shortcut" : rim] },
        font: { color: colour[end ? "paper" : "ink"], size: 18, face },
      };
    });
    const edgeLooks = data.edges.map((edge, place) => {
      const kind = kinds.get(place) ?? "";
      const stroke = STROKES[kind][0];
      const width = STROKES[kind][1] * (kind ? this.boldness : 1);
      const chosen = this.isSelected(edge);
      const plain = chosen ? "shortcut" : data.edges.length > CROWDED ? "faint" : stroke;
      return {
        ...{ id: edgeId(edge.key), chosen: false, width: chosen ? Math.max(4, width) : width },
        ...{ shadow: glow(chosen), dashes: kind === "failed" && [2 * width, 2 * width] },
        color: { color: colour[kind ? stroke : plain], inherit: false },
        arrows: { to: { enabled: data.directed, scaleFactor: kind ? 0.55 : 0.7 } },
      };
    });
    this.nodes.update(nodeLooks);
    this.edges.update(edgeLooks);
    this.drawMarks();
  }

  /** @param {CanvasEdge} edge */
  isSelected(edge) {
    return edgeId(edge.key) === edgeId(this.selected.edge);
  }

  boxes() {
    const places = this.network.getPositions();
    return Object.fromEntries(
      this.data.nodes.map((node) => [node.id, nodeBox({ ...node, ...places[node.id] })]),
    );
  }

  drawMarks() {
    const { edges } = this.data;
    const boxes = this.boxes();
    const { node } = this.selected;
    const lines = edges.map((edge, place) => ({
      curve: curveOf(boxes[edge.from], boxes[edge.to], this.bends[place]),
      weight: edge.weight,
      kind: this.kinds.get(place) ?? "",
      shown:
        edges.length <= CROWDED ||
        this.kinds.has(place) ||
        this.isSelected(edge) ||
        edge.key.some((end) => end === node),
    }));
    patch(this.marks, drawWeights(lines, Object.values(boxes), Boolean(this.dragged)));
  }

  follow() {
    const { x, y } = this.network.canvasToDOM({ x: 0, y: 0 });
    this.layer.setAttribute("transform", `translate(${x} ${y}) scale(${this.network.getScale()})`);
    // From afar, lit edges are drawn wider, so that a route can still be followed.
    const boldness = Math.max(1, Math.round(0.65 / this.network.getScale()));
    if (boldness === this.boldness) return;
    this.boldness = boldness;
    queueMicrotask(() => this.paint());
  }

  fit() {
    const boxes = Object.values(this.boxes());
    const { x, y, rx, ry } = boxes.length ? boxAround(boxes) : { x: MIDDLE, y: MIDDLE, rx: 400, ry: 100 };
    const { clientWidth: width, clientHeight: height } = this.element;
    const scale = Math.min(1.3, width / (2 * rx + 70), height / (2 * ry + 70));
    this.network.moveTo({ position: { x, y }, scale: scale || 1 });
    this.fitted = true;
  }

  /** @param {number} factor */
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

  /**
   * What lies under a pointer: its canvas point, and the name of a node or else the key of an edge.
   * @type {(event: MouseEvent) => {point: Point} & Selected}
   */
  at({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    const pixel = { x: clientX - left, y: clientY - top };
    const point = this.network.DOMtoCanvas(pixel);
    // Not getNodeAt, which misses a node that has changed since it was last drawn.
    const boxes = this.boxes();
    const node = this.data.nodes.findLast(({ id }) => overlap(boxes[id], { ...point, rx: 2, ry: 2 }));
    if (node) return { point, node: node.name };
    const edge = this.network.getEdgeAt(pixel);
    return { point, edge: edge && this.edges.get(edge).key };
  }

  /** The line of an edge that is being drawn, or none. @param {string} [name] @param {Point} [point] */
  stretch(name, point) {
    const from = this.boxes()[this.data.nodes.find((node) => node.name === name)?.id ?? ""];
    this.band.setAttribute("d", from && point ? `M${from.x} ${from.y}L${point.x} ${point.y}` : "");
  }

  /** @param {boolean} allowed */
  allowDragging(allowed) {
    this.network.setOptions({ interaction: { dragNodes: allowed, dragView: allowed } });
  }
}
