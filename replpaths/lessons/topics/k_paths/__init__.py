"""The lesson “k paths”. Its words are in k_paths.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "k_paths.md")
