// Everything that shows a frame: the graph or a figure on one side, and the words on the other.

import { html } from "../dom.js";
import { showFigure } from "../figures/figures.js";
import { legendItems } from "../stage/legend.js";
import { Stage } from "../stage/stage.js";
import { Terms } from "./terms.js";
import { Words } from "./words.js";

export class Screen {
  figure = html("div", { class: "figure" });
  /** The legend's entries for what is drawn. */
  keys = [];
  frame = null;
  pointed = null;
  pixels = { width: 0, height: 0 };
  unit = 1;

  /** `leads` has go(step) and the actions of Words, for what on the screen leads elsewhere. */
  constructor(lesson, leads = {}) {
    const { go } = leads;
    const chooseEdge = go && lesson.edge_frames.length ? (edge) => go(lesson.edge_frames[edge]) : null;
    const point = (explain) => this.point(explain);
    this.stage = new Stage(lesson, { go, chooseEdge, point });
    this.words = new Words(lesson, { ...leads, point });
    this.theatre = html("div", { class: "theatre" }, this.stage.elements, this.figure, this.stage.zooms);
    this.terms = new Terms(lesson.glossary, this.words.element, this.theatre);
    this.words.element.append(this.terms.tip);
  }

  get resized() {
    return this.theatre.clientWidth !== this.pixels.width || this.theatre.clientHeight !== this.pixels.height;
  }

  /** With `pixels`, the screen need not be in a page. */
  measure(pixels) {
    this.unit = pixels ? 1 : parseFloat(getComputedStyle(this.theatre).fontSize) / 16 || 1;
    this.pixels = pixels ?? { width: this.theatre.clientWidth, height: this.theatre.clientHeight };
    this.stage.measure({ width: this.pixels.width || 960, height: this.pixels.height || 560 }, this.unit);
  }

  /** `choice` and `animate` are for the stage, and the other options for the words. */
  draw(frame, { choice, animate, ...options } = {}) {
    const focused = document.activeElement?.dataset?.key;
    const { stage, words } = this;
    this.frame = frame;
    this.pointed = null;
    this.terms.clear();
    stage.draw(frame, { choice, animate });
    const size = { width: stage.pixels.width / this.unit, height: stage.pixels.height / this.unit };
    showFigure(this.figure, frame.figure, size);
    this.theatre.classList.toggle("plotting", Boolean(frame.figure));
    this.keys = frame.figure ? [] : stage.keys;
    words.legend.replaceChildren(...legendItems(this.keys));
    words.draw(frame, options);
    this.terms.renew();
    if (!this.theatre.isConnected) return;
    words.settle();
    if (focused && !document.activeElement.dataset.key) this.refocus(focused);
  }

  /** Drawing may take the focused element away, and a keyboard user should not have to start from the top. */
  refocus(key) {
    const root = this.theatre.closest("[data-player]");
    const heir =
      root.querySelector(`[data-key="${key}"]:enabled, svg [data-key="${key}"]`) ??
      root.querySelector(".choosable, .task button:enabled");
    heir?.focus({ preventScroll: true });
    this.point(null);
  }

  point(explain) {
    if (explain === this.pointed) return;
    this.pointed = explain;
    this.stage.point(explain);
    this.words.point(explain);
  }
}
