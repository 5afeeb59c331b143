// Small pictures beside the stage: the chain of open calls, or a graph before and after.

import { classes } from "../dom.js";
import { shape } from "../patch.js";

const COLUMN = 146;
const ROW = 66;
const LABEL = 20;

/** What the gallery takes of the `room`: a column on the left, or a row on top where the stage is narrow. */
export function galleryRoom({ width }) {
  return width >= 680 ? { x: COLUMN + 6, y: 0 } : { x: 0, y: ROW + 2 };
}

export function drawGallery(gallery, world, room) {
  const column = galleryRoom(room).x > 0;
  const size = column
    ? { width: COLUMN, height: Math.min(96, room.height / gallery.length) }
    : { width: Math.min(COLUMN, room.width / gallery.length), height: ROW };
  return gallery.map(({ label, view, current }, i) => {
    const [x, y] = column ? [0, i * size.height] : [i * size.width, 0];
    const frame = { x: x + 1, y: y + 1, width: size.width - 4, height: size.height - 5 };
    const inner = { x: x + 10, y: y + LABEL + 7, width: size.width - 22, height: size.height - LABEL - 18 };
    return shape(
      "g",
      { class: classes("miniature", current && "current"), "data-miniature": label },
      shape("rect", { ...frame, rx: 7 }),
      shape(
        "text",
        { x: x + size.width / 2 - 1, y: y + LABEL / 2 + 2 },
        size.width < COLUMN ? label.split(":")[0] : label,
      ),
      inner.height > 8 && sketch(view, world, inner),
    );
  });
}

function sketch(view, world, { x, y, width, height }) {
  const { bodies, byNode, bounds, shrunk } = world.plan(view);
  const share = (value, [low, high]) => (high > low ? (value - low) / (high - low) : 0.5);
  const at = (body) =>
    [x + share(body.x, bounds.x) * width, y + share(body.y, bounds.y) * height].map((v) => v.toFixed(1));
  const dropped = new Set(view.dropped_arcs);
  const pairs = shrunk
    ? view.edges.map(({ tail, head }) => [tail, head].map((port) => world.nodeOf(port)))
    : world.scene.arcs.filter((_, arc) => !dropped.has(arc));
  const line = ([tail, head]) => `M${at(byNode.get(tail))}L${at(byNode.get(head))}`;
  const radius = bodies.length > 50 ? 1.5 : 3;
  const kind = ({ fold, stop, node }) =>
    fold ? "fold" : stop >= 0 ? "stop" : view.sampled.includes(node) && "sampled";
  return [
    shape("path", { d: pairs.map(line).join("") }),
    ...bodies.map((body) =>
      shape("circle", { class: kind(body), cx: at(body)[0], cy: at(body)[1], r: body.fold ? 4.5 : radius }),
    ),
  ];
}
