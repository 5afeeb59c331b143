// Everything that shows a frame: stage, strip, legend, caption and side panel.

import { button, html, rich } from "../dom.js";
import { showFigure } from "../figures/dials.js";
import { legendItems } from "../stage/legend.js";
import { Stage } from "../stage/stage.js";
import { Side } from "./side.js";

const LONGEST = 4; // captions that are measured

export class Screen {
  /** `leads` has go(step), list() and ghost(), for what on the screen leads elsewhere. */
  constructor(lesson, leads = {}) {
    this.lesson = lesson;
    const { go } = leads;
    const chooseEdge = go && lesson.edge_frames.length ? (edge) => go(lesson.edge_frames[edge]) : null;
    this.actions = { go, chooseEdge, point: (explain) => this.point(explain) };
    this.stage = new Stage(lesson, this.actions);
    const questions = lesson.frames.flatMap(({ question }) => question?.frame ?? []);
    this.frames = [...lesson.frames, ...questions];
    this.side = new Side(lesson, this.actions);
    this.figure = html("div", { class: "figure" });
    this.legend = html("ul", { class: "legend", "aria-label": "Legend" });
    this.task = html("div", { class: "task" });
    this.listing = button("", leads.list, { title: "List them all" });
    this.ghost = button(["Ghost", html("span", { class: "roomy" }, " of G")], leads.ghost, {
      title: "Show what was dropped",
    });
    this.switches = html("div", { class: "switches" }, this.listing, this.ghost, this.stage.zooms);
    this.caption = html("p", { "data-caption": true, "aria-live": "polite", "aria-atomic": "true" });
    this.explanation = html("p", { class: "explanation", "data-explanation": true, hidden: true });
    this.theatre = html("div", { class: "theatre" }, this.stage.elements, this.figure);
    const about = [lesson.graph, lesson.credit].filter(Boolean).join(" Data: ");
    this.elements = [
      html("p", { class: "about", title: about }, about),
      this.theatre,
      html("div", { class: "key" }, this.legend, this.task, this.switches),
      html("div", { class: "caption" }, this.caption, this.explanation),
      this.side.element,
    ];
  }

  /** The caption's box takes the longest caption, so that the stage keeps its size from step to step. */
  fitCaption() {
    const longest = this.frames.map(({ caption }) => caption).sort((a, b) => b.length - a.length);
    const probes = longest.slice(0, LONGEST).map((caption) => html("p", { class: "probe" }, rich(caption)));
    const box = this.caption.parentElement;
    box.append(...probes);
    box.style.height = `${Math.max(...probes.map((probe) => probe.offsetHeight)) + 1}px`;
    for (const probe of probes) probe.remove();
  }

  get resized() {
    return this.theatre.clientWidth !== this.pixels.width || this.theatre.clientHeight !== this.pixels.height;
  }

  /** With `pixels`, the screen need not be in a page. */
  measure(pixels) {
    this.unit = pixels ? 1 : parseFloat(getComputedStyle(this.theatre).fontSize) / 16 || 1;
    this.pixels = pixels ?? { width: this.theatre.clientWidth, height: this.theatre.clientHeight };
    const size = { width: this.pixels.width || 960, height: this.pixels.height || 400 };
    this.stage.measure(size, this.unit);
  }

  /** `controls` are buttons, which take the legend's place; the rest is for the stage. */
  draw(frame, step, { controls = [], asking = false, ...options } = {}) {
    const focused = document.activeElement?.dataset?.key;
    const { stage } = this;
    this.frame = frame;
    this.drawKey(frame, controls, asking);
    stage.draw(frame, options);
    const size = { width: stage.pixels.width / this.unit, height: stage.pixels.height / this.unit };
    showFigure(this.figure, frame.figure, size);
    this.theatre.classList.toggle("plotting", Boolean(frame.figure));
    this.entries = stage.keys;
    const shown = controls.length ? [] : this.entries;
    if (shown.map(([, meaning]) => meaning).join("") !== this.legend.textContent.replaceAll("+", "")) {
      this.legend.replaceChildren(...legendItems(shown));
    }
    this.caption.replaceChildren(...rich(frame.caption));
    this.pointed = null;
    this.explanation.hidden = true;
    this.side.draw(frame, step);
    if (focused && !document.activeElement.dataset.key) this.refocus(focused);
  }

  /** Buttons may take several rows, and the stage is then measured again before it is drawn. */
  drawKey({ view, figure }, controls, asking) {
    const had = this.task.firstChild;
    if (had || controls.length) this.task.replaceChildren(...controls);
    this.switches.hidden = asking;
    this.ghost.hidden = !view.shrunk || Boolean(figure);
    this.ghost.setAttribute("aria-pressed", this.stage.ghost);
    this.listing.hidden = !view.listing || Boolean(figure);
    this.listing.textContent = (this.pixels.width < 640 ? "All edges" : view.listing?.title) ?? "";
    if ((had || controls.length) && this.theatre.isConnected && this.resized) this.measure();
  }

  /** Drawing may take the focused element away, and a keyboard user should not have to start from the top. */
  refocus(key) {
    const root = this.caption.closest("[data-player]");
    const heir =
      root?.querySelector(`[data-key="${key}"]`) ?? root?.querySelector(".choosable, .task button");
    heir?.focus({ preventScroll: true });
    this.point(null);
  }

  point(explain) {
    if (explain === this.pointed) return;
    this.pointed = explain;
    this.stage.point(explain);
    this.explanation.hidden = !explain;
    this.explanation.replaceChildren(...rich(explain?.text ?? ""));
  }
}
