"""What js/hosts/streamlit_internals.js relies on. A failure here means that Streamlit has changed."""

import re

from playwright.sync_api import expect

from tests.browser.app import choose, settle
from tests.browser.player import open_lesson, press, upload

NO_FALLBACK = "void Object.defineProperty(replpathsVisit, 'askServerFor', {get: () => () => {}, set() {}})"
IGNORE_POPSTATE = "addEventListener('popstate', (event) => event.stopImmediatePropagation(), true)"


def test_streamlit_follows_a_synthetic_popstate(site, page):
    root = open_lesson(page, site)
    page.evaluate(NO_FALLBACK)
    page.get_by_role("link", name="Splitting").click()
    expect(root.locator("h1"), "Streamlit no longer follows popstate").to_contain_text("Splitting")


def test_without_popstate_the_links_and_next_still_work_and_keep_the_graph(site, page):
    page.add_init_script(IGNORE_POPSTATE)
    page.clock.install()  # to skip the two seconds for which the page waits for Streamlit
    root = open_lesson(page, site)
    page.get_by_role("link", name="Splitting").click()
    page.clock.fast_forward(2000)
    expect(root.locator("h1")).to_contain_text("Splitting")
    press(page, "n")
    page.clock.fast_forward(2000)
    expect(root.locator("h1")).to_contain_text("Hitting set")
    expect(page).to_have_url(re.compile("/hitting_set"))

    # Neither a link nor the browser's storage could bring this one back after a reload.
    upload(
        page, "chain.csv", "\n".join(["from,to,weight", "0,200,999", *(f"{i},{i + 1},1" for i in range(200))])
    )
    expect(page.locator("[data-route]")).to_be_visible()
    page.get_by_role("link", name="Cost").click()
    page.clock.fast_forward(2000)
    expect(page.locator("nav > [aria-current=page]")).to_have_text("Cost")
    settle(page)
    expect(page.get_by_role("combobox", name="Graph")).to_have_value("Yours: chain.csv")


def test_streamlits_lists_have_the_roles_by_which_they_give_the_keys_back(site, page):
    root = open_lesson(page, site)
    choose(page, "Graph", "Abilene")
    expect(root.locator('[data-node="Denver"]')).to_have_count(1)
    press(page, "f")
    expect(root).to_contain_class("presenting")
    press(page, "f")
    page.get_by_role("combobox", name="To").fill("Denver")
    press(page, "Enter")
    expect(root.locator("[data-caption]")).to_contain_text("to Denver")
    press(page, "f")
    expect(root).to_contain_class("presenting")
