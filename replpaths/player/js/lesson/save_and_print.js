// A step as a picture for slides, and a lesson as a printed handout or worksheet. All are on white.

import { html, rich, svg } from "../dom.js";
import { legendPicture } from "../stage/legend.js";
import { Screen } from "./screen.js";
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
// Across a page, this prints 16 px at 8 pt or more, whatever the screen. Two steps fill a page.
const ON_PAPER = { width: 980, height: 510 };
const ABOVE_PANELS = { width: 980, height: 410 };

/** What the screen shows of the graph, what is under it and the legend, as one SVG element. */
function snapshot({ stage, figure, frame, unit, entries }) {
  const [width, height] = [stage.pixels.width / unit, stage.pixels.height / unit];
  const parts = frame.figure ? [figure.querySelector("svg").cloneNode(true)] : stage.snapshot();
  if (frame.figure) Object.entries({ width, height }).forEach((size) => parts[0].setAttribute(...size));
  const [legend, below] = legendPicture(entries, width);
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

const LETTERS = "abcdef";

/** On the screen an answer's route is lit, so its text may skip nodes. A key has only the text. */
function elidedRoute({ answer }, { arcs, names }) {
  if (!answer.arcs.length || !answer.text.includes("→ … →")) return null;
  const nodes = [arcs[answer.arcs[0]][0], ...answer.arcs.map((arc) => arcs[arc][1])];
  return [" In full:", ...nodes.flatMap((node, i) => [i ? " → " : " ", html("bdi", {}, names[node])]), "."];
}

/** The main steps and those inside calls. A `worksheet` has the questions instead, and their key on a last page. */
export function handout(lesson, worksheet) {
  const screen = new Screen(lesson);
  const section = (heading, frame, step, ...more) => {
    const calls = !worksheet && lesson.tree?.calls.some((call) => call.frame === step);
    const size = calls || worksheet || frame.tables.length || frame.figure ? ABOVE_PANELS : ON_PAPER;
    if (screen.pixels !== size) screen.measure(size);
    screen.draw(frame, step, { animate: false });
    const tree = calls && screen.side.tree.cloneNode(true);
    const panels = html(
      "div",
      { class: "tables" },
      tree,
      frame.tables.map((table) => drawTable(table)),
    );
    return html(
      "section",
      {},
      html("p", {}, html("b", {}, heading), rich(frame.caption)),
      snapshot(screen),
      panels,
      more,
    );
  };
  const steps = [...lesson.frames.entries()];
  const asked = steps.filter(([, { question }]) => question);
  const exercise = ([step, { question }], i) => {
    const options = question.options.map((option, k) => html("li", {}, `(${LETTERS[k]}) `, rich(option)));
    const frame = {
      ...question.frame,
      caption: question.frame.caption.replace(/\b([Cc])lick\b/, (_, c) => (c === "C" ? "Mark" : "mark")),
    };
    return section(
      `${i + 1}. `,
      frame,
      step,
      options.length ? html("ul", {}, options) : html("p", { class: "blank" }, "Answer:"),
    );
  };
  const solution = ([, { question }], i) => {
    const letter = question.options.length ? `(${LETTERS[question.accepted[0]]}) ` : "";
    const route = elidedRoute(question, question.frame.inset ?? lesson.scene);
    return html("p", {}, html("b", {}, `${i + 1}. ${letter}`), rich(question.answer.text), route);
  };
  const sections = worksheet
    ? [
        asked.map(exercise),
        html(
          "section",
          { class: "solutions", "data-key-page": true },
          html("h2", {}, "Key"),
          asked.map(solution),
        ),
      ]
    : steps
        .filter(([, { depth, call }]) => !depth || call !== null)
        .map(([step, frame]) => section(`${step + 1}. ${frame.chapter}. `, frame, step));
  const code = !worksheet && screen.side.code?.cloneNode(true);
  for (const line of code?.children ?? []) line.removeAttribute("aria-current");
  const about = html(
    "p",
    {},
    [worksheet ? "A worksheet." : "The main steps.", lesson.graph, lesson.credit].join(" "),
  );
  return html(
    "div",
    { class: "rp paper handout", "data-handout": true },
    html("h1", {}, lesson.title),
    about,
    code,
    sections,
  );
}
