"""The lesson “Compression”. Its words are in compression.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "compression.md")
