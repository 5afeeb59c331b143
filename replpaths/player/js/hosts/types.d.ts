// What Python sends to the page round the player.

/** What Streamlit gives a component on each run. `Held` is what the component keeps on its element. */
type Component<Data, Held = {}> = {
  data: Data;
  parentElement: HTMLElement & Partial<Held>;
  setTriggerValue: Send;
};
type Send = (event: string, value: unknown) => void;

/** From lessons/navigation.py. */
type Part = { title: string; main?: boolean; pages: { key: string; label: string; title: string }[] };
type WayOn = { key: string; title: string; back?: boolean };
/** From player/export.py. */
type Exported = {
  key: string;
  lesson: string;
  practice: string[];
  notices: string[];
  parts?: Part[];
  next?: WayOn | null;
};
/** From ui/mount.py and ui/lesson_page.py. `query` is null if the graph is too large for a link. */
type PlayerData = {
  lesson: string;
  notices: string[];
  code: { link: string; image: string | null } | null;
  start?: string | null;
  subject?: string;
  next?: WayOn;
  query?: string | null;
};
/** From ui/state/browser_storage.py. */
type KeptGraph = { name: string; saved: string; ends: string[] | null; family: string | null };
type Keeping = {
  graph: KeptGraph | null;
  most: number;
  damaged: unknown[];
  forgotten: number;
  refused: boolean;
  wanted: boolean;
  awaited: boolean;
};

/** What outlasts a change of page. */
type Visit = {
  linked: boolean; // whether the page was opened by a link with a query
  onward: boolean; // or by Next
  predict?: boolean;
  page?: string; // the page that is shown, or has been asked for
  shown?: string;
  query?: string;
  base?: string; // the path under which the app is served
  sheet?: HTMLStyleElement;
  keeping?: Keeping; // as it was on the last run
  askServerFor?: (page: string) => void;
};
declare var replpathsVisit: Visit | undefined;
