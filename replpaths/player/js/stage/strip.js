// Under the graph: buckets as bands, candidates as bars and a number for each edge, each below its own edges of P.

import { brief, classes, html, plain, pointable, pressable, svg, textWidth } from "../dom.js";
import { patch, shape } from "../patch.js";
import { clamp } from "./geometry.js";
import { scaleFor } from "./sizes.js";

const TIGHT_ROW = 18; // a band, a lane of bars, or a line of tags
const ROOMY_ROW = 24; // under a small graph, which can spare the height
const CELL_MARGIN = 6; // by which a cell is higher than a row
const PADDING = 10; // round a number, and beside a heading

const most = (numbers) => numbers.reduce((a, b) => Math.max(a, b), 0);
const lanesOf = ({ bars }) => most(bars.map(({ lane }) => lane + 1));
const cellHeight = ({ cells }, row) =>
  cells.length ? row + CELL_MARGIN + TIGHT_ROW * cells.some(({ tag }) => tag) : 0;
const heightOf = (strip, row) =>
  (strip.bands.length ? row + 2 : 0) + lanesOf(strip) * row + cellHeight(strip, row);

export class Strip {
  picture = svg("svg", { role: "group", "aria-label": "Under the path", "data-strip": true });
  element = html("div", { class: "strip" }, this.picture);
  /** The headings that found no room beside their rows, for the legend: {bar, cell}. */
  headings = {};
  actions;
  /** In the strip's own units: what the lesson's largest strip, widest heading and widest number take. */
  needs;
  width = 0;
  height = 0;
  /** The same without the names of P. */
  rowsHeight = 0;
  row = TIGHT_ROW;
  /** Pixels for each unit. */
  scale = 1;

  constructor(frames, actions) {
    this.actions = actions;
    const strips = [...new Set(frames.filter(({ figure }) => !figure).map(({ strip }) => strip))];
    const widest = (texts) => most(texts.filter(Boolean).map((text) => textWidth(text) + PADDING));
    this.needs = {
      height: (row) => most(strips.map((strip) => heightOf(strip, row))),
      gutter: widest(strips.flatMap((strip) => [strip.bars_label, strip.cells_label])),
      step: widest(strips.flatMap(({ cells }) => cells.map(({ text }) => brief(text)))),
    };
  }

  get #cell() {
    return this.row + CELL_MARGIN;
  }

  /** Returns its needs in pixels. It takes that height on every step, so that the graph need not move. */
  measure({ width, height, small, roomy }, withNames) {
    this.row = roomy ? ROOMY_ROW : TIGHT_ROW;
    this.rowsHeight = this.needs.height(this.row);
    const scale = (this.scale = scaleFor(small ? 12 : 16));
    this.width = width / scale;
    this.height = this.rowsHeight && this.rowsHeight + withNames * this.row;
    this.picture.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    this.element.style.height = `${(100 * this.height * scale) / height}%`;
    const { gutter, step } = this.needs;
    return { height: this.height * scale, gutter: small ? 0 : gutter * scale, step: step * scale };
  }

  /** `pathXs` has the pixel at which each node of P is drawn. Where P is on no line, the strip names them itself. */
  draw({ strip, figure }, pathXs, scene) {
    this.headings = {};
    this.element.hidden = Boolean(figure) || !heightOf(strip, this.row);
    if (this.element.hidden) return patch(this.picture, []);
    const step = this.width / scene.path.length;
    const xs = scene.path.map((_, i) => (pathXs.length ? pathXs[i] / this.scale : (i + 0.5) * step));
    const fit = (names) => scene.path.every((node) => textWidth(names[node]) < step);
    const names = !pathXs.length && scene.labels.find(fit);
    const namesY = this.height - this.rowsHeight - this.row / 2;
    const cellsTop = this.height - cellHeight(strip, this.row);
    const heading = (kind, text, y) => {
      if (textWidth(text) + PADDING / 2 < xs[0])
        return shape("text", { class: "row-heading", x: xs[0] - PADDING / 2, y }, text);
      this.headings[kind] = text;
      return null;
    };
    const lanes = Map.groupBy(strip.bars, ({ lane }) => lane);
    const cells = strip.cells.map((cell, edge) => ({ first: edge, last: edge + 1, cell, edge }));
    const guides = pathXs.length > 0 && lanes.size + cells.length > 0 && xs.map((x) => `M${x} 0V${cellsTop}`);
    return patch(this.picture, [
      guides && shape("path", { class: "guide", d: guides.join("") }),
      names && scene.path.map((node, i) => shape("text", { x: xs[i], y: namesY }, names[node])),
      this.#bands(strip.bands, xs, this.height - this.rowsHeight),
      [...lanes].map(([lane, bars]) =>
        this.#row("bar", bars, xs, cellsTop - (lane + 1) * this.row, this.row),
      ),
      this.#row("cell", cells, xs, cellsTop, cellHeight(strip, this.row)),
      strip.bars.some(({ first, last }) => xs[last] > xs[first]) &&
        heading("bar", strip.bars_label, cellsTop - this.row / 2),
      cells.length > 0 && heading("cell", strip.cells_label, cellsTop + this.#cell / 2),
    ]);
  }

  /** A bucket holds nodes, so its band reaches a little beyond them. One that is gone has none. */
  #bands(bands, xs, top) {
    const gone = ({ first, last }) =>
      xs[first] === xs[last] && [xs[first - 1], xs[last + 1]].includes(xs[first]);
    const drawn = bands.filter((band) => !gone(band));
    const reach = (gap) => Math.min(30, gap / 2 - 3);
    return drawn.map(({ first, last, label, current }, i) => {
      const left = Math.max(0, xs[first] - (i ? reach(xs[first] - xs[drawn[i - 1].last]) : 30));
      const right = Math.min(
        this.width,
        xs[last] + (drawn[i + 1] ? reach(xs[drawn[i + 1].first] - xs[last]) : 30),
      );
      if (right <= left) return null;
      const text = [label, label.split(" ").at(-1)].find((words) => textWidth(words) < right - left);
      return shape(
        "g",
        { class: classes("bucket", current && "current") },
        shape("rect", { x: left, y: top, width: right - left, height: this.row, rx: 6 }),
        text && shape("text", { x: (left + right) / 2, y: top + this.row / 2 }, text),
      );
    });
  }

  /** Where not every number has room, those that the step is about come first; zooming in shows the others. */
  #row(kind, items, xs, top, height) {
    const [left, right] = [
      ({ first }) => Math.max(0, xs[first]),
      ({ last }) => Math.min(this.width, xs[last]),
    ];
    const boxes = items.map((item) => ({ ...item, left: left(item), right: right(item), texts: [] }));
    const shown = boxes.filter((box) => box.right - box.left > 3);
    const urgent = ({ cell }) => cell.tone === "new" || cell.tone === "bad";
    const write = (name, textOf, y) => {
      const taken = [];
      for (const box of shown.toSorted((a, b) => urgent(b) - urgent(a))) {
        const text = textOf(box.cell);
        const rx = textWidth(text) / 2 + 2;
        const x = clamp((box.left + box.right) / 2, rx, this.width - rx);
        if (!text || taken.some((other) => Math.abs(other.x - x) < other.rx + rx)) continue;
        taken.push({ x, rx });
        box.texts.push(shape("text", { class: name, x, y }, text));
      }
    };
    write("value", ({ text }) => brief(text), top + Math.min(height, this.#cell) / 2);
    if (height > this.#cell) write("tag", ({ tag }) => tag, top + height - TIGHT_ROW / 2 - 3);
    return shown.map((box) => this.#box(kind, box, top, height));
  }

  #box(kind, { left, right, edge, texts, cell: { text, tone, explain, goto } }, top, height) {
    const described = explain && { tabindex: 0, role: "img", "aria-label": plain(explain.text) };
    const press = () => this.actions.go(goto);
    return shape(
      "g",
      {
        class: classes(kind, tone),
        "data-answer": kind === "cell" && text,
        ...pointable(explain, this.actions.point),
        ...(goto == null ? described : pressable(`cell ${edge}`, explain?.text ?? text, press)),
      },
      shape("rect", { x: left + 1.5, y: top + 1, width: right - left - 3, height: height - 2, rx: 6 }),
      texts,
    );
  }
}
