"""Nothing is lost: the visitor's graph, their place in a lesson, and a presentation."""

import json
import random
import re

import pytest
from playwright.sync_api import expect

from replpaths.lessons.course import TOPICS
from tests.browser.player import open_lesson, press, step_of, upload

MINE = "source,target,weight\ns,mine,1\nmine,t,1\ns,t,5\n"


def node(page, name):
    return page.locator(f'[data-player] [data-node="{name}"]')


def pick(page, option):
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    page.get_by_role("combobox", name="Graph").click()
    page.get_by_role("option", name=option).click()


def with_own_graph(page, site, text=MINE):
    open_lesson(page, site)
    upload(page, "mine.csv", text)
    expect(node(page, "mine")).to_have_count(1)
    press(page, "Escape")


def storage(page):
    return page.evaluate("({...localStorage})")


def test_an_own_graph_outlasts_a_sample_a_reload_and_a_link_until_it_is_forgotten(site, page, new_page):
    teacher = new_page()
    with_own_graph(teacher, site, MINE + "s,theirs,1\ntheirs,t,3\n")
    with_own_graph(page, site)
    pick(page, "Abilene")
    expect(node(page, "Denver")).to_have_count(1)
    page.reload()
    expect(node(page, "Denver")).to_have_count(1)
    open_lesson(page, teacher.url)
    expect(node(page, "theirs")).to_have_count(1)
    pick(page, "Yours: mine.csv")
    expect(node(page, "theirs")).to_have_count(0)
    expect(node(page, "mine")).to_have_count(1)

    page.goto(f"{site}/your_graph")
    expect(page.locator(".failures")).to_contain_text("s → mine")
    assert json.loads(storage(page)["replpaths graph"])["version"] == 1
    page.get_by_role("button", name="Forget it").click()
    expect(page.locator(".failures")).to_contain_text("s → a")
    assert "mine" not in str(storage(page)) and "own" not in page.url


def test_a_graph_too_large_for_a_link_survives_a_reload_in_its_own_browser_only(site, page, new_page):
    draw = random.Random(0).randrange
    rows = "".join(f"n{draw(140)},n{draw(140)},{draw(10, 9999)}\n" for _ in range(1400))
    with_own_graph(page, site, MINE + "s,n1,1\nn2,t,1\n" + rows)
    press(page, "ArrowRight")
    expect(page).to_have_url(re.compile("kept=.*step="))
    page.reload()
    expect(node(page, "mine")).to_have_count(1)
    assert step_of(page) == 1

    other = new_page()
    with_own_graph(other, site)
    open_lesson(other, page.url)
    expect(other.get_by_role("alert")).to_contain_text("not kept in this browser")
    expect(node(other, "mine")).to_have_count(0)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"version": 1, "value": {"saved": "{"}}, "kept in this browser could not"),
        ({"version": 2, "value": 1}, ""),
    ],
)
def test_a_damaged_entry_gets_a_message_and_a_later_one_is_left_alone(entry, message, site, page):
    open_lesson(page, site)
    page.evaluate("(entry) => localStorage.setItem('replpaths graph', JSON.stringify(entry))", entry)
    if message:
        page.reload()
        expect(page.get_by_role("alert")).to_contain_text(message)
    with_own_graph(page, site)
    assert ("mine" in storage(page)["replpaths graph"]) == bool(message)


@pytest.mark.parametrize("static", [False, True])
def test_a_lesson_reopens_where_it_was_left_unless_a_link_says_otherwise(static, site, course, page):
    address = (course / "splitting.html").as_uri() if static else f"{site}/splitting"
    root = open_lesson(page, address)
    press(page, "ArrowRight", 4)
    for label, step in ("Recursion", "0"), ("Splitting", "4"):
        page.get_by_role("link", name=label).click()
        expect(root.locator("h1")).to_contain_text(label)
        expect(root).to_have_attribute("data-step", step)
    for query, step in ("", 4), ("?step=three-parts.route", 1), ("?v=2&graph=first_steps", 0):
        open_lesson(page, address + query)
        assert step_of(page) == step

    press(page, "End")
    page.get_by_role("link", name="Problem").click()
    expect(root.locator("h1")).to_have_text(TOPICS["home"].title)
    press(page, "n")
    expect(root.locator("h1")).to_contain_text("Splitting")
    assert step_of(page) == 0


def test_keys_work_straight_after_a_choice(site, page):
    root = open_lesson(page, site)
    pick(page, "Abilene")
    expect(node(page, "Denver")).to_have_count(1)
    press(page, "f")
    expect(root).to_contain_class("presenting")
    press(page, "f")
    page.get_by_role("combobox", name="To").fill("Denver")
    press(page, "Enter")
    expect(root.locator("[data-caption]")).to_contain_text("to Denver")
    press(page, "f")
    expect(root).to_contain_class("presenting")


@pytest.mark.parametrize("static", [False, True])
def test_full_screen_lasts_from_lesson_to_lesson(static, site, course, page):
    root = open_lesson(page, (course / "index.html").as_uri() if static else site)
    press(page, "f")
    page.wait_for_function("document.fullscreenElement")
    for key in "splitting", "hitting_set":
        press(page, "n")
        expect(root).to_have_attribute("aria-label", TOPICS[key].title)
        expect(root).to_contain_class("presenting")
        assert page.evaluate("Boolean(document.fullscreenElement)")
    press(page, "ArrowRight", 2)
    press(page, "f")
    expect(page).to_have_url(re.compile(r"/hitting_set.*step="))
    expect(page.locator("nav > [aria-current=page]")).to_have_text("Hitting set")
    expect(root).to_have_attribute("data-step", "2")


@pytest.mark.parametrize("value", ['"abc"', "[1]", '{"saved": 7, "ends": [[], {}]}'])
def test_a_stored_value_of_the_wrong_shape_gets_a_message(value, site, page):
    entry = f"""'{{"version": 1, "value": {value}}}'"""
    page.add_init_script(
        f"for (const name of ['graph', 'places']) localStorage['replpaths ' + name] = {entry}"
    )
    open_lesson(page, site)
    expect(page.get_by_text("could not be opened")).to_be_visible()
    expect(page.locator("[data-player]")).to_be_visible()
