// Under the graph: buckets as bands, candidates as bars and a number for each edge, each below its own edges of P.

import { brief, classes, html, plain, pointable, pressable, svg, textWidth } from "../dom.js";
import { patch, shape } from "../patch.js";
import { clamp } from "./geometry.js";
import { scaleFor } from "./sizes.js";

const TIGHT_ROW = 18; // a band, a lane of bars, or a line of tags
const ROOMY_ROW = 24; // under a small graph, which can spare the height
const CELL_MARGIN = 6; // by which a cell is higher than a row
const PADDING = 10; // round a number, and beside a heading

/** @typedef {{first: number, last: number, cell: Cell}} Item a bar or a cell, between two path indices */

/** @param {number[]} numbers */
const most = (numbers) => numbers.reduce((a, b) => Math.max(a, b), 0);
/** @param {Strip} strip @param {number} row */
const cellHeight = ({ cells }, row) =>
  cells.length ? row + CELL_MARGIN + TIGHT_ROW * +cells.some(({ tag }) => tag) : 0;
/** @param {Strip} strip @param {number} row */
const heightOf = (strip, row) =>
  (strip.bands.length ? row + 2 : 0) +
  most(strip.bars.map(({ lane }) => lane + 1)) * row +
  cellHeight(strip, row);

export class StripView {
  picture = svg("svg", { role: "group", "aria-label": "Under the path", "data-strip": true });
  element = html("div", { class: "strip" }, this.picture);
  /** @type {Headings} those that found no room beside their rows, for the legend */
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

  /** @param {Frame[]} frames @param {StageActions} actions */
  constructor(frames, actions) {
    this.actions = actions;
    const strips = [...new Set(frames.filter(({ figure }) => !figure).map(({ strip }) => strip))];
    /** @param {string[]} texts */
    const widest = (texts) => most(texts.filter(Boolean).map((text) => textWidth(text) + PADDING));
    this.needs = {
      height: (row = 0) => most(strips.map((strip) => heightOf(strip, row))),
      gutter: widest(strips.flatMap((strip) => [strip.bars_label, strip.cells_label])),
      step: widest(strips.flatMap(({ cells }) => cells.map(({ text }) => brief(plain(text))))),
    };
  }

  get #cell() {
    return this.row + CELL_MARGIN;
  }

  /**
   * Its needs in pixels. It takes that height on every step, so that the graph need not move.
   * @param {Size & {small: boolean, roomy: boolean}} room @param {boolean} withNames
   */
  measure({ width, height, small, roomy }, withNames) {
    this.row = roomy ? ROOMY_ROW : TIGHT_ROW;
    this.rowsHeight = this.needs.height(this.row);
    const scale = (this.scale = scaleFor(small ? 12 : 16));
    this.width = width / scale;
    this.height = this.rowsHeight && this.rowsHeight + +withNames * this.row;
    this.picture.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    this.element.style.height = `${(100 * this.height * scale) / height}%`;
    const { gutter, step } = this.needs;
    return { height: this.height * scale, gutter: small ? 0 : gutter * scale, step: step * scale };
  }

  /**
   * `pathXs` has the pixel at which each node of P is drawn. Where P is on no line, the strip names them itself.
   * @param {Frame} frame @param {number[]} pathXs @param {Scene} scene
   */
  draw({ strip, figure }, pathXs, scene) {
    this.headings = {};
    this.element.hidden = Boolean(figure) || !heightOf(strip, this.row);
    if (this.element.hidden) return patch(this.picture, []);
    const step = this.width / scene.path.length;
    const xs = scene.path.map((_, i) => (pathXs.length ? pathXs[i] / this.scale : (i + 0.5) * step));
    const names =
      !pathXs.length && scene.labels.find((all) => scene.path.every((node) => textWidth(all[node]) < step));
    const namesY = this.height - this.rowsHeight - this.row / 2;
    const cellsTop = this.height - cellHeight(strip, this.row);
    /** @type {(kind: keyof Headings, text: string, y: number) => Shape | null} */
    const heading = (kind, text, y) => {
      if (textWidth(text) + PADDING / 2 < xs[0])
        return shape("text", { class: "row-heading", x: xs[0] - PADDING / 2, y }, text);
      this.headings[kind] = text;
      return null;
    };
    const lanes = Map.groupBy(strip.bars, ({ lane }) => lane);
    const cells = strip.cells.map((cell, edge) => ({ first: edge, last: edge + 1, cell }));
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

  /**
   * A bucket holds nodes, so its band reaches a little beyond them. One that is gone has none.
   * @param {Band[]} bands @param {number[]} xs @param {number} top
   */
  #bands(bands, xs, top) {
    /** @param {Band} band */
    const gone = ({ first, last }) =>
      xs[first] === xs[last] && [xs[first - 1], xs[last + 1]].includes(xs[first]);
    const drawn = bands.filter((band) => !gone(band));
    return drawn.map(({ first, last, label, current }, i) => {
      const wanted = Math.max(30, (textWidth(label) + PADDING - xs[last] + xs[first]) / 2);
      const [before, after] = [xs[drawn[i - 1]?.last] ?? -Infinity, xs[drawn[i + 1]?.first] ?? Infinity];
      const left = Math.max(0, xs[first] - wanted, (before + xs[first]) / 2 + 3);
      const right = Math.min(this.width, xs[last] + wanted, (xs[last] + after) / 2 - 3);
      if (right <= left) return null;
      const text = [label, /\d+$/.exec(label)?.[0] ?? label.split(" ")[0]].find(
        (words) => textWidth(words) < right - left,
      );
      return shape(
        "g",
        { class: classes("bucket", current && "current") },
        shape("rect", { x: left, y: top, width: right - left, height: this.row, rx: 6 }),
        text && shape("text", { x: (left + right) / 2, y: top + this.row / 2 }, text),
      );
    });
  }

  /**
   * Where not every number has room, those that the step is about come first; zooming in shows the others.
   * @param {string} kind @param {Item[]} items @param {number[]} xs @param {number} top @param {number} height
   */
  #row(kind, items, xs, top, height) {
    const boxes = items.map(({ first, last, cell }) => {
      const [left, right] = [Math.max(0, xs[first]), Math.min(this.width, xs[last])];
      const urgent = cell.tone === "new" || cell.tone === "bad";
      return { first, cell, left, right, urgent, texts: /** @type {Shape[]} */ ([]) };
    });
    const shown = boxes.filter((box) => box.right - box.left > 3);
    /** @type {(name: string, textOf: (cell: Cell) => string, y: number) => void} */
    const write = (name, textOf, y) => {
      const taken = /** @type {{x: number, rx: number}[]} */ ([]);
      for (const box of shown.toSorted((a, b) => +b.urgent - +a.urgent)) {
        const text = textOf(box.cell);
        const rx = textWidth(text) / 2 + 2;
        const x = clamp((box.left + box.right) / 2, rx, this.width - rx);
        if (!text || taken.some((other) => Math.abs(other.x - x) < other.rx + rx)) continue;
        taken.push({ x, rx });
        box.texts.push(shape("text", { class: name, x, y }, text));
      }
    };
    write("value", ({ text }) => brief(plain(text)), top + Math.min(height, this.#cell) / 2);
    if (height > this.#cell) write("tag", ({ tag }) => tag, top + height - TIGHT_ROW / 2 - 3);
    return shown.map(({ first, cell, left, right, texts }) => {
      const box = shape("rect", {
        x: left + 1.5,
        y: top + 1,
        width: right - left - 3,
        height: height - 2,
        rx: 6,
      });
      return shape("g", this.#attributes(kind, cell, first), box, texts);
    });
  }

  /** @param {string} kind @param {Cell} cell @param {number} edge */
  #attributes(kind, { text, tone, explain, goto }, edge) {
    const described = explain && { tabindex: 0, role: "img", "aria-label": plain(explain.text) };
    return {
      class: classes(kind, tone),
      "data-answer": kind === "cell" && text,
      ...pointable(explain, this.actions.point),
      ...(goto == null
        ? described
        : pressable(`cell ${edge}`, explain?.text ?? text, () => this.actions.go(goto))),
    };
  }
}
