"""The lesson “Hitting set”. Its words are in hitting_set.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "hitting_set.md")
