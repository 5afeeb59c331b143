// The boxes that open over the player: symbols, keys, answers and the share link.

import { button, html, rich } from "../dom.js";
import { KEY_HELP } from "./keys.js";
import { drawTable } from "./side.js";

export class Dialogs {
  constructor(lesson) {
    this.lesson = lesson;
    this.element = html("dialog", {
      onclick: (event) => event.target === this.element && this.element.close(),
    });
  }

  open(title, ...content) {
    const close = button("Close", () => this.element.close());
    this.element.setAttribute("aria-label", title);
    this.element.replaceChildren(
      html("div", {}, html("div", { class: "title" }, html("h2", {}, title), close), content),
    );
    this.element.showModal();
  }

  definitions(title, rows) {
    this.open(
      title,
      html(
        "dl",
        {},
        rows.map(([term, meaning]) => html("div", {}, html("dt", {}, term), html("dd", {}, rich(meaning)))),
      ),
    );
  }

  glossary() {
    this.definitions("Symbols", this.lesson.glossary);
  }

  keys() {
    this.definitions("Keys", [
      ...KEY_HELP,
      ["Tab", "Visit each derived edge, cell and bar, and see what it stands for"],
    ]);
  }

  table(title, table) {
    this.open(title, drawTable(table));
  }

  answers() {
    if (this.lesson.answers) this.table("Answers", this.lesson.answers);
  }

  /** `link` is null where the graph is too large to travel in one. */
  async share(link) {
    if (!link) {
      this.open(
        "Share",
        html("p", {}, "This graph is too large for a link. Use Export to save the lesson as one file."),
      );
      return;
    }
    const field = html("input", {
      type: "text",
      readonly: true,
      value: link,
      "aria-label": "Link",
      "data-link": true,
    });
    const status = html(
      "p",
      { role: "status" },
      "This link opens this graph, these parameters and this step.",
    );
    this.open("Share", field, status);
    field.select();
    try {
      await navigator.clipboard.writeText(link);
      status.append(" It is on your clipboard.");
    } catch {
      status.append(" Copy it from the box.");
    }
  }

  about(notices) {
    this.open(
      "About",
      notices.map((notice) => html("p", {}, notice)),
    );
  }
}
