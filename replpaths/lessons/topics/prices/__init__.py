"""The lesson “Prices”."""
