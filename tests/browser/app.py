"""Driving Streamlit's part of a page as a user does."""

from playwright.sync_api import expect


def settle(page):
    """Until the run that has begun is over, and the scripts of its widgets have loaded."""
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    expect(page.get_by_test_id("stSkeleton")).to_have_count(0)


def two_frames(page):
    """Observers of size and of scrolling are told in the first frame, so by the second they have acted."""
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


def open_list(box):
    """A list closes when the page scrolls, so any scrolling must be over before the click."""
    box.scroll_into_view_if_needed()
    two_frames(box.page)
    box.click()


def choose(page, label, option):
    """The option's text may go on after these words."""
    settle(page)
    open_list(page.get_by_role("combobox", name=label))
    page.get_by_role("option", name=option).first.click()
