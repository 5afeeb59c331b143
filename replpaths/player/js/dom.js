// Building elements. Text only ever goes in as text, because names come from users' files.

export const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";

/** @type {<E extends Element>(element: E, attributes: Attributes, children: Child[]) => E} */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value == null) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}

/** Nested lists as one, without what a failed condition left. @type {<T>(items: Nested<T>[]) => T[]} */
export function present(items) {
  return items.flatMap((item) => (Array.isArray(item) ? present(item) : item ? [item] : []));
}

/** Replace an element's children. @param {Element} element @param {Child[]} children */
export function put(element, ...children) {
  element.replaceChildren(...present(children));
}

/** @type {Builder<HTMLElementTagNameMap>} */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/** @type {Builder<SVGElementTagNameMap>} */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

/** @param {Child} label @param {() => void} onclick @param {Attributes} attributes */
export function button(label, onclick, attributes = {}) {
  return html("button", { type: "button", onclick, ...attributes }, label);
}

/** The nearest such element round what an event happened on. @param {Event} event @param {string} selector */
export function around({ target }, selector) {
  return target instanceof Element ? target.closest(selector) : null;
}

const POWER = /\^(?:\(((?:[^()]|\([^()]*\))*)\)|([\d.]*\d|\p{L}+))/u;
const ISOLATES = /[\u2068\u2069]/g;
const SHORT_EDGE = /(?<!→ )(\u2068[^\u2069]{1,8}\u2069 → \u2068[^\u2069]{1,8}\u2069)(?! →)/;

/**
 * Text from a lesson as nodes of the page. It is a string, or {parts} from lessons/text/typeset.py.
 * A node's name stands between Unicode isolates, and elsewhere in a string ^ raises.
 * @type {(text: Rich) => (Element | string)[]}
 */
export function rich(text) {
  if (typeof text !== "string") return text.parts.flatMap((part) => typeset(part, false));
  const raised = (words = "") =>
    words.split(POWER).map((part, i) => (i % 3 ? part && html("sup", {}, part) : part));
  const named = (words = "") =>
    words.split(ISOLATES).map((part, i) => (i % 2 ? html("bdi", {}, part) : raised(part)));
  const parts = text.split(SHORT_EDGE).map(named);
  return present(parts.map((part, i) => (i % 2 ? html("span", { class: "unbroken" }, part) : part)));
}

/** @type {(part: Markup, inFormula: boolean) => (Element | string)[]} */
function typeset(part, inFormula) {
  if (typeof part === "string") return inFormula ? [plain(part)] : rich(part);
  const [tag, attributes, children] = part;
  const isMath = inFormula || tag === "math";
  const element = isMath ? document.createElementNS(MATHML, tag) : document.createElement(tag);
  const content = children.map((child) => typeset(child, isMath));
  return [fill(element, attributes, content)];
}

/** @param {Rich} text */
export function plain(text) {
  return typeof text === "string" ? text.replace(ISOLATES, "") : html("span", {}, rich(text)).textContent;
}

/** @param {(string | Nothing)[]} names */
export function classes(...names) {
  return names.filter(Boolean).join(" ");
}

/** Makes a shape work like a button. @type {(key: string, label: Rich, action: () => void) => Attributes} */
export function pressable(key, label, action) {
  return {
    tabindex: 0,
    role: "button",
    "aria-label": plain(label),
    "data-key": key,
    onclick: action,
    onkeydown(event) {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      action();
    },
  };
}

/**
 * Attributes that show an explanation while the pointer or the focus is on an element, or after a tap.
 * @type {(explain: Explain | Nothing, point: PointAt, byFocus?: boolean) => Attributes}
 */
export function pointable(explain, point, byFocus = true) {
  if (!explain) return {};
  const show = () => point(explain);
  return {
    "data-pointable": true,
    onclick: show,
    // Not pointerenter: that also fires when a new step is drawn under a resting pointer.
    onpointermove: ({ pointerType }) => pointerType === "touch" || show(),
    onpointerleave: ({ pointerType }) => pointerType === "touch" || point(null),
    ...(byFocus && { onfocus: show, onblur: () => point(null) }),
  };
}

const ruler = /** @type {CanvasRenderingContext2D} */ (html("canvas").getContext("2d"));
ruler.font = "bold 17px Arial, 'Liberation Sans', sans-serif";
const textWidths = new Map();

/** In Arial, which is no narrower than any font that the player gets. @type {(text: string) => number} */
export function textWidth(text) {
  if (!textWidths.has(text)) textWidths.set(text, ruler.measureText(text).width);
  return textWidths.get(text);
}

/** A number with too many decimals for a picture, rounded and marked as such. @param {string} text */
export function brief(text) {
  const [, sign, whole, decimals] = /^([−+]?)(\d+)\.(\d+)$/.exec(text) ?? [];
  if (!decimals || whole.length + decimals.length <= 7) return text;
  const value = Number(`${whole}.${decimals}`);
  return `≈${sign}${value >= 1 ? value.toFixed(Math.max(0, 5 - whole.length)) : value.toPrecision(3)}`;
}

export function motionAllowed() {
  return !matchMedia("(prefers-reduced-motion: reduce)").matches;
}
