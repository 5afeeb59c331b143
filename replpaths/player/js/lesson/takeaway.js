// A step as a picture for slides, and a lesson as a printed handout. Both are always on white.

import { html, rich, svg } from "../dom.js";
import { drawTable } from "./side.js";

const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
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

/** What the screen shows of the graph and under it, as one SVG element. */
function snapshot({ stage, strip, plot, frame, unit }) {
  const [width, height] = [stage.world.width, stage.world.height].map(
    (size) => (size * stage.world.scale) / unit,
  );
  const part = (source, y, size) => {
    const viewBox = source.getAttribute("viewBox");
    const children = [...source.children].map((child) => child.cloneNode(true));
    return svg("svg", { class: frame.plot && "plot", y, width, height: size, viewBox }, children);
  };
  const under = stage.onMap ? 0 : strip.height;
  const parts = frame.plot
    ? [part(plot.firstChild, 0, height + under)]
    : [part(stage.back, 0, height), part(stage.front, 0, height), part(strip.element, height, under)];
  const size = { width: width + 2 * MARGIN, height: height + under + 2 * MARGIN };
  const paper = svg("rect", { x: -MARGIN, y: -MARGIN, ...size, fill: "#fff" });
  const viewBox = `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}`;
  const picture = svg("svg", { viewBox, ...size }, paper, parts);
  for (const handle of picture.querySelectorAll(".handle, .edge")) handle.remove();
  return picture;
}

/** A file cannot see the player's style sheet, so each element takes its paint along. */
function standalone(screen) {
  const picture = snapshot(screen);
  const holder = document.body.appendChild(html("div", { class: "rp paper" }, picture));
  const elements = [...picture.querySelectorAll("rect, path, text, circle, g")];
  const styles = elements.map((element) => {
    const style = getComputedStyle(element);
    return PAINT.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";");
  });
  elements.forEach((element, i) => element.setAttribute("style", styles[i]));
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

/** The main steps, each drawn on the live screen and copied. The caller draws its own step again. */
export function handout(screen) {
  const { lesson, stage } = screen;
  const { zoom, x, y } = stage.camera;
  const { follows } = stage;
  Object.assign(stage.camera, { zoom: 1, x: 0, y: 0 });
  stage.follows = false;
  stage.aim();
  const steps = lesson.frames.map((frame, step) => {
    if (frame.depth) return null;
    screen.draw(frame, step, { animate: false });
    return html(
      "section",
      {},
      html("p", {}, html("b", {}, `${step + 1}. ${frame.chapter}. `), rich(frame.caption)),
      html(
        "div",
        { class: "exhibit" },
        snapshot(screen),
        html(
          "div",
          {},
          frame.tables.map((table) => drawTable(table)),
        ),
      ),
      screen.legend.cloneNode(true),
    );
  });
  Object.assign(stage.camera, { zoom, x, y });
  stage.follows = follows;
  stage.aim();
  const code = screen.side.element.querySelector(".code")?.cloneNode(true);
  for (const line of code?.children ?? []) line.removeAttribute("aria-current");
  const about = html("p", {}, ["The main steps.", lesson.graph, lesson.credit].join(" "));
  return html(
    "div",
    { class: "rp paper handout", "data-handout": true },
    html("h1", {}, lesson.title),
    about,
    code,
    steps,
  );
}
