// Predict: ask before a step, and judge the answer by what the lesson sent with the question.

import { button, html, rich } from "../dom.js";

/** The frame without the answers that lead to later steps, which Predict has yet to ask for. */
export function withoutSpoilers(frame, step) {
  if (!frame.strip.cells.some(({ goto }) => goto > step)) return frame;
  const hidden = ({ goto }) => ({ text: "?", tone: "muted", goto });
  const cells = frame.strip.cells.map((cell) => (cell.goto > step ? hidden(cell) : cell));
  const row = ([heading, ...rest]) => [heading, ...(heading.goto > step ? rest.map(hidden) : rest)];
  const tables = frame.tables.map((table) => ({ ...table, rows: table.rows.map(row) }));
  return { ...frame, tables, strip: { ...frame.strip, cells } };
}

export class Prediction {
  /** `draw(frame, options)` shows a frame, `score(right)` counts, and `proceed()` goes on to the step itself. */
  constructor(question, scene, { draw, score, proceed }) {
    Object.assign(this, {
      question,
      scene: question.frame.inset ?? scene,
      draw,
      score,
      proceed,
      arcs: [],
      judged: false,
    });
    this.show();
  }

  show() {
    if (this.judged) this.draw(this.verdict, { controls: this.controls });
    else this[this.question.kind]();
  }

  /** The forward key gives up on an open question, and leaves a judged one. */
  forward() {
    if (this.judged) this.proceed();
    else this.judge(null);
  }

  ask(changes, choice, ...controls) {
    const { frame, none_label: noneLabel, none_is_right: noneIsRight } = this.question;
    if (noneLabel) controls.push(button(noneLabel, () => this.judge(noneIsRight), { "data-key": "none" }));
    controls.push(button("Show me", () => this.judge(null), { "data-key": "onward" }));
    this.draw({ ...frame, ...changes }, { choice, controls });
  }

  /** `right` is null where the student gave no answer. */
  judge(right, { remark = "", lit = null, marked = [] } = {}) {
    const { frame, answer } = this.question;
    const opening = right === null ? "" : right ? "Right." : "Not quite.";
    const own = right && lit;
    this.judged = true;
    if (right !== null) this.score(right);
    this.verdict = {
      ...frame,
      caption: [opening, remark, own ? "" : answer.text].filter(Boolean).join(" "),
      lit: own
        ? lit
        : answer.arcs.length || lit
          ? [{ role: "route", arcs: answer.arcs }, ...(lit ?? [])]
          : frame.lit,
      marked: marked.length ? marked : frame.marked,
    };
    const verdict = right === null ? "shown" : right ? "right" : "wrong";
    const sign = { right: "✓ Right", wrong: "✗ Not quite", shown: "" }[verdict];
    this.controls = [
      html("b", { class: verdict, "data-verdict": verdict }, sign),
      button("Continue", this.proceed, { class: "primary", "data-key": "onward" }),
    ];
    this.show();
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
    const { options, accepted } = this.question;
    const option = (text, i) =>
      button(rich(text), () => this.judge(accepted.includes(i)), {
        class: "option",
        "data-key": `option ${i}`,
      });
    this.ask({}, null, ...options.map(option));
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
