"""Why the recursion is fast, and from what size on."""

from replpaths.ui.lesson_page import show_lesson

show_lesson("cost")
