// The student's place, in the query of the page's address, so that a reload or a link comes back to it.

import { attempt, stepToResume, store, take } from "./storage.js";

const PAUSE_MILLISECONDS = 250;

export function placeInAddress() {
  const unwritten = take("place");
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const reloaded = arrival?.type === "reload";
  const query = new URLSearchParams(reloaded && typeof unwritten === "string" ? unwritten : location.search);
  const step = query.get("step") ?? "";
  const [first, last] = ["first", "last"].map((end) => query.get(end) || undefined);
  return {
    step: /^[a-z]/.test(step) ? step : Number(step) || 0,
    predict: query.get("predict") === "1",
    first,
    last,
  };
}

/**
 * A link wins over where the lesson was left.
 * @type {(name: string, frames: Frame[], how: {linked: boolean, onward: boolean}) => Place}
 */
export function placeToOpen(name, frames, { linked, onward }) {
  const place = placeInAddress();
  return place.step || linked ? place : { ...place, step: stepToResume(name, frames, onward) };
}

/** @param {Place} place */
export function addressWith({ step, predict, first, last }, search = location.search) {
  const url = new URL(location.href);
  url.search = search;
  for (const [name, value] of Object.entries({ first, last, step, predict: Number(predict) })) {
    if (value) url.searchParams.set(name, String(value));
    else url.searchParams.delete(name);
  }
  return url.href;
}

/** @param {Place} place @param {string} [search] */
export function writeAddress(place, search) {
  attempt(() => history.replaceState(history.state, "", addressWith(place, search)));
}

let waiting = new AbortController();

/** Changing the address can cost more than drawing the step, so it waits for a pause. @param {Place} place */
export function keepPlace(place) {
  const { pathname } = location;
  waiting.abort();
  waiting = new AbortController();
  const { signal } = waiting;
  addEventListener("pagehide", () => store("place", new URL(addressWith(place, "")).search), { signal });
  setTimeout(() => {
    if (signal.aborted) return;
    waiting.abort();
    if (location.pathname === pathname) writeAddress(place);
  }, PAUSE_MILLISECONDS);
}
