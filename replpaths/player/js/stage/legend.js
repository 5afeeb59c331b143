// The key to whatever this frame shows, and to nothing else. Its signs are drawn as the stage draws them.

import { html, plain, svg, textWidth } from "../dom.js";

const stroke = (kind) => () =>
  svg("g", { class: `arcs ${kind}` }, svg("path", { class: "line", d: "M0 0h26" }));
const box = (kind, width, height, rx, text) => () => {
  const outline = svg("rect", { class: "outline", x: 13 - width / 2, y: -height / 2, width, height, rx });
  return svg("g", { class: kind }, outline, text && svg("text", { x: 13 }, text));
};
const disc = (kind) => box(`node ${kind}`, 14, 14, 7);
const cross = () => svg("path", { class: "cross", d: "M7 -6l12 12m0 -12l-12 12" });

export function signOf(kind) {
  return kind === "failed" || kind === "removed" ? cross : stroke(kind);
}

/** Each entry is a function that draws a sign, and its meaning. `headings` are those that the strip has no room for. */
export function keysOf({ frame, backdrop, foreground, nodes }, headings) {
  const kinds = new Set([...backdrop, ...foreground].flatMap(({ kind }) => kind.split(" ")));
  const line = (kind, meaning) => [kinds.has(kind), signOf(kind), meaning];
  const node = (kind, meaning) => [nodes.some((each) => each.kind.includes(kind)), disc(kind), meaning];
  const label = (role) => frame.lit.find((lit) => lit.role === role && lit.label)?.label;
  const route = label("route");
  const entries = [
    line("path", "shortest path P"),
    line("along", route ? (kinds.has("detour") ? "on P" : route) : "route on P"),
    line("detour", route ?? "detour"),
    line("kept", label("kept")),
    line("failed", "failed edge"),
    line("removed", "removed edge"),
    line("missed", label("missed") ?? "too long"),
    line("stretch", label("stretch") ?? "stretch"),
    line("cycle", "negative cycle"),
    node("in on-path dot", "in"),
    node("out on-path dot", "out"),
    node("sampled", "sampled node"),
    [nodes.some(({ kind }) => kind.includes("added")), box("badge", 18, 18, 9, "+"), "added"],
    line("shortcut", "shortcut"),
    line("compressed", "folded edge"),
    [frame.view.chunks.length, box("chunk", 24, 14, 7), "chunk"],
    [frame.view.folds.length, box("node fold", 14, 14, 3), "folded nodes"],
    [headings.bar, box("bar", 24, 10, 4), headings.bar],
    [headings.cell, box("cell", 24, 16, 4), headings.cell],
    line("faint", "removed"),
  ];
  return entries.filter(([shown]) => shown).map(([, sign, meaning]) => [sign, plain(meaning)]);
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
    const transform = `translate(${x} ${y})`;
    x += size + 16;
    return svg("g", { transform }, sign(), svg("text", { class: "heading", x: 32 }, meaning));
  });
  return [svg("g", {}, items), entries.length && y + 10];
}
