"""All the answers as a table, and as files."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from replpaths.editor.solution import Solution
from replpaths.formats.writing.answers import answers_csv, answers_json
from replpaths.limits import DOWNLOAD_EDGES


def download(label: str, text: Callable[[], str], file_name: str) -> None:
    """The file is written only when it is asked for."""
    st.download_button(label, text, file_name, icon=":material/download:", on_click="ignore")


def answer_downloads(solution: Solution) -> None:
    if (size := solution.size()) > DOWNLOAD_EDGES:
        st.caption(
            f"These paths have {size:,} edges in all, too many for a download. The table's own button saves "
            "the lengths, and `replpaths solve` writes the paths."
        )
        return
    with st.container(horizontal=True, gap="xsmall"):
        download("Answers as CSV", lambda: "".join(answers_csv(solution.result())), "answers.csv")
        download("Answers as JSON", lambda: "".join(answers_json(solution.result())), "answers.json")


def answer_columns(solution: Solution) -> dict[str, list[Any]]:
    network = solution.problem.network
    return {
        "Failed edge": [f"{u} → {v}" for u, v in solution.named_edges],
        "Length": [answer and network.number(answer.length) for answer in solution.answers],
        "Extra": [solution.extra(edge) for edge in range(len(solution.answers))],
    }


def show_table(columns: dict[str, list[Any]], **arguments: Any) -> None:
    exact = st.column_config.NumberColumn(format="%s")  # the named formats round, or add digits
    config = {"Length": exact, "Extra": exact}
    st.dataframe(columns, hide_index=True, column_config=config, placeholder="cut off", **arguments)
