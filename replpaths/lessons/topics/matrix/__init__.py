"""The lesson “Matrices”."""
