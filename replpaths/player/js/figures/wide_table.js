// A wide table in the place of the graph. Where its columns have no room, each row is a paragraph.

import { classes, html, rich, svg } from "../dom.js";

const LEAST_COLUMN = 105; // on average

/** @param {Overview} figure @param {Size} size */
export function drawWideTable({ title, columns, rows, current }, { width, height }) {
  const lines = rows.map(([heading, ...texts], i) =>
    html("tr", { class: i === current && "new" }, [
      html("th", { scope: "row" }, rich(heading)),
      texts.map((text, k) => html("td", { "data-label": columns[k + 1] }, rich(text))),
    ]),
  );
  const headings = html("tr", {}, ...columns.map((text) => html("th", { scope: "col" }, text)));
  const table = html("table", {}, html("caption", {}, title), html("thead", {}, headings), lines);
  const kind = classes("wide-table", width < LEAST_COLUMN * columns.length && "stacked");
  const box = html("div", { class: kind, tabindex: 0 }, table);
  // Once it is in the page, bring the current row into sight.
  queueMicrotask(() => (box.scrollTop = lines[current].offsetTop + lines[current].offsetHeight - height));
  return svg("foreignObject", { width, height }, box);
}
