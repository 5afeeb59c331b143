// The player in an exported page, which carries its lesson as JSON, and a few more to practise on.

import { Player } from "../lesson/player.js";
import { readLesson } from "../lesson/trace.js";
import { addressWith, keepPlace, placeInAddress } from "./address.js";

const { lesson, practice, notices, next } = JSON.parse(document.getElementById("lesson").textContent);

/** Round 0 is the page's own lesson. */
function play(round, place) {
  const own = round === 0;
  const text = own ? lesson : practice[(round - 1) % practice.length];
  const player = new Player(document.querySelector("main"), readLesson(text), place, {
    notices,
    next: next && { title: next.title, go: () => location.assign(next.href) },
    link: own && location.protocol.startsWith("http") && addressWith,
    onPlace: own ? keepPlace : null,
    another: practice.length > 0 && (() => replace(player, round + 1)),
  });
}

function replace(player, round) {
  player.destroy();
  play(round, { step: 0, predict: true });
}

play(0, placeInAddress());
