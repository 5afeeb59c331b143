"""Record the README's pictures from the running app: python -m docs.record"""

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from tests.browser.chromium import launch
from tests.browser.player import open_lesson, press
from tests.browser.server import running_app

HERE = Path(__file__).parent


def picture(page: Page) -> Image.Image:
    page.wait_for_timeout(800)  # for nodes to finish sliding
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def main() -> None:
    with running_app() as (site, _), sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": 1366, "height": 768})
        open_lesson(page, f"{site}/compression?v=2&step=bucket-2.weight-left")
        picture(page).save(HERE / "screenshot.png", optimize=True)

        open_lesson(page, f"{site}/hitting_set")
        press(page, "f")
        frames = []
        for steps in 0, 4, 2, 1, 1, 1, 1, 1:
            press(page, "ArrowRight", steps)
            frames.append(picture(page).resize((1024, 576), Image.Resampling.LANCZOS))
        frames[0].save(
            HERE / "hitting_set.gif", save_all=True, append_images=frames[1:], duration=3000, loop=0
        )


if __name__ == "__main__":
    main()
