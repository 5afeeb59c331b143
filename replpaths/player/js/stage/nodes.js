// Drawing nodes: whole, split into in and out, sampled, folded into a chunk's u, or as a dot.

import { classes, pointable, pressable, textWidth } from "../dom.js";
import { shape } from "../patch.js";
import { gapFromBox } from "./geometry.js";
import { overlap } from "./spacing.js";

function pill(box, grow = 0, attributes = {}) {
  const { x, y } = box;
  const [rx, ry] = [box.rx + grow, box.ry + grow];
  return shape("rect", { x: x - rx, y: y - ry, width: 2 * rx, height: 2 * ry, rx: ry, ...attributes });
}

function text(box, label, attributes = {}) {
  return shape("text", { x: box.x, y: box.y, ...attributes }, label);
}

/** Each port that is drawn: {port, node, box, label, name, …}. Names keep clear of the `edges`. */
export function nodesOf({ view, marked }, placement, edges, lit) {
  const { world } = placement;
  const touched = new Set(lit.flatMap(({ tail, head }) => [tail, head]));
  const dropped = new Set(view.dropped_ports.filter((port) => !touched.has(port)));
  const folds = new Map(view.folds.map((fold) => [fold.port, fold]));
  const taken = [...placement.boxes.values()].filter(({ spot }) => !spot.dot);
  return [...placement.spots.values()].flatMap((spot) => {
    const { body, dot, merged } = spot;
    const name = (dot ? spot.tagged : !merged) && nameBox(spot, edges, taken, placement);
    return body.ports.slice(dot || merged ? -1 : 0).map((port) => {
      const [fold, sampled] = [folds.get(port), view.sampled.includes(port)];
      return {
        port,
        dot,
        node: body.node,
        box: placement.boxes.get(port),
        label: fold?.label ?? (merged ? spot.label : port < world.n ? "in" : "out"),
        name: (port === body.ports.at(-1) && name) || null,
        kind: classes(
          fold ? "fold" : sampled ? "sampled" : body.stop >= 0 && "stop",
          dropped.has(port) && "faint",
        ),
        ringed: sampled,
        added: view.added.includes(port),
        marked: marked.some((other) => other === port || (merged && world.nodeOf(other) === body.node)),
      };
    });
  });
}

/** Under its copies, unless an edge runs there and another place is freer. */
function nameBox({ x, y, label, body, dot }, edges, taken, placement) {
  const rx = Math.max(10, textWidth(label) / 2 + 1);
  const near = edges.filter(({ curve }) => gapFromBox({ x, y, rx: 2 * rx + 60, ry: 60 }, curve) < 0);
  const { room } = placement;
  const within = (middle) => Math.min(room.x + room.width - rx, Math.max(room.x + rx, middle));
  const reach = body.fold || dot ? 30 : 26;
  const places = [0, -17, 17, -rx - 6, rx + 6].flatMap((dx) =>
    [reach, -reach].map((dy) => ({ x: within(x + dx), y: y + dy, rx, ry: 10, label })),
  );
  const cost = (box, i) =>
    i / 12 +
    near.filter(({ curve }) => gapFromBox(box, curve) < 2).length +
    20 * (!placement.holds(box) + taken.some((other) => overlap(box, other, other.label ? 5 : 0, 0))) +
    3 *
      (Math.abs(box.x - x) > 17 &&
        placement.plan.line.some(
          (other) =>
            other !== body && Math.abs(placement.spots.get(other).x - box.x) < Math.abs(box.x - x) + rx,
        ));
  const costs = places.map(cost);
  taken.push(places[costs.indexOf(Math.min(...costs))]);
  return taken.at(-1);
}

/** `choice`, if given, is {nodes, choose(node)}. A node may carry an `opacity` while it comes or goes. */
export function drawNodes(nodes, scene, choice, point) {
  return nodes.map(({ port, node, box, label, name, dot, kind, ringed, added, marked, opacity }) => {
    const whole = scene.names[node];
    const choosable = choice?.nodes.has(node);
    const attributes = {
      class: classes("node", kind, dot && "dot", choosable && "choosable"),
      "data-node": whole,
      opacity,
      ...(choosable && pressable(`node ${port}`, whole, () => choice.choose(node))),
      ...(!choosable &&
        (dot || (name?.label ?? label).includes("…")) &&
        pointable({ text: `The node \u2068${whole}\u2069.`, arcs: [] }, point, false)),
    };
    const tag = name && text(name, name.label, { class: "name" });
    if (dot)
      return shape(
        "g",
        attributes,
        marked && pill(box, 6, { class: "mark" }),
        pill(box, choosable ? 4 : 0),
        tag,
      );
    return shape(
      "g",
      attributes,
      marked && pill(box, 7, { class: "mark" }),
      ringed && pill(box, 3.5, { class: "ring" }),
      pill(box, 0, kind.startsWith("fold") && { rx: 5 }),
      text(box, label),
      added && badge({ x: box.x + box.rx - 1, y: box.y - box.ry + 1, rx: 9, ry: 9 }),
      tag,
    );
  });
}

function badge(box) {
  return shape("g", { class: "badge" }, pill(box), text(box, "+"));
}

/** Over the ghost of G, a capsule round each chunk. */
export function drawChunks(view, placement) {
  const { plan, world } = placement;
  return (plan.shrunk || !plan.line.length ? [] : view.folds).map(({ stops }) => {
    const [first, last] = [stops[0], stops.at(-1)].map((stop) => placement.coreOf(world.scene.path[stop]));
    return pill(
      { x: (first.x + last.x) / 2, y: first.y, rx: (last.x - first.x) / 2 + first.rx + 6, ry: 22 },
      0,
      { class: "chunk" },
    );
  });
}
