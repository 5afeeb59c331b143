// The column beside the picture: the headline, the explanation, the working, and what the reader may open.

import { button, html, put, rich } from "../dom.js";
import { drawTable, drawWorking, fitTable } from "./working.js";

/** @param {Line[]} lines @param {string} [current] @param {Player} [player] makes each line a button */
export function drawCode(lines, current, player) {
  const items = lines.map(({ key, text, indent }, index) =>
    html(
      "li",
      { "data-line": key, style: `--indent:${indent}`, "aria-current": key === current && "true" },
      player ? button(rich(text), () => player.goToLine(index), { "data-key": `line ${index}` }) : rich(text),
    ),
  );
  return html("ol", { class: "code" }, items);
}

/** @param {Rich} text */
export function paragraphsOf(text) {
  const parts = rich(text);
  return !text || parts[0] instanceof HTMLParagraphElement ? parts : html("p", {}, parts);
}

/** Gives the first sentence an element of its own, and returns that. @param {Element} paragraph */
function firstSentence(paragraph) {
  const sentence = html("span");
  for (const part of [...paragraph.childNodes]) {
    const end = part instanceof Text ? part.data.search(/[.?:] /) : -1;
    if (part instanceof Text && end >= 0) part.splitText(end + 1);
    sentence.append(part);
    if (end >= 0) break;
  }
  paragraph.prepend(sentence);
  return sentence;
}

/** @param {Citation} citation */
function drawCitation({ place, statement }) {
  const heading = html("strong", {}, "In the paper: ", rich(place));
  return html("div", { class: "citation", "data-paper": true }, heading, paragraphsOf(statement));
}

/** Buttons for the notes, side trips and list of edges. @param {Frame} frame @param {Player} player */
function waysOut({ notes, trips, view: { listing }, figure }, player) {
  const { takeTrip } = player.host;
  /** @param {Child} label @param {() => void} action */
  const aside = (label, action) => button(html("span", {}, label), action, { class: "aside" });
  const offered = takeTrip ? trips.map((trip) => ({ ...trip, go: () => takeTrip(trip.lesson) })) : [];
  const list = () => listing && player.dialogs.open("All the edges of this graph", drawTable(listing));
  const urged = offered.map(
    ({ urged, title, go }) => urged && button(rich(title), go, { class: "primary urged" }),
  );
  const asides = [
    notes.map((note) => aside(rich(note.title), () => player.openNote(note))),
    offered.map(({ urged, title, go }) => !urged && aside(["Side trip: ", rich(title)], go)),
    listing && !figure && aside(rich(listing.title), list),
  ];
  return { urged, asides };
}

export class Words {
  notice = html("p", { class: "notice", "data-inset": true });
  headline = html("h2", { "data-headline": true, "aria-live": "polite" });
  explanation = html("div", { class: "explanation", "aria-live": "polite", "aria-atomic": "true" });
  task = html("div", { class: "task" });
  working = html("div", { class: "working", "data-working": true, tabindex: -1 });
  asides = html("div", { class: "asides" });
  panels = html("div", { class: "panels" });
  legend = html("ul", { class: "legend", "aria-label": "Legend" });
  pointed = html("p", { class: "pointed-out", "data-explanation": true, hidden: true });

  /** @param {Lesson} lesson @param {PointAt} point @param {Player} [player] */
  constructor(lesson, point, player) {
    this.lesson = lesson;
    this.pointAt = point;
    this.player = player;
    const parts = [this.explanation, this.task, this.working, this.asides, this.panels, this.legend];
    this.body = html("div", { class: "body", tabindex: 0, role: "group", "aria-label": "This step" }, parts);
    this.element = html("div", { class: "words" }, this.notice, this.headline, this.body, this.pointed);
  }

  /** @param {Frame} frame @param {Extras} extras */
  draw(frame, { controls, feedback, asking = false, open = {} }) {
    const { lesson, player } = this;
    this.notice.textContent = frame.inset?.notice ?? "";
    this.element.classList.toggle("asking", asking);
    const { urged, asides } = player && !asking ? waysOut(frame, player) : {};
    const code = open.code && lesson.code.length > 0 && drawCode(lesson.code, frame.line, player);
    put(this.headline, rich(frame.headline));
    put(this.explanation, paragraphsOf(frame.caption), feedback);
    put(this.task, controls, urged);
    put(this.working, drawWorking(lesson, frame, this.pointAt));
    put(this.asides, asides);
    put(this.panels, code, open.paper && frame.paper && drawCitation(frame.paper));
    for (const term of this.explanation.querySelectorAll("span[data-term]"))
      term.setAttribute("tabindex", "0");
    this.point(null);
  }

  /** Once the step is in the page: fit its tables, scroll to its new line or its feedback, and mark the text in sight. */
  settle() {
    const { body, working, explanation } = this;
    for (const box of working.querySelectorAll("div")) fitTable(box, this.lesson.scene);
    body.scrollTop = working.scrollTop = 0;
    const newest = [...working.querySelectorAll(".new")].at(-1)?.getBoundingClientRect();
    if (newest) working.scrollTop = newest.bottom - working.getBoundingClientRect().bottom;
    const hidden = () => explanation.getBoundingClientRect().bottom - body.getBoundingClientRect().bottom;
    if (explanation.querySelector(".feedback")) body.scrollTop = Math.max(0, hidden());
    const cut = hidden() > 1;
    explanation.toggleAttribute("data-caption", !cut);
    const first = explanation.querySelector("p");
    if (cut && first) firstSentence(first).toggleAttribute("data-caption", true);
  }

  revealPanels() {
    const [{ bottom }, column] = [this.panels, this.body].map((element) => element.getBoundingClientRect());
    this.body.scrollTop += Math.max(0, bottom - column.bottom);
  }

  /** @param {Explain | null} explain */
  point(explain) {
    this.pointed.hidden = !explain;
    put(this.pointed, explain && rich(explain.text));
  }
}
