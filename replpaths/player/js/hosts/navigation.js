// What stands above the player in the app and the static site: the navigation, and the first page's welcome.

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
  const contents = html("div", { class: "contents", popover: true }, all.map(column));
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
    page === "home" && welcome(link, parts.find(({ main }) => main).pages[1].key, "your_graph" in tools),
  );
}

function welcome(link, first, hasSolver) {
  const spare = (text) => html("span", { class: "spare" }, text);
  return html(
    "div",
    { class: "welcome", "data-welcome": true },
    html(
      "p",
      {},
      html("cite", {}, "Faster Replacement Paths"),
      [" (", spare("Virginia "), "Vassilevska Williams, ", spare("SODA "), "2011) "],
      "finds the best way round every edge of a shortest path, for small whole weights, ",
      "in about the time of one matrix product.",
    ),
    html(
      "div",
      {},
      link(first, [spare("Start the "), html("span", { class: "word" }, "course")], { class: "primary" }),
      link("tour", "Short tour"),
      hasSolver ? link("your_graph", "Your own graph") : ownGraphNote(),
    ),
  );
}

/** A static site has no solver. */
function ownGraphNote() {
  const note = html(
    "p",
    { class: "note", popover: true },
    "These pages are made in advance. To draw or upload a graph, install replpaths and start its app with ",
    html("code", {}, "replpaths"),
    ". To have this course on a graph in a file, run ",
    html("code", {}, "replpaths export FILE --all course/"),
    ".",
  );
  const opener = button("Your own graph");
  opener.popoverTargetElement = note;
  return [opener, note];
}
