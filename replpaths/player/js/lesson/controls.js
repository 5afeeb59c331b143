// The lesson's name and chapters above the words, and the row of controls at the foot.

import { button, html, present, put, svg } from "../dom.js";
import { savePicture } from "./save_picture.js";

/** @typedef {[label: string, action: () => void, attributes?: Attributes]} Entry of a menu */

/** @param {string} label @param {string} d its path @param {() => void} action */
function iconButton(label, d, action) {
  const picture = svg("svg", { viewBox: "0 0 20 20", "aria-hidden": "true" }, svg("path", { d }));
  return button(picture, action, { class: "icon", "aria-label": label, title: label });
}

/** @param {Child} label @param {Attributes} attributes @param {() => (Entry | Nothing)[]} entries */
function menuButton(label, attributes, entries) {
  const menu = html("div", { class: "menu", popover: true });
  // In the capturing phase, so that the menu has closed before its entry acts.
  menu.addEventListener("click", ({ target }) => target !== menu && menu.hidePopover(), true);
  const open = () => {
    const { top, bottom, right } = opener.getBoundingClientRect();
    const up = top > innerHeight - bottom;
    const buttons = entries().map((entry) => entry && button(...entry));
    put(menu, buttons);
    const [above, below] = up ? ["auto", `${innerHeight - top + 4}px`] : [`${bottom + 4}px`, "auto"];
    menu.style.inset = `${above} ${Math.max(4, innerWidth - Math.max(right, 240))}px ${below} auto`;
    menu.style.maxHeight = `${(up ? top : innerHeight - bottom) - 8}px`;
  };
  const opener = button(label, open, attributes);
  opener.popoverTargetElement = menu;
  return [opener, menu];
}

const pressed = (on = false) => ({ "aria-pressed": String(on) });

export class Controls {
  chapter = html("span");
  count = html("span", { class: "count" });
  tally = html("span", { class: "tally", "data-tally": true });
  scrubber = html("input", { type: "range", "aria-label": "Step" });

  /** @param {Player} player */
  constructor(player) {
    const { lesson, next, presenter, dialogs } = player;
    this.player = player;
    this.asks = lesson.frames.some(({ question }) => question);
    const hidden = !lesson.frames.some(({ chapter }) => chapter);
    const menu = menuButton(this.chapter, { class: "chapters opener", title: "Chapters", hidden }, () =>
      this.chapters(),
    );
    this.header = html("div", { class: "top" }, html("h1", {}, lesson.title), menu);
    this.scrubber.max = String(lesson.frames.length - 1);
    this.scrubber.oninput = () => player.go(this.scrubber.valueAsNumber);
    this.predict = button("Predict", () => player.togglePredict(), {
      class: "desk roomy",
      hidden: !this.asks,
      title: "Stop and ask a question before some steps",
    });
    const [way, to] = next?.back ? ["Back", " to"] : ["Next", ":"];
    const onward = [way, html("span", { class: "roomy" }, `${to} ${next?.title}`)];
    this.next = next && button(onward, next.go, { class: "next", "data-next": true });
    const transport = [
      iconButton("Back", "M13 4l-7 6 7 6", () => player.back()),
      iconButton("Forward", "M7 4l7 6-7 6", () => player.forward()),
    ];
    const inTheHall = [
      button("Explain", () => player.toggle("explanation"), { title: "Show or hide the explanation (E)" }),
      button("?", () => dialogs.keys(), { "aria-label": "Keys" }),
      button("Exit", () => presenter.toggle()),
    ];
    const tools = [
      button("Present", () => presenter.toggle(), { class: "desk roomy" }),
      menuButton("More", { class: "desk" }, () => this.more()),
      html("span", { class: "hall" }, inTheHall),
    ];
    this.footer = html("div", { class: "controls" }, [
      html("div", { class: "transport" }, transport, this.scrubber, this.count),
      html("div", { class: "tools" }, this.tally, this.predict, tools, this.next),
    ]);
  }

  /** @returns {Entry[]} */
  chapters() {
    const { frames } = this.player.lesson;
    const starts = [...frames.keys()].filter((step) => frames[step].chapter !== frames[step - 1]?.chapter);
    const current = starts.findLast((step) => step <= this.player.step);
    return starts.map((step) => [
      frames[step].chapter,
      () => this.player.go(step),
      { "aria-current": step === current && "true" },
    ]);
  }

  /** @returns {(Entry | Nothing)[]} */
  more() {
    const { player, asks } = this;
    const { lesson, dialogs, presenter, printer, habits, screen } = player;
    const { share, save, notices } = player.host;
    /** @type {(label: string, name: "code" | "paper" | "ghost") => Entry} */
    const panel = (label, name) => [label, () => player.toggle(name), pressed(habits.open[name])];
    const credit = lesson.credit && `The graph's data is from ${lesson.credit}.`;
    const file = `${lesson.key}-step-${player.step + 1}`;
    return [
      // These two stand here only where their own buttons have no room.
      asks && ["Predict on or off", () => player.togglePredict(), { class: "cramped" }],
      ["Present", () => presenter.toggle(), { class: "cramped" }],
      lesson.code.length > 0 && panel("Pseudocode", "code"),
      panel("In the paper", "paper"),
      ["Words and symbols", () => dialogs.glossary()],
      lesson.answers && ["Answers as a table", () => dialogs.answers()],
      lesson.frames.some(({ view }) => view.shrunk) && panel("Show the dropped nodes", "ghost"),
      lesson.scene.map.length > 0 && ["Map or line view", () => player.toggleMap()],
      [player.playing ? "Pause" : "Play", () => player.togglePlay()],
      share && ["Share this step", () => dialogs.share(share, player.place)],
      save && ["Export this lesson", save],
      ["Save picture (PNG)", () => savePicture(screen, file, "png")],
      ["Save picture (SVG)", () => savePicture(screen, file, "svg")],
      lesson.summary.length > 0 && ["Print summary", () => printer.print("summary")],
      ["Print handout", () => printer.print("handout")],
      asks && ["Print worksheet", () => printer.print("worksheet")],
      ["Keys", () => dialogs.keys()],
      ["About", () => dialogs.about(present([lesson.graph, credit, notices]))],
    ];
  }

  draw() {
    const { step, lesson, frame, predicting, habits, inNote, atEnd } = this.player;
    this.chapter.textContent = inNote ? "Note" : frame.chapter;
    this.scrubber.valueAsNumber = step;
    this.scrubber.ariaValueText = `Step ${step + 1} of ${lesson.frames.length}`;
    this.count.textContent = `${step + 1} / ${lesson.frames.length}`;
    this.predict.ariaPressed = String(predicting);
    this.tally.hidden = !predicting || !habits.asked;
    this.tally.textContent = `${habits.right} of ${habits.asked} right`;
    this.next?.classList.toggle("primary", atEnd);
  }
}
