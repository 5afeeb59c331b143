// Everything that shows a frame: the graph or a figure on one side, and the words on the other.

import { html } from "../dom.js";
import { FigureBox } from "../figures/figures.js";
import { legendItems } from "../stage/legend.js";
import { Stage } from "../stage/stage.js";
import { Terms } from "./terms.js";
import { Words } from "./words.js";

const focusedKey = () => document.activeElement?.getAttribute("data-key");

export class Screen {
  figure = new FigureBox();
  /** The legend's entries for what is drawn. @type {Stage["keys"]} */
  keys = [];
  /** @type {Explain | null} */
  pointed = null;
  pixels = { width: 0, height: 0 };
  /** In pixels of 16 px text. */
  size = { width: 0, height: 0 };

  /** On paper there is no player to lead elsewhere. @param {Lesson} lesson @param {Player} [player] */
  constructor(lesson, player) {
    this.lesson = lesson;
    const go = (/** @type {number} */ step) => player?.jump(step);
    const edges = lesson.edge_frames;
    const chooseEdge = player && edges.length ? (/** @type {number} */ edge) => go(edges[edge]) : null;
    const point = this.point.bind(this);
    this.stage = new Stage(lesson, { go, chooseEdge, point });
    this.words = new Words(lesson, point, player);
    this.theatre = html(
      "div",
      { class: "theatre" },
      this.stage.elements,
      this.figure.element,
      this.stage.zooms,
    );
    this.terms = new Terms(lesson.glossary, this.words.element, this.theatre);
    this.words.element.append(this.terms.tip);
  }

  get resized() {
    return this.theatre.clientWidth !== this.pixels.width || this.theatre.clientHeight !== this.pixels.height;
  }

  /** With `pixels`, the screen need not be in a page. @param {Size} [pixels] */
  measure(pixels) {
    const unit = pixels ? 1 : parseFloat(getComputedStyle(this.theatre).fontSize) / 16 || 1;
    this.pixels = pixels ?? { width: this.theatre.clientWidth, height: this.theatre.clientHeight };
    const [width, height] = [this.pixels.width || 960, this.pixels.height || 560];
    this.size = { width: width / unit, height: height / unit };
    this.stage.measure({ width, height }, unit);
  }

  /** @param {Frame} frame @param {Showing} options */
  draw(frame, { choice, animate, ...extras }) {
    const focused = focusedKey();
    const { stage, words } = this;
    this.pointed = null;
    this.terms.light();
    stage.ghost = Boolean(extras.open?.ghost);
    stage.draw(frame, { choice, animate });
    this.figure.show(frame.figure, this.size);
    this.theatre.classList.toggle("plotting", Boolean(frame.figure));
    this.keys = frame.figure ? [] : stage.keys;
    words.legend.replaceChildren(...legendItems(this.keys));
    words.draw(frame, extras);
    if (!this.theatre.isConnected) return;
    words.settle();
    if (focused && !focusedKey()) this.refocus(focused);
  }

  /** If drawing took the focus away, a keyboard user need not start from the top. @param {string} key */
  refocus(key) {
    const root = this.theatre.closest("[data-player]");
    const heir =
      root?.querySelector(`[data-key="${key}"]:enabled, svg [data-key="${key}"]`) ??
      root?.querySelector(".choosable, .task button:enabled");
    if (heir instanceof HTMLElement || heir instanceof SVGElement) heir.focus({ preventScroll: true });
    this.point(null);
  }

  /** @param {Explain | null} explain */
  point(explain) {
    if (explain === this.pointed) return;
    this.pointed = explain;
    this.stage.point(explain);
    this.words.point(explain);
  }
}
