// Where a plan's bodies stand in the room. Text never shrinks: if not all of them fit, the camera goes to the
// step's subject, and a body that finds no room is a dot.

import { textWidth } from "../dom.js";
import { gapToCurve, inside } from "./geometry.js";
import { lineUp, overlap, pushApart, settle } from "./spacing.js";
import { boundsOf } from "./world.js";

const RADIUS = 18;
const IN = { shift: -19, rx: 14, ry: 14, lean: -1 };
const OUT = { shift: 16, rx: 18, ry: 14, lean: 1 };
const PAIR = 34; // half the width of both
const DOT = 4.5;
const LENGTHS = [22, 13, 9, 6]; // of names, in the order in which they are tried
const SHORTEST = 4;
const WIDEST = 2.6; // the most that the scene's pixels are stretched

/** A body with its size in these labels. A split one has its name above or below, or if `merged`, within. */
function sized(body, world, most) {
  const labels = world.labels(most);
  const whole = (label, gap) => ({
    label,
    rx: Math.max(RADIUS, textWidth(label) / 2 + 7),
    ry: RADIUS,
    gap,
    merged: true,
  });
  let full = whole(labels[body.node], 28);
  const cut = body.fold?.label ?? world.labels(Math.min(most, 9))[body.node];
  const tight = whole(cut, body.split ? 9 : most > SHORTEST ? 22 : 14);
  if (body.split) {
    const stops = body.fold ? body.fold.stops : [body.stop];
    const name = (stop) =>
      (stops.length > 1 ? world.labels(Math.min(most, 6)) : labels)[world.scene.path[stop]];
    const label = [...new Set([stops[0], stops.at(-1)])].map(name).join("–");
    const [core, gap] = body.ports.length > 1 ? [PAIR, 14] : [OUT.rx, 34];
    full = { label, rx: Math.max(core, textWidth(label) / 2 - gap / 4), ry: 38, gap, merged: false };
  }
  return { body, full, tight, ...full };
}

const widthOf = (spots) => spots.reduce((sum, { rx, gap }) => sum + 2 * rx + gap, 0);

/** The most characters of a name with which all of a plan fits the room, or 0. */
export function fittingLength(world, plan, { width, height }) {
  const fits = (most) => {
    const spots = plan.bodies.map((body) => sized(body, world, most));
    const area = spots.reduce((sum, { rx, ry }) => sum + (2 * rx + 28) * (Math.min(ry, 28) * 2 + 16), 0);
    const share = world.crowded && !plan.shrunk ? 0.3 : most > 9 ? 0.44 : 0.6;
    return (
      area <= share * width * height &&
      widthOf(spots.filter(({ body }) => plan.line.includes(body))) <= width + 10
    );
  };
  return LENGTHS.find(fits) ?? 0;
}

export class Placement {
  /**
   * `room` is {x, y, width, height}. `focus` is null where all fits; otherwise it has the `subject` and the
   * `second` bodies, the `lines` between bodies that are lit, and the user's `camera` if they have moved it.
   */
  constructor(world, plan, room, focus) {
    Object.assign(this, { world, plan, room, whole: !focus });
    const most = (!focus?.subject.length && fittingLength(world, plan, room)) || this.lengthFor(focus);
    this.spots = new Map(plan.bodies.map((body) => [body, sized(body, world, most)]));
    const spotsOf = (bodies) => [...new Set(bodies)].map((body) => this.spots.get(body));
    const subject = spotsOf(focus ? (focus.camera ? [] : focus.subject) : plan.bodies);
    this.project(plan.shrunk ? [] : subject, focus?.camera);
    const others = focus ? spotsOf([...focus.subject, ...focus.second, ...plan.line, ...plan.bodies]) : [];
    const line = spotsOf(plan.line);
    lineUp(line, subject, others, room);
    const placed = line.filter(({ dot }) => !dot);
    // Where the row is too full even for the subject, one more name can stand above or below its dot.
    const tagged = subject.find((spot) => spot.dot && line.includes(spot));
    if (tagged) Object.assign(tagged, { tagged: true, label: tagged.tight.label });
    // A shrunk graph is small, and all of it is what the class is meant to see.
    const named = plan.shrunk && !focus?.camera ? [...new Set([...subject, ...others])] : subject;
    const free = named.filter((spot) => !line.includes(spot));
    pushApart(free, placed, room, focus || plan.shrunk ? 90 : 56);
    for (const spot of free) spot.dot = !settle(spot, placed, room);
    const rest = others.filter((spot) => !named.includes(spot) && !line.includes(spot));
    this.fillIn(rest, placed, focus);
    this.boxes = new Map([...this.spots.values()].flatMap((spot) => portBoxes(spot, world)));
  }

  lengthFor({ subject }) {
    const onLine = subject.filter((body) => this.plan.line.includes(body));
    const fits = (most) => {
      const spots = (bodies) => bodies.map((body) => sized(body, this.world, most));
      return (
        widthOf(spots(onLine)) < 0.8 * this.room.width &&
        widthOf(spots(subject)) < (this.room.width * this.room.height) / 130
      );
    };
    return LENGTHS.slice(this.room.width > 700 ? 1 : 2).find(fits) ?? SHORTEST;
  }

  /** Give each spot the place that its body has under the camera. `this.window` is that camera. */
  project(subject, camera) {
    const { room, plan } = this;
    const spots = [...this.spots.values()];
    const wanted = subject.length ? boundsOf(subject.map(({ body }) => body)) : plan.bounds;
    const mean = spots.reduce((sum, { rx }) => sum + rx, 0) / spots.length;
    const axis = (name, size, margin, most) => {
      const [[low, high], [from, to]] = [plan.bounds[name], wanted[name]];
      const [inner, all] = [Math.max(1, size - 2 * margin), high - low || 1];
      const whole = Math.min(inner / all, this.whole || name === "y" ? Math.max(most, 1) : WIDEST);
      const scale = camera ? whole * camera.zoom : Math.max(whole, Math.min(most, inner / (to - from || 1)));
      const slack = all * scale - inner;
      const hidden = camera
        ? (camera[name] * slack) / (1 - 1 / camera.zoom || 1)
        : ((from + to) / 2 - low) * scale - inner / 2;
      const shift = slack > 0 ? Math.min(slack, Math.max(0, hidden)) : slack / 2;
      for (const spot of spots) spot[name] = room[name] + margin + (spot.body[name] - low) * scale - shift;
      return { scale, zoom: scale / whole, at: slack > 0 ? shift / slack : 0.5 };
    };
    const across = axis("x", room.width, Math.max(42, mean + 8), this.whole ? WIDEST : (2 * mean + 62) / 78);
    const down = axis("y", room.height, 28, this.whole ? Math.max(1.45, across.scale) : 1.15);
    const zoom = Math.max(across.zoom, down.zoom);
    this.window = { zoom, x: across.at * (1 - 1 / zoom), y: down.at * (1 - 1 / zoom) };
  }

  /** What is not the subject stays where it is, and has a name only where that gets in nobody's way. */
  fillIn(rest, placed, focus) {
    const lines = (focus?.lines ?? []).map((ends) => ends.map((body) => this.spots.get(body)));
    for (const spot of rest) {
      const clear = (ends) => ends.includes(spot) || gapToCurve(spot, ends) > spot.rx + 16;
      spot.dot = !(
        this.holds(spot) &&
        lines.every(clear) &&
        !placed.some((other) => overlap(spot, other, 22, 14))
      );
      if (!spot.dot) placed.push(spot);
    }
    for (const spot of rest.filter(({ dot }) => dot)) {
      const over = placed.find((other) => overlap({ ...spot, rx: DOT, ry: DOT }, other, 3, 3));
      if (over) spot.y = over.y + (spot.y < over.y ? -1 : 1) * (over.ry + 2 * DOT);
    }
  }

  holds(box) {
    return inside(this.room, box);
  }

  /** Where a port is, or the body that has taken it in; undefined if it has left the stage. */
  boxOf(port) {
    if (this.boxes.has(port)) return this.boxes.get(port);
    const node = this.world.nodeOf(port);
    const stop = this.world.stopOf.get(node);
    const body =
      this.plan.byNode.get(node) ?? this.plan.bodies.find(({ fold }) => fold?.stops?.includes(stop));
    return body && this.boxes.get(body.ports[0]);
  }

  /** A body as one box, whether it is split or not. */
  coreOf(node) {
    const spot = this.spots.get(this.plan.byNode.get(node));
    const box = this.boxes.get(spot.body.ports[0]);
    return box.lean ? { x: spot.x, y: spot.y, rx: PAIR, ry: IN.ry, spot } : box;
  }
}

function portBoxes(spot, world) {
  const { body, x, y, rx, ry, dot } = spot;
  return body.ports.map((port) => {
    const copy = port < world.n ? IN : OUT;
    let box;
    if (dot) box = { rx: DOT, ry: DOT };
    else if (body.fold) box = { rx: RADIUS, ry: RADIUS };
    else if (spot.merged) box = { rx, ry };
    else if (body.ports.length > 1) box = { ...copy, x: x + copy.shift };
    else box = { rx: copy.rx, ry: copy.ry };
    return [port, { x, y, spot, ...box }];
  });
}
