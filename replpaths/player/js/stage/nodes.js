// Drawing nodes: as a pill or a dot, split into in and out, sampled, or folded into a chunk's u.

import { classes, pressable } from "../dom.js";
import { shape } from "../patch.js";
import { curveBetween, lineData } from "./geometry.js";
import { LINE_HEIGHT } from "./sizes.js";

const EMPHASIS = 2; // added to the radius of a dot that matters

/**
 * @typedef {object} DrawnNode a node, or one copy of it
 * @property {number} port
 * @property {number} node
 * @property {object} box its outline
 * @property {string} kind its classes
 * @property {string[]} inner the lines inside it
 * @property {boolean} needsName whether its name is not inside it
 * @property {boolean} sampled
 * @property {boolean} added
 * @property {boolean} marked
 * @property {{lines: string[], box: object}} [name] beside it
 * @property {number} [opacity] while it comes or goes
 */

/** @returns {DrawnNode[]} */
export function nodesOf({ view, marked }, graph, boxes, lit) {
  const touched = new Set(lit.flatMap(({ tail, head }) => [tail, head]));
  const dropped = new Set(view.dropped_ports);
  return [...boxes].map(([port, box]) => {
    const { node, index, name } = box.placed;
    const copy = view.split.includes(index) && (port < graph.n ? "in" : "out");
    const fold = view.folds.find((each) => each.port === port);
    const sampled = view.sampled.includes(port);
    const isMarked = marked.some((other) => (copy ? other === port : graph.nodeOf(other) === node));
    const faint = dropped.has(port) && !touched.has(port);
    const grow = box.dot && sampled ? EMPHASIS : 0;
    return {
      port,
      node,
      box: { ...box, rx: box.rx + grow, ry: box.ry + grow },
      kind: classes(
        index >= 0 && "on-path",
        copy,
        box.dot && "dot",
        fold && "fold",
        sampled && "sampled",
        touched.has(port) && "lit",
        isMarked && "marked",
        faint && "faint",
      ),
      inner: box.dot ? [] : fold ? [fold.label] : copy ? [copy] : name,
      needsName: Boolean(box.dot || copy || fold),
      fold: Boolean(fold),
      sampled,
      added: view.added.includes(port),
      marked: isMarked,
    };
  });
}

export function roundBox({ x, y, rx, ry, corner = Math.min(rx, ry) }, grow, attributes) {
  const size = { width: 2 * (rx + grow), height: 2 * (ry + grow), rx: corner + grow };
  return shape("rect", { x: x - rx - grow, y: y - ry - grow, ...size, ...attributes });
}

function drawLines(lines, { x, y }, attributes) {
  const top = y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return lines.map((line, i) => shape("text", { x, y: top + i * LINE_HEIGHT, ...attributes }, line));
}

export function drawName({ lines, box }, outline) {
  const leader = box.leader && shape("path", { class: "leader", d: lineData(curveBetween(outline, box, 0)) });
  return [leader, ...drawLines(lines, box, { class: "name" })];
}

/** `choice`, if given, is {nodes, choose(node)}. */
export function drawNodes(nodes, names, choice) {
  return nodes.map(({ port, node, box, kind, inner, name, fold, sampled, added, marked, opacity }) => {
    const choosable = choice?.nodes.has(node);
    const badge = { x: box.x + box.rx + (box.dot ? 5 : -1), y: box.y - box.ry, rx: 8, ry: 8 };
    return shape(
      "g",
      {
        class: classes("node", kind, choosable && "choosable"),
        "data-node": names[node],
        opacity,
        ...(choosable && pressable(`node ${port}`, names[node], () => choice.choose(node))),
      },
      roundBox(box, 0, { class: "outline", ...(fold && { rx: 5 }) }),
      sampled && roundBox(box, 3.5, { class: "ring" }),
      (marked || choosable) && roundBox(box, sampled ? 7.5 : 4.5, { class: marked ? "mark" : "offer" }),
      drawLines(inner, box),
      added && shape("g", { class: "badge" }, roundBox(badge, 0), drawLines(["+"], badge)),
      name && drawName(name, box),
    );
  });
}

/** The box round these boxes. */
export function boxAround(boxes) {
  const reach = (axis, radius) => [
    Math.min(...boxes.map((box) => box[axis] - box[radius])),
    Math.max(...boxes.map((box) => box[axis] + box[radius])),
  ];
  const [[left, right], [top, bottom]] = [reach("x", "rx"), reach("y", "ry")];
  return { x: (left + right) / 2, y: (top + bottom) / 2, rx: (right - left) / 2, ry: (bottom - top) / 2 };
}
