// Going from page to page of the app.

import { addressWith } from "./address.js";

// On the window, because the shell and the player are separate scripts.
export const visit = (window.replpathsVisit ??= {
  linked: Boolean(location.search),
  onward: false,
  forgotten: 0,
});

/** With the visitor's choice, and under whatever path a proxy serves the app. */
export function hrefOf(key) {
  const url = new URL(addressWith({ step: 0, predict: false }, visit.query));
  url.pathname = `${visit.base}/${key === "home" ? "" : key}`;
  return url.href;
}

/** Streamlit follows the history, as it must for the Back button. That takes one run, and no element for each page. */
export function openPage(key, onward = false) {
  if (key === visit.page) return;
  Object.assign(visit, { linked: false, onward, page: key });
  history.pushState({}, "", hrefOf(key));
  dispatchEvent(new PopStateEvent("popstate"));
}
