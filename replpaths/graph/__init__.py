"""A graph as the solvers take it: arrays of whole numbers, then s, t and the shortest path P."""
