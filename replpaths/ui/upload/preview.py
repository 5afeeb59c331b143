"""The preview of an upload: its first rows as they were read, and every way to read them otherwise."""

from collections.abc import Mapping
from functools import partial
from html import escape
from typing import Any

import streamlit as st

from replpaths.formats import FORMATS, NO_WEIGHTS, AmbiguousError
from replpaths.formats.draft import MendableError
from replpaths.formats.options import EMPTY, Preview, respelled
from replpaths.ui.controls.literal_text import literal
from replpaths.ui.controls.widgets import bound, select
from replpaths.ui.state.choice import Choice
from replpaths.ui.upload.receive import CONTROLS, read_upload
from replpaths.ui.upload.uploaded_file import Upload

UNWEIGHTED = {NO_WEIGHTS: "None: every edge counts 1"}
DIRECTIONS = {True: "Directed", False: "Undirected"}
SEPARATORS = {",": "Comma", ";": "Semicolon", "\t": "Tab", " ": "Spaces", "|": "Bar"}
# For each option that can be in doubt: the question, and labels for its answers.
QUESTIONS = {
    "weight": ("Which holds the weights?", UNWEIGHTED),
    "format": ("Which is it?", FORMATS),
    "no_edge": ("What means no edge?", {"0": "0 too", EMPTY: "Only empty cells"}),
}


def worded(message: object) -> str:
    """A reader's message, with its options called as the preview calls them."""
    return literal(respelled(str(message), CONTROLS))


def _body(choice: Choice, upload: Upload) -> None:
    if upload.waiting:
        read_upload(choice, upload)
    with st.container(key="preview", gap="xsmall"):
        st.html(_table(upload.preview))
        _controls(upload)
        with st.container(gap="xsmall"):
            show_outcome(upload, "preview")
            if upload.graph_key and choice.own and choice.own.key != upload.graph_key:
                st.caption("A change here reads the file again and drops your edits. Undo brings them back.")
        with st.container(horizontal=True, horizontal_alignment="right", gap="xsmall"):
            st.button("Start over", on_click=upload.reset, disabled=not upload.options)
            if st.button("Done", type="primary"):
                upload.previewing = False
                st.rerun()


def show_preview(choice: Choice, upload: Upload) -> None:
    """A dialog. The page behind it follows when it closes."""
    close = partial(setattr, upload, "previewing", False)
    dialog = st.dialog(f"How {literal(upload.name or 'the text')} is read", width="large", on_dismiss=close)
    dialog(_body)(choice, upload)


def remedy_button(upload: Upload, place: str) -> None:
    """If the error suggests an option, one click sets it."""
    if isinstance(upload.error, MendableError):
        _, option, value = upload.error.remedies[0]
        st.button(
            "Read it that way",
            f"{place} remedy",
            type="primary",
            on_click=upload.choose,
            args=(option, value),
        )


def show_outcome(upload: Upload, place: str) -> None:
    """The report with its notices, or the error, or the question with a button for each answer."""
    title = f"**{literal(upload.title)}**"
    if isinstance(error := upload.error, AmbiguousError):
        question, labels = QUESTIONS[error.option]
        st.warning(f"{title}: {literal(error.cause)} {question}")
        with st.container(horizontal=True, gap="xsmall"):
            for index, value in enumerate(error.choices):
                answer = partial(upload.choose, error.option, value)
                st.button(literal(labels.get(value, value)), f"{place} answer {index}", on_click=answer)
    elif error:
        st.error(f"{title}: {worded(error)} The graph that is shown is unchanged.")
        remedy_button(upload, place)
    else:
        facts = "\u00a0· ".join(f"{heading}:\u00a0**{literal(value)}**" for heading, value in upload.report)
        st.success(f"{title}  \n{facts}")
        for notice in upload.notices:
            st.info(worded(notice))


def show_option(upload: Upload, option: str, place: str) -> None:
    """One of the options that any file has: format, directed or weight."""
    columns = [name for name in upload.preview.columns if name not in _ends(upload)]
    weights = {name: name for name in [*columns, *upload.weight_choices] if name != NO_WEIGHTS}
    controls: dict[str, tuple[str, Mapping[Any, str]]] = {
        "format": ("Format", FORMATS),
        "directed": ("Direction", DIRECTIONS),
        "weight": ("Weight", weights | UNWEIGHTED),
    }
    label, labels = controls[option]
    value = (({} if upload.error else upload.found) | upload.options).get(option)
    change = partial(upload.choose, option)
    select(
        label, labels, value, change, key=f"{place} {label}", format_func=labels.get, placeholder="Automatic"
    )


def _controls(upload: Upload) -> None:
    with st.container(key="columns", horizontal=True, gap="xsmall"):
        if len(upload.preview.columns) > 1:
            _end(upload, "Source", 0)
            _end(upload, "Target", 1)
        for option in ("weight", "directed"):
            show_option(upload, option, "preview")
        mark = str(upload.options.get("no_edge") or "")
        change = bound("No edge", mark, lambda text: upload.choose("no_edge", text.strip() or None))
        st.text_input("No edge", mark, placeholder="such as 999 or -1", **change)
    with st.container(key="rows", horizontal=True, gap="xsmall"):
        show_option(upload, "format", "preview")
        separator = upload.options.get("separator") or upload.preview.separator or None
        select(
            "Separator",
            dict.fromkeys([*SEPARATORS, *filter(None, [separator])]),
            separator,
            partial(upload.choose, "separator"),
            format_func=lambda mark: SEPARATORS.get(mark, mark),
            placeholder="Automatic",
            accept_new_options=True,
        )
        _line(upload, "First line", 0)
        _line(upload, "Last line", 1)


def _ends(upload: Upload) -> list[str | None]:
    columns = {role: name for name, role in upload.preview.roles.items()}
    return [columns.get("source"), columns.get("target")]


def _end(upload: Upload, label: str, side: int) -> None:
    ends, columns = _ends(upload), upload.preview.columns

    def choose(name: str) -> None:
        """Taking the other end's column swaps the two."""
        other = next(
            column for column in (ends[1 - side], ends[side], *columns) if column not in (name, None)
        )
        upload.choose("ends", (other, name) if side else (name, other))

    select(label, columns, ends[side], choose, placeholder="Automatic")


def _line(upload: Upload, label: str, side: int) -> None:
    first, last = lines = upload.options.get("lines", (None, None))

    def choose(line: int | None) -> None:
        upload.choose("lines", (first, line) if side else (line, last))

    hint = "the end" if side else "1"
    st.number_input(label, 1, value=lines[side], placeholder=hint, **bound(label, lines[side], choose))


def _table(preview: Preview) -> str:
    size = max(map(len, preview.rows.values()), default=0)
    names = preview.columns[:size]
    roles = [preview.roles.get(name, "") for name in names]
    kinds = [" class=used" if role else " class=unused" for role in roles] + [""] * size
    head = "".join(
        f"<th scope=col{kind}><small>{role or 'not used'}</small>{escape(name)}</th>"
        for name, role, kind in zip(names, roles, kinds, strict=False)
    )
    rows = [f"<tr><td></td>{head}</tr>"] if head else []
    for place, cells in preview.rows.items():
        padded = zip(cells + [""] * (size - len(cells)), kinds, strict=False)
        row = "".join(f"<td{kind}>{escape(cell)}</td>" for cell, kind in padded)
        rows.append(f"<tr><th scope=row>{place}</th>{row}</tr>")
    table = f"<table>{''.join(rows)}</table>"
    return f'<div class=first-rows role=region aria-label="The first rows" tabindex=0>{table}</div>'
