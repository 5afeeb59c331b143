"""Undirected graphs: two trees and a crossing link."""

from replpaths.ui.lesson_page import show_lesson

show_lesson("undirected")
