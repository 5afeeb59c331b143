// A wide table in the place of the graph. It scrolls where the stage is too small for it.

import { classes, html, rich, svg } from "../dom.js";

export function drawOverview({ title, columns, rows, current }, { width, height }) {
  const row = (texts, i) =>
    html(
      "tr",
      {},
      texts.map((text, k) =>
        html(k ? "td" : "th", { scope: !k && "row", class: classes(i === current && "new") }, rich(text)),
      ),
    );
  const headings = columns.map((text) => html("th", { scope: "col" }, text));
  const table = html("table", {}, html("caption", {}, title), html("tr", {}, headings), rows.map(row));
  const box = html("div", { class: "overview", tabindex: 0 }, table);
  requestAnimationFrame(() => {
    const { offsetTop, offsetHeight } = table.rows[current + 1];
    box.scrollTop = offsetTop + offsetHeight - box.clientHeight;
  });
  return [svg("foreignObject", { width, height }, box)];
}
