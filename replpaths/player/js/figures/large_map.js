// A graph of several hundred nodes, without names. Its dots stay in the page from step to step, so that the style
// sheet can let them fade, and let the sides of a bucket slide together.

import { classes, svg, wrapped } from "../dom.js";

const LINE = 22;
const MOST_LEVELS = 3;

export class LargeMap {
  picture = svg("svg", { class: "plot large-map", role: "img" });
  lanes = svg("path", { class: "lanes" });
  band = svg("path", { class: "band" });
  road = svg("path", { class: "path" });
  detours = svg("path", { class: "detours" });
  answer = svg("g", { class: "answer" });
  labels = svg("g");
  /** The edge of P that has failed. */
  edge = null;

  constructor(box, { graph }) {
    this.graph = graph;
    this.dots = graph.points.map(() => svg("circle"));
    const dots = svg("g", { class: "dots" }, this.dots.toReversed());
    this.picture.append(this.lanes, this.band, this.detours, this.road, dots, this.answer, this.labels);
    this.picture.addEventListener("pointermove", (event) => this.pointAt(event));
    this.picture.addEventListener("pointerdown", (event) => this.pointAt(event));
    this.picture.addEventListener("keydown", ({ key }) => {
      const way = { ArrowUp: -1, ArrowDown: 1 }[key];
      if (way && graph.detours[this.edge + way]) this.fail(this.edge + way);
    });
    box.replaceChildren(this.picture);
  }

  canShow(figure) {
    return figure.graph === this.graph;
  }

  show(figure, size) {
    const { graph } = this;
    const { span, kept, sampled, bucket, folds, answered } = figure;
    this.figure = figure;
    this.place(size);
    const [left, drawn] = [new Set(kept), new Set(sampled)];
    const foldOf = (node) => folds.find(([first, last]) => first <= node && node <= last);
    this.dots.forEach((dot, node) => {
      const [onPath, fold] = [node < graph.path_size, foldOf(node)];
      const gone = onPath ? node < span[0] || node > span[1] : kept && !left.has(node);
      const [x, y] = this.points[fold ? fold[2] : node];
      const kind = fold ? "fold" : onPath ? "path" : drawn.has(node) ? "sampled" : "other";
      const radius = { fold: 7, path: 3.6, sampled: 5, other: 3 }[kind] * this.thickness;
      dot.setAttribute("class", classes(kind, gone && "gone"));
      dot.setAttribute("r", gone ? 0.45 * radius : radius);
      dot.style.transform = `translate(${x}px, ${y}px)`;
    });
    this.lanes.setAttribute("d", graph.edges.map((edge) => this.line(edge)).join(""));
    this.lanes.classList.toggle("gone", kept !== null);
    this.road.setAttribute("d", this.along(span));
    this.band.setAttribute("d", bucket ? this.along(bucket) : "");
    this.detours.setAttribute("d", answered ? graph.detours.map(([nodes]) => this.line(nodes)).join("") : "");
    this.picture.setAttribute("tabindex", answered ? 0 : -1);
    const longest = Math.max(...graph.detours.map(([nodes]) => nodes.length));
    this.fail(
      answered ? (this.edge ?? graph.detours.findLastIndex(([nodes]) => nodes.length === longest)) : null,
    );
  }

  /** The map gets what the title and the bars of sizes leave. */
  place({ width, height }) {
    this.size = { width, height };
    const [top, bottom] = [LINE * (width < 620 ? 2 : 1) + 10, height - this.rowHeight * MOST_LEVELS - 14];
    const stretch = (axis, from, to) => {
      const values = this.graph.points.map((point) => point[axis]);
      const [low, high] = [Math.min(...values), Math.max(...values)];
      return values.map((value) => (from + ((value - low) / (high - low)) * (to - from)).toFixed(1));
    };
    const [xs, ys] = [stretch(0, 10, width - 10), stretch(1, top, bottom)];
    this.points = xs.map((x, node) => [x, ys[node]]);
    this.thickness = Math.max(0.5, Math.min(1.1, width / 900));
    this.picture.style.setProperty("--thickness", this.thickness);
    this.picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }

  get rowHeight() {
    return this.size.height < 400 ? 17 : 26;
  }

  line(nodes) {
    return `M${nodes.map((node) => this.points[node].join(" ")).join("L")}`;
  }

  along([first, last]) {
    return this.line(Array.from({ length: last - first + 1 }, (_, i) => first + i));
  }

  pointAt({ clientX, clientY }) {
    if (!this.figure.answered) return;
    const { x } = new DOMPoint(clientX, clientY).matrixTransform(this.picture.getScreenCTM().inverse());
    this.fail(
      Math.max(
        0,
        this.graph.detours.findLastIndex((_, edge) => this.points[edge][0] <= x),
      ),
    );
  }

  fail(edge) {
    this.edge = edge;
    const [nodes, sentence] = this.graph.detours[edge] ?? [];
    const [x, y] = [0, 1].map(
      (axis) => nodes && (+this.points[edge][axis] + +this.points[edge + 1][axis]) / 2,
    );
    const lit = nodes && [
      svg("path", { class: "detour", d: this.line(nodes), "data-failed-edge": edge }),
      svg("path", { class: "cross", d: `M${x - 8} ${y - 8}l16 16m0 -16l-16 16` }),
    ];
    this.answer.replaceChildren(...(lit ?? []));
    this.write(sentence ?? this.figure.title);
  }

  write(title) {
    const { width, height } = this.size;
    const { rowHeight } = this;
    const meter = ({ label, share, text }, level) => {
      const [y, length] = [height - (MOST_LEVELS - level - 0.5) * rowHeight, share * (width - 160)];
      return svg(
        "g",
        { class: "meter" },
        svg("text", { class: "start", y }, label),
        svg("rect", {
          class: "filled",
          x: 64,
          y: y - 0.32 * rowHeight,
          width: length,
          height: 0.64 * rowHeight,
          rx: 3,
        }),
        svg("text", { class: "start title", x: 72 + length, y }, text),
      );
    };
    this.labels.replaceChildren(
      ...wrapped(title, width).map((words, i) =>
        svg("text", { class: "title", x: width / 2, y: (i + 0.5) * LINE }, `${words} `),
      ),
      ...this.figure.sizes.map(meter),
    );
    this.picture.setAttribute("aria-label", title);
  }
}
