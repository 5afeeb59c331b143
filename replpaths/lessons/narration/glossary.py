"""The words and symbols that the lessons define."""

from functools import cache

from replpaths.lessons.text.lesson_text import LessonText

TEXT = LessonText(__file__, "glossary.md")


@cache
def glossary(short: str = "edges") -> tuple[tuple[str, str, str], ...]:
    """`short` is the rule in force."""
    entries = {
        name: TEXT(name, by_edges=short == "edges") if name == "short" else TEXT(name)
        for name in TEXT.sections
    }
    return tuple((name, entry.headline, entry.explanation) for name, entry in entries.items())
