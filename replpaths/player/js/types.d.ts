// The types that the modules share. They are global, so JSDoc names them without an import.

type Pair = [number, number];
type Size = { width: number; height: number };
/** What `condition && value` leaves, and dom.js skips. */
type Nothing = false | null | undefined | "" | 0;
type Nested<T> = T | Nothing | Nested<T>[];
type Child = Nested<Node | string>;
type Listeners = { [E in keyof HTMLElementEventMap as `on${E}`]?: (event: HTMLElementEventMap[E]) => void };
type Attributes = Listeners & Record<string, unknown>;
type Builder<Of> = <T extends keyof Of & string>(tag: T, given?: Attributes, ...children: Child[]) => Of[T];
/** A description of an SVG element, for patch.js. */
type Shape = { tag: string; attributes: Attributes; children: (Shape | string)[] };
type Shapes = Nested<Shape | string>;

// A lesson as it arrives. The classes of the same names in lessons/trace/ say what the fields mean.

type Markup = string | [tag: string, attributes: Record<string, string>, children: Markup[]];
type Rich = string | { parts: Markup[] };
type Role = "route" | "missed" | "removed" | "cycle" | "stretch" | "prefix" | "suffix" | "kept";

type Lesson = {
  key: string;
  title: string;
  scene: Scene;
  frames: Frame[];
  label: string;
  graph: string;
  credit: string;
  code: Line[];
  tree: Tree | null;
  answers: Table | null;
  glossary: [name: string, term: Rich, meaning: Rich][];
  moved: [pattern: string, key: string][];
  edge_frames: number[];
  summary: number[];
  wide: boolean;
  practice: boolean;
};
type Scene = {
  names: string[];
  labels: string[][];
  positions: Pair[];
  arcs: [tail: number, head: number, weight: string, link: number][];
  directed: boolean;
  path: number[];
  path_arcs: number[];
  map: Pair[];
  notice: string;
};
type Line = { key: string; text: Rich; indent: number; paper: Citation | null };
type Tree = { columns: string[]; calls: Call[]; levels: [nodes: string, bound: string][] };
type Call = { first: number; last: number; level: number; explain: Explain };

type Frame = {
  view: View;
  strip: Strip;
  chapter: string;
  headline: Rich;
  caption: Rich;
  line: string;
  call: number | null;
  lit: Lit[];
  failed: number[];
  marked: number[];
  tables: Table[];
  figure: Figure | null;
  question: Question | null;
  key: string;
  lit_edges: DerivedEdge[];
  in_sight: number[];
  named: number[];
  hidden: number[];
  inset: Scene | null;
  paper: Citation | null;
  offers: Offer[];
  proof: Rich[];
  proved_before: number;
  notes: Note[];
  trips: SideTrip[];
  sampler: SamplerTask | null;
};
type View = {
  split: number[];
  dropped_arcs: number[] | "all";
  dropped_ports: number[];
  sampled: number[];
  added: number[];
  chunks: number[][];
  folds: Fold[];
  edges: DerivedEdge[];
  shrunk: boolean;
  listing: Table | null;
};
type Explain = { text: Rich; arcs: number[] };
type Lit = { role: Role; arcs: number[]; label?: Rich };
type DerivedEdge = { tail: number; head: number; label: string; role: DerivedRole; explain: Explain };
type DerivedRole = "shortcut" | "compressed" | "path";
type Fold = { label: string; port: number; stops: number[] };
type Strip = { bands: Band[]; bars: Bar[]; bars_label: string; cells: Cell[]; cells_label: string };
type Band = { first: number; last: number; label: string; current: boolean };
type Bar = { first: number; last: number; lane: number; cell: Cell };
type Cell = { text: Rich; tone: Tone; explain: Explain | null; tag: string; goto: number | null };
type Tone = "" | "new" | "good" | "bad" | "muted";
type Table = { title: Rich; columns: Rich[]; rows: Cell[][]; note: Rich; grid: boolean; prose: boolean };
type Citation = { place: Rich; statement: Rich };
type Offer = { label: string; changes: [name: string, value: string][] };
type Note = { title: Rich; frames: Frame[] };
type SideTrip = { lesson: string; title: Rich; urged: boolean };
type Question = {
  kind: "route" | "node" | "number" | "reason";
  frame: Frame;
  answer: Explain;
  accepted: number[];
  losses: (string | null)[];
  none_label: string;
  none_is_right: boolean;
  options: Rich[];
  reasons: Rich[];
};
type SamplerTask = {
  nodes: number[];
  starts: LongDetours[];
  shortcuts: [tail: number, head: number, arcs: number[]][];
  size: number;
  words: [name: string, Phrase][];
};
type LongDetours = { start: number; ends: [port: number, arcs: number[]][]; on_the_way: number[] };

type Figure = Plot | Squares | Matrices | Picks | MapFigure | Bars | Curves | Letters | Overview;
type Plot = { kind: "plot"; x_label: string; y_label: string; series: Series[]; marker: Marker | null };
type Marker = [x: number, label: string];
type Series = { label: string; points: Pair[] };
type Meter = { label: string; share: number; text: string };
type Squares = { kind: "squares"; title: string; groups: [string, number][]; lit: Pair[]; axes: string[] };
type Matrices = {
  kind: "matrices";
  title: string;
  names: string[];
  edges: [tail: number, head: number, weight: string][];
  lit: Pair[];
  matrices: DrawnMatrix[];
};
type DrawnMatrix = { title: string; entries: string[][]; new: Pair[]; cross: Pair | null };
type Picks = {
  kind: "picks";
  title: string;
  rows: number;
  columns: number;
  picked: number[];
  stretches: [hit: boolean, word: string][];
};
/** Python calls it Map. */
type MapFigure = {
  kind: "map";
  title: string;
  graph: LargeGraph;
  span: Pair;
  kept: number[] | null;
  sampled: number[];
  bucket: Pair | null;
  folds: [first: number, last: number, into: number][];
  sizes: Meter[];
  answered: boolean;
};
type LargeGraph = { points: Pair[]; edges: Pair[]; path_size: number; detours: [number[], string][] };
type Letters = {
  kind: "letters";
  title: string;
  first: string;
  second: string;
  alignments: Aligned[];
  grid: boolean;
};
type Aligned = {
  title: string;
  columns: [string, string][];
  role: "path" | "detour";
  failed: number | null;
  new: number[];
  under: string[];
  under_label: string;
};
type Overview = { kind: "overview"; title: string; columns: string[]; rows: Rich[][]; current: number };

type Dialled = { title: string; dials: Dial[]; readings: Reading[] };
type Bars = Dialled & { kind: "bars"; rows: Row[] };
type Curves = Dialled & { kind: "curves"; curves: Curve[]; x_label: string };
type Dial = { name: string; prefix: string; stops: number[]; start: number };
type Reading = { phrase: Phrase; holds: Term };
type Row = { label: string; size: Term; text: string; exists: Term; colour: number };
type Curve = { label: string; exponent: Term };
type Phrase = (string | Formula | Digits)[];
type Digits = { term: Term; digits: number };
/** Of a formula's variables. */
type Values = Record<string, number>;
type Term = Formula | number;
type Formula = { name: string; terms: Term[] };

// The player and the page round it.

declare var replpathsHabits: { open: Record<string, boolean>; right: number; asked: number } | undefined;
declare var replpathsPresentation: { on: boolean; size: number; theme: string } | undefined;
/** `step` is a number or a key. `first` and `last` are the keys of the steps that limit the lesson. */
type Place = { step: number | string; predict?: boolean; first?: string; last?: string };
/** `link` is missing if the graph is too large for one. `code` gives its QR code as an image's address. */
type Shared = { link: string | Nothing; save?: () => void; code?: () => Promise<string | null> };
type Host = {
  notices: string[];
  next?: { title: string; back?: boolean; go: () => void } | Nothing;
  takeTrip?: ((lesson: string) => void) | Nothing;
  share?: ((place: Place) => Shared) | Nothing;
  save?: (() => void) | Nothing;
  another?: (() => void) | Nothing;
  onPlace?: ((place: Place) => void) | null;
  runSample?: (nodes: number[]) => void;
  accept?: (changes: Offer["changes"]) => void;
};
type Player = import("./lesson/player.js").Player;
/** A question, a note or the sampler, which has the screen in place of the step. */
type Task = { show: () => void; forward: () => void; back?: () => void; stop?: () => void };
/** `controls` are the step's buttons, `feedback` answers the reader, and `open` names the panels. */
type Extras = { controls?: Child; feedback?: Child; asking?: boolean; open?: Record<string, boolean> };
type Showing = Extras & { choice?: Choice | null; animate?: boolean };
/** Shows what something stands for, or with null stops showing it. */
type PointAt = (explain: Explain | null) => void;
/** The nodes that the reader may click. */
type Choice = { nodes: Set<number>; choose: (node: number) => void };
