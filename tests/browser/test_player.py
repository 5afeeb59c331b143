"""The player in exported files, opened from disk with the network off."""

import networkx as nx
import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image
from playwright.sync_api import expect

from replpaths.cli import main
from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.given.examples import EXAMPLES, example
from replpaths.lessons.given.settings import Settings
from replpaths.lessons.trace.frames import to_json
from replpaths.player import export
from tests.browser.player import (
    FLAWS,
    caption,
    click_node,
    from_menu,
    open_lesson,
    press,
    shown_answers,
    step_of,
)
from tests.lessons.building import on_example

# Steps inside the page, which is many times quicker than a key press from outside for each.
ALL_FLAWS = f"""() => {{
  const found = [];
  const steps = Number(document.querySelector("[data-player]").dataset.steps);
  for (let step = 0; step < steps; step++) {{
    found.push(...({FLAWS})().map((flaw) => `step ${{step}}: ${{flaw}}`));
    document.body.dispatchEvent(new KeyboardEvent("keydown", {{key: "ArrowRight", bubbles: true}}));
  }}
  return found;
}}"""


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    assert main(["export", "--all", str(folder)]) == 0
    return folder


@pytest.fixture
def visit(new_page, course):
    def open_(key, query="", **options):
        page = new_page(offline=True, **options)
        open_lesson(page, (course / export.file_name(key)).as_uri() + query)
        return page

    return open_


def open_built(page, lesson, folder):
    path = folder / f"{lesson.key}.html"
    path.write_text(export.page(lesson.key, to_json(lesson)), encoding="utf-8")
    open_lesson(page, path.as_uri())


def before_question(key, kind):
    frames = on_example(key).frames
    return next(i for i, frame in enumerate(frames) if frame.question and frame.question.kind == kind) - 1


def verdict(page):
    return page.locator("[data-verdict]").get_attribute("data-verdict")


def test_the_course_is_a_site_of_small_files(course, visit):
    page = visit("home")
    for key, topic in TOPICS.items():
        assert (course / export.file_name(key)).stat().st_size <= 2_000_000
        expect(page.locator("h1")).to_have_text(topic.title)
        press(page, "n")
    from_menu(page, "About")
    expect(page.get_by_role("dialog")).to_contain_text("Vassilevska Williams")


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_step_on_any_sample_is_cramped(name, new_page, tmp_path):
    page = new_page(viewport={"width": 1366, "height": 690})  # what the app's bars leave of 768
    flaws = []
    for key in TOPICS:
        open_built(page, on_example(key, name), tmp_path)
        if name != "geant":  # which is busy enough to leave some weights to pointing
            assert page.locator(".weight").count() == example(name).number_of_edges(), key
        flaws += [f"{key}, {flaw}" for flaw in page.evaluate(ALL_FLAWS)]
    assert flaws == []


def test_pointing_shows_each_weight_of_a_busy_graph(page, tmp_path):
    open_built(page, on_example("matrix", "geant"), tmp_path)
    a, b = (page.locator(f'[data-node="{name}"] rect').bounding_box() for name in ("NO", "SE"))
    page.mouse.move((a["x"] + a["width"] + b["x"]) / 2, a["y"] + a["height"] / 2)
    expect(page.locator(".pointed .weight")).to_have_text("530")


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
def test_predict_accepts_any_tied_route_and_explains_a_wrong_one(route, judged, page, tmp_path):
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(zip("ssxsysz", "txtytzt", [1, 1, 3, 2, 2, 2, 5], strict=True))
    open_built(page, build(TOPICS["home"], graph, "s", "t", Settings()), tmp_path)
    press(page, "p")
    assert shown_answers(page) == ["?"]
    press(page, "ArrowRight")
    assert "Which path replaces it?" in caption(page) and step_of(page) == 0
    assert shown_answers(page) == []
    for name in route:
        click_node(page, name)
    assert verdict(page) == judged
    assert ("s → z, in red, costs 3 more" in caption(page)) == (judged == "wrong")
    assert page.locator(".arcs.missed").count() == (judged == "wrong")
    press(page, "ArrowRight")
    assert step_of(page) == 1


def test_predict_on_the_sample_and_on_a_compressed_weight(visit):
    page = visit("hitting_set", f"?predict=1&step={before_question('hitting_set', 'node')}")
    for name, judged in ("g", "right"), ("d", "wrong"):
        press(page, "ArrowRight")
        click_node(page, name)
        assert verdict(page) == judged
        press(page, "ArrowLeft")
    press(page, "ArrowRight")
    page.get_by_role("button", name="It cuts them all").click()
    assert verdict(page) == "wrong" and "from v8 to t" in caption(page)

    page = visit("compression", f"?predict=1&step={before_question('compression', 'number')}")
    for typed, judged in ("9", "wrong"), ("8", "right"):
        press(page, "ArrowRight")
        page.keyboard.type(f"{typed}\n")
        assert verdict(page) == judged and "min(" in caption(page)
        press(page, "ArrowLeft")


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
def test_present_fills_the_screen_with_stage_caption_and_progress(size, visit):
    page = visit("compression", viewport={"width": size[0], "height": size[1]})
    press(page, "f")
    expect(page.locator(".side")).to_be_hidden()
    assert page.locator("[data-player]").bounding_box() == {
        "x": 0,
        "y": 0,
        "width": size[0],
        "height": size[1],
    }
    assert page.evaluate(ALL_FLAWS) == []
    press(page, "ArrowUp")
    assert step_of(page) == len(on_example("compression").frames) - 2

    def text_size():
        return page.locator("[data-caption]").evaluate("e => parseFloat(getComputedStyle(e).fontSize)")

    before = text_size()
    assert before > size[1] / 36
    press(page, "+")
    assert text_size() > before
    press(page, "?")
    expect(page.get_by_role("dialog")).to_contain_text("Page Down")
    press(page, "Escape")
    expect(page.locator(".side")).to_be_hidden()
    press(page, "Escape")
    expect(page.locator(".side")).to_be_visible()


@pytest.mark.parametrize("size", [(390, 844), (820, 1180)])
def test_a_phone_or_tablet_can_follow(size, visit):
    page = visit("recursion", viewport={"width": size[0], "height": size[1]}, has_touch=True, is_mobile=True)
    page.get_by_role("button", name="Forward").tap()
    assert step_of(page) == 1
    assert page.evaluate("document.documentElement.scrollWidth") <= size[0]
    for part in "[data-stage]", "[data-caption]", ".transport":
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
    assert page.locator('[data-node="a"] rect').bounding_box()["height"] >= 24


def test_a_step_saves_as_a_picture_and_a_lesson_prints(visit):
    page = visit("compression", "?step=10", color_scheme="dark")
    with page.expect_download() as png:
        from_menu(page, "Save picture (PNG)")
    picture = Image.open(png.value.path()).convert("RGB")
    assert picture.width == 3200 and picture.getpixel((2, 2)) == (255, 255, 255)
    assert (0xD9, 0x6A, 0x00) in {colour for _, colour in picture.getcolors(1 << 24)}  # the detour
    with page.expect_download() as vector:
        from_menu(page, "Save picture (SVG)")
    assert ">u₁</text>" in vector.value.path().read_text(encoding="utf-8")

    main_steps = sum(frame.depth == 0 for frame in on_example("compression").frames)
    assert page.pdf().count(b"/Type /Page\n") in range(main_steps // 6, main_steps // 2)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("[data-handout] section").count() == main_steps
    assert step_of(page) == 10


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious(scheme, visit):
    visits = [("home", 2, ""), ("recursion", 45, ""), ("compression", 19, "g"), ("hitting_set", 17, "a")]
    visits += [("matrix", 4, ""), ("hitting_set", before_question("hitting_set", "node"), "p ArrowRight")]
    for key, step, keys in visits:
        page = visit(key, f"?step={step}", color_scheme=scheme)
        for name in keys.split():
            press(page, name)
        violations = Axe().run(page).response["violations"]
        serious = [
            (v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")
        ]
        assert serious == [], key
    expect(page.locator("[data-caption]")).to_have_attribute("aria-live", "polite")


@pytest.mark.parametrize(("motion", "slides"), [("reduce", False), ("no-preference", True)])
def test_nodes_slide_apart_unless_motion_is_reduced(motion, slides, visit):
    split = next(i for i, frame in enumerate(on_example("splitting").frames) if frame.view.split)
    page = visit("splitting", f"?step={split - 1}", reduced_motion=motion)
    start, end = page.evaluate("""async () => {
      const x = () => document.querySelector('[data-node="b"] rect').getBoundingClientRect().right;
      document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}));
      const start = x();
      await new Promise((done) => setTimeout(() => requestAnimationFrame(done), 500));
      return [start, x()];
    }""")
    assert (start != end) == slides
