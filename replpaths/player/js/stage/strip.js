// Under the stage, all of P in a row: buckets as bands, candidates as bars, and a number for each edge.
// Nothing is left out or made smaller: where the row is wider than the screen, it scrolls.

import { brief, classes, html, plain, pointable, pressable, svg, textWidth } from "../dom.js";
import { patch, shape } from "../patch.js";

const ROW = 21;
const HEADING = 62;

export class Strip {
  constructor(frames, actions) {
    this.actions = actions;
    this.picture = svg("svg", { role: "group", "aria-label": "Under the path", "data-strip": true });
    this.element = html("div", { class: "strip" }, this.picture);
    const strips = [...new Set(frames.map((frame) => frame.strip))];
    const most = (sizes) => strips.reduce((largest, strip) => Math.max(largest, ...sizes(strip)), 0);
    this.hasBands = most(({ bands }) => [bands.length]) > 0;
    this.lanes = most(({ bars }) => bars.map(({ lane }) => lane + 1));
    this.tagged = most(({ cells }) => cells.map(({ tag }) => tag.length)) > 0;
    this.cellWidth = most(({ cells, bars }) =>
      [...cells, ...bars.map(({ cell }) => cell)].map(({ text }) => 1.06 * textWidth(brief(text)) + 10),
    );
    this.tagWidth = most(({ cells }) => cells.map(({ tag }) => 0.87 * textWidth(tag) + 8));
  }

  /** A low screen gets no bands, no tags, and one lane or none. */
  measure({ width, height }, unit) {
    Object.assign(this, { unit, width: width / unit });
    this.full = height / unit >= 380;
    this.shownLanes = Math.min(this.lanes, this.full ? 3 : Number(height / unit >= 270));
  }

  /** The top of each row of a strip, and its height in all. Bars keep their room while L is in use. */
  rowsOf({ bands, cells, bars_label: inUse }) {
    if (!cells.length && !bands.length) return { height: 0 };
    const names = this.hasBands && (bands.length || inUse) && (this.full || !cells.length) ? ROW : 0;
    const bars = names + ROW;
    const first = bars + (inUse ? this.shownLanes * ROW : 0);
    return {
      names,
      bars,
      cells: first,
      height: first + (cells.length ? (this.tagged && this.full ? 42 : 29) : 0) + 1,
    };
  }

  /** In the screen's pixels. */
  heightOf({ strip }) {
    return this.rowsOf(strip).height * this.unit;
  }

  draw(frame, world) {
    const { strip } = frame;
    const rows = this.rowsOf(strip);
    this.element.hidden = !rows.height;
    if (!rows.height) return patch(this.picture, []);
    const { path } = world.scene;
    const [left, right] = this.width > 500 ? [HEADING, 44] : [16, 16];
    const tags = this.full && strip.cells.some(({ tag }) => tag);
    const step = Math.max(
      (this.width - left - right) / (path.length - 1),
      this.cellWidth,
      tags ? this.tagWidth : 0,
      30,
    );
    const xs = path.map((_, stop) => left + stop * step);
    const width = Math.max(this.width, xs.at(-1) + right);
    const heading = (text, y) => left === HEADING && shape("text", { class: "heading", x: 0, y }, text);
    const reach = Math.min(44, step * 0.45);
    const bars = this.full
      ? strip.bars
      : strip.bars.filter(({ cell }) => cell.tone === "new").slice(0, this.shownLanes);
    this.resize(width, rows.height);
    patch(this.picture, [
      strip.bands.map(({ first, last, label, current }) =>
        this.box(
          classes("bucket", current && "current"),
          Math.max(0, xs[first] - reach),
          xs[last] + reach,
          0,
          rows.bars + 1,
          {},
          { label: rows.names > 0 && label },
        ),
      ),
      this.names(world, xs, step, rows.names + ROW / 2),
      this.shownLanes > 0 && strip.bars_label && heading(strip.bars_label, rows.bars + ROW / 2),
      bars.map(({ first, last, lane, cell }) =>
        this.box("bar", xs[first], xs[last], rows.bars + (this.full ? lane : 0) * ROW, ROW, cell),
      ),
      strip.cells.length > 0 && heading(strip.cells_label, (rows.cells + rows.height) / 2),
      strip.cells.map((cell, edge) =>
        this.box(
          "cell",
          xs[edge],
          xs[edge + 1],
          rows.cells + 1,
          rows.height - rows.cells,
          tags ? cell : { ...cell, tag: "" },
          { edge },
        ),
      ),
    ]);
    return this.follow(frame, world, xs, width);
  }

  resize(width, height) {
    const viewBox = `0 0 ${width} ${height}`;
    this.size = { width, height };
    if (viewBox === this.picture.getAttribute("viewBox")) return;
    this.picture.setAttribute("viewBox", viewBox);
    Object.assign(this.picture.style, { width: `${width / 16}em`, height: `${height / 16}em` });
    this.element.classList.toggle("scrolls", width > this.width + 1);
    this.element.tabIndex = width > this.width + 1 ? 0 : -1;
  }

  /** As long as fit; if even the shortest do not, every second or third. */
  names(world, xs, step, y) {
    const { path } = world.scene;
    const widest = (labels) => Math.max(...path.map((node) => 0.95 * textWidth(labels[node]))) + 8;
    const labels =
      world.scene.labels.find((names) => widest(names) <= Math.min(step, 130)) ?? world.labels(0);
    const every = Math.ceil(widest(labels) / step);
    const inside = (x, name) =>
      Math.min(this.size.width - textWidth(name) / 2, Math.max(x, textWidth(name) / 2));
    return path.map(
      (node, stop) =>
        stop % every === 0 &&
        shape("text", { class: "stop", x: inside(xs[stop], labels[node]), y }, labels[node]),
    );
  }

  /** Scroll to the edge that the step is about. */
  follow({ strip, failed }, world, xs, width) {
    const band = strip.bands.find(({ current }) => current);
    const bar = strip.bars.find(({ cell }) => cell.tone === "new");
    const edge = [
      world.scene.path_arcs.indexOf(failed[0]),
      strip.cells.findIndex(({ tone }) => tone === "new" || tone === "bad"),
    ].find((i) => i >= 0);
    const { first, last } =
      edge >= 0 ? { first: edge, last: edge + 1 } : (bar ?? band ?? { first: 0, last: 0 });
    this.offset = Math.max(0, Math.min(width - this.width, (xs[first] + xs[last] - this.width) / 2));
    if (width > this.width + 1) this.element.scrollLeft = this.offset * this.unit;
  }

  box(kind, left, right, top, height, { text, tone, explain, tag, goto }, { edge, label } = {}) {
    const width = Math.max(1, right - left - 4);
    const line = (content, y, name) =>
      content && shape("text", { class: name, x: (left + right) / 2, y }, content);
    const fitting =
      label && [label, label.split(" ").at(-1)].find((words) => 0.95 * textWidth(words) < width);
    const described = explain && { tabindex: 0, role: "img", "aria-label": plain(explain.text) };
    return shape(
      "g",
      {
        class: classes(kind, tone),
        "data-answer": edge != null && text,
        ...pointable(explain, this.actions.point),
        ...(goto == null
          ? described
          : pressable(`cell ${edge}`, explain?.text ?? text, () => this.actions.go(goto))),
      },
      shape("rect", { x: left + 2, y: top + 1, width, height: height - 3, rx: 6 }),
      line(fitting, top + ROW / 2 + 1),
      line(text && brief(text), top + (tag ? 12 : height / 2 - 0.5), "value"),
      line(tag, top + 29, "tag"),
    );
  }
}
