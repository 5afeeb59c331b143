// The graph editor as a Streamlit component. It sends edits, and draws the graph and answers that come back.

import { around, button, classes, html, put, rich } from "../../player/js/dom.js";
import { answerButtons, kindsOf, legendOf } from "./editor_answers.js";
import { edgeControls, newNodeControls, nodeControls } from "./editor_inspector.js";
import { TOOLS, listenToPointer, pixelsOf } from "./editor_tools.js";
import { Canvas, edgeId } from "./canvas.js";

const NO_FAILURE = "none";
/** The rank of the last of some parallel edges. A new edge has it, whichever edits are still on their way. */
const NEWEST = -1;

/** @typedef {Editor} EditorType For types.d.ts, since a component exports only its function. */

class Editor {
  tools = Object.keys(TOOLS).map((tool) => button(tool, () => this.use(tool)));
  inspector = html("div", { class: "inspector" });
  legend = html("ul", { class: "legend" });
  answers = html("div", { class: "failures", role: "group", "aria-label": "The edge that fails" });
  caption = html("p", { class: "says", "data-caption": true, "aria-live": "polite" });
  /** The edits that the server has yet to do. @type {{serial: number, kind: string, values: any[]}[]} */
  pending = [];
  serial = 0;
  /** How many nodes there are before those edits. While any are left, the `data` on show can be older. */
  nodeCount = 0;
  /** The timer for sending them again. */
  again = 0;
  tool = "";
  /** @type {Selected} */
  selected = {};
  /** The first node of an edge that is being drawn. @type {string | undefined} */
  tail;
  /** The id of the edge that the visitor has let fail, or NO_FAILURE. */
  failed = "";
  /** What the inspector shows. */
  inspected = "";

  /** @param {Component<CanvasData>} component */
  constructor({ data, parentElement, setTriggerValue }) {
    this.data = data;
    this.trigger = setTriggerValue;
    const surface = html("div", { class: "canvas" });
    const view = [
      button("Tidy", () => this.send("tidy"), { title: "Lay the graph out afresh, with P on a line" }),
      button("−", () => this.canvas.zoomBy(1 / 1.3), { "aria-label": "Zoom out" }),
      button("+", () => this.canvas.zoomBy(1.3), { "aria-label": "Zoom in" }),
      button("Fit", () => this.canvas.fit()),
    ];
    this.root = html(
      "div",
      { class: "rp editing", "data-editor": true, tabindex: -1, onkeydown: (event) => this.key(event) },
      html("div", { class: "row" }, this.tools, this.inspector),
      surface,
      html("div", { class: "row" }, this.legend, view),
      this.answers,
      this.caption,
    );
    parentElement.append(this.root);
    this.canvas = new Canvas(surface, data, (node, point) => this.send("move", node, ...pixelsOf(point)));
    listenToPointer(this);
    this.use(data.nodes.length ? "Select" : "Add node");
  }

  /**
   * Streamlit may merge quick events, so each one carries every edit that the server has yet to do.
   * @param {string} kind @param {unknown[]} values
   */
  send(kind, ...values) {
    this.pending.push({ serial: ++this.serial, kind, values });
    this.root.setAttribute("aria-busy", "true");
    this.deliver();
  }

  /** A run that another overtakes can lose its event, so edits are sent again until they are done. */
  deliver(patience = 2000) {
    clearTimeout(this.again);
    if (!this.pending.length) return;
    this.trigger("edits", [...this.pending]);
    this.again = setTimeout(() => this.deliver(2 * patience), patience);
  }

  /** @param {CanvasData} data */
  receive(data) {
    this.serial = Math.max(this.serial, data.done);
    this.pending = this.pending.filter(({ serial }) => serial > data.done);
    this.nodeCount = data.nodes.length;
    if (this.pending.length) return;
    if (JSON.stringify(data) !== JSON.stringify(this.data)) this.show(data);
    this.root.setAttribute("aria-busy", "false");
  }

  /** @param {CanvasData} data */
  show(data) {
    const isNew = data.canvas !== this.data.canvas;
    if (isNew) [this.selected, this.failed] = [{}, ""];
    this.data = data;
    this.canvas.show(data, isNew);
    if (isNew && !data.nodes.length) this.use("Add node");
    const typing = this.inspector.querySelector("input:focus");
    const { node = data.nodes[this.selected.place ?? -1]?.name, edge } = this.selected;
    if (this.edgeAt(edge)) this.selected = { edge };
    else if (!data.nodes.some(({ name }) => name === node)) this.selected = {};
    else if (!typing) this.selected = { node };
    if (!typing) this.inspect();
    this.light();
  }

  /** @param {EdgeKey} [key] */
  edgeAt(key) {
    if (!key) return undefined;
    const [u, v, rank] = key;
    const joins = (/** @type {EdgeKey} */ [a, b]) =>
      (a === u && b === v) || (!this.data.directed && a === v && b === u);
    return this.data.edges.filter((edge) => joins(edge.key)).at(rank);
  }

  /** @param {string} tool */
  use(tool) {
    this.tool = tool;
    for (const other of this.tools) other.setAttribute("aria-pressed", String(other.textContent === tool));
    this.canvas.element.classList.toggle("adding", tool !== "Select");
    this.canvas.allowDragging(tool !== "Add edge");
    this.startEdge(undefined);
    this.select({});
  }

  /** @param {string} [tail] */
  startEdge(tail) {
    this.tail = tail;
    this.canvas.stretch();
    if (tail !== undefined) this.select({ node: tail });
  }

  /** @param {number} x @param {number} y */
  addNode(x, y) {
    const place = this.nodeCount + this.pending.filter(({ kind }) => kind === "add_node").length;
    this.send("add_node", x, y);
    this.select({ place });
  }

  /** @param {string} u @param {string} v */
  addEdge(u, v) {
    this.send("add_edge", u, v);
    this.select({ edge: [u, v, NEWEST] }, "1");
    this.inspector.querySelector("input")?.focus();
  }

  /** @param {EdgeKey} edge @param {string} weight */
  reverse(edge, weight) {
    this.send("reverse_edge", edge);
    this.select({ edge: [edge[1], edge[0], NEWEST] }, weight);
  }

  remove() {
    const { node, edge } = this.selected;
    if (edge) this.send("remove_edge", edge);
    else if (node !== undefined) this.send("remove_node", node);
    this.select({});
    this.root.focus();
  }

  /**
   * `weight` is for an edge that the server has yet to make.
   * @param {Selected} selected @param {string} [weight]
   */
  select(selected, weight) {
    this.selected = selected;
    if (this.pathIds().includes(edgeId(selected.edge))) this.failed = edgeId(selected.edge);
    this.inspect(weight);
    this.light();
  }

  /** @param {string} [weight] */
  inspect(weight) {
    const { node, edge, place } = this.selected;
    /** @type {HTMLElement[]} */
    let controls = [html("span", { class: "hint" }, TOOLS[this.tool])];
    if (edge) controls = edgeControls(this, edge, weight ?? this.edgeAt(edge)?.weight ?? "");
    else if (place !== undefined) controls = newNodeControls(this, place);
    else if (node !== undefined && this.tail === undefined) controls = nodeControls(this, node);
    // Controls that stay the same are kept, or a click that began on one would be lost.
    const shown = JSON.stringify([this.selected, controls.map((part) => part.textContent)]);
    const value = controls.map((part) => part.querySelector("input")).find(Boolean)?.value;
    const input = this.inspector.querySelector("input");
    if (shown !== this.inspected) put(this.inspector, controls);
    else if (input) input.value = value ?? "";
    this.inspected = shown;
  }

  pathIds() {
    return this.data.path.map((place) => edgeId(this.data.edges[place].key));
  }

  /** The failed edge stays the same through edits, for as long as it is on P. */
  light() {
    const { data } = this;
    const ids = this.pathIds();
    const first = data.answers.findIndex((answer) => answer.detour.length);
    const failed =
      this.failed === NO_FAILURE ? -1 : ids.includes(this.failed) ? ids.indexOf(this.failed) : first;
    const kinds = kindsOf(data, failed);
    const fail = (edge = -1) => {
      this.failed = ids[edge] ?? NO_FAILURE;
      this.light();
      this.answers.querySelectorAll("button")[edge + 1].focus();
    };
    const edge = this.edgeAt(this.selected.edge)?.key;
    this.canvas.light(kinds, { ...this.selected, edge });
    put(this.legend, legendOf([...kinds.values()]));
    put(this.answers, answerButtons(data, failed, fail));
    this.caption.className = classes("says", data.cycle.length && "alarm");
    const remark = data.remark && html("strong", {}, `${data.remark} `);
    put(this.caption, remark, rich((data.answers[failed] ?? data).caption));
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    if (around(event, "input")) return;
    const shortcut = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
    if (shortcut === "z" || shortcut === "y") this.send(shortcut === "y" || event.shiftKey ? "redo" : "undo");
    else if (event.key === "Delete" || event.key === "Backspace") this.remove();
    else if (event.key === "Escape") this.use("Select");
    else return this.type(event);
    return event.preventDefault();
  }

  /** Typing goes into the name or the weight of what is selected. @param {KeyboardEvent} event */
  type({ key, ctrlKey, metaKey }) {
    if (/^\S$/u.test(key) && !ctrlKey && !metaKey) this.inspector.querySelector("input")?.focus();
  }

  destroy() {
    clearTimeout(this.again);
    this.canvas.destroy();
    this.root.remove();
  }
}

/** @param {Component<CanvasData, {editor: Editor}>} component */
export default function render(component) {
  const { data, parentElement, setTriggerValue } = component;
  const start = () => {
    if (!parentElement.editor?.root.isConnected) parentElement.editor = new Editor(component);
    parentElement.editor.trigger = setTriggerValue;
    parentElement.editor.receive(data);
  };
  if (window.vis) start();
  else addEventListener("vis-loaded", start, { once: true });
  return () => parentElement.editor?.destroy();
}
