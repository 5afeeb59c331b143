// Everything that shows a frame: stage, strip, legend, caption and side panel.

import { html, rich } from "../dom.js";
import { drawLegend } from "../stage/legend.js";
import { drawPlot } from "../stage/plot.js";
import { Side } from "./side.js";
import { Stage } from "../stage/stage.js";
import { Strip } from "../stage/strip.js";

export class Screen {
  /** `go(step)` is called when something on the screen leads to another step. */
  constructor(lesson, go) {
    this.lesson = lesson;
    const chooseEdge = lesson.edge_frames.length ? (edge) => go(lesson.edge_frames[edge]) : null;
    this.actions = { go, chooseEdge, point: (explain) => this.point(explain) };
    this.stage = new Stage(lesson, this.actions, () => this.drawStrip());
    this.strip = new Strip(lesson.frames, this.actions);
    this.side = new Side(lesson, this.actions);
    this.plot = html("div", { class: "figure" });
    this.legend = html("ul", { class: "legend", "aria-label": "Legend" });
    this.task = html("div", { class: "task" });
    this.caption = html("p", { "data-caption": true, "aria-live": "polite", "aria-atomic": "true" });
    this.explanation = html("p", { class: "explanation", "data-explanation": true, hidden: true });
    const about = [lesson.graph, lesson.credit].filter(Boolean).join(" Data: ");
    this.elements = [
      html("p", { class: "about", title: about }, about),
      html("div", { class: "theatre" }, this.stage.element, this.strip.element, this.plot),
      html("div", { class: "key" }, this.legend, this.task),
      html("div", { class: "caption" }, this.caption, this.explanation),
      this.side.element,
    ];
  }

  measure() {
    this.unit = parseFloat(getComputedStyle(this.stage.element).fontSize) / 16;
    this.stage.measure(this.unit);
  }

  /** `controls` are a question's buttons, which take the legend's place; the rest is for the stage. */
  draw(frame, step, { controls = [], ...options } = {}) {
    const focused = document.activeElement?.dataset?.key;
    this.frame = frame;
    this.stage.draw(frame, options);
    this.drawStrip();
    this.plot.replaceChildren(...(frame.plot ? [drawPlot(frame.plot)] : []));
    this.plot.parentElement.classList.toggle("plotting", Boolean(frame.plot));
    const keys = controls.length ? [] : drawLegend(frame, this.lesson);
    if (keys.map((key) => key.textContent).join("") !== this.legend.textContent)
      this.legend.replaceChildren(...keys);
    this.task.replaceChildren(...controls);
    this.caption.replaceChildren(...rich(frame.caption));
    this.pointed = null;
    this.explanation.hidden = true;
    this.side.draw(frame, step);
    if (focused && !document.activeElement.dataset.key) this.refocus(focused);
  }

  /** Drawing may take the focused element away, and a keyboard user should not have to start again from the top. */
  refocus(key) {
    const root = this.caption.closest("[data-player]");
    const heir = root.querySelector(`[data-key="${key}"]`) ?? root.querySelector(".choosable, .task button");
    heir?.focus({ preventScroll: true });
    this.point(null);
  }

  drawStrip() {
    if (this.frame) this.strip.draw(this.frame.strip, this.stage.world, this.stage.camera, this.unit);
  }

  point(explain) {
    if (explain === this.pointed) return;
    this.pointed = explain;
    this.stage.point(explain);
    this.explanation.hidden = !explain;
    this.explanation.replaceChildren(...rich(explain?.text ?? ""));
  }
}
