"""The page “Your graph”: load, generate, edit and save a graph, and see its answers."""
