// What takes the place of the graph. Each figure is drawn for the size that it has, so its text stays legible.

import { svg } from "../dom.js";
import { Chart } from "./chart_with_sliders.js";
import { LargeMap } from "./large_map.js";
import { drawLetters } from "./letters.js";
import { drawMatrices, drawSquares } from "./matrices.js";
import { drawOverview } from "./overview.js";
import { drawPicks } from "./picks.js";
import { drawMeters, drawPlot } from "./plots.js";

const STILL = {
  plot: drawPlot,
  meters: drawMeters,
  squares: drawSquares,
  matrices: drawMatrices,
  picks: drawPicks,
  letters: drawLetters,
  overview: drawOverview,
};
// These keep their elements for as long as they can, as the reader works with them or they move.
const LIVE = { bars: Chart, curves: Chart, map: LargeMap };

const live = new WeakMap(); // a box -> the live figure in it

/** Put a frame's figure, if it has one, into the box. `size` is in pixels of 16 px text. */
export function showFigure(box, figure, size) {
  if (LIVE[figure?.kind]) {
    if (!live.get(box)?.canShow(figure)) live.set(box, new LIVE[figure.kind](box, figure));
    live.get(box).show(figure, size);
  } else {
    live.delete(box);
    box.replaceChildren(...(figure ? [drawStill(figure, size)] : []));
  }
}

function drawStill(figure, size) {
  const attributes = {
    class: "plot",
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: figure.kind === "overview" ? "group" : "img",
    "aria-label": figure.title ?? `${figure.y_label} against ${figure.x_label}`,
  };
  return svg("svg", attributes, [STILL[figure.kind](figure, size)].flat(4));
}
