"""The lesson “Alignment”."""
