"""The row above a page's picture that leads from a misread file to the right graph."""

import streamlit as st

from replpaths.errors import NoPathError, ReplPathsError
from replpaths.ui.controls.literal_text import literal
from replpaths.ui.controls.widgets import row
from replpaths.ui.state.choice import Choice
from replpaths.ui.upload.preview import remedy_button, show_preview, worded
from replpaths.ui.upload.receive import preview_button
from replpaths.ui.upload.uploaded_file import Upload

TWO_WAY = "Make them two-way"


def shown_upload(choice: Choice) -> Upload | None:
    """The upload whose graph is on the page, unedited."""
    uploads = (choice.upload, choice.upload.earlier) if choice.upload else ()
    key = choice.shown.key if choice.shown and choice.shown.graph else None
    return next((upload for upload in uploads if upload and upload.graph_key == key), None)


def show_advice(choice: Choice, failure: ReplPathsError | None) -> None:
    upload = shown_upload(choice)
    if choice.upload and choice.upload.error_is_news:
        choice.upload.error_is_news = False
        with row("advice"):
            st.error(worded(f"{choice.upload.title}: {choice.upload.error}"))
            remedy_button(choice.upload, "refused")
            preview_button(choice, choice.upload, "refused")
    elif upload and failure:
        _explain(choice, upload, failure)
    elif upload and upload.suggest_two_way:
        _offer_two_way(choice, upload)
    if choice.upload and choice.upload.previewing:
        show_preview(choice, choice.upload)


def _explain(choice: Choice, upload: Upload, failure: ReplPathsError) -> None:
    remedy = upload.doubts.remedy(failure, *choice.subject("").ends)
    hint = ["Choose other ends above."] if isinstance(failure, NoPathError) else []
    causes = [remedy.advice] if remedy else [*hint, *upload.notices]
    with row("advice"):
        st.error(worded(" ".join([str(failure), *causes])))
        if remedy:
            label = TWO_WAY if remedy.option == "directed" else f"Read {remedy.value} as no edge"
            _read_again_button(label, choice, upload, remedy.option, remedy.value)
        preview_button(choice, upload, "failed")


def _offer_two_way(choice: Choice, upload: Upload) -> None:
    with row("advice"):
        st.info(
            literal(f"{upload.title} was read with one-way edges, but it lists no edge in both directions.")
        )
        _read_again_button(TWO_WAY, choice, upload, "directed", False)
        st.button("Keep one-way", on_click=setattr, args=(upload, "suggest_two_way", False))


def _read_again_button(label: str, choice: Choice, upload: Upload, option: str, value: object) -> None:
    def read_again() -> None:
        choice.upload = upload
        upload.choose(option, value)

    st.button(label, type="primary", on_click=read_again)
