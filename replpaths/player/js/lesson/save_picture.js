// A step as a picture on white, for slides and for paper.

import { html, svg } from "../dom.js";
import { legendPicture } from "../stage/legend.js";

const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "stroke-opacity",
  "opacity",
  "paint-order",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
];
const PICTURE_WIDTH = 3200;
const MARGIN = 12;

/** What the screen shows of the graph, what is under it and the legend, as one SVG element. */
export function snapshot({ stage, figure, frame, unit, keys }) {
  const [width, height] = [stage.pixels.width / unit, stage.pixels.height / unit];
  const parts = frame.figure ? [figure.querySelector("svg").cloneNode(true)] : stage.snapshot();
  if (frame.figure) Object.entries({ width, height }).forEach((size) => parts[0].setAttribute(...size));
  const [legend, below] = legendPicture(keys, width);
  legend.setAttribute("transform", `translate(0 ${height})`);
  const size = { width: width + 2 * MARGIN, height: height + below + 2 * MARGIN };
  const paper = svg("rect", { x: -MARGIN, y: -MARGIN, ...size, fill: "#fff" });
  const viewBox = `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}`;
  const picture = svg("svg", { viewBox, ...size }, paper, parts, legend);
  for (const handle of picture.querySelectorAll(".edge")) handle.remove();
  return picture;
}

/** A file cannot see the player's style sheet, so each element takes its paint along. */
function standalone(screen) {
  const picture = snapshot(screen);
  const holder = document.body.appendChild(html("div", { class: "rp paper" }, picture));
  const elements = [...picture.querySelectorAll("svg, rect, path, text, tspan, circle, g")];
  const styles = elements.map((element) => {
    const style = getComputedStyle(element);
    return PAINT.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";");
  });
  elements.forEach((element, i) => element.setAttribute("style", `${element.style.cssText};${styles[i]}`));
  holder.remove();
  return picture;
}

function download(blob, name) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

export async function savePicture(screen, name, format) {
  const picture = standalone(screen);
  const text = new XMLSerializer().serializeToString(picture);
  if (format === "svg") return download(new Blob([text], { type: "image/svg+xml" }), `${name}.svg`);
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode();
  const { width, height } = picture.viewBox.baseVal;
  const canvas = html("canvas", {
    width: PICTURE_WIDTH,
    height: Math.round((PICTURE_WIDTH * height) / width),
  });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toBlob((blob) => download(blob, `${name}.png`));
}
