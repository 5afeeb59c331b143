"""The path by which the app and the command line import from options.py."""

from replpaths.formats.options import EMPTY, Preview, respelled

__all__ = ["EMPTY", "Preview", "respelled"]
