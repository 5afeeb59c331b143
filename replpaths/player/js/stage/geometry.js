// Boxes and curves. A box is {x, y, rx, ry}, with round ends unless it has a `corner`; a curve is a list of points.

export function clamp(value, low, high) {
  return Math.min(high, Math.max(low, value));
}

/** Between the rims of two boxes; negative where they overlap. */
export function gapBetween(a, b) {
  const corners = (a.corner ?? Math.min(a.rx, a.ry)) + (b.corner ?? Math.min(b.rx, b.ry));
  const dx = Math.abs(a.x - b.x) - a.rx - b.rx + corners;
  const dy = Math.abs(a.y - b.y) - a.ry - b.ry + corners;
  return (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - corners;
}

/** As rectangles, within this margin. */
export function overlap(a, b, margin = 0) {
  return Math.abs(a.x - b.x) < a.rx + b.rx + margin && Math.abs(a.y - b.y) < a.ry + b.ry + margin;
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

export function inside(viewport, { x, y, rx, ry }) {
  return x >= rx && x + rx <= viewport.width + 0.01 && y >= ry && y + ry <= viewport.height;
}

export function segmentsCross(a, b, c, d) {
  const side = (p, q, r) => (q.x - p.x) * (r.y - p.y) > (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);
}

/** Whether the curve comes within this margin of the box. It runs in the innermost loops, so it allocates nothing. */
export function touches(box, curve, margin) {
  const { x, y, rx, ry } = box;
  const corner = box.corner ?? Math.min(rx, ry);
  for (let i = 1; i < curve.length; i++) {
    const a = curve[i - 1];
    const dx = curve[i].x - a.x;
    const dy = curve[i].y - a.y;
    if (Math.abs(a.x + dx / 2 - x) > Math.abs(dx) / 2 + rx + margin) continue;
    if (Math.abs(a.y + dy / 2 - y) > Math.abs(dy) / 2 + ry + margin) continue;
    const reach = (rx - corner) * Math.abs(dy) + (ry - corner) * Math.abs(dx);
    const off = Math.abs((x - a.x) * dy - (y - a.y) * dx);
    if (off <= reach + (corner + margin) * Math.sqrt(dx * dx + dy * dy)) return true;
  }
  return false;
}

/**
 * From the rim of one box to the rim of another, bowing `bend` to the right at its middle. A box that has a `lean`
 * has a twin on its other side, so a curve that would cross the twin sets out at a right angle and goes round it.
 */
export function curveBetween(a, b, bend) {
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const bow = { x: ((a.y - b.y) / length) * bend, y: ((b.x - a.x) / length) * bend };
  let straight = !bend;
  const control = (end, other) => {
    const [dx, dy] = ["x", "y"].map((axis) => (other[axis] - end[axis] + 4 * bow[axis]) / 3);
    const lean = end.lean ?? { x: 0, y: 0 };
    const [away, aside] = [dx * lean.x + dy * lean.y, dx * lean.y - dy * lean.x];
    if (-away <= 0.7 * Math.abs(aside)) return { x: end.x + dx, y: end.y + dy };
    straight = false;
    // Where one copy stands above the other, edges come in from the left and go out to the right if they can.
    const reach =
      (Math.sign(aside + 20 * Math.abs(lean.y)) || 1) * Math.max(Math.abs(aside), 3 * end.rx - away / 6);
    return { x: end.x + reach * lean.y, y: end.y - reach * lean.x };
  };
  const [p, q] = [control(a, b), control(b, a)];
  const along = (t, axis, s = 1 - t) =>
    s * s * (s * a[axis] + 3 * t * p[axis]) + t * t * (3 * s * q[axis] + t * b[axis]);
  const at = (t) => ({ x: along(t, "x"), y: along(t, "y"), rx: 0, ry: 0 });
  const rim = (box, within, outside) => {
    for (let i = 0; i < 10; i++) {
      const t = (within + outside) / 2;
      if (gapBetween(at(t), box) < 2) within = t;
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

/** The curve, ending inside an arrowhead of this size. */
export function shortOfArrow(curve, size) {
  const tip = pointOn(curve, 1);
  const end = { x: tip.x + tip.ny * size * 0.7, y: tip.y - tip.nx * size * 0.7 };
  const clear = (point, i) => !i || Math.hypot(point.x - tip.x, point.y - tip.y) > size * 0.7;
  return [...curve.filter(clear), end];
}

export function lineData(curve) {
  return `M${curve.map(coordinates).join("L")}`;
}

export function arrowData(curve, size) {
  const tip = pointOn(curve, 1);
  const corner = (side) => ({
    x: tip.x + tip.ny * size + side * tip.nx * size * 0.45,
    y: tip.y - tip.nx * size + side * tip.ny * size * 0.45,
  });
  return `${lineData([tip, corner(1), corner(-1)])}Z`;
}

export function crossData({ x, y }) {
  return `M${x - 8} ${y - 8}l16 16m0 -16l-16 16`;
}
