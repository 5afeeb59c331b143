// SVG as plain descriptions, laid over what is drawn already. A step changes little, and the browser
// restyles and repaints only the elements that are touched.

const drawn = new WeakMap(); // element -> its description

/** Like dom.js's svg, but it only describes the element. A lone string is its text. */
export function shape(tag, attributes = {}, ...children) {
  return { tag, attributes, children: children.flat(2).filter(Boolean) };
}

/** Make the parent's children match these descriptions. */
export function patch(parent, shapes) {
  const wanted = shapes.flat(2).filter(Boolean);
  let element = parent.firstChild;
  for (const description of wanted) {
    if (drawn.get(element)?.tag !== description.tag) {
      const made = document.createElementNS("http://www.w3.org/2000/svg", description.tag);
      if (element) element.replaceWith(made);
      else parent.append(made);
      element = made;
    }
    update(element, description);
    element = element.nextSibling;
  }
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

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

function set(element, name, value) {
  if (name.startsWith("on")) element[name] = value;
  else if (value === false || value == null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}
