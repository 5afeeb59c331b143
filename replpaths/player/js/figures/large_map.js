// A graph of several hundred nodes, without names. Its dots stay in the page from step to step, so that the style
// sheet can let them fade, and let the sides of a bucket slide together.

import { classes, put, svg } from "../dom.js";
import { cross, group, path, range, rect, text, through, wrapped } from "./marks.js";

const LINE = 22;
const MOST_LEVELS = 3;

export class LargeMap {
  picture = svg("svg", { class: "plot large-map", role: "img" });
  lanes = path("lanes", "");
  roads = svg("g");
  answer = group("answer");
  labels = svg("g");
  size = { width: 0, height: 0 };
  /** @type {number[][]} */
  points = [];
  /** The edge of P that has failed, or −1. */
  edge = -1;

  /** @param {Element} box @param {MapFigure} figure */
  constructor(box, figure) {
    const { graph } = figure;
    this.figure = figure;
    this.graph = graph;
    this.dots = graph.points.map(() => svg("circle"));
    put(this.picture, this.lanes, this.roads, this.dots.toReversed(), this.answer, this.labels);
    this.picture.onpointermove = this.picture.onpointerdown = (event) => this.pointAt(event);
    this.picture.onkeydown = ({ key }) => {
      const way = { ArrowUp: -1, ArrowDown: 1 }[key];
      if (way && this.figure.answered && graph.detours[this.edge + way]) this.fail(this.edge + way);
    };
    put(box, this.picture);
  }

  /** @param {MapFigure} figure @param {Size} size */
  show(figure, size) {
    const { edges, detours, path_size: pathSize } = this.graph;
    const { span, kept, sampled, bucket, folds, answered } = figure;
    [this.figure, this.size] = [figure, size];
    this.place();
    const thickness = Math.max(0.5, Math.min(1.1, size.width / 900));
    this.picture.style.setProperty("--thickness", String(thickness));
    const [left, drawn] = [new Set(kept), new Set(sampled)];
    this.dots.forEach((dot, node) => {
      const fold = folds.find(([first, last]) => first <= node && node <= last);
      const gone = node < pathSize ? node < span[0] || node > span[1] : kept && !left.has(node);
      const [x, y] = this.points[fold ? fold[2] : node];
      const kind = fold ? "fold" : node < pathSize ? "path" : drawn.has(node) ? "sampled" : "other";
      const radius = { fold: 7, path: 3.6, sampled: 5, other: 3 }[kind] * thickness;
      dot.setAttribute("class", classes(kind, gone && "gone"));
      dot.setAttribute("r", String(gone ? 0.45 * radius : radius));
      dot.style.transform = `translate(${x}px, ${y}px)`;
    });
    this.lanes.setAttribute("d", edges.map(this.line).join(""));
    this.lanes.classList.toggle("gone", kept !== null);
    const along = (/** @type {Pair} */ [first, last]) => this.line(range(last + 1).slice(first));
    const all = answered && path("detours", detours.map(([nodes]) => this.line(nodes)).join(""));
    put(this.roads, bucket && path("band", along(bucket)), all, path("path", along(span)));
    this.picture.tabIndex = answered ? 0 : -1;
    const lengths = detours.map(([nodes]) => nodes.length);
    this.fail(!answered ? -1 : this.edge < 0 ? lengths.lastIndexOf(Math.max(...lengths)) : this.edge);
  }

  /** The map gets what the title and the bars of sizes leave. */
  place() {
    const { width, height } = this.size;
    const starts = [10, LINE * (width < 620 ? 2 : 1) + 10];
    const [xs, ys] = [width - 10, height - this.rowHeight * MOST_LEVELS - 14].map((end, axis) => {
      const values = this.graph.points.map((point) => point[axis]);
      const [low, high, start] = [Math.min(...values), Math.max(...values), starts[axis]];
      return values.map((value) => +(start + ((value - low) / (high - low)) * (end - start)).toFixed(1));
    });
    this.points = xs.map((x, node) => [x, ys[node]]);
    this.picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }

  get rowHeight() {
    return this.size.height < 400 ? 17 : 26;
  }

  line = (/** @type {number[]} */ nodes) => through(nodes.map((node) => this.points[node]));

  /** @param {PointerEvent} event */
  pointAt({ clientX, clientY }) {
    if (!this.figure.answered) return;
    const { x } = new DOMPoint(clientX, clientY).matrixTransform(this.picture.getScreenCTM()?.inverse());
    this.fail(this.graph.detours.findLastIndex((_, edge) => edge === 0 || this.points[edge][0] <= x));
  }

  /** @param {number} edge */
  fail(edge) {
    this.edge = edge;
    const [nodes, sentence] = this.graph.detours[edge] ?? [null, this.figure.title];
    this.write(sentence);
    if (!nodes) return put(this.answer);
    const [x, y] = [0, 1].map((axis) => (this.points[edge][axis] + this.points[edge + 1][axis]) / 2);
    put(this.answer, path("detour", this.line(nodes), { "data-failed-edge": edge }), cross({ x, y }));
  }

  /** @param {string} title */
  write(title) {
    const { width, height } = this.size;
    const { rowHeight } = this;
    const meters = this.figure.sizes.map(({ label, share, text: count }, level) => {
      const [y, length] = [height - (MOST_LEVELS - level - 0.5) * rowHeight, share * (width - 160)];
      const bar = rect(64, y - 0.32 * rowHeight, length, 0.64 * rowHeight, 3, "part-0");
      return [text(0, y, label, "start"), bar, text(72 + length, y, count, "start title")];
    });
    const lines = wrapped(title, width).map((words, i) =>
      text(width / 2, (i + 0.5) * LINE, `${words} `, "title"),
    );
    put(this.labels, lines, meters);
    this.picture.ariaLabel = title;
  }
}
