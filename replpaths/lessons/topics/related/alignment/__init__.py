"""The lesson “Alignment”. Its words are in alignment.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "alignment.md")
