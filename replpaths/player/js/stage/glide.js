// The way from one picture to the next: nodes glide, a chunk's nodes meet in its u, and the rest fades.

import { shape } from "../patch.js";
import { strokes } from "./picture.js";
import { curveOf } from "./wires.js";

const MILLISECONDS = 480;

export class Glide {
  /** `from` is the picture that was shown last, and `under` the glide towards it, if that has not ended. */
  constructor(from, to, under) {
    Object.assign(this, { from, to, start: performance.now(), share: 0 });
    const now = (port) => (under ? under.boxOf(port) : from.placement.boxOf(port));
    const ports = new Set([...from.placement.boxes.keys(), ...to.placement.boxes.keys()]);
    const { world } = to.placement;
    for (const node of world.scene.path) ports.add(world.outPort(node));
    this.ways = new Map(
      [...ports].map((port) => {
        const [a, b] = [now(port), to.placement.boxOf(port)];
        return [port, [a ?? b, b ?? a]];
      }),
    );
  }

  boxOf(port) {
    const [a, b] = this.ways.get(port) ?? [];
    const mix = (key) => a[key] + this.share * (b[key] - a[key]);
    return (
      a && {
        x: mix("x"),
        y: mix("y"),
        rx: mix("rx"),
        ry: mix("ry"),
        lean: this.share < 0.5 ? a.lean : b.lean,
      }
    );
  }

  /** The lines and nodes as they are now, or null once it has arrived. */
  advance() {
    const time = (performance.now() - this.start) / MILLISECONDS;
    if (time >= 1) return null;
    const share = (this.share = time * time * (3 - 2 * time));
    const { from, to } = this;
    const boxOf = (port) => this.boxOf(port);
    const lines = (edges, opacity) =>
      shape(
        "g",
        { "stroke-opacity": opacity, "fill-opacity": opacity }, // cheaper than the opacity of a group
        opacity > 0 && strokes(edges.map((edge) => ({ ...edge, curve: curveOf(edge, boxOf) }))),
      );
    const moved = (node, opacity) => {
      const box = boxOf(node.port);
      const name = node.name && {
        ...node.name,
        x: node.name.x + box.x - node.box.x,
        y: node.name.y + box.y - node.box.y,
      };
      return { ...node, box, name, opacity };
    };
    const stays = (node, picture) =>
      picture.nodes.some(
        ({ port, label, dot }) => port === node.port && label === node.label && dot === node.dot,
      );
    this.changes ??= {
      going: from.nodes.filter((node) => !stays(node, to)),
      coming: new Set(to.nodes.filter((node) => !stays(node, from))),
    };
    const { going, coming } = this.changes;
    return {
      lines: [lines(from.gliding, 1.4 - 2 * share), lines(to.gliding, 2 * share - 0.2)],
      nodes: [
        ...going.map((node) => moved(node, 1 - share * share)),
        ...to.nodes.map((node) => moved(node, coming.has(node) ? share : null)),
      ],
    };
  }
}
