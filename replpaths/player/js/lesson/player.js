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
import { Screen } from "./screen.js";
import { listenToTouch } from "./touch.js";
import { placeOf, within } from "./trace.js";

// What the reader has switched on, and their score. On the window, so that they carry on into the next lesson.
const habits = (window.replpathsHabits ??= { open: {}, right: 0, asked: 0 });

export class Player {
  habits = habits;
  step = 0;
  playing = false;
  /** @type {Task | null} */
  task = null;
  /** Only the first answer to a question counts. */
  scored = new Set();
  listeners = new AbortController();
  /** The timers for Play, and for drawing the next step ahead of time. */
  timer = 0;
  ahead = 0;

  /** @param {Element} parent @param {Lesson} whole @param {Place} place @param {Host} host */
  constructor(parent, whole, place, host) {
    const lesson = within(whole, place);
    this.whole = whole;
    this.lesson = lesson;
    this.range = { first: place.first, last: place.last };
    this.next = place.first || place.last ? null : host.next || null;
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
    const screen = new Screen(lesson, this);
    this.screen = screen;
    this.camera = screen.stage.camera;
    this.dialogs = new Dialogs(whole);
    this.presenter = new Presenter(this.root, () => this.refit(), signal);
    this.printer = new Printer(lesson, signal);
    this.controls = new Controls(this);
    screen.words.element.prepend(this.controls.header);
    this.root.append(screen.theatre, screen.words.element, this.controls.footer, this.dialogs.element);
    parent.append(this.root);
    this.fit();
    const { step, note, page } = placeOf(whole, place.step) ?? { step: 0 };
    this.go(step - lesson.skipped);
    if (note && this.step === step - lesson.skipped) this.openNote(note, page);

    this.resizes = new ResizeObserver(() => screen.resized && this.refit());
    this.resizes.observe(screen.theatre);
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

  get frame() {
    return this.lesson.frames[this.step];
  }

  get atEnd() {
    return this.step === this.lesson.frames.length - 1;
  }

  get inNote() {
    return this.task instanceof OpenNote;
  }

  get place() {
    const step = this.task instanceof OpenNote ? this.task.key : this.step && this.frame.key;
    return { step, predict: this.predicting, ...this.range };
  }

  /** @param {number} step */
  show(step) {
    this.task?.stop?.();
    this.step = Math.max(0, Math.min(this.lesson.frames.length - 1, Math.floor(step)));
    this.task = this.frame.sampler && new Sampler(this, this.frame.sampler);
    this.draw();
    this.root.dataset.step = String(this.step);
    clearTimeout(this.ahead);
    const next = this.lesson.frames[this.step + 1];
    if (next) this.ahead = setTimeout(() => this.screen.stage.pictureOf(next), 40);
  }

  draw(animate = true) {
    if (this.task) return this.task.show();
    const { frame } = this;
    const shown = this.predicting ? withoutSpoilers(frame, this.step + this.lesson.skipped) : frame;
    return this.drawFrame(shown, { controls: this.offers(), animate });
  }

  /** @param {Frame} frame @param {Showing} options */
  drawFrame(frame, options) {
    this.root.classList.toggle("in-note", this.inNote);
    this.root.classList.toggle("explaining", Boolean(habits.open.explanation));
    this.controls.draw();
    this.screen.draw(frame, { open: habits.open, ...options });
    this.host.onPlace?.(this.place);
  }

  /** The buttons that a step comes with. */
  offers() {
    const { frame, host, lesson } = this;
    if (frame === this.whole.frames.at(-1) && lesson.practice && host.another)
      return [button("Try another graph, with questions", host.another)];
    return (host.accept ? frame.offers : []).map(({ label, changes }, i) =>
      button(rich(`Use ${label}`), () => host.accept?.(changes), { class: !i && "primary" }),
    );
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
    this.draw(false);
  }

  /** @param {"code" | "paper" | "ghost" | "explanation"} name */
  toggle(name) {
    habits.open[name] = !habits.open[name];
    this.draw();
    if (habits.open[name]) this.screen.words.revealPanels();
  }

  /** @param {number} step */
  go(step) {
    this.pause();
    this.show(step);
  }

  /** To a step of the whole lesson. A click on an edge asks its question first. @param {number} step */
  jump(step) {
    this.pause();
    if (this.lesson.edge_frames.includes(step)) this.advance(step - this.lesson.skipped);
    else this.show(step - this.lesson.skipped);
  }

  /** Go to a later step, by way of its question if Predict is on. @param {number} step */
  advance(step) {
    const question = this.predicting && this.lesson.frames[step]?.question;
    if (!question) return this.show(step);
    return this.start(new Prediction(this, question, step));
  }

  /** @param {Question} question @param {boolean} right */
  score(question, right) {
    if (this.scored.has(question)) return;
    this.scored.add(question);
    habits.asked += 1;
    habits.right += Number(right);
  }

  /** @param {Task} task */
  start(task) {
    this.pause();
    this.task?.stop?.();
    this.task = task;
    task.show();
  }

  /** @param {Note} note */
  openNote(note, page = 0) {
    this.start(new OpenNote(this, note, page));
  }

  /** To the next step that runs this line of pseudocode, or else the line after it. @param {number} index */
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
    if (!this.atEnd) this.advance(this.step + 1);
    else if (this.presenter.on) this.next?.go();
  }

  back() {
    if (this.task?.back) this.task.back();
    else this.go(this.task ? this.step : this.step - 1);
  }

  /** To the nearest start of a chapter, forward or back. @param {1 | -1} direction */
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
      this.tick(this.atEnd ? 0 : this.step + 1);
    }
  }

  /** Each step stays long enough to read it. @param {number} step */
  tick(step) {
    if (step === this.lesson.frames.length - 1) this.pause();
    this.advance(step);
    const reading = 1500 + 40 * plain(this.frame.caption).length;
    if (this.playing) this.timer = setTimeout(() => this.tick(this.step + 1), reading);
  }

  pause() {
    this.playing = false;
    clearTimeout(this.timer);
  }

  /** @param {number} steps */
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
}
