// Which names and weights a picture gets, and in which order they choose their places.

import { brief, plain, pointable } from "../dom.js";
import { boxAround, span } from "./geometry.js";
import { Labels } from "./labels.js";

const MOST_READ = 45; // edges; more than this are a pattern to see, and only some get their weights
const FEW_SAMPLED = 16;

/** Gives the picture's nodes their names, and returns the `weights` of G's edges and the derived edges' `handles`. */
export function annotate({ frame, layout, nodes, backdrop }, { lit, derived, crosses }, point) {
  const subject = subjectOf(frame, layout, [...lit, ...derived.filter(({ strong }) => strong)]);
  const minorNode = ({ node, box }) => Boolean(box.dot) && !subject.has(node);
  const minorEdge = ({ kind }) => kind === "faint" || (kind === "plain" && !layout.weighted);
  const edges = [...backdrop, ...lit, ...derived];
  const boxes = (minor) => nodes.filter((node) => minorNode(node) === minor).map(({ reach }) => reach);
  const curves = (minor) => {
    const chosen = edges.filter((edge) => minorEdge(edge) === minor);
    return [...new Map(chosen.map(({ key, curve }) => [key, curve])).values()];
  };
  const minor = { boxes: boxes(true), curves: curves(true) };
  const labels = new Labels(
    layout.viewport,
    [...boxes(false), ...crosses, ...layout.covered],
    curves(false),
    minor,
  );

  const copiesOf = Map.groupBy(nodes, ({ node }) => node);
  for (const node of subject) placeName(labels, copiesOf.get(node), layout, false);
  const linesOf = Map.groupBy(edges, ({ pair }) => pair);
  const weights = placeWeights(labels, layout, backdrop, lit, linesOf);
  const handles = placeDerivedWeights(labels, layout, derived, linesOf, point);
  for (const { node } of layout.row) placeName(labels, copiesOf.get(node), layout, true);
  nodes.sort((a, b) => !b.name - !a.name); // so that no dot is drawn over a name
  return { weights, handles };
}

/** The nodes that must have their names, the most important first. */
function subjectOf({ named, marked, in_sight: offered, view }, layout, lit) {
  const { path } = layout.graph.scene;
  const ports = [
    ...(layout.style.longPath ? [path[0], path.at(-1)] : path),
    ...(layout.style.isMap ? [] : layout.nodes.keys()),
    ...named,
    ...marked,
    ...offered,
    ...(lit.length > MOST_READ ? [] : lit.flatMap(({ tail, head }) => [tail, head])),
    ...(view.sampled.length > FEW_SAMPLED ? [] : view.sampled),
  ];
  return new Set(ports.flatMap((port) => layout.nodeAt(port)?.node ?? []));
}

/** The copies of a split node share one name, which the last of them carries. */
function placeName(labels, copies, layout, optional) {
  const last = copies.at(-1);
  if (!last.needsName || last.name) return;
  const { placed } = last.box;
  const outline = { ...boxAround(copies.map(({ reach }) => reach)), placed };
  const box = labels.name(placed.name, outline, { optional, onRow: layout.row.includes(placed) });
  if (box) last.name = { lines: placed.name, box };
}

/** One weight for each pair of opposite arcs. Those that every step has go first, so that they do not move. */
function placeWeights(labels, { weighted, style }, backdrop, lit, linesOf) {
  const steady = backdrop
    .filter(({ onPath, kind }) => (weighted ? onPath || kind === "plain" : kind === "path"))
    .sort((a, b) => b.onPath - a.onPath || span(a.curve) - span(b.curve));
  const litOf = new Map(lit.map((edge) => [edge.pair, edge]));
  const pairs = new Set([...steady, ...lit.toReversed()].map(({ pair }) => pair));
  return [...pairs].map((pair) => {
    const [lines, chosen] = [linesOf.get(pair), litOf.get(pair)];
    const edge = lines.find(({ key }) => key === chosen?.key) ?? lines.at(-1);
    const dispensable = edge.kind === "faint" || (edge.onPath ? style.longPath : pairs.size > MOST_READ);
    return labels.weight(brief(edge.weight), edge.curve, (chosen ?? edge).kind, {
      beside: lines.some(({ onPath }) => onPath),
      optional: chosen ? lit.length > MOST_READ : dispensable,
      own: lines.map(({ curve }) => curve),
    });
  });
}

/** These explain themselves when they are pointed at. */
function placeDerivedWeights(labels, { weighted }, derived, linesOf, point) {
  const lines = [...new Map(derived.map((edge) => [edge.pair, edge])).values()];
  const crowded = !weighted || lines.length > MOST_READ;
  lines.sort((a, b) => (crowded && b.strong - a.strong) || span(a.curve) - span(b.curve));
  return lines.map(({ weight, curve, pair, kind, explain, strong, behind, onPath }) => {
    const described = { tabindex: 0, role: "img", "aria-label": plain(explain.text) };
    return labels.weight(brief(weight), curve, kind, {
      beside: onPath,
      optional: !strong && crowded && (behind || lines.length > MOST_READ / 2),
      own: linesOf.get(pair).map((line) => line.curve),
      attributes: { ...described, ...pointable(explain, point) },
    });
  });
}
