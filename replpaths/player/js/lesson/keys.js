// The keyboard.

import { around } from "../dom.js";

/** @type {[keys: string[], shown: string, meaning: string, (player: Player, key: string) => void][]} */
const KEYS = [
  [["ArrowRight", "PageDown"], "→ or Page Down", "Next step", (player) => player.forward()],
  [["ArrowLeft", "PageUp"], "← or Page Up", "Previous step", (player) => player.back()],
  [["Shift+ArrowRight"], "Shift →", "Next chapter", (player) => player.skipChapter(1)],
  [["Shift+ArrowLeft"], "Shift ←", "Back by a chapter", (player) => player.skipChapter(-1)],
  [[" "], "Space", "Play or pause", (player) => player.togglePlay()],
  [["Home"], "Home", "First step", (player) => player.go(0)],
  [["End"], "End", "Last step", (player) => player.go(Infinity)],
  [["n"], "N", "Next lesson", (player) => player.next?.go()],
  [["f"], "F", "Present, or stop presenting", (player) => player.presenter.toggle()],
  [["e"], "E", "Show or hide the explanation, when presenting", (player) => player.toggle("explanation")],
  [["d"], "D", "Light or dark, when presenting", (player) => player.presenter.toggleTheme()],
  [["+", "="], "+", "Zoom in; larger text when presenting", (player) => player.enlarge(1)],
  [["-"], "−", "Zoom out; smaller text when presenting", (player) => player.enlarge(-1)],
  [["0"], "0", "Show the whole graph", (player) => player.camera.zoomBy(0)],
  [["i", "j", "k", "l"], "I J K L", "Move the zoomed graph", ({ camera }, key) => camera.pan(...PANS[key])],
  [["t"], "T", "Show or hide the pseudocode", (player) => player.toggle("code")],
  [["r"], "R", "Where this step is in the paper", (player) => player.toggle("paper")],
  [["h"], "H", "Show or hide the dropped nodes", (player) => player.toggle("ghost")],
  [["b", "."], "B or .", "Blank the screen, when presenting", (player) => player.presenter.toggleBlank()],
  [["p"], "P", "Predict on or off", (player) => player.togglePredict()],
  [["m"], "M", "Map view, where the graph has one", (player) => player.toggleMap()],
  [["g"], "G", "Words and symbols", (player) => player.dialogs.glossary()],
  [["a"], "A", "The answers as a table", (player) => player.dialogs.answers()],
  [["?"], "?", "These keys", (player) => player.dialogs.keys()],
];
/** @type {Record<string, Pair>} */
const PANS = { i: [0, -0.2], j: [-0.2, 0], k: [0, 0.2], l: [0.2, 0] };
// What clickers send besides the page keys. Outside a presentation these belong to the browser.
/** @type {Record<string, string>} */
const CLICKER = { ArrowDown: "ArrowRight", ArrowUp: "ArrowLeft", Escape: "f", F5: "e" };

export const KEY_HELP = KEYS.map(([, shown, meaning]) => [shown, meaning]);
KEY_HELP.push(["Tab", "Visit each term, shortcut, cell and bar, and see what it means"]);

/** Whether the focus has its own use for a key. @param {KeyboardEvent} event @param {Element} root */
function standsBack({ target, key }, root) {
  if (!(target instanceof Element)) return false;
  if (document.querySelector("dialog[open]")) return true;
  // A closed drop-down keeps the focus after a choice, but only needs the keys that type.
  if (target.matches('[role="combobox"][aria-expanded="false"]')) return key.length === 1 && key !== " ";
  const typed =
    'textarea, [contenteditable="true"], input:not([type="range"], [type="checkbox"], [type="file"])';
  const empty = target instanceof HTMLInputElement && !target.value;
  if (target.matches(typed)) return !(root.contains(target) && (empty ? /^(Page|Arrow)/ : /^Page/).test(key));
  // A figure's slider takes the arrows only if it was reached by Tab. The page keys always step.
  if (target.matches(".dial:not([data-clicked])")) return /^(Arrow|Home|End|Escape)/.test(key);
  if (!root.contains(target) && target.matches('[role="slider"], [type="range"]'))
    return !key.startsWith("Page");
  if (key !== " ") return false;
  return target.matches(
    '[role="button"], :is(button, select, input:not([type="range"])):not([data-clicked])',
  );
}

/** @param {Player} player @param {AbortSignal} signal */
export function listenToKeys(player, signal) {
  // Space presses a control that was reached by Tab, but plays after one that was only clicked.
  /** @param {Event} event */
  const mark = (event) =>
    around(event, "button, select, input")?.toggleAttribute("data-clicked", event.type === "pointerdown");
  for (const type of ["pointerdown", "focusout"]) document.addEventListener(type, mark, { signal });
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || standsBack(event, player.root)) return;
    let key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (player.presenter.on && key in CLICKER && !player.root.querySelector(":popover-open")) {
      event.preventDefault();
      key = CLICKER[key];
    }
    if (event.shiftKey && key.startsWith("Arrow")) key = `Shift+${key}`;
    const row = KEYS.find(([keys]) => keys.includes(key));
    if (!row) return;
    event.preventDefault();
    event.stopPropagation();
    row[3](player, key);
  };
  document.addEventListener("keydown", onKey, { signal, capture: true });
}
