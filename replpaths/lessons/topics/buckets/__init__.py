"""The lesson “Algorithm 2”."""
