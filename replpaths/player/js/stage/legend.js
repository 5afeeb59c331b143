// The key to whatever this frame shows, and to nothing else. Its signs are drawn as the stage draws them.

/** @import { Picture } from "./picture.js" */
import { html, plain, svg, textWidth } from "../dom.js";

const stroke =
  (kind = "") =>
  () =>
    svg("g", { class: `arcs ${kind}` }, svg("path", { class: "line", d: "M0 0h26" }));
const box =
  (kind = "", width = 0, height = 0, rx = 0, text = "") =>
  () => {
    const outline = svg("rect", { class: "outline", x: 13 - width / 2, y: -height / 2, width, height, rx });
    return svg("g", { class: kind }, outline, text && svg("text", { x: 13 }, text));
  };
const disc = (kind = "") => box(`node ${kind}`, 14, 14, 7);
const cross = () => svg("path", { class: "cross", d: "M7 -6l12 12m0 -12l-12 12" });

/** @param {string} kind */
export function signOf(kind) {
  return kind === "failed" || kind === "removed" ? cross : stroke(kind);
}

/** @type {(picture: Picture, headingsWithoutRoom: Headings) => Key[]} */
export function keysOf({ frame, backdrop, foreground, nodes }, headings) {
  const kinds = new Set([...backdrop, ...foreground].flatMap(({ kind }) => kind.split(" ")));
  /** @type {(shown: unknown, sign: Key[0], meaning?: string) => Key[]} */
  const key = (shown, sign, meaning = "") => (shown ? [[sign, meaning]] : []);
  const some = (kind = "") => nodes.some((each) => each.kind.includes(kind));
  const line = (kind = "", meaning = "") => key(kinds.has(kind), signOf(kind), meaning);
  const node = (kind = "", meaning = "") => key(some(kind), disc(kind), meaning);
  const label = (role = "") => plain(frame.lit.find((lit) => lit.role === role && lit.label)?.label ?? "");
  const route = label("route");
  return [
    line("path", "shortest path P"),
    line("along", route ? (kinds.has("detour") ? "on P" : route) : "route on P"),
    line("detour", route || "detour"),
    line("kept", label("kept")),
    line("failed", "failed edge"),
    line("removed", "removed edge"),
    line("missed", label("missed") || "too long"),
    line("stretch", label("stretch") || "stretch"),
    line("cycle", "negative cycle"),
    node("in on-path dot", "in"),
    node("out on-path dot", "out"),
    node("sampled", "sampled node"),
    key(some("added"), box("badge", 18, 18, 9, "+"), "added"),
    line("shortcut", "shortcut"),
    line("compressed", "folded edge"),
    key(frame.view.chunks.length, box("chunk", 24, 14, 7), "chunk"),
    key(frame.view.folds.length, box("node fold", 14, 14, 3), "folded nodes"),
    key(headings.bar, box("bar", 24, 10, 4), headings.bar),
    key(headings.cell, box("cell", 24, 16, 4), headings.cell),
    line("faint", "removed"),
  ].flat();
}

/** @param {Key[]} entries */
export function legendItems(entries) {
  return entries.map(([sign, meaning]) =>
    html("li", {}, svg("svg", { viewBox: "0 -10 26 20", "aria-hidden": "true" }, sign()), meaning),
  );
}

/**
 * As part of a picture of this width. Returns the element, and its height.
 * @type {(entries: Key[], width: number) => [SVGElement, number]}
 */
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
