// The key to whatever this frame shows, and to nothing else. Its signs are drawn as the stage draws them.

import { html, svg, textWidth } from "../dom.js";

const stroke = (kind) => () =>
  svg("g", { class: `arcs ${kind}` }, svg("path", { class: "line", d: "M0 0h26" }));
const disc = (kind, size) => () =>
  svg(
    "g",
    { class: `node ${kind}` },
    svg("rect", {
      x: 13 - size,
      y: -size,
      width: 2 * size,
      height: 2 * size,
      rx: kind === "fold" ? 3 : size,
    }),
  );
const cross = () => svg("path", { class: "cross", d: "M7 -6l12 12m0 -12l-12 12" });
const plus = () =>
  svg(
    "g",
    { class: "node" },
    svg(
      "g",
      { class: "badge" },
      svg("rect", { x: 4, y: -9, width: 18, height: 18, rx: 9 }),
      svg("text", { x: 13 }, "+"),
    ),
  );
const bar = () => svg("g", { class: "bar" }, svg("rect", { x: 1, y: -6, width: 24, height: 12, rx: 4 }));

export function signOf(kind) {
  return kind === "failed" || kind === "removed" ? cross : stroke(kind);
}

/** Each entry is a function that draws a sign, and its meaning. */
export function keysOf({ frame, edges, nodes }, wide) {
  const has = (kind) => edges.some((edge) => edge.kind.split(" ").includes(kind));
  const line = (kind, meaning) => [has(kind), signOf(kind), meaning];
  const label = frame.lit.find((lit) => lit.label)?.label;
  const entries = [
    line("path", "shortest path P"),
    line("along", label ? (has("detour") ? "on P" : label) : "route on P"),
    line("detour", label ?? (wide ? "off P" : "detour")),
    line("failed", "failed edge"),
    line("removed", "removed edge"),
    line("missed", label ?? "too long"),
    line("stretch", "stretch"),
    line("cycle", "negative cycle"),
    [nodes.some(({ ringed }) => ringed), disc("sampled", 7), "in B"],
    [nodes.some(({ added }) => added), plus, "added"],
    line("shortcut", "shortcut"),
    line("compressed", "edge of a chunk"),
    [frame.view.folds.length, disc("fold", 7), "chunk"],
    [frame.strip.bars.length, bar, "candidate"],
    line("faint", "dropped"),
    [nodes.some(({ dot }) => dot), disc("dot", 4), "other node"],
  ];
  return frame.figure ? [] : entries.filter(([shown]) => shown).map(([, ...entry]) => entry);
}

export function legendItems(entries) {
  return entries.map(([sign, meaning]) =>
    html("li", {}, svg("svg", { viewBox: "0 -10 26 20", "aria-hidden": "true" }, sign()), meaning),
  );
}

/** As part of a picture of this width. Returns the element, and its height. */
export function legendPicture(entries, width) {
  let [x, y] = [0, 14];
  const items = entries.map(([sign, meaning]) => {
    const size = 32 + 0.9 * textWidth(meaning);
    if (x + size > width) [x, y] = [0, y + 22];
    const item = svg(
      "g",
      { transform: `translate(${x} ${y})` },
      sign(),
      svg("text", { class: "heading", x: 32 }, meaning),
    );
    x += size + 16;
    return item;
  });
  return [svg("g", {}, items), entries.length && y + 10];
}
