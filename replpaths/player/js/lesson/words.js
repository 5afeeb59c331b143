// The column beside the picture: the headline, the explanation, the working, and what the reader may open.

import { button, classes, html, rich } from "../dom.js";
import { drawWorking } from "./tables.js";

/** With `goToLine(index)`, each line is a button. */
export function drawCode(lines, current, goToLine) {
  const line = ({ key, text, indent }, index) =>
    html(
      "li",
      { "data-line": key, style: `--indent:${indent}`, "aria-current": key === current && "true" },
      goToLine ? button(rich(text), () => goToLine(index), { "data-key": `line ${index}` }) : rich(text),
    );
  return html("ol", { class: "code" }, lines.map(line));
}

export function paragraphsOf(text) {
  const parts = rich(text);
  return parts[0]?.tagName === "P" ? parts : [html("p", {}, parts)];
}

/** Puts a paragraph's first sentence into an element of its own, and returns that. */
function firstSentence(paragraph) {
  const sentence = html("span");
  for (const part of [...paragraph.childNodes]) {
    const end = part.nodeType === Node.TEXT_NODE ? part.data.search(/[.?:] /) : -1;
    if (end >= 0) part.splitText(end + 1);
    sentence.append(part);
    if (end >= 0) break;
  }
  paragraph.prepend(sentence);
  return sentence;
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
  answered = false;
  pointed = html("p", { class: "pointed-out", "data-explanation": true, hidden: true });

  /** `actions` has point(explain), openNote(note), listEdges(), goToLine(index), and takeTrip(key) where there are other lessons. */
  constructor(lesson, actions) {
    this.lesson = lesson;
    this.actions = actions;
    const parts = [this.explanation, this.task, this.working, this.asides, this.panels, this.legend];
    this.body = html("div", { class: "body", tabindex: 0, role: "group", "aria-label": "This step" }, parts);
    this.element = html("div", { class: "words" }, this.notice, this.headline, this.body, this.pointed);
  }

  /** `controls` are the step's buttons, `feedback` answers the reader, and `open` says which panels are shown. */
  draw(frame, { controls = [], feedback = null, asking = false, open = {} }) {
    this.notice.textContent = frame.inset?.notice ?? "";
    this.headline.replaceChildren(...rich(frame.headline));
    this.element.classList.toggle("asking", asking);
    this.answered = Boolean(feedback);
    this.explanation.replaceChildren(...(frame.caption ? paragraphsOf(frame.caption) : []), feedback ?? "");
    this.task.replaceChildren(...controls, ...(asking ? [] : this.urgedOf(frame)));
    this.working.replaceChildren(...drawWorking(this.lesson, frame, this.actions.point));
    this.asides.replaceChildren(...(asking ? [] : this.asidesOf(frame)));
    this.panels.replaceChildren(...this.panelsOf(frame, open));
    this.point(null);
  }

  urgedOf({ trips }) {
    const { takeTrip } = this.actions;
    const urged = takeTrip ? trips.filter((trip) => trip.urged) : [];
    return urged.map(({ lesson, title }) =>
      button(rich(title), () => takeTrip(lesson), { class: "primary urged" }),
    );
  }

  asidesOf({ notes, trips, view, figure }) {
    const { openNote, takeTrip, listEdges } = this.actions;
    const aside = (kind, label, action) =>
      button(html("span", {}, label), action, { class: classes("aside", kind), [`data-${kind}`]: true });
    return [
      ...notes.map((note) => aside("note", rich(note.title), () => openNote(note))),
      ...(takeTrip ? trips : [])
        .filter(({ urged }) => !urged)
        .map(({ lesson, title }) => aside("trip", ["Side trip: ", rich(title)], () => takeTrip(lesson))),
      ...(view.listing && !figure ? [aside("listing", view.listing.title, listEdges)] : []),
    ];
  }

  panelsOf({ line, paper }, open) {
    const { code } = this.lesson;
    return [
      open.code && code.length > 0 && drawCode(code, line, this.actions.goToLine),
      open.paper &&
        paper &&
        html(
          "div",
          { class: "citation", "data-paper": true },
          html("strong", {}, "In the paper: ", rich(paper.place)),
          paragraphsOf(paper.statement),
        ),
    ].filter(Boolean);
  }

  /** Once the step is in the page: bring its new line or its feedback into sight, and mark as much of its text as is. */
  settle() {
    const { body, working, explanation } = this;
    body.scrollTop = working.scrollTop = 0;
    const newest = [...working.querySelectorAll(".new")].at(-1)?.getBoundingClientRect();
    if (newest) working.scrollTop = newest.bottom - working.getBoundingClientRect().bottom;
    const hidden = () => explanation.getBoundingClientRect().bottom - body.getBoundingClientRect().bottom;
    if (this.answered) body.scrollTop = Math.max(0, hidden());
    const cut = hidden() > 1;
    explanation.toggleAttribute("data-caption", !cut);
    const first = explanation.querySelector("p");
    if (cut && first) firstSentence(first).toggleAttribute("data-caption", true);
  }

  revealPanels() {
    const [{ bottom }, column] = [this.panels, this.body].map((element) => element.getBoundingClientRect());
    this.body.scrollTop += Math.max(0, bottom - column.bottom);
  }

  point(explain) {
    this.pointed.hidden = !explain;
    this.pointed.replaceChildren(...rich(explain?.text ?? ""));
  }
}
