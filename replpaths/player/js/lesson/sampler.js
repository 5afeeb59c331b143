// The step on which a student picks the sample, or watches random ones. See hitting_set/own_sample.py.

import { button, html, motionAllowed } from "../dom.js";
import { phrased } from "../figures/formula.js";

const DRAWS = 10; // for each press of the button
const PAUSE_MILLISECONDS = 350;
const MOST_TRIALS = 3000; // samples to try, in search of a smaller one

/**
 * For each pair that needs a long detour: whether the sample keeps one, and the arcs of that or the lost one.
 * @param {SamplerTask} task @param {Set<number>} sample
 */
function outcomes({ starts, shortcuts }, sample) {
  return starts.flatMap(({ start, ends, on_the_way: useful }) => {
    const leaving = Map.groupBy(useful, (shortcut) => shortcuts[shortcut][0]);
    const ways = new Map([[start, /** @type {number[]} */ ([])]]);
    // A Map's loop also visits what is added meanwhile.
    for (const [node, way] of ways) {
      const onward = node === start || sample.has(node) ? (leaving.get(node) ?? []) : [];
      for (const [, head, arcs] of onward.map((shortcut) => shortcuts[shortcut]))
        if (!ways.has(head)) ways.set(head, [...way, ...arcs]);
    }
    return ends.map(([end, arcs]) => ({ kept: ways.has(end), arcs: ways.get(end) ?? arcs }));
  });
}

/** @type {(items: number[], size: number, from?: number) => Generator<number[]>} */
function* subsets(items, size, from = 0) {
  if (!size) yield [];
  else
    for (let i = from; i <= items.length - size; i++)
      for (const rest of subsets(items, size - 1, i + 1)) yield [items[i], ...rest];
}

export class Sampler {
  picked = new Set();
  /** Of the random samples: their size, how many there were, and how many lost a detour. */
  tally = { size: 0, draws: 0, losing: 0 };
  timer = 0;

  /** @param {Player} player @param {SamplerTask} task */
  constructor(player, task) {
    this.player = player;
    this.task = task;
  }

  forward = () => this.player.onward();
  back = () => this.player.go(this.player.step - 1);

  stop() {
    clearTimeout(this.timer);
  }

  /** @param {string} name */
  say(name, values = {}) {
    return phrased(new Map(this.task.words).get(name) ?? [], values, 9);
  }

  /** @param {number[]} nodes */
  losesNone(nodes) {
    return outcomes(this.task, new Set(nodes)).every(({ kept }) => kept);
  }

  /** The name of a sentence about the picked nodes. */
  verdict() {
    const picked = [...this.picked];
    if (!this.losesNone(picked)) return picked.length ? "some-lost" : "none-yet";
    if (picked.some((node) => this.losesNone(picked.filter((other) => other !== node)))) return "wasteful";
    const useful = this.task.nodes.filter((node) => this.task.shortcuts.some(([tail]) => tail === node));
    let trials = Math.floor(MOST_TRIALS / Math.max(1, this.task.shortcuts.length / 50));
    for (const smaller of subsets(useful, picked.length - 1)) {
      if (this.losesNone(smaller)) return "wasteful";
      if (trials-- <= 0) return "enough";
    }
    return "fewest";
  }

  /** @param {number[]} nodes */
  pick(nodes) {
    this.stop();
    this.picked = new Set(nodes);
    this.show();
  }

  /** As many nodes as the student has picked, or else as many as the lesson picks. */
  get size() {
    return this.picked.size || this.task.size;
  }

  /** @param {number} times */
  drawAtRandom(times) {
    const { size } = this;
    const shuffled = this.task.nodes.map((node) => [Math.random(), node]).sort(([a], [b]) => a - b);
    const nodes = shuffled.slice(0, size).map(([, node]) => node);
    if (this.tally.size !== size) this.tally = { size, draws: 0, losing: 0 };
    this.tally.draws += 1;
    this.tally.losing += Number(!this.losesNone(nodes));
    this.pick(nodes);
    if (times > 1 && motionAllowed())
      this.timer = setTimeout(() => this.drawAtRandom(times - 1), PAUSE_MILLISECONDS);
    else if (times > 1) this.drawAtRandom(times - 1);
  }

  show() {
    const { player, picked, tally } = this;
    const { frame, host } = player;
    const all = outcomes(this.task, picked);
    const [kept, lost] = [true, false].map((wanted) => all.filter((each) => each.kept === wanted));
    const counts = Object.entries({ picked: picked.size, kept: kept.length, lost: lost.length }).map(
      ([name, count]) =>
        html("span", { class: name }, html("b", { [`data-${name}`]: count }, `${count}`), this.say(name)),
    );
    const report = [
      html("p", { class: "counts" }, counts),
      html("p", {}, this.say(this.verdict())),
      tally.draws > 0 && html("p", { "data-draws": tally.draws }, this.say("tally", tally)),
    ];
    const run = () => {
      player.go(player.step + 1);
      host.runSample?.([...picked]);
    };
    const controls = [
      html("div", { class: "report", role: "status" }, report),
      button(this.say("draw", { size: this.size }), () => this.drawAtRandom(DRAWS), { "data-key": "draw" }),
      button(this.say("clear"), () => this.pick([]), { "data-key": "clear", disabled: !picked.size }),
      host.runSample && button(this.say("go-on"), run, { class: "primary", "data-key": "run" }),
    ];
    /** @type {Lit[]} */
    const lit = [
      { role: "kept", arcs: kept.flatMap(({ arcs }) => arcs), label: this.say("is-kept") },
      { role: "missed", arcs: lost.flatMap(({ arcs }) => arcs), label: this.say("is-lost") },
    ];
    const choose = (/** @type {number} */ node) =>
      this.pick(picked.has(node) ? [...picked].filter((other) => other !== node) : [...picked, node]);
    const choice = { nodes: new Set(this.task.nodes), choose };
    player.drawFrame({ ...frame, view: { ...frame.view, sampled: [...picked] }, lit }, { choice, controls });
  }
}
