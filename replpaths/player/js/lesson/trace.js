// Reading what lessons/trace/frames.py writes.

/** Undo frames.py's to_json: each {"$": i} becomes the i-th object, and the last is the lesson. */
export function readLesson(text) {
  const pool = JSON.parse(text);
  const revive = (value) => (Array.isArray(value) ? value.map(revive) : (pool[value?.$] ?? value));
  for (const item of pool) for (const key in item) item[key] = revive(item[key]);
  return { ...pool.at(-1), skipped: 0 };
}

/** The lesson from the step `first` to the step `last`, with the number of steps that are `skipped` before. */
export function within(lesson, { first, last }) {
  if (!first && !last) return lesson;
  const ends = [placeOf(lesson, first)?.step ?? 0, (last && placeOf(lesson, last)?.step) ?? Infinity];
  const [from, to] = ends.sort((a, b) => a - b);
  return { ...lesson, frames: lesson.frames.slice(from, to + 1), skipped: from, summary: [] };
}

/**
 * Where a link or a stored place leads: {step}, with `note` and `page` if the key is that of a step's note.
 * Undefined if the lesson has nothing of the kind. A key names a chapter, a step and its repeat. If the lesson has changed, as much of it counts as is still there.
 */
export function placeOf({ frames, moved }, key) {
  if (typeof key !== "string") return { step: key || 0 };
  const places = [
    ...frames.map((frame, step) => ({ key: frame.key, step })),
    ...frames.flatMap(({ notes }, step) =>
      notes.flatMap((note) => note.frames.map((frame, page) => ({ key: frame.key, step, note, page }))),
    ),
  ];
  const [whole, chapter, name] = /^([^.~]*)\.?([^~]*)/.exec(key);
  const renamed = moved.flatMap(([pattern, now]) => {
    const old = new RegExp(`^(?:${pattern}).*`);
    return old.test(key) ? [key.replace(old, now)] : [];
  });
  const tests = [
    ...[key, whole, ...renamed].map((wanted) => (other) => other === wanted),
    (other) => name !== "step" && other.endsWith(`.${name}`),
    (other) => other.startsWith(`${chapter}.`) && !/\.(idle|unused)$/.test(other),
  ];
  return tests.map((test) => places.find((place) => test(place.key))).find(Boolean);
}
