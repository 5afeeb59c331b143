"""From a misread or refused file to the right graph, without leaving the lesson."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.app import choose, open_list, settle
from tests.browser.player import go_to, open_lesson, upload

TIMETABLE = "x~y~z~0~0\nRed~s~a~1~7\nRed~a~t~2~7\nBlue~s~t~9~7\nBlue~s~b~999~7\nRed~<b>~t~1~7\n"
ROADS = "from,to,km\nAsh,Birch,1\nCedar,Birch,2\nAsh,Dale,4\nCedar,Dale,5\n"


@pytest.fixture
def page(page, site):
    open_lesson(page, f"{site}/")
    return page


def press(page, label):
    settle(page)
    page.get_by_role("button", name=re.compile(rf"(^| ){re.escape(label)}$")).last.click()


def enter(field, text):
    field.fill(text)
    field.press("Enter")


def expect_answers(page, *lengths):
    """Of the replacements, as the lesson's last step has them."""
    expect(page.get_by_role("dialog")).to_have_count(0)
    expect(page.locator("[data-answer]")).to_have_count(len(lengths))
    settle(page)
    page.get_by_label("Step", exact=True).press("End")
    for cell, length in zip(page.locator("[data-answer]").all(), lengths, strict=True):
        expect(cell).to_have_attribute("data-answer", length)


def test_a_table_is_rescued_through_the_preview(page, site):
    upload(page, "lines.txt", TIMETABLE)
    expect(page.locator(".st-key-advice")).to_contain_text("an edge needs two names")
    page.locator(".st-key-advice").get_by_role("button", name="Preview").click()
    dialog = page.get_by_role("dialog")
    open_list(dialog.get_by_role("combobox", name="Separator"))
    page.keyboard.type("~")
    page.get_by_role("option", name="~").click()
    expect(dialog.get_by_role("columnheader")).to_have_count(5)
    enter(dialog.get_by_label("First line"), "2")
    expect(dialog.get_by_role("rowheader").first).to_have_text("2")
    choose(page, "Target", "column 3")
    expect(dialog.get_by_role("columnheader").nth(2)).to_contain_text("target")
    choose(page, "Source", "column 2")
    expect(dialog.get_by_role("columnheader").nth(1)).to_contain_text("source")
    press(page, "column 4")
    expect(dialog).to_contain_text("1 to 999")
    enter(dialog.get_by_label("No edge"), "999")
    expect(dialog).to_contain_text("Edges: 4")
    expect(dialog.get_by_role("cell", name="<b>")).to_be_visible()
    press(page, "Done")
    expect_answers(page, "9", "9")

    go_to(page, "Compare")
    expect(page.locator(".methods").first).to_be_visible()  # or Upload would open on the old page
    upload(page, "drawing.xml", "<mxfile><diagram/></mxfile>")
    expect(page.locator(".st-key-advice")).to_contain_text("draw.io")
    page.get_by_role("button", name="Upload").first.click()
    press(page, "Preview lines.txt")
    expect(dialog.get_by_label("No edge")).to_have_value("999")


def test_a_map_that_lists_each_road_once_is_offered_as_two_way(page):
    upload(page, "roads.csv", ROADS)
    expect(page.locator(".st-key-advice")).to_contain_text("lists no edge in both directions")
    press(page, "Keep one-way")
    expect(page.locator(".st-key-advice")).to_have_count(0)
    choose(page, "From", "Ash")
    choose(page, "To", "Cedar")
    expect(page.locator(".st-key-advice")).to_contain_text("If they are two-way, there is a path")
    press(page, "Make them two-way")
    expect_answers(page, "9", "9")


def test_minus_one_for_no_edge_and_a_suggested_option_each_take_one_click(page):
    upload(page, "matrix.csv", ",s,a,t\ns,0,0.5,9\na,-1,0,2\nt,-1,-1,0\n")
    expect(page.locator(".st-key-advice")).to_contain_text("negative cycle")
    press(page, "Read -1 as no edge")
    expect_answers(page, "9", "9")

    upload(page, "neighbours.txt", "s a b t\na t\nb a\n")
    page.get_by_role("button", name="Read it that way").click()
    expect_answers(page, "2")
