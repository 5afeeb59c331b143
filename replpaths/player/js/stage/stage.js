// The drawn graph and the strip under it. Two stacked pictures, so that a step does not repaint the edges that stay.

import { around, button, html, motionAllowed, svg } from "../dom.js";
import { patch } from "../patch.js";
import { Camera } from "./camera.js";
import { Glide } from "./glide.js";
import { Graph } from "./graph.js";
import { Layout } from "./layout.js";
import { keysOf } from "./legend.js";
import { drawNodes } from "./nodes.js";
import { Picture } from "./picture.js";
import { Routes } from "./routes.js";
import { StripView } from "./strip.js";

const LAYERS = ["backdrop", "under", "lines", "nodes", "weights", "handles", "pointed"];
const MOST_ROOMY = 30; // nodes
const UNLIT = { lit_edges: [], failed: [], marked: [], in_sight: [] };
const UNFOLDED = { split: [], dropped_arcs: [], dropped_ports: [], chunks: [], folds: [], edges: [] };

/** With those of its questions and notes. @param {Lesson} lesson */
function everyFrame({ frames }) {
  return frames.flatMap((frame) => [
    frame,
    ...(frame.question ? [frame.question.frame] : []),
    ...frame.notes.flatMap((note) => note.frames),
  ]);
}

/** @type {<T>(map: Map<unknown, T> | WeakMap<any, T>, key: unknown, make: () => T) => T} */
function cached(map, key, make) {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

export class Stage {
  /** Whether what a shrunk view has dropped is drawn, faint. */
  ghost = false;
  /** Whether the nodes stand at the file's own coordinates. After a change, measure again. */
  onMap = false;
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
  /** @type {Space} */
  #space = { width: 0, height: 0, small: false, gutter: 0, step: 0 };

  #layouts = new Map();
  #routes = new WeakMap();
  #pictures = new WeakMap();

  #frame;
  /** @type {Choice | null} */
  #choice = null;
  /** @type {Picture | null} the frame's own, or that of a walk which is pointed at */
  #picture = null;
  /** @type {Glide | null} */
  #glide = null;
  #animation = 0;

  /** @param {Lesson} lesson @param {StageActions} actions */
  constructor(lesson, actions) {
    this.#lesson = lesson;
    this.#frames = everyFrame(lesson);
    this.#frame = lesson.frames[0];
    this.#actions = actions;
    this.#strip = new StripView(this.#frames, actions);
    this.#front.append(...Object.values(this.#layers).slice(1));
    this.elements = [this.#element, this.#strip.element];
    this.camera = new Camera(this.#element, () =>
      this.draw(this.#frame, { choice: this.#choice, animate: false }),
    );
    const zoom = (text = "", label = "", factor = 0) =>
      button(text, () => this.camera.zoomBy(factor), { "aria-label": label });
    const buttons = [
      zoom("+", "Zoom in", 1.5),
      zoom("−", "Zoom out", 1 / 1.5),
      zoom("Fit", "Fit the whole graph"),
    ];
    this.zooms = html("div", { class: "zoom" }, buttons);
    this.#front.addEventListener("mouseleave", () => patch(this.#layers.pointed, []));
    for (const type of /** @type {const} */ (["pointermove", "pointerdown"]))
      this.#front.addEventListener(type, (event) => this.#reveal(event));
  }

  /** @param {Size} pixels of the box round the elements @param {number} unit its text size over 16 px */
  measure(pixels, unit) {
    const [width, height] = [pixels.width / unit, pixels.height / unit];
    const small = width < 600 || height < 400;
    const roomy = height > 540 && this.#lesson.scene.names.length <= MOST_ROOMY;
    const strip = this.#strip.measure({ width, height, small, roomy }, this.onMap);
    this.#space = { ...strip, width, height: Math.max(60, height - strip.height), small };
    this.#element.style.height = `${(100 * this.#space.height) / height}%`;
    for (const picture of [this.#back, this.#front])
      picture.setAttribute("viewBox", `0 0 ${width} ${this.#space.height}`);
    this.#layouts.clear();
  }

  /** @param {Frame} frame @param {number} detail @returns {Layout} */
  #layoutOf(frame, detail) {
    const scene = frame.inset ?? this.#lesson.scene;
    const onMap = this.onMap && scene.map.length > 0;
    /** @param {Frame} frame */
    const keyOf = ({ view, hidden }) => {
      const kept = view.shrunk && !this.ghost && [view.split, view.dropped_ports, view.folds];
      return JSON.stringify([onMap, detail, hidden, kept]);
    };
    const [layouts, key] = [cached(this.#layouts, scene, () => new Map()), keyOf(frame)];
    return cached(layouts, key, () => {
      const ofScene = [frame, ...this.#frames.filter(({ inset }) => inset === frame.inset)];
      const sharing = ofScene.filter((other) => keyOf(other) === key);
      const splits = ofScene.some(({ view }) => view.split.length > 0);
      const options = { shrunk: frame.view.shrunk && !this.ghost, onMap, splits, detail };
      return new Layout(new Graph(scene), sharing, this.#space, options);
    });
  }

  /**
   * Ready ahead of time, this leaves a key press only the painting. A frame with a figure has none.
   * @param {Frame} frame @returns {Picture | null}
   */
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

  /** @param {Frame} frame @param {{choice?: Choice | null, animate?: boolean}} options */
  draw(frame, { choice = null, animate = true } = {}) {
    this.#frame = frame;
    this.#choice = choice;
    this.#element.classList.remove("pointing");
    this.#show(frame, animate);
    const [layout, { x: left, zoom }] = [this.#picture?.layout, this.camera];
    const pathXs = layout?.pathXs().map((x) => (x * layout.scale - left * this.#space.width) * zoom);
    this.#strip.draw(frame, pathXs ?? [], frame.inset ?? this.#lesson.scene);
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
    /** @param {SVGElement} source */
    const copy = (source, attributes = {}) => {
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

  /**
   * Light the walk behind something. A shrunk graph unfolds into G for it, and its handles stay in place.
   * @param {Explain | null} explain
   */
  point(explain) {
    const frame = this.#frame;
    const arcs = explain?.arcs ?? [];
    const pointing = arcs.length > 0 && !frame.figure;
    if (!pointing && !this.#element.classList.contains("pointing")) return;
    this.#element.classList.toggle("pointing", pointing);
    const unfolds = frame.view.shrunk && !this.ghost;
    const view = unfolds ? { ...frame.view, ...UNFOLDED, shrunk: false } : frame.view;
    this.#show(pointing ? { ...frame, ...UNLIT, view, lit: [{ role: "route", arcs }] } : frame, true);
  }

  /** @param {Frame} frame @param {boolean} animate */
  #show(frame, animate) {
    cancelAnimationFrame(this.#animation);
    const [before, picture] = [this.#picture, this.pictureOf(frame)];
    this.#picture = picture;
    const sameGraph = before && picture && before.layout.graph.scene === picture.layout.graph.scene;
    const moves = sameGraph && (before.routes !== picture.routes || this.#glide !== null);
    this.#glide = animate && moves && motionAllowed() ? new Glide(before, picture, this.#glide) : null;
    patch(this.#layers.pointed, []);
    if (picture) this.#paint(picture);
    else for (const layer of Object.values(this.#layers)) patch(layer, []);
  }

  /** @param {Picture} picture */
  #paint(picture) {
    const { shapes, layout, nodes, frame } = picture;
    const moving = this.#glide?.advance();
    if (moving) this.#animation = requestAnimationFrame(() => this.#paint(picture));
    else this.#glide = null;
    this.#element.classList.toggle("gliding", Boolean(moving));
    const away = this.#glide !== null && !this.#glide.keepsBackdrop;
    this.#back.classList.toggle("away", away);
    this.#back.classList.toggle("dense", !layout.weighted);
    const drawn = drawNodes(moving?.nodes ?? nodes, layout.graph.scene.names, this.#choice);
    this.#fill("nodes", drawn, this.#glide?.scale);
    this.#fill("lines", moving?.lines ?? shapes.lines, this.#glide?.scale);
    if (frame === this.#frame) this.#fill("handles", shapes.handles);
    if (away) return; // the other layers are hidden until it arrives
    for (const name of ["backdrop", "under", "weights"]) this.#fill(name, shapes[name]);
  }

  /** @param {string} name @param {Shapes[]} shapes */
  #fill(name, shapes, scale = this.#picture?.layout.scale) {
    const { x, y, zoom } = this.camera;
    const { width, height } = this.#space;
    const transform = `scale(${zoom}) translate(${-x * width} ${-y * height}) scale(${scale})`;
    const layer = this.#layers[name];
    if (layer.getAttribute("transform") !== transform) layer.setAttribute("transform", transform);
    patch(layer, shapes);
  }

  /** @param {PointerEvent} event */
  #reveal(event) {
    const dragging = event.type === "pointermove" && event.buttons;
    if (!this.#picture || dragging || this.#glide) return;
    const toUnits = this.#layers.nodes.getScreenCTM()?.inverse();
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(toUnits);
    this.#fill("pointed", around(event, ".handles") ? [] : this.#picture.revealAt(at));
  }
}
