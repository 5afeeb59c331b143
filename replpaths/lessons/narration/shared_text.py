"""The words that several lessons use."""

from replpaths.lessons.text.lesson_text import LessonText

SHARED = LessonText(__file__, "shared.md")
