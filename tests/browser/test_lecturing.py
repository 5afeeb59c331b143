"""What a lecturer does: present with a clicker, link to a range of steps, and print a summary."""

import re

import pytest
from playwright.sync_api import expect

from replpaths.lessons import tour
from replpaths.lessons.course import TOPICS
from replpaths.lessons.navigation import MAIN_PATH
from tests.browser.player import (
    FLAWS,
    from_menu,
    headline,
    on_ordinary,
    open_lesson,
    play,
    press,
    step_of,
    walk,
)
from tests.lessons.building import on_example

RANGE = "first=folding.ways&last=folding.weight-unfolded"
SMALLEST_PAPER = {"width": "210mm", "height": "11in"}  # as narrow as A4, and as short as Letter


def test_the_lecture_runs_from_start_to_end_on_a_clickers_one_key(site, page):
    root = open_lesson(page, f"{site}/splitting")
    press(page, "PageDown", 5)  # a rehearsal, which the lecture must not resume
    root = open_lesson(page, f"{site}/?predict=1")
    press(page, "f")
    for key in MAIN_PATH:
        expect(root).to_have_attribute("aria-label", TOPICS[key].title)
        expect(root).to_contain_class("presenting")
        frames = on_example(key).frames
        # A question is asked, and answered, while the step before it is still the current one.
        due = [(step, []) for step, after in enumerate(frames[1:]) for _ in range(3 if after.question else 1)]
        assert walk(page, "PageDown", len(due)) == due, key
        assert step_of(page) == len(frames) - 1
        press(page, "PageDown")
    expect(root).to_have_attribute("aria-label", TOPICS["k_paths"].title)


def test_the_first_page_leads_to_a_failure_and_the_tour_which_runs_on_a_clicker(course, page):
    root = open_lesson(page, (course / "index.html").as_uri())
    page.locator('[data-edge="2"]').click()
    assert headline(page).startswith("Without b → c")
    page.get_by_role("button", name="Take the ten-minute tour").click()
    expect(root).to_have_attribute("aria-label", tour.TITLE)
    before = page.locator("[data-failed-edge]").get_attribute("data-failed-edge")
    page.mouse.move(200, 400)
    edge = int(page.locator("[data-failed-edge]").get_attribute("data-failed-edge"))
    expect(page.locator(".large-map")).to_have_attribute(
        "aria-label", tour.tour().frames[0].figure.graph.detours[edge][1]
    )
    assert edge != int(before)
    press(page, "f")
    press(page, "PageDown", len(tour.tour().frames))
    expect(root).to_have_attribute("aria-label", TOPICS["splitting"].title)


@pytest.mark.parametrize("static", [False, True])
def test_a_link_can_be_limited_to_a_range_of_steps(static, site, course, page):
    address = (course / "compression.html").as_uri() if static else f"{site}/compression"
    root = open_lesson(page, f"{address}?{RANGE}")
    assert headline(page).startswith("What is the best way") and root.get_attribute("data-steps") == "3"
    for key, words in ("ArrowLeft", "What is the best"), ("End", "real path"), ("ArrowRight", "real path"):
        press(page, key)
        assert words in headline(page)
    expect(page).to_have_url(re.compile(f"{RANGE}&step=folding.weight-unfolded"))
    page.reload()
    expect(root).to_have_attribute("data-step", "2")
    assert page.locator("[data-next]").count() == 0
    for query, steps in (
        ("first=answers.answers", 1),
        ("last=set-up.keep&step=folding.fold", 2),
        ("first=x.y&last=z", len(on_example("compression").frames)),
    ):
        assert open_lesson(page, f"{address}?{query}").get_attribute("data-steps") == str(steps)


def test_share_offers_the_range(site, page):
    open_lesson(page, f"{site}/compression")
    from_menu(page, "Share this step")
    page.get_by_label("Show only from").select_option("folding.ways")
    page.get_by_label("up to").select_option("folding.weight-unfolded")
    assert RANGE in page.locator("[data-link]").input_value()


@pytest.mark.parametrize("height", [450, 700])
def test_a_range_is_usable_in_a_frame_700_px_wide(height, course, page):
    (course / "embed.html").write_text(
        f'<iframe src="compression.html?{RANGE}" width=700 height={height}></iframe>'
    )
    page.goto((course / "embed.html").as_uri())
    frame = page.frames[1]
    for step in range(3):
        expect(frame.locator("[data-player]")).to_have_attribute("data-step", str(step))
        assert frame.evaluate(FLAWS) == []
        frame.get_by_role("button", name="Forward").click()


@pytest.mark.parametrize("key", MAIN_PATH)
def test_a_summary_prints_on_two_pages(key, shared_page, tmp_path):
    page = shared_page
    for lesson in on_example(key), on_ordinary(key, "towns"):
        play(page, lesson, tmp_path)
        page.evaluate("() => { window.print = () => {}; }")
        from_menu(page, "Print summary")
        assert 1 <= page.pdf(**SMALLEST_PAPER).count(b"/Type /Page\n") <= 2
        assert 4 <= len(lesson.summary) <= 5
