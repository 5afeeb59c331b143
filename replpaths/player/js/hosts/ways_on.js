// The ways from one lesson to another: Next, and side trips, which lead back to the lesson that offered them.

import { store, stored } from "./storage.js";

/**
 * `next` is where the course leads from this lesson.
 * @param {Lesson} lesson @param {WayOn | Nothing} next @param {(key: string, onward: boolean) => void} open
 * @returns {Pick<Host, "next" | "takeTrip">}
 */
export function waysOn(lesson, next, open) {
  const { to, key, title } = stored("trip") ?? {};
  const returning = to === lesson.key && typeof key === "string" && typeof title === "string";
  const way = next && next.back && returning ? { ...next, key, title } : next;
  return {
    next: way && { ...way, go: () => open(way.key, !way.back) },
    takeTrip(trip) {
      store("trip", { to: trip, key: lesson.key, title: lesson.label });
      open(trip, true);
    },
  };
}
