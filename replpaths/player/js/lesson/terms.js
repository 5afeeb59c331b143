// Words that point. A term shows its definition and lights its thing in the picture, and the thing lights the term.

import { html, rich } from "../dom.js";

// The names are those of lessons/narration/glossary.md, and css/4_words.css gives them their colours.
const THINGS = {
  path: ".path, .along, .node.on-path",
  failed: ".failed, .cross",
  route: ".along, .detour",
  detour: ".detour, .strong",
  prefix: ".prefix",
  suffix: ".suffix",
  "in-copy": ".node.in",
  "out-copy": ".node.out",
  candidate: ".bar",
  answer: ".cell",
  sample: ".sampled",
  kept: ".kept",
  gap: ".missed",
  stretch: ".stretch",
  shortcut: ".shortcut",
  bucket: ".band, .bucket",
  side: ".bucket:not(.current)",
  chunk: ".chunk, .fold",
  folded: ".compressed",
  ringed: ".marked",
  highlighted: ".new, .strong",
};
THINGS.P = THINGS.path;

export class Terms {
  tip = html("div", { class: "tip", role: "tooltip", "data-definition": true, hidden: true });
  lit = [];
  current = null;

  /** `words` and `picture` are the two parts of the screen. */
  constructor(glossary, words, picture) {
    this.meanings = new Map(glossary.map(([name, , meaning]) => [name, meaning]));
    this.words = words;
    this.picture = picture;
    // Not pointerover: that also fires when a new step is drawn under a resting pointer.
    for (const type of ["pointermove", "focusin", "click"])
      words.addEventListener(type, ({ target }) => this.pointAtWord(target));
    for (const type of ["pointerleave", "focusout"])
      for (const part of [words, picture])
        part.addEventListener(type, (event) => event.pointerType === "touch" || this.clear());
    picture.addEventListener("pointermove", ({ target }) => this.pointAtThing(target));
  }

  /** After the words have been drawn anew. */
  renew() {
    this.clear();
    for (const term of this.words.querySelectorAll(".explanation span[data-term]")) term.tabIndex = 0;
  }

  clear() {
    for (const element of this.lit) element.classList.remove("pointed-at");
    this.picture.classList.remove("spotlight");
    this.tip.hidden = true;
    this.lit = [];
    this.current = null;
  }

  light(source, elements) {
    this.clear();
    this.current = source;
    this.lit = [...elements];
    for (const element of this.lit) element.classList.add("pointed-at");
  }

  pointAtWord(target) {
    const word = target.closest("span[data-term], bdi") ?? target.closest("[data-term]");
    if (word === this.current) return;
    if (!word) return this.clear();
    const { term } = word.dataset;
    const things = term ? this.thingsOf(term) : this.nodesCalled(word.textContent);
    this.light(word, [word, ...things]);
    this.picture.classList.toggle(
      "spotlight",
      things.some((thing) => this.picture.contains(thing)),
    );
    if (this.meanings.has(term)) this.define(word, this.meanings.get(term));
  }

  pointAtThing(target) {
    if (target === this.current) return;
    const words = [...this.words.querySelectorAll(".explanation :is(span[data-term], bdi)")];
    const isAbout = ({ dataset: { term }, textContent }) =>
      term
        ? THINGS[term] && target.closest(THINGS[term])
        : this.isCalled(target.closest("[data-node]"), textContent);
    this.light(target, words.filter(isAbout));
  }

  thingsOf(term) {
    if (!THINGS[term]) return [];
    const working = this.words.querySelectorAll(`.working :is(${THINGS[term]})`);
    return [...this.picture.querySelectorAll(THINGS[term]), ...working];
  }

  nodesCalled(name) {
    return [...this.picture.querySelectorAll("[data-node]")].filter((node) => this.isCalled(node, name));
  }

  /** A folded chunk goes by the text on it. */
  isCalled(node, name) {
    return node?.dataset.node === name || (node?.matches(".fold") && node.textContent.includes(name));
  }

  /** Under the word, or above it where the column ends. */
  define(word, meaning) {
    const { tip } = this;
    tip.replaceChildren(...rich(meaning));
    tip.hidden = false;
    const [column, { top, bottom }] = [this.words, word].map((element) => element.getBoundingClientRect());
    const below = bottom + tip.offsetHeight + 6 <= column.bottom;
    tip.style.top = `${(below ? bottom + 6 : top - tip.offsetHeight - 6) - column.top}px`;
  }
}
