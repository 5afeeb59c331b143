"""The parts of the course, as the navigation of the app and of the static site shows them."""

from replpaths.lessons import tour
from replpaths.lessons.course import TOPICS

MAIN_PATH = "home", "splitting", "hitting_set", "compression", "recursion", "cost"
# Each with the lesson that it leads back to, unless the visitor came from another.
SIDE_TRIPS = {"matrix": "hitting_set", "buckets": "compression", "sampled": "compression"}
USES = "k_paths", "prices"
RELATED = "undirected", "unweighted", "reversed", "hardness", "alignment"
PARTS = {
    "The main path": MAIN_PATH,
    "In ten minutes": (tour.KEY,),
    "Side trips": tuple(SIDE_TRIPS),
    "Uses": USES,
    "Related results": RELATED,
}
LABELS = {key: topic.text.head.label for key, topic in TOPICS.items()} | {tour.KEY: "Tour"}
TITLES = {key: topic.title for key, topic in TOPICS.items()} | {tour.KEY: tour.TITLE}


def outline() -> list[dict[str, object]]:
    """For js/hosts/navigation.js. The pages of the main path stand in the top row too."""
    return [
        {
            "title": title,
            "main": keys == MAIN_PATH,
            "pages": [{"key": key, "label": LABELS[key], "title": TITLES[key]} for key in keys],
        }
        for title, keys in PARTS.items()
    ]


def way_on(key: str) -> dict[str, object] | None:
    """Where Next leads: along the main path and on to the uses, or back from a side trip."""
    order = [*MAIN_PATH, *USES, *RELATED]
    if key == order[-1]:
        return None
    following = SIDE_TRIPS.get(key) or order[order.index("home" if key == tour.KEY else key) + 1]
    return {"key": following, "title": LABELS[following], "back": key in SIDE_TRIPS}
