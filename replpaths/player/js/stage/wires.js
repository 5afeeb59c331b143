// The course of each edge in one placement. A wire is {tail, head, bend, curve}, between two ports.

import { chooseBend, curveBetween, loopAt } from "./geometry.js";

/** The curve of a wire, wherever its ends are now. */
export function curveOf({ tail, head, bend }, boxOf) {
  const [a, b] = [boxOf(tail), boxOf(head)];
  return Math.hypot(a.x - b.x, a.y - b.y) < 1 ? loopAt(a) : curveBetween(a, b, bend);
}

export class Wires {
  /** The `first` arcs get the best courses. Unless all is in sight, only they dodge what is in their way. */
  constructor(placement, first = []) {
    const { world, plan } = placement;
    Object.assign(this, {
      placement,
      world,
      bends: new Map(),
      wires: [],
      curves: [],
      derived: new WeakMap(),
    });
    this.obstacles = [...placement.spots.values()]
      .filter(({ dot }) => !dot)
      .map(({ body }) => placement.coreOf(body.node));
    if (plan.shrunk) return;
    const { arcs, path_arcs: pathArcs } = world.scene;
    this.twins = Map.groupBy(arcs, ([tail, head]) => Math.min(tail, head) * world.n + Math.max(tail, head));
    const reach = (arc) => {
      const [a, b] = this.ends(arc);
      return Math.hypot(a.x - b.x, a.y - b.y);
    };
    for (const arc of pathArcs) {
      this.bends.set(arcs[arc][3], { arc, bend: 0 });
      const [a, b] = this.ends(arc);
      this.curves.push(curveBetween(a, b, 0));
      this.obstacles.push({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 - 10, rx: 14, ry: 14, cost: 4 }); // its weight
    }
    const careful =
      placement.whole && !world.crowded ? [...arcs.keys()].sort((a, b) => reach(a) - reach(b)) : first;
    for (const arc of careful) this.bendOf(arc, true);
  }

  ends(arc) {
    return this.world.scene.arcs[arc].slice(0, 2).map((node) => this.placement.coreOf(node));
  }

  bendOf(arc, careful = false) {
    const { world } = this;
    const [tail, head, , link] = world.scene.arcs[arc];
    if (!this.bends.has(link) && tail !== head) {
      const [a, b] = this.ends(arc);
      const reach = Math.hypot(a.x - b.x, a.y - b.y);
      const twins = [
        ...new Set(
          this.twins.get(Math.min(tail, head) * world.n + Math.max(tail, head)).map((twin) => twin[3]),
        ),
      ];
      const chord = a.y === b.y && world.stopOf.has(tail) && world.stopOf.has(head);
      let bend = (twins.indexOf(link) - (twins.length - 1) / 2) * 20 * Math.sign(head - tail);
      if (careful) {
        bend = this.dodge(a, b, this.curves, twins.length > 1 || chord ? Math.min(46, reach / 16) : 0);
        this.curves.push(curveBetween(a, b, bend));
      } else if (chord) {
        bend = -30 - reach / 12 - bend / 2;
      }
      this.bends.set(link, { arc, bend });
    }
    const settled = this.bends.get(link) ?? { arc, bend: 0 };
    return settled.arc === arc ? settled.bend : -settled.bend;
  }

  dodge(a, b, curves, least) {
    const boxes = this.obstacles.filter(({ spot }) => !spot || (spot !== a.spot && spot !== b.spot));
    return chooseBend(a, b, { boxes, curves, room: this.placement.room, least });
  }

  wire(tail, head, bend) {
    const wire = { tail, head, bend };
    return { ...wire, curve: curveOf(wire, (port) => this.placement.boxOf(port)) };
  }

  ofArc(arc) {
    const [tail, head] = this.world.scene.arcs[arc];
    return (this.wires[arc] ??= this.wire(this.world.outPort(tail), head, this.bendOf(arc)));
  }

  /** For a view's derived edges, in their order. Over G they always bend, so as not to hide its arcs. */
  ofEdges(edges) {
    if (!this.derived.has(edges)) {
      const { placement } = this;
      const reach = ({ tail, head }) =>
        Math.hypot(...["x", "y"].map((axis) => placement.boxOf(tail)[axis] - placement.boxOf(head)[axis]));
      const [curves, wires] = [[], new Map()];
      for (const edge of edges.toSorted(
        (a, b) => (b.role === "path") - (a.role === "path") || reach(a) - reach(b),
      )) {
        const mutual = edges.some(({ tail, head }) => tail === edge.head && head === edge.tail);
        const least = mutual || !placement.plan.shrunk ? 1 : 0;
        const bend = this.dodge(placement.boxOf(edge.tail), placement.boxOf(edge.head), curves, least);
        wires.set(edge, this.wire(edge.tail, edge.head, bend));
        curves.push(wires.get(edge).curve);
      }
      this.derived.set(
        edges,
        edges.map((edge) => wires.get(edge)),
      );
    }
    return this.derived.get(edges);
  }
}
