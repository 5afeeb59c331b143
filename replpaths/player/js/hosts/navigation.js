// What stands above the player in the app and the static site: the navigation.

import { classes, html } from "../dom.js";

/**
 * @param {Part[]} parts @param {string} page the key of the one that is shown
 * @param {(key: string) => string} hrefOf @param {Element} [more]
 */
export function courseHeader(parts, page, hrefOf, more) {
  /** @param {string} key @param {string} text */
  const link = (key, text) =>
    html("a", { href: hrefOf(key), "data-page": key, "aria-current": key === page && "page" }, text);
  /** @param {Part} part */
  const column = ({ title, main, pages }) =>
    html(
      "div",
      { class: classes(main && "main"), role: "group", "aria-label": title },
      html("b", {}, title),
      pages.map(({ key, title }) => link(key, title)),
    );
  const all = parts.flatMap(({ pages }) => pages);
  const note = !all.some(({ key }) => key === "your_graph") && ownGraphNote();
  const contents = html("div", { class: "contents", popover: true }, parts.map(column), note);
  const row = parts
    .flatMap(({ main, pages }) => (main ? pages : []))
    .map(({ key, label }) => link(key, label));
  const label = all.find(({ key }) => key === page)?.label;
  const inSight = row.some((shown) => shown.dataset.page === page);
  const here = html("span", { class: classes("here", inSight && "in-row") }, label);
  const opener = html("button", { class: "opener" }, html("span", { class: "all" }, "All lessons"), here);
  opener.popoverTargetElement = contents;
  const name = html("b", { class: "name" }, "replpaths");
  const nav = html("nav", { "aria-label": "Lessons" }, name, row, opener, contents, more);
  return html("header", { class: "rp course" }, nav);
}

/** A static site has no solver. */
function ownGraphNote() {
  const code = (text = "") => html("code", {}, text);
  return html("p", { class: "own-graph" }, [
    "These pages were made in advance. To use your own graph, install replpaths and run ",
    [code("replpaths"), ", or make this course for a graph in a file with "],
    [code("replpaths export FILE --all course/"), "."],
  ]);
}
