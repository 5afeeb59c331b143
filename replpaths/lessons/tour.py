"""The tour as a finished lesson. It takes no choices, so there is only one."""

from functools import cache

from replpaths.lessons.course import build
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.lessons.topics.tour.lesson import TOPIC
from replpaths.lessons.trace.frames import Lesson, to_json

KEY, TITLE = TOPIC.key, TOPIC.title


def tour() -> Lesson:
    return build(TOPIC, example(TOPIC.example), "s", "t", EXAMPLES[TOPIC.example])


@cache
def tour_json() -> str:
    return to_json(tour())
