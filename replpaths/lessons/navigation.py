"""The parts of the course, as the navigation of the app and of the static site shows them."""

from replpaths.lessons import tour
from replpaths.lessons.course import TOPICS

MAIN = "The four main ideas"
PARTS = {
    "Start": ("home", tour.KEY),
    MAIN: tuple(tour.STEPS),
    "In depth": ("buckets", "matrix", "sampled", "cost"),
    "Uses": ("k_paths", "prices"),
    "A side road": ("undirected", "unweighted", "reversed", "hardness", "alignment"),
}

# In the navigation, a main lesson goes by the paper's words for it.
LABELS = {key: topic.label for key, topic in TOPICS.items()} | {
    tour.KEY: "Tour",
    "compression": "Buckets and compression",
}
TITLES = {key: topic.title for key, topic in TOPICS.items()} | {tour.KEY: tour.TITLE}


def outline() -> list[dict[str, object]]:
    """For js/hosts/navigation.js. The pages of an `open` part stand in the top row too."""
    return [
        {
            "title": title,
            "open": title in ("Start", MAIN),
            "main": title == MAIN,
            "pages": [{"key": key, "label": LABELS[key], "title": TITLES[key]} for key in keys],
        }
        for title, keys in PARTS.items()
    ]


def lesson_after(key: str) -> str | None:
    """In the paper's order. The tour leads into the course."""
    keys = list(TOPICS)
    return next(iter(keys[keys.index("home" if key == tour.KEY else key) + 1 :]), None)
