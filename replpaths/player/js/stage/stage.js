// The drawn graph. Two stacked pictures, so that a step does not repaint the arcs that stay.

import { Camera } from "./camera.js";
import { button, html, motionAllowed, svg } from "../dom.js";
import { drawFolds, drawNodes } from "./nodes.js";
import { patch, shape } from "../patch.js";
import { Picture } from "./picture.js";
import { World } from "./world.js";

const SLIDE_MILLISECONDS = 350;

export class Stage {
  /** `actions` has point(explain), and optionally chooseEdge(edge). */
  constructor({ scene, frames }, actions, onCamera) {
    Object.assign(this, { scene, actions, onMap: false });
    this.splits = frames.some(({ view }) => view.split.length);
    this.hasStrip = frames.some(({ strip }) => strip.cells.length);
    this.back = svg("svg", { class: "back", "aria-hidden": "true" });
    const kinds = { band: null, folds: null, lines: "step", nodes: null, labels: "step", pointed: "pointed" };
    this.layers = Object.fromEntries(
      Object.entries(kinds).map(([name, kind]) => [name, svg("g", { class: kind })]),
    );
    this.front = svg(
      "svg",
      { class: "front", role: "group", "aria-label": "The graph" },
      Object.values(this.layers),
    );
    this.element = html("div", { class: "stage", "data-stage": true }, this.back, this.front);
    this.camera = new Camera(this.element, () => {
      this.aim();
      onCamera();
    });
    const zooms = [
      ["+", "Zoom in", 1.5],
      ["−", "Zoom out", 1 / 1.5],
      ["Fit", "Fit the whole graph", 0],
    ];
    const zoomButton = ([text, label, factor]) =>
      button(text, () => this.camera.zoomBy(factor), { "aria-label": label });
    this.element.append(html("div", { class: "zoom" }, zooms.map(zoomButton)));
    this.open = scene.path.map(() => 0);
    this.front.addEventListener("pointermove", (event) => this.pointAtArc(event));
  }

  get resized() {
    return this.element.clientWidth !== this.pixels.width || this.element.clientHeight !== this.pixels.height;
  }

  /** Lay the world out again for the element's present size. */
  measure(unit) {
    const pixels = { width: this.element.clientWidth || 960, height: this.element.clientHeight || 400 };
    this.pixels = pixels;
    const { onMap, splits, hasStrip } = this;
    this.world = new World(this.scene, pixels, { unit, onMap, splits, hasStrip });
    this.pictures = new WeakMap();
    this.backdrop = null;
    this.follows = this.world.zoom > 1;
    if (!this.element.dataset.zoom) this.camera.zoom = this.world.zoom;
    this.element.classList.toggle("small", this.world.busy || this.world.scale < 0.85 * unit);
    this.aim();
  }

  aim() {
    for (const layer of [this.back, this.front])
      layer.setAttribute("viewBox", this.camera.viewBox(this.world));
  }

  /** `choice`, if given, is {nodes, choose(node)}. */
  draw(frame, { choice = null, animate = true } = {}) {
    cancelAnimationFrame(this.sliding);
    const moving = animate && this.frame && motionAllowed();
    const before = this.frame?.view.folds ?? [];
    Object.assign(this, { frame, choice });
    const split = new Set(frame.view.split);
    const [from, to] = [this.open, this.scene.path.map((_, stop) => Number(split.has(stop)))];
    if (moving && !this.world.crowded && to.some((share, stop) => share !== from[stop])) {
      this.slide(from, to, performance.now());
    } else {
      this.open = to;
      this.paint(this.settled(), (fold) => moving && !before.includes(fold));
    }
    if (this.follows) this.follow(frame);
  }

  settled() {
    const { view } = this.frame;
    if (!this.pictures.has(view)) this.pictures.set(view, new Picture(this.world, view, this.open));
    return this.pictures.get(view);
  }

  slide(from, to, start) {
    const time = Math.min(1, (performance.now() - start) / SLIDE_MILLISECONDS);
    const eased = time * time * (3 - 2 * time);
    this.open = time < 1 ? to.map((share, stop) => from[stop] + eased * (share - from[stop])) : to;
    this.paint(time < 1 ? new Picture(this.world, this.frame.view, this.open) : this.settled());
    if (time < 1) this.sliding = requestAnimationFrame(() => this.slide(from, to, start));
  }

  paint(picture, isNewFold = () => false) {
    const { world, frame, layers } = this;
    this.picture = picture;
    const backdrop = [frame.view.faint_arcs, this.open, !frame.strip.cells.length].join("|");
    if (backdrop !== this.backdrop) patch(this.back, [this.guides(), picture.background()]);
    this.backdrop = backdrop;
    const { lines, labels } = picture.foreground(frame, this.actions);
    patch(layers.band, [this.currentBand()]);
    patch(layers.folds, drawFolds(world, frame.view.folds, this.open, isNewFold));
    patch(layers.lines, lines);
    patch(layers.nodes, drawNodes(world, frame, picture.ports, picture.touched(frame.lit), this.choice));
    patch(layers.labels, labels);
    this.point(null);
  }

  /** Light the walk behind something, over the step, which stays in place so as to keep the focus. */
  point(explain) {
    const arcs = explain?.arcs ?? [];
    this.element.classList.toggle("pointing", arcs.length > 0);
    patch(this.layers.pointed, this.picture.walk(arcs));
  }

  /** In a busy picture not every arc has its weight beside it, so pointing at one shows it. */
  pointAtArc(event) {
    if (!this.world.busy || event.target !== this.front || event.buttons) return;
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      this.front.getScreenCTM().inverse(),
    );
    const arc = this.picture.arcAt(point);
    patch(this.layers.pointed, this.picture.walk(arc === undefined ? [] : [arc]));
  }

  /** Lines from the nodes of P down to the strip. */
  guides() {
    const { world } = this;
    if (world.onMap || !this.frame.strip.cells.length) return null;
    const top = world.centres[this.scene.path[0]].y + 42;
    return shape("path", {
      class: "guides",
      d: world.stopX.map((x) => `M${x} ${top}V${world.height}`).join(""),
    });
  }

  currentBand() {
    const band = this.frame.strip.bands.find(({ current }) => current);
    if (!band || this.world.onMap) return null;
    const [left, right] = [this.world.stopX[band.first] - 46, this.world.stopX[band.last] + 46];
    const y = this.world.centres[this.scene.path[0]].y;
    return shape("rect", { class: "band", x: left, y: y - 44, width: right - left, height: 90, rx: 14 });
  }

  follow(frame) {
    const { world, camera } = this;
    const arcs = [
      ...frame.failed,
      ...frame.lit.flatMap((lit) => lit.arcs.filter((arc) => !this.scene.path_arcs.includes(arc))),
    ];
    const band = frame.strip.bands.find(({ current }) => current);
    const xs = arcs.flatMap((arc) => this.scene.arcs[arc].slice(0, 2).map((node) => world.centres[node].x));
    if (!xs.length && band) xs.push(world.stopX[band.first], world.stopX[band.last]);
    const half = 0.5 / camera.zoom;
    camera.moveTo(
      xs.length ? (Math.min(...xs) + Math.max(...xs)) / 2 / world.width - half : camera.x,
      0.5 - half,
    );
  }
}
