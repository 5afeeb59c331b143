"""The lessons from before and after the paper: typed words, offers, and how they look on other graphs."""

import re

from playwright.sync_api import expect

from tests.browser.player import (
    caption,
    close_popover,
    open_lesson,
    press,
    shown_answers,
    upload,
)


def type_word(page, label, word):
    page.get_by_label(label).fill(word)
    press(page, "Enter")


def test_typed_words_are_aligned_travel_in_the_link_and_outlast_bad_ones(site, page, new_page):
    root = open_lesson(page, f"{site}/alignment?v=2&graph=bridge&s=t&t=s")  # which has no path
    type_word(page, "First word", "kitten")
    expect(root.locator("[data-caption]")).to_contain_text("KITTEN and LATER")
    type_word(page, "Second word", "sit ting")
    expect(page.get_by_role("alert")).to_contain_text("second word has a space")
    assert "KITTEN and LATER" in caption(page)
    type_word(page, "Second word", "sitting")
    expect(page).to_have_url(re.compile("words=KITTEN-SITTING"))
    expect(page.get_by_role("alert")).to_have_count(0)

    other = new_page()
    open_lesson(other, page.url)
    other.get_by_role("slider", name="Step").fill("5")
    columns = other.locator("[data-column].path").all_text_contents()
    assert [column[:2] for column in columns] == ["KS", "II", "TT", "TT", "EI", "NN", "–G"]
    assert other.locator("[data-column].detour").count() >= 7


def test_a_graph_that_does_not_suit_is_changed_in_one_click_and_kept(site, page):
    root = open_lesson(page, f"{site}/undirected")
    upload(page, "mine.csv", "source,target,weight\ns,mine,1\nmine,t,1\ns,x,2\nt,x,3\n")
    expect(root.locator("[data-caption]")).to_contain_text("needs an undirected graph")
    close_popover(page)
    page.get_by_role("button", name="Use this graph taken as two-way").click()
    expect(root.locator("[data-caption]")).to_contain_text("just two searches")
    expect(page).to_have_url(re.compile("taken=two_way"))
    press(page, "End")
    press(page, "ArrowLeft")
    assert shown_answers(page) == ["5", "5"]
    open_lesson(page, page.url.replace("/undirected", "/"))
    assert shown_answers(page) == ["none", "none"]
