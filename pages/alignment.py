"""How sure is each column of an alignment?"""

from replpaths.ui.lesson_page import show_lesson

show_lesson("alignment")
