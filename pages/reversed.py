"""P turned round: one distance for each edge."""

from replpaths.ui.lesson_page import show_lesson

show_lesson("reversed")
