// All that the scripts rely on in Streamlit and that Streamlit does not document. The app works without any of it.
// tests/browser/test_streamlit_internals.py says which part has changed.

import { around } from "../dom.js";

const BOXES = 'input[role="combobox"], .st-key-bar input';

/**
 * Streamlit follows the history, as it must for the Back button. That takes one run, and st.switch_page two.
 * @param {string} address
 */
export function askStreamlitToFollow(address) {
  history.pushState({}, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** Streamlit's lists and boxes keep the focus after a choice, when the keys should belong to the player again. */
export function dropFocusAfterChoices() {
  const drop = () => setTimeout(() => document.querySelectorAll("input").forEach((input) => input.blur()));
  addEventListener("click", (event) => around(event, '[role="option"]') && drop(), true);
  addEventListener("keydown", (event) => event.key === "Enter" && around(event, BOXES) && drop(), true);
}
