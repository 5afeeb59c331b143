// The player in an exported page, which carries its lesson as JSON, and a few more to practise on.

import { html } from "../dom.js";
import { Player } from "../lesson/player.js";
import { readLesson } from "../lesson/trace.js";
import { addressWith, keepPlace, placeToOpen } from "./address.js";
import { courseHeader } from "./navigation.js";
import { setOut, wayOn } from "./side_trips.js";
import { leaveAt, stepToResume, store, take } from "./storage.js";

const LEND = "#lend";
const PATIENCE_MILLISECONDS = 500;

/** @type {Exported} */
const own = JSON.parse(document.getElementById("lesson")?.textContent ?? "");
const main = document.getElementsByTagName("main")[0];
const inNotebook = location.protocol === "about:";
/** @type {Player} */
let player;

/** @param {string} key */
function hrefOf(key) {
  return key === "home" ? "index.html" : `${key}.html`;
}

/** The same for a graph and its ends, whatever a release says about them. @param {Scene} scene */
function fingerprintOf({ names, arcs, path }) {
  const text = JSON.stringify([names, arcs, path]);
  return [...text].reduce((sum, letter) => (Math.imul(sum, 31) + (letter.codePointAt(0) ?? 0)) >>> 0, 0);
}

/**
 * Round 0 is the lesson itself, and the others are for practice.
 * @type {(page: Exported, round: number, place: (name: string, frames: Frame[]) => Place) => void}
 */
function play(page, round, place) {
  const { practice } = page;
  const lesson = readLesson(round ? practice[(round - 1) % practice.length] : page.lesson);
  const name = `${lesson.key} file ${fingerprintOf(lesson.scene)}`;
  const next = wayOn(lesson, page.next);
  const takeTrip = (key = "") => {
    setOut(lesson, key);
    goOn(hrefOf(key), true);
  };
  /** @param {Place} at */
  const onPlace = (at) => {
    if (page === own) keepPlace(at);
    if (!at.first && !at.last) leaveAt(name, at.step);
  };
  player?.destroy();
  player = new Player(main, lesson, place(name, lesson.frames), {
    notices: page.notices,
    next: next && { ...next, go: () => goOn(hrefOf(next.key), !next.back) },
    takeTrip: page.parts && takeTrip,
    share: !round && location.protocol.startsWith("http") && ((at) => ({ link: addressWith(at) })),
    onPlace: round || inNotebook ? null : onPlace,
    another: practice.length > 0 && (() => play(page, round + 1, () => ({ step: 0, predict: true }))),
  });
  if (page === own) return;
  // The presentation is over, so the address and the navigation can catch up.
  player.root.addEventListener("presented", () => {
    const { search } = new URL(addressWith(player.place, ""));
    location.assign(hrefOf(lesson.key) + (round ? "" : search));
  });
}

/**
 * Leaving the page would end full screen, so a presentation plays the next lesson in this one.
 * @param {string} href @param {boolean} onward
 */
async function goOn(href, onward) {
  const { predict } = player.place;
  const page = player.presenter.on && (await borrow(href));
  if (page) play(page, 0, (name, frames) => ({ step: stepToResume(name, frames, onward), predict }));
  else {
    store("onward", onward);
    location.assign(href);
  }
}

/**
 * A page on a disk may not fetch another, but it may frame one, which then hands over its data.
 * @type {(href: string) => Promise<Exported | undefined>}
 */
function borrow(href) {
  const frame = document.body.appendChild(html("iframe", { src: href + LEND, hidden: true }));
  const done = new AbortController();
  return new Promise((resolve) => {
    addEventListener("message", ({ source, data }) => source === frame.contentWindow && resolve(data), done);
    frame.onload = () => setTimeout(resolve, PATIENCE_MILLISECONDS);
  }).finally(() => {
    done.abort();
    frame.remove();
  });
}

if (location.hash === LEND && parent !== window) {
  parent.postMessage(own, location.protocol === "file:" ? "*" : "/");
} else {
  const onward = take("onward") === true;
  if (own.parts) document.body.prepend(courseHeader({ parts: own.parts, page: own.key }, hrefOf));
  play(own, 0, (name, frames) =>
    placeToOpen(name, frames, { linked: inNotebook || Boolean(location.search), onward }),
  );
}
