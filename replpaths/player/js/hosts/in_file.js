// The player in an exported page, which carries its lesson as JSON, and a few more to practise on.

import { html } from "../dom.js";
import { Player } from "../lesson/player.js";
import { readLesson } from "../lesson/trace.js";
import { addressWith, keepPlace, placeToOpen } from "./address.js";
import { courseHeader } from "./navigation.js";
import { leaveAt, stepToResume, store, take } from "./storage.js";
import { waysOn } from "./ways_on.js";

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
  /** @param {Place} at */
  const onPlace = (at) => {
    if (page === own) keepPlace(at);
    leaveAt(name, at);
  };
  player?.destroy();
  player = new Player(main, lesson, place(name, lesson.frames), {
    notices: page.notices,
    ...(page.parts && waysOn(lesson, page.next, goOn)),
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
 * @param {string} key @param {boolean} onward
 */
async function goOn(key, onward) {
  const { predict } = player.place;
  const page = player.presenter.on && (await borrow(hrefOf(key)));
  if (page) play(page, 0, (name, frames) => ({ step: stepToResume(name, frames, onward), predict }));
  else {
    store("onward", onward);
    location.assign(hrefOf(key));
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
  if (own.parts) document.body.prepend(courseHeader(own.parts, own.key, hrefOf));
  play(own, 0, (name, frames) =>
    placeToOpen(name, frames, { linked: inNotebook || Boolean(location.search), onward }),
  );
}
