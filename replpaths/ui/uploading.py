"""Taking a file from the visitor, on any page."""

from typing import Any

import streamlit as st

from replpaths.errors import ReplPathsError
from replpaths.ui.choice import OWN, Choice, OwnGraph
from replpaths.ui.upload import Upload
from replpaths.workshop.solution import rounding_notices

YOUR_GRAPH = "pages/your_graph.py"
QUICK_BYTES = 10_000_000


def ask_for_file(choice: Choice, label: str, **arguments: Any) -> None:
    def receive() -> None:
        if file := st.session_state.upload:
            choice.upload = Upload(file.getvalue(), file.name)

    st.file_uploader(label, key="upload", on_change=receive, **arguments)


def read_upload(choice: Choice, upload: Upload) -> None:
    """Its graph becomes the visitor's. If it cannot, `upload.error` says why, and the chosen graph stays."""
    long = len(upload.data) > QUICK_BYTES
    with (
        st.spinner("Reading. A file this large can take a minute" if long else "Reading", show_time=True),
        upload.lock,
    ):
        if not upload.waiting:
            return
        options = upload.options.copy()
        try:
            _take(choice, upload, OwnGraph(upload.read(options).graph, upload.title))
        except ReplPathsError as error:
            upload.error = error.with_traceback(None)  # its frames hold the half-read file
        upload.waiting = options != upload.options


def _take(choice: Choice, upload: Upload, own: OwnGraph) -> None:
    upload.notices += rounding_notices(own.network)
    # The same file, read in another way, keeps the ends that were chosen in it.
    again = choice.graph_key == OWN and choice.own and choice.own.key == upload.graph_key
    ends = choice.ends if again and choice.ends and all(end in own.graph for end in choice.ends) else own.ends
    if choice.upload is upload:  # and not one that came while this was read
        choice.pick_own(own, ends)
    upload.graph_key, upload.error = own.key, None


def show_upload(choice: Choice) -> None:
    with st.popover("Upload", icon=":material/upload:"):
        ask_for_file(choice, "A CSV with the columns source, target and weight, or any other graph file")
        st.page_link(YOUR_GRAPH, label="Paste, draw or generate a graph, or change how it is read")
    if not (upload := choice.upload) or not upload.waiting:
        return
    read_upload(choice, upload)
    if upload.answers():
        st.switch_page(YOUR_GRAPH)  # which asks the question
    if upload.error:
        choice.messages.append(("error", f"{upload.title}: {upload.error}"))
    else:
        report = "; ".join(f"{heading}: {value}" for heading, value in upload.report[:5])
        choice.messages += [("info", text) for text in (report, *upload.notices)]
    st.rerun()
