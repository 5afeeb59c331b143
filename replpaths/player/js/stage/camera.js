// Zoom and pan, as shares of the picture, so that they outlast steps and resizing. Only the user moves it.

import { clamp } from "./geometry.js";

const MOST_ZOOM = 12;

export class Camera {
  zoom = 1;
  /** The top left corner of what is in sight. */
  x = 0;
  y = 0;
  element;
  onMove;
  dragged = false;
  pointers = new Map();

  /** @param {HTMLElement} element @param {() => void} onMove */
  constructor(element, onMove) {
    this.element = element;
    this.onMove = onMove;
    element.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    element.addEventListener("pointerdown", (event) => {
      this.pointers.set(event.pointerId, event);
      this.dragged = false;
    });
    element.addEventListener("pointermove", (event) => this.drag(event));
    for (const type of /** @type {const} */ (["pointerup", "pointercancel", "pointerleave"]))
      element.addEventListener(type, (event) => this.pointers.delete(event.pointerId));
    // The end of a drag is no click.
    element.addEventListener(
      "click",
      (click) => this.dragged && click.detail && click.stopPropagation(),
      true,
    );
  }

  get held() {
    return this.zoom > 1;
  }

  /** @param {number} x @param {number} y */
  moveTo(x, y) {
    [this.x, this.y] = [x, y].map((share) => clamp(share, 0, 1 - 1 / this.zoom));
    this.element.dataset.zoom = this.zoom.toFixed(2);
    this.element.classList.toggle("zoomed", this.held);
    this.onMove();
  }

  /** By shares of what is in sight. @param {number} dx @param {number} dy */
  pan(dx, dy) {
    this.moveTo(this.x + dx / this.zoom, this.y + dy / this.zoom);
  }

  /** @param {number} factor */
  zoomBy(factor, at = { x: 0.5, y: 0.5 }) {
    const before = this.zoom;
    this.zoom = clamp(before * factor, 1, MOST_ZOOM);
    const change = 1 / before - 1 / this.zoom;
    this.moveTo(this.x + at.x * change, this.y + at.y * change);
  }

  /** @param {MouseEvent} event */
  share({ clientX, clientY }) {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return { x: (clientX - left) / width, y: (clientY - top) / height };
  }

  /** @param {WheelEvent} event */
  wheel(event) {
    // Inside someone's course page, the plain wheel belongs to that page.
    if (window !== window.top && !event.ctrlKey) return;
    event.preventDefault();
    // A pinch on a touchpad sends small deltas with Ctrl; a wheel's notch sends about 100.
    const delta = event.deltaY / (event.ctrlKey ? 120 : 500);
    this.zoomBy(Math.exp(-clamp(delta, -0.25, 0.25)), this.share(event));
  }

  /** @param {PointerEvent} event */
  drag(event) {
    const last = this.pointers.get(event.pointerId);
    /** @param {PointerEvent} a @param {PointerEvent} b */
    const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (!last || (!this.dragged && apart(last, event) < 6)) return;
    this.dragged = true;
    this.pointers.set(event.pointerId, event);
    const other = [...this.pointers.values()].find((pointer) => pointer !== event);
    if (other) {
      this.zoomBy(apart(event, other) / (apart(last, other) || 1), this.share(other));
    } else if (this.held) {
      const [from, to] = [this.share(last), this.share(event)];
      this.pan(from.x - to.x, from.y - to.y);
    }
  }
}
