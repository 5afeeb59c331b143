"""The lesson “Splitting”. Its words are in splitting.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "splitting.md")
