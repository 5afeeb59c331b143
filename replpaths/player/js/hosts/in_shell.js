// A Streamlit component that shows the navigation, and looks after the page round the player.

import { around, button } from "../dom.js";
import { placeInAddress, writeAddress } from "./address.js";
import { courseHeader } from "./navigation.js";
import { hrefOf, openPage, visit } from "./pages.js";
import { isSame, keepGraph, keptGraphs, take } from "./storage.js";
import { dropFocusAfterChoices } from "./streamlit_internals.js";

/** Once for the whole visit. A style in the head outlasts a change of page. @param {string} page */
function settleIn(page) {
  visit.base = location.pathname.replace(new RegExp(`(/${page})?/?$`), "");
  dropFocusAfterChoices();
  return document.head.appendChild(document.createElement("style"));
}

/** @param {MouseEvent} event */
function follow(event) {
  const page = around(event, "a[data-page]")?.getAttribute("data-page");
  if (!page || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  /** @type {HTMLElement | null} */ (around(event, "[popover]"))?.hidePopover();
  openPage(page);
}

/** On a small screen, ui/streamlit_internals.css folds the row of choices away behind this. */
function choicesButton() {
  const { classList } = document.documentElement;
  classList.remove("choosing");
  const toggle = () => (opener.ariaExpanded = String(classList.toggle("choosing")));
  const title = "The graph, its ends and the parameters";
  const opener = button("Choices", toggle, { class: "opener choices", title, "aria-expanded": "false" });
  return opener;
}

/**
 * Only a change is stored, so that a tab left open does not undo what another has done since.
 * @param {Keeping} data @param {Send} send
 */
function keep(data, send) {
  const { graph, forgotten } = data;
  if (forgotten > (visit.keeping?.forgotten ?? 0)) {
    take("graph");
    take("places");
  }
  if (graph && !isSame(graph, visit.keeping?.graph)) keepGraph(graph, data);
  visit.keeping = data;
  const graphs = keptGraphs();
  const refused = graph ? !graphs.some((kept) => kept?.saved === graph.saved) : data.refused;
  if (refused !== data.refused || (data.wanted && (data.awaited || graphs.length))) {
    send("stored", { graphs, refused });
  }
}

/** @param {Component<{json: string}>} component */
export default function render({ data: { json }, parentElement, setTriggerValue }) {
  const data = JSON.parse(json);
  visit.sheet ??= settleIn(data.page);
  if (visit.sheet.textContent !== data.style) visit.sheet.textContent = data.style;
  if (visit.page && visit.page !== data.page) visit.linked = false;
  visit.page = visit.shown = data.page;
  visit.query = data.query;
  visit.askServerFor = (key) => setTriggerValue("page", key);
  // Streamlit's own query_params would add a history entry for each change, and so trap the Back button.
  writeAddress(placeInAddress(), data.query);
  let header = parentElement.querySelector("header");
  if (!header || header.dataset.of !== data.page) {
    header?.remove();
    header = parentElement.appendChild(courseHeader(data.parts, data.page, hrefOf, choicesButton()));
    header.dataset.of = data.page;
    header.addEventListener("click", follow);
  }
  for (const link of header.querySelectorAll("a")) link.href = hrefOf(link.dataset.page ?? "");
  keep(data.keep, setTriggerValue);
}
