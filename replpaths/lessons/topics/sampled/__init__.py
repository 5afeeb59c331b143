"""The lesson “Algorithm 3”."""
