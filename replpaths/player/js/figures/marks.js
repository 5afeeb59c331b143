// The marks that all figures are made of.

import { rich, svg, textWidth } from "../dom.js";

/** @typedef {string | [text: string, kind: string]} Piece of a line of text */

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

/** A path's data. @param {number[][]} points */
export const through = (points) => `M${points.map((point) => point.join(" ")).join("L")}`;

/** From 0 up to the count. @param {number} count */
export const range = (count) => [...Array(count).keys()];

/** @param {number[]} numbers */
export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Exponents are raised, and keep their size. @param {number} x @param {number} y @param {Piece[]} pieces */
export function write(x, y, pieces, kind = "start", more = {}) {
  let height = 0;
  const spans = pieces.map((piece) => {
    const [words, name] = [piece].flat();
    return rich(words).map((part) => {
      const before = height;
      height = typeof part === "string" ? 0 : RAISED;
      const content = typeof part === "string" ? part : part.textContent;
      return svg("tspan", { class: name, dy: before - height || null }, content);
    });
  });
  return text(x, y + RAISED / 2, spans, kind, more);
}

/** @param {Piece[]} pieces */
export function widthOf(pieces) {
  const words = pieces.map((piece) => [piece].flat()[0]).join("");
  return 0.95 * textWidth(words.replaceAll("^", ""));
}

/** Lines of text that are no wider than this. @param {string} words @param {number} width */
export function wrapped(words, width) {
  return words.split(" ").reduce((lines, word) => {
    const longer = lines.length && `${lines.at(-1)} ${word}`;
    return longer && 0.95 * textWidth(longer) <= width ? lines.with(-1, longer) : [...lines, word];
  }, /** @type {string[]} */ ([]));
}
