"""The course in the app: every lesson to its end, the controls, and the choices above the player."""

import re
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

import replpaths
from replpaths.lessons.course import TOPICS
from replpaths.lessons.navigation import MAIN_PATH, RELATED, SIDE_TRIPS, USES
from replpaths.lessons.setup.examples import example
from tests.browser.drawing import EDGE_FLAWS
from tests.browser.player import (
    FLAWS,
    WORD_FLAWS,
    caption,
    close_popover,
    draw_again,
    flaws_in,
    go_to,
    headline,
    open_lesson,
    press,
    shown,
    shown_answers,
    step_of,
    upload,
)
from tests.browser.stepping import together
from tests.brute import case
from tests.lessons.building import on_example


def expect_clear_steps(page, key):
    """This is the one walk through each example on a projector, so it has all the checks."""
    expect(page.locator("[data-player] h1")).to_have_text(TOPICS[key].title)
    assert key == "home" or re.search(rf"/{key}(\?|$)", page.url)
    checks = [FLAWS, EDGE_FLAWS, *[WORD_FLAWS] * (key in MAIN_PATH)]
    assert flaws_in(page, on_example(key), together(*checks)) == []


def test_next_leads_through_the_course_and_every_step_is_clear(site, page):
    open_lesson(page, site)
    for key in *MAIN_PATH, *USES, *RELATED:
        expect_clear_steps(page, key)
        page.locator("[data-next]").click()
    expect(page).to_have_url(re.compile("/compare"))
    shown(page, ".methods")
    for key in SIDE_TRIPS:
        go_to(page, TOPICS[key].title)
        expect_clear_steps(page, key)


def test_a_click_fails_an_edge_and_the_numbers_are_the_solvers(site, page):
    open_lesson(page, f"{site}/?graph=abilene")
    result = replpaths.replacement_paths(example("abilene"), "New York", "Seattle")
    assert shown_answers(page) == [str(r.length) for r in result.replacements]
    page.locator('[data-edge="3"]').click()
    assert headline(page) == "Without Kansas City → Denver, the best route has length 6178"
    lit = page.locator(".weight.detour, .weight.along").all_text_contents()
    assert sum(map(int, lit)) == 6178


def test_keys_the_slider_and_play(site, page):
    open_lesson(page, f"{site}/recursion")
    last = len(on_example("recursion").frames) - 1
    for key, step in ("PageDown", 1), ("PageUp", 0), ("ArrowLeft", 0), ("End", last), ("Home", 0):
        press(page, key)
        assert step_of(page) == step
    page.get_by_role("slider", name="Step").fill("7")
    page.clock.install(time=0)
    page.clock.pause_at(3600)  # or the time that the test itself takes would count too
    press(page, " ")
    seconds = next(second for second in range(200) if page.clock.run_for(1000) or step_of(page) == 9)
    assert seconds > 10  # it leaves time to read the step between
    press(page, " ")
    page.clock.run_for(60_000)
    assert step_of(page) == 9


def test_an_idle_lesson_leads_to_work_in_one_click(site, page):
    for query, offer in (
        ("z=9", "Use Z = 3"),
        ("graph=three_levels&s=s&t=v2", "Use the ends"),
        ("graph=first_steps", "Use the example"),
    ):
        open_lesson(page, f"{site}/recursion?v=2&{query}")
        assert headline(page) == "No deeper call is needed here"
        page.get_by_role("button", name=offer).click()
        expect(page.locator("[data-headline]")).to_have_text(
            re.compile("One slow step is left|can be left out")
        )


def test_try_another_asks_on_a_fresh_graph_and_keeps_the_visitors_own(site, page):
    root = open_lesson(page, f"{site}/splitting")
    upload(page, "mine.csv", "source,target,weight\ns,mine,1\nmine,t,1\ns,t,5\n")
    expect(root.locator('[data-node="mine"]')).to_have_count(1)
    close_popover(page)
    press(page, "End")
    page.get_by_role("button", name="Try another").click()
    expect(root.locator('[data-node="v2"]')).to_have_count(1)
    press(page, "ArrowRight")
    assert "which path replaces it?" in headline(page)
    page.get_by_role("combobox", name=re.compile("Graph")).click()
    expect(page.get_by_role("option", name="Yours: mine.csv")).to_be_visible()


def test_an_unlucky_sample_is_shown_as_such_and_choices_outlast_the_page(site, page):
    root = open_lesson(page, f"{site}/hitting_set?step=the-sample.sample")
    page.get_by_role("button", name="Parameters").click()
    page.get_by_text("Check the sample").click()
    unchecked = on_example("hitting_set", verify=False).frames
    expect(root).to_have_attribute("data-steps", str(len(unchecked)))
    close_popover(page)
    assert unchecked[step_of(page)].chapter == "The sample"
    press(page, "PageDown")
    assert "we go on without it" in caption(page)
    expect(page.locator(".front .arcs.missed")).to_have_count(1)

    draw_again(page)
    expect(page).to_have_url(re.compile("seed=3"))
    page.get_by_role("link", name="Recursion").click()
    expect(root.locator("h1")).to_contain_text("Recursion")
    expect(root).to_have_attribute(
        "data-steps", str(len(on_example("recursion", verify=False, seed=3).frames))
    )


def test_an_upload_is_solved_and_outlives_bad_ones(site, page):
    root = open_lesson(page, f"{site}/recursion")
    graph = case("five_kinds")
    rows = "".join(f"n{u},n{v},{w}\n" for u, v, w in graph.edges(data="weight"))
    upload(page, "mine.csv", f"source,target,weight\n{rows}")
    expect(root.locator('[data-node="nv2"]')).to_have_count(1)
    close_popover(page)
    press(page, "End")
    press(page, "Shift+ArrowLeft")
    press(page, "ArrowLeft")
    expect(page).to_have_url(re.compile("[?&]s=n"))
    query = parse_qs(urlsplit(page.url).query)
    result = replpaths.replacement_paths(graph, query["s"][0][1:], query["t"][0][1:], method="naive")
    assert shown_answers(page) == [str(r.length).lower() for r in result.replacements]
    assert len(result.replacements) >= 8

    upload(page, "bad.csv", "source,target,weight\na,b,1\nb,c,heavy\n")
    expect(page.get_by_role("alert").filter(has_text="heavy")).to_contain_text("3")
    expect(root.locator('[data-node="nv2"]')).to_have_count(1)
    close_popover(page)

    upload(page, "cycle.csv", "source,target,weight\ns,x,1\nx,y,-3\ny,x,1\ny,t,9\n")
    expect(page.get_by_role("alert").filter(has_text="negative cycle")).to_contain_text("x → y → x")
    expect(root.locator(".weight.cycle")).to_have_count(2)
    expect(root.locator(".chapters")).to_be_hidden()


def test_an_unreachable_target_gets_a_message(site, page):
    page.goto(f"{site}/splitting?graph=bridge&s=t&t=s")
    expect(page.get_by_role("alert")).to_contain_text("no path from 't' to 's'")
    page.get_by_role("combobox", name=re.compile("From")).fill("a")
    press(page, "Enter")
    expect(page.get_by_role("alert")).to_contain_text("from 'a'")
    page.get_by_role("combobox", name=re.compile(r"To\b")).fill("d")
    press(page, "Enter")
    expect(page.locator("[data-player]")).to_have_attribute("data-step", "0")
    press(page, "ArrowRight")
    assert step_of(page) == 1
