// The controls for the selected node or edge.

import { button, html } from "../../player/js/dom.js";

/** @type {(editor: Editor, label: string, value: string, change: (text: string) => void) => HTMLElement} */
function field(editor, label, value, change) {
  /** @type {HTMLInputElement} */
  const input = html("input", {
    type: "text",
    "data-field": label,
    value,
    onchange: () => change(input.value.trim()),
    onfocus: () => input.select(),
    onkeydown(event) {
      if (event.key === "Escape") input.value = value;
      if (event.key === "Enter" || event.key === "Escape") editor.root.focus();
    },
  });
  return html("label", {}, label, input);
}

/** @param {Editor} editor @param {string} node */
export function nodeControls(editor, node) {
  const rename = (name = "") => {
    editor.send("rename", node, name);
    editor.selected = { node: name };
  };
  return [
    field(editor, "Name", node, rename),
    button("Start here", () => editor.send("source", node)),
    button("End here", () => editor.send("target", node)),
    button("Delete", () => editor.remove()),
  ];
}

/** @param {Editor} editor @param {number} place */
export function newNodeControls(editor, place) {
  return [field(editor, "Name", "", (name) => editor.send("name_new", place, name))];
}

/** @param {Editor} editor @param {EdgeKey} key @param {string} weight */
export function edgeControls(editor, key, weight) {
  const reverse = () => editor.reverse(key, weight);
  return [
    html("bdi", {}, key[0], editor.data.directed ? " → " : " – ", key[1]),
    field(editor, "Weight", weight, (text) => editor.send("set_weight", key, text)),
    ...(editor.data.directed && key[0] !== key[1] ? [button("Reverse", reverse)] : []),
    button("Delete", () => editor.remove()),
  ];
}
