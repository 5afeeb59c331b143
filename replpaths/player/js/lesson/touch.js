// On a touch screen a swipe steps, and a tap beside what was pointed at lets go of it. Up and down still scroll.

import { around } from "../dom.js";

const SWIPE = 45; // pixels

/** @param {Player} player */
export function listenToTouch(player) {
  const { root, screen, camera } = player;
  /** @type {PointerEvent | null} */
  let start = null;
  root.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "touch") return;
    if (!around(event, "[data-pointable]")) screen.point(null);
    if (!around(event, "[data-term], bdi")) screen.terms.light();
    const panning = camera.held && around(event, ".stage");
    const free = around(event, ".theatre, .words") && !around(event, "input");
    start = event.isPrimary && free && !panning ? event : null;
  });
  // Left to itself, Chromium ends a swipe with an unseen fling, and spends the next tap on stopping that.
  const claim = (/** @type {TouchEvent} */ event) => {
    const [{ clientX, clientY }] = event.touches;
    const sideways = start && Math.abs(clientX - start.clientX) > Math.abs(clientY - start.clientY);
    if (sideways && event.cancelable) event.preventDefault();
  };
  root.addEventListener("touchmove", claim, { passive: false });
  root.addEventListener("pointerup", ({ pointerId, clientX, clientY }) => {
    if (pointerId !== start?.pointerId) return;
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    start = null;
    if (Math.abs(across) < Math.max(SWIPE, 1.5 * Math.abs(down))) return;
    if (across < 0) player.forward();
    else player.back();
  });
}
