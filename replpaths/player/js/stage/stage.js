// The drawn graph. Two stacked pictures, so that a step does not repaint the arcs that stay.

import { button, html, motionAllowed, svg } from "../dom.js";
import { patch } from "../patch.js";
import { Camera } from "./camera.js";
import { Glide } from "./glide.js";
import { drawNodes } from "./nodes.js";
import { Picture } from "./picture.js";
import { Placement, fittingLength } from "./placing.js";
import { keysOf } from "./legend.js";
import { Strip } from "./strip.js";
import { subjectOf } from "./subject.js";
import { Wires } from "./wires.js";
import { World } from "./world.js";

const LEAST_SCALE = 16.05 / 17; // labels are 17 high in the stage's own pixels
const LARGEST_SCALE = 1.3;
const LAYERS = ["under", "lines", "nodes", "weights", "handles", "pointed"];

/** With those of its questions and notes. */
function everyFrame({ frames }) {
  return frames.flatMap((frame) => [
    frame,
    ...(frame.question ? [frame.question.frame] : []),
    ...(frame.notes ?? []).flatMap((note) => note.frames),
  ]);
}

export class Stage {
  /** `actions` has point(explain), and optionally chooseEdge(edge). */
  constructor(lesson, actions) {
    Object.assign(this, {
      lesson,
      actions,
      onMap: false,
      ghost: false,
      worlds: new Map(),
      unfolded: new WeakMap(),
    });
    this.back = svg("svg", { class: "back", "aria-hidden": "true" });
    this.layers = Object.fromEntries(LAYERS.map((name) => [name, svg("g", { class: name })]));
    this.front = svg(
      "svg",
      { class: "front", role: "group", "aria-label": "The graph" },
      Object.values(this.layers),
    );
    this.element = html("div", { class: "stage", "data-stage": true }, this.back, this.front);
    this.strip = new Strip(everyFrame(lesson), actions);
    this.elements = [this.element, this.strip.element];
    this.camera = new Camera(this.element, () => {
      this.rescale();
      this.show(this.frame, false);
    });
    const zooms = [
      ["+", "Zoom in", 1.5],
      ["−", "Zoom out", 1 / 1.5],
      ["Fit", "Fit the whole graph", 0],
    ];
    const zoomButton = ([text, label, factor]) =>
      button(text, () => this.camera.zoomBy(factor), { "aria-label": label });
    this.zooms = html("div", { class: "zoom" }, zooms.map(zoomButton));
    for (const type of ["pointermove", "pointerdown"])
      this.front.addEventListener(type, (event) => this.pointAtArc(event));
  }

  worldOf({ inset }) {
    const scene = inset ?? this.lesson.scene;
    if (!this.worlds.has(scene)) this.worlds.set(scene, new World(scene));
    return this.worlds.get(scene);
  }

  /** `pixels` is the element's size, and `unit` its text size over 16 px. */
  measure(pixels, unit) {
    this.strip.measure(pixels, unit);
    const below = (frame) => this.strip.heightOf(frame);
    Object.assign(this, { pixels, unit, below });
    const { frames } = this.lesson;
    const own = frames.filter(({ inset }) => !inset);
    const world = this.worldOf({});
    const plan = world.plan((own.find(({ view }) => view.split.length && !view.shrunk) ?? own[0]).view, this);
    const height = pixels.height - Math.max(...own.map(below));
    const [across, down] = ["x", "y"].map((axis) => plan.bounds[axis][1] - plan.bounds[axis][0]);
    const roomy = Math.min(
      world.busy ? 1 : LARGEST_SCALE,
      pixels.width / unit / (across + 100),
      height / unit / (0.8 * down + 56),
    );
    const length = (scale) =>
      fittingLength(world, plan, { width: pixels.width / unit / scale, height: height / unit / scale });
    this.fits = length(LEAST_SCALE) > 0;
    // Text grows only as long as no name has to be cut for it.
    this.restScale =
      unit *
      ([roomy, 1].find(
        (scale) => scale >= 1 && scale <= roomy && this.fits && length(scale) === length(LEAST_SCALE),
      ) ?? LEAST_SCALE);
    this.rescale();
  }

  rescale() {
    const { held, zoom } = this.camera;
    this.scale = this.restScale * (held && this.fits ? Math.min(2, zoom) : 1);
    this.size = { width: this.pixels.width / this.scale, height: this.pixels.height / this.scale };
    for (const layer of [this.back, this.front])
      layer.setAttribute("viewBox", `0 0 ${this.size.width} ${this.size.height}`);
    this.forget();
  }

  forget() {
    this.pictures = new WeakMap(); // of frames
    this.wholes = new WeakMap(); // a plan -> a room -> its wires, if all of it fits
  }

  /** The part of the stage that a frame leaves to the graph. */
  roomOf(frame) {
    return { x: 0, y: 0, width: this.size.width, height: this.size.height - this.below(frame) / this.scale };
  }

  /** Ready ahead of time, this leaves a key press only the painting. */
  pictureOf(frame) {
    if (this.pictures.has(frame)) return this.pictures.get(frame);
    const [world, room] = [this.worldOf(frame), this.roomOf(frame)];
    const plan = world.plan(frame.view, this);
    const focus = subjectOf(frame, world, plan);
    if (!this.wholes.has(plan)) this.wholes.set(plan, new Map());
    const [known, key] = [this.wholes.get(plan), Object.values(room).join()];
    const { held, zoom } = this.camera;
    if (!known.has(key)) {
      const whole = !(held && zoom > 1) && fittingLength(world, plan, room);
      known.set(key, whole && new Wires(new Placement(world, plan, room, null)));
    }
    const wires =
      known.get(key) ||
      new Wires(new Placement(world, plan, room, { ...focus, camera: held && this.camera }), focus.arcs);
    this.pictures.set(
      frame,
      new Picture(frame, wires, new Set(focus.subject.map(({ node }) => node)), this.actions),
    );
    return this.pictures.get(frame);
  }

  /** `choice`, if given, is {nodes, choose(node)}. */
  draw(frame, { choice = null, animate = true } = {}) {
    if (this.camera.held && this.camera.zoom === 1 && frame !== this.frame) {
      this.camera.held = false; // the whole graph was asked for on one step only
      this.rescale();
    }
    Object.assign(this, { frame, choice });
    this.element.classList.remove("pointing");
    this.show(frame, animate);
    this.strip.draw(frame, this.worldOf(frame));
  }

  /** The legend's entries for what is drawn now. */
  get keys() {
    return keysOf(this.picture, this.lesson.wide);
  }

  /** Copies of what is drawn, to put into one SVG element of the stage's size. */
  snapshot() {
    this.show(this.frame, false); // not halfway through a glide
    const { strip, unit } = this;
    const [width, height] = [this.pixels.width / unit, this.pixels.height / unit];
    const part = (source, attributes) => {
      const children = [...source.children].map((child) => child.cloneNode(true));
      return svg("svg", { width, height, viewBox: source.getAttribute("viewBox"), ...attributes }, children);
    };
    const under = strip.heightOf(this.frame) / unit;
    return [
      part(this.back, { class: this.picture.placement.whole ? "back" : "back partial" }),
      part(this.front),
      under > 0 && svg("rect", { y: height - under, width, height: under, fill: "#fff" }),
      under > 0 &&
        part(strip.picture, {
          y: height - under,
          height: under,
          viewBox: `${strip.offset} 0 ${width} ${under}`,
        }),
    ];
  }

  /** Light the walk behind something. A shrunk graph unfolds into G for it, and its handles stay in place. */
  point(explain) {
    const { frame } = this;
    const pointing = explain?.arcs.length > 0 && !frame.figure;
    if (!pointing && !this.element.classList.contains("pointing")) return;
    this.element.classList.toggle("pointing", pointing);
    const { view } = frame;
    if (!this.unfolded.has(view)) {
      this.unfolded.set(view, {
        ...view,
        split: [],
        dropped_arcs: [],
        dropped_ports: [],
        folds: [],
        edges: [],
        shrunk: false,
      });
    }
    const lit = [{ role: "route", arcs: explain?.arcs }];
    const walk = { ...frame, lit, lit_edges: [], failed: [], marked: [], in_sight: [] };
    this.show(
      pointing ? { ...walk, view: view.shrunk && !this.ghost ? this.unfolded.get(view) : view } : frame,
      true,
    );
  }

  show(frame, animate) {
    cancelAnimationFrame(this.gliding);
    const [before, picture] = [this.picture, this.pictureOf(frame)];
    this.picture = picture;
    const { placement, world } = picture;
    if (!this.camera.held) Object.assign(this.camera, placement.window);
    this.element.classList.toggle("partial", !placement.whole);
    this.zooms.hidden = Boolean(frame.figure) || (placement.whole && !this.camera.held);
    const moves =
      before?.world === world && (before.placement !== placement || this.glide) && !before.frame.figure;
    this.glide =
      animate && moves && !frame.figure && motionAllowed() ? new Glide(before, picture, this.glide) : null;
    patch(this.layers.pointed, []);
    this.paint();
  }

  paint() {
    const { layers, picture } = this;
    const moving = this.glide?.advance();
    if (moving) this.gliding = requestAnimationFrame(() => this.paint());
    else this.glide = null;
    this.element.classList.toggle("gliding", Boolean(moving));
    patch(layers.lines, moving?.lines ?? picture.shapes.lines);
    patch(
      layers.nodes,
      drawNodes(moving?.nodes ?? picture.nodes, picture.scene, this.choice, this.actions.point),
    );
    if (picture.frame === this.frame) patch(layers.handles, picture.shapes.handles);
    if (moving || this.painted === picture) return; // the other layers are hidden until it arrives
    if (this.painted?.back !== picture.back) patch(this.back, picture.back.shapes);
    this.painted = picture;
    for (const name of ["under", "weights"]) patch(layers[name], picture.shapes[name]);
  }

  /** In a busy picture not every arc has its weight beside it, so pointing at one shows it. */
  pointAtArc(event) {
    const { world, placement } = this.picture;
    const dragging = event.type === "pointermove" && event.buttons;
    if ((placement.whole && !world.busy) || event.target !== this.front || dragging || this.glide) return;
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      this.front.getScreenCTM().inverse(),
    );
    patch(this.layers.pointed, this.picture.arcAt(point));
  }
}
