// Reading what lessons/trace/frames.py writes.

/** Undo frames.py's to_json: each {"$": i} becomes the i-th object, and the last is the lesson. */
export function readLesson(text) {
  const pool = JSON.parse(text);
  const revive = (value) => (Array.isArray(value) ? value.map(revive) : (pool[value?.$] ?? value));
  for (const item of pool) for (const key in item) item[key] = revive(item[key]);
  return pool.at(-1);
}

/** A key names a chapter, a step and its repeat. If the lesson has changed, as much of it counts as is still there. */
export function stepAt(frames, step) {
  if (typeof step !== "string") return step || 0;
  const parts = (key) => key.split(/[.~]/);
  const [chapter, name] = parts(step);
  const tests = [
    ({ key }) => key === step,
    ({ key }) => key === `${chapter}.${name}`,
    ({ key }) =>
      name !== "step" && parts(key)[1] === name && !frames.some((frame) => parts(frame.key)[0] === chapter),
    ({ key }) => parts(key)[0] === chapter,
  ];
  return tests.map((test) => frames.findIndex(test)).find((i) => i >= 0) ?? 0;
}
