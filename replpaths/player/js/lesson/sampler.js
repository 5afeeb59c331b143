// Be the sampler: the student picks B, and the host runs the real solver on it.

import { button, html } from "../dom.js";

export class Sampler {
  picked = new Set();

  /** `task` is {frame, nodes}: the picture to pick on, and the nodes that can be picked. */
  constructor(task, draw, run, cancel) {
    this.task = task;
    this.draw = draw;
    this.run = run;
    this.forward = cancel;
  }

  show() {
    const { task, picked } = this;
    const choose = (node) => {
      if (!picked.delete(node)) picked.add(node);
      this.show();
    };
    this.draw(
      { ...task.frame, view: { ...task.frame.view, sampled: [...picked] } },
      {
        choice: { nodes: new Set(task.nodes), choose },
        controls: [
          html("b", {}, `${picked.size} picked`),
          button("Run the solver", () => this.run([...picked]), { class: "primary" }),
          button("Cancel", this.forward),
        ],
      },
    );
  }
}
