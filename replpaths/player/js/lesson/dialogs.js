// The boxes that open over the player: symbols, keys, answers and the share link.

import { button, html, plain, rich } from "../dom.js";
import { KEY_HELP } from "./keys.js";
import { drawTable } from "./tables.js";

const THIS_MACHINE = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost\.?)$/;

function outOfReach(saving) {
  const hosting = html("code", { style: "display: inline-block" }, "replpaths app --address 0.0.0.0");
  const advice = saving
    ? ["send the lesson as one file. Or host the app with ", hosting, " and open it at its network address."]
    : ["send them this lesson's file, or put it on a web server."];
  const warning = html("b", {}, "This link opens only on this computer.");
  return [html("p", {}, warning, " To reach others, ", advice), saving];
}

function drawCode(coming) {
  const place = html("p", { style: "text-align: center" }, "Making a QR code…");
  const style = "width: min(62vh, 80vw); image-rendering: pixelated";
  coming.then((src) =>
    place.replaceChildren(
      src
        ? html("img", { src, alt: "The link as a QR code", style })
        : "This link is too long for a QR code.",
    ),
  );
  return place;
}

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
    if (!this.element.open) this.element.showModal();
  }

  definitions(title, rows) {
    this.open(
      title,
      html(
        "dl",
        {},
        rows.map(([term, meaning]) =>
          html("div", {}, html("dt", {}, rich(term)), html("dd", {}, rich(meaning))),
        ),
      ),
    );
  }

  glossary() {
    this.definitions(
      "Words and symbols",
      this.lesson.glossary.map(([, ...entry]) => entry),
    );
  }

  keys() {
    this.definitions("Keys", [
      ...KEY_HELP,
      ["Tab", "Visit each term, shortcut, cell and bar, and see what it means"],
    ]);
  }

  table(title, table) {
    this.open(title, drawTable(table));
  }

  answers() {
    if (this.lesson.answers) this.table("Answers", this.lesson.answers);
  }

  /**
   * `linkTo(place)` gives {link, save, code}. The `link` is null where the graph is too large to travel in one. A host may offer `save()`, which exports the
   * lesson, and `code()`, a promise of the link's QR code as an image's address, or of null if it has none.
   */
  async share(linkTo, place) {
    const { link, save, code } = linkTo(place);
    const saving = save && html("p", {}, button("Export this lesson", save, { class: "primary" }));
    if (!link) {
      const text = "This graph is too large for a link. Export the lesson as one file, and send that.";
      this.open("Share", html("p", {}, text), saving);
      return;
    }
    const field = html("input", {
      type: "text",
      readonly: true,
      value: link,
      "aria-label": "Link",
      "data-link": true,
    });
    const status = html("p", { role: "status" }, "It opens this graph, these parameters and this step.");
    const local = THIS_MACHINE.test(new URL(link).hostname);
    const reach = local ? outOfReach(saving) : code && drawCode(code());
    this.open("Share", reach, field, status, this.rangeBoxes(linkTo, place));
    field.select();
    try {
      await navigator.clipboard.writeText(link);
      status.append(" It is on your clipboard.");
    } catch {
      status.append(" Copy it from the box.");
    }
  }

  /** To limit the link to some of the steps. */
  rangeBoxes(linkTo, place) {
    const box = (end, label, whole) => {
      const option = ({ key, headline }, step) =>
        html("option", { value: key, selected: key === place[end] }, `${step + 1}. ${plain(headline)}`);
      const onchange = ({ target }) => this.share(linkTo, { ...place, [end]: target.value || undefined });
      const options = [html("option", { value: "" }, whole), this.lesson.frames.map(option)];
      return html("label", {}, label, html("select", { onchange }, options));
    };
    return html(
      "p",
      { class: "range" },
      box("first", "Show only from", "the first step"),
      box("last", "up to", "the last step"),
    );
  }

  about(notices) {
    this.open(
      "About",
      notices.map((notice) => html("p", {}, notice)),
    );
  }
}
