// The way from one picture to the next: nodes glide, a chunk's nodes meet in its u, and the rest fades.

/** @import { Picture } from "./picture.js" */
import { shape } from "../patch.js";
import { drawEdges } from "./edges.js";
import { lineOf } from "./routes.js";

const MILLISECONDS = 520;
const MOST_GLIDING = 130; // edges of G; more are too many to draw again for each instant

export class Glide {
  from;
  to;
  start = performance.now();
  share = 0;
  /** Port -> its outline at the start and at the end. */
  ways = new Map();
  startScale = 1;
  /** The nodes that only the first picture has, and those that only the second has. */
  going;
  coming;

  /** @param {Picture} from @param {Picture} to @param {Glide | null} under a glide to `from` that has not ended */
  constructor(from, to, under) {
    this.from = from;
    this.to = to;
    this.startScale = under?.scale ?? from.layout.scale;
    const ratio = to.layout.scale / this.startScale;
    /** @param {Outline | undefined} box @param {number} factor */
    const inPlace = (box, factor) => box && { ...box, x: box.x * factor, y: box.y * factor };
    for (const { port } of [...from.nodes, ...to.nodes]) {
      const [a, b] = [under?.boxOf(port) ?? from.routes.boxOf(port), to.routes.boxOf(port)];
      this.ways.set(port, [a ?? inPlace(b, ratio), b ?? inPlace(a, 1 / ratio)]);
    }
    const [before, after] = [from, to].map(({ nodes }) => nodes.map(({ port, inner }) => `${port} ${inner}`));
    this.going = from.nodes.filter((_, i) => !after.includes(before[i]));
    this.coming = new Set(to.nodes.filter((_, i) => !before.includes(after[i])));
  }

  get scale() {
    return this.startScale + this.share * (this.to.layout.scale - this.startScale);
  }

  /** Whether G stays as it is drawn at the end, because it is large and only P changes. */
  get keepsBackdrop() {
    return this.from.layout === this.to.layout && this.to.backdrop.length > MOST_GLIDING;
  }

  /** @param {number} port @returns {Outline} */
  boxOf(port) {
    const [a, b] = this.ways.get(port) ?? [];
    const mix = (key = "") => a[key] + this.share * (b[key] - a[key]);
    return a && { ...(this.share < 0.5 ? a : b), x: mix("x"), y: mix("y"), rx: mix("rx"), ry: mix("ry") };
  }

  /** The lines and nodes as they are now, or null once it has arrived. */
  advance() {
    const time = (performance.now() - this.start) / MILLISECONDS;
    if (time >= 1) return null;
    const share = (this.share = time * time * (3 - 2 * time));
    const closing = this.from.chunksAround(this.from.nodes.map((node) => this.moved(node)));
    return {
      lines: [
        shape("g", { opacity: 1 - share ** 3 }, closing),
        this.lines(this.from, 1.4 - 2 * share),
        this.lines(this.to, 2 * share - 0.2),
      ],
      nodes: [
        ...this.going.map((node) => this.moved(node, 1 - share * share)),
        ...this.to.nodes.map((node) => this.moved(node, this.coming.has(node) ? share : undefined)),
      ],
    };
  }

  /** @param {Picture} picture @param {number} opacity */
  lines({ backdrop, foreground }, opacity) {
    const ofG = backdrop.filter(({ onPath }) => onPath || backdrop.length <= MOST_GLIDING);
    /** @param {DrawnEdge} edge */
    const moved = (edge) => ({ ...edge, ...lineOf(this.boxOf(edge.tail), this.boxOf(edge.head), edge) });
    const paint = { "stroke-opacity": opacity, "fill-opacity": opacity }; // cheaper than a group's opacity
    return shape("g", paint, opacity > 0 && drawEdges([...ofG, ...foreground].map(moved)));
  }

  /** @param {DrawnNode} node @param {number} [opacity] */
  moved(node, opacity) {
    const box = { ...this.boxOf(node.port), placed: node.box.placed };
    const { name } = node;
    const at = name && { x: name.box.x + box.x - node.box.x, y: name.box.y + box.y - node.box.y };
    return { ...node, box, opacity, name: name && { ...name, box: { ...name.box, ...at } } };
  }
}
