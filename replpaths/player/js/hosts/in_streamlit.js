// The player as a Streamlit component. Streamlit calls this again whenever the data changes.

import { addressWith, keepPlace, placeInAddress } from "./address.js";
import { Player } from "../lesson/player.js";
import { readLesson } from "../lesson/trace.js";

/** With other parameters on the same graph, stay at the same point: that is what one wants to compare. */
function placeAfter(old, data) {
  if (!old) {
    const place = placeInAddress();
    // The server has found where the step number of an older link is now.
    const step = typeof place.step === "number" && place.step && data.start ? data.start : place.step;
    return { step, predict: place.predict || window.replpathsPredict };
  }
  const { step, predict } = old.player.place;
  return {
    step: old.data.subject === data.subject && !old.afresh ? step : 0,
    predict: predict || old.practising,
  };
}

export default function render({ data, parentElement, setTriggerValue }) {
  const old = parentElement.replpaths;
  if (old?.data.lesson === data.lesson && old.player.root.isConnected) {
    old.data = data;
    keepPlace(old.player.place);
  } else {
    const lesson = readLesson(data.lesson);
    const place = placeAfter(old, data);
    old?.player.destroy();
    const mounted = { data };
    mounted.player = new Player(parentElement, lesson, place, {
      notices: data.notices,
      next: data.next && { title: data.next, go: () => setTriggerValue("next", true) },
      link: data.query !== undefined && ((at) => mounted.data.query && addressWith(at, mounted.data.query)),
      onPlace(at) {
        window.replpathsPredict = at.predict; // outlasts a change of page
        keepPlace(at);
      },
      runSample: (nodes) => setTriggerValue("chosen", { nodes }),
      accept(changes) {
        mounted.afresh = true;
        setTriggerValue("accepted", changes);
      },
      another() {
        mounted.practising = true;
        setTriggerValue("another", true);
      },
    });
    parentElement.replpaths = mounted;
  }
  return () => parentElement.replpaths.player.destroy();
}
