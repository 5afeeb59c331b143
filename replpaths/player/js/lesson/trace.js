// Reading what lessons/trace/frames.py writes.

/** Undo frames.py's to_json: each {"$": i} becomes the i-th object. @type {(text: string) => Lesson} */
export function readLesson(text) {
  const pool = JSON.parse(text);
  /** @type {(value: any) => unknown} */
  const revive = (value) => (Array.isArray(value) ? value.map(revive) : (pool[value?.$] ?? value));
  for (const item of pool) for (const key in item) item[key] = revive(item[key]);
  return pool.at(-1);
}

/** The steps in a range, and how many are `skipped` before it. @param {Lesson} lesson @param {Place} range */
export function within(lesson, { first, last }) {
  if (!first && !last) return { ...lesson, skipped: 0 };
  const ends = [placeOf(lesson, first)?.step ?? 0, (last ? placeOf(lesson, last)?.step : null) ?? Infinity];
  const [from, to] = ends.sort((a, b) => a - b);
  return { ...lesson, frames: lesson.frames.slice(from, to + 1), skipped: from, summary: [] };
}

/**
 * Where a link or a stored place leads: {step}, with `note` and `page` if the key is that of a step's note.
 * A key names a chapter, a step and its repeat. If the lesson has changed, as much of it counts as is still there.
 * @type {(lesson: Lesson, key?: number | string) => {step: number, note?: Note, page?: number} | undefined}
 */
export function placeOf({ frames, moved }, key) {
  if (typeof key !== "string") return { step: key || 0 };
  const places = [
    ...frames.map((frame, step) => ({ key: frame.key, step })),
    ...frames.flatMap(({ notes }, step) =>
      notes.flatMap((note) => note.frames.map((frame, page) => ({ key: frame.key, step, note, page }))),
    ),
  ];
  const [whole, chapter, name] = /^([^.~]*)\.?([^~]*)/.exec(key) ?? [];
  const renamed = moved.flatMap(([pattern, now]) => {
    const old = new RegExp(`^(?:${pattern}).*`);
    return old.test(key) ? [key.replace(old, now)] : [];
  });
  return [
    ...[key, whole, ...renamed].map((wanted) => places.find((place) => place.key === wanted)),
    places.find((place) => name !== "step" && place.key.endsWith(`.${name}`)),
    places.find((place) => place.key.startsWith(`${chapter}.`) && !/\.(idle|unused)$/.test(place.key)),
  ].find(Boolean);
}
