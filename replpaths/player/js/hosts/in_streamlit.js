// The player as a Streamlit component. Streamlit calls this again whenever the data changes.

import { Player } from "../lesson/player.js";
import { readLesson } from "../lesson/trace.js";
import { addressWith, keepPlace, placeToOpen } from "./address.js";
import { openPage, visit } from "./pages.js";
import { setOut, wayOn } from "./side_trips.js";
import { leaveAt, stepToResume } from "./storage.js";

function nameOf(lesson, data) {
  return `${lesson.key} ${data.subject}`;
}

/** With other parameters on the same graph, stay at the same point: that is what one wants to compare. */
function placeAfter(old, lesson, data) {
  if (old?.player.lesson.key !== lesson.key) {
    const place = placeToOpen(nameOf(lesson, data), lesson.frames, visit);
    // The server has found where the step number of an older link is now.
    const step = typeof place.step === "number" && place.step && data.start ? data.start : place.step;
    return { ...place, step, predict: place.predict || visit.predict };
  }
  const { step, predict, ...range } = old.player.place;
  const resumed = old.data.subject === data.subject ? step : stepToResume(nameOf(lesson, data));
  return { ...(old.afresh ? {} : range), step: old.afresh ? 0 : resumed, predict: predict || old.practising };
}

function hostOf(mounted, lesson, send) {
  const { data } = mounted;
  const next = wayOn(lesson, data.next);
  const save = () => document.querySelector(".st-key-export button").click();
  const share = (place) => {
    const link = mounted.data.query !== null && addressWith(place, mounted.data.query);
    const code = () =>
      new Promise((resolve) => {
        mounted.sharing = { link, resolve };
        if (mounted.data.code?.link === link) resolve(mounted.data.code.image);
        else send("shared", link);
      });
    return { link, code, save };
  };
  return {
    notices: data.notices,
    next: next && { ...next, go: () => openPage(next.key, !next.back) },
    takeTrip(key) {
      setOut(lesson, key);
      openPage(key, true);
    },
    save: data.query !== undefined && save,
    share: data.query !== undefined && share,
    onPlace(place) {
      visit.predict = place.predict;
      keepPlace(place);
      if (data.subject && !place.first && !place.last) leaveAt(nameOf(lesson, mounted.data), place.step);
    },
    runSample: (nodes) => send("chosen", { nodes }),
    accept(changes) {
      mounted.afresh = true;
      send("accepted", changes);
    },
    another() {
      mounted.practising = mounted.afresh = true;
      send("another", true);
    },
  };
}

export default function render({ data, parentElement, setTriggerValue }) {
  const old = parentElement.replpaths;
  if (old?.data.lesson === data.lesson && old.player.root.isConnected) {
    old.data = data;
    keepPlace(old.player.place);
    if (data.code && data.code.link === old.sharing?.link) old.sharing.resolve(data.code.image);
  } else {
    const lesson = readLesson(data.lesson);
    const place = placeAfter(old, lesson, data);
    old?.player.destroy();
    const mounted = { data };
    mounted.player = new Player(parentElement, lesson, place, hostOf(mounted, lesson, setTriggerValue));
    parentElement.replpaths = mounted;
  }
  return () => parentElement.replpaths.player.destroy();
}
