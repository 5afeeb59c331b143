// A note that the reader has opened. Its steps take the place of the lesson's step, and lead back to it.

import { button, html } from "../dom.js";

export class OpenNote {
  /** @param {Player} player @param {Note} note @param {number} page */
  constructor(player, { frames }, page) {
    this.player = player;
    this.frames = frames;
    this.page = page;
  }

  forward = () => this.turn(1);
  back = () => this.turn(-1);
  close = () => this.player.go(this.player.step);

  get key() {
    return this.frames[this.page].key;
  }

  show() {
    const { frames, page } = this;
    const more = page + 1 < frames.length;
    const onward = { class: "primary", "data-key": "onward" };
    const controls = [
      more && button("Go on", this.forward, onward),
      button("Back to the lesson", this.close, more ? { "data-key": "close" } : onward),
      frames.length > 1 && html("span", { class: "count" }, `${page + 1} of ${frames.length}`),
    ];
    this.player.drawFrame(frames[page], { controls });
  }

  /** @param {number} pages */
  turn(pages) {
    this.page += pages;
    if (this.frames[this.page]) this.show();
    else this.close();
  }
}
