// Keeping spots apart. A spot is {x, y, rx, ry}; these functions move it, or make it a `dot`.

const TIGHT = 8;

export function overlap(a, b, gapX, gapY) {
  return Math.abs(a.x - b.x) < a.rx + b.rx + gapX && Math.abs(a.y - b.y) < a.ry + b.ry + gapY;
}

function keepInside(spot, { x, y, width, height }) {
  spot.x = Math.min(x + width - spot.rx - 5, Math.max(x + spot.rx + 5, spot.x));
  spot.y = Math.min(y + height - spot.ry - 5, Math.max(y + spot.ry + 5, spot.y));
}

/** P in its order. The `subject` first, spots grow from a dot to their `tight` and `full` forms while there is room. */
export function lineUp(line, subject, others, room) {
  const [left, right] = [room.x, room.x + room.width];
  const wanted = (spot) => subject.includes(spot) || (spot.x > left + 10 && spot.x < right - 10);
  const [first, last] = [line.findIndex(wanted), line.findLastIndex(wanted)];
  const shown = first < 0 ? [] : line.slice(first, last + 1);
  line.forEach((spot, i) => {
    spot.dot = true;
    if (i < first) spot.x = Math.min(spot.x, left - 20);
    if (first >= 0 && i > last) spot.x = Math.max(spot.x, right + 20);
  });
  const small = Math.min(20, (0.4 * room.width) / shown.length);
  const size = (spot) => (spot.dot ? small : 2 * spot.rx + spot.gap);
  let spare = room.width + 12 - small * shown.length;
  const grow = (spots, form) => {
    const more = spots.reduce((sum, spot) => sum + size({ ...spot[form], dot: false }) - size(spot), 0);
    if (more > spare) return;
    for (const spot of spots) Object.assign(spot, spot[form], { dot: false });
    spare -= more;
  };
  for (const group of [subject, others.filter((spot) => !subject.includes(spot))]) {
    const spots = group.filter((spot) => shown.includes(spot));
    for (const spot of spots) grow([spot], "tight");
    grow(
      spots.filter(({ dot }) => !dot),
      "full",
    );
  }
  if (!shown.length) return;
  const edge = (spot) => (spot.dot ? small / 2 : spot.rx + 1);
  const rightwards = (xs) =>
    xs.reduce(
      (all, x, i) => [...all, i ? Math.max(x, all[i - 1] + (size(shown[i - 1]) + size(shown[i])) / 2) : x],
      [],
    );
  const leftwards = (xs) =>
    xs.reduceRight(
      (all, x, i) => [
        all.length ? Math.min(x, all[0] - (size(shown[i + 1]) + size(shown[i])) / 2) : x,
        ...all,
      ],
      [],
    );
  const start = shown.map(({ x }) => x);
  const [pushed, pulled] = [rightwards(start), leftwards(start)];
  const between = pushed.map((x, i) => Math.max(left + edge(shown[0]), (x + pulled[i]) / 2));
  const xs = leftwards(rightwards(between).map((x) => Math.min(x, right - edge(shown.at(-1)))));
  const reach = Math.max(...shown.map(({ ry }) => ry));
  const y = Math.min(room.y + room.height - reach, Math.max(room.y + reach, line[0].y));
  shown.forEach((spot, i) => (spot.x = xs[i]));
  if (subject.some((spot) => shown.includes(spot))) for (const spot of line) spot.y = y;
  else if (y !== line[0].y) for (const spot of line) spot.dot = true;
}

/** Ease the `free` spots off each other and off the `fixed` ones, at most `roominess` apart. */
export function pushApart(free, fixed, room, roominess) {
  // As much room between two spots as there is to share, so that an edge and its weight show.
  const area = (gap) =>
    [...free, ...fixed].reduce((sum, { rx, ry }) => sum + (2 * rx + gap) * (2 * ry + gap / 2), 0);
  const wanted =
    [90, 70, 56, 44].find((gap) => gap <= roominess && area(gap) < 0.68 * room.width * room.height) ?? 32;
  const push = (a, b, share) => {
    const gap = share < 1 ? { x: wanted, y: wanted / 2 } : { x: TIGHT, y: wanted > 50 ? 14 : 4 };
    if (!overlap(a, b, gap.x, gap.y)) return false;
    const depth = {
      x: a.rx + b.rx + gap.x - Math.abs(a.x - b.x),
      y: a.ry + b.ry + gap.y - Math.abs(a.y - b.y),
    };
    const cornered = [a, b].some(({ y, ry }) => y - ry < room.y + 8 || y + ry > room.y + room.height - 8);
    const axis = share < 1 && depth.x < depth.y * (cornered ? 5 : 1.6) ? "x" : "y";
    const move = (Math.sign(a[axis] - b[axis]) || 1) * (depth[axis] + 0.5);
    a[axis] += move * share;
    if (share < 1) b[axis] -= move * share;
    return true;
  };
  for (let round = 0, moved = true; moved && round < 40; round++) {
    moved = false;
    free.forEach((a, i) => {
      for (let j = 0; j < i; j++) moved = push(a, free[j], 0.4) || moved;
      for (const b of fixed) moved = push(a, b, 1) || moved;
      keepInside(a, room);
    });
  }
}

/** Move a spot to the nearest place that is free, and add it to those `placed`. False if there is none. */
export function settle(spot, placed, room) {
  for (let reach = 0; reach < 260; reach += 12) {
    for (let turn = 0; turn < (reach ? 16 : 1); turn++) {
      const angle = (turn * Math.PI) / 8;
      const moved = {
        ...spot,
        x: spot.x + 1.5 * reach * Math.cos(angle),
        y: spot.y + reach * Math.sin(angle),
      };
      keepInside(moved, room);
      if (placed.some((other) => overlap(moved, other, TIGHT, other.ry > 30 ? 3 : TIGHT))) continue;
      placed.push(Object.assign(spot, moved));
      return true;
    }
  }
  return false;
}
