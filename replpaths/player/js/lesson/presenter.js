// Present: the picture, the headline and the working, on the whole screen.

// On the window, so that a presentation carries on into the next lesson.
const presentation = (window.replpathsPresentation ??= { on: false, size: 0, theme: "" });

export class Presenter {
  /** @param {HTMLElement} root @param {() => void} onChange @param {AbortSignal} signal */
  constructor(root, onChange, signal) {
    this.root = root;
    this.onChange = onChange;
    const leave = () => !document.fullscreenElement && this.on && this.toggle();
    document.addEventListener("fullscreenchange", leave, { signal });
    this.apply();
  }

  get on() {
    return presentation.on;
  }

  apply() {
    this.root.classList.toggle("presenting", presentation.on);
    this.root.classList.remove("blank");
    this.root.style.colorScheme = presentation.on ? presentation.theme : "";
    this.root.style.setProperty("--text-size", String(1.12 ** presentation.size));
  }

  /** @param {Partial<typeof presentation>} changes */
  change(changes) {
    Object.assign(presentation, changes);
    this.apply();
    this.onChange();
  }

  toggle() {
    this.change({ on: !this.on });
    // A frame or a phone may refuse full screen; the player then still fills its window.
    if (this.on) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    if (!this.on) this.root.dispatchEvent(new Event("presented", { bubbles: true }));
  }

  /** @param {number} steps */
  resize(steps) {
    this.change({ size: Math.min(4, Math.max(-2, presentation.size + steps)) });
  }

  /** A projector may want the opposite of what the lecturer's own screen is set to. */
  toggleTheme() {
    const [red] = getComputedStyle(this.root).backgroundColor.match(/\d+/) ?? [];
    if (this.on) this.change({ theme: Number(red) > 127 ? "dark" : "light" });
  }

  toggleBlank() {
    if (this.on) this.root.classList.toggle("blank");
  }
}
