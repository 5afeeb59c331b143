"""The lesson “Algorithm 3”. Its words are in sampled.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "sampled.md")
