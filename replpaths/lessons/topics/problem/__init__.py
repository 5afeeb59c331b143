"""The lesson “Problem”. Its words are in problem.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "problem.md")
