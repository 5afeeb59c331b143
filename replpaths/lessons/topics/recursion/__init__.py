"""The lesson “Recursion”."""
