"""Graphs without weights, after Roditty and Zwick."""

from replpaths.ui.lesson_page import show_lesson

show_lesson("unweighted")
