"""The lesson “Cost”."""
