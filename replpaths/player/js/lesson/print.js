// A lesson on paper: a handout of its steps, a summary of a few, or a worksheet of its questions.

import { html, plain, rich } from "../dom.js";
import { LETTERS } from "./predict.js";
import { snapshot } from "./save_picture.js";
import { Screen } from "./screen.js";
import { drawWorking } from "./tables.js";
import { drawCode, paragraphsOf } from "./words.js";

// Beside its words in a handout, this prints the graph's text at 8 pt or more, whatever the screen.
const PICTURE = { width: 600, height: 400 };

export class Printer {
  /** The browser's own Print gives the handout. */
  kind = "handout";
  printed = null;

  constructor(lesson, signal) {
    this.lesson = lesson;
    addEventListener("beforeprint", () => this.prepare(), { signal });
    addEventListener("afterprint", () => this.end(), { signal });
  }

  print(kind) {
    this.kind = kind;
    window.print();
  }

  prepare() {
    const { lesson } = this;
    this.printed?.remove();
    const screen = new Screen(lesson);
    screen.measure(PICTURE);
    const page = html(
      "div",
      { class: `rp paper handout as-${this.kind}`, "data-handout": true },
      html("h1", {}, lesson.title),
      html("p", { class: "about" }, [lesson.graph, lesson.credit].filter(Boolean).join(" Data: ")),
      KINDS[this.kind](lesson, screen),
    );
    document.documentElement.classList.add("printing-handout");
    this.printed = document.body.appendChild(page);
  }

  end() {
    this.kind = "handout";
    this.printed?.remove();
    document.documentElement.classList.remove("printing-handout");
  }
}

function section(screen, lesson, number, frame, ...more) {
  screen.draw(frame, { animate: false });
  const words = html(
    "div",
    {},
    html("h2", {}, `${number}. `, rich(frame.headline)),
    frame.caption && paragraphsOf(frame.caption),
    drawWorking(lesson, frame),
    more,
  );
  return html("section", {}, snapshot(screen), words);
}

function handout(lesson, screen) {
  const steps = [...lesson.frames.entries()];
  return [
    lesson.code.length > 0 && drawCode(lesson.code),
    steps.map(([step, frame]) => section(screen, lesson, step + 1, frame)),
  ];
}

/** Two pages at most. */
function summary(lesson, screen) {
  return [
    lesson.code.length > 0 && drawCode(lesson.code),
    lesson.summary.map((step) => section(screen, lesson, step + 1, lesson.frames[step])),
  ];
}

function worksheet(lesson, screen) {
  const questions = lesson.frames.flatMap(({ question }) => question ?? []);
  const exercise = ({ frame, options }, i) => {
    const lettered = options.map((option, k) => html("li", {}, `${LETTERS[k]}. `, rich(option)));
    const space = options.length ? html("ul", {}, lettered) : html("p", { class: "blank" }, "Answer:");
    const printed = section(screen, lesson, i + 1, frame, space);
    forAPencil(printed);
    return printed;
  };
  const solution = (question, i) => {
    const letter = question.options.length ? `${LETTERS[question.accepted[0]]}. ` : "";
    const route = elidedRoute(question, question.frame.inset ?? lesson.scene);
    return html("p", {}, html("b", {}, `${i + 1}. ${letter}`), rich(question.answer.text), route);
  };
  const key = [html("h2", {}, "Key"), questions.map(solution)];
  return [questions.map(exercise), html("section", { class: "solutions", "data-key-page": true }, key)];
}

const KINDS = { handout, summary, worksheet };
const ON_PAPER = { Click: "Mark", click: "mark", Type: "Write" };

/** Nodes' names stand in elements of their own, and so stay as they are. */
function forAPencil(printed) {
  for (const { childNodes } of printed.querySelectorAll("p"))
    for (const part of childNodes)
      if (part.data) part.data = part.data.replace(/\b(Click|click|Type)\b/g, (verb) => ON_PAPER[verb]);
}

/** On the screen an answer's route is lit, so its text may skip nodes. A key has only the text. */
function elidedRoute({ answer }, { arcs, names }) {
  if (!answer.arcs.length || !plain(answer.text).includes("→ … →")) return null;
  const nodes = [arcs[answer.arcs[0]][0], ...answer.arcs.map((arc) => arcs[arc][1])];
  return [" In full:", ...nodes.flatMap((node, i) => [i ? " → " : " ", html("bdi", {}, names[node])]), "."];
}
