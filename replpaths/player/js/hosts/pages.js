// Going from page to page of the app.

import { addressWith } from "./address.js";
import { askStreamlitToFollow } from "./streamlit_internals.js";

const PATIENCE_MILLISECONDS = 2000;

// On the window, because the shell and the player are separate scripts.
export const visit = (window.replpathsVisit ??= { linked: Boolean(location.search), onward: false });

/** With the visitor's choice, and under whatever path a proxy serves the app. @param {string} key */
export function hrefOf(key) {
  const url = new URL(addressWith({ step: 0, predict: false }, visit.query));
  url.pathname = `${visit.base}/${key === "home" ? "" : key}`;
  return url.href;
}

/**
 * If the page does not change, the server changes it. A reload would lose a graph that only the session has.
 * @param {string} key
 */
export function openPage(key, onward = false) {
  if (key === visit.page) return;
  Object.assign(visit, { linked: false, onward, page: key });
  askStreamlitToFollow(hrefOf(key));
  const { pathname } = location;
  setTimeout(() => {
    if (visit.shown !== key && location.pathname === pathname) visit.askServerFor?.(key);
  }, PATIENCE_MILLISECONDS);
}
