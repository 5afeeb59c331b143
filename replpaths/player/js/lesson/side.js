// Beside the stage: the pseudocode or the step's place in the paper, the recursion tree, and the step's tables.

import { brief, button, classes, html, plain, pointable, rich } from "../dom.js";

export function drawTable(table, actions = {}) {
  const shown = ({ text }) =>
    brief(text) === text || !actions.point ? rich(text) : html("span", { title: text }, brief(text));
  const content = (cell) => {
    const goes = cell.goto != null && actions.go;
    if (!goes && !(cell.explain && actions.point)) return shown(cell);
    const action = goes ? () => actions.go(cell.goto) : () => actions.point(cell.explain);
    return button(shown(cell), action, {
      "data-key": goes && `goto ${cell.goto}`,
      ...pointable(cell.explain, actions.point),
      onclick: action,
    });
  };
  const heading = (text) =>
    html(text ? "th" : "td", { scope: text && "col", title: table.grid && plain(text) }, rich(text));
  const row = (cells) =>
    html(
      "tr",
      {},
      cells.map((cell, i) => html(i ? "td" : "th", { class: cell.tone, scope: !i && "row" }, content(cell))),
    );
  return html(
    "div",
    { class: classes("table", table.grid && "grid") },
    html(
      "table",
      {},
      html("caption", {}, rich(table.title)),
      table.columns.length > 0 && html("thead", {}, html("tr", {}, table.columns.map(heading))),
      html("tbody", {}, table.rows.map(row)),
    ),
    table.note && html("p", {}, rich(table.note)),
  );
}

export class Side {
  constructor(lesson, actions) {
    this.actions = actions;
    this.lines = lesson.code.map(({ key, text, indent }) =>
      html("li", { "data-line": key, style: `--indent:${indent}` }, rich(text)),
    );
    this.calls = [];
    this.citation = html("div", { class: "citation", "data-paper": true });
    this.code = this.lines.length ? html("ol", { class: "code" }, this.lines) : null;
    this.tree = lesson.tree && this.drawTree(lesson.tree, lesson.scene.path.length);
    this.tables = html("div", { class: "tables" });
    this.element = html(
      "section",
      { class: "side", tabindex: 0, "aria-label": "Pseudocode and tables" },
      this.citation,
      this.code,
      this.tree,
      this.tables,
    );
  }

  drawTree({ calls, levels }, stops) {
    this.calls = calls.map(({ first, last, frame, explain }) =>
      button("", () => this.actions.go(frame), {
        style: `left:${(100 * first) / stops}%;width:calc(${(100 * (last - first + 1)) / stops}% - 2px)`,
        "aria-label": plain(explain.text),
        "data-call": true,
        ...pointable(explain, this.actions.point),
        onclick: () => this.actions.go(frame),
      }),
    );
    const row = ([nodes, bound], level) =>
      html(
        "tr",
        {},
        html("th", { scope: "row" }, String(level)),
        html(
          "td",
          { class: "calls" },
          this.calls.filter((_, i) => calls[i].level === level),
        ),
        html("td", {}, nodes),
        html("td", { title: bound }, brief(bound)),
      );
    const headings = ["level", "calls along P", "nodes", "N"].map((text) =>
      html("th", { scope: "col" }, text),
    );
    this.callFrames = calls.map(({ frame }) => frame);
    return html(
      "table",
      { class: "tree", "aria-label": "Recursion tree" },
      html("tr", {}, headings),
      levels.map(row),
    );
  }

  draw(frame, step) {
    const mark = (element, current) =>
      element.ariaCurrent === String(current) || element.setAttribute("aria-current", current);
    for (const line of this.lines) mark(line, line.dataset.line === frame.line);
    if (frame.paper !== this.cited) {
      const { place = "", statement = "This step is ours, and has no place in the paper." } =
        frame.paper ?? {};
      this.citation.replaceChildren(
        html("strong", {}, "In the paper", place && `: ${place}`),
        html("p", {}, rich(statement)),
      );
      this.cited = frame.paper;
    }
    this.calls.forEach((call, i) => {
      mark(call, i === frame.call);
      call.classList.toggle("reached", this.callFrames[i] <= step);
    });
    if (
      frame.tables.length === this.shown?.length &&
      frame.tables.every((table, i) => table === this.shown[i])
    )
      return;
    this.shown = frame.tables;
    this.tables.replaceChildren(...frame.tables.map((table) => drawTable(table, this.actions)));
    requestAnimationFrame(() => this.reveal());
  }

  /** Just before painting, when the page has to be measured anyway. */
  reveal() {
    // Scroll the panel alone: scrollIntoView would move the page round an embedded player too.
    const current = this.tables.querySelector(".new")?.getBoundingClientRect();
    const panel = current && this.element.getBoundingClientRect();
    if (!current) this.element.scrollTop = 0;
    else if (current.bottom > panel.bottom || current.top < panel.top) {
      this.element.scrollTop += current.top - panel.top - panel.height / 2;
    }
  }
}
