// Which edges a frame shows, and how each kind is drawn.

/** @import { Graph } from "./graph.js" */
/** @import { Routes } from "./routes.js" */
import { classes } from "../dom.js";
import { shape } from "../patch.js";
import { arrowData, lineData, shortOfArrow, span } from "./geometry.js";

/** @type {Record<string, number>} */
const ARROWS = { faint: 8, plain: 11, asked: 11, path: 14, shortcut: 13, compressed: 13 };
const MOST_ASKED = 24;
const LIT_ARROW = 17;
const MAP_ARROW = 7;

/** @type {(routes: Routes, arc: number, kind: string) => DrawnEdge[]} */
function ofArc({ layout: { graph }, ofArcs }, arc, kind) {
  const route = ofArcs[arc];
  return route ? [{ ...route, kind, weight: graph.scene.arcs[arc][2], onPath: graph.onPath(arc) }] : [];
}

/**
 * Two opposite edges of equal weight become one line. Of each two, the first in `edges` draws it.
 * @type {<E extends DrawnEdge>(edges: E[], directed: boolean) => E[]}
 */
function shareLines(edges, directed) {
  return [...Map.groupBy(edges, ({ key }) => key).values()].flatMap(([first, second]) => {
    if (!second || (second.kind === "faint" && first.kind !== "faint")) return first;
    if (first.kind !== second.kind) return [first, { ...second, arrowOnly: true }];
    return { ...first, plainEnd: !directed, backArrow: directed };
  });
}

/** G as the view has it, with P last so that it lies on top. @param {Frame} frame @param {Routes} routes */
export function backdropEdges({ view }, routes) {
  const { arcs, path_arcs: pathArcs, directed } = routes.layout.graph.scene;
  const dropped = new Set(view.dropped_arcs === "all" ? arcs.keys() : view.dropped_arcs);
  const edges = [...new Set([...pathArcs, ...arcs.keys()])].flatMap((arc, rank) => {
    const kind = dropped.has(arc) ? "faint" : rank < pathArcs.length ? "path" : "plain";
    return ofArc(routes, arc, kind).filter(({ onPath }) => !onPath || rank < pathArcs.length);
  });
  const faintLast = edges.sort((a, b) => +(a.kind === "faint") - +(b.kind === "faint"));
  // Of an undirected link, only the branch into an in-copy needs an arrowhead.
  for (const edge of edges) {
    edge.plainEnd = !directed && !routes.boxOf(edge.head)?.lean && !edge.onPath;
    if (routes.layout.style.isMap && !edge.onPath) edge.arrow = MAP_ARROW;
  }
  return shareLines(faintLast, directed).reverse();
}

/**
 * Where G has no weights, a question needs those among P and the nodes that it offers, or the nearest of them.
 * @param {Frame} frame @param {Graph} graph
 */
function askedArcs({ in_sight: offered, marked }, graph) {
  const reached = new Set([...marked, ...graph.scene.path]);
  const near = (node = 0) => reached.has(node) || offered.includes(node);
  const all = offered.length ? [...graph.scene.arcs.keys()] : [];
  const asked = all.filter((arc) => graph.endsOf(arc).every(near) && !graph.onPath(arc));
  return asked.length > MOST_ASKED ? asked.filter((arc) => reached.has(graph.endsOf(arc)[0])) : asked;
}

/** @param {Frame} frame @param {Routes} routes */
export function litEdges(frame, routes) {
  const { lit, failed } = frame;
  const { graph, weighted } = routes.layout;
  const asked = weighted ? [] : askedArcs(frame, graph);
  const kinds = new Map(asked.map((arc) => [arc, "asked"]));
  for (const { role, arcs } of lit) {
    const offPath = arcs.map((arc) => !graph.onPath(arc));
    const [leaves, rejoins] = [offPath.indexOf(true), offPath.lastIndexOf(true)];
    const part = (i = 0) => (i < leaves ? "prefix" : leaves >= 0 && i > rejoins ? "suffix" : "along");
    arcs.forEach((arc, i) => {
      const kind = role !== "route" ? role : offPath[i] ? "detour" : part(i);
      kinds.set(arc, kind === "prefix" || kind === "suffix" ? `along ${kind}` : kind);
    });
  }
  for (const arc of failed) kinds.set(arc, "failed");
  return [...kinds].flatMap(([arc, kind]) => ofArc(routes, arc, kind));
}

/** Those that are lit come last. @type {(frame: Frame, routes: Routes) => DrawnDerived[]} */
export function derivedEdges({ view, lit, lit_edges: chosen }, routes) {
  const edges = routes.ofDerived(view.edges).flatMap((route, i) => {
    const edge = view.edges[i];
    const strong = chosen.includes(edge);
    const behind = !strong && lit.length + chosen.length > 0;
    const kind = classes(edge.role, strong && !lit.length && "strong", behind && "behind");
    const { label: weight, explain, role } = edge;
    return { ...route, kind, weight, explain, strong, behind, onPath: role === "path" };
  });
  const strongFirst = edges.sort((a, b) => +b.strong - +a.strong);
  return shareLines(strongFirst, true).reverse();
}

/** The edges of each kind as two elements, which keeps 1,500 of them quick. @param {DrawnEdge[]} edges */
export function drawEdges(edges) {
  return [...Map.groupBy(edges, ({ kind }) => kind)].map(([kind, group]) => {
    const [lines, heads] = /** @type {string[][]} */ ([[], []]);
    for (const { curve, arrow, plainEnd, backArrow, arrowOnly } of group) {
      const size = Math.min(
        arrow ?? ARROWS[kind.replace(" behind", "")] ?? LIT_ARROW,
        0.45 * span(curve) + 2,
      );
      let line = curve;
      if (backArrow) {
        heads.push(arrowData(curve.toReversed(), size));
        line = shortOfArrow(curve.toReversed(), size).reverse();
      }
      if (!plainEnd) heads.push(arrowData(curve, size));
      if (!arrowOnly) lines.push(lineData(plainEnd ? line : shortOfArrow(line, size)));
    }
    return shape(
      "g",
      { class: `arcs ${kind}` },
      shape("path", { class: "line", "data-edges": "", d: lines.join("") }),
      shape("path", { class: "head", d: heads.join("") }),
    );
  });
}
