"""The lesson “Algorithm 2”. Its words are in buckets.md, and lesson.py shows them on a run."""

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "buckets.md")
