"""From a visitor's file to every page, without a browser. `make test-lowest` runs it too."""

from datetime import timedelta
from io import BytesIO

import networkx as nx
from openpyxl import Workbook
from streamlit.testing.v1 import AppTest

from replpaths.lessons.course import TOPICS
from replpaths.site_folder import SITE
from replpaths.ui.state.choice import Choice
from replpaths.ui.upload.uploaded_file import Upload


def timetable():
    """A ladder with no positions, so that the lessons lay it out."""
    book, file = Workbook(), BytesIO()
    book.active.append(["from", "to", "ride"])
    for u, v in nx.ladder_graph(5).edges:
        book.active.append([f"stop {u}", f"stop {v}", timedelta(minutes=2 + u % 3)])
    book.save(file)
    return file.getvalue()


def test_every_page_works_on_an_uploaded_workbook_of_durations():
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=120)
    choice = app.session_state.choice = Choice(upload=Upload(timetable(), "trains.xlsx"))
    app.run()
    assert {weight for *_, weight in choice.own.graph.edges(data="weight")} == {120, 180, 240}
    built = {app.session_state.built[0][0]}
    for page in sorted((SITE / "pages").glob("*.py")):
        app.switch_page(f"pages/{page.name}").run()
        assert not app.exception and not app.error, page.name
        built.add(app.session_state.built[0][0])
    assert built == TOPICS.keys() - {"alignment"}  # which takes words, and no graph
