// The marks that all figures are made of.

import { rich, svg, textWidth } from "../dom.js";
import { crossData } from "../stage/geometry.js";

export const LINE = 24; // with room for an exponent
export const RAISED = 6;

/** @type {(x: number, y: number, content: Child, kind?: string, more?: Attributes) => SVGElement} */
export const text = (x, y, content, kind, more) => svg("text", { x, y, class: kind, ...more }, content);

/** @type {(kind: string, d: string, more?: Attributes) => SVGElement} */
export const path = (kind, d, more) => svg("path", { class: kind, d, ...more });

/** @type {(x: number, y: number, width: number, height: number, rx: number, kind?: string) => SVGElement} */
export const rect = (x, y, width, height, rx, kind) => svg("rect", { x, y, width, height, rx, class: kind });

/** @type {(kind: string, ...children: Child[]) => SVGElement} */
export const group = (kind, ...children) => svg("g", { class: kind }, children);

/** Edges as the stage draws them, from their paths' data. @param {string} kind @param {string} line */
export const arcs = (kind, line, head = "") =>
  group(`arcs ${kind}`, path("line", line), head && path("head", head));

/** On an edge that has failed. @param {Point} centre */
export const cross = (centre) => path("cross", crossData(centre));

/** A path's data. @param {number[][]} points */
export const through = (points) => `M${points.map((point) => point.join(" ")).join("L")}`;

/** From 0 up to the count. @param {number} count */
export const range = (count) => [...Array(count).keys()];

/** Exponents are raised, and keep their size. @param {number} x @param {number} y @param {string} words */
export function write(x, y, words, kind = "start", more = {}) {
  let height = 0;
  const spans = rich(words).map((part) => {
    const before = height;
    height = typeof part === "string" ? 0 : RAISED;
    return svg("tspan", { dy: before - height || null }, typeof part === "string" ? part : part.textContent);
  });
  return text(x, y + RAISED / 2, spans, kind, more);
}

/** @param {string} words */
export const widthOf = (words) => 0.95 * textWidth(words.replaceAll("^", ""));

/** Lines of text that are no wider than this. @param {string} words @param {number} width */
export function wrapped(words, width) {
  return words.split(" ").reduce((lines, word) => {
    const longer = lines.length && `${lines.at(-1)} ${word}`;
    return longer && widthOf(longer) <= width ? lines.with(-1, longer) : [...lines, word];
  }, /** @type {string[]} */ ([]));
}
