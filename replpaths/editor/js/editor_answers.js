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

/** The kind of each lit edge, by its place. `failed` counts along P, and is -1 where no edge fails. */
export function kindsOf({ path, answers, cycle }, failed) {
  const all = (places, kind) => places.map((place) => [place, kind]);
  const answer = answers[failed];
  const lit = answer
    ? [all(answer.route, "along"), all(answer.detour, "detour"), all([path[failed]], "failed")]
    : [];
  return new Map([all(cycle, "cycle"), all(path, "path"), ...lit].flat());
}

export function legendOf(kinds) {
  const shown = Object.entries(LEGEND).filter(([kind]) => kinds.includes(kind));
  return legendItems(shown.map(([kind, text]) => [signOf(kind), text]));
}

export function answerButtons({ answers, length }, failed, fail) {
  const make = ({ label, length }, edge) =>
    button([html("span", {}, rich(label)), html("b", {}, length)], () => fail(edge), {
      "aria-pressed": String(edge === failed),
      "aria-label": `${plain(label)}: ${length}`,
    });
  return answers.length ? [make({ label: "No failure", length }, -1), ...answers.map(make)] : [];
}
