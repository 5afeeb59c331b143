"""Cutting a lesson out of a crowded graph, from the lesson's own page."""

import re

from playwright.sync_api import expect

from replpaths.formats import write_csv
from tests.browser.app import settle
from tests.browser.player import open_lesson, upload
from tests.lessons.ordinary import ordinary

OVERFLOW = """(bar) => Math.max(bar.scrollWidth - bar.clientWidth,
  ...[...bar.children].map((child) => child.getBoundingClientRect().right - innerWidth))"""


def button(page, name):
    return page.get_by_role("button", name=name)


def expect_nodes(page, count):
    """A split node is drawn twice."""
    names = "new Set([...document.querySelectorAll('[data-node]')].map((node) => node.dataset.node))"
    page.wait_for_function(f"{names}.size === {count}", polling=50)


def cut(page):
    """Returns the number of nodes that the offer names."""
    button(page, "Cut out a lesson").click()
    nodes = int(re.search(r"has (\d+) nodes", page.get_by_text("This part has").inner_text())[1])
    button(page, "Use this part").click()
    expect(button(page, "Whole graph")).to_be_visible()
    return nodes


def test_an_upload_is_cut_and_comes_back_whole_even_after_a_reload(site, new_page):
    page = new_page(viewport={"width": 1024, "height": 768})
    open_lesson(page, f"{site}/compression")
    settle(page)
    expect(button(page, "Cut out a lesson")).to_have_count(0)
    upload(page, "roads.csv", write_csv(ordinary("roads_60")))
    expect(button(page, "Cut out a lesson")).to_be_visible()
    page.keyboard.press("Escape")
    expect_nodes(page, 60)
    settle(page)
    assert page.locator(".st-key-bar").evaluate(OVERFLOW) <= 0
    whole = page.url.split("&step")[0]

    nodes = cut(page)
    assert nodes <= 20
    expect_nodes(page, nodes)
    button(page, "Whole graph").click()
    expect_nodes(page, 60)
    assert page.url.startswith(whole)

    cut(page)
    expect_nodes(page, nodes)
    page.wait_for_url(lambda url: not url.startswith(whole))
    page.reload()
    expect_nodes(page, nodes)
    page.get_by_role("combobox", name="Graph").fill("Yours")
    page.get_by_role("option", name="Yours: roads.csv").click()
    expect_nodes(page, 60)


def test_a_large_sample_is_cut_and_comes_back_with_its_ends(site, page):
    open_lesson(page, f"{site}/?v=2&graph=geant&s=PT&t=PL")
    nodes = cut(page)
    expect_nodes(page, nodes)
    button(page, "Whole graph").click()
    expect_nodes(page, 37)
    expect(page).to_have_url(re.compile("graph=geant&s=PT&t=PL"))
