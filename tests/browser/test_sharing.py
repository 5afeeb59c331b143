"""Links, reloads, and the app's own export button."""

import re
from io import BytesIO
from urllib.parse import parse_qsl, urlsplit

from PIL import Image
from playwright.sync_api import expect
from zxingcpp import read_barcode

from replpaths.lessons.course import TOPICS, build
from replpaths.ui.mount import qr_code
from replpaths.ui.state.address import from_query
from tests.browser.app import settle
from tests.browser.chromium import HOSTED
from tests.browser.player import (
    caption,
    draw_again,
    from_menu,
    open_lesson,
    press,
    step_of,
    unspaced,
    upload,
)

MARKUP = "</script><b>"


def test_a_link_restores_an_own_graph_on_another_server_and_names_stay_text(site, page, new_page, tmp_path):
    root = open_lesson(page, f"{site}/compression?v=2&z=2&seed=7")
    upload(
        page, "mine.csv", f"source,target,weight\ns,a,1\na,{MARKUP},1\n{MARKUP},t,1\ns,x,2\nx,y,1\ny,t,2.5\n"
    )
    expect(root.locator(f'[data-node="{MARKUP}"]').first).to_be_visible()
    press(page, "Escape")

    for _ in range(int(root.get_attribute("data-steps"))):
        press(page, "PageDown", MARKUP not in caption(page))
    step, seen = step_of(page), caption(page)
    assert MARKUP in seen
    assert page.locator("[data-player] b").count() == 0

    with page.expect_download() as download:
        from_menu(page, "Export this lesson")
    download.value.save_as(tmp_path / "lesson.html")
    offline = new_page(offline=True)
    open_lesson(offline, f"{(tmp_path / 'lesson.html').as_uri()}?step={step}")
    assert caption(offline) == seen
    assert offline.locator("b").count() == 0

    from_menu(page, "Share this step")
    link = urlsplit(page.locator("[data-link]").input_value())
    assert "v=2" in link.query and re.search(r"step=[a-z]", link.query)
    assert "z=2" in link.query and "seed=7" in link.query
    student = new_page()
    open_lesson(student, link.geturl())
    assert (step_of(student), caption(student)) == (step, seen)

    # This process has never seen the upload, and so stands for another server.
    query, topic = dict(parse_qsl(link.query)), TOPICS["compression"]
    subject = from_query(query, topic.key).subject(topic.example, topic)
    frame = build(topic, subject.graph, *subject.ends, subject.settings).frames[step]
    assert (frame.key, unspaced(frame.caption)) == (query["step"], unspaced(seen))


def test_a_link_of_version_1_opens_in_its_chapter_and_says_so_on_another_graph(site, page):
    notice = page.get_by_text("may open at a nearby step")
    open_lesson(page, f"{site}/compression?step=16")
    expect(page.locator(".chapters")).to_have_text(re.compile("One bucket|Folding|Four kinds"))
    expect(page).to_have_url(re.compile(r"v=2&graph=two_sides&.*short=length.*&step=[a-z]"))
    settle(page)
    assert notice.count() == 0
    open_lesson(page, f"{site}/recursion?v=1&graph=geant&step=6")
    expect(notice).to_be_visible()
    assert step_of(page) > 3


def test_choices_do_not_trap_the_back_button_and_a_reload_keeps_them_and_the_place(site, page):
    root = open_lesson(page, f"{site}/splitting")
    page.get_by_role("link", name="Recursion").click()
    expect(root.locator("h1")).to_contain_text("Recursion")
    for seed in 17, 18:
        draw_again(page)
        expect(page).to_have_url(re.compile(f"seed={seed}"))
    settle(page)
    press(page, "ArrowRight", 5)
    seen = caption(page)
    page.reload()
    expect(root).to_have_attribute("data-step", "5")
    assert caption(page) == seen
    assert "seed=18" in page.url
    page.go_back()
    expect(root.locator("h1")).to_contain_text("Splitting")


def test_a_link_to_this_machine_says_so_and_offers_the_export(site, page):
    open_lesson(page, f"{site}/tour")
    from_menu(page, "Share this step")
    expect(page.get_by_role("dialog")).to_contain_text("opens only on this computer")
    expect(page.get_by_role("dialog").get_by_role("img")).to_have_count(0)
    with page.expect_download() as download:
        page.get_by_role("dialog").get_by_role("button", name="Export this lesson").click()
    assert "A tour in ten minutes" in download.value.path().read_text(encoding="utf-8")


def test_a_hosted_link_comes_with_a_qr_code_that_decodes_to_it(site, page):
    open_lesson(page, site.replace("127.0.0.1", HOSTED) + "/recursion")
    for steps in 3, 0, 1:
        press(page, "ArrowRight", steps)
        from_menu(page, "Share this step")
        picture = Image.open(BytesIO(page.get_by_role("img", name="QR code").screenshot()))
        assert read_barcode(picture).text == page.locator("[data-link]").input_value()
        expect(page.get_by_role("dialog")).not_to_contain_text("only on this computer")
        press(page, "Escape")
    assert step_of(page) == 4
    assert qr_code("x" * 3000)["image"] is None


def test_a_damaged_link_gets_a_message_and_a_lesson(site, page):
    open_lesson(page, f"{site}/recursion?v=1&graph=own&data=eJzLSM3&step=4")
    expect(page.get_by_role("alert")).to_contain_text("cut short")
    assert step_of(page) == 0
