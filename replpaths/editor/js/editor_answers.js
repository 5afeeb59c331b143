// Under the editor's canvas: a button for each edge of P with its answer, and what that lights.

import { button, html, plain, rich } from "../../player/js/dom.js";
import { legendItems, signOf } from "../../player/js/stage/legend.js";

const LEGEND = {
  path: "P",
  along: "route on P",
  detour: "detour",
  failed: "failed",
  cycle: "negative cycle",
};

/**
 * The kind of each lit edge, by its place. `failed` counts along P, and is -1 where no edge fails.
 * @type {(data: CanvasData, failed: number) => Map<number, string>}
 */
export function kindsOf({ path, answers, cycle }, failed) {
  const kinds = new Map();
  const mark = (/** @type {number[]} */ places, kind = "") => places.forEach((at) => kinds.set(at, kind));
  mark(cycle, "cycle");
  mark(path, "path");
  if (answers[failed]) {
    mark(answers[failed].route, "along");
    mark(answers[failed].detour, "detour");
    mark([path[failed]], "failed");
  }
  return kinds;
}

/** @param {string[]} kinds */
export function legendOf(kinds) {
  const shown = Object.entries(LEGEND).filter(([kind]) => kinds.includes(kind));
  return legendItems(shown.map(([kind, text]) => [signOf(kind), text]));
}

/** @param {CanvasData} data @param {number} failed @param {(edge: number) => void} fail */
export function answerButtons({ answers, length }, failed, fail) {
  if (!answers.length) return [];
  return [{ label: "No failure", length }, ...answers].map(({ label, length }, i) =>
    button([html("span", {}, rich(label)), html("b", {}, length)], () => fail(i - 1), {
      "aria-pressed": String(i - 1 === failed),
      "aria-label": `${plain(label)}: ${length}`,
    }),
  );
}
