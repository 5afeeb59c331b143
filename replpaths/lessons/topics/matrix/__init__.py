"""The lesson “Matrices”. Its words are in matrix.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "matrix.md")
