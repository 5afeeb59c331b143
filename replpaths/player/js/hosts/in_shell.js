// A Streamlit component that shows the navigation, and looks after the page round the player.

import { button } from "../dom.js";
import { placeInAddress, writeAddress } from "./address.js";
import { courseHeader } from "./navigation.js";
import { hrefOf, openPage, visit } from "./pages.js";
import { isSame, keepGraph, keptGraphs, take } from "./storage.js";
import { dropFocusAfterChoices } from "./streamlit_internals.js";

/** Once for the whole visit. In the head, the style outlasts a change of page, so nothing jumps. */
function settleIn({ page }) {
  visit.base = location.pathname.replace(new RegExp(`(/${page})?/?$`), "");
  dropFocusAfterChoices();
  return document.head.appendChild(document.createElement("style"));
}

function follow(event) {
  const link = event.target.closest("a[data-page]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  link.closest("[popover]")?.hidePopover();
  openPage(link.dataset.page);
}

/** On a small screen, ui/streamlit_internals.css folds the row of choices away behind this. */
function choicesButton() {
  const show = (on) => {
    document.documentElement.classList.toggle("choosing", on);
    toggle.setAttribute("aria-expanded", on);
  };
  const toggle = button("Choices", () => show(toggle.getAttribute("aria-expanded") === "false"), {
    class: "opener choices",
    title: "The graph, its ends and the parameters",
  });
  show(false);
  return toggle;
}

/** Only a change is stored, so that a tab left open does not undo what another has done since. */
function keep(data, send) {
  const { graph, forgotten } = data;
  if (forgotten > visit.forgotten) ["graph", "places"].forEach(take);
  if (graph && !isSame(graph, visit.graph)) keepGraph(graph, data);
  visit.forgotten = forgotten;
  visit.graph = graph;
  const graphs = keptGraphs();
  const refused = graph ? !graphs.some((kept) => kept?.saved === graph.saved) : data.refused;
  if (refused !== data.refused || (data.wanted && (data.awaited || graphs.length))) {
    send("stored", { graphs, refused });
  }
}

export default function render({ data: { json }, parentElement, setTriggerValue }) {
  const data = JSON.parse(json);
  visit.sheet ??= settleIn(data);
  if (visit.sheet.textContent !== data.style) visit.sheet.textContent = data.style;
  if (visit.page && visit.page !== data.page) visit.linked = false;
  visit.page = visit.shown = data.page;
  visit.query = data.query;
  visit.askServerFor = (key) => setTriggerValue("page", key);
  // Streamlit's own query_params would add a history entry for each change, and so trap the Back button.
  writeAddress(placeInAddress(), data.query);
  let header = parentElement.querySelector("header");
  if (header?.dataset.of !== data.page) {
    header?.remove();
    header = parentElement.appendChild(courseHeader({ ...data, hrefOf, more: choicesButton() }));
    header.dataset.of = data.page;
    header.addEventListener("click", follow);
  }
  for (const link of header.querySelectorAll("a")) link.href = hrefOf(link.dataset.page);
  keep(data.keep, setTriggerValue);
}
