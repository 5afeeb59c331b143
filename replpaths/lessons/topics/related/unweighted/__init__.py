"""The lesson “Unweighted”. Its words are in unweighted.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "unweighted.md")
