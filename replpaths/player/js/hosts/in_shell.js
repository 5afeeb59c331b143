// A Streamlit component that shows nothing, and looks after the page round the player.

import { placeInAddress, writeAddress } from "./address.js";

export default function render({ data }) {
  // In the head, the style outlasts a change of page and is there before the player, so nothing jumps.
  const sheet = (window.replpathsStyle ??= document.head.appendChild(document.createElement("style")));
  if (sheet.textContent !== data.style) sheet.textContent = data.style;
  // Streamlit's own query_params would add a history entry for each change, and so trap the Back button.
  writeAddress(placeInAddress(), data.query);
  const link = document.querySelector(`.st-key-course a[href$="${data.page}"]`);
  link?.scrollIntoView({ block: "nearest", inline: "center" });
}
