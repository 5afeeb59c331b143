// What takes the place of the graph. Each figure is drawn for the size that it has, so its text stays legible.

import { html, put, svg } from "../dom.js";
import { drawAlignments } from "./alignments.js";
import { LargeMap } from "./large_map.js";
import { drawPlot } from "./line_charts.js";
import { drawMatrices, drawSquares } from "./matrices.js";
import { drawPicks } from "./picks.js";
import { ChartWithSliders } from "./sliders.js";
import { drawWideTable } from "./wide_table.js";

export class FigureBox {
  element = html("div", { class: "figure" });
  /** One that keeps its elements from step to step. @type {LargeMap | ChartWithSliders | null} */
  #live = null;

  /** @param {Figure | null} figure @param {Size} size in pixels of 16 px text */
  show(figure, size) {
    const [live, box] = [this.#live, this.element];
    if (figure?.kind === "map") {
      this.#live = live instanceof LargeMap && live.graph === figure.graph ? live : new LargeMap(box, figure);
      this.#live.show(figure, size);
    } else if (figure && "dials" in figure) {
      this.#live =
        live instanceof ChartWithSliders && live.figure === figure ? live : new ChartWithSliders(box, figure);
      this.#live.show(size);
    } else {
      this.#live = null;
      put(box, figure && drawStill(figure, size));
    }
  }
}

/** @param {Exclude<Figure, MapFigure | Dialled>} figure @param {Size} size */
function drawStill(figure, size) {
  const label = figure.kind === "plot" ? `${figure.y_label} against ${figure.x_label}` : figure.title;
  const role = figure.kind === "overview" ? "group" : "img";
  const viewBox = `0 0 ${size.width} ${size.height}`;
  return svg("svg", { class: "plot", viewBox, role, "aria-label": label }, [
    figure.kind === "plot" && drawPlot(figure, size),
    figure.kind === "squares" && drawSquares(figure, size),
    figure.kind === "matrices" && drawMatrices(figure, size),
    figure.kind === "picks" && drawPicks(figure, size),
    figure.kind === "letters" && drawAlignments(figure, size),
    figure.kind === "overview" && drawWideTable(figure, size),
  ]);
}
