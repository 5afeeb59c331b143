"""A lesson as one HTML file that needs no server and no network."""

import json
from collections.abc import Sequence
from html import escape

from replpaths.lessons.navigation import TITLES, outline, way_on
from replpaths.player.bundle import NOTICES, PLAYER_CSS, script, style

PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title} · replpaths</title>
<style>
:root {{ color-scheme: light dark; --player-height: 100%; }}
body {{ display: flex; flex-direction: column; height: calc(100dvh - 8px); margin: 0; }}
body {{ padding: 4px min(16px, 2vw); background: light-dark(#fff, #0e1117); }}
main {{ flex: 1; min-height: 0; }}
{style}
</style>
</head>
<body>
<main></main>
<noscript>This lesson needs JavaScript.</noscript>
<script id="lesson" type="application/json">{data}</script>
<script type="module">
{script}
</script>
</body>
</html>
"""


def file_name(key: str) -> str:
    return "index.html" if key == "home" else f"{key}.html"


def page(key: str, lesson_json: str, practice: Sequence[str] = (), in_course: bool = False) -> str:
    """With `in_course`, the page links to the other lessons, which must lie beside it."""
    data: dict[str, object] = {"key": key, "lesson": lesson_json, "practice": practice, "notices": NOTICES}
    if in_course:
        data["parts"] = outline()
        data["next"] = way_on(key)
    return PAGE.format(
        title=escape(TITLES[key]),
        style=style(PLAYER_CSS, "player/navigation.css") if in_course else style(PLAYER_CSS),
        # With no "<" in it, no name can close the element.
        data=json.dumps(data, ensure_ascii=False).replace("<", "\\u003c"),
        script=script("player/js/hosts/in_file"),
    )
