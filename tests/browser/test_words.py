"""The column of words: terms that point, formulas, notes, side trips, and what Present shows of it."""

import re
from itertools import groupby

import pytest
from playwright.sync_api import expect

from tests.browser.player import caption, from_menu, headline, open_built, open_lesson, press, step_of
from tests.lessons.building import on_example, step_named

CONTROLS = """() => [...document.querySelectorAll("a[href], button, input, select")].filter((e) => {
  const {width, height} = e.getBoundingClientRect();
  return width > 1 && height > 1 && e.checkVisibility({visibilityProperty: true});
}).length"""


@pytest.fixture
def show(page, tmp_path):
    return lambda key, name: open_built(
        page, on_example(key), tmp_path, f"?step={step_named(on_example(key), name)}"
    )


def test_a_term_has_its_things_colour_and_each_lights_the_other(show, page):
    show("splitting", "three-parts.detour")
    term = page.locator('.explanation [data-term="detour"]')
    weight = page.locator(".weight.detour text").first
    assert term.evaluate("e => getComputedStyle(e).color") == weight.evaluate("e => getComputedStyle(e).fill")
    term.hover()
    expect(page.locator("[data-stage] .arcs.detour")).to_contain_class("pointed-at")
    expect(page.locator("[data-definition]")).to_contain_text("without touching")
    page.locator(".explanation bdi").first.hover()
    assert page.locator(".node.pointed-at").get_attribute("data-node") == "a"
    page.locator('[data-stage] [data-node="c"]').hover()
    assert page.locator(".explanation .pointed-at").all_inner_texts() == ["c"]
    page.locator('.explanation [data-term="failed"]').focus()
    expect(page.locator("[data-definition]")).to_contain_text("with a cross")


def test_formulas_are_mathml_in_a_text_font_and_symbols_are_defined(show, page):
    show("cost", "one-level.entries")
    formula = page.locator(".proof .new .result math")
    assert formula.evaluate(
        "e => [e.namespaceURI.endsWith('MathML'), e.querySelectorAll('msup').length]"
    ) == [True, 1]
    assert formula.locator("mi").first.evaluate("e => getComputedStyle(e).textTransform") == "none"
    base, power = (formula.locator("msup > *").nth(i).bounding_box() for i in (0, 1))
    assert power["y"] + power["height"] < base["y"] + base["height"] - 3
    formula.locator('[data-term="M"]').first.hover()
    expect(page.locator("[data-definition]")).to_contain_text("largest edge weight")
    assert page.locator(".proof li").count() == 2
    press(page, "ArrowRight")
    assert page.locator(".proof li").count() == 3 and page.locator(".proof .new").count() == 1


def test_a_note_has_its_own_graph_and_leads_back_and_a_link_opens_it(show, page):
    show("splitting", "why-split")
    step, own = step_of(page), headline(page)
    page.get_by_role("button", name="Why does this matter later?").click()
    expect(page.locator("[data-inset]")).to_contain_text("not the lesson's graph")
    press(page, "ArrowRight")
    assert headline(page) == "The real detour is longer" and page.locator('[data-node="Ash"]').count() == 2
    expect(page).to_have_url(re.compile("step=split.real-detour"))
    page.goto(page.url + "&again")
    assert headline(page) == "The real detour is longer"
    press(page, "ArrowRight")
    assert (step_of(page), headline(page)) == (step, own) and page.locator('[data-node="Ash"]').count() == 0


@pytest.mark.parametrize("static", [False, True])
def test_a_side_trip_leads_back_to_the_step_that_offered_it(static, site, course, page):
    address = (course / "recursion.html").as_uri() if static else f"{site}/recursion"
    root = open_lesson(page, f"{address}?step=top-call.yuster-zwick")
    step = step_of(page)
    page.get_by_role("button", name="Side trip").click()
    expect(root.locator("h1")).to_contain_text("Matrices")
    page.get_by_role("button", name="Back to Recursion").click()
    expect(root.locator("h1")).to_contain_text("Recursion")
    assert step_of(page) == step


def test_present_has_the_chapter_headline_and_working_and_one_key_adds_the_explanation(show, page):
    root = show("compression", "folding.ways")

    def explained():
        return page.locator(".explanation").evaluate("e => getComputedStyle(e).clipPath") == "none"

    press(page, "f")
    for part in ".chapters", "[data-headline]", "[data-working] table", "[data-stage]":
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
    assert not explained()
    press(page, "e")
    assert explained() and "The table tries each node" in caption(page)
    colours = []
    for _ in range(3):
        colours.append(root.evaluate("e => getComputedStyle(e).backgroundColor"))
        press(page, "d")
    assert colours == ["rgb(255, 255, 255)", "rgb(14, 17, 23)", "rgb(255, 255, 255)"]
    press(page, "f")
    assert root.evaluate("e => getComputedStyle(e).backgroundColor") == colours[0]


def test_few_controls_are_in_sight_and_the_app_says_its_name(site, page):
    open_lesson(page, f"{site}/recursion?step=top-call.yuster-zwick")
    expect(page.get_by_role("button", name="Upload")).to_be_in_viewport()
    expect(page.locator("header nav")).to_contain_text("replpaths")
    assert page.evaluate(CONTROLS) <= 26


def test_a_click_on_a_line_of_pseudocode_goes_to_the_next_step_that_runs_it(show, page):
    show("recursion", "start.idea")
    frames = on_example("recursion").frames
    from_menu(page, "Pseudocode")
    sampling = [step for step, frame in enumerate(frames) if frame.line == "sample"]
    for step in *sampling, sampling[0]:
        page.locator('[data-line="sample"] button').click()
        assert step_of(page) == step
    page.locator('[data-line="buckets"] button').click()  # a loop's heading leads into the loop
    assert frames[step_of(page)].line == "compress" and len(sampling) > 1


def test_the_chapters_are_in_a_menu_and_shift_skips_through_them(show, page):
    show("hitting_set", "too-much.start")
    frames = on_example("hitting_set").frames
    starts = [next(steps)[0] for _, steps in groupby(enumerate(frames), lambda item: item[1].chapter)]
    for start in starts[1:]:
        press(page, "Shift+ArrowRight")
        assert step_of(page) == start
    page.locator(".chapters").click()
    page.locator(".menu").get_by_role("button", name="The distance product").click()
    assert step_of(page) == starts[1]
