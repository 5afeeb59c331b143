// A step's working: its tables, the lines of a sum or a proof, and the tree of calls.

import { brief, classes, html, plain, pointable, rich } from "../dom.js";

/** With `point`, a cell that stands for a route shows it when it is pointed at. */
export function drawTable(table, point) {
  const content = ({ text, explain }) => {
    const shown = brief(text) === text || !point ? rich(text) : html("span", { title: text }, brief(text));
    return explain && point ? html("span", { tabindex: 0, ...pointable(explain, point) }, shown) : shown;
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
    { class: classes("table", table.grid && "grid", table.prose && "prose") },
    html(
      "table",
      {},
      table.title && html("caption", {}, rich(table.title)),
      table.columns.length > 0 && html("thead", {}, html("tr", {}, table.columns.map(heading))),
      html("tbody", {}, table.rows.map(row)),
    ),
    table.note && html("p", {}, rich(table.note)),
  );
}

/** What a line comes to, a closing formula or all after its last colon, stands apart from its words. */
function drawProof({ proof, proved_before: old }) {
  const line = (text, i) => {
    const parts = rich(text);
    const last = parts.pop();
    const [, words, result] = typeof last === "string" ? /^(.*: )?(.*)$/.exec(last) : [null, "", last];
    return html(
      "li",
      { class: i >= old && "new" },
      html("span", {}, parts, words),
      html("span", { class: "result" }, result),
    );
  };
  return html("ol", { class: "proof" }, proof.map(line));
}

/** A row for each level, with a bar for each call over its part of P. */
function drawTree({ tree, scene }, current, point) {
  const { columns, calls, levels } = tree;
  const share = (nodes) => `${(100 * nodes) / scene.path.length}%`;
  const bar = (call) =>
    html("span", {
      style: `left:${share(call.first)};width:calc(${share(call.last - call.first + 1)} - 2px)`,
      role: "img",
      "aria-label": plain(call.explain.text),
      "aria-current": call === calls[current] && "true",
      "data-call": true,
      ...(point && pointable(call.explain, point, false)),
    });
  const row = ([nodes, bound], level) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, String(level)),
      html("td", { class: "calls" }, calls.filter((call) => call.level === level).map(bar)),
      html("td", {}, nodes),
      html("td", { title: bound }, brief(bound)),
    );
  const headings = columns.map((text) => html("th", { scope: "col" }, text));
  return html("table", { class: "tree" }, html("tr", {}, headings), levels.map(row));
}

export function drawWorking(lesson, frame, point) {
  return [
    ...frame.tables.map((table) => drawTable(table, point)),
    frame.proof.length > 0 && drawProof(frame),
    frame.call !== null && lesson.tree && drawTree(lesson, frame.call, point),
  ].filter(Boolean);
}
