"""The lesson “Problem”."""
