"""Load, draw or generate a graph."""

from replpaths.ui.workshop.page import show_your_graph

show_your_graph()
