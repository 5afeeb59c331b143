// The chapters above the stage, and the transport and tools under it.

import { button, html, svg } from "../dom.js";

const ICONS = {
  first: "M5 4v12M15 4l-7 6 7 6",
  back: "M13 4l-7 6 7 6",
  play: "M6 4l10 6-10 6z",
  pause: "M7 4v12M13 4v12",
  forward: "M7 4l7 6-7 6",
  over: "M3 12a7 7 0 0 1 13-3M17 4v6h-6M10 15v.5",
};
const SPEEDS = [0.5, 1, 2, 4];

function iconButton(icon, label, action) {
  const picture = svg(
    "svg",
    { viewBox: "0 0 20 20", "aria-hidden": "true" },
    svg("path", { d: ICONS[icon] }),
  );
  return button(picture, action, { class: "icon", "aria-label": label, title: label });
}

export class Controls {
  constructor(player) {
    this.player = player;
    const { frames, title } = player.lesson;
    const starts = [...frames.keys()].filter((step) => frames[step].chapter !== frames[step - 1]?.chapter);
    this.chapters = starts.map((step) => ({
      step,
      element: button(frames[step].chapter, () => player.go(step)),
    }));
    this.chapterList = html(
      "nav",
      { class: "chapters", "aria-label": "Chapters" },
      this.chapters.map(({ element }) => element),
    );
    this.header = html("div", { class: "top" }, html("h1", {}, title), this.chapterList);
    this.footer = html("div", { class: "controls" }, this.transport(), this.tools());
  }

  transport() {
    const { player } = this;
    const { frames } = player.lesson;
    this.play = iconButton("play", "Play", () => player.togglePlay());
    this.count = html("span", { class: "count" });
    const oninput = () => player.go(Number(this.scrubber.value));
    this.scrubber = html("input", {
      type: "range",
      min: 0,
      max: frames.length - 1,
      "aria-label": "Step",
      oninput,
    });
    const speeds = SPEEDS.map((speed) =>
      html("option", { value: speed, selected: speed === 1 }, `${speed}×`),
    );
    const onchange = (event) => player.setSpeed(Number(event.target.value));
    return html(
      "div",
      { class: "transport" },
      iconButton("first", "First step", () => player.go(0)),
      iconButton("back", "Back", () => player.back()),
      this.play,
      iconButton("forward", "Forward", () => player.forward()),
      frames.some(({ depth }) => depth) && iconButton("over", "Step over", () => player.stepOver(1)),
      this.scrubber,
      this.count,
      html("select", { class: "desk roomy", "aria-label": "Speed", onchange }, speeds),
    );
  }

  tools() {
    const { player } = this;
    const { lesson, host, dialogs, presenter } = player;
    const shrinks = lesson.frames.some(({ view }) => view.shrunk);
    const asks = lesson.frames.some(({ question }) => question);
    this.predict = button("Predict", () => player.togglePredict(), {
      class: "desk roomy",
      hidden: !asks,
      title: "Stop and ask before a step",
    });
    this.tally = html("span", { class: "tally", "data-tally": true, title: "Your right answers" });
    this.paper = button("In the paper", () => player.togglePaper(), { class: "desk widest" });
    this.side = button("Notes", () => player.toggleSide(), {
      class: "desk folding",
      title: "The pseudocode and the tables",
    });
    this.next =
      host.next &&
      button(["Next", html("span", { class: "roomy" }, `: ${host.next.title}`)], host.next.go, {
        class: "next",
        "data-next": true,
      });
    // Some stand here only on screens where their own button has no room.
    const entries = [
      asks && ["Predict on or off", () => player.togglePredict(), "cramped"],
      ["Present", () => presenter.toggle(), "cramped"],
      ["In the paper", () => player.togglePaper(), "unwidest"],
      ["Symbols", () => dialogs.glossary(), "unwidest"],
      shrinks && ["Ghost of G", () => player.toggleGhost(), "unswitched"],
      shrinks && ["All edges of this graph", () => player.listEdges(), "unswitched"],
      player.canSample && ["Be the sampler", () => player.beSampler()],
      lesson.answers && ["Answers as a table", () => dialogs.answers()],
      lesson.scene.map.length > 0 && ["Map or line view", () => player.toggleMap()],
      host.share && ["Share this step", () => dialogs.share(host.share(player.place))],
      ["Save picture (PNG)", () => player.savePicture("png")],
      ["Save picture (SVG)", () => player.savePicture("svg")],
      ["Print handout", () => player.print(false)],
      asks && ["Print worksheet", () => player.print(true)],
      ["Keys", () => dialogs.keys()],
      [
        "About",
        () => dialogs.about([...host.notices, lesson.credit && `Graph: ${lesson.credit}.`].filter(Boolean)),
      ],
    ];
    const entry = ([label, action, only]) => {
      const choose = () => {
        menu.hidePopover();
        action();
      };
      return button(label, choose, { class: only });
    };
    const menu = html("div", { class: "menu", popover: true }, entries.filter(Boolean).map(entry));
    const more = button(
      "More",
      () => {
        const { right, top } = more.getBoundingClientRect();
        menu.style.inset = `auto ${Math.max(4, innerWidth - right)}px ${innerHeight - top + 4}px auto`;
        menu.style.maxHeight = `${top - 8}px`;
      },
      { class: "desk" },
    );
    more.popoverTargetElement = menu;
    return html(
      "div",
      { class: "tools" },
      this.tally,
      this.predict,
      this.paper,
      button("Symbols", () => dialogs.glossary(), { class: "desk widest" }),
      this.side,
      button("Present", () => presenter.toggle(), { class: "desk roomy" }),
      more,
      menu,
      html(
        "span",
        { class: "hall" },
        button("A−", () => presenter.resize(-1), { "aria-label": "Smaller text" }),
        button("A+", () => presenter.resize(1), { "aria-label": "Larger text" }),
        button("?", () => dialogs.keys(), { "aria-label": "Keys" }),
        button("Exit", () => presenter.toggle()),
      ),
      this.next,
    );
  }

  draw() {
    const { step, lesson, playing, predicting, habits, sideOpen } = this.player;
    const current = this.chapters.findLast((chapter) => chapter.step <= step);
    if (current !== this.current) {
      for (const chapter of this.chapters) chapter.element.setAttribute("aria-current", chapter === current);
      const list = this.chapterList;
      requestAnimationFrame(() => (list.scrollLeft = current.element.offsetLeft - list.clientWidth / 2));
      this.current = current;
    }
    this.scrubber.value = step;
    this.scrubber.setAttribute("aria-valuetext", `Step ${step + 1} of ${lesson.frames.length}`);
    this.count.textContent = `${step + 1} / ${lesson.frames.length}`;
    this.play.querySelector("path").setAttribute("d", ICONS[playing ? "pause" : "play"]);
    for (const name of ["aria-label", "title"]) this.play.setAttribute(name, playing ? "Pause" : "Play");
    this.predict.setAttribute("aria-pressed", predicting);
    this.paper.setAttribute("aria-pressed", habits.paper);
    this.side.setAttribute("aria-pressed", sideOpen);
    this.side.textContent = lesson.frames[step].tables.length ? "Table" : "Notes";
    this.tally.hidden = !predicting || !habits.asked;
    this.tally.textContent = `✓ ${habits.right} of ${habits.asked}`;
    this.next?.classList.toggle("primary", step === lesson.frames.length - 1);
  }
}
