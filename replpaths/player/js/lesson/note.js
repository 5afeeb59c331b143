// A note that the reader has opened. Its steps take the place of the lesson's step, and lead back to it.

import { button, html } from "../dom.js";

export class OpenNote {
  /** `draw(frame, options)` shows a frame, and `close()` returns to the lesson. */
  constructor({ frames }, page, draw, close) {
    this.frames = frames;
    this.page = page;
    this.draw = draw;
    this.close = close;
  }

  get key() {
    return this.frames[this.page].key;
  }

  show() {
    const { frames, page } = this;
    const more = page + 1 < frames.length;
    const controls = [
      more && button("Go on", () => this.forward(), { class: "primary", "data-key": "onward" }),
      button("Back to the lesson", this.close, {
        class: !more && "primary",
        "data-key": more ? "close" : "onward",
      }),
      frames.length > 1 && html("span", { class: "count" }, `${page + 1} of ${frames.length}`),
    ];
    this.draw(frames[page], { controls: controls.filter(Boolean), asking: false });
  }

  forward() {
    this.turn(1);
  }

  back() {
    this.turn(-1);
  }

  turn(pages) {
    this.page += pages;
    if (this.frames[this.page]) this.show();
    else this.close();
  }
}
