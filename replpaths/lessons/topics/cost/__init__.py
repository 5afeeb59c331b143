"""The lesson “Cost”. Its words are in cost.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "cost.md")
