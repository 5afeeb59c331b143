// A chart with its sliders. Their values are written in the picture, so that a saved or printed one has them,
// and the sliders lie over the gaps that it leaves. Each step starts from its own values.

import { html, put, svg } from "../dom.js";
import { sum } from "../stage/geometry.js";
import { TALLEST_ROW, drawBars } from "./bars.js";
import { evaluate, phrased, setting } from "./formula.js";
import { crossingOf, drawCurves } from "./line_charts.js";
import { LINE, widthOf, wrapped, write } from "./marks.js";

const SLIDER = 28; // high
const SHORTEST = 90; // slider beside its value
const LONGEST = 320;
const LEAST_CHART = 84; // high; the reading gives way before the chart is lower
const GAP = 14;

/** The dials in one row, or else with their values on top. @param {Dial[]} dials @param {Size} size */
function arrange(dials, { width, height }) {
  const labels = dials.map((dial) => 6 + Math.max(...dial.stops.map((at) => widthOf(setting(dial, at)))));
  const spare = (width + GAP - sum(labels)) / dials.length - GAP;
  if (spare >= SHORTEST) {
    const [top, length] = [height - (dials.length && SLIDER + 2), Math.min(LONGEST, spare)];
    const places = labels.map((label, i) => {
      const x = sum(labels.slice(0, i)) + i * (length + GAP);
      return { x, y: top + SLIDER / 2 - 3, slider: { left: x + label, top, width: length } };
    });
    return { top, places };
  }
  const [columns, step] = [dials.length === 3 ? 3 : 2, LINE + SLIDER - 4];
  const [top, length] = [height - Math.ceil(dials.length / columns) * step, (width + GAP) / columns - GAP];
  const places = dials.map((_, i) => {
    const [x, y] = [(i % columns) * (length + GAP), top + Math.floor(i / columns) * step];
    return { x, y: y + LINE / 2 - 2, slider: { left: x, top: y + step - SLIDER, width: length } };
  });
  return { top, places };
}

export class ChartWithSliders {
  picture = svg("svg", { class: "plot", role: "img" });
  size = { width: 0, height: 0 };
  /** @type {ReturnType<typeof arrange>} */
  layout = { top: 0, places: [] };

  /** @param {Element} box @param {Bars | Curves} figure */
  constructor(box, figure) {
    this.figure = figure;
    this.sliders = figure.dials.map(({ prefix, name, stops, start }) =>
      html("input", {
        type: "range",
        class: "dial",
        max: stops.length - 1,
        value: stops.indexOf(start),
        "aria-label": prefix.split(" ")[0],
        title: "↑ and ↓ move it by one stop. Page Down steps on, and Esc gives all keys back to the lesson.",
        "data-dial": name,
        oninput: () => this.draw(),
        onkeydown: ({ key }) =>
          key === "Escape" && /** @type {HTMLElement} */ (box.closest("[data-player]")).focus(),
      }),
    );
    box.replaceChildren(this.picture, ...this.sliders);
  }

  /** @param {Size} size */
  show(size) {
    this.size = size;
    this.layout = arrange(this.figure.dials, size);
    this.sliders.forEach(({ style }, i) => {
      for (const [side, pixels] of Object.entries({ ...this.layout.places[i].slider, height: SLIDER }))
        style.setProperty(side, `${pixels / 16}em`);
    });
    this.draw();
  }

  draw() {
    const { figure, sliders } = this;
    const { width } = this.size;
    const { top, places } = this.layout;
    const values = Object.fromEntries(
      figure.dials.map(({ name, stops }, i) => [name, stops[+sliders[i].value]]),
    );
    if (figure.kind === "curves") values.crossing = crossingOf(figure, values);
    const texts = figure.readings.map(({ phrase }) => phrased(phrase, values));
    const reading = texts.find((_, i) => evaluate(figure.readings[i].holds, values)) ?? "";
    // Room for the longest of them, so that the chart does not jump while a slider moves.
    const needed = LINE * Math.max(0, ...texts.map((text) => wrapped(text, width).length));
    const room = reading && top - needed - 6 >= LEAST_CHART ? needed + 6 : 0;
    // Without sliders, the reading stands right under the bars.
    const still = "rows" in figure && !sliders.length;
    const size = {
      width,
      height: Math.min(top - room, still ? LINE + TALLEST_ROW * figure.rows.length : Infinity),
    };
    this.picture.setAttribute("viewBox", `0 ${(size.height + room - top) / 2} ${width} ${this.size.height}`);
    const settings = figure.dials.map((dial) => setting(dial, values[dial.name]));
    const lines = (room ? wrapped(reading, width) : []).map((line, i) =>
      write(0, size.height + 2 + (i + 0.5) * LINE, `${line} `, "start title"),
    );
    put(this.picture, [
      figure.kind === "bars" ? drawBars(figure, size, values) : drawCurves(figure, size, values),
      svg("g", { "data-reading": true }, lines),
      settings.map((text, i) => write(places[i].x, places[i].y, text, "start", { "data-setting": true })),
    ]);
    const rows =
      "rows" in figure ? figure.rows.flatMap(({ label, text }) => (text ? `${label}: ${text}` : [])) : [];
    this.picture.setAttribute("aria-label", [figure.title, ...rows, ...settings, reading].join("; "));
    sliders.forEach((slider, i) => slider.setAttribute("aria-valuetext", `${settings[i]}. ${reading}`));
  }
}
