// The player: which step is shown, and how one gets to another. It holds every frame and computes no distance.

import { Controls } from "./controls.js";
import { Dialogs } from "./dialogs.js";
import { button, classes, html, plain, rich } from "../dom.js";
import { listenToKeys } from "./keys.js";
import { OpenNote } from "./note.js";
import { Prediction, withoutSpoilers } from "./predict.js";
import { Presenter } from "./presenter.js";
import { Printer } from "./print.js";
import { Sampler } from "./sampler.js";
import { savePicture } from "./save_picture.js";
import { Screen } from "./screen.js";
import { listenToTouch } from "./touch.js";
import { placeOf, within } from "./trace.js";

// What the reader has switched on, and their score. On the window, so that they carry on into the next lesson.
const habits = (window.replpathsHabits ??= {
  code: false,
  paper: false,
  ghost: false,
  explanation: false,
  right: 0,
  asked: 0,
});

export class Player {
  habits = habits;
  step = 0;
  playing = false;
  /** A question, a note or the sampler, which has the screen in place of the step. */
  task = null;
  /** Only the first answer to a question counts. */
  scored = new Set();
  listeners = new AbortController();

  /**
   * `place` is {step, predict, first, last}: a step's number or key, and the keys that limit the lesson. `host` is the page round the player:
   * notices, and optionally next {title, back, go()}, takeTrip(key), share(place), save(), onPlace(place),
   * runSample(nodes), accept(changes) and another().
   */
  constructor(parent, whole, place, host) {
    const lesson = within(whole, place);
    this.whole = whole;
    this.lesson = lesson;
    this.range = { first: place.first, last: place.last };
    this.next = lesson === whole ? host.next : null;
    this.host = host;
    this.predicting = Boolean(place.predict);
    const { signal } = this.listeners;
    this.root = html("section", {
      class: classes("rp player", lesson.wide && "wide"),
      "aria-label": lesson.title,
      tabindex: -1, // so that a click keeps the focus in here
      "data-player": true,
      "data-steps": lesson.frames.length,
    });
    this.screen = new Screen(lesson, {
      go: (step) => this.jump(step - lesson.skipped),
      goToLine: (index) => this.goToLine(index),
      openNote: (note) => this.openNote(note),
      listEdges: () => this.dialogs.table("All the edges of this graph", this.screen.frame.view.listing),
      takeTrip: host.takeTrip,
    });
    this.screen.stage.ghost = habits.ghost;
    this.camera = this.screen.stage.camera;
    this.dialogs = new Dialogs(whole);
    this.presenter = new Presenter(this.root, () => this.refit(), signal);
    this.printer = new Printer(lesson, signal);
    this.controls = new Controls(this);
    this.screen.words.element.prepend(this.controls.header);
    this.root.append(
      this.screen.theatre,
      this.screen.words.element,
      this.controls.footer,
      this.dialogs.element,
    );
    parent.append(this.root);
    this.fit();
    const { step, note, page } = placeOf(whole, place.step) ?? { step: 0 };
    this.go(step - lesson.skipped);
    if (note && this.step === step - lesson.skipped) this.openNote(note, page);

    this.resizes = new ResizeObserver(() => this.screen.resized && this.refit());
    this.resizes.observe(this.screen.theatre);
    listenToKeys(this, signal);
    listenToTouch(this);
  }

  destroy() {
    this.pause();
    this.task?.stop?.();
    clearTimeout(this.ahead);
    this.listeners.abort();
    this.resizes.disconnect();
    this.root.remove();
  }

  get inNote() {
    return this.task instanceof OpenNote;
  }

  get place() {
    const step = this.inNote ? this.task.key : this.step && this.lesson.frames[this.step].key;
    return { step, predict: this.predicting, ...this.range };
  }

  show(step) {
    this.task?.stop?.();
    this.step = Math.max(0, Math.min(this.lesson.frames.length - 1, Math.floor(step)));
    const frame = this.lesson.frames[this.step];
    this.task = frame.sampler && this.sampler(frame);
    this.draw();
    this.root.dataset.step = this.step;
    clearTimeout(this.ahead);
    const next = this.lesson.frames[this.step + 1];
    if (next) this.ahead = setTimeout(() => this.screen.stage.pictureOf(next), 40);
  }

  draw(options) {
    if (this.task) return this.task.show();
    const frame = this.lesson.frames[this.step];
    const shown = this.predicting ? withoutSpoilers(frame, this.step + this.lesson.skipped) : frame;
    return this.drawFrame(shown, { controls: this.offers(frame), asking: false, ...options });
  }

  drawFrame = (frame, options) => {
    this.root.classList.toggle("in-note", this.inNote);
    this.root.classList.toggle("explaining", habits.explanation);
    this.controls.draw();
    this.screen.draw(frame, { asking: true, open: habits, ...options });
    this.host.onPlace?.(this.place);
  };

  /** The buttons that a step comes with. */
  offers(frame) {
    const { host, lesson } = this;
    if (frame === this.whole.frames.at(-1) && lesson.practice && host.another)
      return [button("Try another graph, with questions", host.another)];
    const offer = ({ label, changes }, i) =>
      button(rich(`Use ${label}`), () => host.accept(changes), {
        class: !i && "primary",
        "data-offer": true,
      });
    return host.accept ? frame.offers.map(offer) : [];
  }

  /** The style sheets go by the player's own size, which in a frame or a notebook is not the screen's. */
  fit() {
    const { root } = this;
    const em = parseFloat(getComputedStyle(root).fontSize) || 16;
    const [width, height] = [(root.clientWidth * 16) / em, (root.clientHeight * 16) / em];
    const phone = width < 640 || (width < 900 && width < 1.15 * height);
    const states = { phone, narrow: width < 1100, low: height < 520 };
    for (const [name, on] of Object.entries(states)) root.classList.toggle(name, on);
    this.screen.measure();
  }

  refit() {
    this.fit();
    this.draw({ animate: false });
  }

  /** One of the habits. */
  toggle(name) {
    habits[name] = !habits[name];
    if (name === "ghost") {
      this.screen.stage.ghost = habits.ghost;
      this.screen.stage.forget();
    }
    this.draw();
    if (habits[name]) this.screen.words.revealPanels();
  }

  go(step) {
    this.pause();
    this.show(step);
  }

  /** A click on an edge asks its question first. */
  jump(step) {
    this.pause();
    if (this.lesson.edge_frames.includes(step + this.lesson.skipped)) this.advance(step);
    else this.show(step);
  }

  /** Go to a later step, by way of its question if Predict is on. */
  advance(step) {
    const question = this.predicting && this.lesson.frames[step]?.question;
    if (!question) return this.show(step);
    const score = (right) => {
      if (this.scored.has(question)) return;
      this.scored.add(question);
      habits.asked += 1;
      habits.right += Number(right);
    };
    const proceed = () => this.go(step);
    return this.start(new Prediction(question, this.lesson.scene, { draw: this.drawFrame, score, proceed }));
  }

  start(task) {
    this.pause();
    this.task?.stop?.();
    this.task = task;
    task.show();
  }

  openNote(note, page = 0) {
    this.start(new OpenNote(note, page, this.drawFrame, () => this.go(this.step)));
  }

  sampler(frame) {
    const { runSample } = this.host;
    const run = (nodes) => {
      this.go(this.step + 1);
      runSample(nodes);
    };
    const [forward, back] = [() => this.onward(), () => this.go(this.step - 1)];
    return new Sampler(frame, this.drawFrame, { forward, back, run: runSample && run });
  }

  /** The next step that runs this line of pseudocode, or else the line after it; round the end if need be. */
  goToLine(index) {
    const { code, frames } = this.lesson;
    const steps = [...frames.keys()].map((i) => (this.step + 1 + i) % frames.length);
    const found = code.slice(index).flatMap(({ key }) => steps.filter((step) => frames[step].line === key));
    if (found.length) this.go(found[0]);
  }

  forward() {
    this.pause();
    if (this.task) this.task.forward();
    else this.onward();
  }

  /** A clicker has no key for the next lesson, so a presentation runs on into it. */
  onward() {
    if (this.step < this.lesson.frames.length - 1) this.advance(this.step + 1);
    else if (this.presenter.on) this.next?.go();
  }

  back() {
    if (this.task?.back) this.task.back();
    else this.go(this.task ? this.step : this.step - 1);
  }

  /** To the start of the next chapter, or back to the start of this one or the one before. */
  skipChapter(direction) {
    const { frames } = this.lesson;
    let step = this.step + direction;
    while (frames[step] && frames[step].chapter === frames[step - 1]?.chapter) step += direction;
    this.go(step);
  }

  togglePlay() {
    if (this.playing) this.pause();
    else if (!this.task || this.task instanceof Sampler) {
      this.playing = true;
      this.tick(this.step === this.lesson.frames.length - 1 ? 0 : this.step + 1);
    }
  }

  /** Each step stays long enough to read it. */
  tick(step) {
    if (step === this.lesson.frames.length - 1) this.pause();
    this.advance(step);
    const reading = 1500 + 40 * plain(this.lesson.frames[this.step].caption).length;
    if (this.playing) this.timer = setTimeout(() => this.tick(this.step + 1), reading);
  }

  pause() {
    this.playing = false;
    clearTimeout(this.timer);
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
    this.fit();
    this.draw();
  }

  savePicture(format) {
    savePicture(this.screen, `${this.lesson.key}-step-${this.step + 1}`, format);
  }

  print(kind) {
    this.printer.print(kind);
  }
}
