"""The lesson “Unweighted”."""
