"""What release c1323f7 left in a visitor's browser: their graph, and where they stopped in each lesson."""

import json
import re
from pathlib import Path

from playwright.sync_api import expect

import replpaths
from tests.browser.app import choose
from tests.browser.player import open_lesson, upload

STORED = json.loads((Path(__file__).parent.parent / "released/storage_1.json").read_text(encoding="utf-8"))
FILL = "(entries) => Object.entries(entries).forEach((entry) => localStorage.setItem(...entry))"


def test_the_app_opens_the_kept_graph_and_each_kept_place(site, page):
    page.goto(f"{site}/_stcore/health")  # the quickest page with the app's storage
    page.evaluate(FILL, STORED["app"])
    root = open_lesson(page, f"{site}/compression")
    expect(root.locator("[data-headline]")).to_have_text("What is the best way from s to c?")
    open_lesson(page, f"{site}/cost")
    expect(page.locator("[data-caption]")).to_contain_text("until the bars stop growing")

    choose(page, "Graph", "Yours: mine.csv")
    expect(page).to_have_url(re.compile("graph=own"))
    page.get_by_role("link", name="Splitting").first.click()
    expect(root.locator('[data-node="Köln"]')).to_have_count(1)
    expect(page.locator("[data-headline]")).to_have_text("The detour goes around the failed edge")

    upload(page, "new.csv", "s,t,1")
    page.wait_for_function("localStorage['replpaths graph'].includes('new.csv')")
    released, now = (
        json.loads(STORED["app"]["replpaths graph"]),
        page.evaluate("localStorage['replpaths graph']"),
    )
    assert json.loads(now)["version"] == 2
    assert json.loads(now)["value"][1] == released["value"] | {"family": None}


def test_a_lesson_that_is_exported_again_opens_at_the_kept_place(page, tmp_path):
    replpaths.lesson("hitting_set").save(tmp_path / "lesson.html")
    root = open_lesson(page, (tmp_path / "lesson.html").as_uri())
    page.evaluate(FILL, STORED["export"])
    open_lesson(page, (tmp_path / "lesson.html").as_uri())
    expect(root).to_contain_text("3 of the 9 nodes")
