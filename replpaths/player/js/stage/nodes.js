// Drawing nodes: as a pill or a dot, split into in and out, sampled, or folded into a chunk's u.

/** @import { Routes } from "./routes.js" */
import { classes, pressable } from "../dom.js";
import { shape } from "../patch.js";
import { curveBetween, lineData } from "./geometry.js";
import { LINE_HEIGHT } from "./sizes.js";

/** @param {Outline} box @param {number} more */
const grown = (box, more) => ({ ...box, rx: box.rx + more, ry: box.ry + more });

/** @type {(frame: Frame, routes: Routes, lit: DrawnEdge[]) => DrawnNode[]} */
export function nodesOf({ view, marked }, { boxes, layout: { graph } }, lit) {
  const touched = new Set(lit.flatMap(({ tail, head, kind }) => (kind === "asked" ? [] : [tail, head])));
  const dropped = new Set(view.dropped_ports);
  return [...boxes].map(([port, outline]) => {
    const { node, index, name } = outline.placed;
    const copy = view.split.includes(index) && (port < graph.n ? "in" : "out");
    const fold = view.folds.find((each) => each.port === port);
    const is = {
      "on-path": index >= 0,
      dot: outline.dot,
      fold,
      sampled: view.sampled.includes(port),
      added: view.added.includes(port),
      lit: touched.has(port),
      marked: marked.some((other) => (copy ? other === port : graph.nodeOf(other) === node)),
      faint: dropped.has(port) && !touched.has(port),
    };
    const box = grown(outline, is.dot && is.sampled ? 1.5 : 0);
    return {
      port,
      node,
      box,
      reach: grown(box, 4 * (+is.sampled + +is.marked)),
      kind: classes(copy, ...Object.entries(is).map(([role, holds]) => holds && role)),
      inner: is.dot ? [] : fold ? [fold.label] : copy ? [copy] : name,
      needsName: Boolean(is.dot || copy || fold),
    };
  });
}

/** @type {(box: Box, grow: number, attributes?: Attributes) => Shape} */
export function roundBox({ x, y, rx, ry, corner = Math.min(rx, ry) }, grow, attributes) {
  const size = { width: 2 * (rx + grow), height: 2 * (ry + grow), rx: corner + grow };
  return shape("rect", { x: x - rx - grow, y: y - ry - grow, ...size, ...attributes });
}

/** @type {(lines: string[], centre: Point, attributes?: Attributes) => Shape[]} */
function drawLines(lines, { x, y }, attributes) {
  const top = y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return lines.map((line, i) => shape("text", { x, y: top + i * LINE_HEIGHT, ...attributes }, line));
}

/** @param {PlacedName} name @param {Box} outline */
export function drawName({ lines, box }, outline) {
  const leader =
    box.leader &&
    shape("path", { class: "leader", d: lineData(curveBetween({ ...outline, lean: undefined }, box, 0)) });
  return [leader, ...drawLines(lines, box, { class: "name" })];
}

/** @param {DrawnNode[]} nodes @param {string[]} names @param {Choice | null} choice */
export function drawNodes(nodes, names, choice) {
  return nodes.map(({ port, node, box, kind, inner, name, opacity }) => {
    const is = (role = "") => kind.includes(role);
    const choosable = choice?.nodes.has(node);
    const badge = { x: box.x + box.rx + (box.dot ? 5 : -1), y: box.y - box.ry, rx: 8, ry: 8 };
    return shape(
      "g",
      {
        class: classes("node", kind, choosable && "choosable"),
        "data-node": names[node],
        opacity,
        ...(choosable && pressable(`node ${port}`, names[node], () => choice?.choose(node))),
      },
      roundBox(box, 0, { class: "outline", ...(is("fold") && { rx: 5 }) }),
      is("sampled") && roundBox(box, 3.5, { class: "ring" }),
      (is("marked") || choosable) && roundBox(box, is("sampled") ? 7.5 : 4.5, { class: "mark" }),
      drawLines(inner, box),
      is("added") && shape("g", { class: "badge" }, roundBox(badge, 0), drawLines(["+"], badge)),
      name && drawName(name, box),
    );
  });
}
