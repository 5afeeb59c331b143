"""The row of choices, without a browser. One may report its widgets as they were before the last run."""

from streamlit.testing.v1 import AppTest

from replpaths.site_folder import SITE


def test_draw_again_counts_twice_even_if_the_browser_still_shows_the_first_seed():
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=60).switch_page("pages/recursion.py").run()
    seed = next(box for box in app.number_input if box.label == "Seed").value
    next(button for button in app.button if button.label == "Draw again").click()
    click = app._tree.get_widget_states()
    for _ in range(2):
        app._run(click)
    assert app.session_state.choice.changes == {"seed": seed + 2}


def test_the_lesson_on_words_offers_no_cut_of_its_grid():
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=60).switch_page("pages/alignment.py").run()
    assert [box.label for box in app.text_input] == ["First word", "Second word"]
    assert "offer" not in app.session_state
