// Under the path: buckets as bands, candidates as bars, and a number for each edge.

import { classes, plain, pointable, pressable, svg, textWidth } from "../dom.js";
import { patch, shape } from "../patch.js";

const ROW = 22;

export class Strip {
  constructor(frames, actions) {
    this.actions = actions;
    this.element = svg("svg", {
      class: "strip",
      role: "group",
      "aria-label": "Under the path",
      "data-strip": true,
    });
    // One height for the whole lesson, so that the stage never changes size.
    const strips = [...new Set(frames.map((frame) => frame.strip))];
    const most = (size) => strips.reduce((largest, strip) => Math.max(largest, size(strip)), 0);
    this.barsTop = ROW * most(({ bands }) => Number(bands.length > 0));
    this.cellsTop = this.barsTop + ROW * most(({ bars }) => Math.max(0, ...bars.map(({ lane }) => lane + 1)));
    this.cellsHeight = most(({ cells }) => (cells.some(({ tag }) => tag) ? 42 : cells.length && 30));
    this.height = this.cellsTop + this.cellsHeight + 2;
    this.element.style.height = `${this.height / 16}em`;
  }

  draw(strip, world, camera, unit) {
    const width = (world.width * world.scale) / unit;
    const xs = world.stopX.map((x) => (x / world.width - camera.x) * camera.zoom * width);
    const reach = xs.length > 1 ? Math.min(46, (xs[1] - xs[0]) * 0.42) : 0;
    const heading = (text, y) =>
      xs[0] > 0.82 * textWidth(text) && shape("text", { class: "heading", x: 0, y }, text);
    const viewBox = `0 0 ${width} ${this.height}`;
    if (viewBox !== this.element.getAttribute("viewBox")) this.element.setAttribute("viewBox", viewBox);
    patch(this.element, [
      strip.bands.map(({ first, last, label, current }) =>
        this.box(classes("bucket", current && "current"), xs[first] - reach, xs[last] + reach, 0, ROW, {
          text: label,
        }),
      ),
      heading(strip.bars_label, this.barsTop + ROW / 2),
      strip.bars.map(({ first, last, lane, cell }) =>
        this.box("bar", xs[first], xs[last], this.barsTop + lane * ROW, ROW, cell),
      ),
      strip.cells.length > 0 && heading(strip.cells_label, this.cellsTop + 2 + this.cellsHeight / 2),
      strip.cells.map((cell, edge) =>
        this.box("cell", xs[edge], xs[edge + 1], this.cellsTop + 2, this.cellsHeight, cell, edge),
      ),
    ]);
  }

  box(kind, left, right, top, height, { text, tone, explain, tag, goto }, edge) {
    const width = Math.max(1, right - left - 4);
    const line = (content, y, name) => {
      const size = Math.min(1, width / (textWidth(content) * (name === "tag" ? 0.88 : 1)));
      const style = size < 1 && `font-size:${Math.floor(16 * size)}px`;
      return size > 0.55 && shape("text", { class: name, x: (left + right) / 2, y, style }, content);
    };
    const label = explain && { tabindex: 0, role: "img", "aria-label": plain(explain.text) };
    return shape(
      "g",
      {
        class: classes(kind, tone),
        "data-answer": edge != null && text,
        ...pointable(explain, this.actions.point),
        ...(goto == null
          ? label
          : pressable(`cell ${edge}`, explain?.text ?? text, () => this.actions.go(goto))),
      },
      shape("rect", { x: left + 2, y: top + 1, width, height: height - 3, rx: 6 }),
      line(text, top + (tag ? 12 : height / 2 - 0.5), "value"),
      tag && line(tag, top + 29, "tag"),
    );
  }
}
