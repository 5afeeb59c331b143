"""The row of choices that every page has: the graph, s and t, an upload, and the parameters."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any
from uuid import uuid4

import streamlit as st

from replpaths.errors import ReplPathsError
from replpaths.lessons.course import fits_lesson
from replpaths.lessons.given.examples import EXAMPLES, example
from replpaths.lessons.given.settings import RANGES
from replpaths.ui.choice import OWN, Choice, OwnGraph, Subject
from replpaths.ui.upload import Upload
from replpaths.workshop.solution import rounding_notices

AUTOMATIC = "automatic"
YOUR_GRAPH = "pages/your_graph.py"
QUICK_BYTES = 10_000_000
MOST_LISTED_NODES = 5_000  # beyond this, s and t are typed

PARAMETERS = {
    "z": "Z: edges in a short path or a piece; buckets; nodes in a chunk",
    "epsilon": "ε: the larger, the fewer edges in a short path",
    "sample_rate": "Sample rate: the share of nodes drawn into B",
    "k": "k: how many paths",
}


def show_bar(
    choice: Choice, lessons_example: str, parameters: Sequence[str] = (), *, upload: bool = True
) -> Any:
    """Returns the row, so that a page can add to it. A page without `upload` has its own."""
    subject = choice.subject(lessons_example)
    bar = st.container(key="bar", horizontal=True, vertical_alignment="center", gap="xsmall")
    with bar:
        _graph(choice, lessons_example)
        _ends(choice, subject)
        if upload:
            _upload(choice)
        if parameters and fits_lesson(subject.graph):
            _parameters(choice, subject, parameters)
    return bar


def bound(key: str, value: Any, change: Callable[[Any], None]) -> dict[str, Any]:
    """Arguments for a widget that shows `value` and reports to `change`: the choice is the only state."""
    st.session_state[key] = value
    return {"key": key, "on_change": lambda: change(st.session_state[key])}


def renewed(name: str, value: Any, change: Callable[[Any], None]) -> dict[str, Any]:
    """Like `bound`, for a value that edits change too; the caller gives it as the widget's default.

    A browser that lags behind would report the old value as a choice, so such a change makes a new widget.
    """
    widgets = st.session_state.setdefault("widgets", {})
    if name not in widgets or widgets[name][1] != value:
        widgets[name] = f"{name} {uuid4().hex}", value
    key = widgets[name][0]

    def report() -> None:
        # Streamlit also calls this for a widget that is gone, if the browser still sends its value.
        if (chosen := st.session_state.get(key, value)) != value:
            widgets[name] = key, chosen
            change(chosen)

    return {"key": key, "on_change": report}


def select(
    label: str, options: Iterable[Any], value: Any, change: Callable[[Any], None], **more: Any
) -> None:
    listed = list(options)
    index = listed.index(value) if value in listed else None
    st.selectbox(label, listed, index, **renewed(more.pop("key", label), value, change), **more)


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
    upload.notices += rounding_notices(own.graph, own.network)
    # The same file, read in another way, keeps the ends that were chosen in it.
    again = choice.graph_key == OWN and choice.own and choice.own.key == upload.graph_key
    ends = choice.ends if again and choice.ends and all(end in own.graph for end in choice.ends) else own.ends
    if choice.upload is upload:  # and not one that came while this was read
        choice.pick_own(own, ends)
    upload.graph_key, upload.error = own.key, None


def _graph(choice: Choice, lessons_example: str) -> None:
    titles = {AUTOMATIC: f"Lesson's sample: {example(lessons_example).graph['title']}"}
    titles |= {key: example(key).graph["title"] for key in EXAMPLES}
    if choice.own:
        titles[OWN] = f"Yours: {choice.own.name}"

    def pick(key: str) -> None:
        choice.pick_graph(None if key == AUTOMATIC else key)

    key = f"graph {titles[AUTOMATIC]} {titles.get(OWN)}"
    select("Graph", titles, choice.graph_key or AUTOMATIC, pick, key=key, format_func=titles.get, width=330)


def _ends(choice: Choice, subject: Subject) -> None:
    def pick(source: str, target: str) -> None:
        if unknown := [end for end in (source, target) if end not in subject.graph]:
            choice.messages.append(("error", f"The graph has no node {unknown[0]!r}."))
            return
        # These ends belong to this graph, so it must come along to the next page.
        choice.graph_key = subject.key if subject.is_example else OWN
        choice.pick_ends((source, target))

    if not len(subject.graph):
        return
    for label, end, change in (
        ("From", subject.source, lambda name: pick(name, subject.target)),
        ("To", subject.target, lambda name: pick(subject.source, name)),
    ):
        if len(subject.graph) <= MOST_LISTED_NODES:
            select(label, subject.graph, end, change, width=190)
        else:
            st.text_input(label, end, width=190, **renewed(f"{label} typed", end, change))


def _upload(choice: Choice) -> None:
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


def _parameters(choice: Choice, subject: Subject, names: Sequence[str]) -> None:
    def state(name: str) -> dict[str, Any]:
        return bound(name, getattr(subject.settings, name), lambda value: choice.change(name, value))

    with st.popover("Parameters", icon=":material/tune:"), st.container(width=380):
        for name, label in PARAMETERS.items():
            if name in names:
                st.slider(
                    label,
                    *RANGES[name],
                    step=0.05 if isinstance(RANGES[name][0], float) else 1,
                    **state(name),
                )
        if "verify" in names:
            st.toggle("Check the sample, and add nodes where it missed", **state("verify"))
        if "seed" in names:
            st.number_input("Seed", *RANGES["seed"], **state("seed"))
        st.button("Reset", on_click=choice.changes.clear, disabled=not choice.changes)
    if "verify" in names and not subject.settings.verify:
        st.badge("Unchecked", color="red", help="The sample is not checked, so answers may be too long.")
    if "seed" in names:
        next_seed = (subject.settings.seed + 1) % (RANGES["seed"][1] + 1)
        st.button("Draw again", icon=":material/casino:", on_click=choice.change, args=("seed", next_seed))
