"""The lesson “Compression”."""
