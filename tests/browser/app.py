"""Driving Streamlit's part of a page as a user does."""

from playwright.sync_api import expect


def settle(page):
    """Until the run that has begun is over, and the scripts of its widgets have loaded."""
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    expect(page.get_by_test_id("stSkeleton")).to_have_count(0)


def choose(page, label, option):
    """The option's text may go on after these words."""
    settle(page)
    page.get_by_role("combobox", name=label).click()
    page.get_by_role("option", name=option).first.click()
