// What the pointer does on the editor's canvas, with each tool.

import { MIDDLE } from "./canvas_lines.js";

/** @type {Record<string, string>} */
export const TOOLS = {
  Select: "Click a node or an edge to change it. Drag to move.",
  "Add node": "Click where the node should go, then type its name.",
  "Add edge": "Drag from one node to another, or click both.",
};

/** @param {Point} point */
export function pixelsOf({ x, y }) {
  return [Math.round(x - MIDDLE), Math.round(y - MIDDLE)];
}

/** @param {Editor} editor */
export function listenToPointer(editor) {
  const { canvas } = editor;
  const addNode = (/** @type {Point} */ point) => {
    // The second half of a double click comes before the first one's node is there.
    const [x, y] = pixelsOf(point);
    const coming = editor.pending.filter(({ kind }) => kind === "add_node");
    if (coming.every(({ values }) => Math.hypot(values[0] - x, values[1] - y) >= 20)) editor.addNode(x, y);
  };
  /** @type {MouseEvent | null} */
  let pressed = null;
  let started = false; // whether this press chose the new edge's first node

  /** @type {Record<string, (event: MouseEvent) => void>} */
  const handlers = {
    pointerdown(event) {
      editor.root.focus({ preventScroll: true }); // which also sends what was typed
      pressed = event;
      started = editor.tool === "Add edge" && editor.tail === undefined;
      if (started) editor.startEdge(canvas.at(event).node);
    },
    pointermove(event) {
      if (editor.tail !== undefined) canvas.stretch(editor.tail, canvas.at(event).point);
    },
    pointerup(event) {
      const { node, edge, point } = canvas.at(event);
      const clicked =
        pressed && Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) < 6;
      pressed = null;
      if (editor.tail !== undefined) {
        if (started && node === editor.tail) return;
        if (node !== undefined && node !== editor.tail) editor.addEdge(editor.tail, node);
        editor.startEdge(undefined);
      } else if (clicked && editor.tool === "Add node" && node === undefined) addNode(point);
      else if (clicked) editor.select({ node, edge });
    },
    dblclick(event) {
      const under = canvas.at(event);
      if (under.node !== undefined || under.edge) editor.inspector.querySelector("input")?.focus();
      else if (editor.tool !== "Add node") addNode(under.point);
    },
    // The browser would move the focus away from a field that a press has just opened.
    mousedown: (event) => event.preventDefault(),
  };
  for (const [type, handler] of Object.entries(handlers))
    canvas.element.addEventListener(type, /** @type {EventListener} */ (handler), true);
}
