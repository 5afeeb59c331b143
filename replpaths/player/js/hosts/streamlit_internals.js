// All that the scripts rely on in Streamlit and that Streamlit does not document. The app works without any of it.
// tests/browser/test_streamlit_internals.py says which part has changed.

/** Streamlit follows the history, as it must for the Back button. That takes one run, and st.switch_page two. */
export function askStreamlitToFollow(address) {
  history.pushState({}, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** Streamlit's lists and boxes keep the focus after a choice, when the keys should belong to the player again. */
export function dropFocusAfterChoices() {
  const drop = () => setTimeout(() => document.querySelector("input:focus")?.blur());
  document.addEventListener("click", ({ target }) => target.closest('[role="option"]') && drop(), true);
  document.addEventListener(
    "keydown",
    ({ key, target }) => key === "Enter" && target.matches('[role="combobox"], .st-key-bar input') && drop(),
    true,
  );
}
