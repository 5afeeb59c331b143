// A step as a picture on white, for slides and for paper.

import { html, svg } from "../dom.js";
import { legendPicture } from "../stage/legend.js";

/** @import { Screen } from "./screen.js" */

// The properties that decide how a shape or a text looks.
const PAINT = /^(fill|stroke|opacity|paint-order|font-(family|size|weight)$|text-anchor|dominant-baseline)/;
const PICTURE_WIDTH = 3200;
const MARGIN = 12;

/** The graph, what is under it and the legend, as one SVG element. @param {Screen} screen */
export function snapshot({ stage, figure, keys, size: { width, height } }) {
  const drawn = figure.element.querySelector("svg");
  const parts = drawn ? svg("svg", { width, height }, drawn.cloneNode(true)) : stage.snapshot();
  const [legend, below] = legendPicture(keys, width);
  legend.setAttribute("transform", `translate(0 ${height})`);
  const size = { width: width + 2 * MARGIN, height: height + below + 2 * MARGIN };
  const paper = svg("rect", { x: -MARGIN, y: -MARGIN, ...size, fill: "#fff" });
  const viewBox = `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}`;
  const picture = svg("svg", { viewBox, ...size }, paper, parts, legend);
  for (const handle of picture.querySelectorAll(".edge")) handle.remove();
  return picture;
}

/** A file has no style sheet, so each element takes its paint along. @param {Screen} screen */
function standalone(screen) {
  const picture = snapshot(screen);
  const holder = document.body.appendChild(html("div", { class: "rp paper" }, picture));
  const elements = [...picture.querySelectorAll("*")].filter((element) => element instanceof SVGElement);
  const styles = elements.map((element) => {
    const style = getComputedStyle(element);
    const names = [...style].filter((name) => PAINT.test(name));
    return names.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";");
  });
  elements.forEach((element, i) => element.setAttribute("style", `${element.style.cssText};${styles[i]}`));
  holder.remove();
  return picture;
}

/** @param {Blob} blob @param {string} name */
function download(blob, name) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {Screen} screen @param {string} name @param {"png" | "svg"} format */
export async function savePicture(screen, name, format) {
  const picture = standalone(screen);
  const text = new XMLSerializer().serializeToString(picture);
  if (format === "svg") return download(new Blob([text], { type: "image/svg+xml" }), `${name}.svg`);
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode();
  const { width, height } = picture.viewBox.baseVal;
  const canvas = new OffscreenCanvas(PICTURE_WIDTH, Math.round((PICTURE_WIDTH * height) / width));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return download(await canvas.convertToBlob(), `${name}.png`);
}
