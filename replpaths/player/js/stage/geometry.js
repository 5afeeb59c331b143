// Curves between nodes. A box is {x, y, rx, ry} with round ends; a curve is a list of points.

function gapToBox(point, box) {
  const dx = Math.max(0, Math.abs(point.x - box.x) - Math.max(0, box.rx - box.ry));
  return Math.hypot(dx, point.y - box.y) - box.ry;
}

export function inside(room, { x, y, rx = 0, ry = 0 }) {
  return (
    x - rx >= room.x && x + rx <= room.x + room.width && y - ry >= room.y && y + ry <= room.y + room.height
  );
}

export function gapToCurve(point, curve) {
  let least = Infinity;
  for (let i = 1; i < curve.length; i++) {
    const a = curve[i - 1];
    const dx = curve[i].x - a.x;
    const dy = curve[i].y - a.y;
    const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
    const t = Math.min(1, Math.max(0, along));
    const offX = point.x - a.x - t * dx;
    const offY = point.y - a.y - t * dy;
    least = Math.min(least, offX * offX + offY * offY);
  }
  return Math.sqrt(least);
}

/** Negative where the curve runs through the box. */
export function gapFromBox(box, curve) {
  const reach = Math.max(0, box.rx - box.ry);
  const offsets = reach > 2 ? [-reach, -reach / 2, 0, reach / 2, reach] : [0];
  return Math.min(...offsets.map((dx) => gapToCurve({ x: box.x + dx, y: box.y }, curve))) - box.ry;
}

/**
 * From the rim of one box to the rim of another, bowing `bend` pixels to the right at its middle.
 * A box with a `lean` has a twin close by on its other side, so the curve meets it from above or below.
 */
export function curveBetween(a, b, bend) {
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const bow = { x: ((a.y - b.y) / length) * bend, y: ((b.x - a.x) / length) * bend };
  let straight = !bend;
  const control = (end, other) => {
    const [dx, dy] = ["x", "y"].map((axis) => (other[axis] - end[axis] + 4 * bow[axis]) / 3);
    if (!(dx * end.lean < 0 && Math.abs(dx) > 0.5 * Math.abs(dy))) return { x: end.x + dx, y: end.y + dy };
    straight = false;
    return { x: end.x, y: end.y + (Math.sign(dy) || -1) * Math.max(Math.abs(dy), 48 + Math.abs(dx) / 4) };
  };
  const [p, q] = [control(a, b), control(b, a)];
  const along = (t, axis, s = 1 - t) =>
    s * s * (s * a[axis] + 3 * t * p[axis]) + t * t * (3 * s * q[axis] + t * b[axis]);
  const at = (t) => ({ x: along(t, "x"), y: along(t, "y") });
  const rim = (box, within, outside) => {
    for (let i = 0; i < 10; i++) {
      const t = (within + outside) / 2;
      if (gapToBox(at(t), box) < 2) within = t;
      else outside = t;
    }
    return outside;
  };
  const start = rim(a, 0, 0.9);
  const end = rim(b, 1, start);
  const pieces = straight ? 1 : 16;
  return Array.from({ length: pieces + 1 }, (_, i) => at(start + ((end - start) * i) / pieces));
}

export function loopAt(box) {
  return Array.from({ length: 17 }, (_, i) => {
    const angle = 2.4 + (4.6 * i) / 16;
    return { x: box.x + 13 * Math.cos(angle), y: box.y - box.ry - 9 + 15 * Math.sin(angle) };
  });
}

export function span(curve) {
  return Math.hypot(curve[0].x - curve.at(-1).x, curve[0].y - curve.at(-1).y);
}

/** The point a share t along a curve, with the unit normal there. */
export function pointOn(curve, t) {
  const i = Math.min(curve.length - 2, Math.floor(t * (curve.length - 1)));
  const share = t * (curve.length - 1) - i;
  const dx = curve[i + 1].x - curve[i].x;
  const dy = curve[i + 1].y - curve[i].y;
  const length = Math.hypot(dx, dy) || 1;
  return { x: curve[i].x + share * dx, y: curve[i].y + share * dy, nx: dy / length, ny: -dx / length };
}

const coordinates = (point) => `${point.x.toFixed(1)} ${point.y.toFixed(1)}`;

/** Path data for a curve that stops inside an arrowhead of this size. */
export function lineData(curve, size = 0) {
  const tip = pointOn(curve, 1);
  const end = { x: tip.x + tip.ny * size * 0.7, y: tip.y - tip.nx * size * 0.7 };
  const clear = (point, i) => !i || Math.hypot(point.x - tip.x, point.y - tip.y) > size * 0.7;
  return `M${[...curve.filter(clear), end].map(coordinates).join("L")}`;
}

export function arrowData(curve, size) {
  const tip = pointOn(curve, 1);
  const corner = (side) => ({
    x: tip.x + tip.ny * size + side * tip.nx * size * 0.45,
    y: tip.y - tip.nx * size + side * tip.ny * size * 0.45,
  });
  return `M${[tip, corner(1), corner(-1)].map(coordinates).join("L")}Z`;
}

export function crossData({ x, y }) {
  return `M${x - 8} ${y - 8}l16 16m0 -16l-16 16`;
}

const BENDS = [0, 16, 30, 46, 64, 86, 112, 140];
const PROBES = [0.15, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85];

function crossing(a, b) {
  const side = (p, q, r) => (q.x - p.x) * (r.y - p.y) > (q.y - p.y) * (r.x - p.x);
  const legs = (curve) => (curve.length > 2 ? [0, 4, 8, 12].map((i) => [curve[i], curve[i + 4]]) : [curve]);
  const others = legs(b);
  return legs(a).some(([p, q]) =>
    others.some(([r, s]) => side(p, q, r) !== side(p, q, s) && side(r, s, p) !== side(r, s, q)),
  );
}

/** The slightest bend that keeps clear of the boxes and the other curves, and stays in the room. */
export function chooseBend(a, b, { boxes, curves, room, least = 0 }) {
  const near = boxes.filter((box) => gapToCurve(box, [a, b]) < BENDS.at(-1) + box.rx + 7);
  let best = { cost: Infinity, bend: 0 };
  for (const size of BENDS.filter((candidate) => candidate >= least)) {
    for (const bend of size ? [-size, size] : [0]) {
      let cost = size / 12;
      if (cost >= best.cost) return best.bend;
      const curve = curveBetween(a, b, bend);
      const probes = PROBES.map((t) => pointOn(curve, t));
      if (probes.some((point) => !inside(room, { ...point, rx: 4, ry: 12 }))) cost += 100;
      for (const box of near) {
        if (cost >= best.cost) break;
        const gap = gapFromBox(box, curve);
        if (gap < 7) cost += (box.cost ?? 30) * (gap < 0 ? 1 : 0.4);
      }
      for (const other of curves) {
        if (cost >= best.cost) break;
        cost += 1.2 * probes.filter((point) => gapToCurve(point, other) < 11).length;
        if (least && crossing(curve, other)) cost += 3;
      }
      if (cost < best.cost) best = { cost, bend };
    }
  }
  return best.bend;
}
