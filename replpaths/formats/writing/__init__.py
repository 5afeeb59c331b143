"""Graphs and answers as text for other programs."""
