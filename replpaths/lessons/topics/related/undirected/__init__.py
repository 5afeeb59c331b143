"""The lesson “Undirected”."""
