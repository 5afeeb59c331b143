// What the stage's modules pass to each other. Lengths are in the drawing's units, in which text is 17 high.

type Point = { x: number; y: number };
/** A list of points. */
type Polyline = Point[];
/** It has round ends, unless it has a `corner`. A copy of a split node `lean`s away from the node's centre. */
type Box = Point & { rx: number; ry: number; corner?: number; lean?: Point; dot?: boolean };
type Outline = Box & { port: number; placed: PlacedNode };
/** The place of a name or a weight. One that stands far off has a `leader` line to where it belongs. */
type LabelBox = Box & { price: number; from: Point; leader?: boolean };
type PlacedName = { lines: string[]; box: LabelBox };

/** What the strip leaves the graph, in pixels at 16 px text. */
type Space = Size & {
  small: boolean; // whether text may go under 16 px
  gutter: number; // what the strip would like to the left of P
  step: number; // and between two nodes of P
};
type StageActions = {
  point: PointAt;
  go: (step: number) => void;
  chooseEdge: ((edge: number) => void) | Nothing;
};

type Style = {
  scale: number; // pixels for each unit
  pathPills: boolean; // whether the names on P stand inside their nodes
  pills: boolean; // the same for the other nodes
  isMap: boolean; // whether only P and the step's subject are named
  longPath: boolean; // whether P is too tight for all its names and weights
  copies: "abreast" | "stacked" | "dots";
};

/** Its box is its footprint. */
type PlacedNode = Box & {
  node: number;
  index: number; // its path index, or -1
  name: string[]; // on one line or two
  ports: number[]; // those that are left of it
  split: "sometimes" | "always" | false;
  fold?: Fold; // which is drawn in its place
};
type Link = [PlacedNode, PlacedNode];

/** A node, or one copy of it. */
type DrawnNode = {
  port: number;
  node: number;
  box: Outline;
  reach: Outline; // the same with its rings
  kind: string; // its classes
  inner: string[]; // the lines inside it
  needsName: boolean; // whether its name is not among those
  name?: PlacedName;
  opacity?: number; // while it comes or goes
};

type Route = {
  tail: number; // a port
  head: number;
  key: string; // the same for two opposite edges that are one line from end to end
  pair: string | number; // the same for two that share a weight
  bend: number;
  forks: boolean; // whether it shares a line with its opposite edge, up to a fork near a split node
  curve: Polyline;
  trunk: Polyline; // the curve without such branches
};
type DrawnEdge = Route & {
  kind: string; // its classes
  weight: string;
  onPath: boolean;
  arrow?: number; // the size of its arrowhead, where its kind does not say
  plainEnd?: boolean; // it has no arrowhead
  backArrow?: boolean; // it has one at its tail too
  arrowOnly?: boolean; // the opposite edge draws the line
};
/** While something is lit, it is `strong`, and the other derived edges are `behind`. */
type DrawnDerived = DrawnEdge & { explain: Explain; strong: boolean; behind: boolean };

/** A function that draws a sign, and the sign's meaning. */
type Key = [sign: () => SVGElement, meaning: string];
/** Of the strip's rows. */
type Headings = { bar?: string; cell?: string };
