"""What a lesson is given: a graph, its ends, the settings and a layout."""
