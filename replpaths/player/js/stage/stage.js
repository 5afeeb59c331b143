// The drawn graph and the strip under it. Two stacked pictures, so that a step does not repaint the edges that stay.

import { button, html, motionAllowed, svg } from "../dom.js";
import { patch } from "../patch.js";
import { Camera } from "./camera.js";
import { Glide } from "./glide.js";
import { Graph } from "./graph.js";
import { Layout } from "./layout.js";
import { keysOf } from "./legend.js";
import { drawNodes } from "./nodes.js";
import { Picture } from "./picture.js";
import { Routes } from "./routes.js";
import { Strip } from "./strip.js";

const LAYERS = ["backdrop", "under", "lines", "nodes", "weights", "handles", "pointed"];
const ZOOMS = [
  ["+", "Zoom in", 1.5],
  ["−", "Zoom out", 1 / 1.5],
  ["Fit", "Fit the whole graph", 0],
];
const MOST_ROOMY = 30; // nodes
const UNLIT = { lit_edges: [], failed: [], marked: [], in_sight: [] };
const UNFOLDED = { split: [], dropped_arcs: [], dropped_ports: [], chunks: [], folds: [], edges: [] };

/**
 * @typedef {object} Space the `width` and `height` that the strip leaves the graph, in pixels at 16 px text
 * @property {boolean} small whether text may go under 16 px
 * @property {number} gutter what the strip would like to the left of P
 * @property {number} step and between two nodes of P
 */

/** With those of its questions and notes. */
function everyFrame({ frames }) {
  return frames.flatMap((frame) => [
    frame,
    ...(frame.question ? [frame.question.frame] : []),
    ...(frame.notes ?? []).flatMap((note) => note.frames),
  ]);
}

function cached(map, key, make) {
  if (!map.has(key)) map.set(key, make());
  return map.get(key);
}

export class Stage {
  /** Whether what a shrunk view has dropped is drawn, faint. */
  ghost = false;
  /** The size of graph and strip together. */
  pixels;
  elements;
  camera;
  zooms;

  #lesson;
  #frames;
  #actions;
  #layers = Object.fromEntries(LAYERS.map((name) => [name, svg("g", { class: name })]));
  #back = svg("svg", { class: "back", "aria-hidden": "true" }, this.#layers.backdrop);
  #front = svg("svg", { class: "front", role: "group", "aria-label": "The graph" });
  #element = html("div", { class: "stage", "data-stage": true }, this.#back, this.#front);
  #strip;
  #unit;
  #onMap = false;
  /** @type {Space} */
  #space;

  #layouts = new Map();
  #routes = new Map();
  #pictures = new WeakMap();

  #frame;
  #choice = null;
  /** @type {Picture | null} the frame's own, or that of a walk which is pointed at */
  #picture = null;
  /** @type {Glide | null} */
  #glide = null;
  #animation;

  /** `actions` has point(explain), go(step), and chooseEdge(edge) or null. */
  constructor(lesson, actions) {
    this.#lesson = lesson;
    this.#frames = everyFrame(lesson);
    this.#actions = actions;
    this.#strip = new Strip(this.#frames, actions);
    this.#front.append(...Object.values(this.#layers).slice(1));
    this.elements = [this.#element, this.#strip.element];
    this.camera = new Camera(this.#element, () =>
      this.draw(this.#frame, { choice: this.#choice, animate: false }),
    );
    const zoomButton = ([text, label, factor]) =>
      button(text, () => this.camera.zoomBy(factor), { "aria-label": label });
    this.zooms = html("div", { class: "zoom" }, ZOOMS.map(zoomButton));
    this.#front.addEventListener("mouseleave", () => patch(this.#layers.pointed, []));
    for (const type of ["pointermove", "pointerdown"])
      this.#front.addEventListener(type, (event) => this.#reveal(event));
  }

  /** `pixels` is the size of the box round the elements, and `unit` its text size over 16 px. */
  measure(pixels, unit) {
    this.pixels = pixels;
    this.#unit = unit;
    const [width, height] = [pixels.width / unit, pixels.height / unit];
    const small = width < 600 || height < 400;
    const roomy = height > 540 && this.#lesson.scene.names.length <= MOST_ROOMY;
    const strip = this.#strip.measure({ width, height, small, roomy }, this.#onMap);
    this.#space = { ...strip, width, height: Math.max(60, height - strip.height), small };
    this.#element.style.height = `${(100 * this.#space.height) / height}%`;
    for (const picture of [this.#back, this.#front])
      picture.setAttribute("viewBox", `0 0 ${width} ${this.#space.height}`);
    this.#layouts.clear();
    this.#routes.clear();
    this.forget();
  }

  /** Whether the nodes stand at the file's own coordinates. */
  get onMap() {
    return this.#onMap;
  }

  set onMap(on) {
    this.#onMap = on;
    if (this.pixels) this.measure(this.pixels, this.#unit);
  }

  forget() {
    this.#pictures = new WeakMap();
  }

  #layoutOf(frame, detail) {
    const scene = frame.inset ?? this.#lesson.scene;
    const onMap = this.onMap && scene.map.length > 0;
    const isShrunk = (view) => view.shrunk && !this.ghost;
    const kept = (view) => isShrunk(view) && [view.split, view.dropped_ports, view.folds];
    const keyOf = ({ view, hidden }) => JSON.stringify([onMap, detail, hidden, kept(view)]);
    const [layouts, key] = [cached(this.#layouts, scene, () => new Map()), keyOf(frame)];
    return cached(layouts, key, () => {
      const ofScene = [frame, ...this.#frames.filter(({ inset }) => inset === frame.inset)];
      const sharing = ofScene.filter((other) => keyOf(other) === key);
      const splits = ofScene.some(({ view }) => view.split.length > 0);
      const options = { shrunk: isShrunk(frame.view), onMap, splits, detail };
      return new Layout(new Graph(scene), sharing, this.#space, options);
    });
  }

  /** Ready ahead of time, this leaves a key press only the painting. A frame with a figure has none. */
  pictureOf(frame) {
    if (frame.figure) return null;
    // Zooming in on a graph that lacks names or weights lays it out again, with room for more of them.
    const { zoom } = this.camera;
    const detail = zoom < 2 || this.#layoutOf(frame, 1).weighted ? 1 : zoom < 4 ? 2 : 4;
    const [layout, { split }] = [this.#layoutOf(frame, detail), frame.view];
    if (this.#pictures.get(frame)?.layout !== layout) {
      const ofLayout = cached(this.#routes, layout, () => new Map());
      const routes = cached(ofLayout, String(split), () => new Routes(layout, split));
      this.#pictures.set(frame, new Picture(frame, routes, this.#actions));
    }
    return this.#pictures.get(frame);
  }

  /** `choice`, if given, is {nodes, choose(node)}. */
  draw(frame, { choice = null, animate = true } = {}) {
    this.#frame = frame;
    this.#choice = choice;
    this.#element.classList.remove("pointing");
    this.#show(frame, animate);
    const [layout, { x: left, zoom }] = [this.#picture?.layout, this.camera];
    const pathXs = layout?.pathXs().map((x) => (x * layout.scale - left * this.#space.width) * zoom);
    this.#strip.draw(frame, pathXs, layout?.graph.scene);
    this.zooms.hidden = !layout || (layout.weighted && !this.camera.held);
  }

  /** The legend's entries for what is drawn now. */
  get keys() {
    return this.#picture ? keysOf(this.#picture, this.#strip.headings) : [];
  }

  /** Copies of what is drawn, to put into one SVG element of the stage's size. */
  snapshot() {
    this.#show(this.#frame, false); // not halfway through a glide
    const { width, height } = this.#space;
    const copy = (source, attributes) => {
      const children = [...source.children].map((child) => child.cloneNode(true));
      return svg("svg", { width, height, viewBox: source.getAttribute("viewBox"), ...attributes }, children);
    };
    const strip = this.#strip.element.hidden ? null : this.#strip.picture;
    return [
      copy(this.#back, { class: this.#back.getAttribute("class") }),
      copy(this.#front),
      strip && copy(strip, { y: height, height: this.#strip.height * this.#strip.scale }),
    ];
  }

  /** Light the walk behind something. A shrunk graph unfolds into G for it, and its handles stay in place. */
  point(explain) {
    const frame = this.#frame;
    const pointing = explain?.arcs.length > 0 && !frame.figure;
    if (!pointing && !this.#element.classList.contains("pointing")) return;
    this.#element.classList.toggle("pointing", pointing);
    const unfolds = frame.view.shrunk && !this.ghost;
    const view = unfolds ? { ...frame.view, ...UNFOLDED, shrunk: false } : frame.view;
    const walk = { ...frame, ...UNLIT, view, lit: [{ role: "route", arcs: explain?.arcs }] };
    this.#show(pointing ? walk : frame, true);
  }

  #show(frame, animate) {
    cancelAnimationFrame(this.#animation);
    const [before, picture] = [this.#picture, this.pictureOf(frame)];
    this.#picture = picture;
    const sameGraph = picture && before?.layout.graph.scene === picture.layout.graph.scene;
    const moves = sameGraph && (before.routes !== picture.routes || this.#glide);
    this.#glide = animate && moves && motionAllowed() ? new Glide(before, picture, this.#glide) : null;
    patch(this.#layers.pointed, []);
    if (picture) this.#paint();
    else for (const layer of Object.values(this.#layers)) patch(layer, []);
  }

  #paint() {
    const { shapes, layout, nodes, frame } = this.#picture;
    const moving = this.#glide?.advance();
    if (moving) this.#animation = requestAnimationFrame(() => this.#paint());
    else this.#glide = null;
    this.#element.classList.toggle("gliding", Boolean(moving));
    this.#back.classList.toggle("away", Boolean(moving) && !this.#glide.keepsBackdrop);
    this.#back.classList.toggle("dense", !layout.weighted);
    const drawn = drawNodes(moving?.nodes ?? nodes, layout.graph.scene.names, this.#choice);
    this.#fill("nodes", drawn, this.#glide?.scale);
    this.#fill("lines", moving?.lines ?? shapes.lines, this.#glide?.scale);
    if (frame === this.#frame) this.#fill("handles", shapes.handles);
    if (moving && !this.#glide.keepsBackdrop) return; // the other layers are hidden until it arrives
    for (const name of ["backdrop", "under", "weights"]) this.#fill(name, shapes[name]);
  }

  #fill(name, shapes, scale = this.#picture.layout.scale) {
    const { x, y, zoom } = this.camera;
    const { width, height } = this.#space;
    const transform = `scale(${zoom}) translate(${-x * width} ${-y * height}) scale(${scale})`;
    const layer = this.#layers[name];
    if (layer.getAttribute("transform") !== transform) layer.setAttribute("transform", transform);
    patch(layer, shapes);
  }

  #reveal(event) {
    const dragging = event.type === "pointermove" && event.buttons;
    if (!this.#picture || dragging || this.#glide) return;
    const toUnits = this.#layers.nodes.getScreenCTM().inverse();
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(toUnits);
    this.#fill("pointed", event.target.closest(".handles") ? [] : this.#picture.revealAt(point));
  }
}
