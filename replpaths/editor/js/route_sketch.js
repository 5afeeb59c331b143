// P and one replacement in a large graph, as a Streamlit component. route_sketch.py makes the data.

import { Camera } from "../../player/js/stage/camera.js";
import { button, html, plain, put, rich, svg, textWidth } from "../../player/js/dom.js";
import { arrowData, inside, lineData, pointOn, span, touches } from "../../player/js/stage/geometry.js";
import { arcs, cross, text } from "../../player/js/figures/marks.js";
import { Labels } from "../../player/js/stage/labels.js";
import { legendOf } from "./editor_answers.js";

const MARGIN = { x: 70, y: 34 };
const DOT_SPACING = 16; // nodes closer than this to the one before get no dot
const NAME_SPACING = 45; // or no name
const NARROW = 520; // below this, a note takes two lines

/**
 * From the sketch's units to pixels: a map keeps its shape, and a diagram fills the stage.
 * @type {(sketch: Sketch, size: Size, camera: Camera) => (point: Pair) => Point}
 */
function projection({ points, bends, notes, onMap }, { width, height }, camera) {
  const axis = (i = 0, room = 0, margin = 0) => {
    const values = [...points, ...bends, ...notes].map((point) => Number(point[i]));
    const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    return { middle: (low + high) / 2, scale: (room - 2 * margin) / (high - low || 1e-12) };
  };
  const [across, down] = [axis(0, width, MARGIN.x), axis(1, height, MARGIN.y)];
  const scale = onMap ? Math.min(across.scale, down.scale) : across.scale;
  const stretch = onMap ? scale : Math.min(scale, down.scale);
  return ([x, y]) => ({
    x: ((x - across.middle) * scale + width / 2 - camera.x * width) * camera.zoom,
    y: ((y - down.middle) * stretch + height / 2 - camera.y * height) * camera.zoom,
  });
}

/** @param {Polyline} points @param {string} kind @param {boolean} directed */
function drawRun(points, kind, directed) {
  const half = Math.floor(points.length / 2);
  const [a, b] = [points[half - 1], points[half]];
  const lead = [a, pointOn([a, b], 0.7)];
  const room = points.length > 12 || span([a, b]) > 40;
  return arcs(kind, lineData(points), directed && room && kind !== "failed" ? arrowData(lead, 20) : "");
}

/** @param {Sketch} data @param {(point: Pair) => Point} project @param {Size} size */
function drawRoute(data, project, size) {
  const { stops, failed, detour, directed } = data;
  const points = data.points.map(project);
  const inSight = (i = 0) => inside(size, { ...points[i], rx: 0, ry: 0 });
  const { leave, rejoin } = detour ?? { leave: 0, rejoin: stops - 1 };
  const between = [...points.slice(stops), ...data.bends.map(project)];
  const runs = [
    { kind: "along", line: points.slice(0, leave + 1) },
    { kind: "along", line: points.slice(rejoin, stops) },
    { kind: "path", line: points.slice(leave, failed + 1) },
    { kind: "path", line: points.slice(failed + 1, rejoin + 1) },
    { kind: "detour", line: detour ? [points[leave], ...between, points[rejoin]] : [] },
    { kind: "failed", line: points.slice(failed, failed + 2) },
  ].filter(({ line }) => line.length > 1);
  const main = [...new Set([0, stops - 1, failed, failed + 1, leave, rejoin])];
  const roomy = (least = 0) =>
    [...points.keys()].filter((i) => i && inSight(i) && span([points[i - 1], points[i]]) > least);
  const dot = (i = 0, r = 0) =>
    svg("circle", { class: i >= stops && "off", cx: points[i].x, cy: points[i].y, r });
  const notes = data.notes.flatMap(([across, down, note]) => {
    const lines = size.width < NARROW ? note.split(", ") : [note];
    const { x, y } = project([across, down]);
    const top = y + (lines.length - 1) * (20 * Math.sign(y - points[0].y) - 9); // away from P
    return lines.map((line, i) => ({ line, x, y: top + 18 * i, rx: textWidth(line) / 2, ry: 9 }));
  });
  const curves = runs.map(({ line }) => line);
  const labels = new Labels(size, notes, curves);
  const names = [...new Set([...main, ...roomy(NAME_SPACING)])].map((i) => {
    const name = plain(data.names[i]);
    const box = inSight(i) && labels.name([name], { ...points[i], rx: 9, ry: 9 }, { optional: true });
    return box && text(box.x, box.y, name, "name");
  });
  const shapes = [
    runs.map(({ line, kind }) => drawRun(line, kind, directed)),
    roomy(DOT_SPACING).map((i) => dot(i, 3.5)),
    main.map((i) => dot(i, 6)),
    cross(pointOn(points.slice(failed, failed + 2), 0.5)),
    notes.map(({ x, y, line }) => text(x, y, line, "note")),
    names,
  ];
  const picture = svg("svg", { role: "img", "aria-label": plain(data.caption) }, shapes);
  return { picture, kinds: runs.map(({ kind }) => kind), P: points.slice(0, stops) };
}

class RouteView {
  stage = html("div", { class: "canvas", onclick: (event) => this.failNear(event) });
  summary = html("p");
  legend = html("ul", { class: "legend" });
  place = html("span", { class: "hint" });
  back = button("Previous edge", () => this.send("fail", this.data.failed - 1));
  on = button("Next edge", () => this.send("fail", this.data.failed + 1));
  steps = html("div", { class: "row" }, this.place, this.back, this.on);
  row = html("div", { class: "row" }, this.legend, this.steps);
  caption = html("p", { class: "says", "data-caption": true, "aria-live": "polite" });
  root = html("div", { class: "rp editing route" }, this.summary, this.stage, this.row, this.caption);
  camera = new Camera(this.stage, () => this.draw());
  observer = new ResizeObserver(() => this.draw());
  /** As it is drawn. @type {Polyline} */
  P = [];

  /** @param {Component<Sketch>} component */
  constructor({ data, parentElement, setTriggerValue }) {
    this.data = data;
    this.send = setTriggerValue;
    parentElement.append(this.root);
    this.observer.observe(this.stage);
  }

  /** @param {Sketch} data */
  show(data) {
    const other = data.question !== this.data.question;
    this.data = data;
    this.root.dataset.route = data.onMap ? "map" : "diagram";
    put(this.summary, rich(data.summary));
    put(this.caption, rich(data.caption));
    this.place.textContent = `Edge ${data.failed + 1} of ${data.stops - 1}`;
    this.back.disabled = !data.failed;
    this.on.disabled = data.failed === data.stops - 2;
    this.camera.zoomBy(other ? 0 : 1);
  }

  draw() {
    const size = this.stage.getBoundingClientRect();
    const { picture, kinds, P } = drawRoute(this.data, projection(this.data, size, this.camera), size);
    this.P = P;
    put(this.stage, picture);
    put(this.legend, legendOf(kinds), html("li", {}, this.data.onMap ? "on the file's map" : "not to scale"));
  }

  /** The edge of P that a growing circle round the pointer meets first. @param {MouseEvent} event */
  failNear({ clientX, clientY }) {
    const { left, top } = this.stage.getBoundingClientRect();
    const pointer = { x: clientX - left, y: clientY - top, rx: 0, ry: 0 };
    for (let reach = 0.5; reach <= 16; reach += 0.5) {
      const edge = this.P.slice(1).findIndex((head, i) => touches(pointer, [this.P[i], head], reach));
      if (edge >= 0) return this.send("fail", edge);
    }
  }

  destroy() {
    this.observer.disconnect();
    this.root.remove();
  }
}

/** @param {Component<Sketch, {route: RouteView}>} component */
export default function render(component) {
  const { data, parentElement, setTriggerValue } = component;
  if (!parentElement.route?.root.isConnected) parentElement.route = new RouteView(component);
  parentElement.route.send = setTriggerValue;
  parentElement.route.show(data);
  return () => parentElement.route?.destroy();
}
