// A chart with its sliders. Their values are written in the picture, so that a saved or printed one has them,
// and the sliders lie over the gaps that it leaves. Each step starts from its own values.

import { html, svg, wrapped } from "../dom.js";
import { CHARTS, LINE, crossingOf, widthOf, write } from "./charts.js";
import { evaluate, phrased, setting } from "./formula.js";

const SLIDER = 28; // high
const SHORTEST = 90; // slider beside its value
const LONGEST = 320;
const LEAST_CHART = 84; // high; the reading gives way before the chart is lower
const GAP = 14;

/** Where each dial's value and slider stand: all in a row if there is room, or else in rows with the value on top. */
function arrange(dials, { width, height }) {
  const labels = dials.map(
    (dial) => 6 + Math.max(...dial.stops.map((stop) => widthOf([setting(dial, stop)]))),
  );
  const spare = (width - labels.reduce((a, b) => a + b + GAP, -GAP)) / dials.length;
  if (spare >= SHORTEST) {
    const [top, length] = [height - (dials.length && SLIDER + 2), Math.min(LONGEST, spare)];
    const places = labels.map((label, i) => {
      const x = labels.slice(0, i).reduce((a, b) => a + b + length + GAP, 0);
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

export class Chart {
  constructor(box, figure) {
    this.figure = figure;
    this.picture = svg("svg", { class: "plot", role: "img" });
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
        onkeydown: ({ key }) => key === "Escape" && box.closest("[data-player]").focus(),
      }),
    );
    box.replaceChildren(this.picture, ...this.sliders);
  }

  canShow(figure) {
    return figure === this.figure;
  }

  show(figure, size) {
    this.size = size;
    ({ top: this.top, places: this.places } = arrange(figure.dials, size));
    this.picture.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    this.sliders.forEach(({ style }, i) => {
      for (const [side, pixels] of Object.entries({ ...this.places[i].slider, height: SLIDER }))
        style[side] = `${pixels / 16}em`;
    });
    this.draw();
  }

  draw() {
    const { figure, sliders, places } = this;
    const { width } = this.size;
    const values = Object.fromEntries(
      figure.dials.map(({ name, stops }, i) => [name, stops[sliders[i].value]]),
    );
    values.crossing = crossingOf(figure, values);
    const texts = figure.readings.map(({ phrase }) => phrased(phrase, values));
    const reading = texts.find((_, i) => evaluate(figure.readings[i].holds, values)) ?? "";
    // Room for the longest of them, so that the chart does not jump while a slider moves.
    const needed = LINE * Math.max(0, ...texts.map((text) => wrapped(text, width).length));
    const room = reading && this.top - needed - 6 >= LEAST_CHART ? needed + 6 : 0;
    const height = this.top - room;
    const settings = figure.dials.map((dial) => setting(dial, values[dial.name]));
    const lines = room ? wrapped(reading, width) : [];
    const parts = [
      CHARTS[figure.kind](figure, values, { width, height }),
      svg(
        "g",
        { "data-reading": true },
        lines.map((line, i) =>
          write(0, height + 2 + (i + 0.5) * LINE, [`${line} `], { class: "start title" }),
        ),
      ),
      settings.map((text, i) => write(places[i].x, places[i].y, [text], { "data-setting": true })),
    ];
    this.picture.replaceChildren(svg("g", { class: "chart" }, parts.flat(3)));
    const rows = (figure.rows ?? []).filter(({ text }) => text).map(({ label, text }) => `${label}: ${text}`);
    const title = (figure.log_factors ?? []).join(" × ") + figure.title;
    this.picture.setAttribute("aria-label", [title, ...rows, ...settings, reading].join("; "));
    sliders.forEach((slider, i) => slider.setAttribute("aria-valuetext", `${settings[i]}. ${reading}`));
  }
}
