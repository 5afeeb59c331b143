// The player as a Streamlit component. Streamlit calls this again whenever the data changes.

import { Player } from "../lesson/player.js";
import { readLesson } from "../lesson/trace.js";
import { addressWith, keepPlace, placeToOpen } from "./address.js";
import { openPage, visit } from "./pages.js";
import { leaveAt, stepToResume } from "./storage.js";
import { waysOn } from "./ways_on.js";

/** @param {Lesson} lesson @param {PlayerData} data */
const nameOf = (lesson, data) => `${lesson.key} ${data.subject}`;

/** A player, and what it has asked of the server. */
class Mounted {
  /** @type {Player} */
  player;
  /** Set if the lesson that comes next is to start anew. @type {Place | undefined} */
  restart;
  /** @type {{link: string, resolve: (image: string | null) => void} | undefined} */
  sharing;

  /** @param {Component<PlayerData>} component @param {Mounted} [old] */
  constructor({ data, parentElement, setTriggerValue }, old) {
    this.data = data;
    this.send = setTriggerValue;
    const lesson = readLesson(data.lesson);
    const name = nameOf(lesson, data);
    const place =
      old?.player.lesson.key === lesson.key ? old.placeFor(name, data) : opening(name, lesson, data);
    old?.player.destroy();
    this.player = new Player(parentElement, lesson, place, this.host(lesson));
  }

  /**
   * With other parameters on the same graph, stay at the same point: that is what one wants to compare.
   * @param {string} name @param {PlayerData} data @returns {Place}
   */
  placeFor(name, data) {
    const { place } = this.player;
    if (this.restart) return { predict: place.predict, ...this.restart };
    return this.data.subject === data.subject ? place : { ...place, step: stepToResume(name) };
  }

  /** The server draws it. @type {(link: string) => Promise<string | null>} */
  qrCode(link) {
    return new Promise((resolve) => {
      this.sharing = { link, resolve };
      if (this.data.code?.link === link) resolve(this.data.code.image);
      else this.send("shared", link);
    });
  }

  /** @param {Lesson} lesson @returns {Host} */
  host(lesson) {
    const save = () => document.querySelector(".st-key-export")?.querySelector("button")?.click();
    /** @param {Place} place */
    const share = (place) => {
      const link = this.data.query === null ? "" : addressWith(place, this.data.query);
      return { link, code: () => this.qrCode(link), save };
    };
    return {
      notices: this.data.notices,
      ...waysOn(lesson, this.data.next, openPage),
      ...(this.data.query !== undefined && { save, share }),
      onPlace: (place) => {
        visit.predict = place.predict;
        keepPlace(place);
        if (this.data.subject) leaveAt(nameOf(lesson, this.data), place);
      },
      runSample: (nodes) => this.send("chosen", { nodes }),
      accept: (changes) => {
        this.restart = { step: 0 };
        this.send("accepted", changes);
      },
      another: () => {
        this.restart = { step: 0, predict: true };
        this.send("another", true);
      },
    };
  }
}

/** @type {(name: string, lesson: Lesson, data: PlayerData) => Place} */
function opening(name, lesson, data) {
  const place = placeToOpen(name, lesson.frames, visit);
  // The server has found where the step number of an older link is now.
  const step = typeof place.step === "number" && place.step && data.start ? data.start : place.step;
  return { ...place, step, predict: place.predict || visit.predict };
}

/** @param {Component<PlayerData, {replpaths: Mounted}>} component */
export default function render(component) {
  const { data, parentElement } = component;
  const old = parentElement.replpaths;
  if (old?.data.lesson === data.lesson && old.player.root.isConnected) {
    old.data = data;
    keepPlace(old.player.place);
    if (data.code && data.code.link === old.sharing?.link) old.sharing.resolve(data.code.image);
  } else parentElement.replpaths = new Mounted(component, old);
  return () => parentElement.replpaths?.player.destroy();
}
