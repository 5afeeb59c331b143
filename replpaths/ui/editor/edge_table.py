"""The edges as a table that can be edited."""

from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

import numpy as np
import streamlit as st

from replpaths.editor.drawing import Drawing
from replpaths.editor.edits import set_edges
from replpaths.ui.editor.canvas import EXAMPLE, editing, keep
from replpaths.ui.state.choice import Choice, Subject

COLUMNS = ("From", "To", "Weight")
NO_CHANGES: dict[str, Any] = {"edited_rows": {}, "deleted_rows": [], "added_rows": []}


@dataclass
class Table:
    """Streamlit reports changes against the rows that it was given. New rows would lose the place in them."""

    start: Drawing
    shows: str  # the key of the graph that the rows and their changes make
    key: str = field(default_factory=lambda: uuid4().hex)
    applied: list[list[Any]] | None = None

    def rows(self) -> list[dict[str, Any]]:
        edges = self.start.graph.edges(data="weight")
        return [dict(zip(COLUMNS, (u, v, str(weight)), strict=True)) for u, v, weight in edges]

    def changed_rows(self) -> list[list[Any]]:
        changes = st.session_state.get(self.key, NO_CHANGES)
        rows = [
            row | changes["edited_rows"].get(place, {})
            for place, row in enumerate(self.rows())
            if place not in changes["deleted_rows"]
        ]
        return [[row.get(column) for column in COLUMNS] for row in rows + changes["added_rows"]]


def show_edge_table(choice: Choice, subject: Subject) -> None:
    if not choice.drawing:
        st.info("This graph is too large to edit here. Cut out a part of it, or change its file.")
        return
    table = st.session_state.get("table")
    if not table or table.shows != subject.key or table.key not in st.session_state:
        table = st.session_state.table = Table(choice.drawing, subject.key)
        table.applied = table.changed_rows()

    def apply() -> None:
        # Streamlit also calls this for a table that is gone, if the browser still sends its changes.
        if table.key not in st.session_state or (rows := table.changed_rows()) == table.applied:
            return
        table.applied = rows
        table.shows = ""  # if the edit is refused, the table starts afresh
        with editing(choice):
            keep(choice, table.start.of(set_edges(table.start.graph, rows)))
            table.shows = choice.subject(EXAMPLE).key

    # Weights are text, because a column of numbers would round what is typed to its own step.
    columns = {name: st.column_config.TextColumn(required=True) for name in COLUMNS}
    columns["Weight"] = st.column_config.TextColumn(required=True, default="1", alignment="right")
    st.caption(
        "To add an edge, type in the last row. A new name adds a node. To delete an edge, tick its row."
    )
    rows = table.rows()
    st.data_editor(
        {name: np.array([row[name] for row in rows], object) for name in COLUMNS},
        key=table.key,
        on_change=apply,
        num_rows="dynamic",
        hide_index=True,
        column_config=columns,
        height=490,
    )
