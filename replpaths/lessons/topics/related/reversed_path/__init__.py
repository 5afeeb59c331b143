"""The lesson “Reversed”. Its words are in reversed_path.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "reversed_path.md")
