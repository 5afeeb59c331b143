// P and one replacement in a large graph, as a Streamlit component. route_sketch.py makes the data.

import { Camera } from "../../player/js/stage/camera.js";
import { button, html, plain, rich, svg, textWidth } from "../../player/js/dom.js";
import { legendOf } from "./editor_answers.js";
import { arrowData, crossData, lineData, touches } from "../../player/js/stage/geometry.js";

const MARGIN = { x: 70, y: 34 };
const DOT_SPACING = 16; // nodes closer than this to the one before get no dot
const NARROW = 520; // below this, a note takes two lines
// prettier-ignore
const NAME_SPOTS = [[0, 1], [0, -1], [-1, 0], [1, 0], [-1, -1], [1, -1], [-1, 1], [1, 1]];

const between = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function gapToSegment(point, a, b) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.min(1, Math.max(0, along));
  return Math.hypot(point.x - a.x - t * dx, point.y - a.y - t * dy);
}

/** From the sketch's units to pixels: a map keeps its shape, and a diagram fills the stage. */
function projection({ points, notes, onMap }, { width, height }, camera) {
  const axis = (i, room, margin) => {
    const values = [...points, ...notes].map((point) => point[i]);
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

function drawRun(points, kind, directed) {
  if (points.length < 2) return null;
  const half = Math.floor(points.length / 2);
  const [a, b] = [points[half - 1], points[half]];
  const lead = [a, { x: a.x + 0.7 * (b.x - a.x), y: a.y + 0.7 * (b.y - a.y) }];
  const room = points.length > 12 || between(a, b) > 40;
  const head =
    directed && room && kind !== "failed" && svg("path", { class: "head", d: arrowData(lead, 20) });
  return svg("g", { class: `arcs ${kind}` }, svg("path", { class: "line", d: lineData(points) }), head);
}

/** Each name beside its node and clear of the lines, in the order given, for as long as there is room. */
function drawNames(nodes, points, names, { taken, lines }) {
  const overlap = (a, b) => Math.abs(a.x - b.x) < a.rx + b.rx + 8 && Math.abs(a.y - b.y) < 20;
  const isFree = (box) =>
    !taken.some((other) => overlap(box, other)) && lines.every((line) => !touches(box, line, 3));
  return nodes.map((node) => {
    const [name, { x, y }] = [plain(names[node]), points[node]];
    const rx = textWidth(name) / 2;
    const box = NAME_SPOTS.map(([dx, dy]) => ({ x: x + dx * (rx + 12), y: y + dy * 22, rx, ry: 9 })).find(
      isFree,
    );
    if (box) taken.push(box);
    return box && svg("text", { class: "name", x: box.x, y: box.y }, name);
  });
}

function drawNote({ x, y, lines }) {
  return lines.map((line, i) =>
    svg("text", { class: "note", x, y: y + 18 * (i + (1 - lines.length) / 2) }, line),
  );
}

function drawRoute(data, project, { width, height }) {
  const inSight = ({ x, y }) => x > 0 && x < width && y > 0 && y < height;
  const { stops, failed, detour, directed } = data;
  const points = data.points.map(project);
  const { leave, rejoin } = detour ?? { leave: 0, rejoin: stops - 1 };
  const runs = [
    [points.slice(0, leave + 1), "along"],
    [points.slice(rejoin, stops), "along"],
    [points.slice(leave, failed + 1), "path"],
    [points.slice(failed + 1, rejoin + 1), "path"],
    [detour ? [points[leave], ...points.slice(stops), points[rejoin]] : [], "detour"],
    [points.slice(failed, failed + 2), "failed"],
  ].filter(([run]) => run.length > 1);
  const main = [...new Set([0, stops - 1, failed, failed + 1, leave, rejoin])];
  const roomy = (least) =>
    [...points.keys()].filter((i) => i && inSight(points[i]) && between(points[i], points[i - 1]) > least);
  const dot = (i, r) =>
    svg("circle", { class: i < stops ? "stop" : "off", cx: points[i].x, cy: points[i].y, r });
  const notes = data.notes.map((note) => {
    const lines = width < NARROW ? note[2].split(", ") : [note[2]];
    const { x, y } = project(note);
    const away = 20 * (lines.length - 1) * Math.sign(y - points[0].y); // from P
    return { x, y: y + away, lines, rx: Math.max(...lines.map(textWidth)) / 2 };
  });
  const [u, v] = points.slice(failed, failed + 2);
  const shapes = [
    runs.map(([run, kind]) => drawRun(run, kind, directed)),
    roomy(DOT_SPACING).map((i) => dot(i, 3.5)),
    main.map((i) => dot(i, 6)),
    svg("path", { class: "cross", d: crossData({ x: (u.x + v.x) / 2, y: (u.y + v.y) / 2 }) }),
    notes.flatMap(drawNote),
    drawNames([...new Set([...main, ...roomy(45)])], points, data.names, {
      taken: [...notes],
      lines: runs.map(([run]) => run),
    }),
  ];
  return { picture: svg("svg", { role: "img", "aria-label": plain(data.caption) }, shapes), runs, points };
}

class RouteView {
  constructor(parent) {
    this.stage = html("div", { class: "canvas", onclick: (event) => this.failNear(event) });
    this.summary = html("p");
    this.legend = html("ul", { class: "legend" });
    this.place = html("span", { class: "hint" });
    this.caption = html("p", { class: "says", "data-caption": true, "aria-live": "polite" });
    this.back = button("Previous edge", () => this.fail(this.data.failed - 1));
    this.on = button("Next edge", () => this.fail(this.data.failed + 1));
    const row = html("div", { class: "row" }, this.legend, this.place, this.back, this.on);
    this.root = html("div", { class: "rp editing route" }, this.summary, this.stage, row, this.caption);
    parent.append(this.root);
    this.camera = new Camera(this.stage, () => this.draw());
    this.observer = new ResizeObserver(() => this.draw());
    this.observer.observe(this.stage);
  }

  show(data) {
    const other = data.question !== this.data?.question;
    this.data = data;
    this.root.dataset.route = data.onMap ? "map" : "diagram";
    this.summary.replaceChildren(...rich(data.summary));
    this.caption.replaceChildren(...rich(data.caption));
    this.place.textContent = `Edge ${data.failed + 1} of ${data.stops - 1}`;
    this.back.disabled = !data.failed;
    this.on.disabled = data.failed === data.stops - 2;
    this.camera.zoomBy(other ? 0 : 1);
  }

  draw() {
    const size = this.stage.getBoundingClientRect();
    const { picture, runs, points } = drawRoute(this.data, projection(this.data, size, this.camera), size);
    this.points = points;
    this.stage.replaceChildren(picture);
    const scale = html("li", {}, this.data.onMap ? "on the file's map" : "not to scale");
    this.legend.replaceChildren(...legendOf(runs.map(([, kind]) => kind)), scale);
  }

  failNear({ clientX, clientY }) {
    const { left, top } = this.stage.getBoundingClientRect();
    const pointer = { x: clientX - left, y: clientY - top };
    const P = this.points.slice(0, this.data.stops);
    const gaps = P.slice(1).map((point, i) => gapToSegment(pointer, P[i], point));
    const least = Math.min(...gaps);
    if (least < 16) this.fail(gaps.indexOf(least));
  }

  destroy() {
    this.observer.disconnect();
    this.root.remove();
  }
}

export default function render({ data, parentElement, setTriggerValue }) {
  if (!parentElement.route?.root.isConnected) parentElement.route = new RouteView(parentElement);
  parentElement.route.fail = (edge) => setTriggerValue("fail", edge);
  parentElement.route.show(data);
  return () => parentElement.route.destroy();
}
