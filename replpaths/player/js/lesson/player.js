// The player: which step is shown, and how one gets to another. It holds every frame and computes no distance.

import { Controls } from "./controls.js";
import { Dialogs } from "./dialogs.js";
import { classes, html } from "../dom.js";
import { listenToKeys } from "./keys.js";
import { Prediction, withoutSpoilers } from "./predict.js";
import { Presenter } from "./presenter.js";
import { Sampler } from "./sampler.js";
import { Screen } from "./screen.js";
import { handout, savePicture } from "./takeaway.js";

/** Undo frames.py's to_json: each {"$": i} becomes the i-th object, and the last is the lesson. */
export function readLesson(text) {
  const pool = JSON.parse(text);
  const revive = (value) => (Array.isArray(value) ? value.map(revive) : (pool[value?.$] ?? value));
  for (const item of pool) for (const key in item) item[key] = revive(item[key]);
  return pool.at(-1);
}

export class Player {
  /**
   * `place` is {step, predict}. `host` is the page round the player: notices, and optionally
   * next {title, go()}, link(place), onPlace(place) and runSample(nodes).
   */
  constructor(parent, lesson, place, host) {
    Object.assign(this, {
      lesson,
      host,
      speed: 1,
      playing: false,
      predicting: Boolean(place.predict),
      task: null,
    });
    this.listeners = new AbortController();
    const { signal } = this.listeners;
    this.root = html("section", {
      class: classes("rp player", lesson.wide && "wide"),
      "aria-label": lesson.title,
      tabindex: -1, // so that a click keeps the focus in here
      "data-player": true,
      "data-steps": lesson.frames.length,
    });
    this.screen = new Screen(lesson, (step) => this.jump(step));
    this.camera = this.screen.stage.camera;
    this.dialogs = new Dialogs(lesson);
    this.presenter = new Presenter(this.root, () => this.refit(), signal);
    this.controls = new Controls(this);
    this.root.append(
      this.controls.header,
      ...this.screen.elements,
      this.controls.footer,
      this.dialogs.element,
    );
    parent.append(this.root);
    this.screen.measure();
    this.go(place.step || 0);

    this.resizes = new ResizeObserver(() => this.screen.stage.resized && this.refit());
    this.resizes.observe(this.screen.stage.element);
    listenToKeys(this, signal);
    window.addEventListener("beforeprint", () => this.preparePrint(), { signal });
    window.addEventListener("afterprint", () => this.endPrint(), { signal });
  }

  destroy() {
    this.pause();
    this.listeners.abort();
    this.resizes.disconnect();
    this.root.remove();
  }

  get place() {
    return { step: this.step, predict: this.predicting };
  }

  get canSample() {
    return Boolean(this.lesson.sampler && this.host.runSample);
  }

  show(step) {
    this.task = null;
    this.step = Math.max(0, Math.min(this.lesson.frames.length - 1, Math.floor(step)));
    this.draw();
    this.root.dataset.step = this.step;
    this.host.onPlace?.(this.place);
  }

  draw(options) {
    const frame = this.lesson.frames[this.step];
    this.controls.draw();
    if (this.task) this.task.show();
    else this.screen.draw(this.predicting ? withoutSpoilers(frame, this.step) : frame, this.step, options);
  }

  refit() {
    this.screen.measure();
    this.draw({ animate: false });
  }

  go(step) {
    this.pause();
    this.show(step);
  }

  /** A click on an edge asks its question first. */
  jump(step) {
    this.pause();
    if (this.lesson.edge_frames.includes(step)) this.advance(step);
    else this.show(step);
  }

  /** Go to a later step, by way of its question if Predict is on. */
  advance(step) {
    const question = this.predicting && this.lesson.frames[step]?.question;
    if (!question) return this.show(step);
    this.pause();
    this.task = new Prediction(question, this.lesson.scene, this.drawTask, () => this.go(step));
    return this.controls.draw();
  }

  drawTask = (frame, options) => this.screen.draw(frame, this.step, options);

  forward() {
    this.pause();
    if (this.task) this.task.forward();
    else this.advance(this.step + 1);
  }

  back() {
    this.go(this.task ? this.step : this.step - 1);
  }

  stepOver(direction) {
    const { frames } = this.lesson;
    let step = this.step + direction;
    while (frames[step]?.depth > frames[this.step].depth) step += direction;
    this.pause();
    if (direction > 0) this.advance(step);
    else this.show(step);
  }

  togglePlay() {
    if (this.playing) {
      this.pause();
      this.controls.draw();
    } else if (!this.task) {
      this.playing = true;
      this.tick(this.step === this.lesson.frames.length - 1 ? 0 : this.step + 1);
    }
  }

  tick(step) {
    if (step === this.lesson.frames.length - 1) this.pause();
    this.advance(step);
    this.wait();
  }

  /** Long enough to read the caption. */
  wait() {
    clearTimeout(this.timer);
    const reading = 1000 + 22 * this.lesson.frames[this.step].caption.length;
    if (this.playing) this.timer = setTimeout(() => this.tick(this.step + 1), reading / this.speed);
  }

  pause() {
    this.playing = false;
    clearTimeout(this.timer);
  }

  setSpeed(speed) {
    this.speed = speed;
    this.wait();
  }

  enlarge(steps) {
    if (this.presenter.on) this.presenter.resize(steps);
    else this.camera.zoomBy(1.3 ** steps);
  }

  togglePredict() {
    this.predicting = !this.predicting;
    this.go(this.step);
  }

  toggleMap() {
    const { stage } = this.screen;
    stage.onMap = !stage.onMap && this.lesson.scene.map.length > 0;
    this.root.classList.toggle("on-map", stage.onMap); // the strip follows P's order, which a map does not
    this.refit();
  }

  beSampler() {
    this.go(this.lesson.frames.findIndex(({ line }) => line === "sample"));
    const leave = () => this.go(this.step);
    const run = (nodes) => {
      leave();
      this.host.runSample(nodes);
    };
    this.task = new Sampler(this.lesson.sampler, this.drawTask, run, leave);
  }

  savePicture(format) {
    savePicture(this.screen, `${this.lesson.key}-step-${this.step + 1}`, format);
  }

  endPrint() {
    this.printed?.remove();
    document.documentElement.classList.remove("printing-handout");
  }

  preparePrint() {
    this.endPrint();
    document.documentElement.classList.add("printing-handout");
    this.printed = document.body.appendChild(handout(this.screen));
    this.draw({ animate: false });
  }
}
