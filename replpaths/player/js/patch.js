// SVG as plain descriptions, laid over what is drawn already. A step changes little, and the browser
// restyles and repaints only the elements that are touched.

import { SVG, present } from "./dom.js";

const drawn = new WeakMap(); // element -> its description

/**
 * Like dom.js's svg, but it only describes the element. A lone string is its text.
 * @type {(tag: string, attributes?: Attributes, ...children: Shapes[]) => Shape}
 */
export function shape(tag, attributes = {}, ...children) {
  return { tag, attributes, children: present(children) };
}

/** Make the parent's children match these descriptions. @param {Element} parent @param {Shapes[]} shapes */
export function patch(parent, shapes) {
  const wanted = present(shapes).filter((each) => typeof each !== "string");
  if (parent.firstChild instanceof Text) parent.firstChild.remove();
  let element = parent.firstElementChild;
  for (const description of wanted) {
    if (!element || drawn.get(element)?.tag !== description.tag) {
      const made = document.createElementNS(SVG, description.tag);
      if (element) element.replaceWith(made);
      else parent.append(made);
      element = made;
    }
    update(element, description);
    element = element.nextElementSibling;
  }
  while (parent.childNodes.length > wanted.length) parent.lastChild?.remove();
}

/** @param {Element} element @param {Shape} description */
function update(element, description) {
  if (drawn.get(element) === description) return;
  const { attributes, children } = description;
  const before = drawn.get(element) ?? { attributes: {}, children: [] };
  drawn.set(element, description);
  for (const name in before.attributes) if (!(name in attributes)) set(element, name, null);
  for (const name in attributes)
    if (attributes[name] !== before.attributes[name]) set(element, name, attributes[name]);
  if (typeof children[0] !== "string") patch(element, children);
  else if (children[0] !== before.children[0]) element.textContent = children[0];
}

/** @param {Element} element @param {string} name @param {unknown} value */
function set(element, name, value) {
  if (name.startsWith("on")) Reflect.set(element, name, value);
  else if (value === false || value == null) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}
