// Predict: ask before a step, and judge the answer by what the lesson sent with the question.

import { button, classes, html, present, rich } from "../dom.js";

export const LETTERS = "ABCDEF";
/** @type {Omit<Cell, "goto">} */
const UNKNOWN = { text: "?", tone: "muted", explain: null, tag: "" };

/** Without the answers that Predict has yet to ask for. @param {Frame} frame @param {number} step */
export function withoutSpoilers(frame, step) {
  const later = (/** @type {Cell} */ cell) => (cell.goto ?? 0) > step;
  if (!frame.strip.cells.some(later)) return frame;
  const cells = frame.strip.cells.map((cell) => (later(cell) ? { ...cell, ...UNKNOWN } : cell));
  return { ...frame, strip: { ...frame.strip, cells } };
}

export class Prediction {
  /** The route that the student has clicked so far. @type {number[]} */
  arcs = [];
  /** Once it is judged: the frame and the options that show how. @type {[Frame, Showing] | null} */
  verdict = null;

  /** @param {Player} player @param {Question} question @param {number} step which gives the answer */
  constructor(player, question, step) {
    this.player = player;
    this.question = question;
    this.frame = question.frame;
    this.scene = question.frame.inset ?? player.lesson.scene;
    this.proceed = () => player.go(step);
  }

  show() {
    if (this.verdict) this.player.drawFrame(...this.verdict);
    else this[this.question.kind]();
  }

  /** The forward key gives up on an open question, and leaves a judged one. */
  forward() {
    if (this.verdict) this.proceed();
    else this.judge(null);
  }

  /** @param {Partial<Frame>} changes @param {Choice | null} choice @param {Child[]} controls */
  ask(changes, choice, ...controls) {
    const { none_label: noneLabel, none_is_right: noneIsRight } = this.question;
    if (noneLabel) controls.push(button(noneLabel, () => this.judge(noneIsRight), { "data-key": "none" }));
    controls.push(button("Show me", () => this.judge(null), { "data-key": "onward" }));
    this.player.drawFrame({ ...this.frame, ...changes }, { choice, controls, asking: true });
  }

  /**
   * `right` is null where the student gave no answer, and `chosen` is the option that they took.
   * @param {boolean | null} right @param {{remark?: string, lit?: Lit, marked?: number[], chosen?: number}} how
   */
  judge(right, { remark = "", lit, marked = this.frame.marked, chosen = -1 } = {}) {
    const { frame } = this;
    const { answer, options, accepted, reasons } = this.question;
    if (right !== null) this.player.score(this.question, right);
    const verdict = right === null ? "shown" : right ? "right" : "wrong";
    const opening = { right: "✓ Right. ", wrong: "✗ Not quite. ", shown: "" }[verdict];
    const ownRoute = right && lit;
    const sentences = present([
      !right && reasons[chosen],
      remark,
      !right && options.length > 0 && `The answer is ${LETTERS[accepted[0]]}.`,
      !ownRoute && answer.text,
    ]);
    const words = [html("b", {}, opening), sentences.map((sentence) => [rich(sentence), " "])];
    const feedback = html("p", { class: `feedback ${verdict}`, "data-verdict": verdict }, words);
    /** @type {Lit[]} */
    const routes = present([!ownRoute && { role: "route", arcs: answer.arcs }, lit]);
    const onward = button("Continue", this.proceed, { class: "primary", "data-key": "onward" });
    this.verdict = [
      { ...frame, caption: "", lit: answer.arcs.length || lit ? routes : frame.lit, marked },
      { controls: [this.options(chosen), onward], feedback, asking: true },
    ];
    this.show();
  }

  /** Lettered, so that a class can vote. After the vote the right one is marked. @param {number} [chosen] */
  options(chosen) {
    const voted = chosen !== undefined;
    const { options, accepted } = this.question;
    return options.map((text, i) => {
      const right = accepted.includes(i);
      const label = [html("b", {}, LETTERS[i]), html("span", {}, rich(text))];
      return button(label, () => this.judge(right, { chosen: i }), {
        class: classes("option", voted && (right ? "right" : i === chosen && "wrong")),
        disabled: voted,
        "data-key": `option ${i}`,
      });
    });
  }

  node() {
    const { accepted, frame } = this.question;
    const passed = frame.lit.flatMap(({ arcs }) => arcs.map((arc) => this.scene.arcs[arc][1]));
    const nodes = new Set(passed.filter((node) => !this.scene.path.includes(node)));
    const choose = (/** @type {number} */ node) => {
      const right = accepted.includes(node);
      const remark = `${this.name(node)} is ${right ? "" : "not "}inside such a piece.`;
      this.judge(right, { remark, marked: [node] });
    };
    this.ask({}, { nodes, choose });
  }

  reason() {
    this.ask({}, null, ...this.options());
  }

  number() {
    const input = html("input", { type: "text", size: 8, "aria-label": "Your answer", "data-key": "number" });
    const check = () => {
      const value = Number(input.value.trim().replace("−", "-").replace(",", ".") || NaN);
      input.setCustomValidity(Number.isNaN(value) ? "Type a number." : "");
      const remark = `You said ${input.value.trim()}.`;
      if (input.reportValidity()) this.judge(this.question.accepted.includes(value), { remark });
    };
    input.addEventListener("input", () => input.setCustomValidity(""));
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault(); // or the same press would land on Continue
      check();
    });
    this.ask({}, null, input, button("Check", check, { class: "primary" }));
    if (!matchMedia("(pointer: coarse)").matches) input.focus({ preventScroll: true });
  }

  route() {
    const { scene, arcs } = this;
    const visited = [scene.path[0], ...arcs.map((arc) => scene.arcs[arc][1])];
    if (visited.at(-1) === scene.path.at(-1)) return this.judgeRoute();
    const moves = this.movesFrom(visited);
    const follow = (/** @type {number[]} */ route) => {
      this.arcs = route;
      this.route();
    };
    /** @type {Choice} */
    const choice = { nodes: new Set(moves.keys()), choose: (node) => follow([...arcs, moves.get(node)]) };
    const undo = button("Undo", () => follow(arcs.slice(0, -1)), {
      disabled: !arcs.length,
      "data-key": "undo",
    });
    const shown = { marked: visited.slice(-1), in_sight: [...moves.keys(), ...this.frame.in_sight] };
    return this.ask({ ...shown, lit: [{ role: "route", arcs }] }, choice, undo);
  }

  /** Next node -> the arc to it, or the best of several. @param {number[]} visited */
  movesFrom(visited) {
    const { losses } = this.question;
    const loss = (/** @type {number} */ arc) => (losses[arc] === "∞" ? Infinity : Number(losses[arc]));
    const moves = new Map();
    this.scene.arcs.forEach(([tail, head], arc) => {
      if (tail !== visited.at(-1) || losses[arc] === null || visited.includes(head)) return;
      if (!moves.has(head) || loss(arc) < loss(moves.get(head))) moves.set(head, arc);
    });
    return moves;
  }

  judgeRoute() {
    const { losses } = this.question;
    const slips = this.arcs.filter((arc) => losses[arc]);
    const praise = "No route is shorter than yours.";
    if (!slips.length) return this.judge(true, { remark: praise, lit: { role: "route", arcs: this.arcs } });
    const [tail, head] = this.scene.arcs[slips[0]];
    const remark = `Your step ${this.name(tail)} → ${this.name(head)}, in red, costs ${losses[slips[0]]} more than the best way on.`;
    return this.judge(false, { remark, lit: { role: "missed", arcs: slips } });
  }

  /** @param {number} node */
  name(node) {
    return `\u2068${this.scene.names[node]}\u2069`;
  }
}
