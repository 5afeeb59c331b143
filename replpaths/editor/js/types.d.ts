// What canvas_data.py and route_sketch.py send. An edge's `place` is its index in `edges`.

declare var vis: any; // vis-network, which comes without types

/** Its ends' names, and its rank among its parallel edges, which may count from the end. */
type EdgeKey = [string, string, number];
type CanvasNode = Point & { id: string; name: string; label: string; shape: string };
type CanvasEdge = { from: string; to: string; key: EdgeKey; weight: string };
type CanvasAnswer = { label: string; length: string; caption: string; route: number[]; detour: number[] };
type CanvasData = {
  canvas: string; // while this stays, so does the zoom
  nodes: CanvasNode[];
  edges: CanvasEdge[];
  directed: boolean;
  source: string;
  target: string;
  path: number[];
  length: string;
  answers: CanvasAnswer[];
  cycle: number[];
  caption: string;
  remark: string;
  done: number; // the serial number of the last edit that the server has made
};
/** Until the server has named it, a new node is known by its `place` in the list. */
type Selected = { node?: string; edge?: EdgeKey; place?: number };
type Editor = import("./editor.js").EditorType;

type Sketch = {
  question: string; // the graph and its ends
  points: Pair[];
  bends: Pair[]; // of a detour that is a single edge
  names: string[];
  stops: number; // how many of the points are P's
  failed: number;
  detour: { leave: number; rejoin: number } | null;
  onMap: boolean;
  directed: boolean;
  notes: [x: number, y: number, text: string][];
  summary: string;
  caption: string;
};
