"""The lesson “Splitting”."""
