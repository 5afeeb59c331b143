// Drawing nodes: whole, split into in and out, sampled, or folded into a chunk's u.

import { classes, pressable } from "../dom.js";
import { shape } from "../patch.js";

function pill(box, grow = 0, attributes = {}) {
  const { x, y } = box;
  const [rx, ry] = [box.rx + grow, box.ry + grow];
  return shape("rect", { x: x - rx, y: y - ry, width: 2 * rx, height: 2 * ry, rx: ry, ...attributes });
}

function text(box, label, attributes = {}) {
  return shape("text", { x: box.x, y: box.y, ...attributes }, label);
}

/** Each drawn port: {port, node, box, label, faint}. */
export function portsOf(world, view, open) {
  const faint = new Set(view.faint_ports);
  return world.centres.flatMap((_, node) => {
    const copy = (port, label) => ({ port, node, label, box: world.box(port, open), faint: faint.has(port) });
    if (!open[world.stopOf.get(node)]) return [copy(node, world.labels[node])];
    return [copy(node, "in"), copy(world.outPort(node), "out")];
  });
}

export function drawNodes(world, frame, ports, touched, choice) {
  const { view } = frame;
  const folds = new Map(view.folds.map((fold) => [fold.port, fold]));
  const [sampled, added, marked] = [view.sampled, view.added, frame.marked].map((list) => new Set(list));
  return ports.map(({ port, node, box, label, faint }) => {
    const fold = folds.get(port);
    const name = world.scene.names[node];
    const choosable = choice?.nodes.has(node);
    const kind = fold ? "fold" : sampled.has(port) ? "sampled" : world.stopOf.has(node) && "stop";
    const attributes = {
      class: classes("node", kind, faint && !touched.has(port) && "faint", choosable && "choosable"),
      "data-node": name,
      ...(choosable && pressable(`node ${port}`, name, () => choice.choose(node))),
    };
    return shape(
      "g",
      attributes,
      label !== name && shape("title", {}, name),
      marked.has(port) && pill(box, 7, { class: "mark" }),
      sampled.has(port) && pill(box, 3.5, { class: "ring" }),
      fold ? pill({ ...box, rx: 17, ry: 17 }, 0, { rx: 5 }) : pill(box),
      text(box, fold?.label ?? label),
      added.has(port) && badge({ x: box.x + box.rx - 1, y: box.y - box.ry + 1, rx: 9, ry: 9 }),
      port >= world.n && text(world.nameBox(node), world.labels[node], { class: "name" }),
    );
  });
}

function badge(box) {
  return shape("g", { class: "badge" }, pill(box), text(box, "+"));
}

/** A capsule round each chunk. When it is new, the chunk's nodes slide together into u. */
export function drawFolds(world, folds, open, isNew) {
  return folds.map((fold) => {
    const centres = fold.stops.map((stop) => world.centres[world.scene.path[stop]]);
    const [first, last] = [centres[0], centres.at(-1)];
    const capsule = { x: (first.x + last.x) / 2, y: first.y, rx: (last.x - first.x) / 2 + 41, ry: 22 };
    const target = world.box(fold.port, open);
    const disc = ({ x, y }) =>
      shape("circle", { cx: x, cy: y, r: 16, style: `--way:${target.x - x}px ${target.y - y}px` });
    return shape("g", { class: "chunk" }, !world.onMap && pill(capsule), isNew(fold) && centres.map(disc));
  });
}
