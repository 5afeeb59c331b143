"""The app and the static site on every screen in the room."""

import pytest
from playwright.sync_api import expect

from replpaths.lessons.tour import tour
from tests.browser.player import (
    FLAWS,
    close_popover,
    flaws_in,
    go_to,
    open_lesson,
    play,
    resize,
    step_of,
    swipe,
    upload,
)
from tests.lessons.building import on_example, step_named

PHONE, TABLET = (390, 664), (1024, 768)
SMALL = (911, 430), PHONE, (844, 390)
# A visitor works at the first of their sizes, and each page is looked at in all of them.
VISITORS = {"mouse": (TABLET, (1180, 820), (1200, 700), SMALL[0]), "touch": SMALL[1:]}
SCROLLS = """() => {
  const main = document.querySelector("[data-testid=stMain]") ?? document.documentElement;
  return [main.scrollWidth > main.clientWidth + 1, main.scrollHeight > main.clientHeight + 1];
}"""
COVERED = """(parts) => parts.filter((part) => {
  const {x, y, width, height} = part.getBoundingClientRect();
  return width && !part.contains(document.elementFromPoint(x + 0.9 * width, y + height / 2));
}).map((part) => part.textContent || part.ariaLabel)"""


@pytest.fixture(params=VISITORS)
def sizes(request):
    return VISITORS[request.param]


@pytest.fixture
def page(new_page, sizes):
    touch = PHONE in sizes
    return new_page(viewport={"width": sizes[0][0], "height": sizes[0][1]}, has_touch=touch, is_mobile=touch)


def each(page, sizes):
    """It ends at the first."""
    for size in reversed(sizes):
        resize(page, size)
        yield size


def expect_whole_step(page):
    for part in "[data-stage]", "[data-headline]", "[data-caption]", ".transport", ".tools":
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
    assert page.evaluate(SCROLLS) == [False, False]
    assert page.locator(".controls :is(button, select), [data-headline], nav > a").evaluate_all(COVERED) == []


def toggle_choices(page, size):
    if size in SMALL:
        page.get_by_role("button", name="Choices").click()


def test_the_app(site, page, sizes):
    root = open_lesson(page, site)
    for size in each(page, sizes):
        page.keyboard.press("Home")
        expect(page.get_by_role("button", name="ten-minute tour")).to_be_in_viewport(ratio=0.99)
        expect_whole_step(page)
        page.locator('[data-edge="1"]').click()
        assert step_of(page) == 2 and page.evaluate(FLAWS) == [], size

    go_to(page, "Recursion")
    expect(root).to_have_attribute("aria-label", "Recursion: Theorem 3")
    for size in each(page, sizes):
        expect_whole_step(page)
        assert size[1] - root.bounding_box()["height"] <= (44 if size in SMALL else 78)
        if PHONE in sizes:
            step = step_of(page)
            swipe(page, (300, 200), (-150, 0))
            expect(root).to_have_attribute("data-step", str(step + 1))

    for text, message in (
        ("a,b,1\nb,c,heavy", "heavy"),
        ("s,a,1\na,t,0.7777777777777777\ns,t,900", "Nodes: 3"),
    ):
        toggle_choices(page, sizes[0])
        upload(page, "mine.csv", f"source,target,weight\n{text}\n")
        expect(page.locator(".st-key-messages")).to_contain_text(message)
        close_popover(page)
        toggle_choices(page, sizes[0])
        for size in each(page, sizes):
            toggle_choices(page, size)
            expect(page.get_by_role("button", name="Upload").first).to_be_visible()
            for control in page.locator(".st-key-bar :is(button[kind], [role=combobox]):visible").all():
                expect(control).to_be_in_viewport(ratio=0.99)
            toggle_choices(page, size)
            resize(page, size)  # the row of choices has given its room back
            expect_whole_step(page)

    go_to(page, "Your graph")
    for size in each(page, sizes):
        for part in page.locator("[data-editor]"), page.get_by_role("button", name="Undirected", exact=True):
            expect(part).to_be_in_viewport(ratio=0.99)
        assert page.locator(".canvas").bounding_box()["height"] >= 170, size  # under a row of advice
        assert not page.evaluate(SCROLLS)[0], size
        editor = page.locator("[data-editor]").bounding_box()
        assert size[1] - editor["y"] - editor["height"] <= (90 if size == PHONE else 6), size

    go_to(page, "Compare")
    for size in each(page, sizes):
        expect(page.locator(".methods .time").first).to_be_in_viewport(ratio=0.9)
        assert not page.evaluate(SCROLLS)[0], size


def test_the_static_site_and_its_tour(course, page, sizes):
    root = open_lesson(page, (course / "index.html").as_uri())
    expect(page.locator(".explanation")).to_contain_text("Faster Replacement Paths")
    for _ in each(page, sizes):
        expect_whole_step(page)
        page.get_by_role("button", name="All lessons").click()
        expect(page.get_by_text("replpaths export FILE")).to_be_visible()
        page.keyboard.press("Escape")
    page.get_by_role("button", name="ten-minute tour").click()
    lesson = tour()
    expect(root).to_have_attribute("aria-label", lesson.title)
    for size in each(page, sizes):
        page.keyboard.press("Home")
        assert flaws_in(page, lesson, FLAWS) == [], size
    go_to(page, "Compression")
    expect(root).to_have_attribute("aria-label", "Compression: buckets")
    for _ in each(page, sizes):
        expect_whole_step(page)


@pytest.fixture
def show(shared_page, tmp_path):
    def open_at(size, key, name):
        resize(shared_page, size)
        lesson = on_example(key)
        play(shared_page, lesson, tmp_path, step_named(lesson, name))
        return shared_page

    return open_at


def too_wide(part):
    return part.evaluate("e => e.scrollWidth > e.clientWidth")


@pytest.mark.parametrize("size", [*SMALL, TABLET], ids=str)
@pytest.mark.parametrize(("key", "step"), [("hitting_set", "large-graph"), ("hardness", "hide-them.path")])
def test_a_long_chapters_name_and_the_title_are_both_whole(key, step, size, show):
    page = show(size, key, step)
    title, chapter = page.locator("h1"), page.locator(".chapters")
    for part in title, chapter:
        assert not too_wide(part)
        expect(part).to_be_in_viewport(ratio=0.99)
    left, right = title.bounding_box(), chapter.bounding_box()
    assert left["x"] + left["width"] <= right["x"] or left["y"] + left["height"] <= right["y"]
    expect_whole_step(page)


@pytest.mark.parametrize("size", [PHONE, TABLET], ids=str)
def test_the_table_of_results_does_not_scroll_sideways(size, show):
    table = show(size, "hardness", on_example("hardness").frames[-1].key).locator(".wide-table")
    assert not too_wide(table)
    expect(table.locator(".new")).to_be_in_viewport(ratio=0.95)


def test_on_a_phone_a_matrix_keeps_its_header_and_an_alignment_its_grid(show):
    page = show(PHONE, "matrix", on_example("matrix").frames[13].key)
    assert page.locator("[data-working]").evaluate("e => e.scrollTop") > 20
    expect(page.locator("[data-working] thead")).to_be_in_viewport(ratio=0.9)
    page = show(PHONE, "alignment", on_example("alignment").frames[5].key)
    expect(page.locator(".figure .arcs.failed")).to_be_attached()
    assert page.locator("[data-column]").count() > 10 and page.evaluate(FLAWS) == []
