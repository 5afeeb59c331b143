// Boxes and curves.

/** @type {(value: number, low: number, high: number) => number} */
export function clamp(value, low, high) {
  return Math.min(high, Math.max(low, value));
}

/** Of a list that is not empty. @type {<T>(items: T[]) => T} */
export const last = (items) => items[items.length - 1];

/** @param {number[]} numbers */
export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Between the rims of two boxes; negative where they overlap. @param {Box} a @param {Box} b */
export function gapBetween(a, b) {
  const corners = (a.corner ?? Math.min(a.rx, a.ry)) + (b.corner ?? Math.min(b.rx, b.ry));
  const dx = Math.abs(a.x - b.x) - a.rx - b.rx + corners;
  const dy = Math.abs(a.y - b.y) - a.ry - b.ry + corners;
  return (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - corners;
}

/** As rectangles, within this margin. @param {Box} a @param {Box} b */
export function overlap(a, b, margin = 0) {
  return Math.abs(a.x - b.x) < a.rx + b.rx + margin && Math.abs(a.y - b.y) < a.ry + b.ry + margin;
}

/** The box round these boxes. @param {Box[]} boxes */
export function boxAround(boxes) {
  const xs = boxes.flatMap(({ x, rx }) => [x - rx, x + rx]);
  const ys = boxes.flatMap(({ y, ry }) => [y - ry, y + ry]);
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return { x: (left + right) / 2, y: (top + bottom) / 2, rx: (right - left) / 2, ry: (bottom - top) / 2 };
}

/** @param {Size} viewport @param {Box} box */
export function inside(viewport, { x, y, rx, ry }) {
  return x >= rx && x + rx <= viewport.width + 0.01 && y >= ry && y + ry <= viewport.height;
}

/** @type {(p: Point, q: Point, r: Point) => boolean} */
const side = (p, q, r) => (q.x - p.x) * (r.y - p.y) > (q.y - p.y) * (r.x - p.x);

/** @type {(a: Point, b: Point, c: Point, d: Point) => boolean} */
export function segmentsCross(a, b, c, d) {
  return side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);
}

/**
 * Whether the curve comes within this margin of the box. It runs in the inner loops, so it allocates nothing.
 * @param {Box} box @param {Polyline} curve @param {number} margin
 */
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
 * @type {(a: Box, b: Box, bend: number) => Polyline}
 */
export function curveBetween(a, b, bend) {
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const bow = { x: ((a.y - b.y) / length) * bend, y: ((b.x - a.x) / length) * bend };
  let straight = !bend;
  /** @param {Box} end @param {Box} other */
  const control = (end, other) => {
    const [dx, dy] = [(other.x - end.x + 4 * bow.x) / 3, (other.y - end.y + 4 * bow.y) / 3];
    const lean = { x: Math.sign(end.lean?.x ?? 0), y: Math.sign(end.lean?.y ?? 0) };
    const [away, aside] = [dx * lean.x + dy * lean.y, dx * lean.y - dy * lean.x];
    if (-away <= 0.7 * Math.abs(aside)) return { x: end.x + dx, y: end.y + dy };
    straight = false;
    // Where one copy stands above the other, edges come in from the left and go out to the right if they can.
    const reach =
      (Math.sign(aside + 20 * Math.abs(lean.y)) || 1) * Math.max(Math.abs(aside), 3 * end.rx - away / 6);
    return { x: end.x + reach * lean.y, y: end.y - reach * lean.x };
  };
  const [p, q] = [control(a, b), control(b, a)];
  const at = (t = 0, s = 1 - t) => ({
    x: s * s * (s * a.x + 3 * t * p.x) + t * t * (3 * s * q.x + t * b.x),
    y: s * s * (s * a.y + 3 * t * p.y) + t * t * (3 * s * q.y + t * b.y),
    rx: 0,
    ry: 0,
  });
  /** @param {Box} box @param {number} within @param {number} outside */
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

/** @param {Box} box */
export function loopAt(box) {
  return Array.from({ length: 17 }, (_, i) => {
    const angle = 2.4 + (4.6 * i) / 16;
    return { x: box.x + 13 * Math.cos(angle), y: box.y - box.ry - 9 + 15 * Math.sin(angle) };
  });
}

/** @param {Polyline} curve */
export function span(curve) {
  return Math.hypot(curve[0].x - last(curve).x, curve[0].y - last(curve).y);
}

/** The point a share t along a curve, with the unit normal there. @param {Polyline} curve @param {number} t */
export function pointOn(curve, t) {
  const i = Math.min(curve.length - 2, Math.floor(t * (curve.length - 1)));
  const share = t * (curve.length - 1) - i;
  const dx = curve[i + 1].x - curve[i].x;
  const dy = curve[i + 1].y - curve[i].y;
  const length = Math.hypot(dx, dy) || 1;
  return { x: curve[i].x + share * dx, y: curve[i].y + share * dy, nx: dy / length, ny: -dx / length };
}

/** The curve, ending inside an arrowhead of this size. @param {Polyline} curve @param {number} size */
export function shortOfArrow(curve, size) {
  const tip = pointOn(curve, 1);
  const end = { x: tip.x + tip.ny * size * 0.7, y: tip.y - tip.nx * size * 0.7 };
  return [...curve.filter(({ x, y }, i) => !i || Math.hypot(x - tip.x, y - tip.y) > size * 0.7), end];
}

/** @param {Polyline} curve */
export function lineData(curve) {
  return `M${curve.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
}

/** @param {Polyline} curve @param {number} size */
export function arrowData(curve, size) {
  const tip = pointOn(curve, 1);
  const corners = [0.45, -0.45].map((aside) => ({
    x: tip.x + size * (tip.ny + aside * tip.nx),
    y: tip.y + size * (aside * tip.ny - tip.nx),
  }));
  return `${lineData([tip, ...corners])}Z`;
}

/** @param {Point} centre */
export function crossData({ x, y }, size = 16) {
  return `M${x - size / 2} ${y - size / 2}l${size} ${size}m0 ${-size}l${-size} ${size}`;
}
