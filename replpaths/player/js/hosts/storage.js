// What a visitor's browser keeps for them: their last few graphs, and where they left each lesson.

const MOST_PLACES = 100;

// Local storage is shared by all tabs. Session storage belongs to one tab, and outlasts a reload.
const FORMATS = /** @type {const} */ ({
  graph: { area: "localStorage", version: 2 },
  places: { area: "localStorage", version: 1 },
  place: { area: "sessionStorage", version: 1 },
  onward: { area: "sessionStorage", version: 1 },
  trip: { area: "sessionStorage", version: 1 },
});
/** @typedef {keyof typeof FORMATS} Name */

/**
 * Storage may be full or off, and a sandboxed frame has neither storage nor an address.
 * @type {<T>(action: () => T) => T | null}
 */
export function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

/** @param {Name} name */
function entry(name) {
  return attempt(() => JSON.parse(window[FORMATS[name].area].getItem(`replpaths ${name}`) ?? ""));
}

/** What this release or an earlier one stored. If damaged, it has any shape. @param {Name} name */
export function stored(name) {
  const { version, value } = entry(name) ?? {};
  return version <= FORMATS[name].version ? value : null;
}

/** What a later release stored is left alone. @param {Name} name @param {unknown} value */
export function store(name, value) {
  const { area, version } = FORMATS[name];
  if (entry(name)?.version > version) return;
  attempt(() => window[area].setItem(`replpaths ${name}`, JSON.stringify({ version, value })));
}

/** Removes it, and returns what it was. @param {Name} name */
export function take(name) {
  const value = stored(name);
  attempt(() => window[FORMATS[name].area].removeItem(`replpaths ${name}`));
  return value;
}

/** The latest first. Version 1 held one graph, and not a list. */
export function keptGraphs() {
  return [stored("graph") ?? []].flat();
}

/**
 * It replaces the earlier graph of its family. A graph that two tabs have shown is in neither's family.
 * @param {KeptGraph} graph @param {Keeping} keeping
 */
export function keepGraph(graph, { most, damaged }) {
  const sound = keptGraphs().filter((old) => !damaged.some((bad) => isSame(bad, old)));
  const shared = sound.some((old) => old?.saved === graph.saved && old.family !== graph.family);
  const others = sound.filter(
    (old) => old?.saved !== graph.saved && !(graph.family && old?.family === graph.family),
  );
  store("graph", [shared ? { ...graph, family: null } : graph, ...others].slice(0, most));
}

/** @param {unknown} a @param {unknown} b */
export function isSame(a, b) {
  return JSON.stringify(a) === JSON.stringify(b);
}

function places() {
  return attempt(() => new Map(stored("places"))) ?? new Map();
}

/**
 * The first exports named a lesson's place by a checksum of its text, which changes with every release.
 * @param {Map<string, unknown>} all @param {string} lesson
 */
function nameBySum(all, lesson) {
  const [, key] = /^(\w+) file /.exec(lesson) ?? [];
  return key && [...all.keys()].findLast((name) => new RegExp(`^${key} \\d+$`).test(name));
}

/**
 * `lesson` names one on a graph with its ends. A visitor who comes `onward` from the lesson before starts a
 * finished one anew, and in a presentation any.
 * @param {string} lesson @param {Frame[]} frames
 */
export function stepToResume(lesson, frames = [], onward = false) {
  const all = places();
  const step = all.get(lesson) ?? all.get(nameBySum(all, lesson));
  return typeof step !== "string" ||
    (onward && (window.replpathsPresentation?.on || step === frames.at(-1)?.key))
    ? 0
    : step;
}

/** A range of steps leaves no place. @param {string} lesson @param {Place} place */
export function leaveAt(lesson, { step, first, last }) {
  if (first || last) return;
  const all = places();
  all.delete(lesson);
  all.delete(nameBySum(all, lesson));
  if (step) all.set(lesson, step);
  store("places", [...all].slice(-MOST_PLACES));
}
