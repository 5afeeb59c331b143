// A side trip leads back to the lesson that offered it.

import { attempt } from "./storage.js";

const TRIP = "replpaths trip";

export function setOut(from, to) {
  attempt(() => sessionStorage.setItem(TRIP, JSON.stringify({ to, key: from.key, title: from.label })));
}

/** `next` is where the course leads from this lesson: {key, title, back}. */
export function wayOn(lesson, next) {
  const trip = attempt(() => JSON.parse(sessionStorage.getItem(TRIP)));
  return next?.back && trip?.to === lesson.key ? { ...next, key: trip.key, title: trip.title } : next;
}
