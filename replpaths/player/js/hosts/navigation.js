// What stands above the player in the app and the static site: the navigation.

import { button, classes, html } from "../dom.js";

/** `parts` is the outline from lessons/navigation.py, and `tools` has the labels of the app's other pages. */
export function courseHeader({ parts, tools = {}, page, hrefOf, more }) {
  const link = (key, text, attributes) =>
    html(
      "a",
      { href: hrefOf(key), "data-page": key, "aria-current": key === page && "page", ...attributes },
      text,
    );
  const extras = Object.entries(tools).map(([key, label]) => ({ key, label, title: label }));
  const all = [...parts, { title: "Try it", pages: extras }].filter(({ pages }) => pages.length);
  const column = ({ title, main, pages }) =>
    html(
      "div",
      { class: classes(main && "main"), role: "group", "aria-label": title },
      html("b", {}, title),
      pages.map(({ key, title }) => link(key, title)),
    );
  const contents = html(
    "div",
    { class: "contents", popover: true },
    all.map(column),
    !tools.your_graph && ownGraphNote(),
  );
  const row = parts.find(({ main }) => main).pages.map(({ key, label }) => link(key, label));
  const { label } = all.flatMap(({ pages }) => pages).find(({ key }) => key === page);
  const inSight = row.some((shown) => shown.dataset.page === page);
  const here = html("span", { class: classes("here", inSight && "in-row") }, label);
  const opener = button([html("span", { class: "all" }, "All lessons"), here], null, { class: "opener" });
  opener.popoverTargetElement = contents;
  return html(
    "header",
    { class: "rp course" },
    html(
      "nav",
      { "aria-label": "Lessons" },
      html("b", { class: "name" }, "replpaths"),
      row,
      opener,
      contents,
      html("span", { class: "gap" }),
      more,
    ),
  );
}

/** A static site has no solver. */
function ownGraphNote() {
  const code = (text) => html("code", {}, text);
  return html(
    "p",
    { class: "own-graph" },
    [
      "These pages were made in advance. To use your own graph, install replpaths and run ",
      code("replpaths"),
    ],
    [", or make this course for a graph in a file with ", code("replpaths export FILE --all course/"), "."],
  );
}
