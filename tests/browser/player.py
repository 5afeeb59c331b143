"""Driving the player as a user does, and reading what it shows."""

import re

from playwright.sync_api import expect

from replpaths.lessons.trace.frames import to_json
from replpaths.player import export

MOST_LIT = 14  # edges; a longer walk may not fit a small screen

# Every way in which the current step can be hard to read.
FLAWS = """() => {
  const root = document.querySelector("[data-player]");
  const visible = (e) => e.checkVisibility({visibilityProperty: true});
  const all = (selector) => [...root.querySelectorAll(selector)].filter(visible);
  const named = (e) => [e.parentNode.dataset.node ?? e.parentNode.textContent, e.getBoundingClientRect()];
  const flaws = [];
  const boxes = all(".front :is(.weight rect, .node:not(.dot) > rect:not(.mark, .ring), .name)").map(named);
  const slack = (box) => (box.height < 24 ? 2.5 : 0.75);  // a line of text is higher than its letters
  boxes.forEach(([name, a], i) => boxes.slice(i + 1).forEach(([other, b]) => {
    const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
    const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
    if (across > 1.5 && down > slack(a) + slack(b)) flaws.push(`${name} overlaps ${other}`);
  }));
  const stage = root.querySelector("[data-stage]").getBoundingClientRect();
  const figures = all(".figure text, .aside text").map((e) => [e.textContent, e.getBoundingClientRect()]);
  for (const [name, box] of [...boxes, ...figures]) {
    const out = [stage.left - box.left, box.right - stage.right, stage.top - box.top,
      box.bottom - stage.bottom];
    if (Math.max(...out) > 3) flaws.push(`${name} leaves the stage`);
  }
  for (const e of all("[data-answer], .bar:not(.legend *)")) {
    if (!e.querySelector(".value")?.textContent) flaws.push("a number is blank");
  }
  const whole = root.matches(".narrow, .low") ? "" : ", .side, .chapters, .top";  // elsewhere they scroll
  for (const e of all(`[data-caption], .controls, .transport, .key${whole}`)) {
    if (e.scrollHeight > e.clientHeight + 2 || e.scrollWidth > e.clientWidth + 2) {
      flaws.push(`${e.className || "caption"} overflows`);
    }
  }
  for (const e of all("[data-stage], [data-caption], .controls")) {
    const {top, bottom, right} = e.getBoundingClientRect();
    const off = top < 0 || bottom > innerHeight + 1 || right > innerWidth + 1;
    if (off) flaws.push(`${e.className} leaves the screen`);
  }
  for (const e of all("svg text")) {
    const {a, b} = e.getScreenCTM();
    const size = parseFloat(getComputedStyle(e).fontSize) * Math.hypot(a, b);
    if (size < 15.9) flaws.push(`${e.textContent} is ${size.toFixed(1)} px`);
  }
  return flaws;
}"""

# Steps inside the page, which is many times quicker than a key press from outside for each.
EVERY_STEP = f"""() => {{
  const root = document.querySelector("[data-player]");
  const texts = (selector, of) => [...root.querySelectorAll(selector)].map(of);
  return Array.from({{length: Number(root.dataset.steps)}}, () => {{
    const seen = {{
      flaws: ({FLAWS})(),
      names: texts(".front .node:has(text)", (node) => node.dataset.node),
      weights: texts(".front .weight", (weight) => weight.textContent),
    }};
    document.body.dispatchEvent(new KeyboardEvent("keydown", {{key: "ArrowRight", bubbles: true}}));
    return seen;
  }});
}}"""


def flaws_in(page, lesson):
    """Of every step from the first on. What a step lights off P must have its names and weights."""
    flaws = []
    for frame, seen in zip(lesson.frames, page.evaluate(EVERY_STEP), strict=True):
        scene = frame.inset or lesson.scene
        on_path = {scene.arcs[arc][3] for arc in scene.path_arcs}
        lit = [
            scene.arcs[arc] for each in frame.lit for arc in each.arcs if scene.arcs[arc][3] not in on_path
        ]
        edges = [arc[:3] for arc in lit] + [(edge.tail, edge.head, edge.label) for edge in frame.lit_edges]
        ports = [*frame.marked, *(port for edge in edges for port in edge[:2])]
        names = (*scene.names, *(scene.names[node] for node in scene.path))
        found = seen["flaws"]
        if not frame.figure and len(set(edges)) <= MOST_LIT:
            found += [f"{names[port]} has no name" for port in set(ports) if names[port] not in seen["names"]]
            found += [
                f"the weight {w} is missing" for *_, w in edges if len(w) < 8 and w not in seen["weights"]
            ]
        flaws += [f"{lesson.key}, {frame.key}: {flaw}" for flaw in found]
    return flaws


def open_built(page, lesson, folder, query=""):
    path = folder / f"{lesson.key}.html"
    path.write_text(export.page(lesson.key, to_json(lesson)), encoding="utf-8")
    return open_lesson(page, path.as_uri() + query)


def open_lesson(page, address):
    page.goto(address)
    root = page.locator("[data-player][data-step]")
    expect(root).to_be_visible()
    return root


def step_of(page):
    return int(page.locator("[data-player]").get_attribute("data-step"))


def press(page, key, times=1):
    for _ in range(times):
        page.keyboard.press(key)


def caption(page):
    return page.locator("[data-caption]").inner_text()


def shown_answers(page):
    return page.locator("[data-answer]").evaluate_all("cells => cells.map(cell => cell.dataset.answer)")


def plain(text):
    """A caption as the browser gives it back: names unmarked, and powers raised."""
    return re.sub(r"[\u2068\u2069]|\^\(((?:[^()]|\([^()]*\))*)\)|\^", lambda match: match[1] or "", text)


def click_node(page, name):
    page.locator(f'.choosable[data-node="{name}"]').first.click()


def from_menu(page, entry):
    page.get_by_role("button", name="More").click()
    page.locator(".menu").get_by_role("button", name=entry).click()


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
