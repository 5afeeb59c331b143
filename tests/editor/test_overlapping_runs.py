"""Streamlit starts a run of the page without waiting for the one before, so the graph can change mid-run."""

import pytest
from streamlit.testing.v1 import AppTest

from replpaths.editor.edits import rename
from replpaths.lessons.setup.examples import example
from replpaths.site_folder import SITE
from replpaths.ui.editor import canvas, page


@pytest.fixture
def sent(monkeypatch):
    """All that the canvas is given to draw."""
    sent = []
    monkeypatch.setattr(canvas, "mount_editor", lambda name, data, edits: sent.append(data))
    return sent


@pytest.fixture
def app(sent):
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=60)
    return app.switch_page("pages/your_graph.py").run()


def interrupt(monkeypatch, module, name, change):
    """The change is made just after the next call of that function."""
    function = getattr(module, name)

    def once(*arguments):
        monkeypatch.setattr(module, name, function)
        result = function(*arguments)
        change()
        return result

    monkeypatch.setattr(module, name, once)


def test_an_edit_is_not_called_done_beside_the_answers_from_before_it(app, sent, monkeypatch):
    choice = app.session_state.choice

    def edit():
        choice.edits_done = 1
        canvas.keep(choice, choice.drawing.of(rename(choice.drawing.graph, "t", "Work")), ("s", "Work"))

    interrupt(monkeypatch, page, "solved", edit)
    assert not app.run().exception
    assert {(data["done"], data["target"]) for data in sent} == {(0, "t"), (1, "Work")}
    assert "Work" in sent[-1]["caption"]


def test_a_graph_that_is_chosen_while_another_is_laid_out_gets_its_own_drawing(app, sent, monkeypatch):
    choice = app.session_state.choice
    choice.pick_graph(None)
    interrupt(monkeypatch, canvas, "draw", lambda: choice.pick_graph("negative_weights"))
    assert not app.run().exception
    assert {node["name"] for node in sent[-1]["nodes"]} == set(example("negative_weights"))
