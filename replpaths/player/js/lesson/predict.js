// Predict: ask before a step, and judge the answer by what the lesson sent with the question.

import { button, classes, html, rich } from "../dom.js";

export const LETTERS = "ABCDEF";

/** The frame without the answers that lead to later steps, which Predict has yet to ask for. */
export function withoutSpoilers(frame, step) {
  if (!frame.strip.cells.some(({ goto }) => goto > step)) return frame;
  const hidden = ({ goto }) => ({ text: "?", tone: "muted", goto });
  const cells = frame.strip.cells.map((cell) => (cell.goto > step ? hidden(cell) : cell));
  return { ...frame, strip: { ...frame.strip, cells } };
}

export class Prediction {
  /** The route that the student has clicked so far. */
  arcs = [];
  /** Once it is judged: the frame and the options that show how. */
  verdict = null;

  /** `draw(frame, options)` shows a frame, `score(right)` counts, and `proceed()` goes on to the step itself. */
  constructor(question, scene, { draw, score, proceed }) {
    this.question = question;
    this.scene = question.frame.inset ?? scene;
    this.draw = draw;
    this.score = score;
    this.proceed = proceed;
    this.frame = question.frame;
  }

  show() {
    if (this.verdict) this.draw(...this.verdict);
    else this[this.question.kind]();
  }

  /** The forward key gives up on an open question, and leaves a judged one. */
  forward() {
    if (this.verdict) this.proceed();
    else this.judge(null);
  }

  ask(changes, choice, ...controls) {
    const { none_label: noneLabel, none_is_right: noneIsRight } = this.question;
    if (noneLabel) controls.push(button(noneLabel, () => this.judge(noneIsRight), { "data-key": "none" }));
    controls.push(button("Show me", () => this.judge(null), { "data-key": "onward" }));
    this.draw({ ...this.frame, ...changes }, { choice, controls });
  }

  /** `right` is null where the student gave no answer, and `chosen` is the option that they took. */
  judge(right, { remark = "", lit = null, marked = [], chosen = null } = {}) {
    const { frame } = this;
    const { answer, options, accepted, reasons } = this.question;
    if (right !== null) this.score(right);
    const verdict = right === null ? "shown" : right ? "right" : "wrong";
    const opening = { right: "✓ Right. ", wrong: "✗ Not quite. ", shown: "" }[verdict];
    const ownRoute = right && lit;
    const sentences = [
      !right && reasons[chosen],
      remark,
      !right && options.length > 0 && `The answer is ${LETTERS[accepted[0]]}.`,
      !ownRoute && answer.text,
    ];
    const feedback = html(
      "p",
      { class: `feedback ${verdict}`, "data-verdict": verdict },
      html("b", {}, opening),
      sentences.filter(Boolean).map((sentence) => [...rich(sentence), " "]),
    );
    const best =
      answer.arcs.length || lit ? [{ role: "route", arcs: answer.arcs }, ...(lit ?? [])] : frame.lit;
    const onward = button("Continue", this.proceed, { class: "primary", "data-key": "onward" });
    this.verdict = [
      { ...frame, caption: "", lit: ownRoute || best, marked: marked.length ? marked : frame.marked },
      { controls: [...this.options({ chosen }), onward], feedback },
    ];
    this.show();
  }

  /** Lettered, so that a class can vote. After the vote they stay, with the right one marked. */
  options(vote) {
    const { options, accepted } = this.question;
    return options.map((text, i) => {
      const right = accepted.includes(i);
      const label = [html("b", {}, LETTERS[i]), html("span", {}, rich(text))];
      return button(label, () => this.judge(right, { chosen: i }), {
        class: classes("option", vote && (right ? "right" : i === vote.chosen && "wrong")),
        disabled: Boolean(vote),
        "data-key": `option ${i}`,
      });
    });
  }

  node() {
    const { accepted, frame } = this.question;
    const passed = frame.lit.flatMap(({ arcs }) => arcs.map((arc) => this.scene.arcs[arc][1]));
    const nodes = new Set(passed.filter((node) => !this.scene.path.includes(node)));
    const choose = (node) => {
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
      if (Number.isNaN(value)) {
        input.setCustomValidity("Type a number.");
        input.reportValidity();
      } else {
        this.judge(this.question.accepted.includes(value), { remark: `You said ${input.value.trim()}.` });
      }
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
    const step = (change) => {
      change();
      this.route();
    };
    const choice = { nodes: new Set(moves.keys()), choose: (node) => step(() => arcs.push(moves.get(node))) };
    const undo = button("Undo", () => step(() => arcs.pop()), { disabled: !arcs.length, "data-key": "undo" });
    const inSight = [...moves.keys(), ...this.question.frame.in_sight];
    return this.ask(
      { lit: [{ role: "route", arcs: [...arcs] }], marked: [visited.at(-1)], in_sight: inSight },
      choice,
      undo,
    );
  }

  /** Next node -> the arc to it. Of parallel arcs the student is taken to mean the lightest. */
  movesFrom(visited) {
    const { losses } = this.question;
    const loss = (arc) => (losses[arc] === "∞" ? Infinity : Number(losses[arc]));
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
    if (!slips.length) {
      return this.judge(true, {
        remark: "No route is shorter than yours.",
        lit: [{ role: "route", arcs: this.arcs }],
      });
    }
    const [tail, head] = this.scene.arcs[slips[0]];
    const remark = `Your step ${this.name(tail)} → ${this.name(head)}, in red, costs ${losses[slips[0]]} more than the best way on.`;
    return this.judge(false, { remark, lit: [{ role: "missed", arcs: slips }] });
  }

  name(node) {
    return `\u2068${this.scene.names[node]}\u2069`;
  }
}
