// What a visitor's browser keeps for them: their own graph, and where they left each lesson.

const VERSION = 1;
const MOST_PLACES = 100;

/** Storage may be full or off, and a sandboxed frame has neither storage nor an address. Nothing is kept then. */
export function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

function entry(name) {
  return attempt(() => JSON.parse(localStorage.getItem(`replpaths ${name}`)));
}

export function stored(name) {
  const { version, value } = entry(name) ?? {};
  return version === VERSION ? value : null;
}

/** What a later release has stored is neither read nor overwritten. */
export function store(name, value) {
  if (entry(name)?.version > VERSION) return;
  attempt(() => localStorage.setItem(`replpaths ${name}`, JSON.stringify({ version: VERSION, value })));
}

export function forget() {
  for (const name of ["graph", "places"]) attempt(() => localStorage.removeItem(`replpaths ${name}`));
}

function places() {
  return attempt(() => new Map(stored("places"))) ?? new Map();
}

/** The first exports named a lesson's place by a checksum of its text, which changes with every release. */
function nameBySum(all, lesson) {
  const [, key] = /^(\w+) file /.exec(lesson) ?? [];
  return key && [...all.keys()].findLast((name) => new RegExp(`^${key} \\d+$`).test(name));
}

/** `lesson` names one on a graph with its ends. One who comes `onward` from the lesson before starts a finished one anew, and in a presentation any. */
export function stepToResume(lesson, frames, onward) {
  const all = places();
  const step = all.get(lesson) ?? all.get(nameBySum(all, lesson));
  return typeof step !== "string" ||
    (onward && (window.replpathsPresentation?.on || step === frames.at(-1).key))
    ? 0
    : step;
}

export function leaveAt(lesson, step) {
  const all = places();
  all.delete(lesson);
  all.delete(nameBySum(all, lesson));
  if (step) all.set(lesson, step);
  store("places", [...all].slice(-MOST_PLACES));
}
