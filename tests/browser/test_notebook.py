"""The example notebook, executed by a real kernel, and its outputs on one page."""

import nbformat
from nbclient import NotebookClient
from playwright.sync_api import expect

from replpaths.site_folder import SITE
from tests.browser.player import press


def test_the_example_runs_and_its_players_keep_to_themselves(new_page, tmp_path):
    notebook = nbformat.read(SITE / "docs/example.ipynb", as_version=4)
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": SITE}}).execute()
    outputs = [output["data"]["text/html"] for cell in notebook.cells for output in cell.get("outputs", [])]
    saved = tmp_path / "saved.html"
    saved.write_text(f'<meta charset="utf-8"><input>{"".join(outputs)}', encoding="utf-8")

    page = new_page(offline=True)
    page.goto(saved.as_uri())
    assert page.locator("table").first.locator("td:nth-child(2)").all_inner_texts() == ["5", "5", "6"]
    first, second = (frame.locator("[data-player]") for frame in page.frames[1:])
    expect(second).to_have_attribute("data-step", "0")
    assert page.evaluate("[scrollY, document.activeElement.tagName]") == [0, "BODY"]

    second.locator("[data-caption]").click()
    top = page.evaluate("scrollY")
    press(page, "PageDown", 3)
    assert page.evaluate("scrollY") == top
    page.locator("input").click()
    page.keyboard.type("fp n")
    press(page, "ArrowRight")
    assert page.locator("input").input_value() == "fp n"
    assert [player.get_attribute("data-step") for player in (first, second)] == ["0", "3"]
