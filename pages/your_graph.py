"""Load, draw or generate a graph."""

from replpaths.ui.editor.page import show_your_graph

show_your_graph()
