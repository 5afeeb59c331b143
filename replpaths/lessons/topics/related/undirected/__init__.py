"""The lesson “Undirected”. Its words are in undirected.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "undirected.md")
