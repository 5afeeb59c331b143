// The player: which step is shown, and how one gets to another. It holds every frame and computes no distance.

import { Controls } from "./controls.js";
import { Dialogs } from "./dialogs.js";
import { button, classes, html, rich } from "../dom.js";
import { listenToKeys } from "./keys.js";
import { Prediction, withoutSpoilers } from "./predict.js";
import { Presenter } from "./presenter.js";
import { Sampler } from "./sampler.js";
import { Screen } from "./screen.js";
import { handout, savePicture } from "./save_and_print.js";
import { listenToTouch } from "./touch.js";
import { stepAt } from "./trace.js";

// On the window, so that they carry on into the next lesson.
const habits = (window.replpathsHabits ??= { side: null, paper: false, ghost: false, right: 0, asked: 0 });

export class Player {
  /**
   * `place` is {step, predict}, where the step is a number or a frame's key. `host` is the page round the player:
   * notices, and optionally next {title, go()}, share(place), onPlace(place), runSample(nodes), accept(changes)
   * and another().
   */
  constructor(parent, lesson, place, host) {
    Object.assign(this, {
      lesson,
      host,
      habits,
      speed: 1,
      playing: false,
      predicting: Boolean(place.predict),
      task: null,
    });
    this.scored = new Set(); // only the first answer to a question counts
    this.listeners = new AbortController();
    const { signal } = this.listeners;
    this.root = html("section", {
      class: classes("rp player", lesson.wide && "wide"),
      "aria-label": lesson.title,
      tabindex: -1, // so that a click keeps the focus in here
      "data-player": true,
      "data-steps": lesson.frames.length,
    });
    this.screen = new Screen(lesson, {
      go: (step) => this.jump(step),
      list: () => this.listEdges(),
      ghost: () => this.toggleGhost(),
    });
    this.screen.stage.ghost = habits.ghost;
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
    this.fit();
    this.go(stepAt(lesson.frames, place.step));

    this.resizes = new ResizeObserver(() => this.screen.resized && this.refit());
    this.resizes.observe(this.screen.theatre);
    listenToKeys(this, signal);
    listenToTouch(this);
    window.addEventListener("beforeprint", () => this.preparePrint(), { signal });
    window.addEventListener("afterprint", () => this.endPrint(), { signal });
  }

  destroy() {
    this.pause();
    clearTimeout(this.ahead);
    this.listeners.abort();
    this.resizes.disconnect();
    this.root.remove();
  }

  get place() {
    return { step: this.step && this.lesson.frames[this.step].key, predict: this.predicting };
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
    clearTimeout(this.ahead);
    const next = this.lesson.frames[this.step + 1];
    if (next) this.ahead = setTimeout(() => this.screen.stage.pictureOf(next), 40);
  }

  draw(options) {
    const frame = this.lesson.frames[this.step];
    this.controls.draw();
    if (this.task) return this.task.show();
    const shown = this.predicting ? withoutSpoilers(frame, this.step) : frame;
    return this.screen.draw(shown, this.step, { controls: this.offers(frame), ...options });
  }

  /** The buttons that a step comes with. */
  offers(frame) {
    const { host, lesson } = this;
    if (frame === lesson.frames.at(-1) && lesson.practice && host.another) {
      return [
        button("Try another", host.another, { class: "primary" }),
        html("span", {}, "on a fresh graph, with questions"),
      ];
    }
    if (this.predicting && this.canSample && frame.line === "sample")
      return [button("Be the sampler", () => this.beSampler())];
    const offer = ({ label, changes }, i) =>
      button(rich(`Use ${label}`), () => host.accept(changes), {
        class: !i && "primary",
        "data-offer": true,
      });
    return host.accept ? frame.offers.map(offer) : [];
  }

  /** Fold away what there is no room for. The side stays open unasked only if P then still fits the stage. */
  fit() {
    const { root, lesson } = this;
    const em = parseFloat(getComputedStyle(root).fontSize) || 16;
    const [width, height] = [(root.clientWidth * 16) / em, (root.clientHeight * 16) / em];
    const room =
      width >= Math.min(1230, 480 + 86 * lesson.scene.path.length) && width >= 900 && height >= 480;
    this.sideOpen = habits.side ?? (lesson.wide || habits.paper || (room && !this.presenter.on));
    const states = {
      narrow: width < 1250,
      phone: width < 640,
      low: height < 600,
      flat: height < 440,
      "with-side": this.sideOpen,
      citing: habits.paper,
    };
    for (const [name, on] of Object.entries(states)) root.classList.toggle(name, on);
    this.screen.fitCaption();
    this.screen.measure();
  }

  refit() {
    this.fit();
    this.draw({ animate: false });
  }

  toggleSide() {
    Object.assign(habits, { side: !this.sideOpen, paper: false });
    this.refit();
  }

  togglePaper() {
    Object.assign(habits, { side: null, paper: !habits.paper });
    this.refit();
  }

  listEdges() {
    const { listing } = this.screen.frame.view;
    if (listing) this.dialogs.table("The edges of this graph", listing);
    else this.dialogs.open("The edges of this graph", html("p", {}, "On this step, all of them are drawn."));
  }

  toggleGhost() {
    this.screen.stage.ghost = habits.ghost = !habits.ghost;
    this.screen.stage.forget();
    this.draw();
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
    const score = (right) => {
      if (!this.scored.has(question))
        Object.assign(habits, { asked: habits.asked + 1, right: habits.right + right });
      this.scored.add(question);
      this.controls.draw();
    };
    this.task = new Prediction(question, this.lesson.scene, {
      draw: this.drawTask,
      score,
      proceed: () => this.go(step),
    });
    return this.controls.draw();
  }

  drawTask = (frame, options) => this.screen.draw(frame, this.step, { asking: true, ...options });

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
    this.fit();
    this.draw();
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

  print(worksheet) {
    this.worksheet = worksheet;
    window.print();
  }

  endPrint() {
    this.worksheet = false;
    this.printed?.remove();
    document.documentElement.classList.remove("printing-handout");
  }

  preparePrint() {
    this.printed?.remove();
    document.documentElement.classList.add("printing-handout");
    this.printed = document.body.appendChild(handout(this.lesson, this.worksheet));
  }
}
