// The lesson's name and chapters above the words, and the row of controls at the foot.

import { button, html, svg } from "../dom.js";

const ICONS = { back: "M13 4l-7 6 7 6", forward: "M7 4l7 6-7 6" };

function iconButton(icon, label, action) {
  const picture = svg(
    "svg",
    { viewBox: "0 0 20 20", "aria-hidden": "true" },
    svg("path", { d: ICONS[icon] }),
  );
  return button(picture, action, { class: "icon", "aria-label": label, title: label });
}

/** A button, and the menu that it opens. `entries()` gives [label, action, attributes] when it does. */
function menuButton(label, attributes, entries) {
  const menu = html("div", { class: "menu", popover: true });
  const entry = ([text, action, more]) => {
    const choose = () => {
      menu.hidePopover();
      action();
    };
    return button(text, choose, more);
  };
  const open = () => {
    const { top, bottom, right } = opener.getBoundingClientRect();
    const up = top > innerHeight - bottom;
    menu.replaceChildren(...entries().filter(Boolean).map(entry));
    const [above, below] = up ? ["auto", `${innerHeight - top + 4}px`] : [`${bottom + 4}px`, "auto"];
    menu.style.inset = `${above} ${Math.max(4, innerWidth - Math.max(right, 240))}px ${below} auto`;
    menu.style.maxHeight = `${(up ? top : innerHeight - bottom) - 8}px`;
  };
  const opener = button(label, open, attributes);
  opener.popoverTargetElement = menu;
  return [opener, menu];
}

export class Controls {
  chapter = html("span");
  count = html("span", { class: "count" });
  tally = html("span", { class: "tally", "data-tally": true });

  constructor(player) {
    this.player = player;
    const chapters = menuButton(this.chapter, { class: "chapters", title: "Chapters" }, () =>
      this.chapters(),
    );
    this.header = html("div", { class: "top" }, html("h1", {}, player.lesson.title), chapters);
    this.scrubber = html("input", {
      type: "range",
      min: 0,
      max: player.lesson.frames.length - 1,
      "aria-label": "Step",
      oninput: () => player.go(Number(this.scrubber.value)),
    });
    this.predict = button("Predict", () => player.togglePredict(), {
      class: "desk roomy",
      hidden: !this.asks,
      title: "Stop and ask a question before some steps",
    });
    const { next } = player;
    const onward = next && [
      next.back ? "Back" : "Next",
      html("span", { class: "roomy" }, `${next.back ? " to" : ":"} ${next.title}`),
    ];
    this.next = next && button(onward, next.go, { class: "next", "data-next": true });
    this.footer = html("div", { class: "controls" }, this.transport(), this.tools());
  }

  get asks() {
    return this.player.lesson.frames.some(({ question }) => question);
  }

  chapters() {
    const { lesson, step: now } = this.player;
    const starts = [...lesson.frames.keys()].filter(
      (step) => lesson.frames[step].chapter !== lesson.frames[step - 1]?.chapter,
    );
    const current = starts.findLast((step) => step <= now);
    return starts.map((step) => [
      lesson.frames[step].chapter,
      () => this.player.go(step),
      { "aria-current": step === current && "true" },
    ]);
  }

  transport() {
    const { player } = this;
    return html(
      "div",
      { class: "transport" },
      iconButton("back", "Back", () => player.back()),
      iconButton("forward", "Forward", () => player.forward()),
      this.scrubber,
      this.count,
    );
  }

  tools() {
    const { player } = this;
    const { presenter, dialogs } = player;
    return html(
      "div",
      { class: "tools" },
      this.tally,
      this.predict,
      button("Present", () => presenter.toggle(), { class: "desk roomy" }),
      menuButton("More", { class: "desk" }, () => this.more()),
      html(
        "span",
        { class: "hall" },
        button("Explain", () => player.toggle("explanation"), { title: "Show or hide the explanation (E)" }),
        button("?", () => dialogs.keys(), { "aria-label": "Keys" }),
        button("Exit", () => presenter.toggle()),
      ),
      this.next,
    );
  }

  more() {
    const { player, asks } = this;
    const { lesson, host, dialogs, presenter, habits, playing } = player;
    const panel = (label, name) => [
      label,
      () => player.toggle(name),
      { "aria-pressed": String(habits[name]) },
    ];
    const credit = lesson.credit && `The graph's data is from ${lesson.credit}.`;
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
      [playing ? "Pause" : "Play", () => player.togglePlay()],
      host.share && ["Share this step", () => dialogs.share(host.share, player.place)],
      host.save && ["Export this lesson", host.save],
      ["Save picture (PNG)", () => player.savePicture("png")],
      ["Save picture (SVG)", () => player.savePicture("svg")],
      lesson.summary.length > 0 && ["Print summary", () => player.print("summary")],
      ["Print handout", () => player.print("handout")],
      asks && ["Print worksheet", () => player.print("worksheet")],
      ["Keys", () => dialogs.keys()],
      ["About", () => dialogs.about([lesson.graph, credit, ...host.notices].filter(Boolean))],
    ];
  }

  draw() {
    const { step, lesson, predicting, habits, inNote } = this.player;
    const { frames } = lesson;
    this.chapter.textContent = inNote ? "Note" : frames[step].chapter;
    this.scrubber.value = step;
    this.scrubber.setAttribute("aria-valuetext", `Step ${step + 1} of ${frames.length}`);
    this.count.textContent = `${step + 1} / ${frames.length}`;
    this.predict.setAttribute("aria-pressed", predicting);
    this.tally.hidden = !predicting || !habits.asked;
    this.tally.textContent = `${habits.right} of ${habits.asked} right`;
    this.next?.classList.toggle("primary", step === frames.length - 1);
  }
}
