// The player as a Streamlit component. Streamlit calls this again whenever the data changes.

import { addressWith, keepPlace, placeInAddress } from "./address.js";
import { Player, readLesson } from "../lesson/player.js";

/** With other parameters on the same graph, stay at the same point: that is what one wants to compare. */
function placeAfter(old, lesson, data) {
  if (!old) return { ...placeInAddress(), ...(window.replpathsPredict && { predict: true }) };
  const { chapter, line } = old.player.lesson.frames[old.player.step];
  const inChapter = [...lesson.frames.keys()].filter((i) => lesson.frames[i].chapter === chapter);
  const alike = inChapter.find((i) => lesson.frames[i].line === line) ?? inChapter[0] ?? 0;
  const step = old.data.subject === data.subject ? alike : 0;
  return { step, predict: old.player.predicting };
}

export default function render({ data, parentElement, setTriggerValue }) {
  const old = parentElement.replpaths;
  if (old?.data.lesson === data.lesson && old.player.root.isConnected) {
    old.data = data;
    keepPlace(old.player.place);
  } else {
    const lesson = readLesson(data.lesson);
    const place = placeAfter(old, lesson, data);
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
    });
    parentElement.replpaths = mounted;
  }
  return () => parentElement.replpaths.player.destroy();
}
