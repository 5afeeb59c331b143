// The player in an exported page, which carries its lesson as JSON.

import { addressWith, keepPlace, placeInAddress } from "./address.js";
import { Player, readLesson } from "../lesson/player.js";

const { lesson, notices, next } = JSON.parse(document.getElementById("lesson").textContent);

new Player(document.querySelector("main"), readLesson(lesson), placeInAddress(), {
  notices,
  next: next && { title: next.title, go: () => location.assign(next.href) },
  link: location.protocol.startsWith("http") && addressWith,
  onPlace: keepPlace,
});
