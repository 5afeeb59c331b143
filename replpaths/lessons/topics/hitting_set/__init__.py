"""The lesson “Hitting set”."""
