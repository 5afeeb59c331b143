// Words that point. A term shows its definition and lights its thing in the picture, and the thing lights the term.

import { around, html, put, rich } from "../dom.js";

// The names are those of lessons/narration/glossary.md, and css/1_theme.css gives them their colours.
/** @type {Record<string, string>} */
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

const termOf = (/** @type {Element} */ word) => word.getAttribute("data-term") ?? "";

/** Whether a term or a name means this part of the picture. @param {Element} word @param {Element} thing */
function isAbout(word, thing) {
  const [term, name] = [termOf(word), word.textContent];
  if (term) return term in THINGS && Boolean(thing.closest(THINGS[term]));
  const node = thing.closest("[data-node]");
  // A folded chunk goes by the text on it.
  return (
    node?.getAttribute("data-node") === name || (node?.matches(".fold") && node.textContent.includes(name))
  );
}

export class Terms {
  tip = html("div", { class: "tip", role: "tooltip", "data-definition": true, hidden: true });
  /** @type {Element[]} */
  lit = [];
  /** What is pointed at. @type {EventTarget | null} */
  current = null;

  /** @param {Lesson["glossary"]} glossary @param {HTMLElement} words @param {HTMLElement} picture */
  constructor(glossary, words, picture) {
    this.meanings = new Map(glossary.map(([name, , meaning]) => [name, meaning]));
    this.words = words;
    this.picture = picture;
    // Not pointerover: that also fires when a new step is drawn under a resting pointer.
    for (const type of ["pointermove", "focusin", "click"])
      words.addEventListener(type, (event) => this.pointAtWord(event));
    picture.addEventListener("pointermove", (event) => this.pointAtThing(event));
    for (const part of [words, picture]) {
      part.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || this.light());
      part.addEventListener("focusout", () => this.light());
    }
  }

  /** With no arguments, nothing is lit. @param {EventTarget | null} source @param {Element[]} elements */
  light(source = null, elements = []) {
    for (const element of this.lit) element.classList.remove("pointed-at");
    for (const element of elements) element.classList.add("pointed-at");
    const inPicture = elements.some((element) => this.picture.contains(element));
    this.picture.classList.toggle("spotlight", inPicture);
    this.tip.hidden = true;
    [this.current, this.lit] = [source, elements];
  }

  /** @param {Event} event */
  pointAtWord(event) {
    const word = around(event, "span[data-term], bdi") ?? around(event, "[data-term]");
    if (word === this.current) return;
    if (!word) return this.light();
    const term = termOf(word);
    const working = THINGS[term] ? this.words.querySelectorAll(`.working :is(${THINGS[term]})`) : [];
    const drawn = [...this.picture.querySelectorAll(THINGS[term] ?? "[data-node]")];
    this.light(word, [word, ...drawn.filter((thing) => isAbout(word, thing)), ...working]);
    const meaning = this.meanings.get(term);
    if (meaning) this.define(word, meaning);
  }

  /** @param {Event} event */
  pointAtThing({ target }) {
    if (target === this.current || !(target instanceof Element)) return;
    const words = this.words.querySelectorAll(".explanation :is(span[data-term], bdi)");
    const about = [...words].filter((word) => isAbout(word, target));
    this.light(target, about);
  }

  /** Under the word, or above it where the column ends. @param {Element} word @param {Rich} meaning */
  define(word, meaning) {
    const { tip } = this;
    put(tip, rich(meaning));
    tip.hidden = false;
    const [column, { top, bottom }] = [this.words, word].map((element) => element.getBoundingClientRect());
    const below = bottom + tip.offsetHeight + 6 <= column.bottom;
    tip.style.top = `${(below ? bottom + 6 : top - tip.offsetHeight - 6) - column.top}px`;
  }
}
