"""The player in exported files, opened from disk with the network off."""

import networkx as nx
import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image
from playwright.sync_api import expect

from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.navigation import MAIN_PATH, RELATED, USES
from replpaths.lessons.setup.examples import example
from replpaths.lessons.setup.settings import Settings
from replpaths.player import export
from tests.browser.player import (
    FLAWS,
    caption,
    click_node,
    flaws_in,
    from_menu,
    headline,
    open_built,
    open_lesson,
    press,
    shown_answers,
    step_of,
    swipe,
    unspaced,
)
from tests.lessons.building import on_example, on_graph
from tests.lessons.ordinary import ordinary

SERIOUS = """async (options) => (await axe.run({...options, resultTypes: ["violations"]})).violations
  .filter(({impact}) => ["serious", "critical"].includes(impact))
  .map(({id, nodes}) => [id, nodes[0].html])"""


@pytest.fixture
def visit(new_page, course):
    def open_(key, query="", **options):
        page = new_page(offline=True, **options)
        open_lesson(page, (course / export.file_name(key)).as_uri() + query)
        return page

    return open_


def before_question(key, kind):
    frames = on_example(key).frames
    return next(i for i, frame in enumerate(frames) if frame.question and frame.question.kind == kind) - 1


def verdict(page):
    return page.locator("[data-verdict]").get_attribute("data-verdict")


def test_the_course_is_a_site_of_small_files(course, visit):
    page = visit("home")
    assert all((course / export.file_name(key)).stat().st_size <= 2_000_000 for key in TOPICS)
    for key in *MAIN_PATH, *USES, *RELATED:
        expect(page.locator("h1")).to_have_text(TOPICS[key].title)
        press(page, "n")
    from_menu(page, "About")
    expect(page.get_by_role("dialog")).to_contain_text("Vassilevska Williams")


def test_pointing_shows_each_weight_of_a_busy_graph(page, tmp_path):
    open_built(page, on_example("matrix", "geant"), tmp_path)
    x, y = page.locator(".back .plain .line").evaluate("""(line) => {
      const straight = line.getAttribute("d").split("M").findLast((d) => d.split("L").length === 2);
      const [x, y, u, v] = straight.match(/[-\\d.]+/g).map(Number);
      const middle = new DOMPoint((x + u) / 2, (y + v) / 2).matrixTransform(line.getScreenCTM());
      return [middle.x, middle.y];
    }""")
    page.mouse.move(x, y)
    weights = {str(weight) for _, _, weight in example("geant").edges(data="weight")}
    assert page.locator(".pointed .weight").text_content() in weights


def test_it_works_in_a_course_pages_sandboxed_frame(course, new_page):
    (course / "host.html").write_text(
        '<iframe sandbox="allow-scripts" src="recursion.html" width=1200 height=700></iframe>'
    )
    page = new_page(offline=True)
    page.goto((course / "host.html").as_uri())
    frame = page.frame_locator("iframe")
    frame.get_by_role("button", name="Forward").click()
    press(page, "ArrowRight")
    expect(frame.locator("[data-player]")).to_have_attribute("data-step", "2")


@pytest.mark.parametrize(("route", "judged"), [("xt", "right"), ("yt", "right"), ("zt", "wrong")])
def test_predict_accepts_any_tied_route_and_explains_a_wrong_one(route, judged, shared_page, tmp_path):
    page, graph = shared_page, nx.DiGraph()
    graph.add_weighted_edges_from(zip("ssxsysz", "txtytzt", [1, 1, 3, 2, 2, 2, 5], strict=True))
    open_built(page, build(TOPICS["home"], graph, "s", "t", Settings()), tmp_path, "?step=0")
    press(page, "p")
    assert shown_answers(page) == ["?"]
    press(page, "ArrowRight")
    assert "which path replaces it?" in headline(page) and step_of(page) == 0
    assert shown_answers(page) == []
    for name in route:
        click_node(page, name)
    assert verdict(page) == judged
    assert ("s → z, in red, costs 3 more" in caption(page)) == (judged == "wrong")
    assert page.locator(".front .arcs.missed").count() == (judged == "wrong")
    press(page, "ArrowRight")
    assert step_of(page) == 1


def test_predict_on_the_sample_a_folded_weight_and_a_reason(visit):
    page = visit("hitting_set", f"?predict=1&step={before_question('hitting_set', 'node')}")
    press(page, "ArrowRight")
    assert page.locator(".choosable").evaluate_all("nodes => nodes.map(n => n.dataset.node)") == list("ghi")
    page.get_by_role("button", name="All pieces are short").click()
    assert verdict(page) == "wrong" and "from v8 to t" in caption(page)
    press(page, "ArrowLeft")
    press(page, "ArrowRight")
    click_node(page, "g")
    assert verdict(page) == "right"
    expect(page.locator("[data-tally]")).to_have_text("0 of 1 right")  # a second try does not count

    page = visit("compression", f"?predict=1&step={before_question('compression', 'number')}")
    for typed, judged in ("8", "right"), ("9", "wrong"):
        press(page, "ArrowRight")
        page.keyboard.type(f"{typed}\n")
        assert verdict(page) == judged and "1 + 1 + 3 + 3 = 8" in caption(page)
        press(page, "ArrowLeft")
    page.get_by_role("slider", name="Step").fill(str(before_question("compression", "reason")))
    press(page, "ArrowRight")
    asked = headline(page)
    assert page.locator(".option b").all_inner_texts() == list("ABC")
    page.get_by_role("button", name="have to use the failed edge").click()
    assert verdict(page) == "wrong" and headline(page) == asked and page.locator(".option").count() == 3
    assert "still avoids the failed edge. The answer is C." in caption(page)
    expect(page.locator("[data-tally]")).to_have_text("1 of 2 right")


def test_a_file_offers_another_graph_and_each_steps_place_in_the_paper(visit):
    page = visit("compression", "?step=folding.fold")
    from_menu(page, "In the paper")
    expect(page.locator("[data-paper]")).to_contain_text("Procedure 3, line 7")
    seen = set()
    for _ in range(3):
        press(page, "End")
        seen.add(tuple(shown_answers(page)))
        page.get_by_role("button", name="Try another").click()
        assert step_of(page) == 0
        expect(page.get_by_role("button", name="Predict")).to_have_attribute("aria-pressed", "true")
    assert len(seen) == 3


@pytest.mark.parametrize(
    ("asked", "found"),
    [
        ("folding.chain", "folding.chain"),
        ("folding.chain~4", "folding.chain"),
        ("folding.gone", "folding.chunks"),
        ("renamed.chain", "folding.chain"),
        ("gone.gone", "set-up.start"),
    ],
)
def test_a_steps_key_outlasts_changes_to_the_lesson(asked, found, course, shared_page):
    open_lesson(shared_page, f"{(course / 'compression.html').as_uri()}?step={asked}")
    assert on_example("compression").frames[step_of(shared_page)].key == found


def test_a_question_can_be_answered_by_keyboard_alone(visit):
    page = visit("home", "?predict=1")
    press(page, "ArrowRight")
    for name in "xbct":
        for _ in range(60):
            if page.evaluate("document.activeElement.dataset.node") == name:
                break
            press(page, "Tab")
        assert page.evaluate("getComputedStyle(document.activeElement).outlineStyle") == "solid"
        press(page, "Enter")
    assert verdict(page) == "right"


@pytest.mark.parametrize("size", [(1280, 720), (3840, 2160)])
def test_present_fills_the_screen_with_a_large_headline(size, visit):
    # With a range, the last step does not run on into the next lesson.
    page = visit("compression", "?first=set-up.start", viewport={"width": size[0], "height": size[1]})
    press(page, "f")
    assert page.locator("[data-player]").bounding_box() == {
        "x": 0,
        "y": 0,
        "width": size[0],
        "height": size[1],
    }
    assert flaws_in(page, on_example("compression"), FLAWS) == []
    press(page, "ArrowUp")
    assert step_of(page) == len(on_example("compression").frames) - 2

    def text_size():
        return page.locator("[data-headline]").evaluate("e => parseFloat(getComputedStyle(e).fontSize)")

    before = text_size()
    assert before > size[1] / 24
    press(page, "+")
    assert text_size() > before
    press(page, "?")
    expect(page.get_by_role("dialog")).to_contain_text("Page Down")
    press(page, "Escape")
    expect(page.locator("h1")).to_be_hidden()
    press(page, "Escape")
    expect(page.locator("h1")).to_be_visible()


@pytest.mark.parametrize("size", [(390, 664), (844, 390)])
def test_on_touch_a_swipe_steps_and_a_tap_points(size, visit):
    page = visit(
        "hitting_set",
        "?step=shortcuts.keep",
        viewport={"width": size[0], "height": size[1]},
        has_touch=True,
        is_mobile=True,
    )
    start = step_of(page)
    page.locator(".weight.shortcut").first.tap()
    expect(page.locator("[data-explanation]")).to_contain_text("This shortcut stands for")
    page.locator(".count").tap()
    expect(page.locator("[data-explanation]")).to_be_hidden()
    for way, step in ((-120, 0), start + 1), ((0, 90), start + 1), ((120, 0), start):
        swipe(page, (size[0] / 2, 110), way)
        expect(page.locator("[data-player]")).to_have_attribute("data-step", str(step))
    page.get_by_role("button", name="Forward").tap()
    expect(page.locator("[data-player]")).to_have_attribute("data-step", str(start + 1))
    assert page.evaluate("document.documentElement.scrollWidth") <= size[0]


def test_a_finger_on_the_stage_still_scrolls_the_page(visit):
    page = visit("recursion", viewport={"width": 390, "height": 664}, has_touch=True, is_mobile=True)
    page.evaluate("document.body.style.paddingBottom = '900px'")
    swipe(page, (200, 300), (0, -200))
    page.wait_for_function("scrollY > 50")
    assert step_of(page) == 0


def test_a_step_saves_as_a_picture_and_a_lesson_prints(visit):
    page = visit("compression", "?step=folding.fold", color_scheme="dark")
    with page.expect_download() as png:
        from_menu(page, "Save picture (PNG)")
    picture = Image.open(png.value.path()).convert("RGB")
    assert picture.width == 3200 and picture.getpixel((2, 2)) == (255, 255, 255)
    assert (0x7A, 0x3B, 0xC2) in {colour for _, colour in picture.getcolors(1 << 24)}  # a node of B
    with page.expect_download() as vector:
        from_menu(page, "Save picture (SVG)")
    text = vector.value.path().read_text(encoding="utf-8")
    assert all(f">{words}</text>" in text for words in ("u₁", "folded edge"))

    main_steps = len(on_example("compression").frames)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("[data-handout] section").count() == main_steps
    assert "The new node u₁" in caption(page)
    assert page.locator("[data-handout] math").count() > main_steps
    assert page.pdf().count(b"/Type /Page\n") in range(main_steps // 5, main_steps)


def test_a_handout_has_the_inside_of_calls_and_legible_labels_whatever_the_screen(new_page, tmp_path):
    page, lesson = new_page(viewport={"width": 390, "height": 664}), on_graph("recursion", ordinary("towns"))
    open_built(page, lesson, tmp_path)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.set_viewport_size({"width": 703, "height": 1000})  # A4 within its margins
    page.emulate_media(media="print")
    assert page.locator("[data-handout] section").count() == len(lesson.frames)
    assert page.locator("[data-handout] .tree").count() >= 2
    points = page.locator("[data-handout] svg text").evaluate_all(
        "all => all.map((e) => 0.75 * parseFloat(getComputedStyle(e).fontSize) * e.getScreenCTM().a)"
    )
    assert min(points) >= 8


def test_a_worksheet_has_the_questions_and_a_key(visit):
    page = visit("compression")
    page.evaluate("() => { window.print = () => dispatchEvent(new Event('beforeprint')); }")
    from_menu(page, "Print worksheet")
    questions = [frame.question for frame in on_example("compression").frames if frame.question]
    assert page.locator("[data-handout] section:not([data-key-page])").count() == len(questions)
    key = page.locator("[data-key-page] p").all_text_contents()
    assert all(
        unspaced(line).endswith(unspaced(question.answer.text))
        for line, question in zip(key, questions, strict=True)
    )


def test_a_key_gives_a_long_route_in_full(page, tmp_path):
    graph = nx.DiGraph([("s", "t")])
    nx.add_path(graph, ["s", *(f"Town number {i}" for i in range(12)), "t"])
    open_built(page, build(TOPICS["home"], graph, "s", "t", Settings()), tmp_path)
    page.evaluate("() => { window.print = () => dispatchEvent(new Event('beforeprint')); }")
    from_menu(page, "Print worksheet")
    assert " → ".join(["s", *list(graph)[2:], "t"]) in page.locator("[data-key-page]").text_content()


def test_axe_finds_nothing_serious(course, page):
    visits = [
        ("home", 2, ""),
        ("recursion", 9, "r t"),
        ("tour", 0, ""),
        ("hitting_set", "the-sample.pick", ""),
        ("compression", 19, "g"),
        ("hitting_set", 17, "a"),
    ]
    visits += [("matrix", 4, ""), ("hitting_set", before_question("hitting_set", "node"), "p ArrowRight")]
    for key, step, keys in visits:
        open_lesson(page, f"{(course / export.file_name(key)).as_uri()}?step={step}")
        for name in keys.split():
            press(page, name)
        page.evaluate(Axe().axe_script)
        # Only the colours differ in the dark.
        for scheme, options in ("light", {}), ("dark", {"runOnly": ["color-contrast", "link-in-text-block"]}):
            page.emulate_media(color_scheme=scheme)
            assert page.evaluate(SERIOUS, options) == [], (key, scheme)
    expect(page.locator(".explanation")).to_have_attribute("aria-live", "polite")
