"""A lesson as one HTML file that needs no server and no network."""

import json
from collections.abc import Sequence
from html import escape

from replpaths.lessons.course import TOPICS
from replpaths.player.bundle import NOTICES, script, style

PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title} · replpaths</title>
<style>
:root {{ color-scheme: light dark; --player-height: calc(100dvh - {reserved}px); }}
body {{ margin: 0; padding: 6px min(16px, 2vw); background: light-dark(#fff, #0e1117); }}
.course {{ display: flex; gap: 20px; height: 30px; overflow-x: auto; white-space: nowrap; }}
.course a {{ color: var(--muted); text-decoration: none; }}
.course a[aria-current] {{ color: var(--path); font-weight: 700; }}
{style}
</style>
</head>
<body>
{navigation}<main></main>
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
    data: dict[str, object] = {"lesson": lesson_json, "practice": practice, "notices": NOTICES}
    keys = list(TOPICS)
    if in_course and key != keys[-1]:
        following = keys[keys.index(key) + 1]
        data["next"] = {"title": TOPICS[following].label, "href": file_name(following)}
    return PAGE.format(
        title=escape(TOPICS[key].title),
        reserved=42 if in_course else 12,
        style=style(),
        navigation=_navigation(key) if in_course else "",
        # With no "<" in it, no name can close the element.
        data=json.dumps(data, ensure_ascii=False).replace("<", "\\u003c"),
        script=script("hosts/in_file"),
    )


def _navigation(current: str) -> str:
    links = (
        f'<a href="{file_name(key)}"{" aria-current=page" * (key == current)}>{escape(topic.label)}</a>'
        for key, topic in TOPICS.items()
    )
    return f'<nav class="rp course" aria-label="Lessons">{"".join(links)}</nav>'
