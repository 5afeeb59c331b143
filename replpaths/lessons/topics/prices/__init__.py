"""The lesson “Prices”. Its words are in prices.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "prices.md")
