"""Nothing is lost: the visitor's graph, their place in a lesson, and a presentation."""

import json
import random
import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from replpaths.formats import read_bytes
from replpaths.lessons.course import TOPICS
from replpaths.ui.state.address import to_query
from replpaths.ui.state.choice import OWN, Choice, OwnGraph
from tests.browser.app import choose
from tests.browser.player import open_lesson, press, shown, step_of, upload

MINE = "source,target,weight\ns,mine,1\nmine,t,1\ns,t,5\n"


def node(page, name):
    return page.locator(f'[data-player] [data-node="{name}"]')


def with_own_graph(page, site, text=MINE):
    open_lesson(page, site)
    upload(page, "mine.csv", text)
    expect(node(page, "mine")).to_have_count(1)
    press(page, "Escape")


def storage(page):
    return page.evaluate("({...localStorage})")


def storing(value, *names):
    entry = json.dumps({"version": 1, "value": value})
    return f"""for (const name of {json.dumps(names)}) for (const area of [localStorage, sessionStorage])
      area["replpaths " + name] = JSON.stringify({entry})"""


def test_an_own_graph_outlasts_a_sample_a_reload_and_a_link_until_it_is_forgotten(site, page):
    theirs = OwnGraph(read_bytes(f"{MINE}s,theirs,1\ntheirs,t,3\n".encode()).graph)
    with_own_graph(page, site)
    choose(page, "Graph", "Abilene")
    expect(node(page, "Denver")).to_have_count(1)
    page.reload()
    expect(node(page, "Denver")).to_have_count(1)
    open_lesson(page, f"{site}/?{urlencode(to_query(Choice(OWN, theirs)))}")
    expect(node(page, "theirs")).to_have_count(1)
    choose(page, "Graph", "Yours: mine.csv")
    expect(node(page, "theirs")).to_have_count(0)
    expect(node(page, "mine")).to_have_count(1)

    page.goto(f"{site}/your_graph")
    shown(page, ".failures", "s → mine")
    assert json.loads(storage(page)["replpaths graph"])["version"] == 2
    page.get_by_role("button", name="Forget it").click()
    shown(page, ".failures", "s → a")
    assert "mine" not in str(storage(page)) and "own" not in page.url


def in_editor(page, site):
    page.goto(f"{site}/your_graph")
    shown(page, "[data-editor][aria-busy=false]")
    return page


def load(page, name):
    """On the page “Your graph”. The graph's middle node has the file's name."""
    file = {"name": name, "mimeType": "", "buffer": MINE.replace("mine", name).encode()}
    page.locator("input[type=file]").set_input_files(file)
    shown(page, ".failures", f"s → {name}")


def edit(page):
    page.get_by_role("button", name="Tidy").click()
    shown(page, "[data-editor][aria-busy=false]")


def expect_kept(page, *names):
    kept = "[JSON.parse(localStorage['replpaths graph'] ?? '{}').value].flat().map(graph => graph?.name)"
    page.wait_for_function(f"names => {kept}.join() === names.join()", arg=names, polling=20)


def test_a_graph_too_large_for_a_link_survives_another_tab_and_opens_in_no_other_browser(
    site, page, new_page
):
    with_own_graph(page, site, f"{MINE}t,{random.Random(0).randbytes(6000).hex()},1\n")
    press(page, "ArrowRight")
    expect(page).to_have_url(re.compile("kept=.*step="))

    tab = in_editor(page.context.new_page(), site)
    shown(tab, ".failures", "s → mine")
    edit(tab)
    load(tab, "other")
    expect_kept(tab, "other", "mine.csv", "mine.csv")
    page.reload()
    expect(node(page, "mine")).to_have_count(1)
    assert step_of(page) == 1
    link = page.url
    choose(page, "Graph", "Yours: other")
    expect(node(page, "other")).to_have_count(1)

    stranger = new_page()
    open_lesson(stranger, link)
    expect(stranger.get_by_role("alert")).to_contain_text("not kept in this browser")


def test_the_last_five_graphs_are_kept_each_with_its_latest_edit(site, page):
    in_editor(page, site)
    for name in "bcdefg":  # the sample that is there at first has an edge s → a
        load(page, name)
    edit(page)
    expect_kept(page, *"gfedc")
    assert '"pos"' in json.loads(storage(page)["replpaths graph"])["value"][0]["saved"]
    page.get_by_role("tab", name="Generate").click()
    for kind in "Negative weights", "Long detours":
        page.get_by_text(kind, exact=True).click()
        expect(page.get_by_role("combobox", name="Graph")).to_have_value(re.compile(kind))
    expect_kept(
        page, page.get_by_role("combobox", name="Graph").input_value().removeprefix("Yours: "), *"gfed"
    )
    expect(page.get_by_text("This browser keeps your last 5 graphs")).to_be_visible()


BLOCKED = """for (const area of ["localStorage", "sessionStorage"])
  Object.defineProperty(window, area, { get() { throw new DOMException("Blocked", "SecurityError"); } })"""
FILL_UP = """() => { for (let size = 2 ** 23; size >= 1; size /= 2)
  try { localStorage[`ballast ${size}`] = "x".repeat(size); } catch {} }"""
MAKE_ROOM = "for (const key in localStorage) if (key.startsWith('ballast')) localStorage.removeItem(key)"


def expect_refusal(page):
    expect(page.get_by_text("To keep the graph as a file, press Save")).to_be_visible()
    expect(page.get_by_text("Your graph is not kept in this browser")).to_be_visible()
    expect(page.get_by_text("This browser keeps")).to_have_count(0)


def test_with_storage_blocked_the_page_says_what_to_do(site, page):
    page.add_init_script(BLOCKED)
    load(in_editor(page, site), "mine")
    expect_refusal(page)


def test_full_storage_loses_no_earlier_graph_and_is_used_again_when_it_has_room(site, page):
    load(in_editor(page, site), "first")
    expect_kept(page, "first")
    page.evaluate(FILL_UP)
    load(page, "second")
    expect_refusal(page)
    expect_kept(page, "first")
    page.evaluate(MAKE_ROOM)
    edit(page)
    expect(page.get_by_text("This browser keeps your last 2 graphs")).to_be_visible()
    expect_kept(page, "second", "first")


def test_a_damaged_entry_makes_way_and_a_later_releases_is_left_alone(site, page):
    page.add_init_script(storing([None, "abc", {"saved": "{"}], "graph"))
    in_editor(page, site)
    expect(page.get_by_text("could not be opened").first).to_be_visible()
    load(page, "mine")
    expect_kept(page, "mine")

    later = '{"version":3,"value":1}'
    page.evaluate("later => localStorage['replpaths graph'] = later", later)
    edit(page)
    expect_refusal(page)
    assert storage(page)["replpaths graph"] == later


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


@pytest.mark.parametrize(
    "value",
    ["abc", 7, [None, [[1]]], [[{}, {}]], {"step": {}, "first": 7, "to": "matrix", "key": [], "title": {}}],
)
def test_a_stored_place_of_the_wrong_shape_is_ignored(value, course, page):
    page.add_init_script(storing(value, "places", "place", "trip", "onward"))
    root = open_lesson(page, (course / "matrix.html").as_uri())
    page.reload()
    expect(root).to_have_attribute("data-step", "0")
    press(page, "n")
    expect(root).to_have_attribute("aria-label", TOPICS["hitting_set"].title)
