"""The four main ideas in a few minutes."""

from replpaths.ui.lesson_page import show_tour

show_tour()
