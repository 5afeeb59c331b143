"""The lesson “Hardness”."""
