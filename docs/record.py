"""Record the README's pictures from the running app: python -m docs.record"""

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from tests.browser.chromium import launch
from tests.browser.player import open_lesson, press
from tests.browser.server import running_app

HERE = Path(__file__).parent
MAP_STEPS = 5  # after the first
BETWEENS = 8  # pictures of each change from one map to the next
# Holds every transition at this share of its way.
HOLD = """(share) => document.getAnimations().forEach((animation) => {
  animation.pause();
  animation.currentTime = share * animation.effect.getTiming().duration;
})"""


def picture(page: Page) -> Image.Image:
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def main() -> None:
    with running_app() as (site, _), sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": 1366, "height": 768})
        open_lesson(page, f"{site}/compression?v=2&step=folding.ways")
        page.wait_for_timeout(800)  # for the fonts, and Streamlit's own row
        picture(page).save(HERE / "screenshot.png", optimize=True)

        open_lesson(page, f"{site}/recursion?v=2&step=full-size.large")
        press(page, "f")
        press(page, "e")
        page.wait_for_timeout(1500)
        frames, pauses = [picture(page)], [2500]
        for _ in range(MAP_STEPS):
            press(page, "ArrowRight")
            for between in range(1, BETWEENS + 1):
                page.evaluate(HOLD, between / BETWEENS)
                frames.append(picture(page))
                pauses.append(2500 if between == BETWEENS else 90)
        first, *rest = (frame.resize((1024, 576), Image.Resampling.LANCZOS).quantize(48) for frame in frames)
        first.save(HERE / "full_size.gif", save_all=True, append_images=rest, duration=pauses, loop=0)


if __name__ == "__main__":
    main()
