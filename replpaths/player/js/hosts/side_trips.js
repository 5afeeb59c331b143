// A side trip leads back to the lesson that offered it.

import { store, stored } from "./storage.js";

/** @param {Lesson} from @param {string} to */
export function setOut(from, to) {
  store("trip", { to, key: from.key, title: from.label });
}

/**
 * `next` is where the course leads from this lesson.
 * @param {Lesson} lesson @param {WayOn | null} [next]
 */
export function wayOn(lesson, next) {
  const { to, key, title } = stored("trip") ?? {};
  const applies = next?.back && to === lesson.key && typeof key === "string" && typeof title === "string";
  return applies ? { ...next, key, title } : next;
}
