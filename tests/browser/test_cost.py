"""The lesson on cost in a browser: the numbers on screen against a separate calculation, and the sliders."""

import math
import random
import re

import networkx as nx
import pytest
from playwright.sync_api import expect

from tests.browser.player import FLAWS, from_menu, open_built, play, press, resize, step_of
from tests.browser.stepping import step_through, together
from tests.lessons.building import on_example, on_graph, step_named

# A picture's text, with ^ put back before each exponent.
TEXTS = """(texts) => texts.map((text) => [...text.children]
  .map((part) => (part.getAttribute("dy") < 0 ? "^" : "") + part.textContent).join(""))"""
MOVE = """(shares) => document.querySelectorAll(".dial").forEach((slider, i) => {
  slider.value = Math.round(shares[i] * slider.max);
  slider.dispatchEvent(new Event("input"));
})"""
OVERLAPS = """() => {
  const all = [...document.querySelectorAll(".figure :is(text, input)")];
  const boxes = all.map((e) => [e.textContent || e.dataset.dial, e.getBoundingClientRect()]);
  const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 5;  // a line is higher than its letters
  return boxes.flatMap(([name, a], i) => [
    ...boxes.slice(i + 1).filter(([, b]) => meet(a, b)).map(([other]) => `${name} overlaps ${other}`),
    ...(/NaN|Infinity|undefined/.test(name) ? [name] : []),
  ]);
}"""


def lesson():
    return on_example("cost")


@pytest.fixture
def page(shared_page):
    resize(shared_page, (1366, 768))
    return shared_page


def open_at(page, folder, name, key="cost"):
    play(page, on_example(key), folder, step_named(on_example(key), name))


def texts(page, selector):
    return page.evaluate(f"(all) => ({TEXTS})([...document.querySelectorAll(all)])", f".figure {selector}")


def number(text):
    lead, ten, power = text.replace("−", "-").partition("10^")
    return float(f"{lead.rstrip('·') or 1}e{power}" if ten else text.removeprefix("n^"))


def settings(page):
    return [number(text.split(" = ")[1]) for text in texts(page, "[data-setting]")]


def reading(page):
    return "".join(texts(page, "[data-reading] text")).replace("\u00a0", " ")


def exponents(page):
    return [number(text.split(": ")[1]) for text in texts(page, "[data-curve] text")]


def ends_and_random(count):
    rng = random.Random(0)
    return [[0] * 4, [1] * 4, *([rng.random() for _ in range(4)] for _ in range(count))]


def positions(page):
    """The sliders' values: as the step starts, at both ends, and at random."""
    yield settings(page)
    for shares in ends_and_random(25):
        page.evaluate(MOVE, shares)
        yield settings(page)


def test_each_level_is_calls_times_entries_times_nodes_to_omega(page, tmp_path):
    open_at(page, tmp_path, "find-z.ratio")
    for n, omega, Z in positions(page):
        kept = min(1, 4 * math.log(n) / Z)
        due = [Z**i * Z ** (i + 1) * (n * kept**i) ** omega for i in range(4) if Z**i < 0.999 * n]
        shown = list(map(number, texts(page, "[data-row] text:last-child")))
        assert shown == pytest.approx([cost / due[0] for cost in due], rel=0.05)


def test_the_bars_grow_go_flat_and_shrink(page, tmp_path):
    open_at(page, tmp_path, "find-z.ratio")
    for ratio, words in (3.2, "the bars grow"), (1, "about flat"), (0.77, "the bars shrink"):
        widths = page.locator("[data-row] rect").evaluate_all("bars => bars.map(bar => bar.getBBox().width)")
        assert len(widths) == 4 and widths[3] / widths[2] == pytest.approx(ratio, rel=0.03)
        assert words in reading(page)
        press(page, "ArrowRight")
    press(page, "ArrowLeft", 3)
    for n, omega, Z in positions(page):
        ratio = Z**2 * min(1, 4 * math.log(n) / Z) ** omega
        said = re.search(r"(?:costs|is about) ([^\s,]+)", reading(page))
        assert bool(said) == (n > Z > 4 * math.log(n))
        assert not said or number(said[1]) == pytest.approx(ratio, rel=0.05)


def test_the_curves_are_the_papers(page, tmp_path):
    play(page, on_example("buckets"), tmp_path)
    press(page, "End")
    assert "Z = n^0.688, where both cost n^2.688" in reading(page)
    for mu, x in positions(page):
        assert exponents(page) == pytest.approx([1 - x + mu + 2.376, 2 + x], abs=1e-3)
    open_at(page, tmp_path, "balance.best-epsilon", "sampled")
    assert "ε = 0.895, where both cost n^2.481" in reading(page)
    for mu, epsilon in positions(page):
        short, buckets = mu + 3.376 - epsilon, 0.681 * mu + 1.681 + 0.894 * epsilon
        assert exponents(page) == pytest.approx([short, buckets], abs=1e-3)
        assert abs(short - buckets) < 0.02 or ("right" if short > buckets else "left") in reading(page)


def test_the_break_even_follows_the_sliders(page, tmp_path):
    def cost(n, M, omega):
        return min(n, 2 * (4 * math.log(n)) ** (omega / (omega - 2))) * M * n**omega

    open_at(page, tmp_path, "break-even")
    for M, omega, n in positions(page):
        assert exponents(page) == pytest.approx([math.log(cost(n, M, omega), n), 3], abs=1e-3)
        wins = [power for power in range(16, 61) if cost(10.0**power, M, omega) < 1000.0**power]
        assert (f"and n = 10^{wins[0]}." if wins else "does not win") in reading(page)


def test_sliders_and_steps_share_the_keys(page, tmp_path):
    open_at(page, tmp_path, "find-z.ratio")
    step, start, slider = step_of(page), settings(page), page.get_by_role("slider", name="Z", exact=True)
    slider.focus()
    press(page, "ArrowRight", 3)
    assert (step_of(page), settings(page)[2]) == (step, 2e16)
    press(page, "t")  # the step is drawn again
    press(page, "ArrowRight")
    assert (step_of(page), settings(page)[2]) == (step, 2.5e16)
    press(page, "Escape")
    press(page, "ArrowRight")
    press(page, "ArrowLeft")
    assert (step_of(page), settings(page)) == (step, start)
    slider.focus()
    press(page, "PageDown")
    press(page, "ArrowLeft")
    assert step_of(page) == step
    slider.click()
    clicked = settings(page)[2]
    press(page, "ArrowUp")
    assert clicked < settings(page)[2] < start[2]
    press(page, "ArrowRight")
    assert step_of(page) == step + 1


def test_a_drag_on_a_slider_is_not_a_swipe(new_page, tmp_path):
    page = new_page(viewport={"width": 390, "height": 620}, has_touch=True)
    open_at(page, tmp_path, "find-z.ratio")
    step, box = step_of(page), page.locator("[data-dial=n]").bounding_box()
    touch = page.context.new_cdp_session(page)
    for kind, share in ("Start", 0.96), ("Move", 0.7), ("Move", 0.4), ("End", None):
        points = [{"x": box["x"] + share * box["width"], "y": box["y"] + box["height"] / 2}] if share else []
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    assert step_of(page) == step and 1e15 < settings(page)[0] < 1e35


@pytest.mark.parametrize("size", [(1366, 690), (1024, 690), (911, 386), (390, 620), (844, 346)], ids=str)
def test_moved_sliders_and_questions_stay_legible(size, shared_page, tmp_path):
    resize(shared_page, size)
    play(shared_page, lesson(), tmp_path)
    press(shared_page, "p")
    # A question takes a press, and so does its answer.
    due = [shown for frame in lesson().frames[1:] for shown in [None] * 2 * bool(frame.question) + [frame]]
    look = f"""() => {{
      const check = {together(FLAWS, OVERLAPS)}, flaws = check();
      for (const shares of document.querySelector(".dial") ? {ends_and_random(1)} : []) {{
        ({MOVE})(shares);
        flaws.push(...check());
      }}
      return [flaws, document.querySelectorAll("[data-reading] text").length];
    }}"""
    press(shared_page, "PageDown")
    seen = step_through(shared_page, look, len(due), "PageDown")
    for count, (frame, (flaws, readings)) in enumerate(zip(due, seen, strict=True), 1):
        assert flaws == [], f"after {count} presses"
        assert readings or not (frame and frame.figure and frame.figure.readings)
    assert step_of(shared_page) == len(lesson().frames) - 1


def test_a_long_title_of_a_chart_wraps_on_a_phone(new_page, tmp_path):
    graph = nx.DiGraph()
    nx.add_path(graph, "sabt", weight=1234.567)
    nx.add_path(graph, "sxyt", weight=2345.678)
    page = new_page(viewport={"width": 390, "height": 620})
    open_built(page, on_graph("cost", graph, ("s", "t")), tmp_path, "?step=one-level.edges")
    expect(page.locator(".figure")).to_contain_text("0.001")
    assert page.evaluate(FLAWS) == []


def test_a_saved_picture_and_the_handout_have_the_values(new_page, tmp_path):
    page = new_page()
    open_at(page, tmp_path, "find-z.ratio")
    page.locator("[data-dial=omega]").focus()
    press(page, "End")
    with page.expect_download() as download:
        from_menu(page, "SVG")
    assert "ω = 3" in download.value.path().read_text(encoding="utf-8")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    printed = page.locator("[data-handout] section").nth(step_of(page))
    assert printed.locator("[data-setting]").evaluate_all(TEXTS) == [
        "n = 10^60",
        "ω = 2.376",
        "Z = 10^16",
    ]
