// Building elements. Text only ever goes in as text, because names come from users' files.

const MATHML = "http://www.w3.org/1998/Math/MathML";

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value == null) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(2).filter((child) => child || child === 0));
  return element;
}

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(label, onclick, attributes = {}) {
  return html("button", { type: "button", onclick, ...attributes }, label);
}

const POWER = /\^(?:\(((?:[^()]|\([^()]*\))*)\)|([\d.]*\d|\p{L}+))/u;

const ISOLATES = /[\u2068\u2069]/g;

/**
 * Text from a lesson as nodes of the page. It is a string, or {parts} from lessons/text/typeset.py.
 * A node's name stands between Unicode isolates, and elsewhere in a string ^ raises.
 */
export function rich(text) {
  if (text.parts) return text.parts.flatMap((part) => typeset(part, false));
  const raised = (words) =>
    words.split(POWER).map((part, i) => (i % 3 ? part && html("sup", {}, part) : part));
  const parts = text.split(ISOLATES).flatMap((part, i) => (i % 2 ? html("bdi", {}, part) : raised(part)));
  return parts.filter(Boolean);
}

function typeset(part, inFormula) {
  if (typeof part === "string") return inFormula ? [plain(part)] : rich(part);
  const [tag, attributes, children] = part;
  const isMath = inFormula || tag === "math";
  const element = isMath ? document.createElementNS(MATHML, tag) : document.createElement(tag);
  return [
    fill(
      element,
      attributes,
      children.flatMap((child) => typeset(child, isMath)),
    ),
  ];
}

export function plain(text) {
  return text.parts ? html("span", {}, rich(text)).textContent : text.replace(ISOLATES, "");
}

export function classes(...names) {
  return names.filter(Boolean).join(" ");
}

/** Attributes that make a drawn shape work like a button. */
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

/** Attributes that show an explanation while the pointer or the focus is on an element, or after a tap. */
export function pointable(explain, point, byFocus = true) {
  if (!explain) return {};
  const show = () => point(explain);
  const move = (event) => event.pointerType === "touch" || show();
  const hide = (event) => event.pointerType === "touch" || point(null);
  // Not pointerenter: that also fires when a new step is drawn under a resting pointer.
  const pointer = { "data-pointable": true, onpointermove: move, onclick: show, onpointerleave: hide };
  return byFocus ? { ...pointer, onfocus: show, onblur: hide } : pointer;
}

const ruler = document.createElement("canvas").getContext("2d");
const textWidths = new Map();

/** In Arial, which is no narrower than the fonts that the player may be drawn in. */
export function textWidth(text) {
  if (!textWidths.has(text)) {
    ruler.font = "bold 17px Arial, 'Liberation Sans', sans-serif";
    textWidths.set(text, ruler.measureText(text).width);
  }
  return textWidths.get(text);
}

/** Lines of 16 px text that are no wider than this. */
export function wrapped(text, width) {
  return text.split(" ").reduce((lines, word) => {
    const longer = lines.length && `${lines.at(-1)} ${word}`;
    return longer && 0.95 * textWidth(longer) <= width ? lines.with(-1, longer) : [...lines, word];
  }, []);
}

/** A number with too many decimals for a picture, rounded and marked as such. Pointing gives it whole. */
export function brief(text) {
  const [, sign, whole, decimals] = /^([−+]?)(\d+)\.(\d+)$/.exec(text) ?? [];
  if (!decimals || whole.length + decimals.length <= 7) return text;
  const value = Number(`${whole}.${decimals}`);
  return `≈${sign}${value >= 1 ? value.toFixed(Math.max(0, 5 - whole.length)) : value.toPrecision(3)}`;
}

export function motionAllowed() {
  return !matchMedia("(prefers-reduced-motion: reduce)").matches;
}
