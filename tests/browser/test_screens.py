"""The app and the static site on every screen in the room."""

import pytest
from playwright.sync_api import expect

from replpaths.lessons.tour import tour
from tests.browser.drawing import flaws_in
from tests.browser.player import FLAWS, open_lesson, step_of, swipe, upload

SMALL = (911, 430), (390, 664), (844, 390)
SIZES = (1024, 768), (1180, 820), (1200, 700), *SMALL
SCROLLS = """() => {
  const main = document.querySelector("[data-testid=stMain]") ?? document.documentElement;
  return [main.scrollWidth > main.clientWidth + 1, main.scrollHeight > main.clientHeight + 1];
}"""
COVERED = """(parts) => parts.filter((part) => {
  const {x, y, width, height} = part.getBoundingClientRect();
  return width && !part.contains(document.elementFromPoint(x + 0.9 * width, y + height / 2));
}).map((part) => part.textContent || part.ariaLabel)"""


@pytest.fixture(params=SIZES, ids=str)
def size(request):
    return request.param


@pytest.fixture
def page(new_page, size):
    touch = min(size) < 400
    return new_page(viewport={"width": size[0], "height": size[1]}, has_touch=touch, is_mobile=touch)


def expect_whole_step(page):
    for part in "[data-stage]", "[data-headline]", "[data-caption]", ".transport", ".tools":
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
    assert page.evaluate(SCROLLS) == [False, False]
    assert page.locator(".controls :is(button, select), [data-headline], nav > a").evaluate_all(COVERED) == []


def go_to(page, title):
    page.get_by_role("button", name="All lessons").click()
    page.locator(".contents").get_by_role("link", name=title).click()


def toggle_choices(page, size):
    if size in SMALL:
        page.get_by_role("button", name="Choices").click()


def test_the_app(site, page, size):
    root = open_lesson(page, site)
    expect(page.get_by_role("button", name="ten-minute tour")).to_be_in_viewport(ratio=0.99)
    expect_whole_step(page)
    page.locator('[data-edge="1"]').click()
    assert step_of(page) == 2 and page.evaluate(FLAWS) == []

    go_to(page, "Recursion")
    expect(root).to_have_attribute("aria-label", "Recursion: Theorem 3")
    expect_whole_step(page)
    assert size[1] - root.bounding_box()["height"] <= (44 if size in SMALL else 78)
    if min(size) < 400:
        swipe(page, (300, 200), (-150, 0))
        expect(root).to_have_attribute("data-step", "1")

    for text, message in (
        ("a,b,1\nb,c,heavy", "heavy"),
        ("s,a,1\na,t,0.7777777777777777\ns,t,900", "Nodes: 3"),
    ):
        toggle_choices(page, size)
        for control in page.locator(".st-key-bar :is(button[kind], [role=combobox]):visible").all():
            expect(control).to_be_in_viewport(ratio=0.99)
        upload(page, "mine.csv", f"source,target,weight\n{text}\n")
        expect(page.locator(".st-key-messages")).to_contain_text(message)
        page.keyboard.press("Escape")
        toggle_choices(page, size)
        expect_whole_step(page)

    go_to(page, "Your graph")
    for part in page.locator("[data-editor]"), page.get_by_role("button", name="Undirected", exact=True):
        expect(part).to_be_in_viewport(ratio=0.99)
    assert page.locator(".canvas").bounding_box()["height"] >= 170  # under a row of advice
    assert not page.evaluate(SCROLLS)[0]

    go_to(page, "Compare")
    expect(page.locator(".methods .time").first).to_be_in_viewport(ratio=0.9)
    assert not page.evaluate(SCROLLS)[0]


def test_the_static_site_and_its_tour(course, page):
    root = open_lesson(page, (course / "index.html").as_uri())
    expect(page.locator(".explanation")).to_contain_text("Faster Replacement Paths")
    expect_whole_step(page)
    page.get_by_role("button", name="All lessons").click()
    expect(page.get_by_text("replpaths export FILE")).to_be_visible()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="ten-minute tour").click()
    expect(root).to_have_attribute("aria-label", tour().title)
    assert flaws_in(page, tour(), FLAWS) == []
    go_to(page, "Compression")
    expect(root).to_have_attribute("aria-label", "Compression: buckets")
    expect_whole_step(page)
