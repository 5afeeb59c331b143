"""A negative triangle, hidden in replacement paths."""

from replpaths.ui.lesson_page import show_lesson

show_lesson("hardness")
