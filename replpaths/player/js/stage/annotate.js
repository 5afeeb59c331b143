// Which names and weights a picture gets, and in which order they choose their places.

/** @import { Layout } from "./layout.js" */
/** @import { Picture } from "./picture.js" */
import { brief, plain, pointable } from "../dom.js";
import { boxAround, last, pointOn, span } from "./geometry.js";
import { Labels } from "./labels.js";

const MOST_READ = 45; // edges; more than this are a pattern to see, and only some get their weights
const FEW_SAMPLED = 16;
const SIDE_BY_SIDE = 36; // two opposite edges that are further apart each need their weight

/**
 * Names the picture's nodes, and returns the `weights` of G's edges and the derived edges' `handles`.
 * @param {Picture} picture @param {Box[]} crosses @param {PointAt} point
 */
export function annotate({ frame, layout, nodes, backdrop, lit, derived }, crosses, point) {
  const emphasised = [...lit, ...derived.filter(({ strong }) => strong)];
  const subject = subjectOf(frame, layout, emphasised);
  const edges = [...backdrop, ...lit, ...derived];
  const [major, minor] = [false, true].map((isMinor) => {
    const ofNodes = nodes.filter(({ node, box }) => (Boolean(box.dot) && !subject.has(node)) === isMinor);
    const ofEdges = edges.filter(
      ({ kind }) => (kind === "faint" || (kind === "plain" && !layout.weighted)) === isMinor,
    );
    const lines = new Map(ofEdges.map(({ key, curve }) => [key, curve]));
    return { boxes: ofNodes.map(({ reach }) => reach), curves: [...lines.values()] };
  });
  const labels = new Labels(
    layout.viewport,
    [...major.boxes, ...crosses, ...layout.covered],
    [...major.curves, ...emphasised.map(({ curve }) => curve)], // twice, as they matter most
    minor,
  );

  const copiesOf = Map.groupBy(nodes, ({ node }) => node);
  const name = (node = 0) => placeName(labels, copiesOf.get(node) ?? [], layout, false);
  // On a map, a weight has fewer places to choose from than the name of a node off P.
  [...subject].filter((node) => !layout.style.isMap || layout.graph.pathIndex.has(node)).forEach(name);
  const weights = placeWeights(labels, layout, backdrop, lit, frame.view.split.length > 0);
  const handles = placeDerivedWeights(labels, layout, derived, point);
  subject.forEach(name);
  for (const { node } of layout.row) placeName(labels, copiesOf.get(node) ?? [], layout, true);
  nodes.sort((a, b) => +!b.name - +!a.name); // so that no dot is drawn over a name
  return { weights, handles };
}

/**
 * The nodes that must have their names, the most important first.
 * @param {Frame} frame @param {Layout} layout @param {DrawnEdge[]} lit
 */
function subjectOf({ named, marked, in_sight: offered, view }, layout, lit) {
  const { path } = layout.graph.scene;
  const ports = [
    ...(layout.style.longPath ? [path[0], last(path)] : path),
    ...(layout.style.isMap ? [] : layout.nodes.keys()),
    ...named,
    ...marked,
    ...offered,
    ...(lit.length > MOST_READ ? [] : lit.flatMap(({ tail, head }) => [tail, head])),
    ...(view.sampled.length > FEW_SAMPLED ? [] : view.sampled),
  ];
  return new Set(ports.flatMap((port) => layout.nodeAt(port)?.node ?? []));
}

/**
 * The copies of a split node share one name, which the last of them carries. Without room it is cut, and then set far off.
 * @type {(labels: Labels, copies: DrawnNode[], layout: Layout, optional: boolean) => void}
 */
function placeName(labels, copies, layout, optional) {
  const bearer = last(copies);
  if (!bearer.needsName || bearer.name) return;
  const { placed } = bearer.box;
  const outline = { ...boxAround(copies.map(({ reach }) => reach)), placed };
  const cut = [last(layout.graph.scene.labels)[placed.node]];
  const onRow = layout.row.includes(placed);
  for (const [attempt, lines] of (optional ? [placed.name] : [placed.name, cut, cut]).entries()) {
    const box = labels.name(lines, outline, { optional, onRow, far: attempt === 2 });
    if (box) bearer.name = { lines, box };
    if (box) return;
  }
}

/**
 * One weight for each pair of opposite arcs. Those that every step has go first, so that they do not move.
 * @type {(labels: Labels, layout: Layout, backdrop: DrawnEdge[], lit: DrawnEdge[], isSplit: boolean) => Shapes[]}
 */
function placeWeights(labels, { weighted, style }, backdrop, lit, isSplit) {
  const linesOf = Map.groupBy([...backdrop, ...lit], ({ pair }) => pair);
  // Between split nodes, the weights of P's removed edges would only be in the way.
  const steady = backdrop
    .filter(({ onPath, kind }) => kind === "path" || (weighted && (onPath ? !isSplit : kind === "plain")))
    .sort((a, b) => +b.onPath - +a.onPath || span(a.curve) - span(b.curve));
  const litOf = new Map(lit.map((edge) => [edge.pair, edge]));
  const pairs = new Set([...steady, ...lit.toReversed()].map(({ pair }) => pair));
  return [...pairs].map((pair) => {
    const [lines, chosen] = [linesOf.get(pair) ?? [], litOf.get(pair)];
    const edge = lines.find(({ key }) => key === chosen?.key) ?? last(lines);
    const dispensable = edge.kind === "faint" || (edge.onPath ? style.longPath : pairs.size > MOST_READ);
    return labels.weight(brief(edge.weight), edge.trunk, (chosen ?? edge).kind, {
      beside: lines.some(({ onPath }) => onPath),
      optional: chosen ? lit.length > MOST_READ : dispensable,
      own: lines.map(({ curve }) => curve),
    });
  });
}

/**
 * These explain themselves when they are pointed at.
 * @type {(labels: Labels, layout: Layout, derived: DrawnDerived[], point: PointAt) => Shapes}
 */
function placeDerivedWeights(labels, { weighted }, derived, point) {
  /** The edges that one weight can speak for. @param {DrawnDerived} edge */
  const alongside = ({ pair, curve }) =>
    derived.filter(
      (other) =>
        other.pair === pair && span([curve, other.curve].map((line) => pointOn(line, 0.5))) < SIDE_BY_SIDE,
    );
  const lines = derived.filter((edge) => edge === last(alongside(edge)));
  const crowded = !weighted || lines.length > MOST_READ;
  lines.sort((a, b) => (crowded && +b.strong - +a.strong) || span(a.curve) - span(b.curve));
  return lines.map((edge) => {
    const { weight, curve, kind, explain, strong, behind, onPath } = edge;
    const described = { tabindex: 0, role: "img", "aria-label": plain(explain.text) };
    return labels.weight(brief(weight), curve, kind, {
      beside: onPath,
      optional: !strong && crowded && (behind || lines.length > MOST_READ / 2),
      own: alongside(edge).map((line) => line.curve),
      attributes: { ...described, ...pointable(explain, point) },
    });
  });
}
