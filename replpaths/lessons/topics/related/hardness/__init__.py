"""The lesson “Hardness”. Its words are in hardness.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "hardness.md")
