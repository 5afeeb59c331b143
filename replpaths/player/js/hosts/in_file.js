// The player in an exported page, which carries its lesson as JSON, and a few more to practise on.

import { html } from "../dom.js";
import { Player } from "../lesson/player.js";
import { readLesson } from "../lesson/trace.js";
import { addressWith, keepPlace, placeToOpen } from "./address.js";
import { courseHeader } from "./navigation.js";
import { attempt, leaveAt, stepToResume } from "./storage.js";

const LEND = "#lend";
const ONWARD = "replpaths onward";
const PATIENCE_MILLISECONDS = 500;

const own = JSON.parse(document.getElementById("lesson").textContent);
const inNotebook = location.protocol === "about:";
let player = null;

function hrefOf(key) {
  return key === "home" ? "index.html" : `${key}.html`;
}

/** Round 0 is the lesson itself, and the others are for practice. */
function play(page, round, place) {
  const { practice, next } = page;
  const lesson = readLesson(round ? practice[(round - 1) % practice.length] : page.lesson);
  const name = `${lesson.key} ${page.subject}`;
  const onPlace = (at) => {
    if (page === own) keepPlace(at);
    leaveAt(name, at.step);
  };
  player?.destroy();
  player = new Player(document.querySelector("main"), lesson, place(name, lesson.frames), {
    notices: page.notices,
    next: next && { title: next.title, go: () => goOn(hrefOf(next.key)) },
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

/** Leaving the page would end full screen, so a presentation plays the next lesson in this one. */
async function goOn(href) {
  const { predict } = player.place;
  const page = player.presenter.on && (await borrow(href));
  if (page) play(page, 0, (name, frames) => ({ step: stepToResume(name, frames, true), predict }));
  else {
    attempt(() => sessionStorage.setItem(ONWARD, "1"));
    location.assign(href);
  }
}

/** A page on a disk may not fetch another, but it may frame one, which then hands over its data. */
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
  const onward = attempt(() => sessionStorage.getItem(ONWARD));
  attempt(() => sessionStorage.removeItem(ONWARD));
  if (own.parts) document.body.prepend(courseHeader({ parts: own.parts, page: own.key, hrefOf }));
  play(own, 0, (name, frames) =>
    placeToOpen(name, frames, { linked: inNotebook || location.search, onward }),
  );
}
