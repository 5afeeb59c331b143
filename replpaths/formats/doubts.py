"""The path by which the app imports from other_readings.py."""

from replpaths.formats.other_readings import Doubts

__all__ = ["Doubts"]
