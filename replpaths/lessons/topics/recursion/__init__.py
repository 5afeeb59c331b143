"""The lesson “Recursion”. Its words are in recursion.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "recursion.md")
