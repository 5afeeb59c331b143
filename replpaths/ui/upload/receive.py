"""Taking a file from the visitor, on any page."""

from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any
from uuid import uuid4

import streamlit as st

from replpaths.editor.solution import rounding_notices
from replpaths.errors import ReplPathsError
from replpaths.formats import AmbiguousError
from replpaths.formats.options import respelled
from replpaths.graph.distances import adjacency, reached
from replpaths.lessons.course import fits_lesson
from replpaths.ui.controls.literal_text import literal
from replpaths.ui.controls.progress import REDRAW, progress_bar
from replpaths.ui.state.choice import Choice, OwnGraph
from replpaths.ui.upload.uploaded_file import Upload

YOUR_GRAPH = "pages/your_graph.py"
# What the preview calls the options that readers' messages name.
CONTROLS = {
    "format": "“Format”",
    "weight": "“Weight”",
    "ends": "“Source” and “Target”",
    "no_edge": "“No edge”",
    "separator": "“Separator”",
    "lines": "“First line” or “Last line”",
}


def offer(choice: Choice, data: bytes, name: str = "") -> None:
    last = choice.upload
    choice.upload = Upload(data, name, earlier=last if not last or last.graph_key else last.earlier)


def _close_popover() -> None:
    """It would lie over the preview and the advice. Under a new key it starts closed."""
    st.session_state.popover = uuid4().hex


def preview_button(choice: Choice, upload: Upload, place: str, label: str = "Preview") -> None:
    def open_preview() -> None:
        choice.upload, upload.previewing = upload, True
        _close_popover()

    st.button(literal(label), f"{place} preview", icon=":material/table_view:", on_click=open_preview)


def preview_buttons(choice: Choice) -> None:
    """For the latest upload, and for the one whose graph is loaded if that is another."""
    for place, upload in enumerate([choice.upload, choice.upload.earlier] if choice.upload else []):
        if upload:
            preview_button(choice, upload, f"upload {place}", f"Preview {upload.name or 'the text'}")


def ask_for_file(choice: Choice, label: str, **arguments: Any) -> None:
    def receive() -> None:
        if file := st.session_state.upload:
            offer(choice, file.getvalue(), file.name)
            _close_popover()

    st.file_uploader(label, key="upload", on_change=receive, **arguments)


def read_upload(choice: Choice, upload: Upload) -> None:
    """Its graph becomes the visitor's. If it cannot, `upload.error` says why, and the chosen graph stays."""
    # In a thread of its own, so that a click, which ends this run of the page, does not end the reading.
    worker = ThreadPoolExecutor(1)
    reading = worker.submit(_read, choice, upload)
    worker.shutdown(wait=False)
    with progress_bar(st) as show:
        while wait([reading], REDRAW).not_done:
            show(upload.progress.share, str(upload.progress))
    reading.result()


def _read(choice: Choice, upload: Upload) -> None:
    with upload.lock:
        if not upload.waiting:
            return
        options = upload.options.copy()
        try:
            reading = upload.read(options)
            graph = reading.graph if fits_lesson(reading.arrays) else reading.arrays
            _take(choice, upload, OwnGraph(graph, upload.title))
        except ReplPathsError as error:
            upload.error = error.with_traceback(None)  # its frames hold the half-read file
        upload.waiting = options != upload.options


def _take(choice: Choice, upload: Upload, own: OwnGraph) -> None:
    again = choice.shown and choice.shown.key == upload.graph_key
    own = own.revising(choice.own if again else None)
    upload.notices += rounding_notices(own.network)
    ends = choice.ends if again and _keeps_ends(choice, own) else own.ends
    if choice.upload is upload:  # and not one that came while this was read
        choice.pick_own(own, ends)
    upload.graph_key, upload.error, upload.earlier = own.key, None, None


def _keeps_ends(choice: Choice, own: OwnGraph) -> bool:
    """The same file, read in another way, keeps the visitor's ends, and the app's while they have a path."""
    if not (choice.own and choice.ends and all(end in own.graph for end in choice.ends)):
        return False
    if choice.ends != choice.own.ends:
        return True
    network = own.network
    source, target = map(network.node, choice.ends)
    return bool(reached(adjacency(network.n, network.tail, network.head, network.weight), source)[target])


def show_upload(choice: Choice) -> None:
    with st.popover("Upload", icon=":material/upload:", key=st.session_state.get("popover")):
        ask_for_file(choice, "A CSV with the columns source, target and weight, or any other graph file")
        preview_buttons(choice)
        st.page_link(YOUR_GRAPH, label="Paste, draw or generate a graph")
    if not (upload := choice.upload) or not upload.waiting:
        return
    read_upload(choice, upload)
    if isinstance(upload.error, AmbiguousError):
        st.switch_page(YOUR_GRAPH)  # which asks the question
    if upload.error:
        upload.error_is_news = True
    else:
        report = "; ".join(f"{heading}: {value}" for heading, value in upload.report[:5])
        report += ". To change that, see the preview under Upload."
        choice.messages += [("info", respelled(text, CONTROLS)) for text in (report, *upload.notices)]
    st.rerun()
