"""The lesson “Reversed”."""
