// The key to whatever this frame shows, and to nothing else.

import { html } from "../dom.js";

export function drawLegend(frame, { scene, wide }) {
  const { view, lit, strip } = frame;
  const routes = lit.filter(({ role }) => role === "route").flatMap(({ arcs }) => arcs);
  const onPath = (arc) => scene.path_arcs.includes(arc);
  const has = (items, role) => items.some((item) => item.role === role);
  const pathFaint =
    view.faint_arcs === "all" || scene.path_arcs.every((arc) => view.faint_arcs.includes(arc));
  const entries = {
    path: [!pathFaint, "shortest path P"],
    along: [routes.some(onPath), "route on P"],
    detour: [!routes.every(onPath), wide ? "off P" : "detour"],
    failed: [frame.failed.length, "failed edge"],
    removed: [has(lit, "removed"), "removed edge"],
    missed: [has(lit, "missed"), "missed stretch"],
    cycle: [has(lit, "cycle"), "negative cycle"],
    sampled: [view.sampled.length, "in B"],
    added: [view.added.length, "added"],
    shortcut: [has(view.links, "shortcut"), "shortcut"],
    compressed: [view.folds.length, "folded"],
    bar: [strip.bars.length, "candidate"],
    faint: [view.faint_arcs.length, "dropped"],
  };
  return Object.entries(frame.plot ? {} : entries)
    .filter(([, [shown]]) => shown)
    .map(([kind, [, label]]) => html("li", {}, html("i", { class: `key-${kind}` }), label));
}
