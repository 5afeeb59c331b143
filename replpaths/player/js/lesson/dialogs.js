// The boxes that open over the player: symbols, keys, answers and the share link.

import { button, html, plain, put, rich } from "../dom.js";
import { KEY_HELP } from "./keys.js";
import { drawTable } from "./working.js";

const THIS_MACHINE = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost\.?)$/;

/** @param {Child} saving */
function outOfReach(saving) {
  const hosting = html("code", { style: "display: inline-block" }, "replpaths app --address 0.0.0.0");
  const advice = saving
    ? ["send the lesson as one file. Or host the app with ", hosting, " and open it at its network address."]
    : ["send them this lesson's file, or put it on a web server."];
  const warning = html("b", {}, "This link opens only on this computer.");
  return [html("p", {}, warning, " To reach others, ", advice), saving];
}

/** @param {Promise<string | null>} coming */
function qrCode(coming) {
  const place = html("p", { class: "qr-code" }, "Making a QR code…");
  const tooLong = "This link is too long for a QR code.";
  coming.then((src) => put(place, src ? html("img", { src, alt: "The link as a QR code" }) : tooLong));
  return place;
}

export class Dialogs {
  /** @type {HTMLDialogElement} */
  element = html("dialog", { onclick: ({ target }) => target === this.element && this.element.close() });

  /** @param {Lesson} lesson */
  constructor(lesson) {
    this.lesson = lesson;
  }

  /** @param {string} title @param {Child[]} content */
  open(title, ...content) {
    const close = button("Close", () => this.element.close());
    const heading = html("div", { class: "title" }, html("h2", {}, title), close);
    this.element.ariaLabel = title;
    put(this.element, html("div", {}, heading, content));
    if (!this.element.open) this.element.showModal();
  }

  /** @param {string} title @param {Rich[][]} rows */
  definitions(title, rows) {
    const entries = rows.map(([term, meaning]) =>
      html("div", {}, html("dt", {}, rich(term)), html("dd", {}, rich(meaning))),
    );
    this.open(title, html("dl", {}, entries));
  }

  glossary() {
    const entries = this.lesson.glossary.map((entry) => entry.slice(1));
    this.definitions("Words and symbols", entries);
  }

  keys() {
    this.definitions("Keys", KEY_HELP);
  }

  answers() {
    if (this.lesson.answers) this.open("Answers", drawTable(this.lesson.answers));
  }

  /** @param {(place: Place) => Shared} linkTo @param {Place} place */
  async share(linkTo, place) {
    const { link, save, code } = linkTo(place);
    const saving = save && html("p", {}, button("Export this lesson", save, { class: "primary" }));
    if (!link) {
      const text = "This graph is too large for a link. Export the lesson as one file, and send that.";
      return this.open("Share", html("p", {}, text), saving);
    }
    const field = html("input", { type: "text", readonly: true, "aria-label": "Link", "data-link": true });
    field.defaultValue = link;
    const status = html("p", { role: "status" }, "It opens this graph, these parameters and this step.");
    const local = THIS_MACHINE.test(new URL(link).hostname);
    const reach = local ? outOfReach(saving) : code && qrCode(code());
    this.open("Share", reach, field, status, this.rangeBoxes(linkTo, place));
    field.select();
    try {
      await navigator.clipboard.writeText(link);
      status.append(" It is on your clipboard.");
    } catch {
      status.append(" Copy it from the box.");
    }
  }

  /** To limit the link to some of the steps. @param {(place: Place) => Shared} linkTo @param {Place} place */
  rangeBoxes(linkTo, place) {
    /** @param {"first" | "last"} end @param {string} label */
    const box = (end, label) => {
      const steps = this.lesson.frames.map(({ key, headline }, step) =>
        html("option", { value: key, selected: key === place[end] }, `${step + 1}. ${plain(headline)}`),
      );
      const select = html("select", {}, html("option", { value: "" }, `the ${end} step`), steps);
      select.onchange = () => this.share(linkTo, { ...place, [end]: select.value || undefined });
      return html("label", {}, label, select);
    };
    return html("p", { class: "range" }, box("first", "Show only from"), box("last", "up to"));
  }

  /** @param {string[]} notices */
  about(notices) {
    this.open("About", ...notices.map((notice) => html("p", {}, notice)));
  }
}
