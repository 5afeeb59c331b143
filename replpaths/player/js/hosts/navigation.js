// What stands above the player in the app and the static site: the navigation.

import { classes, html } from "../dom.js";

/**
 * `tools` has the labels of the app's other pages.
 * @param {{parts: Part[], tools?: Record<string, string>, page: string}} course
 * @param {(key: string) => string} hrefOf @param {Element} [more]
 */
export function courseHeader({ parts, tools = {}, page }, hrefOf, more) {
  /** @param {string} key @param {string} text */
  const link = (key, text) =>
    html("a", { href: hrefOf(key), "data-page": key, "aria-current": key === page && "page" }, text);
  const extras = Object.entries(tools).map(([key, label]) => ({ key, label, title: label }));
  const all = [...parts, { title: "Try it", pages: extras }].filter(({ pages }) => pages.length);
  /** @param {Part} part */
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
  const row = parts
    .flatMap(({ main, pages }) => (main ? pages : []))
    .map(({ key, label }) => link(key, label));
  const label = all.flatMap(({ pages }) => pages).find(({ key }) => key === page)?.label;
  const inSight = row.some((shown) => shown.dataset.page === page);
  const here = html("span", { class: classes("here", inSight && "in-row") }, label);
  const opener = html("button", { class: "opener" }, html("span", { class: "all" }, "All lessons"), here);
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
  const code = (text = "") => html("code", {}, text);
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
