// A lesson on paper: a handout of its steps, a summary of a few, or a worksheet of its questions.

import { html, plain, present, put, rich } from "../dom.js";
import { LETTERS } from "./predict.js";
import { snapshot } from "./save_picture.js";
import { Screen } from "./screen.js";
import { drawWorking } from "./working.js";
import { drawCode, paragraphsOf } from "./words.js";

// Beside its words in a handout, this prints the graph's text at 8 pt or more, whatever the screen.
const PICTURE = { width: 600, height: 400 };

export class Printer {
  /** The browser's own Print gives the handout. */
  kind = "handout";
  page = html("div", { "data-handout": true });

  /** @param {Lesson} lesson @param {AbortSignal} signal */
  constructor(lesson, signal) {
    this.lesson = lesson;
    addEventListener("beforeprint", () => this.prepare(), { signal });
    addEventListener("afterprint", () => this.end(), { signal });
  }

  /** @param {"handout" | "summary" | "worksheet"} kind */
  print(kind) {
    this.kind = kind;
    window.print();
  }

  prepare() {
    const { lesson, kind, page } = this;
    const screen = new Screen(lesson);
    screen.measure(PICTURE);
    const about = html("p", { class: "about" }, present([lesson.graph, lesson.credit]).join(" Data: "));
    const steps = kind === "summary" ? lesson.summary : [...lesson.frames.keys()];
    const content = kind === "worksheet" ? worksheet(screen) : handout(screen, steps);
    page.className = `rp paper handout as-${kind}`;
    put(page, html("h1", {}, lesson.title), about, content);
    document.body.append(page);
  }

  end() {
    this.kind = "handout";
    this.page.remove();
  }
}

/** @param {Screen} screen @param {number} number @param {Frame} frame @param {Child} more */
function section(screen, number, frame, more = null) {
  screen.draw(frame, { animate: false });
  const headline = html("h2", {}, `${number}. `, rich(frame.headline));
  const words = html(
    "div",
    {},
    headline,
    paragraphsOf(frame.caption),
    drawWorking(screen.lesson, frame),
    more,
  );
  return html("section", {}, snapshot(screen), words);
}

/** @param {Screen} screen @param {number[]} steps */
function handout(screen, steps) {
  const { code, frames } = screen.lesson;
  return [code.length > 0 && drawCode(code), steps.map((step) => section(screen, step + 1, frames[step]))];
}

/** @param {Screen} screen */
function worksheet(screen) {
  const questions = screen.lesson.frames.flatMap(({ question }) => question ?? []);
  const exercises = questions.map(({ frame, options }, i) => {
    const lettered = options.map((option, k) => html("li", {}, `${LETTERS[k]}. `, rich(option)));
    const space = options.length ? html("ul", {}, lettered) : html("p", { class: "blank" }, "Answer:");
    return forAPencil(section(screen, i + 1, frame, space));
  });
  const solutions = questions.map(({ frame, options, accepted, answer }, i) => {
    const letter = options.length ? `${LETTERS[accepted[0]]}. ` : "";
    const route = elidedRoute(answer, frame.inset ?? screen.lesson.scene);
    return html("p", {}, html("b", {}, `${i + 1}. ${letter}`), rich(answer.text), route);
  });
  const key = [html("h2", {}, "Key"), solutions];
  return [exercises, html("section", { class: "solutions", "data-key-page": true }, key)];
}

/** @type {Record<string, string>} */
const ON_PAPER = { Click: "Mark", click: "mark", Type: "Write" };

/** Nodes' names stand in elements of their own, and so stay as they are. @param {Element} printed */
function forAPencil(printed) {
  for (const { childNodes } of printed.querySelectorAll("p"))
    for (const part of childNodes)
      if (part instanceof Text)
        part.data = part.data.replace(/\b(Click|click|Type)\b/g, (verb) => ON_PAPER[verb]);
  return printed;
}

/** On paper no route is lit, so a key must not skip nodes. @param {Explain} answer @param {Scene} scene */
function elidedRoute(answer, { arcs, names }) {
  if (!answer.arcs.length || !plain(answer.text).includes("→ … →")) return null;
  const nodes = [arcs[answer.arcs[0]][0], ...answer.arcs.map((arc) => arcs[arc][1])];
  return [" In full:", ...nodes.flatMap((node, i) => [i ? " → " : " ", html("bdi", {}, names[node])]), "."];
}
