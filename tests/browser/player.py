"""Driving the player as a user does, and reading what it shows."""

import re
from functools import cache

from playwright.sync_api import expect

from replpaths.lessons.trace.frames import to_json
from replpaths.player import export
from tests.browser.app import two_frames
from tests.browser.drawing import DRAWING_FLAWS, DRAWN, missing
from tests.browser.stepping import step_through, together
from tests.lessons.building import on_graph
from tests.lessons.ordinary import ordinary

# Every way in which the words and controls round the drawing can be hard to read.
SCREEN_FLAWS = """() => {
  const root = document.querySelector("[data-player]");
  const visible = (e) => e.checkVisibility({visibilityProperty: true});
  const all = (selector) => [...root.querySelectorAll(selector)].filter(visible);
  const flaws = [];
  // Elsewhere the words may scroll.
  const roomy = !root.matches(".phone, .low, .wide") && !root.querySelector(".panels > *");
  for (const e of all(`.controls, .transport, .top, [data-headline]${roomy ? ", .body" : ""}`)) {
    if (e.scrollHeight > e.clientHeight + 2 || e.scrollWidth > e.clientWidth + 2) {
      flaws.push(`${e.className || "caption"} overflows`);
    }
  }
  for (const e of all("[data-stage], [data-headline], [data-caption], .controls")) {
    const {top, bottom, right} = e.getBoundingClientRect();
    const off = top < 0 || bottom > innerHeight + 1 || right > innerWidth + 1;
    if (off) flaws.push(`${e.className} leaves the screen`);
  }
  return flaws;
}"""
# The coloured terms that light nothing, and working that is cut off. It points at things, so it comes last.
WORD_FLAWS = """() => {
  const root = document.querySelector("[data-player]");
  if (root.querySelector("[data-lost]")) return [];  // the student has yet to pick what the words name
  const words = [...root.querySelectorAll(".explanation span[data-term]")];
  const terms = [...new Map(words.map((word) => [word.dataset.term, word])).values()];  // each of them once
  const blind = terms.filter((term) => getComputedStyle(term).getPropertyValue("--hue")).filter((term) => {
    term.dispatchEvent(new Event("pointermove", {bubbles: true}));
    const lit = [...root.querySelectorAll(".pointed-at")];
    return lit.length > 0 && !lit.some((e) => e !== term && e.checkVisibility({visibilityProperty: true}));
  });
  const working = root.querySelector("[data-working]"), box = working.getBoundingClientRect();
  const newest = [...working.querySelectorAll(".new")].at(-1)?.getBoundingClientRect() ?? box;
  const column = root.querySelector(".body").getBoundingClientRect();
  const cut = working.firstChild && (!box.height || newest.bottom > column.bottom + 1
    || working.scrollWidth > working.clientWidth + 1);
  const flaws = blind.map((term) => `${term.dataset.term} lights nothing`);
  return cut ? [...flaws, "the working is cut off"] : flaws;
}"""
FLAWS = together(SCREEN_FLAWS, DRAWING_FLAWS)

STEP = 'Number(document.querySelector("[data-player]").dataset.step)'
KNOWN_JSON = {}  # by a lesson's id: its JSON, and the lesson itself, so that the id is not used again


@cache
def on_ordinary(key, name):
    return on_graph(key, ordinary(name))


def walk(page, key, times):
    """Before each of so many presses of the key: the step and its flaws."""
    return [tuple(seen) for seen in step_through(page, f"() => [{STEP}, ({FLAWS})()]", times, key)]


def flaws_in(page, lesson, check=DRAWING_FLAWS):
    """Of every step from the first on: what `check` finds, and what the step should show but does not."""
    look = f'() => [{STEP}, document.querySelector(".explanation").textContent, ({DRAWN})(), ({check})()]'
    found = []
    for index, (frame, seen) in enumerate(zip(lesson.frames, step_through(page, look), strict=True)):
        step, words, drawn, flaws = seen
        flaws += missing(frame, frame.inset or lesson.scene, drawn)
        if (step, unspaced(words)) != (index, unspaced(frame.caption)):
            flaws.append(f"step {step} is shown, and says: {words}")
        found += [f"{lesson.key}, {frame.key}: {flaw}" for flaw in flaws]
    return found


def resize(page, size):
    page.set_viewport_size({"width": size[0], "height": size[1]})
    two_frames(page)


def as_json(lesson):
    if id(lesson) not in KNOWN_JSON:
        KNOWN_JSON[id(lesson)] = to_json(lesson), lesson
    return KNOWN_JSON[id(lesson)][0]


def open_built(page, lesson, folder, query=""):
    """A file has drawn its step by the time it has loaded, so there is nothing to wait for."""
    path = folder / f"{lesson.key}.html"
    path.write_text(export.page(lesson.key, as_json(lesson)), encoding="utf-8")
    page.goto(path.as_uri() + query)
    assert page.evaluate("document.querySelector('[data-player][data-step]')?.checkVisibility()")
    return page.locator("[data-player]")


def play(page, lesson, folder, step=0):
    """Swap the lesson in, as a presentation does. That is several times quicker than a new page."""
    data = {"key": lesson.key, "lesson": as_json(lesson), "practice": [], "notices": []}
    if not page.url.endswith("/player.html"):
        hook = """window.play = (page, step) => {
          Object.assign(replpathsHabits, {open: {}, right: 0, asked: 0});
          play(page, 0, () => ({step}));
        };</script></body>"""
        text = export.page(lesson.key, data["lesson"]).replace("</script>\n</body>", hook)
        (folder / "player.html").write_text(text, encoding="utf-8")
        page.goto((folder / "player.html").as_uri())
    page.evaluate("([page, step]) => play(page, step)", [data, step])


def open_lesson(page, address):
    page.goto(address)
    return shown(page, "[data-player][data-step]")


def shown(page, selector, text=""):
    """For what takes a trip to the server. `expect` looks only twice a second by then."""
    look = """([selector, text]) => [...document.querySelectorAll(selector)]
      .some((e) => e.checkVisibility() && e.textContent.includes(text))"""
    page.wait_for_function(look, arg=[selector, text], polling=20)
    return page.locator(selector)


def step_of(page):
    return int(page.locator("[data-player]").get_attribute("data-step"))


def press(page, key, times=1):
    for _ in range(times):
        page.keyboard.press(key)


def caption(page):
    """All of the explanation, as text_content gives it: with no spaces but the text's own."""
    return page.locator(".explanation").text_content()


def headline(page):
    return page.locator("[data-headline]").text_content()


def shown_answers(page):
    return page.locator("[data-answer]").evaluate_all("cells => cells.map(cell => cell.dataset.answer)")


def unspaced(text):
    """To compare typeset text, in which a browser and the lesson space formulas differently."""
    return re.sub(r"[\s()/]", "", plain(text))


def plain(text):
    """A caption as the browser gives it back: names unmarked, and powers raised."""
    return re.sub(r"[\u2068\u2069]|\^\(((?:[^()]|\([^()]*\))*)\)|\^", lambda match: match[1] or "", text)


def click_node(page, name):
    page.locator(f'.choosable[data-node="{name}"]').first.click()


def from_menu(page, entry):
    page.get_by_role("button", name="More").click()
    page.locator(".menu").get_by_role("button", name=entry).click()


def go_to(page, title):
    page.get_by_role("button", name="All lessons").click()
    page.locator(".contents").get_by_role("link", name=title).click()


def draw_again(page):
    page.get_by_role("button", name="Parameters").click()
    page.get_by_role("button", name="Draw again").click()
    close_popover(page)


def close_popover(page):
    """It fades out, and until it has gone it covers the page and takes the clicks."""
    press(page, "Escape")
    expect(page.get_by_test_id("stPopoverBody")).to_be_hidden()


def upload(page, name, text):
    page.get_by_role("button", name="Upload").first.click()
    page.locator("input[type=file]").set_input_files(
        {"name": name, "mimeType": "text/csv", "buffer": text.encode()}
    )


def swipe(page, start, way):
    """With a finger, as the browser gets it from a touch screen."""
    session = page.context.new_cdp_session(page)
    for step in range(6):
        point = {"x": start[0] + way[0] * step / 5, "y": start[1] + way[1] * step / 5}
        session.send(
            "Input.dispatchTouchEvent",
            {"type": "touchMove" if step else "touchStart", "touchPoints": [point]},
        )
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
