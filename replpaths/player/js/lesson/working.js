// A step's working: its tables, the lines of a sum or a proof, and the tree of calls.

import { brief, classes, html, plain, pointable, rich } from "../dom.js";

const SLIGHTLY = 1.08; // a table that is only so much too wide keeps its names, in smaller type
const ROUNDING = 4; // pixels by which the cells of a row can outgrow a zoom

/** With `point`, pointing at a cell shows its route. @param {Table} table @param {PointAt} [point] */
export function drawTable({ title, columns, rows, note, grid, prose }, point) {
  const content = (/** @type {Cell} */ { text, explain }) => {
    const rounded = point && typeof text === "string" && brief(text) !== text;
    const shown = rounded ? html("span", { title: text }, brief(text)) : rich(text);
    return explain && point ? html("span", { tabindex: 0, ...pointable(explain, point) }, shown) : shown;
  };
  const headings = columns.map((text) => html(text ? "th" : "td", { scope: text && "col" }, rich(text)));
  const row = (/** @type {Cell[]} */ cells) =>
    cells.map((cell, i) => html(i ? "td" : "th", { class: cell.tone, scope: !i && "row" }, content(cell)));
  const table = html("table", {}, [
    title && html("caption", {}, rich(title)),
    columns.length > 0 && html("thead", {}, html("tr", {}, headings)),
    html("tbody", {}, ...rows.map((cells) => html("tr", {}, row(cells)))),
  ]);
  const kind = classes("table", grid && "grid", prose && "prose");
  return html("div", { class: kind }, table, note && html("p", {}, rich(note)));
}

/** @typedef {{element: Element, node: number, level: number}} Name a node in a table, with one of its labels */

/** @param {Name} name @param {number} level 0 is the longest @param {Scene} scene */
function relabel(name, level, { names, labels }) {
  const { element, node } = name;
  name.level = level;
  element.textContent = labels[level][node];
  element.setAttribute("title", names[node]);
  element.classList.toggle("cut", labels[level][node] !== names[node]);
}

/**
 * Each name gets the longest of its labels that fits. Labels tell the nodes apart at every length.
 * @param {HTMLElement} box @param {Name[]} names @param {Scene} scene
 */
function cutNames(box, names, scene) {
  for (const name of names) relabel(name, scene.labels.length - 1, scene);
  const room = box.scrollWidth;
  const lengthen = (/** @type {Name} */ name) => {
    const fitting = name.level;
    while (name.level > 0) {
      relabel(name, name.level - 1, scene);
      if (box.scrollWidth <= room) return true;
    }
    relabel(name, fitting, scene);
    return false;
  };
  // In rounds, so that the names share the room.
  for (let growing = true; growing;) growing = names.map(lengthen).includes(true);
}

/**
 * Names wrap by themselves. If that is not enough they are cut, and the type shrinks for what is left.
 * @param {HTMLElement} box @param {Scene} scene
 */
export function fitTable(box, scene) {
  const names = [...box.querySelectorAll(":is(th, td) bdi")]
    .map((element) => ({ element, node: scene.labels[0].indexOf(element.textContent), level: 0 }))
    .filter(({ node }) => node >= 0);
  for (const name of names) relabel(name, 0, scene);
  if (box.scrollWidth > SLIGHTLY * box.clientWidth) cutNames(box, names, scene);
  const { scrollWidth, clientWidth } = box;
  if (scrollWidth > clientWidth) box.style.zoom = String(clientWidth / (scrollWidth + ROUNDING));
}

/**
 * A handout cannot be measured, so a column as wide stands in.
 * @param {HTMLElement[]} tables @param {Scene} scene
 */
function fitToPaper(tables, scene) {
  const column = document.body.appendChild(html("div", { class: "rp paper-column" }, tables));
  for (const box of tables) fitTable(box, scene);
  column.remove();
}

/** A line's closing formula, or all after its last colon, stands apart as its result. @param {Frame} frame */
function drawProof({ proof, proved_before: old }) {
  const lines = proof.map((text, i) => {
    const parts = rich(text);
    const last = parts.pop();
    const [, words, result] = (typeof last === "string" && /^(.*: )?(.*)$/.exec(last)) || [null, "", last];
    const halves = [html("span", {}, parts, words), html("span", { class: "result" }, result)];
    return html("li", { class: i >= old && "new" }, halves);
  });
  return html("ol", { class: "proof" }, lines);
}

/**
 * A row for each level, with a bar for each call over its part of P.
 * @param {Tree} tree @param {number} stops @param {number} current @param {PointAt} [point]
 */
function drawTree({ columns, calls, levels }, stops, current, point) {
  const bars = calls.map(({ first, last, explain }, i) =>
    html("span", {
      style: `left:${(100 * first) / stops}%;width:calc(${(100 * (last - first + 1)) / stops}% - 2px)`,
      role: "img",
      "aria-label": plain(explain.text),
      "aria-current": i === current && "true",
      ...(point && pointable(explain, point, false)),
    }),
  );
  const rows = levels.map(([nodes, bound], level) =>
    html("tr", {}, [
      html("th", { scope: "row" }, String(level)),
      html("td", { class: "calls" }, ...bars.filter((_, i) => calls[i].level === level)),
      html("td", {}, nodes),
      html("td", { title: bound }, brief(bound)),
    ]),
  );
  const headings = columns.map((text) => html("th", { scope: "col" }, text));
  return html("table", { class: "tree" }, html("tr", {}, headings), rows);
}

/** @param {Lesson} lesson @param {Frame} frame @param {PointAt} [point] */
export function drawWorking({ tree, scene }, frame, point) {
  const tables = frame.tables.map((table) => drawTable(table, point));
  if (!point) fitToPaper(tables, scene); // only paper has nothing to point at
  return [
    tables,
    frame.proof.length > 0 && drawProof(frame),
    frame.call !== null && tree && drawTree(tree, scene.path.length, frame.call, point),
  ];
}
