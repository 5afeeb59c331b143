"""The lesson “k paths”."""
